using NanoPlc.FastIo;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>The axes of a program. Each has one cycle in each scan, between the program and the outputs, or else in each motion cycle.</summary>
public sealed class MotionModule(Plc plc, FastIoModule fastIo) : IModule, IChangesOnline, IWorksInScans, ICalledByPrograms, ICommands
{
    public const string ModuleName = "motion";

    /// <summary>Where the scan is free, cycles are at least this far apart.</summary>
    public const int FreeCycleUs = 1000;

    /// <summary>The detail of an event has the axis's index above so many bits, and the error in them.</summary>
    public const int DetailAxisShift = 16;

    private const int IdleLookUs = 10_000;

    private Axis[] _axes = new Axis[0];
    private Pins? _pins;
    private ServiceBlocks? _services;
    private MotionBlocks? _motions;
    private Tables? _tables;
    private HandControl? _hand;
    private long _gridUs;
    private long _idleDueUs;
    private int _periodUs;
    private bool _isFirstCycle;
    private bool _isIdle;

    public string Name => ModuleName;

    /// <summary>Null if the program has no axes. Each program has a new one, except after an online change.</summary>
    internal Cycle? Cycle { get; private set; }

    public void Check(int[] settings, PlcMemory memory)
    {
        foreach (AxisSettings axis in MotionFormat.Read(settings))
        {
            axis.Check(memory.Ints.Length, fastIo.Checked);
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _axes = new Axis[0];
        Cycle = null;
        _pins = null;
        _services = null;
        _motions = null;
        _tables = null;
        _hand = null;
        _isIdle = false;
        if (settings == null)
        {
            return;
        }

        AxisSettings[] all = MotionFormat.Read(settings);
        var axes = new Axis[all.Length];
        var planner = new Planning.Planner();
        ErrorHandler failed = Log;
        for (int i = 0; i < all.Length; i++)
        {
            all[i].Check(memory.Ints.Length, fastIo.Open);
            axes[i] = new Axis(i, all[i], fastIo.Open, planner, failed);
            axes[i].Bind(all[i], memory.Ints);
        }

        _axes = axes;
        Cycle = new Cycle(axes);
        if (plc.Program!.MotionCycleUs is var cycleUs and not 0)
        {
            plc.Cycle = Cycle.Own = new MotionCycle(plc, this, Cycle, cycleUs);
        }

        _hand = new HandControl();
        _tables = new Tables();
        _tables.Reserve(settings[MotionFormat.RowsAt], axes.Length);
        _pins = new Pins();
        _services = new ServiceBlocks(_pins);
        _motions = new MotionBlocks(_pins, new MotionInputs(_pins, _tables, new PulseInputs(_pins, _tables)), axes);
    }

    public void Start()
    {
        long nowUs = plc.Board.Clock.NowMicroseconds();
        bool anyWasHomed = false;
        _periodUs = plc.Program!.PeriodUs;
        _isFirstCycle = true;
        _isIdle = false;
        foreach (Axis axis in _axes)
        {
            anyWasHomed |= axis.Start(nowUs);
        }

        Cycle!.Own?.Start();

        // From now on they may move, so a power cut must not find them stored as homed.
        if (anyWasHomed && !plc.SaveRetained())
        {
            plc.Trip(FaultCode.RetainFailed);
        }
    }

    public void Sense(long nowUs)
    {
        foreach (Axis axis in _axes)
        {
            axis.Sense(nowUs);
        }

        if (_hand!.Held != null)
        {
            _hand.Watch(nowUs);
        }
    }

    public void Act(long gridUs)
    {
        int periodUs = _periodUs == 0 ? FreeCycleUs : _periodUs;
        long elapsedUs = _isFirstCycle ? periodUs : gridUs - _gridUs;
        if (elapsedUs < periodUs && elapsedUs >= 0 && _periodUs == 0)
        {
            return;
        }

        _gridUs = gridUs;
        _isFirstCycle = false;
        Cycle!.Run(elapsedUs > 0 && elapsedUs < int.MaxValue / 2 ? (int)elapsedUs : periodUs, periodUs);
    }

    public void Poll(long deadlineUs)
    {
        if (_isIdle && plc.Board.Clock.NowMicroseconds() is var nowUs && nowUs >= _idleDueUs)
        {
            _idleDueUs = nowUs + IdleLookUs;
            foreach (Axis axis in _axes)
            {
                axis.Idle(nowUs);
            }
        }
        else if (plc.Debugger.IsPaused && !_isIdle)
        {
            // The bus repeats a velocity or a torque, and nothing watches the limits meanwhile.
            foreach (Axis axis in _axes)
            {
                if (axis.RunsOn)
                {
                    plc.Debugger.GiveUpOutputs();
                }
            }
        }
    }

    public void Stop()
    {
        _isIdle = true;
        Cycle!.Own?.Stop();
        foreach (Axis axis in _axes)
        {
            axis.Stop();
        }

        _hand!.Release();
    }

    public bool CanChange(int[] settings)
    {
        AxisSettings[] next = MotionFormat.Read(settings);
        bool isLike = next.Length == _axes.Length;
        for (int i = 0; isLike && i < next.Length; i++)
        {
            isLike = next[i].IsLike(_axes[i].Settings);
        }

        return isLike;
    }

    public void Change(int[] settings, PlcMemory memory)
    {
        AxisSettings[] next = MotionFormat.Read(settings);
        _periodUs = plc.Program!.PeriodUs;
        _tables!.Reserve(settings[MotionFormat.RowsAt], _axes.Length);
        for (int i = 0; i < next.Length; i++)
        {
            _axes[i].Bind(next[i], memory.Ints);
            _axes[i].ShowAll();
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        if (operation < (int)MotionOperation.Power || operation > (int)MotionOperation.Last)
        {
            return false;
        }

        if (!_pins!.Open((MotionOperation)operation, cells, at))
        {
            return true;
        }

        if (operation < (int)MotionOperation.Home)
        {
            _services!.Run((MotionOperation)operation, Axis.At(_axes, cells, cells[at + Pins.Axis]));
        }
        else
        {
            _motions!.Run((MotionOperation)operation, cells[at + Pins.Axis]);
        }

        return true;
    }

    public bool Handle(Link.Command command, MessageReader request, MessageWriter reply)
    {
        if (command != Link.Command.DriveAxis)
        {
            return false;
        }

        int image = request.Read32();
        int axis = request.Read8();
        Refusal refusal =
            plc.Program == null ? Refusal.NoProgram
            : image != plc.Program.Image.Id ? Refusal.ProgramChanged
            : axis >= _axes.Length ? Refusal.NoSuchAddress
            : plc.State != PlcState.Run || _isIdle ? Refusal.NotRunning
            : Refusal.None;
        if (refusal != Refusal.None)
        {
            throw new RefusedException(refusal);
        }

        _hand!.Handle(_axes[axis], request, reply, plc.Board.Clock.NowMicroseconds());
        return true;
    }

    private void Log(Axis axis) =>
        plc.Faults.AddEvent(FaultCode.AxisFailed, (axis.Index << DetailAxisShift) | (int)axis.Error, plc.Statistics.Scans);
}
