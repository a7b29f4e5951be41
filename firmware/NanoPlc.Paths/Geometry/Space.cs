using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Paths;

/// <summary>Angles, and vectors as arrays of three: nanoCLR would put a struct on the heap.</summary>
internal static class Space
{
    public const double Turn = 2 * Reals.Pi;

    /// <summary>The angle moved by whole turns to be nearest to another.</summary>
    public static double Nearest(double angle, double near, double turn) => angle + turn * Reals.Floor((near - angle) / turn + 0.5);

    /// <summary>From zero up to a turn.</summary>
    public static double Positive(double angle) => angle - Turn * Reals.Floor(angle / Turn);

    public static double Dot(double[] a, double[] b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

    public static double Length(double[] a) => Reals.Sqrt(Dot(a, a));

    public static void Cross(double[] a, double[] b, double[] into)
    {
        into[0] = a[1] * b[2] - a[2] * b[1];
        into[1] = a[2] * b[0] - a[0] * b[2];
        into[2] = a[0] * b[1] - a[1] * b[0];
    }

    /// <summary>x a + y b, which may go into either.</summary>
    public static void Mix(double x, double[] a, double y, double[] b, double[] into)
    {
        into[0] = x * a[0] + y * b[0];
        into[1] = x * a[1] + y * b[1];
        into[2] = x * a[2] + y * b[2];
    }

    /// <summary>False if it is no longer than the least length.</summary>
    public static bool Normalise(double[] a, double least)
    {
        double length = Length(a);
        if (length <= least || length < Reals.Smallest)
        {
            return false;
        }

        Mix(1 / length, a, 0, a, a);
        return true;
    }

    /// <summary>The highest value of c (cos x - 1) + s sin x + drift x / sweep, for x from zero to a positive sweep.</summary>
    public static double Crest(double c, double s, double drift, double sweep)
    {
        double highest = Reals.Max(0, c * (Reals.Cos(sweep) - 1) + s * Reals.Sin(sweep) + drift);
        double slope = drift / sweep;
        double square = c * c + s * s - slope * slope;
        if (0 < square)
        {
            double height = Reals.Sqrt(square);
            double x = Positive(Maths.Atan2(s, c) + Maths.Atan2(slope, height));
            if (x <= sweep)
            {
                x += 0 < slope ? Turn * Reals.Floor((sweep - x) / Turn) : 0;
                highest = Reals.Max(highest, height - c + slope * x);
            }
        }

        return highest;
    }
}
