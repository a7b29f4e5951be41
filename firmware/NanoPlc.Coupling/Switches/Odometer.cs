using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Coupling;

/// <summary>What a cam switch goes by: a position or a cam's phase, with its whole turns. Between calls it lives in the block's cells.</summary>
internal sealed class Odometer
{
    /// <summary>The number of mcCamPhase, after those of MC_SOURCE.</summary>
    public const int CamPhase = 2;

    public const int Cells = 7;

    /// <summary>That of the last motion: 1 or -1.</summary>
    public int Way;

    private const int LastPosition = 0;
    private const int LastTravel = 2;
    private const int LastTurns = 4;
    private const int LastWay = 5;
    private const int LastLeaps = 6;

    private double _position;
    private double _velocity;
    private double _turn;
    private int _turns;

    // After a leap, edges are counted from where it has landed. A start is one.
    private bool _hasLeapt;
    private double _landing;
    private int _landingTurns;
    private double _landingVelocity;

    /// <summary>False if there is no such position now.</summary>
    public bool Read(Follower follower, int source, int[] cells, int at, bool isAnew)
    {
        Way = isAnew ? 1 : cells[at + LastWay];
        if (source == CamPhase ? !ReadPhase(follower, cells, at, isAnew) : !ReadAxis(follower.Axis, source != 0, cells, at, isAnew))
        {
            return false;
        }

        Way = _velocity == 0 ? Way : Numbers.Sign(_velocity);
        cells[at + LastWay] = Way;
        return true;
    }

    /// <summary>Counts in a cell the times that an edge has been passed forwards, less backwards, and gives the change.</summary>
    public int Pass(double edge, double lead, double hysteresis, int[] cells, int at)
    {
        int before = _hasLeapt ? Count(_landing + (_landingVelocity * lead) - edge, _landingTurns) : cells[at];
        double past = _position + (_velocity * lead) - edge;
        int count = Count(past, _turns);
        if (count - before < 0 && hysteresis != 0)
        {
            count = Count(past + hysteresis, _turns);
            count = count - before < 0 ? count : before;
        }

        cells[at] = count;
        return count - before;
    }

    private int Count(double past, int turns) => _turn == 0 ? (past < 0 ? 0 : 1) : turns + (int)Numbers.Floor(past / _turn);

    private bool ReadAxis(Axis axis, bool isActual, int[] cells, int at, bool isAnew)
    {
        Frame frame = axis.Frame;
        bool isMeasured = isActual && axis.Drive.IsReal;
        _position = isMeasured ? frame.Wrap(axis.Drive.Position - frame.Offset) : axis.Position;
        _velocity = _landingVelocity = isMeasured ? axis.Drive.Velocity : axis.Velocity;
        _turn = frame.Modulo;

        // What the position has changed by, beyond the travel, is whole turns; unless it has been redefined.
        double travel = isMeasured ? axis.Drive.Position - (frame.Offset - frame.Shift) : axis.Position + frame.Shift;
        double step = isAnew ? 0 : travel - Wide.RealAt(cells, at + LastTravel);
        double surplus = isAnew ? 0 : step - (_position - Wide.RealAt(cells, at + LastPosition));
        int turns = _turn == 0 ? 0 : (int)Numbers.Floor((surplus / _turn) + 0.5);
        _hasLeapt = isAnew || !(Numbers.Abs(surplus - (turns * _turn)) <= 1e-9 + (1e-13 * Numbers.Abs(travel)));
        _turns = _landingTurns = cells[at + LastTurns] += turns;
        _landing = _position - step;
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

        _position = course.Phase;
        _velocity = _landingVelocity = follower.Master.Velocity / course.Terms.MasterScaling;
        _turn = course.Terms.IsPeriodic ? course.Length : 0;
        _turns = course.Periods;
        _hasLeapt = isAnew || cells[at + LastLeaps] != course.Leaps;
        cells[at + LastLeaps] = course.Leaps;

        // An edge on the very place where a cam has begun counts as passed since.
        bool isFresh = course.LeaptIn == follower.Others.Cycle.Number;
        _landing = isFresh ? course.Landing - (1e-9 * course.Length) : _position;
        _landingTurns = isFresh ? course.LandingPeriods : _turns;
        return true;
    }
}
