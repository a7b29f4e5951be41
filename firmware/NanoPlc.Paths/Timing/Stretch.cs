namespace NanoPlc.Paths;

/// <summary>A part of the path with one set of limits. It lasts until the next one starts.</summary>
internal sealed class Stretch
{
    public Stretch Next = null!;
    public Stretch Previous = null!;
    public double Start;

    /// <summary>The speed that the joints and the curvature allow.</summary>
    public double Top;

    /// <summary>The programmed speed, before the override.</summary>
    public double Feed;

    /// <summary>The programmed speed at the start, which a transition may put above <see cref="Feed"/>.</summary>
    public double EntryFeed;

    public double Acceleration;
    public double Deceleration;
    public double Jerk;

    // What the joints would bear in a stop.
    public double HardestDeceleration;
    public double HardestJerk;

    /// <summary>The acceleration, deceleration or jerk changes here, so the start is passed with no acceleration.</summary>
    public bool IsGate;

    /// <summary>A gate at which the path comes to rest.</summary>
    public bool IsStop;

    /// <summary>Of a gate: the highest speed from which all that follows can be kept to. It is a promise, and appending never lowers it.</summary>
    public double Entry;

    public void CopyLimits(Stretch other)
    {
        Top = other.Top;
        Feed = other.Feed;
        EntryFeed = other.EntryFeed;
        Acceleration = other.Acceleration;
        Deceleration = other.Deceleration;
        Jerk = other.Jerk;
        HardestDeceleration = other.HardestDeceleration;
        HardestJerk = other.HardestJerk;
    }

    /// <summary>No ramp down from this speed is longer.</summary>
    public double LongestRamp(double speed) => speed * (0.5 * speed / Deceleration + (Acceleration + Deceleration) / Jerk);
}
