using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>Works out the piece of a segment in which the master lies.</summary>
internal static class Laws
{
    private const double Rounding = 1e-10;

    /// <summary>Whether its two ends settle all of it. The others take the slopes of their points.</summary>
    public static bool IsRigid(CamLaw law) => law < CamLaw.Cubic || (law >= CamLaw.Parabola && law <= CamLaw.EccentricIn);

    public static bool IsQuintic(CamLaw law) => law == CamLaw.Quintic || law == CamLaw.AdaptiveQuintic;

    /// <summary>At an edge between two pieces it is the later one.</summary>
    public static void Load(Cam cam, int segment, double master, Piece piece)
    {
        piece.Source = cam;
        piece.Stamp = cam.Stamp;
        piece.Segment = segment;
        piece.From = cam.Masters[segment];
        piece.To = cam.Masters[segment + 1];
        CamLaw law = cam.LawAt(segment + 1);
        switch (law)
        {
            case CamLaw.Line:
            case CamLaw.Dwell:
                piece.Set(PieceForm.Line, piece.From, cam.Slaves[segment], SlopeOfLine(cam, segment));
                break;
            case CamLaw.Cubic:
            case CamLaw.AdaptiveCubic:
                Cubic(cam, segment, piece);
                break;
            case CamLaw.Quintic:
            case CamLaw.AdaptiveQuintic:
                Quintic(cam, segment, cam.Curvatures[segment], cam.Curvatures[segment + 1], piece);
                break;
            case CamLaw.DoubleHarmonic:
            case CamLaw.InverseDoubleHarmonic:
                WaveLaws.DoubleHarmonic(cam, law == CamLaw.InverseDoubleHarmonic, master, piece);
                break;
            case CamLaw.EccentricOut:
            case CamLaw.EccentricIn:
                WaveLaws.Eccentric(cam, law == CamLaw.EccentricIn, piece);
                break;
            case CamLaw.Trapezoid:
                RampLaws.Trapezoid(cam, master, piece);
                break;
            case CamLaw.NonReversing:
            case CamLaw.NonReversingCubic:
                RampLaws.NonReversing(cam, law == CamLaw.NonReversing, master, piece);
                break;
            default:
                WaveLaws.RestToRest(cam, law, master, piece);
                break;
        }
    }

    /// <summary>A slope that is given, and differs from the chord only by rounding, is the truer one.</summary>
    public static double SlopeOfLine(Cam cam, int segment)
    {
        double chord = cam.Chord(segment);
        double given = cam.Slopes[segment + 1];
        return cam.HasSlope(segment + 1) && Reals.Abs(given - chord) <= Rounding * Reals.Abs(chord) ? given : chord;
    }

    public static void Cubic(Cam cam, int segment, Piece piece)
    {
        double length = cam.Length(segment);
        double chord = cam.Chord(segment);
        double first = cam.Slopes[segment];
        double last = cam.Slopes[segment + 1];
        piece.Set(PieceForm.Polynomial, cam.Masters[segment], cam.Slaves[segment], first);
        piece.C2 = ((3 * chord) - (2 * first) - last) / length;
        piece.C3 = (first + last - (2 * chord)) / (length * length);
    }

    public static void Quintic(Cam cam, int segment, double firstCurvature, double lastCurvature, Piece piece)
    {
        double length = cam.Length(segment);
        double first = cam.Slopes[segment];

        // What the parabola through the start leaves to do at the end, each as a slope.
        double position = cam.Chord(segment) - first - (firstCurvature * length / 2);
        double slope = cam.Slopes[segment + 1] - first - (firstCurvature * length);
        double curvature = (lastCurvature - firstCurvature) * length;
        double square = length * length;
        piece.Set(PieceForm.Polynomial, cam.Masters[segment], cam.Slaves[segment], first);
        piece.C2 = firstCurvature / 2;
        piece.C3 = ((10 * position) - (4 * slope) + (curvature / 2)) / square;
        piece.C4 = ((7 * slope) - (15 * position) - curvature) / (square * length);
        piece.C5 = ((6 * position) - (3 * slope) + (curvature / 2)) / (square * square);
    }
}
