namespace NanoPlc.Paths;

/// <summary>
/// A move from the end of the queue. Points are absolute, and have the tool's X, Y and Z first and the further axes after them.
/// The interpolator copies what it needs, so one object serves for all moves.
/// </summary>
public sealed class Move
{
    public readonly double[] Target = new double[Kinematics.MostAxes];

    // What the shape makes of these is told at each Shape.
    public readonly double[] First = new double[3];
    public readonly double[] Second = new double[3];
    public readonly double[] Third = new double[3];

    /// <summary>Of any length. Seen from its tip, an arc turns counterclockwise; so (0, 0, -1) is clockwise in XY.</summary>
    public readonly double[] Normal = new double[3];

    public Shape Shape;
    public double Radius;
    public double SecondRadius;
    public bool IsLongWay;

    /// <summary>Above zero, an arc of any form becomes this many turns about its centre, and ends where they end.</summary>
    public double Turns;

    /// <summary>With <see cref="Turns"/>, the travel along the arc's normal in each turn.</summary>
    public double Pitch;

    public int Degree;

    // Along the path. For a direct move they are along the straight line in joint space, and zero leaves them to the joints' limits.
    public double Velocity;
    public double Acceleration;
    public double Deceleration;

    /// <summary>Zero leaves it to the joints' limits, and is a trapezoid if they have none.</summary>
    public double Jerk;

    /// <summary>How this move joins the one before it.</summary>
    public Transition Transition;

    /// <summary>How far the rounded corner before this move may be from the programmed path. With zero, a corner is a stop.</summary>
    public double Tolerance;
}
