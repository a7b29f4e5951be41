using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>One joint's part of the offsets. Its clock runs slow wherever the path leaves it too little of the joint's speed.</summary>
internal sealed class Push(Planner planner)
{
    public readonly Trajectory Path = new(planner);

    /// <summary>A safe time is a little short, so the room that it leaves is tried again.</summary>
    private const int MostTries = 3;

    private readonly Dynamics _limits = new();
    private double _share;
    private double _hardest;
    private double _fastest;

    /// <summary>How fast its clock runs, from 0 to 1.</summary>
    private double _pace = 1;

    public bool IsSlowed => _pace < 1;

    public double Velocity => Path.Velocity * _pace;

    public double Acceleration => Path.Acceleration * _pace * _pace;

    /// <summary>Where it would come to rest if it braked now.</summary>
    public double Rest(Trajectory trial)
    {
        if (Path.HasEnded)
        {
            return Path.Position;
        }

        Halt(trial);
        return trial.End;
    }

    /// <summary>At its own deceleration, or at a higher one along the offset as far as the joints bear it.</summary>
    public void Brake(double deceleration)
    {
        if (!Path.HasEnded)
        {
            _limits.Deceleration = Reals.Max(_limits.Deceleration, _share * Reals.Min(deceleration, _hardest));
            Halt(Path);
            _pace = 1;
        }
    }

    /// <summary>Takes a share of the rates along the offset. One that still moves keeps its steeper ramps, so as not to overshoot.</summary>
    public void MoveTo(double target, Stretch rates, double share)
    {
        var limits = _limits;
        double earlier = Path.HasEnded ? 0 : 1;
        bool isAbrupt = SpeedRamp.Unlimited <= rates.Jerk || (!Path.HasEnded && limits.Jerk == 0);
        limits.Velocity = share * Reals.Min(rates.Top, rates.Feed);
        limits.Acceleration = Reals.Max(share * rates.Acceleration, earlier * limits.Acceleration);
        limits.Deceleration = Reals.Max(share * rates.Deceleration, earlier * limits.Deceleration);
        limits.Jerk = isAbrupt ? 0 : Reals.Max(share * rates.Jerk, earlier * limits.Jerk);
        _fastest = Reals.Max(limits.Velocity, earlier * _fastest);
        _hardest = rates.HardestDeceleration;
        _share = share;
        Path.MoveTo(target, 0, limits);
    }

    /// <param name="seconds">The cycle.</param>
    /// <param name="limit">Of the joint's speed.</param>
    /// <param name="taken">How far the path takes the joint in the cycle, with the sign.</param>
    /// <param name="velocity">That of the joint on the path, at the end of the cycle.</param>
    public void Advance(double seconds, double limit, double taken, double velocity)
    {
        double reach = limit * seconds;
        for (int tries = 0; tries < MostTries && 0 < seconds && !Path.HasEnded; tries++)
        {
            double from = Path.Position;
            double time = Reals.Min(SafeTime(reach, taken), seconds);
            Path.Advance(time);
            seconds -= time;
            taken += Path.Position - from;
        }

        double left = Reals.Max(0, limit - (Path.Velocity < 0 ? -velocity : velocity));
        double speed = Reals.Abs(Path.Velocity);
        _pace = left < speed ? left / speed : 1;
    }

    private void Halt(Trajectory into)
    {
        into.Set(Path.Position, Velocity, Acceleration);
        into.RampTo(0, _limits);
    }

    private double SafeTime(double reach, double taken)
    {
        double speed = Reals.Abs(Path.Velocity);
        double onwards = Path.End < Path.Position ? -1 : 1;
        bool turnsBack = Path.Velocity * onwards < 0;
        return turnsBack
            ? Reals.Min(TimeFor(reach + onwards * taken, speed), speed / _limits.Deceleration + TimeFor(reach - onwards * taken, 0))
            : TimeFor(reach - onwards * taken, speed);
    }

    /// <summary>A time in which it cannot go further than this.</summary>
    private double TimeFor(double room, double speed) =>
        room < Reals.Smallest ? 0 : room / Reals.Min(_fastest, 0.5 * (speed + Reals.Sqrt(speed * speed + 2 * _limits.Acceleration * room)));
}
