using System;

namespace NanoPlc.Vm;

/// <summary>A 64-bit integer or an LREAL in two integer cells, low half first. Unsigned values are kept in a long.</summary>
public static class Wide
{
    private const long NotANumber = 0x7FF8000000000000;

    public static long At(int[] ints, int cell)
    {
        int low = ints[cell];
        return ((long)ints[cell + 1] << 32) + (low < 0 ? low + 0x1_0000_0000L : low);
    }

    public static void Put(int[] ints, int cell, long value)
    {
        ints[cell] = (int)value;
        ints[cell + 1] = (int)(value >> 32);
    }

    public static double RealAt(int[] ints, int cell) => BitConverter.Int64BitsToDouble(At(ints, cell));

    /// <summary>Every NaN gets the same bits, so that runtimes agree.</summary>
    public static void PutReal(int[] ints, int cell, double value) =>
        Put(ints, cell, 0 <= value || value < 0 ? BitConverter.DoubleToInt64Bits(value) : NotANumber);

    internal static bool IsBelow(long a, long b) => (a ^ long.MinValue) < (b ^ long.MinValue);

    /// <summary>Shifts by 0 to 63 places, filling with zeros.</summary>
    internal static long ShiftRight(long value, int places) => places == 0 ? value : (value >> places) & (long.MaxValue >> (places - 1));

    internal static long DivideUnsigned(long a, long b)
    {
        // Half of a is positive, and twice its quotient falls short by at most one.
        long quotient = b < 0 ? 0 : (ShiftRight(a, 1) / b) << 1;
        return IsBelow(a - (quotient * b), b) ? quotient : quotient + 1;
    }
}
