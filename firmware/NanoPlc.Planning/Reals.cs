using System;
using NanoPlc.Vm;

namespace NanoPlc.Planning;

/// <summary>
/// The little arithmetic that motion needs, with the same bits on every runtime. Stock firmware computes System.Math in single precision.
/// </summary>
internal static class Reals
{
    /// <summary>Within these bounds no product or quotient in a plan overflows, and no divisor becomes zero.</summary>
    public const double Largest = 1e40;
    public const double Smallest = 1e-40;

    public const double Pi = 3.141592653589793;
    public const double Degree = Pi / 180;

    public static bool IsPlannable(double x) => -Largest <= x && x <= Largest;

    public static int Sign(double x) =>
        x < 0 ? -1
        : x == 0 ? 0
        : 1;

    public static double Abs(double x) => x < 0 ? -x : x;

    public static double Min(double x, double y) => y < x ? y : x;

    public static double Max(double x, double y) => x < y ? y : x;

    /// <summary>Within plus and minus a limit.</summary>
    public static double Within(double x, double limit) =>
        x < -limit ? -limit
        : limit < x ? limit
        : x;

    /// <summary>A limit of 0 is none.</summary>
    public static double Capped(double x, double limit) => limit == 0 ? x : Within(x, limit);

    public static long Floor(double x)
    {
        long whole = (long)Within(x, 4e18);
        return x < whole ? whole - 1 : whole;
    }

    public static double Sin(double angle) => Maths.Of(MathFunction.Sin, angle);

    public static double Cos(double angle) => Maths.Of(MathFunction.Cos, angle);

    public static double Asin(double sine) => Maths.Of(MathFunction.Asin, sine);

    /// <summary>Zero for a square that rounding has made negative.</summary>
    public static double Sqrt(double x) => 0 < x ? Maths.Of(MathFunction.Sqrt, x) : 0;

    /// <summary>Zero for a number so small that its root is of no use.</summary>
    public static double CubeRoot(double x)
    {
        if (x < 1e-300)
        {
            return 0;
        }

        // A third of the exponent is within 6%. Two of Halley's steps and one of Newton's leave only rounding.
        const long TwoThirdsOfBias = 682L << 52;
        double root = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) / 3 + TwoThirdsOfBias);
        for (int step = 0; step < 2; step++)
        {
            double cube = root * root * root;
            root *= (cube + x + x) / (cube + cube + x);
        }

        return root + (x / (root * root) - root) / 3;
    }
}
