using NanoPlc.Cams;

namespace NanoPlc.Compiler;

/// <summary>A point as the user's files give it.</summary>
internal sealed record CamPoint(SourceSpan Span, double Master, double Slave, CamLaw Law)
{
    public double? Slope { get; init; }

    public double? Curvature { get; init; }

    public (double First, double Second) Shapes { get; init; }

    public void PutInto(Cam cam, int point)
    {
        (cam.Masters[point], cam.Slaves[point]) = (Master, Slave);
        (cam.Slopes[point], cam.Curvatures[point]) = (Slope ?? 0, Curvature ?? 0);
        (cam.Shapes[2 * point], cam.Shapes[(2 * point) + 1]) = Shapes;
        cam.Kinds[point] = (byte)((int)Law | (Slope == null ? 0 : Cam.SlopeGiven) | (Curvature == null ? 0 : Cam.CurvatureGiven));
    }
}
