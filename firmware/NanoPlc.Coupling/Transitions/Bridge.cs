using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>The quintic that leads from one state to another over some travel of a master. Before its start it is a straight line.</summary>
internal sealed class Bridge
{
    public const double Shortest = 1e-9;

    public double Value;
    public double Slope;
    public double Curvature;

    private const int Samples = 32;

    private double _from;
    private double _span;
    private double _rate;
    private double _last;

    // By the share of the span that has been covered.
    private double _c0;
    private double _c1;
    private double _c2;
    private double _c3;
    private double _c4;
    private double _c5;

    public void Span(
        double from,
        double span,
        double value,
        double slope,
        double curvature,
        double endValue,
        double endSlope,
        double endCurvature
    )
    {
        double rise = endValue - value;
        double v0 = slope * span;
        double v1 = endSlope * span;
        double a0 = curvature * span * span;
        double a1 = endCurvature * span * span;
        _from = from;
        _span = span;
        _rate = 1 / span;
        _last = endValue;
        _c0 = value;
        _c1 = v0;
        _c2 = a0 / 2;
        _c3 = (10 * rise) - (6 * v0) - (4 * v1) - (1.5 * a0) + (0.5 * a1);
        _c4 = (-15 * rise) + (8 * v0) + (7 * v1) + (1.5 * a0) - a1;
        _c5 = (6 * rise) - (3 * v0) - (3 * v1) - (0.5 * a0) + (0.5 * a1);
    }

    /// <summary>Has one that ends with no slope lead the other way, if the master is before its start.</summary>
    public void Face(double master, bool mirrorsEnd)
    {
        if ((master - _from) * _rate < 0)
        {
            Span(_from, -_span, _c0, _c1 * _rate, 2 * _c2 * _rate * _rate, mirrorsEnd ? _c0 - (_last - _c0) : _last, 0, 0);
        }
    }

    /// <summary>False from its end on, where <see cref="Value"/> is the last one.</summary>
    public bool At(double master)
    {
        double u = (master - _from) * _rate;
        if (1 - 1e-12 <= u)
        {
            Value = _last;
            return false;
        }

        if (u < 0)
        {
            Value = _c0 + (_c1 * u);
            Slope = _c1 * _rate;
            Curvature = 0;
            return true;
        }

        Value = _c0 + (u * (_c1 + (u * (_c2 + (u * (_c3 + (u * (_c4 + (u * _c5)))))))));
        Slope = (_c1 + (u * ((2 * _c2) + (u * ((3 * _c3) + (u * ((4 * _c4) + (u * 5 * _c5)))))))) * _rate;
        Curvature = ((2 * _c2) + (u * ((6 * _c3) + (u * ((12 * _c4) + (u * 20 * _c5)))))) * _rate * _rate;
        return true;
    }

    /// <summary>Whether a slave stays within limits, of which 0 is none, while the master keeps a speed.</summary>
    public bool Fits(double speed, Dynamics limits)
    {
        const double Slack = 1 + 1e-6;
        for (int i = 0; i < Samples; i++)
        {
            At(_from + (_span * (i + 0.5) / Samples));
            double velocity = Slope * speed;
            double acceleration = Curvature * speed * speed;
            double steepest = velocity * acceleration < 0 ? limits.Deceleration : limits.Acceleration;
            if (
                (limits.Velocity != 0 && limits.Velocity * Slack < Reals.Abs(velocity))
                || (steepest != 0 && steepest * Slack < Reals.Abs(acceleration))
            )
            {
                return false;
            }
        }

        return true;
    }
}
