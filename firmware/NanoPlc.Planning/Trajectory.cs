namespace NanoPlc.Planning;

/// <summary>The setpoints of one axis, and the plan that they follow. A new plan may start from any state.</summary>
public sealed class Trajectory
{
    // The present state. Change it only through Set and Shift.
    public double Position;
    public double Velocity;
    public double Acceleration;

    /// <summary>The plan is over, and <see cref="Advance"/> goes on at the end velocity with no acceleration.</summary>
    public bool HasEnded = true;

    private readonly Planner _planner;

    /// <summary>The limits of the running move. A velocity of zero says that the plan is not a move.</summary>
    private readonly Dynamics _limits = new();
    private Plan _plan = new();

    // The first half of a piece is reckoned from the knot before it, and the second, in negative time, from the knot after it.
    // So the state is exact near every knot, however long the piece is.
    private int _piece;
    private bool _isSecondHalf;
    private double _knotPosition;
    private double _knotVelocity;
    private double _knotAcceleration;
    private double _jerk;
    private double _time;
    private double _timeLimit = double.MaxValue;

    /// <summary>By how much rounding has put the time ahead (Kahan's summation).</summary>
    private double _timeError;

    // Where the plan counts from, which is later than its start once the same move has been asked for again.
    private int _firstPiece;
    private double _skipped;
    private double _origin;

    public Trajectory()
        : this(new Planner()) { }

    public Trajectory(Planner planner) => _planner = planner;

    /// <summary>The position at the end of the plan.</summary>
    public double End => _plan.End;

    /// <summary>Of the whole plan, from the call that asked for it.</summary>
    public double Duration => _plan.SecondsFrom(_firstPiece) - _skipped;

    /// <summary>The lowest position of the plan, worked out at each call.</summary>
    public double Lowest => -Extremes.Furthest(_plan, _firstPiece, _skipped, _origin, -1);

    /// <summary>The highest position of the plan, worked out at each call.</summary>
    public double Highest => Extremes.Furthest(_plan, _firstPiece, _skipped, _origin, 1);

    /// <summary>The highest speed, with no acceleration, from which a stop fits in the distance. Zero for unusable numbers.</summary>
    public static double StoppableSpeed(double distance, Dynamics limits)
    {
        double deceleration = Ramp.Limit(limits.Deceleration);
        double jerk = Ramp.Limit(limits.Jerk);
        return 0 < distance && 0 < deceleration && (0 < jerk || limits.Jerk == 0)
            ? Peaks.Stoppable(Reals.Min(distance, Reals.Largest), deceleration, jerk)
            : 0;
    }

    /// <summary>Drops the plan and takes this state.</summary>
    public void Set(double position, double velocity, double acceleration)
    {
        _plan.Last = 0;
        _plan.Close(position, position, velocity, acceleration, 0);
        _firstPiece = 0;
        _skipped = 0;
        _origin = position;
        Finish();
    }

    /// <summary>Moves the state and the plan.</summary>
    public void Shift(double distance)
    {
        Position += distance;
        _origin += distance;
        _plan.Start += distance;
        _plan.End += distance;
        if (HasEnded)
        {
            // A rotary axis that coasts for days keeps the resolution of a small position.
            _knotPosition = Position;
            _time = 0;
            _timeError = 0;
        }
        else
        {
            _knotPosition = _plan.PositionAt(_isSecondHalf ? _piece + Plan.Stride : _piece);
        }
    }

    /// <summary>Plans to reach the target at a signed velocity, with no acceleration. False changes nothing: the numbers are unusable.</summary>
    public bool MoveTo(double target, double endVelocity, Dynamics limits)
    {
        if (IsMovingTo(target, endVelocity, limits))
        {
            _firstPiece = _piece;
            _skipped = _isSecondHalf ? _plan.Knots[_piece] + _time : _time;
            _origin = Position;
            return true;
        }

        if (!_planner.DraftMove(Position, Velocity, Acceleration, target, endVelocity, limits))
        {
            return false;
        }

        Start();
        _limits.Velocity = limits.Velocity;
        _limits.Acceleration = limits.Acceleration;
        _limits.Deceleration = limits.Deceleration;
        _limits.Jerk = limits.Jerk;
        return true;
    }

    /// <summary>Plans the quickest ramp to a signed velocity, whatever the limit of velocity. False changes nothing.</summary>
    public bool RampTo(double velocity, Dynamics limits)
    {
        if (!_planner.DraftRamp(Position, Velocity, Acceleration, velocity, limits))
        {
            return false;
        }

        Start();
        return true;
    }

    /// <summary>Plans one piece of constant jerk, which ends with the acceleration that it reaches. Unusable numbers change nothing.</summary>
    public void Hold(double jerk, double seconds)
    {
        if (_planner.DraftHold(Position, Velocity, Acceleration, jerk, seconds < 0 ? 0 : seconds))
        {
            Start();
        }
    }

    /// <summary>
    /// The speed nearest to the wanted one that a single ramp reaches by the target, so that <see cref="MoveTo"/> passes it without
    /// reversing. It is above the wanted one if the axis cannot slow down enough, and zero if the axis moves away or no speed fits.
    /// </summary>
    public double PassingSpeed(double target, double wanted, Dynamics limits) =>
        _planner.PassingSpeed(Position, Velocity, Acceleration, target, wanted, limits);

    /// <summary>Goes on by a time that is not negative. If the plan ends within it, stops exactly there and gives the time left over.</summary>
    public double Advance(double seconds)
    {
        double step = seconds - _timeError;
        double t = _time + step;
        if (!(t < _timeLimit))
        {
            return Cross(t, seconds);
        }

        _timeError = t - _time - step;
        _time = t;
        double a = _knotAcceleration;
        double change = _jerk * t;
        Acceleration = a + change;
        Velocity = _knotVelocity + t * (a + 0.5 * change);
        Position = _knotPosition + t * (_knotVelocity + t * (0.5 * a + change * (1.0 / 6)));
        return 0;
    }

    private bool IsMovingTo(double target, double endVelocity, Dynamics limits) =>
        !HasEnded
        && target == _plan.End
        && 0 < _limits.Velocity
        && endVelocity == _plan.Knots[_plan.Last + Plan.Velocity]
        && limits.Velocity == _limits.Velocity
        && limits.Acceleration == _limits.Acceleration
        && limits.Deceleration == _limits.Deceleration
        && limits.Jerk == _limits.Jerk;

    private void Start()
    {
        _plan = _planner.Exchange(_plan);
        _limits.Velocity = 0;
        _firstPiece = 0;
        _skipped = 0;
        _origin = Position;
        _piece = 0;
        _isSecondHalf = false;
        _time = 0;
        _timeError = 0;
        HasEnded = false;
        if (_plan.Last == 0)
        {
            _timeLimit = double.MinValue;
        }
        else
        {
            EnterHalf();
        }
    }

    /// <summary>Goes to a time that lies beyond the present half of a piece.</summary>
    private double Cross(double t, double seconds)
    {
        if (HasEnded || !(t <= double.MaxValue))
        {
            return 0;
        }

        var plan = _plan;
        while (_piece < plan.Last)
        {
            if (_isSecondHalf)
            {
                _piece += Plan.Stride;
                _isSecondHalf = false;
                if (_piece == plan.Last)
                {
                    break;
                }
            }
            else
            {
                t -= plan.Knots[_piece];
                _isSecondHalf = true;
            }

            EnterHalf();
            if (t < _timeLimit)
            {
                _time = t;
                _timeError = 0;
                return Advance(0);
            }
        }

        Finish();
        return t < 0 ? 0 : Reals.Min(t, seconds);
    }

    private void EnterHalf()
    {
        var plan = _plan;
        var knots = plan.Knots;
        int knot = _piece;
        _jerk = knots[knot + Plan.Jerk];
        _knotAcceleration = knots[knot + Plan.Acceleration];
        _timeLimit = 0.5 * knots[knot];
        if (_isSecondHalf)
        {
            knot += Plan.Stride;
            if (_jerk != 0)
            {
                _knotAcceleration = knots[knot + Plan.Acceleration];
            }

            // A plan that takes a whole number of cycles must not take one more for the rounding of its times.
            _timeLimit = knot == plan.Last ? -Reals.Min(4e-15 * plan.SecondsFrom(0), 1e-10 * _timeLimit) : 0;
        }

        _knotPosition = plan.PositionAt(knot);
        _knotVelocity = knots[knot + Plan.Velocity];
    }

    private void Finish()
    {
        var plan = _plan;
        Position = _knotPosition = plan.End;
        Velocity = _knotVelocity = plan.Knots[plan.Last + Plan.Velocity];
        Acceleration = plan.Knots[plan.Last + Plan.Acceleration];
        _knotAcceleration = 0;
        _jerk = 0;
        _time = 0;
        _timeError = 0;
        _timeLimit = double.MaxValue;
        HasEnded = true;
    }
}
