using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>What a slave is ahead of its law, while a ramp in time brings it into step and afterwards.</summary>
internal sealed class CatchUp(Trajectory path)
{
    public readonly Trajectory Path = path;

    private readonly Dynamics _limits = new();
    private bool _keepsPosition;

    // The side of the law's speed on which the slave has started, and its speed then, counted that way.
    private int _side;
    private double _furthest;

    /// <summary>Plans from the state of <see cref="Path"/>, beside a law that has this speed.</summary>
    public bool Begin(double lawVelocity, Dynamics limits, bool keepsPosition)
    {
        _limits.Velocity = limits.Velocity;
        _limits.Acceleration = limits.Acceleration;
        _limits.Deceleration = limits.Deceleration;
        _limits.Jerk = limits.Jerk;
        _keepsPosition = keepsPosition;
        _side = Reals.Sign(Path.Velocity);
        _furthest = (lawVelocity * _side) + Governor.PeakOf(Path, limits.Jerk);
        return Plan();
    }

    /// <summary>
    /// Whether the law has come so far towards the slave's speed that the plan would drive the slave away from both, as backwards
    /// from a master that stops. The slave then keeps the speed that it began with, which is <paramref name="slip"/> above the law's.
    /// </summary>
    public bool IsOvertaken(double lawVelocity, out double slip)
    {
        double most = Reals.Max(0, _furthest - (lawVelocity * _side));
        slip = most * _side;
        return most * (1 + 1e-9) < Path.Velocity * _side && (!_keepsPosition || 0 < Path.Position * _side);
    }

    public void Resume(double gap, double slip)
    {
        Path.Set(gap, slip, 0);
        Plan();
    }

    private bool Plan() => _keepsPosition ? Path.MoveTo(0, 0, _limits) : Path.RampTo(0, _limits);
}
