using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>A curve in space by a parameter from 0 to 1: a polynomial of degree 4 at most, or a conic with a drift.</summary>
internal sealed class Figure
{
    public const int Stride = 5;

    /// <summary>For each coordinate, the polynomial's coefficients; or the start and the factors of cos - 1, of sin and of the parameter.</summary>
    public readonly double[] Terms = new double[3 * Stride];

    /// <summary>The conic's angle at the end, or zero for a polynomial.</summary>
    public double Sweep;

    /// <summary>The parameter goes evenly with the distance, as on a line, an arc or a helix.</summary>
    public bool IsEven;

    /// <summary>Gives each coordinate and its first three derivatives, four numbers apart.</summary>
    public void Read(double u, int coordinates, double[] into)
    {
        var terms = Terms;
        double sweep = Sweep;
        if (sweep == 0)
        {
            for (int k = 0, at = 0; 0 < coordinates--; k += Stride, at += 4)
            {
                double b = terms[k + 2];
                double c = terms[k + 3];
                double d = terms[k + 4] * u;
                into[at] = terms[k] + u * (terms[k + 1] + u * (b + u * (c + d)));
                into[at + 1] = terms[k + 1] + u * (2 * b + u * (3 * c + 4 * d));
                into[at + 2] = 2 * b + u * (6 * c + 12 * d);
                into[at + 3] = 6 * c + 24 * d;
            }

            return;
        }

        // Half the angle keeps the precision of a short arc with a large radius.
        double half = Reals.Sin(0.5 * sweep * u);
        double sin = 2 * half * Reals.Cos(0.5 * sweep * u);
        double drop = -2 * half * half;
        for (int k = 0, at = 0; 0 < coordinates--; k += Stride, at += 4)
        {
            double c = terms[k + 1];
            double s = terms[k + 2];
            double swing = c * drop + s * sin;
            double rate = sweep * (s + s * drop - c * sin);
            into[at] = terms[k] + swing + terms[k + 3] * u;
            into[at + 1] = rate + terms[k + 3];
            into[at + 2] = -sweep * sweep * (swing + c);
            into[at + 3] = -sweep * sweep * rate;
        }
    }
}
