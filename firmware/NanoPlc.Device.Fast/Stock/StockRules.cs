using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>The limits of an ESP32 on stock firmware.</summary>
public sealed class StockRules(PinAbilities abilitiesOf) : PwmRules(abilitiesOf)
{
    public const int CounterUnits = 8;
    public const int Transmitters = 4;

    /// <summary>Two of the transmitter's memory blocks, less the end mark. More would need refilling by an interrupt.</summary>
    public const int PulsesPerScan = 127;

    private const int MostTrainHertz = 10_000;
    private const int LongestFilterNs = 1023;

    protected override string? Lacks(WiredChannel wired, FastChannel[] channels, int index, PinTable table)
    {
        FastChannel channel = wired.Channel;
        string? lack = channel.Kind switch
        {
            // With two pins, the driver counts the edges of the second as well, and drifts when the first chatters.
            FastKind.Counter when channel.Mode is not (PulseMode.Single or PulseMode.UpDown) => "a counter in this mode",
            FastKind.Counter when channel.TimeNs > LongestFilterNs => "a counter's filter over 1023ns",
            FastKind.Counter when Units(channels, index) > CounterUnits => "more than 8 counted inputs",
            FastKind.Counter when SharesInput(channels, index) => "two counters on one input",
            FastKind.Counter => null,
            FastKind.Train when channel.Mode == PulseMode.QuadratureX4 => "a quadrature output",
            FastKind.Train when channel.MaxHertz > MostTrainHertz => "a pulse output over 10kHz",
            FastKind.Train when Units(channels, index) > Transmitters => "more than 4 outputs that pulse",

            // The driver takes a pin by driving it low.
            FastKind.Train when PulsesInverted(wired) => "pulses on an inverted output",
            FastKind.Train => null,
            _ => base.Lacks(wired, channels, index, table),
        };
        return lack == null ? null : lack + " on stock firmware";
    }

    private static bool PulsesInverted(WiredChannel wired) =>
        WiredChannel.IsInverted(wired.FirstOption)
        || (wired.Channel.Mode == PulseMode.UpDown && WiredChannel.IsInverted(wired.SecondOption));

    // The driver knows a counter by its pin.
    private static bool SharesInput(FastChannel[] channels, int index)
    {
        FastChannel own = channels[index];
        for (int i = 0; i < index; i++)
        {
            if (channels[i].Kind == FastKind.Counter && (Has(channels[i], own.First) || Has(channels[i], own.Second)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Has(FastChannel channel, int point) =>
        point != FastChannel.None && (channel.First == point || channel.Second == point);

    private static int Units(FastChannel[] channels, int index)
    {
        int units = 0;
        for (int i = 0; i <= index; i++)
        {
            units +=
                channels[i].Kind != channels[index].Kind ? 0
                : channels[i].Mode == PulseMode.UpDown ? 2
                : 1;
        }

        return units;
    }
}
