namespace NanoPlc.Paths;

/// <summary>How a group is built. It does not change once an interpolator has it.</summary>
public sealed class Kinematics
{
    public const int MostAxes = 8;

    public KinematicsKind Kind;

    /// <summary>How many coordinates, 1 to 3, span the space in which lengths and speeds are measured. The others move in proportion.</summary>
    public int LinearAxes = 3;

    /// <summary>Of C or the turntable.</summary>
    public double UnitsPerTurn = 360;

    // Polar: the point is the centre plus (slide, SlideOffset) turned counterclockwise by the turntable's angle.
    public double CentreX;
    public double CentreY;
    public double SlideOffset;

    /// <summary>Polar: the least position of the slide on a path. Near it the turntable's limits slow the path down.</summary>
    public double LeastRadius = 0.001;
}
