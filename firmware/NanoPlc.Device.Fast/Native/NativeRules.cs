using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>The limits of an ESP32 with the interop assembly.</summary>
public sealed class NativeRules : FastRules
{
    private const int Counters = 8;
    private const int Latches = 12;
    private const int EachOutputKind = 4;
    private const int MostPwmHertz = 200_000;

    // 1023 cycles at 80 MHz.
    private const int LongestFilterNs = 12_787;

    // The timer's interrupt takes an estimated 5 us, so this many in a second fill 70% of its core.
    private const int Interrupts = 140_000;
    private const int InterruptsOfCompares = 40_000;

    protected override string? Lacks(WiredChannel wired, FastChannel[] channels, int index, PinTable table)
    {
        FastChannel channel = wired.Channel;
        int count = Count(channels, index, channel.Kind);
        return channel.Kind switch
        {
            FastKind.Counter when count > Counters => "more than 8 counters",
            FastKind.Counter when channel.TimeNs > LongestFilterNs => "a counter's filter over 12.7us",
            FastKind.Latch when count > Latches => "more than 12 latches",

            // These two see a false pulse whenever the ADC or the radio powers up.
            FastKind.Latch when wired.FirstPin is 36 or 39 => "a latch on GPIO36 or GPIO39",
            FastKind.Pwm when count > EachOutputKind => "more than 4 PWM outputs",
            FastKind.Pwm when channel.MaxHertz > MostPwmHertz => "PWM over 200kHz",
            FastKind.Compare when count > EachOutputKind => "more than 4 compares",
            FastKind.Train when count > EachOutputKind => "more than 4 pulse outputs",
            FastKind.Train => LacksRate(channels, index),
            _ => null,
        };
    }

    private static string? LacksRate(FastChannel[] channels, int index)
    {
        long edges = 0;
        for (int i = 0; i <= index; i++)
        {
            FastChannel channel = channels[i];
            edges += channel.Kind != FastKind.Train ? 0 : channel.MaxHertz * (channel.Mode == PulseMode.QuadratureX4 ? 1L : 2L);
        }

        return Count(channels, channels.Length - 1, FastKind.Compare) == 0
            ? (edges > Interrupts ? "pulse outputs of over 70kHz in all" : null)
            : (edges > Interrupts - InterruptsOfCompares ? "pulse outputs of over 50kHz in all beside a compare" : null);
    }
}
