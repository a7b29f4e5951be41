namespace NanoPlc.Planning;

/// <summary>
/// Shapes a move that is too short to cruise. It follows the lead, the ramp to full speed, up to the moment from which the
/// ramp to the end velocity ends at the target. The lead is searched span by span, as the distance is smooth within each.
/// </summary>
internal sealed class TurnSearch(Ramp ramp) : RootSearch
{
    /// <summary>The first knot of the ramp to the end velocity.</summary>
    public int Turn;

    private double _sign;
    private double _goal;

    // The start of the span: what is left of the distance, the state, and the gap of the ramp to the end velocity.
    private double _left;
    private double _velocity;
    private double _acceleration;
    private double _gap;
    private double _jerk;

    /// <summary>The gap falls by this many times the gain in velocity.</summary>
    private double _gain;

    /// <summary>Just after the gap opens, the distance grows as the root of the time, so that root is searched for.</summary>
    private bool _isByRoot;

    /// <summary>
    /// Cuts the lead short in the plan, adds the ramp to the goal, and gives the distance that rounding leaves over. An excess is
    /// how far a way goes past the target, in the direction of the sign. It is below zero at the lead's start and above at its end.
    /// </summary>
    public double Finish(Plan plan, double distance, double goal, double sign, double firstExcess, double lastExcess, double tolerance)
    {
        var knots = plan.Knots;
        int final = plan.Last - Plan.Stride;
        double direction = knots[final + Plan.Jerk] < 0 ? 1 : -1;
        _sign = sign;
        _goal = goal;

        int at = 0;
        double before = firstExcess;
        double after = lastExcess;
        double gap = ramp.Gap(knots[Plan.Velocity], knots[Plan.Acceleration], goal);
        for (; at < final; at += Plan.Stride)
        {
            double left = distance - knots[at + Plan.Distance];
            double v = knots[at + Plan.Stride + Plan.Velocity];
            double a = knots[at + Plan.Stride + Plan.Acceleration];
            double nextGap = ramp.Gap(v, a, goal);

            // While the gap lies ahead, the ramp to the goal begins just as the lead does, and nothing changes.
            double excess = 0 < nextGap * direction ? before : sign * (ramp.Run(v, a, goal, nextGap, null) - left);
            if (0 <= excess)
            {
                after = excess;
                break;
            }

            before = excess;
            distance = left;
            gap = nextGap;
        }

        _left = distance;
        _gap = gap;
        _jerk = knots[at + Plan.Jerk];
        _velocity = knots[at + Plan.Velocity];
        _acceleration = knots[at + Plan.Acceleration];
        double seconds = MoveToTurn(knots[at], direction, before, after, tolerance);

        double startVelocity = knots[at + Plan.Velocity];
        double startAcceleration = knots[at + Plan.Acceleration];
        plan.Last = at;
        plan.Add(seconds, _jerk, startVelocity, startAcceleration, distance - _left);
        Turn = plan.Last;
        return _left - ramp.Run(_velocity, _acceleration, goal, _gap, plan);
    }

    protected override double Excess(double x)
    {
        double t = _isByRoot ? x * x : x;
        double a = _acceleration;
        double change = _jerk * t;
        double gained = t * (a + 0.5 * change);
        double tail = ramp.Run(_velocity + gained, a + change, _goal, _gap - _gain * gained, null);
        return _sign * (t * (_velocity + t * (0.5 * a + change / 6)) + tail - _left);
    }

    /// <summary>Moves the span's start to the turn, which is in this piece, and gives the time into the piece.</summary>
    private double MoveToTurn(double seconds, double direction, double before, double after, double tolerance)
    {
        double passed = 0;
        _isByRoot = false;
        _gain = _jerk == 0 ? 1 : 2;
        if (_acceleration * _jerk < 0)
        {
            _gain = 0;
            if (0 < _jerk * direction)
            {
                // The acceleration starts against the lead, and passes zero in this piece.
                double toZero = -_acceleration / _jerk;
                double excess = 0 < _gap * direction ? before : Excess(toZero);
                if (excess < 0)
                {
                    before = excess;
                    passed = Pass(toZero);
                    _acceleration = 0;
                    _gain = 2;
                }
                else
                {
                    after = excess;
                    seconds = toZero;
                }
            }
        }

        if (0 < _gain && 0 < _gap * direction)
        {
            double wanted = Reals.Abs(_gap) / _gain;
            double a = Reals.Abs(_acceleration);
            double mean = _jerk == 0 ? a : 0.5 * (a + Reals.Sqrt(a * a + 2 * ramp.Jerk * wanted));
            passed += Pass(0 < mean ? wanted / mean : 0);
            _gap = 0;
        }

        _isByRoot = _gap == 0 && _goal != 0 && _acceleration != 0 && 0 < _gain;
        double rest = Reals.Max(0, seconds - passed);
        double x = Root(_isByRoot ? Reals.Sqrt(rest) : rest, before, after, tolerance);
        return passed + Pass(_isByRoot ? x * x : x);
    }

    private double Pass(double t)
    {
        double change = _jerk * t;
        double gained = t * (_acceleration + 0.5 * change);
        _left -= t * (_velocity + t * (0.5 * _acceleration + change / 6));
        _velocity += gained;
        _acceleration += change;
        _gap -= _gain * gained;
        return t;
    }
}
