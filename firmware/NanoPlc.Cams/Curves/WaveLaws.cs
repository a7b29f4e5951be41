using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>The laws that are made of sines. A mirrored one is the same curve, run backwards from the segment's end.</summary>
internal static class WaveLaws
{
    // Where the double harmonic has its highest curvature, at acos(1/4) / pi, and its highest slope.
    private const double SharpestShare = 0.41956937674483374;
    private const double SteepestShare = 2.0 / 3;

    // From Parabola on, the shares of the segment at which the acceleration has risen, starts to fall, and is 0 again.
    private static readonly double[] Risen = [0, 0, 0.25, 0.125, 0.125, 0.0625];
    private static readonly double[] Held = [0.5, 0, 0.25, 0.125, 0.375, 0.0625];
    private static readonly double[] Fallen = [0.5, 0.5, 0.5, 0.5, 0.5, 0.25];

    /// <summary>The acceleration is a quarter of a sine, a constant, a quarter of a cosine and 0; and then the same in reverse.</summary>
    public static void RestToRest(Cam cam, CamLaw law, double master, Piece piece)
    {
        double risen = Risen[law - CamLaw.Parabola];
        double held = Held[law - CamLaw.Parabola];
        double fallen = Fallen[law - CamLaw.Parabola];
        int segment = piece.Segment;
        double length = cam.Length(segment);
        bool isMirrored = piece.IsPast(piece.From + (length / 2), master);
        double end = cam.Masters[isMirrored ? segment + 1 : segment];
        double span = isMirrored ? -length : length;

        // Position and speed at the end of each part, for a segment of 1 and a peak acceleration of 1.
        double rising = 2 * risen / Reals.Pi;
        double falling = 2 * (fallen - held) / Reals.Pi;
        double first = rising * (risen - rising);
        double speed = rising + held - risen;
        double second = first + ((rising + speed) * (held - risen) / 2);
        double third = second + (speed * (fallen - held)) + (falling * falling);
        double height = cam.Chord(segment) * span / (2 * (third + ((speed + falling) * (0.5 - fallen))));
        double level = cam.Slaves[isMirrored ? segment + 1 : segment];

        if (0 < risen && piece.IsPast(end + (risen * span), master) == isMirrored)
        {
            piece.Set(PieceForm.Wave, end, level, height * rising / span);
            piece.C2 = -height * rising * rising;
            piece.Rate = 1 / (rising * span);
        }
        else if (risen < held && (held == 0.5 || piece.IsPast(end + (held * span), master) == isMirrored))
        {
            piece.Set(PieceForm.Polynomial, end + (risen * span), level + (height * first), height * rising / span);
            piece.C2 = height / (2 * span * span);
        }
        else if (fallen == 0.5 || piece.IsPast(end + (fallen * span), master) == isMirrored)
        {
            piece.Set(PieceForm.Wave, end + (held * span), level + (height * (second + (falling * falling))), height * speed / span);
            piece.C3 = -height * falling * falling;
            piece.Rate = 1 / (falling * span);
        }
        else
        {
            piece.Set(PieceForm.Line, end + (fallen * span), level + (height * third), height * (speed + falling) / span);
        }
    }

    public static void DoubleHarmonic(Cam cam, bool isMirrored, double master, Piece piece)
    {
        double span = Anchor(cam, PieceForm.DoubleWave, isMirrored, piece);
        piece.Rate = Reals.Pi / span;
        piece.IsPast(piece.Origin + (SharpestShare * span), master);
        piece.IsPast(piece.Origin + (SteepestShare * span), master);
    }

    /// <summary>A crank whose pin keeps pace with the master, from the dead centre to the angle in the point's first shape.</summary>
    public static void Eccentric(Cam cam, bool isMirrored, Piece piece)
    {
        double angle = cam.Shapes[2 * (piece.Segment + 1)] * Reals.Degree;
        piece.Rate = Reals.Sin(angle) / Anchor(cam, PieceForm.ArcSine, isMirrored, piece);
        piece.C2 /= angle;
    }

    /// <summary>Starts the piece at one end, with the rise to the other as C2, and gives the master's way there.</summary>
    private static double Anchor(Cam cam, PieceForm form, bool isMirrored, Piece piece)
    {
        int near = isMirrored ? piece.Segment + 1 : piece.Segment;
        int far = isMirrored ? piece.Segment : piece.Segment + 1;
        piece.Set(form, cam.Masters[near], cam.Slaves[near], 0);
        piece.C2 = cam.Slaves[far] - cam.Slaves[near];
        return cam.Masters[far] - cam.Masters[near];
    }
}
