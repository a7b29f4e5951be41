namespace NanoPlc.Paths;

/// <summary>Why a request was refused. A refusal changes nothing.</summary>
public enum PathRefusal
{
    None,

    /// <summary>Ask again later.</summary>
    QueueFull,

    /// <summary>A NaN, a number beyond 1e12, a negative tolerance, time or number of turns, or an unknown shape, degree or transition.</summary>
    BadNumber,

    /// <summary>A velocity, acceleration or deceleration that is not above zero, or a negative jerk.</summary>
    BadDynamics,

    /// <summary>The points lie on one line or coincide, or the normal is missing, so they give no plane.</summary>
    NoPlane,

    RadiusTooSmall,

    /// <summary>The start and the target are not equally far from the centre, or not on the ellipse, within 0.1 %.</summary>
    OffTheCurve,

    /// <summary>The curve has a point where it all but reverses.</summary>
    Cusp,

    /// <summary>The move leaves the space of the group's axes, or the kinematics do not offer what was asked.</summary>
    Unsupported,

    SoftLimit,

    /// <summary>The move comes too near the turntable's centre.</summary>
    Singular,

    /// <summary>A stop is under way, or the request needs an idle group.</summary>
    Busy,

    /// <summary>Only from appending in steps: ask again with the same move.</summary>
    Unfinished,
}
