namespace NanoPlc.Vm;

/// <summary>
/// IEEE 754 results on every runtime. nanoCLR throws on a zero divisor, takes "greater" as true of a NaN, and holds
/// the two infinities equal. So this code only ever asks "less" or "equal", and settles opposite signs by itself.
/// </summary>
internal static class RealMath
{
    public static int Less(float a, float b) => a < b || (a < 0 && 0 < b) ? 1 : 0;

    public static int LessOrEqual(float a, float b) => a <= b && !(b < 0 && 0 < a) ? 1 : 0;

    public static int Equal(float a, float b) => a == b && (a < 0) == (b < 0) ? 1 : 0;

    // Subtracting from zero also turns -0 into +0.
    public static float Abs(float value) => value <= 0 ? 0 - value : value;

    public static float DivideByZero(float dividend, float zero) =>
        dividend * (RealBits.Of(zero) < 0 ? float.NegativeInfinity : float.PositiveInfinity);

    public static int Round(float value, long lowest, long highest)
    {
        const float Beyond32Bits = 8589934592f;
        if (value <= -Beyond32Bits && value < 0)
        {
            return (int)lowest;
        }

        if (Beyond32Bits <= value)
        {
            return (int)highest;
        }

        if (!(value < Beyond32Bits))
        {
            return 0;
        }

        long whole = (long)value;
        float rest = value - whole;
        bool odd = (whole & 1) != 0;
        if (0.5f < rest || (rest == 0.5f && odd))
        {
            whole++;
        }
        else if (rest < -0.5f || (rest == -0.5f && odd))
        {
            whole--;
        }

        return (int)(
            whole < lowest ? lowest
            : highest < whole ? highest
            : whole
        );
    }

    public static int Truncate(float value)
    {
        const float Limit = 2147483648f;
        if (value <= -Limit)
        {
            return int.MinValue;
        }

        if (Limit <= value)
        {
            return int.MaxValue;
        }

        return value < Limit ? (int)value : 0;
    }
}
