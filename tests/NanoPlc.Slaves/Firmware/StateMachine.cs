namespace NanoPlc.Slaves;

public enum AlState
{
    Init = 1,
    PreOp = 2,
    Boot = 3,
    SafeOp = 4,
    Op = 8,
}

/// <summary>The AL status codes that the slaves give by themselves.</summary>
public static class AlCode
{
    public const int InvalidStateChange = 0x0011;
    public const int UnknownState = 0x0012;
    public const int NoBootstrap = 0x0013;
    public const int InvalidMailbox = 0x0016;
    public const int NoValidOutputs = 0x0019;
    public const int SyncError = 0x001A;
    public const int Watchdog = 0x001B;
    public const int InvalidOutputs = 0x001D;
    public const int InvalidInputs = 0x001E;
    public const int InvalidInputMapping = 0x0024;
    public const int InvalidOutputMapping = 0x0025;
    public const int NoSync = 0x002D;
    public const int InvalidSyncSetup = 0x0030;
    public const int InvalidSync0Cycle = 0x0036;
    public const int NoEepromAccess = 0x0050;
}

/// <summary>The EtherCAT state machine. A slave without a controller only copies its AL control to its AL status, acknowledge bit and all.</summary>
internal sealed class StateMachine(SimulatedSlave slave, Esc esc)
{
    private const int ErrorBit = 0x10;
    private const long ReactionNs = 50_000;
    private const long SyncWaitNs = 2_000_000_000;
    private const long ShortestCycleNs = 62_500;

    private readonly byte[] _memory = esc.Memory;
    private long _dueNs;
    private AlState _coming;

    public AlState State => (AlState)(_memory[Register.AlStatus] & 15);

    public bool HasError => (_memory[Register.AlStatus] & ErrorBit) != 0;

    /// <summary>The chip takes no other AL control until the controller has read this one.</summary>
    public bool IsControlUnread { get; private set; }

    public bool HasSetupChanged { get; set; }

    public (AlState State, int Code) Refusal { get; set; }

    public void PowerUp()
    {
        IsControlUnread = HasSetupChanged = false;
        Enter(AlState.Init, 0);
    }

    public void OnControl()
    {
        int control = _memory[Register.AlControl] & 0x1F;
        if (!esc.Eeprom.IsLoaded)
        {
            return;
        }

        if (!slave.Sii.EmulatesDevice)
        {
            IsControlUnread = true;
            _dueNs = slave.NowNs + ReactionNs;
        }
        else if (Refusal.Code != 0 && (AlState)(control & 15) == Refusal.State)
        {
            Enter(State, Refusal.Code);
        }
        else
        {
            Enter((AlState)control, 0);
        }
    }

    public void Advance(long nowNs)
    {
        if (IsControlUnread && nowNs >= _dueNs && !slave.IsHung)
        {
            IsControlUnread = false;
            Request(_memory[Register.AlControl]);
        }

        if (IsControlUnread || slave.IsHung)
        {
            return;
        }

        if (HasSetupChanged)
        {
            HasSetupChanged = false;
            Recheck();
        }

        bool awaitsSync = _coming == AlState.Op && esc.Clock.IsSyncActive && !slave.HasPulsed && nowNs < _dueNs + SyncWaitNs;
        if (_coming != 0 && nowNs >= _dueNs && !awaitsSync)
        {
            int code = Refusal.State == _coming && Refusal.Code != 0 ? Refusal.Code : Check(_coming);
            Enter(code == 0 ? _coming : State, code);
        }
    }

    public void Enter(AlState state, int code)
    {
        AlState old = State;
        _coming = 0;
        _memory[Register.AlStatus] = (byte)((int)state | (code != 0 ? ErrorBit : 0));
        _memory.Put(Register.AlStatusCode, 2, code);
        if (!slave.Sii.EmulatesDevice)
        {
            for (int i = 0; i < esc.SyncManagers.Length; i++)
            {
                // After an error in Op the outputs stay locked until it is acknowledged, which the working counter shows.
                esc.SyncManagers[i].IsLocked = slave.Sii.SyncManagers.ElementAtOrDefault(i)?.Use switch
                {
                    SyncManagerUse.Outputs => state < AlState.SafeOp || (code != 0 && (old == AlState.Op || esc.SyncManagers[i].IsLocked)),
                    SyncManagerUse.Inputs => state < AlState.SafeOp,
                    _ => i < 2 && slave.Sii.HasMailbox && state == AlState.Init,
                };
            }
        }

        slave.OnEntered(old);
    }

    private void Request(int control)
    {
        var wanted = (AlState)(control & 15);
        if (HasError && (control & ErrorBit) == 0 && wanted != AlState.Init)
        {
            return;
        }

        int code = wanted switch
        {
            AlState.Boot => State == AlState.Init ? AlCode.NoBootstrap : AlCode.InvalidStateChange,
            AlState.Init or AlState.PreOp or AlState.SafeOp or AlState.Op => (int)wanted > 2 * (int)State ? AlCode.InvalidStateChange : 0,
            _ => AlCode.UnknownState,
        };
        if (code != 0)
        {
            Enter(State == AlState.Op ? AlState.SafeOp : State, code);
        }
        else if (wanted <= State)
        {
            Enter(wanted, 0);
        }
        else
        {
            Enter(State, 0);
            _coming = wanted;
            _dueNs += 1000L * slave.TransitionUs;
        }
    }

    private void Recheck()
    {
        if (slave.Sii.EmulatesDevice)
        {
            return;
        }

        if (State > AlState.Init && !IsMailboxRight())
        {
            Enter(AlState.Init, AlCode.InvalidMailbox);
        }
        else if (State > AlState.PreOp && slave.Data.CheckSyncManagers() is not 0 and int code)
        {
            Enter(AlState.PreOp, code);
        }
    }

    private int Check(AlState state)
    {
        switch (state)
        {
            case AlState.PreOp:
                esc.Eeprom.Seize();
                return !IsMailboxRight() ? AlCode.InvalidMailbox
                    : slave.NeedsEeprom && !esc.Eeprom.IsOffered ? AlCode.NoEepromAccess
                    : 0;
            case AlState.SafeOp:
                return slave.Data.Map() is not 0 and int mapping ? mapping
                    : slave.Data.CheckSyncManagers() is not 0 and int setup ? setup
                    : !esc.Clock.IsSyncActive ? (slave.NeedsSync ? AlCode.InvalidSyncSetup : 0)
                    : esc.Clock.CycleNs < ShortestCycleNs ? AlCode.InvalidSync0Cycle
                    : 0;
            default:
                return esc.Clock.IsSyncActive && !slave.HasPulsed ? AlCode.NoSync
                    : slave.Data.HasValidOutputs ? 0
                    : AlCode.NoValidOutputs;
        }
    }

    private bool IsMailboxRight()
    {
        bool IsRight(int number, int control) =>
            esc.SyncManagers[number] is { IsEnabled: true } manager
            && (manager.Start, manager.End - manager.Start) == slave.Sii.Mailbox(number)
            && (manager.Control & 15) == control;

        return !slave.Sii.HasMailbox || (IsRight(0, 6) && IsRight(1, 2));
    }
}
