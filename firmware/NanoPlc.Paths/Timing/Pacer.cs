using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>
/// Moves along the path. It follows a ramp to the speed that is wanted here, and in each step tries whether every slower place up to the
/// next gate could still be met. If not, it finds the last moment for it, and from then on is bound to the ramp for that place.
/// Braking harder is always safe, so a pause or a lower override needs no plan of its own.
/// </summary>
internal sealed class Pacer(LookAhead ahead)
{
    private const double Slack = 1 + 1e-9;
    private const int MostRootSteps = 40;
    private const double LongestCrawl = 0.05;

    public double Position;
    public double Speed;
    public double Acceleration;

    /// <summary>Stands at a stop or at the end of the path.</summary>
    public bool HasArrived;

    private readonly SpeedRamp _ramp = new();
    private readonly SpeedRamp _trial = new();
    private double _origin;
    private double _time;
    private bool _mustPlan;
    private double _factor = 1;

    // The rates up to the next gate.
    private double _deceleration;
    private double _jerk;

    private bool _isStopping;

    /// <summary>The stop has been called off, but is too steep for the path's own rates to take over before rest.</summary>
    private bool _resumesAtRest;
    private double _stopDeceleration;
    private double _stopJerk;

    private Duty _duty;
    private double _dutyAt;

    /// <summary>How nearly the ramp of the duty was made to end at its place.</summary>
    private double _dutyGrain;

    // The step in hand, and the duty that begins at its end.
    private double _step;
    private Duty _nextDuty;
    private double _nextAt;
    private double _nextGoal;
    private double _nextGrain;
    private double _gateReached;

    private enum Duty
    {
        None,

        /// <summary>Too late for a lower feed, as after a change of override. The ramp may end anywhere.</summary>
        Feed,

        /// <summary>The ramp ends by the place.</summary>
        Limit,

        /// <summary>As <see cref="Limit"/>, and with no acceleration there.</summary>
        Gate,

        /// <summary>An S-curve to a low speed can be longer than one to rest. If only that fits, it is followed for a cycle at a time.</summary>
        Brake,
    }

    public bool IsAtRest => Speed == 0 && Acceleration == 0;

    /// <summary>The path before this place can no longer be changed, nor that before the look-ahead's reserve.</summary>
    public double Committed => ahead.HasGateAhead ? Position : Position + StoppingDistance();

    public void Clear()
    {
        Position = Speed = Acceleration = 0;
        HasArrived = _isStopping = _resumesAtRest = false;
        _mustPlan = true;
    }

    public void Replan() => _mustPlan = true;

    /// <summary>Zero is a pause.</summary>
    public void SetFactor(double factor)
    {
        _mustPlan |= factor != _factor;
        _factor = factor;
    }

    public void Stop(double deceleration, double jerk)
    {
        _stopDeceleration = _isStopping ? Reals.Max(_stopDeceleration, deceleration) : deceleration;
        _stopJerk = _isStopping ? Reals.Max(_stopJerk, jerk) : jerk;
        _isStopping = true;
        _resumesAtRest = false;
        PlanFreely();
    }

    /// <summary>Calls off a stop.</summary>
    public void Resume()
    {
        if (_isStopping)
        {
            PlanFreely();
            _isStopping = _resumesAtRest = !IsAtRest && (_deceleration != ahead.First.Deceleration || _jerk != ahead.First.Jerk);
            _stopDeceleration = Reals.Max(_stopDeceleration, _deceleration);
            _mustPlan = true;
        }
    }

    /// <summary>Goes on from a stop.</summary>
    public void Proceed()
    {
        ahead.DropFirst();
        HasArrived = false;
        _mustPlan = true;
    }

    public void Shift(double distance)
    {
        Position += distance;
        _origin += distance;
        _dutyAt += distance;
    }

    /// <summary>Ends the path where braking from now on would end.</summary>
    public void CutShort()
    {
        var stretch = ahead.First;
        double end = Position + StoppingDistance();
        double speed = Reals.Max(0, SpeedRamp.Settled(Speed, Acceleration, _isStopping ? _jerk : stretch.Jerk));
        while (stretch != ahead.Last && stretch.Next.Start < end)
        {
            stretch = stretch.Next;
            if (stretch.IsGate)
            {
                speed = stretch.Entry = Reals.Min(speed, stretch.Entry);
                end = stretch.Start + _trial.Plan(speed, 0, 0, stretch.Acceleration, stretch.Deceleration, stretch.Jerk);
            }
        }

        ahead.Cut(Reals.Min(end, ahead.End));
        ahead.Reserve = ahead.HeldBack = 0;
        _mustPlan = true;
    }

    /// <summary>What is left of the time on arrival is spent there, so that a cycle shows the very point.</summary>
    public void Advance(double seconds)
    {
        if (_resumesAtRest && IsAtRest)
        {
            Resume();
        }

        _mustPlan |= _duty == Duty.Brake;
        for (int events = 16 + 8 * ahead.Count; 0 < seconds && 0 < events; events--)
        {
            if (_mustPlan)
            {
                PlanFreely();
            }

            double left = _ramp.Seconds - _time;
            bool endsRamp = 0 < left && left <= seconds;
            _step = endsRamp ? left : seconds;
            _nextDuty = Duty.None;
            _gateReached = 0;
            _ramp.Read(endsRamp ? _ramp.Seconds : _time + seconds);
            LookOut();
            seconds -= _step;
            _time = endsRamp && _step == left ? _ramp.Seconds : _time + _step;
            Position = Reals.Max(Reals.Max(Position, _gateReached), _origin + _ramp.Covered);
            Speed = _ramp.Speed < 0 ? 0 : _ramp.Speed;
            Acceleration = _ramp.Acceleration;
            if (_nextDuty != Duty.None)
            {
                _duty = _nextDuty;
                _dutyAt = _nextAt;
                _dutyGrain = _nextGrain;
                Follow(_nextGoal, _deceleration);
            }

            bool hasEnded = _ramp.Seconds <= _time;
            bool hasHalted = hasEnded && _ramp.Goal == 0;
            bool isAtGate = hasEnded && _duty == Duty.Gate && _dutyAt - Position <= 4 * _dutyGrain;
            PassStretches(isAtGate && Position < _dutyAt ? _dutyAt : Position, hasHalted);
            if (HasArrived || (hasHalted && (_duty == Duty.None || _isStopping)))
            {
                return;
            }

            if (_duty != Duty.None)
            {
                // A ramp that has ended well short of its place is not crawled on from.
                _mustPlan |=
                    hasHalted || (_dutyAt <= Position && _ramp.Goal != 0) || (hasEnded && _ramp.Goal * LongestCrawl < _dutyAt - Position);
            }
        }
    }

    /// <summary>The rounding of a position along the path.</summary>
    private static double Grain(double at) => 1e-12 + 4e-15 * at;

    private double StoppingDistance()
    {
        var here = ahead.First;
        double deceleration = _isStopping ? _deceleration : here.Deceleration;
        return Reals.Max(0, _trial.Plan(Speed, Acceleration, 0, here.Acceleration, deceleration, _isStopping ? _jerk : here.Jerk));
    }

    private double Wanted(Stretch here) => _isStopping ? 0 : Reals.Min(here.Top, here.Feed * _factor);

    private void PlanFreely()
    {
        var here = ahead.First;
        _mustPlan = false;
        _duty = Duty.None;
        _deceleration = here.Deceleration;
        _jerk = here.Jerk;
        if (_isStopping)
        {
            Steepen();
        }

        Follow(Wanted(here), _isStopping && 0 < _stopDeceleration ? Reals.Min(_stopDeceleration, _deceleration) : _deceleration);
    }

    /// <summary>Takes the rates of a stop, as far as the joints bear them wherever the path can still get to.</summary>
    private void Steepen()
    {
        double deceleration = _stopDeceleration;
        double jerk = _stopJerk;
        double end = Position + StoppingDistance();
        for (var stretch = ahead.First; ; stretch = stretch.Next)
        {
            deceleration = Reals.Min(deceleration, stretch.HardestDeceleration);
            jerk = Reals.Min(jerk, stretch.HardestJerk);
            if (stretch == ahead.Last || stretch.Next.IsGate || end < stretch.Next.Start)
            {
                break;
            }
        }

        _deceleration = Reals.Max(_deceleration, deceleration);
        _jerk = Reals.Max(_jerk, jerk);
    }

    private void Follow(double goal, double deceleration)
    {
        _origin = Position;
        _time = 0;
        _ramp.Plan(Speed, Acceleration, goal, ahead.First.Acceleration, deceleration, _jerk);
    }

    private void PassStretches(double reached, bool hasHalted)
    {
        reached += hasHalted ? 32 * Grain(Position) : 0;
        while (true)
        {
            var next = ahead.First.Next;
            bool isLast = ahead.Count == 1;
            double boundary = isLast ? ahead.End : next.Start;
            if (reached < boundary)
            {
                return;
            }

            if (isLast || next.IsStop)
            {
                Position = boundary;
                Speed = Acceleration = 0;
                HasArrived = true;
                return;
            }

            ahead.DropFirst();
            _mustPlan |= next.IsGate || (_duty == Duty.None && Wanted(next) != _ramp.Goal);
        }
    }

    /// <summary>Shortens the step to the first moment at which a place ahead needs another ramp. The ramp stays read at the step's end.</summary>
    private void LookOut()
    {
        var stretch = ahead.First;
        double fastest = Reals.Max(_ramp.Speed, _ramp.Goal);
        double sight = _origin + _ramp.Covered + stretch.LongestRamp(fastest < Speed ? Speed : fastest);

        // Whatever is no slower than a nearer place, or than the ramp that is being followed by duty, cannot matter yet.
        double top = _duty == Duty.None ? stretch.Top : _ramp.Goal;
        double feed = _duty == Duty.None ? SpeedRamp.Unlimited : _ramp.Goal;
        for (int left = ahead.Count - 1; 0 < left; left--)
        {
            stretch = stretch.Next;
            if (sight < stretch.Start)
            {
                return;
            }

            if (stretch.Top < top && !stretch.IsGate)
            {
                top = stretch.Top;
                Meet(stretch.Start, top, Duty.Limit);
            }

            double wanted = stretch.EntryFeed * _factor;
            if (wanted < feed && wanted < top && 0 < wanted && !stretch.IsStop)
            {
                feed = wanted;
                Meet(stretch.Start, feed, Duty.Feed);
            }

            if (stretch.IsGate)
            {
                MeetGate(stretch.Start, stretch.Entry);
                return;
            }
        }

        if (ahead.End - ahead.HeldBack <= sight)
        {
            MeetGate(ahead.End - ahead.HeldBack, 0);
        }
    }

    private void MeetGate(double at, double entry)
    {
        double goal = _ramp.Goal;
        bool fits = Duty.Limit <= _duty || _origin + _ramp.Distance <= at;
        if (!(fits && goal <= entry * Slack))
        {
            Meet(at, entry, Duty.Gate);
        }

        // The step ends at the gate, as the limits beyond it have not been looked at.
        if (0 < goal && _ramp.Seconds <= _time && at < _origin + _ramp.Covered)
        {
            _step = Reals.Max(0, (at - Position) / goal);
            _ramp.Read(_time + _step);
            _gateReached = at;
            _nextDuty = Duty.None;
        }
    }

    private void Meet(double at, double speed, Duty duty)
    {
        bool isGate = duty == Duty.Gate;
        if (!isGate && IsWithin(_ramp.Speed, _ramp.Acceleration, speed))
        {
            return;
        }

        double grain = Grain(at) + 1e-7 * Reals.Min(speed, _ramp.Speed);
        double late = Margin(_origin + _ramp.Covered, _ramp.Speed, _ramp.Acceleration, at, speed, isGate);
        if (-grain <= late)
        {
            return;
        }

        double early = Margin(Position, Speed, Acceleration, at, speed, isGate);
        bool isMissed = early < -16 * grain && (isGate || !IsWithin(Speed, Acceleration, speed));
        if (isMissed && duty == Duty.Feed && at < Position + StoppingDistance())
        {
            if (_duty < Duty.Limit && speed < _ramp.Goal)
            {
                EndStep(0, Duty.Feed, at, speed);
            }
        }
        else if (isMissed)
        {
            EndStep(0, Duty.Brake, at, 0);
        }
        else
        {
            EndStep(grain < early ? LastMoment(early, late, grain, at, speed, isGate) : 0, isGate ? Duty.Gate : Duty.Limit, at, speed);
            _nextGrain = grain;
            _nextGoal = isGate ? GateSpeed(_ramp.Speed, _ramp.Acceleration, speed) : speed;
        }
    }

    private void EndStep(double step, Duty duty, double at, double goal)
    {
        _step = step;
        _ramp.Read(_time + step);
        _nextDuty = duty;
        _nextAt = at;
        _nextGoal = goal;
    }

    private bool IsWithin(double v, double a, double speed) => (0 < a ? v + 0.5 * a * a / _jerk : v) <= speed * Slack;

    private double GateSpeed(double v, double a, double entry)
    {
        double settled = SpeedRamp.Settled(v, a, _jerk);
        return settled <= entry * Slack ? Reals.Max(0, settled) : entry;
    }

    /// <summary>By how much a ramp from this state gets to the speed before the place.</summary>
    private double Margin(double position, double v, double a, double at, double speed, bool isGate)
    {
        if (isGate)
        {
            speed = GateSpeed(v, a, speed);
        }
        else if (a < 0 && speed < v && SpeedRamp.Settled(v, a, _jerk) < speed)
        {
            // It falls through the speed even if the braking is eased at once.
            double t = 2 * (v - speed) / (Reals.Sqrt(a * a - 2 * _jerk * (v - speed)) - a);
            return at - position - t * (v + t * (0.5 * a + t * _jerk / 6));
        }

        return at - position - _trial.Plan(v, a, speed, ahead.First.Acceleration, _deceleration, _jerk);
    }

    /// <summary>The time in the step at which the margin is used up, from the safe side, by the Illinois method.</summary>
    private double LastMoment(double early, double late, double grain, double at, double speed, bool isGate)
    {
        double safe = 0;
        double missed = _step;
        int side = 0;
        for (int step = 0; step < MostRootSteps; step++)
        {
            double t = safe + (missed - safe) * early / (early - late);
            _ramp.Read(_time + t);
            double margin = Margin(_origin + _ramp.Covered, _ramp.Speed, _ramp.Acceleration, at, speed, isGate);
            if (margin < -grain)
            {
                missed = t;
                late = margin;
                early *= side < 0 ? 0.5 : 1;
                side = -1;
            }
            else if (margin <= grain)
            {
                return t;
            }
            else
            {
                safe = t;
                early = margin;
                late *= 0 < side ? 0.5 : 1;
                side = 1;
            }
        }

        return safe;
    }
}
