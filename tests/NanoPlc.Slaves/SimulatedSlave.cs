namespace NanoPlc.Slaves;

/// <summary>
/// An EtherCAT slave, as its EEPROM describes it. It is switched on when it joins a <see cref="Segment"/>, and whatever is asked of
/// it is as of the segment's clock.
/// </summary>
public class SimulatedSlave
{
    private const int MissWeight = 3;

    private readonly Mailbox _mailbox;
    private readonly ProcessingUnit _unit;
    private bool _isPowered = true;
    private bool _hasFreshOutputs;
    private int _syncErrors;
    private long _elapsedUs;

    public SimulatedSlave(byte[] eeprom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(eeprom.Length, Sii.Categories);
        Eeprom = [.. eeprom];
        Sii = new Sii(eeprom);
        Esc = new Esc(this);
        States = new StateMachine(this, Esc);
        Data = new ProcessData(this, Esc);
        _mailbox = new Mailbox(this, Esc);
        _unit = new ProcessingUnit(this, Esc);
        new PdoObjects(this).AddAll();
        Data.Map();
    }

    /// <summary>What the EEPROM holds now.</summary>
    public byte[] Eeprom { get; }

    public int FmmuCount { get; init; } = 8;

    public int SyncManagerCount { get; init; } = 8;

    /// <summary>4 or 8.</summary>
    public int EepromReadBytes { get; init; } = 8;

    public ClockKind Clock { get; init; } = ClockKind.Bits64;

    /// <summary>What its local clock shows when it is switched on.</summary>
    public long ClockStartNs { get; set; }

    public double DriftPpm { get; set; }

    /// <summary>The delay of the cable that leads to it, one way.</summary>
    public int CableNs { get; set; } = 10;

    /// <summary>The time from one port to the next.</summary>
    public int ForwardNs { get; set; } = 140;

    /// <summary>For a read. A write takes ten times as long.</summary>
    public int EepromBusyUs { get; set; } = 200;

    /// <summary>What its controller takes to go up a state.</summary>
    public int TransitionUs { get; set; } = 2000;

    public int MailboxDelayUs { get; set; } = 300;

    /// <summary>It refuses SafeOp without SYNC0.</summary>
    public bool NeedsSync { get; set; }

    /// <summary>It refuses PreOp unless it is offered the EEPROM.</summary>
    public bool NeedsEeprom { get; set; }

    /// <summary>In Op a SYNC0 without new outputs counts 3 and one with them -1. Above this it is a sync error; 0 is no limit.</summary>
    public int SyncErrorLimit { get; set; } = 9;

    /// <summary>It takes requests and does not answer.</summary>
    public bool IsMailboxSilent { get; set; }

    /// <summary>Its controller reads neither its mailbox nor its AL control.</summary>
    public bool IsHung { get; set; }

    /// <summary>Its EEPROM acknowledges no command.</summary>
    public bool EepromFails { get; set; }

    /// <summary>It serves this many logical datagrams without adding to their working counter.</summary>
    public int UncountedDatagrams { get; set; }

    /// <summary>This many frames are damaged in the cable that leads to it. Slaves before it serve them, and the master loses them.</summary>
    public int DamagedFrames { get; set; }

    /// <summary>Of the cable that leads to it.</summary>
    public bool IsPlugged
    {
        get;
        set
        {
            field = value;
            Segment?.Relink();
        }
    } = true;

    public bool IsPowered
    {
        get => _isPowered;
        set
        {
            CatchUp();
            if (value != _isPowered)
            {
                _isPowered = value;
                PowerUp(NowNs);
                Segment?.Relink();
            }
        }
    }

    public AlState State => CatchUp().States.State;

    public bool HasError => CatchUp().States.HasError;

    public int StatusCode => (int)Peek(Register.AlStatusCode, 2);

    public int Station => (int)Peek(Register.Station, 2);

    public ObjectStore Objects => CatchUp().Dictionary;

    /// <summary>What it puts out, laid out as in its sync managers.</summary>
    public byte[] Outputs => CatchUp().Data.Pack(outputs: true);

    public byte[] Inputs
    {
        get => CatchUp().Data.Pack(outputs: false);
        set => CatchUp().Data.UnpackInputs(value);
    }

    public long SystemTimeNs => CatchUp().Esc.Clock.SystemTime;

    public long SyncPulses { get; private set; }

    /// <summary>When the last SYNC0 was, by the segment's clock.</summary>
    public long LastSyncNs { get; private set; }

    /// <summary>The SYNC0 pulses in Op before which no new outputs had come.</summary>
    public long MissedSyncs { get; private set; }

    internal Sii Sii { get; }

    internal Esc Esc { get; }

    internal StateMachine States { get; }

    internal ProcessData Data { get; }

    internal ObjectStore Dictionary { get; } = new();

    internal Segment? Segment { get; set; }

    /// <summary>The slaves at its ports 1 to 3.</summary>
    internal SimulatedSlave?[] Next { get; } = new SimulatedSlave?[4];

    internal long NowNs { get; private set; }

    internal bool HasPulsed { get; private set; }

    private bool IsSynchronous => Esc.Clock.IsSyncActive && !Sii.EmulatesDevice;

    /// <summary>Up to eight bytes of its registers or memory, without the effects of a read.</summary>
    public long Peek(int address, int bytes) => CatchUp().Esc.Memory.Number(address, bytes);

    public void PowerCycle()
    {
        IsPowered = false;
        IsPowered = true;
    }

    /// <summary>From now on it refuses to go up to this state, until the code is 0.</summary>
    public void Refuse(AlState state, int code) => CatchUp().States.Refusal = (state, code);

    /// <summary>It goes to a lower state by itself, with an error unless the code is 0.</summary>
    public void Leave(AlState to, int code) => CatchUp().States.Enter(to, code);

    /// <summary>It is dropped in Init.</summary>
    public void SendEmergency(int code, int register = 1, params ReadOnlySpan<byte> data) =>
        CatchUp()._mailbox.SendEmergency(code, register, data);

    /// <summary>Puts anything into its mailbox, behind a header with this type.</summary>
    public void SendMessage(int type, byte[] body) => CatchUp()._mailbox.Send(type, body);

    /// <summary>Adds a PDO that its EEPROM does not list, with its objects. The master has to assign it.</summary>
    public void AddPdo(Pdo pdo) => new PdoObjects(this).Add(pdo);

    internal void PowerUp(long nowNs)
    {
        NowNs = nowNs;
        _elapsedUs = nowNs / 1000;
        Esc.PowerUp(nowNs);
        if (Segment is not null)
        {
            Dictionary.PowerUp();
        }

        Data.Map();
        States.PowerUp();
        Restart();
    }

    internal void Advance(long nowNs)
    {
        if (nowNs <= NowNs)
        {
            return;
        }

        NowNs = nowNs;
        if (!_isPowered)
        {
            return;
        }

        Esc.Clock.Advance(nowNs);
        while (Esc.Clock.TakePulse(out long atNs))
        {
            Esc.Watch(atNs);
            Pulse(atNs);
        }

        Esc.Watch(nowNs);
        Esc.Eeprom.Advance(nowNs);
        States.Advance(nowNs);
        if (!IsSynchronous || !HasPulsed)
        {
            ElapseTo(nowNs);
        }

        if (Sii.HasMailbox && States.State != AlState.Init && !IsHung)
        {
            _mailbox.Advance(nowNs);
        }
    }

    internal void Process(byte[] frame, Datagram[] datagrams, int count)
    {
        _unit.Process(frame, datagrams, count);
        Esc.EndFrame(NowNs);
    }

    internal void Note(WriteKind kind, int address, int sub, ReadOnlySpan<byte> data, bool isTaken)
    {
        if (Segment is { IsLogging: true })
        {
            Segment.Writes.Add(new LoggedWrite(this, NowNs / 1000, States.State, kind, address, sub, data.ToArray(), isTaken));
        }
    }

    internal void OnWritten(SyncManager manager)
    {
        if (manager.IsMailbox)
        {
            _mailbox.OnWritten();
        }
        else if (Data.Receive(manager))
        {
            _hasFreshOutputs = true;
            if (Sii.EmulatesDevice && !Esc.HasWatchdogExpired)
            {
                // The chip drives the pins whatever the state is.
                Data.ApplyOutputs();
            }
            else if (!Sii.EmulatesDevice && !IsSynchronous)
            {
                Cycle();
            }
        }
    }

    internal void OnInputsWanted(SyncManager manager)
    {
        if (!IsSynchronous)
        {
            Report();
            Data.SampleInputs();
        }

        Data.Offer(manager);
    }

    internal void OnWatchdog()
    {
        if (Sii.EmulatesDevice || States.State != AlState.Op)
        {
            Data.ClearOutputs();
        }
        else
        {
            States.Enter(AlState.SafeOp, AlCode.Watchdog);
        }
    }

    internal void OnEntered(AlState old)
    {
        AlState state = States.State;
        if (state == AlState.Init || old == AlState.Init)
        {
            _mailbox.Reset();
        }

        if (state != old && !Sii.EmulatesDevice)
        {
            _syncErrors = 0;
            HasPulsed &= state >= AlState.SafeOp && old >= AlState.SafeOp;
            if (state != AlState.Op)
            {
                Data.ClearOutputs();
                Report();
                Data.SampleInputs();
            }

            if (old == AlState.Op)
            {
                LeaveOp();
            }
        }
    }

    /// <summary>It has been switched on or off.</summary>
    private protected virtual void Restart() { }

    private protected virtual void Elapse(long microseconds) { }

    /// <summary>A cycle ends, before the inputs are sampled.</summary>
    private protected virtual void EndCycle() { }

    /// <summary>Brings the input objects up to date.</summary>
    private protected virtual void Report() { }

    /// <summary>A cycle begins in Op, with the outputs in their objects.</summary>
    private protected virtual void BeginCycle() { }

    private protected virtual void LeaveOp() { }

    private protected void QueueEmergency(int code, int register) => _mailbox.SendEmergency(code, register, []);

    private protected SimulatedSlave CatchUp()
    {
        Advance(Segment?.NowNs ?? 0);
        return this;
    }

    private void Pulse(long atNs)
    {
        SyncPulses++;
        LastSyncNs = atNs;
        if (Sii.EmulatesDevice || States.State < AlState.SafeOp)
        {
            return;
        }

        HasPulsed = true;
        ElapseTo(atNs);
        if (States.State == AlState.Op && Data.HasOutputs)
        {
            MissedSyncs += _hasFreshOutputs ? 0 : 1;
            _syncErrors = _hasFreshOutputs ? Math.Max(0, _syncErrors - 1) : _syncErrors + MissWeight;
            if (SyncErrorLimit > 0 && _syncErrors > SyncErrorLimit)
            {
                States.Enter(AlState.SafeOp, AlCode.SyncError);
            }
        }

        _hasFreshOutputs = false;
        Cycle();
    }

    private void Cycle()
    {
        EndCycle();
        Report();
        Data.SampleInputs();
        if (States.State == AlState.Op)
        {
            Data.ApplyOutputs();
            BeginCycle();
        }
    }

    private void ElapseTo(long atNs)
    {
        long microseconds = (atNs / 1000) - _elapsedUs;
        if (microseconds > 0)
        {
            _elapsedUs += microseconds;
            Elapse(microseconds);
        }
    }
}
