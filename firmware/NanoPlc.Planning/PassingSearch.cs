namespace NanoPlc.Planning;

/// <summary>Finds the speed, nearest to a wanted one, whose ramp ends at or before a target.</summary>
internal sealed class PassingSearch(Ramp ramp) : RootSearch
{
    private double _position;
    private double _target;
    private double _velocity;
    private double _acceleration;

    // The speed at x is _from + _towards * x * x, as a ramp's time grows with the root of its gap.
    private double _from;
    private double _towards;

    public double Nearest(double position, double v, double a, double target, double wanted)
    {
        double sign = target < position || (target == position && v < 0) ? -1 : 1;
        _position = sign * position;
        _target = sign * target;
        _velocity = sign * v;
        _acceleration = sign * a;
        double settled = _velocity + ramp.Carried(_acceleration);
        if (_velocity < 0 || settled < -Ramp.Rounding * _velocity)
        {
            return 0;
        }

        if (Fits(wanted))
        {
            return wanted;
        }

        // With a jerk limit a full stop can be shorter than a ramp to a low speed, so slower speeds may fit as well as faster ones.
        settled = Reals.Max(0, settled);
        if (!Fits(settled))
        {
            return Fits(0) ? Edge(0, Reals.Min(wanted, settled)) : 0;
        }

        double near = Edge(settled, wanted);
        if (near < wanted || !Fits(0))
        {
            return near;
        }

        double slower = Edge(0, wanted);
        return wanted - slower < near - wanted ? slower : near;
    }

    protected override double Excess(double x) => Beyond(_from + _towards * x * x);

    private double Beyond(double speed) => ramp.Run(_velocity, _acceleration, speed, null) - (_target - _position);

    private bool Fits(double speed)
    {
        double beyond = Beyond(speed);
        return beyond <= 0
            || beyond <= Arrival.Slack(ramp, _position, _target, _velocity, _acceleration, speed) + Arrival.Overrun(ramp, speed);
    }

    /// <summary>The last speed that fits, on the way from one that does to one that does not.</summary>
    private double Edge(double fitting, double tooLong)
    {
        _from = fitting;
        _towards = tooLong < fitting ? -1 : 1;
        double tolerance = 1e-14 * (_target - _position);

        // From a speed that only just fits, the ramps may first grow shorter, so the search still starts below zero.
        double atZero = Reals.Min(Beyond(fitting), -tolerance);
        if (!(atZero < 0))
        {
            return fitting;
        }

        double x = Root(Reals.Sqrt(Reals.Abs(tooLong - fitting)), atZero, Beyond(tooLong), tolerance);
        for (double retreat = 1e-14; retreat < 1; retreat *= 1000)
        {
            double speed = Reals.Max(0, fitting + _towards * x * x);
            if (Fits(speed))
            {
                return speed;
            }

            x -= x * retreat;
        }

        return fitting;
    }
}
