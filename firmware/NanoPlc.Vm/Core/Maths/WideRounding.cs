namespace NanoPlc.Vm;

/// <summary>Between 64-bit integers and reals, by casts that are exact: runtimes differ in the others.</summary>
internal static class WideRounding
{
    private const double TwoTo32 = 4294967296.0;
    private const double TwoTo63 = 9223372036854775808.0;
    private const long ExactLimit = 1L << 53;

    // Both terms are exact, so only the sum rounds.
    public static double ToLongReal(long value, bool isUnsigned) =>
        ((isUnsigned ? Wide.ShiftRight(value, 32) : value >> 32) * TwoTo32) + IntMath.Unsigned((int)value);

    public static float ToReal(long value, bool isUnsigned)
    {
        // Rounding twice could go the wrong way. One set bit stands for all those that a double would drop.
        const long Dropped = 0x7FF;
        bool isHuge = value > ExactLimit || value < (isUnsigned ? 0 : -ExactLimit);
        return (float)ToLongReal(isHuge && (value & Dropped) != 0 ? (value & ~Dropped) | (Dropped + 1) : value, isUnsigned);
    }

    public static long Truncate(double value)
    {
        if (value < 0)
        {
            return value <= -TwoTo63 ? long.MinValue : (long)value;
        }

        return value < TwoTo63 ? (long)value
            : TwoTo63 <= value ? long.MaxValue
            : 0;
    }

    public static long Round(double value)
    {
        long whole = Truncate(value);
        if (whole >= ExactLimit || whole <= -ExactLimit)
        {
            return whole;
        }

        double rest = value - whole;
        bool odd = (whole & 1) != 0;
        if (0.5 < rest || (rest == 0.5 && odd))
        {
            return whole + 1;
        }

        return rest < -0.5 || (rest == -0.5 && odd) ? whole - 1 : whole;
    }

    public static long RoundUnsigned(double value) =>
        value < 0 ? 0
        : TwoTo63 <= value ? Truncate(value - TwoTo63) | long.MinValue
        : Round(value);
}
