using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>The limits of firmware that has nothing faster than the driver of the analog outputs.</summary>
public class PwmRules(PinAbilities abilitiesOf) : FastRules
{
    protected override string? Lacks(WiredChannel wired, FastChannel[] channels, int index, PinTable table) =>
        wired.Channel.Kind switch
        {
            FastKind.Counter => "a high-speed counter",
            FastKind.Train => "a pulse output",
            FastKind.Latch => "a latch",
            FastKind.Compare => "a compare",
            _ when (abilitiesOf(wired.FirstPin) & Ability.AnalogOutput) == 0 => "PWM on a pin that cannot be an analog output",

            // The driver starts low.
            _ when WiredChannel.IsInverted(wired.FirstOption) => "PWM on an inverted output",
            _ when wired.Channel.MaxHertz is < Analog.MinHertz or > Analog.MaxHertz => "PWM below 200Hz or over 40kHz",
            _ when table.Count(PinRole.AnalogOutput) + Count(channels, index, FastKind.Pwm) > Analog.MaxOutputs =>
                "more than 4 PWM and analog outputs",
            _ => null,
        };
}
