namespace NanoPlc.Paths;

/// <summary>The geometry of a move, or of several that lie on one line, in a ring of such.</summary>
internal sealed class Curve(int axes)
{
    public readonly Figure Figure = new();

    // Of what moves evenly: all joints if the curve is straight, and otherwise the further coordinates.
    public readonly double[] Origin = new double[axes];
    public readonly double[] Slope = new double[axes];

    public readonly double[] EndPoint = new double[axes];
    public readonly double[] EndJoints = new double[axes];

    // The range of each joint, unless the curve is straight.
    public readonly double[] Lowest = new double[axes];
    public readonly double[] Highest = new double[axes];

    public readonly Rounding Head = new(axes);
    public readonly Rounding Tail = new(axes);

    public Curve Next = null!;
    public Curve Previous = null!;

    /// <summary>In joint space, so that it needs neither its figure nor the kinematics.</summary>
    public bool IsStraight;

    /// <summary>C is worked out from the tangent.</summary>
    public bool Steers;
    public double Length;
    public int FirstKnot;
    public int KnotCount;

    // Along the path. An abort may put the end before the curve's full length.
    public double Start;
    public double End;
}
