namespace NanoPlc.Planning;

/// <summary>The limits of a move, in units and seconds. All are finite, and all but the jerk are above zero.</summary>
public sealed class Dynamics
{
    public double Velocity;

    /// <summary>Applies while the speed rises, in either direction.</summary>
    public double Acceleration;

    /// <summary>Applies while the speed falls, in either direction.</summary>
    public double Deceleration;

    /// <summary>Zero gives a trapezoid, whose acceleration jumps.</summary>
    public double Jerk;
}
