namespace NanoPlc.Vm;

/// <summary>Unsigned arithmetic without unsigned types, which nanoCLR fails to convert back to signed ones.</summary>
public static class IntMath
{
    public static long Unsigned(int value) => value < 0 ? value + 0x1_0000_0000L : value;

    /// <summary>Shifts by 0 to 31 places, filling with zeros.</summary>
    public static int ShiftRight(int value, int places) => places == 0 ? value : (value >> places) & (int.MaxValue >> (places - 1));
}
