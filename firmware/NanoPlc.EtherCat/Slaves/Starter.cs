using System;
using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Takes a slave from any state to Init, checks that it is the right one, and follows its script up to the state wanted.</summary>
internal sealed class Starter : IWaiting
{
    private const int InitUs = 5_000_000;
    private const int EepromUs = 1_000_000;

    // The 16 that a controller can have.
    private const int FmmuBytes = 16 * 16;
    private const int SyncManagerBytes = 16 * 8;

    private readonly Slave _slave;
    private readonly Identity _identity;
    private readonly Script _script;
    private readonly Transfer _transfer;
    private readonly StateChange _change;
    private readonly SyncStart? _sync;
    private readonly int _mailboxUs;
    private Stage _stage;

    public Starter(Slave slave, Bus bus, Identity identity, Script script, int mailboxUs)
    {
        _slave = slave;
        _identity = identity;
        _script = script;
        _mailboxUs = mailboxUs;
        _transfer = new Transfer(bus.Errands, script.Longest < FmmuBytes ? FmmuBytes : script.Longest, this);
        _change = new StateChange(bus.Errands, slave, this);
        _sync = script.UsesClock ? new SyncStart(bus.Errands, bus.Clock, slave.Station, this) : null;
    }

    private enum Stage
    {
        Init,
        Fmmus,
        SyncManagers,
        SyncSignals,
        Identity,
        Steps,
    }

    /// <summary>The state that it has brought the slave to.</summary>
    public int Reached { get; private set; }

    public void Begin()
    {
        Cancel();
        _slave.Mailbox?.Close();
        Reached = 0;
        _stage = Stage.Init;
        _change.Begin(Esc.Init, InitUs);
    }

    public void Cancel()
    {
        _transfer.Cancel();
        _change.Cancel();
        _sync?.Cancel();
    }

    /// <summary>Does the next step, unless that would leave the state wanted.</summary>
    public void GoOn()
    {
        if (_script.HasEnded || (_script.Kind == StepKind.EnterState && Reached == _slave.Wanted))
        {
            _slave.Started();
            return;
        }

        int number = _script.Number;
        switch (_script.Kind)
        {
            case StepKind.EnterState:
                _slave.Data.Begin();
                _change.Begin(number & 0xFF, (number >> 8) * 1000);
                break;
            case StepKind.StartSync:
                _sync!.Begin(number, _script.Word(0), _script.Word(1), _script.Word(2));
                break;
            case StepKind.WriteRegister:
                _script.CopyTo(_transfer.Data);
                Transfer(SlaveSpace.Registers, number, isWrite: true, _script.Bytes, 0);
                break;
            default:
                _script.CopyTo(_transfer.Data);
                Transfer(SlaveSpace.Dictionary, number & ~(int)DownloadOptions.MayFail, isWrite: true, _script.Bytes, _mailboxUs);
                break;
        }
    }

    public void Resume()
    {
        if (
            _stage == Stage.Steps ? !HasDoneStep()
            : _stage == Stage.Init ? !HasEntered(Esc.Init)
            : _stage == Stage.Identity && !IsRight()
        )
        {
            return;
        }

        // Clearing is not checked, as a controller that has none of them does not count the write.
        _stage += _stage == Stage.Steps ? 0 : 1;
        switch (_stage)
        {
            case Stage.Fmmus:
                Clear(Esc.Fmmus, FmmuBytes);
                break;
            case Stage.SyncManagers:
                Clear(Esc.SyncManagers, SyncManagerBytes);
                break;
            case Stage.SyncSignals:
                Clear(Esc.SyncActivation, 2);
                break;
            case Stage.Identity:
                _script.Rewind();
                Transfer(SlaveSpace.Eeprom, Identity.FirstWord, isWrite: false, Identity.Bytes, EepromUs);
                break;
            default:
                GoOn();
                break;
        }
    }

    private void Clear(int register, int bytes)
    {
        Array.Clear(_transfer.Data, 0, bytes);
        Transfer(SlaveSpace.Registers, register, isWrite: true, bytes, 0);
    }

    private void Transfer(SlaveSpace space, int address, bool isWrite, int bytes, int timeoutUs)
    {
        address |= (int)space << BusFormat.SpaceShift;
        if (!_transfer.Begin(_slave.Station, _slave.Mailbox, address, isWrite, bytes, timeoutUs))
        {
            Fail(SlaveStatus.Missing, 0, 0);
        }
    }

    private bool IsRight()
    {
        if (_transfer.Outcome != SdoOutcome.Done)
        {
            return Fail(_transfer.Outcome == SdoOutcome.BusDown ? SlaveStatus.Missing : SlaveStatus.NoEeprom, 0, 0);
        }

        int at = _identity.FirstDifference(_transfer.Data);
        return at < 0 || Fail(SlaveStatus.WrongDevice, Identity.FirstWord + (at / 2), LittleEndian.Read32(_transfer.Data, at));
    }

    private bool HasDoneStep()
    {
        int number = _script.Number;
        SdoOutcome outcome = _transfer.Outcome;
        bool isDone = _script.Kind switch
        {
            StepKind.EnterState => HasEntered(number & 0xFF),
            StepKind.StartSync => _sync!.HasStarted || Fail(SlaveStatus.NoClock, 0, 0),
            StepKind.Download when outcome == SdoOutcome.Refused && (number & (int)DownloadOptions.MayFail) != 0 => true,
            _ => outcome == SdoOutcome.Done
                || Fail(
                    outcome == SdoOutcome.BusDown ? SlaveStatus.Missing : SlaveStatus.Refused,
                    ((int)_transfer.Space << BusFormat.SpaceShift) | _transfer.Address,
                    _transfer.AbortCode
                ),
        };
        if (isDone)
        {
            _script.Advance();
        }

        return isDone;
    }

    private bool HasEntered(int state)
    {
        _slave.Report.State = _change.State;
        if (_change.State != state)
        {
            _slave.Report.StateCode = _change.Code;
            return Fail(_change.State == 0 ? SlaveStatus.Missing : SlaveStatus.WrongState, state, 0);
        }

        Reached = state;
        if (state == Esc.PreOp)
        {
            _slave.Mailbox?.Open(_slave.Station);
        }

        return true;
    }

    private bool Fail(SlaveStatus status, int at, int with)
    {
        _slave.Report.FailedAt = at;
        _slave.Report.FailedWith = with;
        _slave.FailToStart(status);
        return false;
    }
}
