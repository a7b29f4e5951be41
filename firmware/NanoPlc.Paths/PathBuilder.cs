using System;
using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>Joins moves to the end of the path: their curves to the queue, and their limits to the look-ahead.</summary>
internal sealed class PathBuilder
{
    /// <summary>The zones, a rounded corner, a run-up to it and a turn of the knife.</summary>
    public const int MostStretchesOfAMove = Walker.MostZones + 3;

    /// <summary>The share of a turn up to which a knife may swing round within a rounded corner.</summary>
    private const double WidestSwing = 15.0 / 360;

    // Where the path ends, without offsets.
    public readonly double[] EndPoint;
    public readonly double[] EndJoints;
    public readonly Layout Layout;

    /// <summary>The next move starts from rest, whatever its transition.</summary>
    public bool MustStop;

    private readonly Mechanism _mechanism;
    private readonly Tracer _tracer;
    private readonly JointLimits[] _limits;
    private readonly CurveQueue _curves;
    private readonly LookAhead _ahead;
    private readonly Pacer _pacer;
    private readonly Corner _corner;
    private readonly Survey _survey;
    private readonly Survey _turnSurvey;
    private readonly Zone _lastZone;
    private readonly Jet _jet;
    private readonly Stretch _rates = new();
    private readonly Dynamics _cornerWish = new();
    private Dynamics _wish = new();
    private Dynamics _lastWish = new();
    private bool _isCut;

    public PathBuilder(
        Mechanism mechanism,
        Tracer tracer,
        JointLimits[] limits,
        Offsets offsets,
        CurveQueue curves,
        LookAhead ahead,
        Pacer pacer
    )
    {
        _mechanism = mechanism;
        _tracer = tracer;
        _limits = limits;
        _curves = curves;
        _ahead = ahead;
        _pacer = pacer;
        EndPoint = new double[mechanism.Axes];
        EndJoints = new double[mechanism.Axes];
        Layout = new Layout(mechanism, tracer, curves.Knots, limits, offsets);
        _corner = new Corner(mechanism, tracer, limits, offsets);
        _survey = new Survey(mechanism, Walker.MostZones);
        _turnSurvey = new Survey(mechanism, 1);
        _lastZone = new Zone(mechanism.Axes);
        _jet = new Jet(mechanism.Axes);
    }

    public PathRefusal Append(Move move, int steps)
    {
        var curve = _curves.Last.Next;
        var refusal = Inputs.AreUsable(move, EndPoint.Length)
            ? Inputs.Take(move.Velocity, move.Acceleration, move.Deceleration, move.Jerk, move.Shape < Shape.Line, _wish)
            : PathRefusal.BadNumber;
        refusal = refusal == PathRefusal.None ? Layout.Lay(move, EndPoint, EndJoints, curve, _survey, steps) : refusal;
        if (refusal != PathRefusal.None)
        {
            return refusal;
        }

        if (curve.Length == 0)
        {
            MustStop |= move.Transition == Transition.Stop;
            return PathRefusal.None;
        }

        return move.Shape < Shape.Line && !TakeRatesFromJoints() ? PathRefusal.BadDynamics : Join(move, curve);
    }

    /// <summary>Follows the look-ahead, which has been cut short.</summary>
    public void Cut()
    {
        _isCut = true;
        MustStop = false;
        _curves.Cut(_ahead.End);
        var last = _curves.Last;
        _tracer.Trace(last, last.End - last.Start, _jet);
        Array.Copy(_jet.Value, last.EndJoints, EndJoints.Length);
        _mechanism.ToPoint(last.EndJoints, last.EndPoint);
        TakeEnd(last);
    }

    private static double JunctionFeed(Transition transition, double before, double after) =>
        transition == Transition.Previous ? before
        : transition == Transition.Next ? after
        : transition == Transition.High ? Reals.Max(before, after)
        : Reals.Min(before, after);

    private bool TakeRatesFromJoints()
    {
        Budget.Share(_survey.Zones[0], _limits, _wish, 0, _rates);
        _wish.Velocity = _wish.Velocity < SpeedRamp.Unlimited ? _wish.Velocity : _rates.Top;
        _wish.Acceleration = _rates.Acceleration;
        _wish.Deceleration = _rates.Deceleration;
        return _wish.Velocity < 1e30 && _wish.Acceleration < 1e30 && _wish.Deceleration < 1e30;
    }

    private PathRefusal Join(Move move, Curve curve)
    {
        int c = _mechanism.Rotary;
        double swing = _tracer.HasKnife ? Reals.Abs(Layout.Start[c] - EndPoint[c]) : 0;
        bool blends =
            !MustStop
            && move.Transition != Transition.Stop
            && 0 < _curves.Count
            && _pacer.Position < _ahead.End
            && swing <= WidestSwing * _mechanism.Turn;
        double feed = JunctionFeed(move.Transition, _lastWish.Velocity, _wish.Velocity);
        bool isExtension = blends && swing == 0 && Extends(curve);
        double reach = 0;
        if (blends && !isExtension && !_corner.Measure(_curves.Last, curve, swing != 0))
        {
            reach = FitCorner(curve, feed, move.Tolerance);
            blends = 0 < reach;
        }

        if (!blends && swing != 0 && !Turn(curve))
        {
            return PathRefusal.SoftLimit;
        }

        double start = _ahead.End;
        if (0 < reach)
        {
            _corner.Round(_curves.Last, curve, reach);
            _ahead.Cut(start - reach);
        }

        if (blends && !_isCut)
        {
            _ahead.RunUp(feed, Reals.Max(_pacer.Position, _curves.Last.Start));
        }

        if (0 < reach)
        {
            Budget.Share(_corner.Zone, _limits, _cornerWish, 0, _rates);
            _ahead.Add(_rates, _cornerWish, start + reach, isStop: false);
        }

        AddZones(start, blends ? feed : 0, !blends);
        Keep(curve, start, isExtension);
        return PathRefusal.None;
    }

    /// <summary>A line that carries on the last one with the same rates needs no curve of its own.</summary>
    private bool Extends(Curve curve)
    {
        var last = _curves.Last;
        if (_isCut || !last.IsStraight || !curve.IsStraight || _wish.Velocity != _lastWish.Velocity)
        {
            return false;
        }

        double length = last.Length + curve.Length;
        for (int i = 0; i < EndJoints.Length; i++)
        {
            double end = curve.EndJoints[i];
            double miss = last.Origin[i] + last.Slope[i] * length - end;
            if (1e-26 * (end * end + length * length) < miss * miss)
            {
                return false;
            }
        }

        return _wish.Acceleration == _lastWish.Acceleration && _wish.Deceleration == _lastWish.Deceleration && _wish.Jerk == _lastWish.Jerk;
    }

    private double FitCorner(Curve curve, double feed, double tolerance)
    {
        _cornerWish.Velocity = feed;
        _cornerWish.Acceleration = Reals.Min(_lastWish.Acceleration, _wish.Acceleration);
        _cornerWish.Deceleration = Reals.Min(_lastWish.Deceleration, _wish.Deceleration);
        _cornerWish.Jerk = Reals.Min(_lastWish.Jerk, _wish.Jerk);
        double behind = Reals.Min(_ahead.Reserve, _ahead.End - _pacer.Committed);
        double room = Reals.Min(behind, Reals.Min(0.5 * curve.Length, _survey.Zones[0].End));
        return 0 < tolerance && 0 < room ? _corner.Fit(_lastZone, _survey.Zones[0], room, tolerance, _cornerWish) : 0;
    }

    /// <summary>Puts the knife's turn before the curve. It goes at C's own limits, or at the move's rates where C has none.</summary>
    private bool Turn(Curve curve)
    {
        var turn = curve.Next;
        if (Layout.LayTurn(EndPoint, EndJoints, turn, _turnSurvey) != PathRefusal.None)
        {
            return false;
        }

        var limits = _limits[_mechanism.Rotary];
        _cornerWish.Velocity = Own(limits.Velocity, _wish.Velocity);
        _cornerWish.Acceleration = Own(limits.Acceleration, _wish.Acceleration);
        _cornerWish.Deceleration = Own(limits.Deceleration, _wish.Deceleration);
        _cornerWish.Jerk = Own(limits.Jerk, _wish.Jerk);
        _curves.SwapFree();
        _curves.Keep(_ahead.End);
        Budget.Share(_turnSurvey.Zones[0], _limits, _cornerWish, 0, _rates);
        _ahead.Add(_rates, _cornerWish, turn.End, isStop: true);
        return true;
    }

    private static double Own(double limit, double otherwise) =>
        0 < Inputs.Rate(limit, mayBeZero: false) ? Inputs.Rate(limit, mayBeZero: false) : otherwise;

    private void AddZones(double start, double entryFeed, bool isStop)
    {
        for (int i = 0; i < _survey.ZoneCount; i++)
        {
            var zone = _survey.Zones[i];
            if (isStop || _ahead.End < start + zone.End)
            {
                Budget.Share(zone, _limits, _wish, entryFeed, _rates);
                _ahead.Add(_rates, _wish, start + zone.End, isStop);
                entryFeed = 0;
                isStop = false;
            }
        }
    }

    private void Keep(Curve curve, double start, bool isExtension)
    {
        int zones = _survey.ZoneCount;
        if (isExtension)
        {
            var last = _curves.Last;
            last.Length += curve.Length;
            last.End = _ahead.End;
            Array.Copy(curve.EndPoint, last.EndPoint, EndPoint.Length);
            Array.Copy(curve.EndJoints, last.EndJoints, EndPoint.Length);
        }
        else
        {
            _curves.Keep(start);
        }

        double half = 0.5 * _curves.Last.Length;
        _ahead.Close(zones == 1 ? half : Reals.Min(half, curve.Length - _survey.Zones[zones - 2].End));
        _ahead.HeldBack = Reals.Min(_ahead.Reserve, 0.5 * curve.Length);
        _lastZone.Copy(_survey.Zones[zones - 1]);
        var wish = _lastWish;
        _lastWish = _wish;
        _wish = wish;
        MustStop = _isCut = false;
        TakeEnd(curve);
        _pacer.Replan();
    }

    private void TakeEnd(Curve curve)
    {
        Array.Copy(curve.EndPoint, EndPoint, EndPoint.Length);
        Array.Copy(curve.EndJoints, EndJoints, EndPoint.Length);
    }
}
