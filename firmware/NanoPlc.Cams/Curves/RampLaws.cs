using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>The laws that ramp from the slope of one point to a constant one, and from that to the slope of the next point.</summary>
internal static class RampLaws
{
    // A ramp of less than this share of its segment would be a jump of speed.
    public const double LeastShare = 1e-6;

    // One that is as short as this changes the slope only by rounding.
    private const double Nothing = 1e-15;

    public static void Trapezoid(Cam cam, double master, Piece piece)
    {
        int segment = piece.Segment;
        double up = cam.Shapes[2 * (segment + 1)];
        double down = cam.Shapes[(2 * (segment + 1)) + 1];
        double plateau = ((2 * cam.Chord(segment)) - (up * cam.Slopes[segment]) - (down * cam.Slopes[segment + 1])) / (2 - up - down);
        Ramps(cam, up, plateau, down, false, master, piece);
    }

    /// <summary>The plain polynomial if that stays above the least slope, and else a plateau at the least slope.</summary>
    public static void NonReversing(Cam cam, bool isQuintic, double master, Piece piece)
    {
        int segment = piece.Segment;
        double share = ShareOfRamps(cam, segment, isQuintic);
        if (0 < share)
        {
            double floor = Floor(cam, segment);
            double up = Reals.Abs(cam.Slopes[segment] - floor);
            double down = Reals.Abs(cam.Slopes[segment + 1] - floor);
            Ramps(cam, share * up / (up + down), floor, share * down / (up + down), isQuintic, master, piece);
        }
        else if (isQuintic)
        {
            Laws.Quintic(cam, segment, 0, 0, piece);
        }
        else
        {
            Laws.Cubic(cam, segment, piece);
        }
    }

    /// <summary>The share of a non-reversing segment that its two ramps take: 0 if it needs none, and -1 if it cannot be made.</summary>
    public static double ShareOfRamps(Cam cam, int segment, bool isQuintic)
    {
        // All slopes count from the floor, in the direction of the rise.
        double sign = cam.Chord(segment) < 0 ? -1 : 1;
        double floor = sign * Floor(cam, segment);
        double first = (sign * cam.Slopes[segment]) - floor;
        double last = (sign * cam.Slopes[segment + 1]) - floor;
        double mean = (sign * cam.Chord(segment)) - floor;
        if (floor < 0)
        {
            return -1;
        }

        // The polynomial's slope is a ramp from first to last plus a bump, and is least at u.
        double bump = mean - ((first + last) / 2);
        if (-1e-14 * (floor + first + last) - 1e-100 <= bump)
        {
            return 0;
        }

        double u = 0.5 + Reals.Within((last - first) / ((isQuintic ? 20 : 12) * bump), 0.5);
        double arch = u * (1 - u);
        double least = isQuintic
            ? first + ((last - first) * u * u * (3 - (2 * u))) + (30 * bump * arch * arch)
            : first + ((last - first) * u) + (6 * bump * arch);
        if (arch == 0 || 0 <= least)
        {
            return 0;
        }

        // Both ramps have the same acceleration.
        double share = mean <= 0 ? 0 : 2 * mean * (first + last) / ((first * first) + (last * last));
        return share < LeastShare ? -1 : share;
    }

    /// <summary>The least slope, with the sign of the rise. It is no more than the slope of either end.</summary>
    private static double Floor(Cam cam, int segment)
    {
        double sign = cam.Chord(segment) < 0 ? -1 : 1;
        return sign * Reals.Min(cam.Shapes[2 * (segment + 1)], Reals.Min(sign * cam.Slopes[segment], sign * cam.Slopes[segment + 1]));
    }

    private static void Ramps(Cam cam, double up, double plateau, double down, bool isSmooth, double master, Piece piece)
    {
        int segment = piece.Segment;
        double length = cam.Length(segment);
        double start = piece.From;
        double end = piece.To;
        if (Nothing < up && !piece.IsPast(start + (up * length), master))
        {
            Ramp(cam, segment, up * length, plateau, isSmooth, piece);
        }
        else if (Nothing < down && piece.IsPast(end - (down * length), master))
        {
            Ramp(cam, segment + 1, -down * length, plateau, isSmooth, piece);
        }
        else
        {
            piece.Set(PieceForm.Line, start, cam.Slaves[segment] + (up * length * (cam.Slopes[segment] - plateau) / 2), plateau);
        }
    }

    private static void Ramp(Cam cam, int point, double span, double plateau, bool isSmooth, Piece piece)
    {
        double change = plateau - cam.Slopes[point];
        piece.Set(PieceForm.Polynomial, cam.Masters[point], cam.Slaves[point], cam.Slopes[point]);
        if (isSmooth)
        {
            piece.C3 = change / (span * span);
            piece.C4 = -piece.C3 / (2 * span);
        }
        else
        {
            piece.C2 = change / (2 * span);
        }
    }
}
