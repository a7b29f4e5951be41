namespace NanoPlc.Vm;

/// <summary>The cells and behaviour of IEC 61131-3's CTU and CTD, which count to the limits of an INT.</summary>
public static class CounterBlock
{
    public const int Count = 0;
    public const int Restart = 1;
    public const int Preset = 2;
    public const int Q = 3;
    public const int Value = 4;
    public const int Size = 6;

    private const int WasCount = 5;

    internal static void Up(int[] ints, int at)
    {
        if (ints[at + Restart] != 0)
        {
            ints[at + Value] = 0;
        }
        else if (ints[at + Count] > ints[at + WasCount] && ints[at + Value] < short.MaxValue)
        {
            ints[at + Value] = ints[at + Value] + 1;
        }

        ints[at + WasCount] = ints[at + Count];
        ints[at + Q] = ints[at + Value] >= ints[at + Preset] ? 1 : 0;
    }

    internal static void Down(int[] ints, int at)
    {
        if (ints[at + Restart] != 0)
        {
            ints[at + Value] = ints[at + Preset];
        }
        else if (ints[at + Count] > ints[at + WasCount] && ints[at + Value] > short.MinValue)
        {
            ints[at + Value] = ints[at + Value] - 1;
        }

        ints[at + WasCount] = ints[at + Count];
        ints[at + Q] = ints[at + Value] <= 0 ? 1 : 0;
    }
}
