using System;
using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>
/// Walks along a figure that has no closed form for its length or its joints: an ellipse, a Bézier curve, or anything on a turntable.
/// Its steps are so short that no derivative changes much in one. Each gives a knot, and adds to the survey.
/// </summary>
internal sealed class Walker(Mechanism mechanism, Tracer tracer, Knots knots)
{
    public const int MostZones = (Knots.MostOfACurve - 1) / StepsInAZone;

    private const int StepsInAZone = 4;

    // For what lies between the samples, which are half a step apart.
    private const double SlopeMargin = 1.02;
    private const double BendMargin = 1.12;

    /// <summary>A knife follows a derivative of the figure, which has sharper peaks.</summary>
    private const double KnifeMargin = 1.03;

    // The walk that is under way, if it has made a step.
    private readonly Figure _figure = new();
    private int _firstKnot;
    private double _firstAngle;
    private int _step;
    private double _parameter;
    private double _length;

    private Jet _before = new(mechanism.Axes);
    private Jet _here = new(mechanism.Axes);

    // The distance by the parameter, in its first three derivatives.
    private double _pace;
    private double _paceSlope;
    private double _paceBend;

    private double _curvature;
    private double _stride;
    private bool _isNearCentre;

    /// <summary>Of the knife or the turntable, at the end.</summary>
    public double Angle { get; private set; }

    public void Forget() => _step = 0;

    /// <summary>Gives the curve its length and its knots, which are not kept yet. An unfinished walk along the same figure is taken up.</summary>
    public PathRefusal Walk(Curve curve, double angle, Survey survey, int steps)
    {
        int sampled = mechanism.LinearAxes + (curve.Steers ? 1 : 0);
        var refusal = PathRefusal.None;
        if (!IsUnderWay(curve.Figure, angle))
        {
            Array.Copy(curve.Figure.Terms, _figure.Terms, _figure.Terms.Length);
            _figure.Sweep = curve.Figure.Sweep;
            _firstKnot = knots.Free;
            Angle = _firstAngle = angle;
            _step = 0;
            _parameter = _length = 0;
            refusal = Visit(curve, 0);
            Array.Copy(_here.Value, survey.Lowest, sampled);
            Array.Copy(_here.Value, survey.Highest, sampled);
        }

        curve.Length = _length;
        curve.FirstKnot = _firstKnot;
        double u = _parameter;
        for (int step = _step; refusal == PathRefusal.None; step++)
        {
            if (step == _step + steps)
            {
                _step = step;
                _parameter = u;
                _length = curve.Length;
                return PathRefusal.Unfinished;
            }

            double rate = 1 / _pace;
            knots.Write(step, curve.Length, u, rate, -_paceSlope * rate * rate * rate, Angle);
            curve.KnotCount = step + 1;
            if (u == 1)
            {
                return mechanism.IsPolar && survey.Lowest[0] < mechanism.LeastRadius ? PathRefusal.Singular : PathRefusal.None;
            }

            if (curve.KnotCount == Knots.MostOfACurve)
            {
                return _isNearCentre ? PathRefusal.Singular
                    : curve.Figure.IsEven || Space.Turn < curve.Figure.Sweep ? PathRefusal.Unsupported
                    : PathRefusal.Cusp;
            }

            bool isLast = 1 - u <= _stride;
            double h = isLast ? 1 - u : Reals.Min(_stride, 0.5 * (1 - u));
            double length = h * (0.5 * _pace + h * (0.1 * _paceSlope + h * _paceBend / 120));
            double curvature = _curvature;
            u = isLast ? 1 : u + h;
            refusal = Visit(curve, u);
            length += h * (0.5 * _pace - h * (0.1 * _paceSlope - h * _paceBend / 120));
            if (refusal != PathRefusal.None || !(curve.Length < curve.Length + length))
            {
                return refusal == PathRefusal.None ? PathRefusal.Cusp : refusal;
            }

            var zone = survey.Zones[step / StepsInAZone];
            if (step % StepsInAZone == 0)
            {
                zone.Clear();
                survey.ZoneCount = step / StepsInAZone + 1;
            }

            zone.End = curve.Length += length;
            zone.Curvature = Reals.Max(zone.Curvature, Reals.Max(curvature, _curvature));
            for (int i = 0; i < sampled; i++)
            {
                Bound(i, length, zone, survey);
            }
        }

        return refusal;
    }

    private static double Largest(double known, double a, double b, double c)
    {
        a = a < 0 ? -a : a;
        b = b < 0 ? -b : b;
        c = c < 0 ? -c : c;
        a = a < b ? b : a;
        c = c < known ? known : c;
        return a < c ? c : a;
    }

    private static void Include(int i, double value, Survey survey)
    {
        if (value < survey.Lowest[i])
        {
            survey.Lowest[i] = value;
        }
        else if (survey.Highest[i] < value)
        {
            survey.Highest[i] = value;
        }
    }

    private bool IsUnderWay(Figure figure, double angle)
    {
        bool isSame = 0 < _step && _firstKnot == knots.Free && _firstAngle == angle && _figure.Sweep == figure.Sweep;
        for (int i = 0; isSame && i < figure.Terms.Length; i++)
        {
            isSame = _figure.Terms[i] == figure.Terms[i];
        }

        return isSame;
    }

    private PathRefusal Visit(Curve curve, double u)
    {
        var jet = _before;
        _before = _here;
        _here = jet;
        var p = tracer.Sample;
        curve.Figure.Read(u, mechanism.LinearAxes, p);
        double square = p[1] * p[1] + p[5] * p[5] + p[9] * p[9];
        double second = p[2] * p[2] + p[6] * p[6] + p[10] * p[10];
        if (square <= 1e-12 * second || square < 1e-30)
        {
            return _isNearCentre && curve.Figure.IsEven ? PathRefusal.Singular : PathRefusal.Cusp;
        }

        _pace = Reals.Sqrt(square);
        double rate = 1 / _pace;
        _paceSlope = (p[1] * p[2] + p[5] * p[6] + p[9] * p[10]) * rate;
        double across = second - _paceSlope * _paceSlope;
        _paceBend = (across + p[1] * p[3] + p[5] * p[7] + p[9] * p[11]) * rate;
        _curvature = Reals.Sqrt(across) / square;

        // The square of how fast the tangent changes. A steep rise must not hide how fast a conic or the knife turns.
        double haste = second / square + 0.7 * Largest(0, p[3], p[7], p[11]) * rate + (curve.Figure.IsEven ? 0.01 : 2);
        double sweep = curve.Figure.Sweep * curve.Figure.Sweep;
        haste = Reals.Max(haste, sweep);
        if (curve.Steers && p[9] != 0)
        {
            haste = Reals.Max(haste, (p[2] * p[2] + p[6] * p[6]) / (p[1] * p[1] + p[5] * p[5] + Reals.Smallest) + 0.7 * sweep);
        }

        _stride = 0.35 / Reals.Sqrt(haste);

        // A quartic may have all its change in the fourth derivative.
        var terms = curve.Figure.Terms;
        double fourth = sweep == 0 ? 24 * rate * Largest(0, terms[4], terms[Figure.Stride + 4], terms[2 * Figure.Stride + 4]) : 0;
        while (0.15 < fourth * _stride * _stride * _stride)
        {
            _stride *= 0.7;
        }

        double change = -_paceSlope * rate / square;
        tracer.Chain(rate, change, jet);
        _isNearCentre = false;
        if (curve.Steers)
        {
            tracer.Steer(rate, change, Angle, jet);
            Angle = jet.Value[mechanism.Rotary];
        }
        else if (mechanism.IsPolar)
        {
            double stride = 0.25 * mechanism.Clearance(p[0], p[4]) * rate;
            _isNearCentre = stride < 0.5 * _stride;
            _stride = Reals.Min(_stride, stride);
            if (!mechanism.ToJoints(jet, Angle) || jet.Value[0] < mechanism.LeastRadius || stride <= 0)
            {
                return PathRefusal.Singular;
            }

            Angle = jet.Value[1];
        }

        return PathRefusal.None;
    }

    /// <summary>Takes a coordinate at both ends of the step, and in the middle from the quintic through them.</summary>
    private void Bound(int i, double h, Zone zone, Survey survey)
    {
        double start = _before.Value[i];
        double end = _here.Value[i];
        double slope0 = _before.Slope[i];
        double slope1 = _here.Slope[i];
        double bend0 = _before.Bend[i];
        double bend1 = _here.Bend[i];
        if (start == end && slope0 == 0 && slope1 == 0 && bend0 == 0)
        {
            return;
        }

        double mean = (end - start) / h;
        double slope = SlopeMargin * Largest(0, slope0, slope1, 1.875 * mean - 0.4375 * (slope0 + slope1) + (bend1 - bend0) * h / 32);
        double bend =
            BendMargin * Largest(0, bend0, bend1, 1.5 * (slope1 - slope0) / h - 0.25 * (bend0 + bend1)) + 0.01 * _curvature * slope;
        if (i == mechanism.LinearAxes)
        {
            slope *= KnifeMargin;
            bend *= KnifeMargin * KnifeMargin;
        }

        zone.Slope[i] = zone.Slope[i] < slope ? slope : zone.Slope[i];
        zone.Bend[i] = zone.Bend[i] < bend ? bend : zone.Bend[i];
        Include(i, end, survey);

        // The cubic through the ends turns back only if a slope of its control polygon has another sign.
        double middle = 3 * mean - slope0 - slope1;
        if (slope0 * middle < 0 || slope1 * middle < 0)
        {
            double root = Reals.Sqrt(middle * middle - slope0 * slope1);
            double margin = 0.003 * bend * h * h;
            for (int side = -1; side <= 1; side += 2)
            {
                double divisor = slope0 - middle + side * root;
                double t =
                    Reals.Abs(slope0) < Reals.Abs(divisor) ? slope0 / divisor
                    : slope0 == 0 ? 0
                    : 1;
                t = slope0 == 0 && slope1 != 2 * middle ? 2 * middle / (2 * middle - slope1) : t;
                if (1e-6 < t && t < 1 - 1e-6)
                {
                    double value = start + h * t * (slope0 + t * (middle - slope0 + t * (slope0 - 2 * middle + slope1) / 3));
                    Include(i, value - 16 * margin * t * t * (1 - t) * (1 - t), survey);
                    Include(i, value + 16 * margin * t * t * (1 - t) * (1 - t), survey);
                }
            }
        }
    }
}
