namespace NanoPlc.Vm;

/// <summary>The cells and behaviour of IEC 61131-3's TON, TOF and TP.</summary>
public static class TimerBlock
{
    public const int In = 0;
    public const int Preset = 1;
    public const int Q = 2;
    public const int Elapsed = 3;
    public const int Size = 6;

    private const int WasIn = 4;
    private const int Started = 5;

    internal static void OnDelay(int[] ints, int at, int now)
    {
        if (ints[at + In] == 0)
        {
            ints[at + Q] = 0;
            ints[at + Elapsed] = 0;
            ints[at + WasIn] = 0;
            return;
        }

        if (ints[at + WasIn] == 0)
        {
            ints[at + WasIn] = 1;
            ints[at + Started] = now;
        }

        if (ints[at + Q] == 0 && Expires(ints, at, now))
        {
            ints[at + Q] = 1;
        }
    }

    internal static void OffDelay(int[] ints, int at, int now)
    {
        if (ints[at + In] != 0)
        {
            ints[at + Q] = 1;
            ints[at + Elapsed] = 0;
            ints[at + WasIn] = 1;
            return;
        }

        if (ints[at + WasIn] != 0)
        {
            ints[at + WasIn] = 0;
            ints[at + Started] = now;
        }

        if (ints[at + Q] != 0 && Expires(ints, at, now))
        {
            ints[at + Q] = 0;
        }
    }

    internal static void Pulse(int[] ints, int at, int now)
    {
        int input = ints[at + In];
        if (input != 0 && ints[at + WasIn] == 0 && ints[at + Q] == 0)
        {
            ints[at + Q] = 1;
            ints[at + Started] = now;
        }

        ints[at + WasIn] = input;
        if (ints[at + Q] != 0 && Expires(ints, at, now))
        {
            ints[at + Q] = 0;
        }

        if (ints[at + Q] == 0 && input == 0)
        {
            ints[at + Elapsed] = 0;
        }
    }

    private static bool Expires(int[] ints, int at, int now)
    {
        // Subtracting first keeps this right when the clock wraps. A negative result is more than any preset.
        int elapsed = now - ints[at + Started];
        int preset = ints[at + Preset];
        if (elapsed >= 0 && elapsed < preset)
        {
            ints[at + Elapsed] = elapsed;
            return false;
        }

        ints[at + Elapsed] = preset < 0 ? 0 : preset;
        return true;
    }
}
