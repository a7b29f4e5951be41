namespace NanoPlc.Paths;

/// <summary>The limits of one axis, where a rate of zero is no limit. A change applies to the moves appended after it.</summary>
public sealed class JointLimits
{
    public double Velocity;
    public double Acceleration;
    public double Deceleration;

    /// <summary>Bounds the jerk along the path, but not the step in acceleration where the curvature changes.</summary>
    public double Jerk;

    public double Lowest = double.MinValue;
    public double Highest = double.MaxValue;
}
