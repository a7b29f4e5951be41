using System;

namespace NanoPlc.Vm;

/// <summary>
/// A REAL as its IEEE 754 bits, by way of a double: the core library has no such call for a float that does not
/// allocate. Every NaN has the same bits, so that runtimes agree.
/// </summary>
public static class RealBits
{
    private const int NotANumber = 0x7FC00000;
    private const int Infinity = 0x7F800000;
    private const int Fraction = 0x007FFFFF;
    private const int ExtraFractionBits = 52 - 23;
    private const int ExtraBias = 1023 - 127;

    public static int Of(float value)
    {
        long wide = BitConverter.DoubleToInt64Bits(value);
        int sign = wide < 0 ? int.MinValue : 0;
        int exponent = ((int)(wide >> 52) & 0x7FF) - ExtraBias;
        int fraction = (int)(wide >> ExtraFractionBits) & Fraction;
        if (exponent >= 0xFF)
        {
            return fraction == 0 ? sign | Infinity : NotANumber;
        }

        if (exponent > 0)
        {
            return sign | (exponent << 23) | fraction;
        }

        return exponent < -22 ? sign : sign | ((fraction | (Fraction + 1)) >> (1 - exponent));
    }

    public static float ToReal(int bits)
    {
        int exponent = (bits >> 23) & 0xFF;
        int fraction = bits & Fraction;
        float magnitude;
        if (exponent == 0)
        {
            magnitude = fraction * float.Epsilon;
        }
        else if (exponent == 0xFF)
        {
            magnitude = fraction == 0 ? float.PositiveInfinity : float.NaN;
        }
        else
        {
            magnitude = (float)BitConverter.Int64BitsToDouble(((long)(exponent + ExtraBias) << 52) | ((long)fraction << ExtraFractionBits));
        }

        return bits < 0 ? -magnitude : magnitude;
    }

    /// <summary>Replaces some bits. A real that is written from its low byte up keeps those bytes, even while it is a NaN.</summary>
    public static float Merge(float real, int mask, int bits)
    {
        const int Quiet = NotANumber - Infinity;
        const int LowestOfTopByte = 1 << 24;
        int old = Of(real);
        old |= old == NotANumber ? (int)(BitConverter.DoubleToInt64Bits(real) >> ExtraFractionBits) & Fraction : 0;
        int merged = (old & ~mask) | bits;
        if (mask < 0 || (merged & int.MaxValue) <= Infinity)
        {
            return ToReal(merged);
        }

        // A processor would set the quiet bit. Without it the value waits as a finite one, for the top byte that is to come.
        return (merged & Quiet) == 0
            ? ToReal(merged - LowestOfTopByte)
            : (float)BitConverter.Int64BitsToDouble((0x7FFL << 52) | ((long)(merged & Fraction) << ExtraFractionBits));
    }
}
