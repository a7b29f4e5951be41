using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>The slave at one place of a cam. Keep one for each user: it remembers the formula, so that the next place costs little.</summary>
internal sealed class CamValue : Piece
{
    public double Position;

    /// <summary>The first derivative by the master.</summary>
    public double Slope;

    /// <summary>The second.</summary>
    public double Curvature;

    /// <summary>The master must lie within the piece.</summary>
    public void MoveTo(double master)
    {
        double x = master - Origin;
        if (Form == PieceForm.Line)
        {
            Position = C0 + (C1 * x);
            Slope = C1;
            Curvature = 0;
        }
        else if (Form == PieceForm.Polynomial)
        {
            double fifth = C5 * x;
            Position = C0 + (x * (C1 + (x * (C2 + (x * (C3 + (x * (C4 + fifth))))))));
            Slope = C1 + (x * ((2 * C2) + (x * ((3 * C3) + (x * ((4 * C4) + (5 * fifth)))))));
            Curvature = (2 * C2) + (x * ((6 * C3) + (x * ((12 * C4) + (20 * fifth)))));
        }
        else
        {
            MoveOnCurve(x);
        }
    }

    /// <summary>The third derivative by the master.</summary>
    public double JerkAt(double master)
    {
        double x = master - Origin;
        double angle = Rate * x;
        double cube = Rate * Rate * Rate;
        switch (Form)
        {
            case PieceForm.Wave:
                return cube * ((C3 * Reals.Sin(angle)) - (C2 * Reals.Cos(angle)));
            case PieceForm.DoubleWave:
                return C2 * cube * Reals.Sin(angle) * ((2 * Reals.Cos(angle)) - 0.5);
            case PieceForm.ArcSine:
                double rest = 1 - (angle * angle);
                return C2 * cube * (1 + (2 * angle * angle)) / (rest * rest * Reals.Sqrt(rest));
            default:
                return (6 * C3) + (x * ((24 * C4) + (60 * C5 * x)));
        }
    }

    private void MoveOnCurve(double x)
    {
        double angle = Rate * x;
        if (Form == PieceForm.ArcSine)
        {
            double rest = 1 - (angle * angle);
            Position = C0 + (C2 * Reals.Asin(angle));
            Slope = C2 * Rate / Reals.Sqrt(rest);
            Curvature = Slope * Rate * angle / rest;
            return;
        }

        double sin = Reals.Sin(angle);
        double cos = Reals.Cos(angle);
        if (Form == PieceForm.Wave)
        {
            double wave = (C2 * sin) + (C3 * cos);
            Position = C0 + (C1 * x) + wave;
            Slope = C1 + (Rate * ((C2 * cos) - (C3 * sin)));
            Curvature = -Rate * Rate * wave;
        }
        else
        {
            double half = (1 - cos) / 2;
            Position = C0 + (C2 * half * half);
            Slope = C2 * Rate * half * sin;
            Curvature = C2 * Rate * Rate * ((sin * sin / 2) + (half * cos));
        }
    }
}
