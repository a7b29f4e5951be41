using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>Short names for the functions that the laws need.</summary>
internal static class Trig
{
    public const double Pi = 3.141592653589793;
    public const double Degree = Pi / 180;

    public static double Sin(double angle) => Maths.Of(MathFunction.Sin, angle);

    public static double Cos(double angle) => Maths.Of(MathFunction.Cos, angle);

    public static double Asin(double sine) => Maths.Of(MathFunction.Asin, sine);

    public static double Root(double square) => Maths.Of(MathFunction.Sqrt, square);
}
