using NanoPlc.Hal;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>The EtherCAT master. A board lists it after the axes, whose orders to stop it sends at once.</summary>
public sealed class EtherCatMaster(Plc plc, IEthernetController? controller)
    : IModule,
        IChangesOnline,
        IWorksInScans,
        ICyclicBus,
        ICalledByPrograms,
        ICommands
{
    // While errands are under way.
    private const int BusyPollUs = 250;

    private readonly BusPort _port = new(plc, controller);
    private readonly IClock _clock = plc.Board.Clock;
    private Bus? _bus;

    // That of the program before, while its drives brake.
    private Bus? _leaving;
    private BlockRequests? _blocks;
    private LinkRequests? _link;
    private long _brakedUs;
    private long _polledUs;
    private bool _isStarted;
    private bool _isOpen;

    public string Name => BusFormat.ModuleName;

    public long DueUs
    {
        get
        {
            Bus bus = _leaving ?? _bus!;
            long beatUs = IsCycled ? long.MaxValue : bus.Clock.DueUs;
            return bus.Errands.IsIdle || beatUs < _polledUs + BusyPollUs ? beatUs : _polledUs + BusyPollUs;
        }
    }

    private bool IsCycled => _isStarted && _leaving == null && !plc.Debugger.IsPaused;

    public void Check(int[] settings, PlcMemory memory)
    {
        if (controller == null)
        {
            throw new RefusedException(Refusal.NoSuchResource, 0, "a port for EtherCAT");
        }

        _ = new Bus(settings, memory, plc, _port);
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        bool isBraking = _clock.NowMicroseconds() < _brakedUs;
        Bus? before = _leaving ?? _bus;
        _leaving = isBraking && settings != null ? before : null;
        _bus = null;
        _blocks = null;
        _link = null;
        _isOpen = false;
        if (settings == null)
        {
            // Drives that still brake are left to their watchdogs.
            if (!isBraking)
            {
                before?.Leave();
            }

            _port.Close();
            return;
        }

        _bus = new Bus(settings, memory, plc, _port);
        _blocks = new BlockRequests(_bus);
        _bus.Restore();
        _bus.Clock.Start(_clock.NowMicroseconds());
        _bus.GiveScanOutputs(isRunning: false);
        _bus.GiveCycleOutputs(isRunning: false);
    }

    public bool CanChange(int[] settings) => _bus!.Image.CanChange(settings);

    public void Change(int[] settings, PlcMemory memory)
    {
        _bus!.Image.Change(settings, memory);
        _bus.Restore();
    }

    public void Start()
    {
        Bus bus = _bus!;
        _isStarted = true;
        bus.LacksRequiredSlave = false;
        foreach (Slave slave in bus.Slaves)
        {
            slave.Order(Esc.Op, anew: false);
            bus.LacksRequiredSlave |= slave.IsRequired && slave.Report.HasFailed;
        }

        bus.Restore();
        TripIfLacking(bus);
    }

    public void Stop()
    {
        Bus bus = _bus!;
        _isStarted = false;
        _blocks!.Abandon();
        bus.GiveScanOutputs(isRunning: false);
        bus.GiveCycleOutputs(isRunning: false);
        if (_isOpen && bus.Survey.HasReset)
        {
            _brakedUs = bus.HasAxesOnline ? _clock.NowMicroseconds() + Slave.BrakingUs : _brakedUs;
            bus.Frames.Send();
        }
    }

    public void Poll(long deadlineUs)
    {
        long nowUs = _polledUs = _clock.NowMicroseconds();
        _leaving = nowUs < _brakedUs ? _leaving : null;
        Bus bus = _leaving ?? _bus!;
        if (!_isOpen && _leaving == null)
        {
            _isOpen = true;
            bus.Open(nowUs);
        }

        if (nowUs >= bus.Clock.DueUs && !IsCycled)
        {
            CycleAlone(bus, nowUs);
        }

        bus.Poll(nowUs);
        if (_bus!.LacksRequiredSlave)
        {
            TripIfLacking(_bus);
        }
    }

    public int OffBeatUs(long dueUs) => _bus!.Clock.OffBeatUs(dueUs);

    public void BeginCycle(long nowUs)
    {
        if (_isOpen)
        {
            _bus!.BeginCycle(nowUs, takesInputs: true);
        }
    }

    // The program does not run on without a slave that it requires, not even for the scan that is left before the fault.
    public void Sense(long nowUs)
    {
        if (!_bus!.LacksRequiredSlave)
        {
            _bus.TakeScanInputs();
        }
    }

    public void Act(long gridUs) => _bus!.GiveScanOutputs(isRunning: true);

    public void EndCycle()
    {
        if (_isOpen)
        {
            _bus!.GiveCycleOutputs(isRunning: true);
            _bus.EndCycle(_clock.NowMicroseconds());
        }
    }

    public bool Call(int operation, int[] cells, int at) => _blocks!.Call(operation, cells, at, _isStarted);

    public bool Handle(Command command, MessageReader request, MessageWriter reply)
    {
        if (command < Command.ReadBus || command > Command.OrderSlave)
        {
            return false;
        }

        Bus bus = _bus ?? throw new RefusedException(Refusal.NoEtherCatMaster);
        if (command == Command.OrderSlave && plc.State == PlcState.Run)
        {
            throw new RefusedException(Refusal.StillRunning);
        }

        _link ??= new LinkRequests(bus);
        _link.Handle(command, request, reply);
        return true;
    }

    // A paused program's memory shows half a scan, so it takes no inputs, and what it last gave is repeated.
    private void CycleAlone(Bus bus, long nowUs)
    {
        bool hasMemory = bus == _bus && !plc.Debugger.IsPaused;
        bus.BeginCycle(nowUs, hasMemory);
        if (hasMemory)
        {
            bus.TakeScanInputs();
            bus.GiveScanOutputs(isRunning: false);
            bus.GiveCycleOutputs(isRunning: false);
        }

        bus.EndCycle(nowUs);
    }

    private void TripIfLacking(Bus bus)
    {
        bool trips = bus.LacksRequiredSlave && _isStarted;
        bus.LacksRequiredSlave = false;
        if (trips)
        {
            plc.Trip(FaultCode.EtherCatLost);
        }
    }
}
