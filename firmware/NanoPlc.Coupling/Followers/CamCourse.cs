using NanoPlc.Cams;
using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>
/// The way of a slave through a cam. Periods are counted, not added up, so that no rounding grows. The command's First is the
/// phase, its Cursor the count of periods, and its Last the segment.
/// </summary>
internal sealed class CamCourse : Coupling
{
    public readonly CamTerms Terms = new();

    public double Phase;

    /// <summary>Since the start, less those that were run backwards.</summary>
    public int Periods;

    // Bounds the work of one cycle.
    private const int MostEvents = 16;

    // A master that is this share of the cam short of its end has come there.
    private const double Noise = 1e-10;

    private readonly CamValue _at = new();
    private Cam? _cam;
    private double _first;
    private double _last;
    private double _rise;
    private double _rate;
    private int _segment;

    // The master's position at the first point, and the slave's at a value of 0, so many periods ago.
    private double _origin;
    private double _base;
    private long _sinceOrigin;

    // The end of a period that was crossed last, by the count of periods after it.
    private int _crossed;

    // A single cam that was engaged past its end waits for the master to come back.
    private bool _isPast;

    public override bool KeepsPosition => true;

    public override bool StartsAtOnce => Terms.Trigger == Trigger.AtOnce;

    public double Length => _last - _first;

    /// <summary>0 for a single cam.</summary>
    public double Period => Terms.IsPeriodic ? Length : 0;

    /// <summary>Whether the cam has a phase.</summary>
    public bool Has(double phase) => _first <= phase && phase <= _last;

    public override bool Plan(Axis axis, Command command)
    {
        Follower.Begin(this, command);
        Hold(Terms.Table.Newest);
        Way = Terms.Way;
        HasBridge = Terms.MasterDistance != 0;
        return true;
    }

    public override AxisError Await(bool isFirst, out bool hasCome, out double anchor)
    {
        Refresh();
        return Terms.Await(Follower.Master, _cam!, isFirst, out hasCome, out anchor);
    }

    public override AxisError Anchor(double master, double slave, Command command)
    {
        CamTerms terms = Terms;
        double phase = terms.Trigger == Trigger.AtPhase ? terms.TriggerPosition : terms.PhaseAt(Follower.Master, master, _cam!);

        // A modulo master that is past the end of a single cam comes to it in its next turn.
        phase -=
            terms.IsPeriodic ? Length * Reals.Floor(((phase - _first) / Length) + Noise)
            : terms.IsMasterAbsolute && _last <= phase ? Master.Axis.Frame.Modulo / Reals.Abs(terms.MasterScaling)
            : 0;
        _rate = 1 / terms.MasterScaling;
        _origin = master - ((phase - _first) * terms.MasterScaling);
        _base = _sinceOrigin = Periods = _crossed = 0;
        BridgeEnd = master + (Way * terms.MasterDistance);
        Seek(master, command);
        Follower.Leap.Land(this);
        _isPast = !terms.IsPeriodic && _last <= Phase;
        if (!terms.IsPeriodic && !_isPast && _last < PhaseOf(BridgeEnd))
        {
            BridgeEnd = MasterAt(_last);
        }

        Frame frame = Follower.Axis.Frame;
        double named = slave - frame.Shift;
        double way =
            !terms.IsSlaveAbsolute ? terms.SlaveOffset
            : frame.Modulo == 0 ? Value + terms.SlaveOffset - named
            : frame.Way(named, Value + terms.SlaveOffset, 0);
        _base = slave + way - Value;
        return AxisError.None;
    }

    public override void Seek(double master, Command command)
    {
        double phase = PhaseOf(master);
        if (Terms.IsPeriodic && !(_first <= phase && phase < _last))
        {
            Count(Reals.Floor(((phase - _first) / Length) + Noise));
            _crossed = Periods;
            phase = PhaseOf(master);
        }

        Evaluate(phase, command);
    }

    public override Turn Follow(double master, Command command)
    {
        double phase = PhaseOf(master);
        bool isPlain = _first <= phase && phase < _last - (Noise * (_last - _first));
        if (isPlain && Follower.Exit.Stage != Stage.Running && !Follower.Jumps.AreArmed)
        {
            Evaluate(phase, command);
            return Turn.None;
        }

        for (int events = 0; events < MostEvents; events++)
        {
            Turn turn = phase < Phase ? Back(phase, command, out bool goesOn) : Forward(phase, command, out goesOn);
            if (turn != Turn.None || !goesOn)
            {
                return turn;
            }

            phase = PhaseOf(master);
        }

        Seek(master, command);
        return Turn.None;
    }

    public override void Release()
    {
        if (_cam != null)
        {
            _cam.Users--;
            _cam = null;
        }
    }

    protected override AxisError Objection(Axis slave) =>
        Terms.Objection(Master.Axis, slave) is var error && error != AxisError.None ? error : base.Objection(slave);

    private double PhaseOf(double master) => _first + (((master - _origin) * _rate) - (_sinceOrigin * (_last - _first)));

    private double MasterAt(double phase) => _origin + ((phase - _first + (_sinceOrigin * Length)) * Terms.MasterScaling);

    /// <summary>Takes the first thing that lies on the way to a phase, or else goes there.</summary>
    private Turn Forward(double phase, Command command, out bool goesOn)
    {
        Exit exit = Follower.Exit;
        double reach = phase + (Noise * Length);
        double wanted =
            !exit.IsAwaited ? Endless
            : exit.Trigger == Trigger.AtEnd || !Has(exit.Phase) ? _last
            : exit.Phase;
        wanted = wanted == _first && Terms.IsPeriodic ? _last : wanted;
        double exitAt = Phase < wanted ? wanted : Endless;
        _isPast &= _last <= Phase;

        // A period that begins comes to its first point.
        double after = Phase <= _first ? _first - (Noise * Length) : Phase;
        goesOn = Follower.Jumps.Take(after, Reals.Min(reach, _last), exitAt, out double from, out double to);
        if (goesOn)
        {
            Join(from, to, command);
            return to == wanted ? TurnAt(to, Turn.Exit, command) : Turn.None;
        }

        if (exitAt <= reach)
        {
            return TurnAt(exitAt, Turn.Exit, command);
        }

        if (reach < _last || _isPast)
        {
            Evaluate(phase, command);
            return Turn.None;
        }

        if (!Terms.IsPeriodic)
        {
            command.Phase |= (int)Shown.EndOfProfile;
            return TurnAt(_last, Turn.End, command);
        }

        if (Cross(Periods + 1, command) && Follower.Axis.Queue.Next != null)
        {
            return TurnAt(_last, Turn.Period, command);
        }

        goesOn = true;
        Wrap(1, command);
        return Turn.None;
    }

    private Turn Back(double phase, Command command, out bool goesOn)
    {
        goesOn = Terms.IsPeriodic && phase < _first - (2 * Noise * Length);
        if (goesOn)
        {
            Cross(Periods, command);
            Wrap(-1, command);
        }
        else
        {
            Evaluate(phase, command);
        }

        return Turn.None;
    }

    /// <summary>Whether a whole period is over, and the master is not just trembling on its end.</summary>
    private bool Cross(int end, Command command)
    {
        if (end == _crossed)
        {
            return false;
        }

        _crossed = end;
        command.Phase |= (int)Shown.EndOfPeriod;
        Follower.Jumps.Restart();
        return true;
    }

    // Between two periods, a table that has been changed takes the place of the old.
    private void Wrap(int way, Command command)
    {
        if (IsStale)
        {
            double master = MasterAt(way > 0 ? _last : _first);
            Evaluate(way > 0 ? _last : _first, command);
            double slave = Value;
            Refresh();
            Periods += way;
            Tie(master, way > 0 ? _first : _last, slave, command);
        }
        else
        {
            Count(way);
            Phase = way > 0 ? _first : _last;
        }
    }

    private bool IsStale => Terms.Table.Newest != _cam && Terms.Table.Newest.Count >= 2;

    private void Refresh()
    {
        if (IsStale)
        {
            Hold(Terms.Table.Newest);
        }
    }

    private void Hold(Cam cam)
    {
        Release();
        _cam = cam;
        cam.Users++;
        _segment = 0;
        _first = cam.Masters[0];
        _last = cam.Masters[cam.Count - 1];
        _rise = cam.Slaves[cam.Count - 1] - cam.Slaves[0];
    }

    private void Count(long periods)
    {
        _sinceOrigin += periods;
        Periods += (int)periods;
    }

    private void Join(double from, double to, Command command)
    {
        double master = MasterAt(from);
        Evaluate(from, command);
        Follower.Leap.Leave(this, Terms.IsPeriodic && from == _last);
        Tie(master, to, Value, command);
        Follower.Leap.Land(this);
    }

    private void Tie(double master, double phase, double slave, Command command)
    {
        _origin = master - ((phase - _first) * Terms.MasterScaling);
        _base = _sinceOrigin = 0;
        Evaluate(phase, command);
        _base = slave - Value;
        Value = slave;
    }

    private Turn TurnAt(double phase, Turn turn, Command command)
    {
        TurnedAt = MasterAt(phase);
        Evaluate(phase, command);
        Follower.Leap.Leave(this, turn == Turn.Period);
        return turn;
    }

    private void Evaluate(double phase, Command command)
    {
        Phase = phase;
        double scale = Terms.SlaveScaling;
        double rate = _rate;
        if (phase < _first || _last < phase)
        {
            phase = phase < _first ? _first : _last;
            rate = Terms.IsPeriodic || Reals.Abs(phase - Phase) <= Noise * Length ? rate : 0;
        }

        CamValue at = _at;
        _cam!.Evaluate(_segment = _cam.SegmentAt(phase, _segment), phase, at);
        Value = _base + (scale * (at.Position + (_sinceOrigin * _rise)));
        Slope = scale * at.Slope * rate;
        Curvature = scale * at.Curvature * rate * rate;
        command.First = phase;
        command.Cursor = Periods;
        command.Last = _segment + 1;
    }
}
