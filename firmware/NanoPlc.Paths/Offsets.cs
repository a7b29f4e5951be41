using System;
using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The straight moves that are added to the path. One runs while the one that it replaced brakes.</summary>
internal sealed class Offsets
{
    public readonly double[] Present;

    /// <summary>Once all have ended.</summary>
    public readonly double[] Final;

    /// <summary>The part of <see cref="Final"/> that new moves take off their points, so as to end on their own targets.</summary>
    public readonly double[] Absorbed;

    /// <summary>There has been an offset since the last reset.</summary>
    public bool IsUsed;

    private readonly double[] _settled;
    private Push _latest;
    private Push _earlier;

    public Offsets(int axes)
    {
        Present = new double[axes];
        Final = new double[axes];
        Absorbed = new double[axes];
        _settled = new double[axes];
        var planner = new Planner();
        _latest = new Push(axes, planner);
        _earlier = new Push(axes, planner);
    }

    public bool IsMoving => !_latest.Path.HasEnded || !_earlier.Path.HasEnded;

    public bool CanStart => _earlier.Path.HasEnded;

    public void Clear()
    {
        IsUsed = false;
        Array.Clear(Present, 0, Present.Length);
        Array.Clear(Final, 0, Present.Length);
        Array.Clear(Absorbed, 0, Present.Length);
        Array.Clear(_settled, 0, Present.Length);
        _latest.Path.Set(0, 0, 0);
        _earlier.Path.Set(0, 0, 0);
    }

    /// <summary>The rates are along the distance, whose length is given.</summary>
    public void Start(double[] distance, double length, Stretch rates, bool isKept)
    {
        Brake(0);
        var push = _earlier;
        _earlier = _latest;
        _latest = push;
        for (int i = 0; i < Present.Length; i++)
        {
            _settled[i] += push.Distance[i] * push.Path.Position;
            push.Distance[i] = distance[i];
        }

        // The trajectory goes from 0 to 1, so that it ends on the very distance.
        push.IsKept = isKept;
        push.Length = length;
        push.Hardest = rates.HardestDeceleration;
        push.Limits.Velocity = Reals.Min(rates.Top, rates.Feed) / length;
        push.Limits.Acceleration = rates.Acceleration / length;
        push.Limits.Deceleration = rates.Deceleration / length;
        push.Limits.Jerk = rates.Jerk < SpeedRamp.Unlimited ? rates.Jerk / length : 0;
        push.Path.Set(0, 0, 0);
        push.Path.MoveTo(1, 0, push.Limits);
        Count(push, push.Path.End);
        IsUsed = true;
    }

    /// <summary>At its own deceleration, or at a higher one as far as the joints bear it.</summary>
    public void Brake(double deceleration)
    {
        var push = _latest;
        if (!push.Path.HasEnded)
        {
            double end = push.Path.End;
            push.Limits.Deceleration = Reals.Max(push.Limits.Deceleration, Reals.Min(deceleration, push.Hardest) / push.Length);
            push.Path.RampTo(0, push.Limits);
            Count(push, push.Path.End - end);
        }
    }

    public void Advance(double seconds, double[] position, double[] velocity, double[] acceleration)
    {
        var one = _latest.Path;
        var other = _earlier.Path;
        one.Advance(seconds);
        other.Advance(seconds);
        for (int i = 0; i < Present.Length; i++)
        {
            double a = _latest.Distance[i];
            double b = _earlier.Distance[i];
            position[i] += Present[i] = _settled[i] + a * one.Position + b * other.Position;
            velocity[i] += a * one.Velocity + b * other.Velocity;
            acceleration[i] += a * one.Acceleration + b * other.Acceleration;
        }
    }

    private void Count(Push push, double share)
    {
        for (int i = 0; i < Present.Length; i++)
        {
            Final[i] += share * push.Distance[i];
            Absorbed[i] += push.IsKept ? 0 : share * push.Distance[i];
        }
    }

    private sealed class Push(int axes, Planner planner)
    {
        public readonly double[] Distance = new double[axes];
        public readonly Trajectory Path = new(planner);
        public readonly Dynamics Limits = new();
        public double Length;
        public double Hardest;
        public bool IsKept;
    }
}
