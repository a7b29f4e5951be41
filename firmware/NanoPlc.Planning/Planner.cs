namespace NanoPlc.Planning;

/// <summary>Drafts plans. It keeps nothing between them, so the trajectories of one thread may share one to save memory.</summary>
public sealed class Planner
{
    /// <summary>A plan that misses its target by more than this share of its travel is refused.</summary>
    private const double WorstMiss = 1e-9;

    private readonly Ramp _ramp = new();
    private readonly TurnSearch _turns;
    private readonly PassingSearch _passing;
    private Plan _draft = new();

    public Planner()
    {
        _turns = new TurnSearch(_ramp);
        _passing = new PassingSearch(_ramp);
    }

    /// <summary>Hands over the draft, and keeps the plan that it replaces as room for the next.</summary>
    internal Plan Exchange(Plan old)
    {
        var draft = _draft;
        _draft = old;
        return draft;
    }

    internal bool DraftHold(double position, double v, double a, double jerk, double seconds)
    {
        double change = jerk * seconds;
        double distance = seconds * (v + seconds * (0.5 * a + change / 6));
        _draft.Last = 0;
        _draft.Add(seconds, jerk, v, a, distance);
        _draft.Close(position, position + distance, v + seconds * (a + 0.5 * change), a + change, _draft.Last);
        return Reals.IsPlannable(_draft.End);
    }

    internal bool DraftRamp(double position, double v, double a, double goal, Dynamics limits)
    {
        if (!Begin(position, v, a, goal, limits))
        {
            return false;
        }

        double end = position + _ramp.Run(v, a, goal, _draft);
        _draft.Close(position, end, goal, 0, _draft.Last);
        return end - end == 0;
    }

    internal bool DraftMove(double position, double v, double a, double target, double goal, Dynamics limits)
    {
        double limit = Ramp.Limit(limits.Velocity);
        if (!Begin(position, v, a, goal, limits) || !Reals.IsPlannable(target) || limit == 0)
        {
            return false;
        }

        var ramp = _ramp;
        double distance = target - position;
        if (v == 0 && goal == 0 && (a == 0 || ramp.Jerk == 0))
        {
            double length = Reals.Abs(distance);
            double speed =
                ramp.Jerk == 0 ? Peaks.OfTrapezoid(length, 0, 0, limit, ramp) : Reals.Min(limit, Peaks.FromRestToRest(length, ramp));
            return DraftThrough(position, 0, target, 0, distance < 0 ? -speed : speed);
        }

        double direct = ramp.Run(v, a, goal, null);
        double miss = distance - direct;
        if (!(miss - miss == 0))
        {
            return false;
        }

        double sign = miss < 0 ? -1 : 1;
        double slack = Arrival.Slack(ramp, position, target, v, a, goal);
        if (sign * miss <= slack + (miss * goal < 0 ? Arrival.Overrun(ramp, goal) : 0))
        {
            ramp.Run(v, a, goal, _draft);
            _draft.Close(position, target, goal, 0, 0);
            return true;
        }

        if (ramp.Jerk == 0)
        {
            return DraftThrough(position, v, target, goal, sign * Peaks.OfTrapezoid(sign * distance, sign * v, sign * goal, limit, ramp));
        }

        double left = distance - ramp.Run(v, a, sign * limit, _draft) - ramp.Run(sign * limit, 0, goal, null);
        if (0 <= sign * left || _draft.Last == 0)
        {
            return Cruise(position, target, goal, sign * limit, left);
        }

        left = _turns.Finish(_draft, distance, goal, sign, -sign * miss, -sign * left, 0.05 * slack + 2e-15 * Reals.Abs(distance));
        return Reals.Abs(left) <= slack + WorstMiss * _draft.Travel() && Close(position, target, goal, _turns.Turn);
    }

    internal double PassingSpeed(double position, double v, double a, double target, double wanted, Dynamics limits) =>
        Begin(position, v, a, wanted, limits) && Reals.IsPlannable(target)
            ? _passing.Nearest(position, v, a, target, Reals.Max(0, wanted))
            : 0;

    private bool Begin(double position, double v, double a, double goal, Dynamics limits)
    {
        _draft.Last = 0;
        return Reals.IsPlannable(position) && Reals.IsPlannable(v) && Reals.IsPlannable(a) && Reals.IsPlannable(goal) && _ramp.Take(limits);
    }

    private bool DraftThrough(double position, double v, double target, double goal, double peak) =>
        Cruise(position, target, goal, peak, target - position - _ramp.Run(v, 0, peak, _draft) - _ramp.Run(peak, 0, goal, null));

    /// <summary>Ends a draft that has reached its peak.</summary>
    private bool Cruise(double position, double target, double goal, double peak, double distance)
    {
        double seconds = peak == 0 ? 0 : distance / peak;
        _draft.Add(seconds, 0, peak, 0, distance);
        int turn = _draft.Last;
        _ramp.Run(peak, 0, goal, _draft);
        return seconds - seconds == 0 && Close(position, target, goal, turn);
    }

    private bool Close(double position, double target, double goal, int turn)
    {
        // The first knot is always the start, unless it is the only one.
        _draft.Close(position, target, goal, 0, turn == 0 && 0 < _draft.Last ? Plan.Stride : turn);
        return true;
    }
}
