using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The junction of two curves, and how far it can be rounded.</summary>
internal sealed class Corner(Mechanism mechanism, Tracer tracer, JointLimits[] limits, Offsets offsets)
{
    /// <summary>The bounds within the rounding.</summary>
    public readonly Zone Zone = new(mechanism.Axes);

    private readonly Jet _in = new(mechanism.Axes);
    private readonly Jet _out = new(mechanism.Axes);

    // The jumps of each joint's slope and position. Only a knife makes a gap.
    private readonly double[] _kink = new double[mechanism.Axes];
    private readonly double[] _gap = new double[mechanism.Axes];
    private bool _hasGap;

    /// <summary>The kink as the tool or a further axis feels it.</summary>
    private double _sharpness;

    /// <summary>True if the junction is smooth as it is.</summary>
    public bool Measure(Curve before, Curve after, bool hasGap)
    {
        tracer.Trace(before, Reals.Min(before.Length, before.End - before.Start), _in);
        tracer.Trace(after, 0, _out);
        _hasGap = hasGap;
        bool isSmooth = !hasGap;
        for (int i = 0; i < _kink.Length; i++)
        {
            double slope = _in.Slope[i];
            double kink = _kink[i] = _out.Slope[i] - slope;
            _gap[i] = hasGap ? _out.Value[i] - _in.Value[i] : 0;
            isSmooth &= kink * kink <= 1e-16 * (1 + slope * slope);
        }

        return isSmooth;
    }

    /// <summary>How far to each side of the junction the rounding reaches, or zero if none fits.</summary>
    public double Fit(Zone before, Zone after, double room, double tolerance, Dynamics wish)
    {
        _sharpness = mechanism.Travel(_in.Value, _kink);
        for (int i = mechanism.LinearAxes; i < _kink.Length; i++)
        {
            _sharpness = tracer.HasKnife && i == mechanism.Rotary ? _sharpness : Reals.Max(_sharpness, Reals.Abs(_kink[i]));
        }

        double reach = _hasGap ? room : Reals.Min(room, Useful(wish));
        reach = 4 * tolerance < _sharpness * reach ? 4 * tolerance / _sharpness : reach;
        for (int tries = 0; tries < 16 && 1e-9 < reach; tries++, reach *= 0.6)
        {
            Bound(before, after, reach);
            if ((mechanism.IsLinear || Stray(reach) <= tolerance) && KeepsWithin(before, after, reach))
            {
                return reach;
            }
        }

        return 0;
    }

    public void Round(Curve before, Curve after, double reach)
    {
        before.Tail.Reach = after.Head.Reach = reach;
        for (int i = 0; i < _kink.Length; i++)
        {
            before.Tail.Height[i] = 0.25 * reach * _kink[i] + 0.5 * _gap[i];
            after.Head.Height[i] = 0.25 * reach * _kink[i] - 0.5 * _gap[i];
        }
    }

    /// <summary>A wider rounding would leave the programmed path for no gain in speed, even at twice the feed.</summary>
    private double Useful(Dynamics wish)
    {
        double slowness = _sharpness / Reals.Min(wish.Acceleration, wish.Deceleration);
        for (int i = 0; i < _kink.Length; i++)
        {
            slowness = Reals.Max(slowness, 2 * Reals.Abs(_kink[i]) / Budget.EitherWay(limits[i]));
        }

        return wish.Velocity * (0.02 + 8 * wish.Velocity * slowness);
    }

    private void Bound(Zone before, Zone after, double reach)
    {
        Zone.Curvature = Reals.Max(before.Curvature, after.Curvature) + 0.5 * _sharpness / reach;
        for (int i = 0; i < _kink.Length; i++)
        {
            double bend = Reals.Max(before.Bend[i], after.Bend[i]);
            double kink = 0.5 * Reals.Abs(_kink[i]);
            double gap = Reals.Abs(_gap[i]) / reach;
            double slope = Reals.Max(Reals.Abs(_in.Slope[i]), Reals.Abs(_out.Slope[i]));
            Zone.Slope[i] = gap + (bend == 0 ? slope : Reals.Min(slope + bend * reach, Reals.Max(before.Slope[i], after.Slope[i]) + kink));
            Zone.Bend[i] = bend + (kink + gap) / reach;
        }
    }

    /// <summary>How far the tool can leave the path, given that the lever of the rotary joint turns within the rounding.</summary>
    private double Stray(double reach)
    {
        int rotary = mechanism.Rotary;
        double gap = Reals.Abs(_gap[rotary]) * mechanism.Radians;
        double angle = 0.25 * reach * Reals.Abs(_kink[rotary]) * mechanism.Radians + 0.5 * gap;
        double turned = Zone.Slope[rotary] * reach * mechanism.Radians + angle;
        double slide = mechanism.IsPolar ? 0.25 * reach * Reals.Abs(_kink[0]) : 0;
        double slid = mechanism.IsPolar ? Zone.Slope[0] * reach + slide : 0;
        double arm = mechanism.Arm(_in.Value);
        return 0.25 * reach * _sharpness + (arm * angle + slide) * turned + angle * slid;
    }

    /// <summary>A joint that runs straight on both sides stays between its own positions. One that curves may be pushed outwards.</summary>
    private bool KeepsWithin(Zone before, Zone after, double reach)
    {
        for (int i = 0; i < _kink.Length; i++)
        {
            if (0 < before.Bend[i] + after.Bend[i] || _gap[i] != 0)
            {
                double kink = 1e-12 < Reals.Abs(_kink[i]) ? _kink[i] : 0;
                double gap = Reals.Abs(_gap[i]);
                double bulge = 0.5 * Reals.Max(before.Bend[i], after.Bend[i]) * reach * reach + gap;
                double at = _in.Value[i];
                double back = -_in.Slope[i] * reach;
                double on = _out.Slope[i] * reach;
                if (
                    ((0 < kink || 0 < gap) && limits[i].Highest < at + offsets.Highest[i] + Reals.Max(0, Reals.Max(back, on)) + bulge)
                    || ((kink < 0 || 0 < gap) && at + offsets.Lowest[i] + Reals.Min(0, Reals.Min(back, on)) - bulge < limits[i].Lowest)
                )
                {
                    return false;
                }
            }
        }

        return true;
    }
}
