namespace NanoPlc.Vm;

/// <summary>The cells and behaviour of IEC 61131-3's CTUD.</summary>
public static class UpDownBlock
{
    public const int Up = 0;
    public const int Down = 1;
    public const int Reset = 2;
    public const int Load = 3;
    public const int Preset = 4;
    public const int AtPreset = 5;
    public const int AtZero = 6;
    public const int Value = 7;
    public const int Size = 10;

    private const int WasUp = 8;
    private const int WasDown = 9;

    internal static void Run(int[] ints, int at)
    {
        bool up = ints[at + Up] > ints[at + WasUp];
        bool down = ints[at + Down] > ints[at + WasDown];
        int value = ints[at + Value];
        if (ints[at + Reset] != 0)
        {
            value = 0;
        }
        else if (ints[at + Load] != 0)
        {
            value = ints[at + Preset];
        }
        else if (up && !down && value < short.MaxValue)
        {
            value++;
        }
        else if (down && !up && value > short.MinValue)
        {
            value--;
        }

        ints[at + Value] = value;
        ints[at + WasUp] = ints[at + Up];
        ints[at + WasDown] = ints[at + Down];
        ints[at + AtPreset] = value >= ints[at + Preset] ? 1 : 0;
        ints[at + AtZero] = value <= 0 ? 1 : 0;
    }
}
