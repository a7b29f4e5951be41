using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.EtherCat;

/// <summary>The slaves of one program, and the work of each cycle and between two.</summary>
internal sealed class Bus
{
    public readonly ProcessImage Image;
    public readonly BusPort Port;
    public readonly BusClock Clock;
    public readonly BusEvents Events;
    public readonly ErrandQueue Errands;
    public readonly CyclicFrames Frames;
    public readonly Survey Survey;
    public readonly Slave[] Slaves;
    public readonly int Tolerated;
    public readonly int TimeoutUs;
    public readonly bool HasBlocks;

    /// <summary>Set at each failure of one, for the module to act on.</summary>
    public bool LacksRequiredSlave;

    /// <summary>Some slave's status has changed.</summary>
    public bool HasChanged = true;

    /// <summary>Until then no slave is started by its timer, as a peer of the link is at work on them.</summary>
    public long QuietUntilUs;

    private const int LongestPauseUs = 50_000;
    private const int TendUs = 10_000;
    private const int LookUs = 50_000;

    // A byte takes 80 ns, and is to be gone in half the time that is left before the next cycle.
    private const int BytesInUs = 6;
    private const int LongestFrameUs = 250;

    private readonly SlaveData[] _data;
    private readonly long _bootUs;
    private long _boardUs;
    private long _tendUs;
    private long _lookUs;
    private int _states;
    private int _slavesOnBus = CyclicFrames.Silent;
    private bool _wantsSurvey = true;
    private bool _isAtRest;
    private bool _isFreshCycle;

    public Bus(int[] settings, PlcMemory memory, Plc plc, BusPort port)
    {
        var words = new SectionReader(settings, memory, BusFormat.Version);
        int cycleUs = words.Next(BusFormat.ShortestCycleUs, BusFormat.LongestCycleUs);
        Image = words.Image;
        Port = port;
        Clock = new BusClock(cycleUs, words.Next(0, cycleUs - 1));
        Tolerated = words.Next(0, BusFormat.MostTolerated);
        TimeoutUs = words.Next(1, BusFormat.LongestMs * 1000);
        _bootUs = words.Next(0, BusFormat.LongestBootMs) * 1000;
        HasBlocks = words.Flag();
        Events = new BusEvents(plc);
        Errands = new ErrandQueue(port, TimeoutUs);
        Frames = new CyclicFrames(this, port, plc.Board.Clock);
        Slaves = new Slave[words.Count(BusFormat.MostSlaves)];
        _data = new SlaveData[Slaves.Length];
        for (int i = 0; i < Slaves.Length; i++)
        {
            Slaves[i] = new Slave(words, this, i);
            _data[i] = Slaves[i].Data;
        }

        words.End();
        Frames.Seal();
        Survey = new Survey(this, port);
    }

    public bool IsBooting => Errands.NowUs < _bootUs;

    /// <summary>The number of the first slave that has failed, or -1.</summary>
    public int FirstFailed { get; private set; } = -1;

    public bool IsWell { get; private set; }

    public bool HasAxesOnline { get; private set; }

    public void Open(long boardUs)
    {
        _boardUs = boardUs;
        Clock.Start(boardUs);
        Port.Mend(boardUs);
    }

    public void AskForSurvey() => _wantsSurvey = true;

    public void BeginCycle(long boardUs, bool takesInputs)
    {
        Tick(boardUs);
        Frames.Receive(boardUs);
        if (takesInputs)
        {
            foreach (SlaveData data in _data)
            {
                data.TakeCycleInputs();
            }
        }

        Review();
    }

    /// <summary>Brings what follows from the slaves' statuses up to date.</summary>
    public void Review()
    {
        if (HasChanged)
        {
            Sum();
        }
    }

    public void TakeScanInputs()
    {
        foreach (SlaveData data in _data)
        {
            data.TakeScanInputs();
        }
    }

    public void GiveScanOutputs(bool isRunning)
    {
        foreach (SlaveData data in _data)
        {
            data.GiveScanOutputs(isRunning);
        }
    }

    public void GiveCycleOutputs(bool isRunning)
    {
        foreach (SlaveData data in _data)
        {
            data.GiveCycleOutputs(isRunning);
        }
    }

    public void EndCycle(long boardUs)
    {
        if (Survey.HasReset)
        {
            Frames.Send();
        }

        Clock.Pass(boardUs);
        _isFreshCycle = true;
    }

    /// <summary>The work between two cycles.</summary>
    public void Poll(long boardUs)
    {
        long nowUs = Tick(boardUs);
        if (!Errands.IsIdle)
        {
            Frames.Receive(boardUs);
        }

        if (nowUs >= _tendUs || _wantsSurvey || Frames.SlavesOnBus != _slavesOnBus || Frames.States != _states)
        {
            Tend(nowUs);
        }

        // Each cycle has time for one datagram, however full it is.
        long leftUs = Clock.DueUs - boardUs;
        if (!Errands.IsIdle && (_isFreshCycle || leftUs > LongestFrameUs))
        {
            _isFreshCycle &= !Errands.Send(
                boardUs,
                leftUs > LongestFrameUs ? FrameReader.MostBytes
                    : leftUs < 0 ? 0
                    : (int)leftUs * BytesInUs
            );
        }
    }

    /// <summary>A start or an online change has given the variables their initial values.</summary>
    public void Restore()
    {
        foreach (SlaveData data in _data)
        {
            data.Restore();
        }

        Sum();
    }

    /// <summary>Sends every slave to Init, as nobody will feed them any more.</summary>
    public void Leave()
    {
        var frame = new FrameWriter(ErrandQueue.FrameNumber);
        frame.Data[frame.Add(DatagramCommand.WriteAll, Esc.StateControl << 16, 2)] = Esc.Init;
        Port.Send(frame);
    }

    private long Tick(long boardUs)
    {
        long stepUs = boardUs - _boardUs;
        _boardUs = boardUs;
        return Errands.NowUs += stepUs < Clock.CycleUs + LongestPauseUs ? stepUs : Clock.CycleUs + LongestPauseUs;
    }

    private void Sum()
    {
        bool isFailed = false;
        HasChanged = HasAxesOnline = false;
        IsWell = _isAtRest = true;
        FirstFailed = -1;
        for (int i = Slaves.Length - 1; i >= 0; i--)
        {
            SlaveReport report = Slaves[i].Report;
            isFailed |= report.HasFailed && Slaves[i].StopsAxes;
            FirstFailed = report.HasFailed ? i : FirstFailed;
            IsWell &= report.Status == SlaveStatus.Well;
            HasAxesOnline |= report.HasAxes && report.Status == SlaveStatus.Well;
            _isAtRest &= Slaves[i].IsAtRest;
        }

        foreach (Slave slave in Slaves)
        {
            slave.Report.ShowAxes(isFailed);
        }
    }

    private void Tend(long nowUs)
    {
        bool hasGrownOrShrunk = Frames.SlavesOnBus != _slavesOnBus;
        bool looks = Frames.States != _states || (_states != Esc.Op && nowUs >= _lookUs);
        _tendUs = nowUs + TendUs;
        _lookUs = looks ? nowUs + LookUs : _lookUs;
        _slavesOnBus = Frames.SlavesOnBus;
        _states = Frames.States;
        _wantsSurvey |= hasGrownOrShrunk;
        if (!Survey.HasReset)
        {
            Port.Mend(_boardUs);
            _wantsSurvey = true;
        }

        for (int i = 0; i < Slaves.Length && (!_isAtRest || looks || Frames.HasMail); i++)
        {
            Slave slave = Slaves[i];
            if (hasGrownOrShrunk)
            {
                slave.Hurry();
            }

            if (looks)
            {
                slave.LookAtState();
            }

            if (Frames.HasMail)
            {
                slave.Mailbox?.LookIfIdle();
            }

            _wantsSurvey |= slave.IsDue && !Survey.IsBusy && nowUs >= QuietUntilUs;
        }

        if (_wantsSurvey && !Survey.IsBusy)
        {
            _wantsSurvey = false;
            Survey.Begin();
        }
    }
}
