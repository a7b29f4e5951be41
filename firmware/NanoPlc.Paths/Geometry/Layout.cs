using System;
using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>Makes the curve of a move, and its survey.</summary>
internal sealed class Layout(Mechanism mechanism, Tracer tracer, Knots knots, JointLimits[] limits, Offsets offsets)
{
    /// <summary>A move that is shorter has no length.</summary>
    private const double LeastLength = 1e-9;

    /// <summary>Where the curve starts: at the end of the path, but with the knife turned into its direction.</summary>
    public readonly double[] Start = new double[mechanism.Axes];

    private readonly double[] _startJoints = new double[mechanism.Axes];
    private readonly double[] _programmedStart = new double[mechanism.Axes];
    private readonly Drafter _drafter = new(mechanism.LinearAxes);
    private readonly Walker _walker = new(mechanism, tracer, knots);
    private readonly Jet _jet = new(mechanism.Axes);
    private int _steps;

    /// <summary>Walks so many steps at most.</summary>
    public PathRefusal Lay(Move move, double[] point, double[] joints, Curve curve, Survey survey, int steps)
    {
        _steps = steps;
        Begin(point, joints, curve);
        var end = curve.EndPoint;
        for (int i = 0; i < end.Length; i++)
        {
            end[i] = move.Target[i] - offsets.Final[i];
        }

        var refusal =
            move.Shape < Shape.Line ? Direct(move, curve, survey)
            : move.Shape == Shape.Line ? Line(curve, survey, tracer.HasKnife)
            : Curved(move, curve, survey);
        if (refusal != PathRefusal.Unfinished)
        {
            _walker.Forget();
        }

        return refusal == PathRefusal.None ? Judge(curve, survey) : refusal;
    }

    /// <summary>The knife's turn on the spot, from the end of the path to the start of the curve that was laid last.</summary>
    public PathRefusal LayTurn(double[] point, double[] joints, Curve curve, Survey survey)
    {
        Array.Copy(Start, curve.EndPoint, Start.Length);
        Begin(point, joints, curve);
        Line(curve, survey, steers: false);
        return Judge(curve, survey);
    }

    /// <summary>The mechanism has changed, so an unfinished walk is of no use.</summary>
    public void Forget() => _walker.Forget();

    public bool ToJoints(double[] point, double near, double[] joints)
    {
        Array.Copy(point, _jet.Value, Start.Length);
        Array.Clear(_jet.Slope, 0, Start.Length);
        Array.Clear(_jet.Bend, 0, Start.Length);
        bool isInReach = mechanism.ToJoints(_jet, near);
        Array.Copy(_jet.Value, joints, Start.Length);
        return isInReach;
    }

    private static double SquaredDistance(double[] from, double[] to, int first, int last)
    {
        double square = 0;
        for (int i = first; i < last; i++)
        {
            square += (to[i] - from[i]) * (to[i] - from[i]);
        }

        return square;
    }

    private static void Spread(double[] from, double[] to, int first, Curve curve)
    {
        for (int i = first; i < from.Length; i++)
        {
            curve.Origin[i] = from[i];
            curve.Slope[i] = (to[i] - from[i]) / curve.Length;
        }
    }

    private void Begin(double[] point, double[] joints, Curve curve)
    {
        Array.Copy(point, Start, Start.Length);
        Array.Copy(joints, _startJoints, Start.Length);
        curve.IsStraight = curve.Steers = false;
        curve.KnotCount = 0;
        curve.Length = curve.Head.Reach = curve.Tail.Reach = 0;
    }

    private PathRefusal Judge(Curve curve, Survey survey)
    {
        if (!curve.IsStraight)
        {
            Array.Copy(survey.Lowest, curve.Lowest, Start.Length);
            Array.Copy(survey.Highest, curve.Highest, Start.Length);
        }

        return curve.Length == 0 || survey.KeepsWithin(limits, _startJoints, offsets) ? PathRefusal.None : PathRefusal.SoftLimit;
    }

    private double Table => mechanism.IsPolar ? _startJoints[1] : 0;

    private PathRefusal Direct(Move move, Curve curve, Survey survey)
    {
        if (move.Shape == Shape.Joints)
        {
            for (int i = 0; i < Start.Length; i++)
            {
                curve.EndJoints[i] = move.Target[i] - offsets.Final[i];
            }

            mechanism.ToPoint(curve.EndJoints, curve.EndPoint);
        }
        else if (!ToJoints(curve.EndPoint, Table, curve.EndJoints))
        {
            return PathRefusal.Singular;
        }

        double length = Reals.Sqrt(SquaredDistance(_startJoints, curve.EndJoints, 0, Start.Length));
        curve.Length = length < LeastLength ? 0 : length;
        return Straight(curve, survey);
    }

    private PathRefusal Straight(Curve curve, Survey survey)
    {
        if (curve.Length != 0)
        {
            curve.IsStraight = true;
            Spread(_startJoints, curve.EndJoints, 0, curve);
            survey.OfStraight(curve);
        }

        return PathRefusal.None;
    }

    private PathRefusal Line(Curve curve, Survey survey, bool steers)
    {
        var end = curve.EndPoint;
        int c = mechanism.Rotary;
        bool movesInPlane = c < 0 || LeastLength * LeastLength <= SquaredDistance(Start, end, 0, 2);
        if (steers)
        {
            if (movesInPlane)
            {
                TurnKnife(end[0] - Start[0], end[1] - Start[1]);
            }

            end[c] = Start[c];
        }

        // If the tool all but stands, the further axes give the length.
        double square = SquaredDistance(Start, end, 0, mechanism.LinearAxes);
        double further = SquaredDistance(Start, end, mechanism.LinearAxes, end.Length);
        double length = Reals.Sqrt(square < 1e-12 * further ? square + further : square);
        if (length < LeastLength)
        {
            return PathRefusal.None;
        }

        curve.Length = length;
        if (mechanism.IsPolar ? !movesInPlane : mechanism.Lever == 0 || end[c] == Start[c])
        {
            ToJoints(end, Table, curve.EndJoints);
            if (mechanism.IsPolar)
            {
                Array.Copy(_startJoints, curve.EndJoints, 2);
            }

            return Straight(curve, survey);
        }

        _drafter.Line(Start, end, curve.Figure);
        return Follow(curve, survey);
    }

    private PathRefusal Curved(Move move, Curve curve, Survey survey)
    {
        for (int i = 0; i < Start.Length; i++)
        {
            _programmedStart[i] = Start[i] + offsets.Final[i];
        }

        var figure = curve.Figure;
        var refusal = _drafter.Draft(move, _programmedStart, Start, curve.EndPoint, figure);
        if (refusal != PathRefusal.None)
        {
            return refusal;
        }

        if (move.Shape == Shape.Bezier && Extent(figure, 0) + Extent(figure, 1) + Extent(figure, 2) < LeastLength)
        {
            return Line(curve, survey, tracer.HasKnife);
        }

        curve.Length = Reals.Max(_drafter.Length, LeastLength);
        if (tracer.HasKnife)
        {
            if (1e-9 * (Extent(figure, 0) + Extent(figure, 1)) < Extent(figure, 2))
            {
                return PathRefusal.Unsupported;
            }

            // On an arc the knife turns evenly, like any further axis.
            var p = tracer.Sample;
            figure.Read(0, mechanism.LinearAxes, p);
            TurnKnife(p[1], p[5]);
            curve.Steers = !figure.IsEven;
            curve.EndPoint[mechanism.Rotary] =
                Start[mechanism.Rotary] + (p[1] * p[6] < p[5] * p[2] ? -figure.Sweep : figure.Sweep) / mechanism.Radians;
        }

        return Follow(curve, survey);
    }

    /// <summary>How much a figure moves in a coordinate, a conic's drift aside.</summary>
    private static double Extent(Figure figure, int coordinate)
    {
        double sum = 0;
        for (int k = 1; k <= (figure.Sweep == 0 ? 4 : 2); k++)
        {
            sum += Reals.Abs(figure.Terms[coordinate * Figure.Stride + k]);
        }

        return sum;
    }

    private void TurnKnife(double x, double y)
    {
        int c = mechanism.Rotary;
        double heading = tracer.Heading(x, y, Start[c]);
        if (LeastLength * 2 < Reals.Abs(heading - Start[c]))
        {
            Start[c] = heading;
            ToJoints(Start, 0, _startJoints);
        }
    }

    private PathRefusal Follow(Curve curve, Survey survey)
    {
        if (curve.Figure.IsEven && !mechanism.IsPolar)
        {
            survey.OfEven(curve, limits, offsets);
        }
        else
        {
            var refusal =
                mechanism.IsPolar && _startJoints[0] < mechanism.LeastRadius
                    ? PathRefusal.Singular
                    : _walker.Walk(curve, curve.Steers ? Start[mechanism.Rotary] : Table, survey, _steps);
            if (refusal != PathRefusal.None)
            {
                return refusal;
            }

            if (curve.Steers)
            {
                curve.EndPoint[mechanism.Rotary] = _walker.Angle;
            }
        }

        Spread(Start, curve.EndPoint, mechanism.LinearAxes, curve);
        ToJoints(curve.EndPoint, _walker.Angle, curve.EndJoints);
        survey.Finish(curve);
        return PathRefusal.None;
    }
}
