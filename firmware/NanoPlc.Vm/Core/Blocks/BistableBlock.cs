namespace NanoPlc.Vm;

/// <summary>The cells and behaviour of SR and RS.</summary>
public static class BistableBlock
{
    public const int Set = 0;
    public const int Reset = 1;
    public const int Q = 2;
    public const int Size = 3;

    internal static void SetWins(int[] ints, int at) => ints[at + Q] = ints[at + Set] | (ints[at + Q] & ~ints[at + Reset]);

    internal static void ResetWins(int[] ints, int at) => ints[at + Q] = (ints[at + Set] | ints[at + Q]) & ~ints[at + Reset];
}
