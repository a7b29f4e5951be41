using NanoPlc.Cams;
using NanoPlc.Hal;
using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>What MC_CamIn has asked for, and the place of the master at which that begins.</summary>
internal sealed class CamTerms
{
    public CamTable Table = null!;
    public bool IsPeriodic;
    public bool IsMasterAbsolute;
    public bool IsSlaveAbsolute;
    public double MasterOffset;
    public double SlaveOffset;
    public double MasterScaling;
    public double SlaveScaling;
    public double MasterDistance;
    public Trigger Trigger;
    public double TriggerPosition;
    public int Probe;
    public int Edges;

    private double _start;
    private bool _awaitsMark;
    private int _cursor;

    /// <summary>That in which the master takes the cam forwards.</summary>
    public int Way => MasterScaling < 0 ? -1 : 1;

    public AxisError Objection(Axis master, Axis slave) =>
        Trigger == Trigger.AtEnd || (Trigger == Trigger.AtPhase && !IsMasterAbsolute) || (Trigger == Trigger.AtMark && TriggerPosition < 0)
            ? AxisError.BadInput
        : Trigger == Trigger.AtMark && (master.ProbeAt(Probe) is not { } marks || !marks.Takes(Edges)) ? AxisError.NoSuchProbe
        : ((IsMasterAbsolute || Trigger == Trigger.AtMasterPosition) && master.LacksReference) || (IsSlaveAbsolute && slave.LacksReference)
            ? AxisError.NotHomed
        : Table.Newest.Count < 2 ? AxisError.NoCam
        : AxisError.None;

    /// <summary>The phase at which a cam begins, before any wrap.</summary>
    public double PhaseAt(Source master, double position, Cam cam) =>
        (IsMasterAbsolute ? master.Named(position) / MasterScaling : cam.Masters[0]) + (MasterOffset / MasterScaling);

    public AxisError Await(Source master, Cam cam, bool isFirst, out bool hasCome, out double anchor)
    {
        AxisError error = isFirst ? Aim(master, cam) : AxisError.None;
        if (_awaitsMark)
        {
            Edge edge = master.Axis.ProbeAt(Probe)!.Next(ref _cursor, Edges, out double mark);
            _start = mark + master.Axis.Frame.Shift + (Way * TriggerPosition);
            _awaitsMark = edge == Edge.None;
            error = edge == Edge.Lost ? AxisError.EdgesLost : error;
        }

        anchor = _start;
        hasCome = Trigger == Trigger.AtOnce || (!_awaitsMark && 0 <= (master.Position - _start) * Way);
        return error;
    }

    private AxisError Aim(Source master, Cam cam)
    {
        const double Noise = 1e-9;
        Frame frame = master.Axis.Frame;
        double distance = 0;
        _awaitsMark = Trigger == Trigger.AtMark;
        if (_awaitsMark)
        {
            _cursor = master.Axis.ProbeAt(Probe)!.Now();
        }
        else if (Trigger == Trigger.AtMasterPosition)
        {
            distance = frame.Modulo == 0 ? TriggerPosition - master.NamedBefore : frame.Way(master.NamedBefore, TriggerPosition, Way);
        }
        else if (Trigger == Trigger.AtPhase)
        {
            // A single cam on a modulo master comes round once a turn.
            double ahead = TriggerPosition - PhaseAt(master, master.Before, cam);
            double period = IsPeriodic ? cam.Masters[cam.Count - 1] - cam.Masters[0] : frame.Modulo / Reals.Abs(MasterScaling);
            distance = MasterScaling * (period == 0 ? ahead : ahead - (period * Reals.Floor((ahead / period) + Noise)));
        }

        _start = master.Before + distance;
        return distance * Way < -Noise * (1 + Reals.Abs(_start)) ? AxisError.MasterPassed : AxisError.None;
    }
}
