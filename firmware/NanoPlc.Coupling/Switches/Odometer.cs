using NanoPlc.Motion;
using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Coupling;

/// <summary>What a cam switch goes by: a position or a cam's phase, with its whole turns. Between calls it lives in the block's cells.</summary>
internal sealed class Odometer
{
    /// <summary>The number of mcCamPhase, after those of MC_SOURCE.</summary>
    public const int CamPhase = 2;

    public const int Cells = 7;

    /// <summary>Of each edge: its count, and where it was.</summary>
    public const int EdgeCells = 3;

    /// <summary>That of the last motion: 1 or -1.</summary>
    public int Way;

    private const int LastPosition = 0;
    private const int LastTravel = 2;
    private const int LastTurns = 4;
    private const int LastWay = 5;
    private const int LastLeaps = 6;
    private const int KnownEdge = 1;

    private double _position;
    private double _velocity;
    private double _turn;
    private int _turns;

    // The travel since the last call, or since a leap has landed, and the speed by which leads were reckoned there. A start is a leap.
    private bool _hasLeapt;
    private double _step;
    private double _earlierVelocity;

    // If a cam has gone some way before it leapt.
    private Leap? _leap;
    private double _hair;

    /// <summary>False if there is no such position now.</summary>
    public bool Read(Follower follower, int source, int[] cells, int at, bool isAnew)
    {
        _leap = null;
        Way = isAnew ? 1 : cells[at + LastWay];
        if (source == CamPhase ? !ReadPhase(follower, cells, at, isAnew) : !ReadAxis(follower.Axis, source != 0, cells, at, isAnew))
        {
            return false;
        }

        Way = _velocity == 0 ? Way : Reals.Sign(_velocity);
        cells[at + LastWay] = Way;
        return true;
    }

    /// <summary>Counts in its cells the times that an edge has been passed forwards, less backwards, and gives the change.</summary>
    public int Pass(double edge, double lead, double hysteresis, bool isTappet, int[] cells, int at)
    {
        int before = cells[at];
        int beforeLeap = 0;
        double known = Wide.RealAt(cells, at + KnownEdge);
        if (_leap is { } leap && known == edge)
        {
            // An edge on the very place of a jump belongs to what is skipped.
            int left = Count(leap.From + (_velocity * lead) - edge - _hair, leap.FromPeriods, leap.FromTurn);
            beforeLeap = left - before > 0 ? left - before : 0;
        }

        // An edge that the program has moved further than the axis has gone is a new one.
        if (_hasLeapt || (known != edge && !(Reals.Abs(edge - known) <= Reals.Abs(_step))))
        {
            before = Count(_position - _step + (_earlierVelocity * lead) - edge, _turns, _turn);
        }

        if (known != edge)
        {
            Members.Put(cells, at + KnownEdge, edge);
        }

        double past = _position + (_velocity * lead) - edge;
        int count = Count(past, _turns, _turn);
        if (count - before < 0 && hysteresis != 0)
        {
            count = Count(past + hysteresis, _turns, _turn);
            count = count - before < 0 ? count : before;
        }

        // A lead shrinks as the axis slows. That is no way back, and must not make a tappet fire again.
        cells[at] = count = isTappet && (count - before) * _step <= 0 ? before : count;
        return count - before + beforeLeap;
    }

    private static int Count(double past, int turns, double turn) => turn == 0 ? (past < 0 ? 0 : 1) : turns + (int)Reals.Floor(past / turn);

    private bool ReadAxis(Axis axis, bool isActual, int[] cells, int at, bool isAnew)
    {
        Frame frame = axis.Frame;
        bool isMeasured = isActual && axis.Drive.IsReal;
        _position = isMeasured ? frame.Wrap(axis.Drive.Position - frame.Offset) : axis.Position;
        _velocity = _earlierVelocity = isMeasured ? axis.Drive.Velocity : axis.Velocity;
        _turn = frame.Modulo;

        // What the position has changed by, beyond the travel, is whole turns; unless it has been redefined.
        double travel = isMeasured ? axis.Drive.Position - (frame.Offset - frame.Shift) : axis.Position + frame.Shift;
        _step = isAnew ? 0 : travel - Wide.RealAt(cells, at + LastTravel);
        double surplus = isAnew ? 0 : _step - (_position - Wide.RealAt(cells, at + LastPosition));
        int turns = _turn == 0 ? 0 : (int)Reals.Floor((surplus / _turn) + 0.5);
        _hasLeapt = isAnew || !(Reals.Abs(surplus - (turns * _turn)) <= 1e-9 + (1e-13 * Reals.Abs(travel)));
        _turns = cells[at + LastTurns] += turns;
        Members.Put(cells, at + LastPosition, _position);
        Members.Put(cells, at + LastTravel, travel);
        return !axis.LacksReference;
    }

    private bool ReadPhase(Follower follower, int[] cells, int at, bool isAnew)
    {
        follower.Review();
        if (follower.Coupling is not CamCourse course || follower.Grip != Grip.Locked)
        {
            return false;
        }

        Leap leap = follower.Leap.Look();
        double travel = follower.Master.Position / course.Terms.MasterScaling;
        _position = course.Phase;
        _velocity = _earlierVelocity = follower.Master.Velocity / course.Terms.MasterScaling;
        _turn = course.Period;
        _turns = course.Periods;
        _hasLeapt = isAnew || cells[at + LastLeaps] != leap.Count;
        _step = _hasLeapt ? 0 : travel - Wide.RealAt(cells, at + LastTravel);
        cells[at + LastLeaps] = leap.Count;
        Members.Put(cells, at + LastTravel, travel);
        if (_hasLeapt && leap.HasLanded)
        {
            // An edge on the very place where a cam has begun counts as passed since. So does one that no lead could foresee.
            _hair = 1e-9 * course.Length;
            _step = _position - leap.To + ((_turns - leap.ToPeriods) * _turn) + _hair;
            _leap = leap.HasLeft && !isAnew ? leap : null;
            _earlierVelocity = (leap.HasLeft ? leap.IsAtWrap : !isAnew) ? _velocity : 0;
        }

        return true;
    }
}
