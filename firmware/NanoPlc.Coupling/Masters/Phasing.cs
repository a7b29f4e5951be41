using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>What a slave sees its master ahead of where that is.</summary>
internal sealed class Phasing(int axis, Trajectory path) : Job(axis)
{
    public readonly Trajectory Path = path;

    private readonly Dynamics _limits = new();

    public AxisError Begin(double shift, bool isRelative, double velocity, double acceleration, double deceleration, double jerk)
    {
        _limits.Velocity = velocity;
        _limits.Acceleration = acceleration;
        _limits.Deceleration = deceleration == 0 ? acceleration : deceleration;
        _limits.Jerk = jerk;
        if (!Numbers.IsUsable(shift) || !Path.MoveTo(isRelative ? Path.Position + shift : shift, 0, _limits))
        {
            return AxisError.BadInput;
        }

        Renew();
        Covered = Path.Position;
        return AxisError.None;
    }

    public void Advance(double seconds)
    {
        Path.Advance(seconds);
        Covered = Path.Position;
        Stage = Path.HasEnded ? Stage.Done : Stage.Running;
    }

    public void Clear()
    {
        Abort();
        Path.Set(0, 0, 0);
    }
}
