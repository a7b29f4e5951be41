using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>Makes the dynamics of a plan from a command, the axis's limits and its override.</summary>
internal sealed class Governor(Axis axis)
{
    public double VelocityFactor = 1;
    public double AccelerationFactor = 1;
    public double JerkFactor = 1;

    /// <summary>Those of the plan that is running.</summary>
    public readonly Dynamics Present = new();

    private readonly Dynamics _trial = new();

    /// <summary>What an error stop brakes with; 0 stops at once.</summary>
    public double StopDeceleration
    {
        get
        {
            double own = axis.Values[(int)AxisValue.StopDeceleration];
            own = own == 0 ? axis.Values[(int)AxisValue.MaxDeceleration] : own;
            return own < Present.Deceleration ? Present.Deceleration : own;
        }
    }

    public static bool AreSizes(Command command) =>
        IsSize(command.Acceleration) && IsSize(command.Deceleration) && IsSize(command.Jerk) && Numbers.IsUsable(command.Velocity);

    /// <summary>
    /// Too gentle a jerk could not end the acceleration in time: the path would pass its highest speed, or a stop would run
    /// backwards. The next plan then keeps as much of the jerk before as it needs.
    /// </summary>
    public static void FitJerk(Trajectory path, Dynamics next, double highest, double jerkBefore, bool isStop)
    {
        if (next.Jerk == 0 || path.Acceleration == 0)
        {
            return;
        }

        double along = path.Acceleration < 0 ? -path.Velocity : path.Velocity;
        double ceiling = isStop && along < 0 ? 0 : highest;
        double needed = along < ceiling ? path.Acceleration * path.Acceleration / (2 * (ceiling - along)) : Manoeuvre.Endless;
        if (next.Jerk < needed && jerkBefore == 0)
        {
            path.Set(path.Position, path.Velocity, 0);
        }
        else
        {
            next.Jerk = Reals.Max(next.Jerk, Reals.Min(needed, jerkBefore));
        }
    }

    /// <summary>The speed that a path has, or must still reach while this jerk ends its acceleration.</summary>
    public static double PeakOf(Trajectory path, double jerk)
    {
        double gain = jerk == 0 ? 0 : path.Acceleration * Reals.Abs(path.Acceleration) / (2 * jerk);
        return Reals.Max(Reals.Abs(path.Velocity), Reals.Abs(path.Velocity + gain));
    }

    public void Reset()
    {
        VelocityFactor = AccelerationFactor = JerkFactor = 1;
        Forget();
    }

    /// <summary>For a motion that is not planned.</summary>
    public void Forget() => Present.Velocity = Present.Acceleration = Present.Deceleration = Present.Jerk = 0;

    /// <summary>Judges the ramps of a command. One that is 0 takes the axis's limit; failing that, the deceleration is the acceleration.</summary>
    public bool Complete(Command command)
    {
        if (!AreSizes(command))
        {
            return false;
        }

        command.Acceleration = command.Acceleration == 0 ? axis.Values[(int)AxisValue.MaxAcceleration] : command.Acceleration;
        command.Deceleration = command.Deceleration == 0 ? axis.Values[(int)AxisValue.MaxDeceleration] : command.Deceleration;
        command.Deceleration = command.Deceleration == 0 ? command.Acceleration : command.Deceleration;
        return command.Acceleration != 0;
    }

    /// <summary>A speed of a command, with its sign, as the override and the limit leave it.</summary>
    public double Speed(Command command, double velocity)
    {
        double limit = axis.Values[(int)AxisValue.MaxVelocity];
        velocity *= command.Has(Traits.IgnoresOverride) ? 1 : VelocityFactor;
        return limit == 0 ? velocity : Reals.Within(velocity, Reals.Max(limit - axis.Overlay.Speed, 0));
    }

    /// <summary>Valid until the next call.</summary>
    public Dynamics Of(Command command, double speed)
    {
        double[] values = axis.Values;
        bool isPlain = command.Has(Traits.IgnoresOverride);
        double factor = isPlain ? 1 : AccelerationFactor;
        _trial.Velocity = Reals.Abs(speed);
        _trial.Acceleration = Reals.Capped(command.Acceleration * factor, values[(int)AxisValue.MaxAcceleration]);
        _trial.Deceleration = Reals.Capped(command.Deceleration * factor, values[(int)AxisValue.MaxDeceleration]);
        _trial.Jerk = Reals.Capped(command.Jerk * (isPlain ? 1 : JerkFactor), values[(int)AxisValue.MaxJerk]);
        return _trial;
    }

    /// <summary>Makes them the present ones.</summary>
    public Dynamics Adopt(Command command, double speed)
    {
        Dynamics next = Of(command, speed);
        FitJerk(axis.Path, next, Reals.Max(next.Velocity, Present.Velocity), Present.Jerk, isStop: speed == 0);
        Present.Velocity = next.Velocity;
        Present.Acceleration = next.Acceleration;
        Present.Deceleration = next.Deceleration;
        Present.Jerk = next.Jerk;
        return Present;
    }

    private static bool IsSize(double value) => 0 <= value && value <= Numbers.Largest;
}
