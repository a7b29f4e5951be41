using NanoPlc.Hal;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[pwm]]</c>.</summary>
/// <param name="Name">That of its global.</param>
/// <param name="Channel">Its place in <see cref="Settings.Channels"/>.</param>
/// <param name="Output">Its point.</param>
/// <param name="TimeBaseUs">The unit of a ladder's width and period.</param>
internal sealed record PwmSettings(Token Name, int Channel, int Output, int TimeBaseUs)
{
    /// <summary>Null if it has no name.</summary>
    public static PwmSettings? Read(SettingTable table, Settings settings)
    {
        var name = table.Name("Heater");
        if (table["output"] == null)
        {
            table.Error("output", $"say where the pulses go, as in output = \"{new Element(settings.Profile.Outputs, 0)}\"");
        }

        int output = table.Read("output", FastChannel.None, value => Point(value, settings.Profile.Outputs, settings.Profile));
        int hertz = table.Read("max-frequency", 20_000, value =>
            Hertz(value) is var most and > 0 ? most : throw new FormatException("this must be at least 1Hz")
        );
        int timeBaseUs = table.Read("time-base", 1000, value => Microseconds(value, 1, 1000));
        var channel = new FastChannel
        {
            Kind = FastKind.Pwm,
            First = output,
            MaxHertz = hertz,
        };
        return name == null
            ? null
            : new PwmSettings(name.Value, settings.Channels.Add(channel, table.SpanOf("output")), output, timeBaseUs);
    }
}
