using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>What a point must be, so that no law divides by zero or overflows.</summary>
internal static class PointRules
{
    public const double Largest = 1e12;
    public const double LeastAngle = 0.001;
    public const double MostAngle = 89.9;

    private const double LeastStep = 1e-9;
    private const double Rounding = 1e-12;

    public static bool IsInRange(double value) => -Largest <= value && value <= Largest;

    /// <summary>The point before it has passed.</summary>
    public static AxisError Judge(Cam cam, int point)
    {
        double master = cam.Masters[point];
        double slave = cam.Slaves[point];
        double first = cam.Shapes[2 * point];
        double second = cam.Shapes[(2 * point) + 1];
        CamLaw law = cam.LawAt(point);
        if (
            !IsInRange(master)
            || !IsInRange(slave)
            || law > CamLaw.NonReversingCubic
            || !IsInRange(first)
            || !IsInRange(second)
            || (cam.HasSlope(point) && !IsInRange(cam.Slopes[point]))
            || (cam.HasCurvature(point) && !IsInRange(cam.Curvatures[point]))
        )
        {
            return AxisError.BadCamPoint;
        }

        return point == 0 ? AxisError.None
            : master - cam.Masters[point - 1] < LeastStep + (Rounding * Reals.Abs(master)) ? AxisError.CamNotRising
            : law == CamLaw.Dwell && Rounding * (1 + Reals.Abs(slave)) < Reals.Abs(slave - cam.Slaves[point - 1]) ? AxisError.DwellMoves
            : law < CamLaw.EccentricOut || IsShape(law, first, second) ? AxisError.None
            : AxisError.BadCamPoint;
    }

    private static bool IsShape(CamLaw law, double first, double second) =>
        law == CamLaw.Trapezoid ? RampLaws.LeastShare <= first && RampLaws.LeastShare <= second && first + second <= 1 + Rounding
        : law <= CamLaw.EccentricIn ? LeastAngle <= first && first <= MostAngle
        : law < CamLaw.NonReversing || 0 <= first;
}
