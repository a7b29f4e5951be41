using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>What a curve asks of the joints: how far they go, and the bounds on their derivatives in each of its zones.</summary>
internal sealed class Survey
{
    public readonly Zone[] Zones;

    // Until Finish, the ranges and zones are of the point rather than the joints, but for a slide and a turntable.
    public readonly double[] Lowest;
    public readonly double[] Highest;
    public int ZoneCount;

    private readonly Mechanism _mechanism;

    public Survey(Mechanism mechanism, int zones)
    {
        _mechanism = mechanism;
        Lowest = new double[mechanism.Axes];
        Highest = new double[mechanism.Axes];
        Zones = new Zone[zones];
        for (int i = 0; i < zones; i++)
        {
            Zones[i] = new Zone(mechanism.Axes);
        }
    }

    public void OfStraight(Curve curve)
    {
        var zone = Begin(curve);
        for (int i = 0; i < Lowest.Length; i++)
        {
            bool falls = curve.Slope[i] < 0;
            zone.Slope[i] = falls ? -curve.Slope[i] : curve.Slope[i];
            Lowest[i] = falls ? curve.EndJoints[i] : curve.Origin[i];
            Highest[i] = falls ? curve.Origin[i] : curve.EndJoints[i];
        }
    }

    /// <summary>Of a line, an arc or a helix. An arc's true range is dear, so it is worked out only where a soft limit is near.</summary>
    public void OfEven(Curve curve, JointLimits[] limits, Offsets offsets)
    {
        var zone = Begin(curve);
        var terms = curve.Figure.Terms;
        double sweep = curve.Figure.Sweep;
        double rate = sweep / curve.Length;
        double square = 0;
        for (int i = 0, k = 0; i < _mechanism.LinearAxes; i++, k += Figure.Stride)
        {
            double c = sweep == 0 ? 0 : terms[k + 1];
            double s = terms[k + 2];
            double drift = sweep == 0 ? terms[k + 1] : terms[k + 3];
            double swing = Reals.Sqrt(c * c + s * s);
            square += c * c;
            zone.Slope[i] = swing * rate + Reals.Abs(drift) / curve.Length;
            zone.Bend[i] = swing * rate * rate;
            Lowest[i] = terms[k] - c - swing + Reals.Min(drift, 0);
            Highest[i] = terms[k] - c + swing + Reals.Max(drift, 0);
            double shift = _mechanism.Shift[i];
            if (0 < swing && Lowest[i] + offsets.Lowest[i] - shift - _mechanism.Lever < limits[i].Lowest)
            {
                Lowest[i] = terms[k] - Space.Crest(-c, -s, -drift, sweep);
            }

            if (0 < swing && limits[i].Highest < Highest[i] + offsets.Highest[i] - shift + _mechanism.Lever)
            {
                Highest[i] = terms[k] + Space.Crest(c, s, drift, sweep);
            }
        }

        zone.Curvature = Reals.Sqrt(square) * rate * rate;
    }

    /// <summary>Adds the further axes and the tool to a survey of the figure.</summary>
    public void Finish(Curve curve)
    {
        var mechanism = _mechanism;
        for (int i = 0; i < Lowest.Length; i++)
        {
            if (mechanism.LinearAxes <= i && !(curve.Steers && i == mechanism.Rotary))
            {
                Lowest[i] = Reals.Min(curve.Origin[i], curve.EndPoint[i]);
                Highest[i] = Reals.Max(curve.Origin[i], curve.EndPoint[i]);
                for (int zone = 0; zone < ZoneCount; zone++)
                {
                    Zones[zone].Slope[i] = Reals.Abs(curve.Slope[i]);
                }
            }

            if (!mechanism.IsPolar || mechanism.LinearAxes <= i)
            {
                Lowest[i] -= mechanism.Shift[i];
                Highest[i] -= mechanism.Shift[i];
            }
        }

        if (mechanism.Lever != 0)
        {
            AddTool(curve);
        }
    }

    /// <summary>A joint that is beyond a limit already may come back.</summary>
    public bool KeepsWithin(JointLimits[] limits, double[] start, Offsets offsets)
    {
        for (int i = 0; i < limits.Length; i++)
        {
            double lowest = Lowest[i] + offsets.Lowest[i];
            double highest = Highest[i] + offsets.Highest[i];
            if (lowest < limits[i].Lowest || limits[i].Highest < highest)
            {
                double rounding = 1e-12 * (1 + Reals.Abs(lowest) + Reals.Abs(highest));
                double least = Reals.Min(limits[i].Lowest, start[i] + offsets.Lowest[i]);
                double most = Reals.Max(limits[i].Highest, start[i] + offsets.Highest[i]);
                if (lowest + rounding < least || most < highest - rounding)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private Zone Begin(Curve curve)
    {
        ZoneCount = 1;
        Zones[0].Clear();
        Zones[0].End = curve.Length;
        return Zones[0];
    }

    private void AddTool(Curve curve)
    {
        var mechanism = _mechanism;
        int c = mechanism.Rotary;
        for (int k = 0; k < ZoneCount; k++)
        {
            var zone = Zones[k];
            double rate = zone.Slope[c] * mechanism.Radians;
            for (int i = 0; i < 2; i++)
            {
                zone.Slope[i] += mechanism.Lever * rate;
                zone.Bend[i] += mechanism.Lever * (rate * rate + zone.Bend[c] * mechanism.Radians);
            }
        }

        // Along a line the range is exact. Along a curve it is that of the point widened by that of the tool.
        double cos = Reals.Cos(Lowest[c] * mechanism.Radians);
        double sin = Reals.Sin(Lowest[c] * mechanism.Radians);
        double x = mechanism.ToolX * cos - mechanism.ToolY * sin;
        double y = mechanism.ToolX * sin + mechanism.ToolY * cos;
        double sweep = (Highest[c] - Lowest[c]) * mechanism.Radians + 1e-30;
        bool isLine = curve.Figure.IsEven && curve.Figure.Sweep == 0;
        for (int i = 0; i < 2; i++)
        {
            double drift = 0;
            if (isLine)
            {
                bool isBackwards = curve.Slope[c] < 0;
                double start = curve.Figure.Terms[i * Figure.Stride];
                Lowest[i] = Highest[i] = isBackwards ? curve.EndPoint[i] : start;
                drift = isBackwards ? start - curve.EndPoint[i] : curve.EndPoint[i] - start;
            }

            double along = i == 0 ? x : y;
            double across = i == 0 ? -y : x;
            Lowest[i] -= along + Space.Crest(along, across, -drift, sweep);
            Highest[i] += Space.Crest(-along, -across, drift, sweep) - along;
        }
    }
}
