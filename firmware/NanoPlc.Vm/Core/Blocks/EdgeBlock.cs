namespace NanoPlc.Vm;

/// <summary>The cells and behaviour of R_TRIG and F_TRIG. Both take the signal as FALSE before the first call.</summary>
public static class EdgeBlock
{
    public const int Signal = 0;
    public const int Q = 1;
    public const int Size = 3;

    private const int Previous = 2;

    internal static void Rising(int[] ints, int at)
    {
        ints[at + Q] = ints[at + Signal] & ~ints[at + Previous];
        ints[at + Previous] = ints[at + Signal];
    }

    internal static void Falling(int[] ints, int at)
    {
        ints[at + Q] = ~ints[at + Signal] & ints[at + Previous];
        ints[at + Previous] = ints[at + Signal];
    }
}
