using NanoPlc.Fieldbus;

namespace NanoPlc.EtherCat;

/// <summary>One slave of plc.toml, through its starts, failures and returns.</summary>
internal sealed class Slave : IWaiting
{
    public const int Nowhere = -1;

    /// <summary>Init would take a drive's power away in the midst of its quick stop.</summary>
    public const int BrakingUs = 1_000_000;

    public readonly int Station;
    public readonly int Alias;
    public readonly bool IsRequired;
    public readonly bool StopsAxes;
    public readonly bool UsesClock;

    /// <summary>Null unless it speaks CoE.</summary>
    public readonly Mailbox? Mailbox;
    public readonly SlaveReport Report;
    public readonly SlaveData Data;

    /// <summary>Where the latest survey has found it.</summary>
    public int Position = Nowhere;

    /// <summary>Whether it was given its station address, by which it is then known again.</summary>
    public bool IsKnown;

    /// <summary>Whether its clock has been set, and has been on the bus ever since.</summary>
    public bool HasClock;

    /// <summary>The state that it is to have.</summary>
    public int Wanted = Esc.Op;

    private const int SettlingUs = 100_000;
    private const int FirstRetryUs = 1_000_000;
    private const int LastRetryUs = 8_000_000;

    private readonly Bus _bus;
    private readonly Starter _starter;
    private readonly StateChange _look;
    private Phase _phase;
    private long _dueUs;
    private long _brakedUs;
    private int _retryUs = FirstRetryUs;
    private bool _mayResume;

    public Slave(SectionReader words, Bus bus, int number)
    {
        var options = (SlaveOptions)words.Next(0, (2 * (int)SlaveOptions.HasCoe) - 1);
        bool hasCoe = (options & SlaveOptions.HasCoe) != 0;
        _bus = bus;
        Station = BusFormat.FirstStation + number;
        IsRequired = (options & SlaveOptions.Required) != 0;
        StopsAxes = (options & SlaveOptions.StopsAxes) != 0;
        Alias = words.Next(0, ushort.MaxValue);
        var identity = new Identity(words);
        int outStart = words.Next(0, ushort.MaxValue);
        int outLength = words.Next(0, ushort.MaxValue);
        int inStart = words.Next(0, ushort.MaxValue);
        int inLength = words.Next(0, ushort.MaxValue);
        int mailboxUs = words.Next(0, Request.LongestMs) * 1000;
        SectionReader.Require(!hasCoe || (Mailbox.IsSound(outStart, outLength) && Mailbox.IsSound(inStart, inLength)));
        Report = new SlaveReport(words, bus, number);
        Mailbox = hasCoe ? new Mailbox(bus.Errands, outStart, outLength, inStart, inLength) { Emergency = Report.HearEmergency } : null;
        Data = new SlaveData(words, this, bus, (options & SlaveOptions.ReadsApart) != 0);
        var script = new Script(words, hasCoe);
        UsesClock = script.UsesClock;
        _starter = new Starter(this, bus, identity, script, mailboxUs);
        _look = new StateChange(bus.Errands, this, this);
    }

    private enum Phase
    {
        /// <summary>For its time, and then for a survey.</summary>
        Waiting,
        Starting,

        /// <summary>After a failure, to see whether it can go on without a new start.</summary>
        Examined,

        /// <summary>It is in Op, and its process data has yet to come.</summary>
        Proving,
        Well,
        Held,
    }

    /// <summary>Whether its working counter must be right.</summary>
    public bool IsExchanging => _phase is Phase.Well or Phase.Proving;

    /// <summary>Whether the next survey is to start it.</summary>
    public bool IsDue => _phase == Phase.Waiting && _bus.Errands.NowUs >= _dueUs;

    /// <summary>Whether nothing is left to do for it.</summary>
    public bool IsAtRest => _phase is Phase.Well or Phase.Held;

    // A peer of the link takes one that is held in Init to PreOp, to reach its objects.
    private bool IsLent => _phase == Phase.Held && _bus.Errands.NowUs < _bus.QuietUntilUs;

    /// <summary>Something has come or gone, so it is looked for at once.</summary>
    public void Hurry() => _dueUs = _phase == Phase.Waiting && Position == Nowhere ? _brakedUs : _dueUs;

    /// <summary>A survey has found it. If it had lost its address, it has lost everything.</summary>
    public void Place(int position, bool hadAddress)
    {
        if (!hadAddress)
        {
            Lose(SlaveStatus.Missing, isFound: true);
        }

        Position = position;
        IsKnown = true;
    }

    /// <summary>A survey has not found it.</summary>
    public void Unplace(SlaveStatus status)
    {
        Lose(status, isFound: false);
        Position = Nowhere;
        Report.State = 0;
        _dueUs = _dueUs > _bus.Errands.NowUs ? _dueUs : _bus.Errands.NowUs + FirstRetryUs;
    }

    /// <summary>The reference clock is another one, so its own must be set again.</summary>
    public void LoseClock()
    {
        if (HasClock)
        {
            Lose(SlaveStatus.NoClock, isFound: true);
        }
    }

    /// <summary>A survey has ended, and has set its clock if it could.</summary>
    public void StartIfDue()
    {
        if (!IsDue || Position == Nowhere)
        {
            return;
        }

        if (UsesClock && !HasClock)
        {
            FailToStart(SlaveStatus.NoClock);
        }
        else if (_mayResume)
        {
            _phase = Phase.Examined;
            _look.Look();
        }
        else
        {
            Start();
        }
    }

    public void Started()
    {
        if (Wanted != Esc.Op)
        {
            _phase = Phase.Held;
            Set(SlaveStatus.Held);
            return;
        }

        _phase = Phase.Proving;
        _dueUs = _bus.Errands.NowUs + SettlingUs + _bus.TimeoutUs;
        Data.Begin();
    }

    public void FailToStart(SlaveStatus status)
    {
        Wait(_retryUs);
        _mayResume = false;
        _retryUs = _retryUs < LastRetryUs ? _retryUs * 2 : LastRetryUs;
        Fail(status);
    }

    /// <summary>Its inputs are in the program's variables.</summary>
    public void Prove()
    {
        if (_phase == Phase.Proving)
        {
            _phase = Phase.Well;
            _retryUs = FirstRetryUs;
            Set(SlaveStatus.Well);
        }
    }

    /// <summary>Its process data has failed more often than is tolerated.</summary>
    public void MissData(SlaveStatus status)
    {
        if (_phase == Phase.Well)
        {
            Wait(0);
            _mayResume = true;
            Fail(status);
            _bus.AskForSurvey();
            _look.Look();
        }
        else if (_phase == Phase.Proving && _bus.Errands.NowUs > _dueUs)
        {
            FailToStart(status);
        }
    }

    /// <summary>Some slave is not in Op.</summary>
    public void LookAtState()
    {
        if (IsAtRest && !_look.IsQueued)
        {
            _look.Look();
        }
    }

    /// <summary>Takes it to a state: up from where it is held, and down by way of Init. With <paramref name="anew"/>, always so.</summary>
    public void Order(int state, bool anew)
    {
        bool isSame = state == Wanted;
        Wanted = state;
        if (isSame && !anew)
        {
            return;
        }

        if (_phase == Phase.Held && state > _starter.Reached && !anew)
        {
            _phase = Phase.Starting;
            Set(SlaveStatus.Starting);
            _starter.GoOn();
            return;
        }

        Wait(0);
        _mayResume = false;
        _retryUs = FirstRetryUs;
        IsKnown &= !anew;
        Set(Report.HasFailed && !anew ? Report.Status : SlaveStatus.Starting);
    }

    public void Resume()
    {
        int state = _look.State;
        Report.State = state;
        if (_phase == Phase.Examined && state == Esc.Op)
        {
            Started();
        }
        else if (_phase == Phase.Examined)
        {
            Start();
        }
        else if (IsAtRest && state == 0)
        {
            _bus.AskForSurvey();
        }
        else if (state != 0 && state != _starter.Reached && !IsLent && (IsAtRest || (_phase == Phase.Waiting && _mayResume)))
        {
            Report.StateCode = _look.Code;
            Report.FailedAt = _starter.Reached;
            Wait(0);
            _mayResume = false;
            Fail(SlaveStatus.WrongState);
        }
    }

    private void Start()
    {
        _phase = Phase.Starting;
        _mayResume = false;
        _starter.Begin();
    }

    private void Lose(SlaveStatus status, bool isFound)
    {
        bool wasWaiting = _phase == Phase.Waiting;
        if (!wasWaiting)
        {
            Wait(0);
        }

        HasClock = _mayResume = false;
        Mailbox?.Close();
        if (!wasWaiting || !isFound)
        {
            Fail(status);
        }
    }

    private void Wait(int leastUs)
    {
        long nowUs = _bus.Errands.NowUs;
        _brakedUs = _phase == Phase.Well ? nowUs + (Report.HasAxes ? BrakingUs : SettlingUs) : _brakedUs;
        _dueUs = nowUs + leastUs < _brakedUs ? _brakedUs : nowUs + leastUs;
        _phase = Phase.Waiting;
        _starter.Cancel();
        _look.Cancel();
    }

    // Slaves may be switched on later than the PLC, and their controllers answer before their firmware does.
    private void Fail(SlaveStatus status)
    {
        bool isAbsent =
            status is SlaveStatus.Missing or SlaveStatus.NoLink or SlaveStatus.WrongCount or SlaveStatus.NoEeprom
            || (status == SlaveStatus.WrongState && (Report.State & Esc.ErrorFlag) == 0);
        if (Report.Status != SlaveStatus.Starting || !isAbsent || !_bus.IsBooting)
        {
            Report.Fail(status);
            _bus.LacksRequiredSlave |= IsRequired;
        }

        Set(Report.Status);
    }

    private void Set(SlaveStatus status)
    {
        Report.Status = status;
        Data.Follow(status);
        _bus.HasChanged = true;
    }
}
