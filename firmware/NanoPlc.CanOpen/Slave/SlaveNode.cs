using NanoPlc.Can;
using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>The NMT state machine of the slave, which says when each of its services works.</summary>
internal sealed class SlaveNode
{
    public readonly ProcessImage Image;

    private const int LookUs = 10_000;

    private readonly Plc _plc;
    private readonly ICanBus _bus;
    private readonly FrameSender _sender;
    private readonly int _node;
    private readonly int _stateSlot;
    private readonly int _onlineSlot;
    private readonly Emergencies _emergencies;
    private readonly ErrorControl _control;
    private readonly ApplicationObjects _objects;
    private readonly SlavePdos _pdos;
    private readonly SdoServer _server;
    private NmtState _state;
    private long _lookedAtScan;
    private long _nextLookUs;
    private bool _hasHeard;
    private bool _isOnBus;
    private bool _isStarted;

    public SlaveNode(Plc plc, ICanBus bus, SectionReader words)
    {
        _plc = plc;
        _bus = bus;
        _sender = new FrameSender(bus);
        Image = words.Image;
        _node = words.Next(1, CobId.LastNode);
        _stateSlot = words.Slot();
        _onlineSlot = words.Slot();
        _emergencies = new Emergencies(_sender, _node);
        _control = new ErrorControl(words, _sender, _node);
        _objects = new ApplicationObjects(words, plc.Board.ProgramBytes);
        _pdos = new SlavePdos(words, _sender, _objects, plc);
        _server = new SdoServer(new ObjectDictionary(words, _node, _emergencies, _control, _pdos, _objects), _sender, _node);
        words.End();
        ResetCommunication();
    }

    public void Start()
    {
        _isStarted = true;
        _objects.Restore();
        Show();
    }

    public void Change(int[] settings, PlcMemory memory)
    {
        Image.Change(settings, memory);
        _objects.Restore();
        Show();
    }

    // The stop values go at once, as a download or the end of the firmware may come before the next poll.
    public void Stop(long nowUs)
    {
        Image.IsRunning = _isStarted = false;
        _pdos.Poll(nowUs, looks: true);
    }

    public void Poll(long nowUs)
    {
        if (!_bus.IsUp)
        {
            LeaveBus();
            return;
        }

        _isOnBus = true;
        FollowPlc();
        if (_state == NmtState.BootUp && !BootUp(nowUs))
        {
            return;
        }

        Lose(_control.Poll(nowUs, _state));
        long scans = _plc.Statistics.Scans;
        bool looks = scans != _lookedAtScan || nowUs >= _nextLookUs;
        if (looks)
        {
            _lookedAtScan = scans;
            _nextLookUs = nowUs + LookUs;
            TellErrors();
            Show();
        }

        if (_state != NmtState.Stopped)
        {
            _server.Poll(nowUs);
            _pdos.Poll(nowUs, looks);
        }
    }

    public void Hear(CanFrame frame, long nowUs)
    {
        int id = frame.Id;
        _hasHeard = true;
        FollowPlc();
        if (_state == NmtState.BootUp)
        {
            return;
        }

        if ((id & CobId.FunctionMask) == CobId.ErrorControl)
        {
            Lose(_control.Hear(frame, nowUs, _state));
        }
        else if (id == CobId.Nmt)
        {
            Obey(frame, nowUs);
        }
        else if (id != CobId.SdoRequest + _node)
        {
            _pdos.Hear(frame, nowUs);
        }
        else if (_state != NmtState.Stopped && !frame.IsRemote && frame.Length == Sdo.FrameBytes)
        {
            _server.Hear(frame.Data, nowUs);
        }
    }

    // The first scan may wait for a bus's beat, and initial values are no outputs.
    private void FollowPlc()
    {
        Image.IsRunning = _isStarted && _plc.Statistics.Scans > 0;
        Image.IsPaused = _plc.Debugger.IsPaused;
    }

    private void Obey(CanFrame frame, long nowUs)
    {
        int node = (int)(frame.Data >> 8) & 0xFF;
        if (frame.IsRemote || frame.Length != 2 || (node != _node && node != Nmt.AllNodes))
        {
            return;
        }

        switch ((NmtCommand)((int)frame.Data & 0xFF))
        {
            case NmtCommand.Start:
                Enter(NmtState.Operational);
                break;
            case NmtCommand.Stop:
                _server.Reset();
                Withdraw();
                Enter(NmtState.Stopped);
                break;
            case NmtCommand.EnterPreOperational:
                Enter(NmtState.PreOperational);
                break;
            case NmtCommand.ResetNode:
            case NmtCommand.ResetCommunication:
                // No frame restarts the program, so the two are alike.
                Withdraw();
                Enter(NmtState.BootUp);
                ResetCommunication();
                BootUp(nowUs);
                break;
            default:
                break;
        }
    }

    private void LeaveBus()
    {
        if (_isOnBus)
        {
            _isOnBus = false;
            _server.Reset();
            Withdraw();

            // Without a sign of any other node, the boot-up may be among the frames that were dropped.
            Enter(_hasHeard ? _state : NmtState.BootUp);
        }
    }

    private void Withdraw()
    {
        if (_state == NmtState.Operational)
        {
            Enter(NmtState.PreOperational);
        }
        else
        {
            _objects.Lose();
        }
    }

    private void ResetCommunication()
    {
        _emergencies.Reset();
        _control.Reset();
        _pdos.Reset();
        _server.Reset();
    }

    private bool BootUp(long nowUs)
    {
        if (!_sender.Send(CobId.ErrorControl + _node, 1, (long)NmtState.BootUp))
        {
            return false;
        }

        _control.Begin(nowUs);
        _emergencies.Forget();
        Enter(NmtState.PreOperational);
        return true;
    }

    private void Enter(NmtState state)
    {
        if (state == _state)
        {
            return;
        }

        if (_state == NmtState.Operational)
        {
            _objects.Lose();
        }

        _state = state;
        _pdos.Operate(state == NmtState.Operational);
        Show();
    }

    private void Lose(MasterLoss loss)
    {
        if (loss == MasterLoss.None)
        {
            return;
        }

        _plc.Faults.AddEvent(FaultCode.CanOpenMasterLost, (int)loss, _plc.Statistics.Scans);
        Withdraw();
        TellErrors();
    }

    private void TellErrors()
    {
        FaultCode cause = _plc.Faults.Cause;
        _emergencies.Set(ErrorKind.Plc, cause == FaultCode.None ? Emergency.NoError : Emergency.DeviceSpecific | (int)cause);
        _emergencies.Set(ErrorKind.Master, _control.IsMasterLost ? Emergency.GuardOrHeartbeat : Emergency.NoError);
        _emergencies.Set(ErrorKind.ShortPdo, _pdos.HasShort ? Emergency.PdoTooShort : Emergency.NoError);
        _emergencies.Set(ErrorKind.LatePdo, _pdos.HasLate ? Emergency.PdoTimedOut : Emergency.NoError);
        if (_state != NmtState.Stopped)
        {
            _emergencies.Send();
        }
    }

    private void Show()
    {
        Image.Write(_stateSlot, (int)_state);
        Image.Write(_onlineSlot, _state == NmtState.Operational && !_pdos.HasLate ? 1 : 0);
    }
}
