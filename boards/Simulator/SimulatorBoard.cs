using NanoPlc.CanOpen;
using NanoPlc.EtherCat;
using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Modbus;
using NanoPlc.Modules;
using NanoPlc.Mqtt;
using NanoPlc.Plant;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Boards.Simulator;

/// <summary>
/// The firmware on a PC, with 1024 simulated inputs and outputs. Its host reaches it over a line in memory, from any
/// thread, just as a peer does over the link.
/// </summary>
public sealed class SimulatorBoard
{
    private const int Points = 1024;
    private const int MessageBytes = Frame.LargestLimit;

    // About the speed of a PC, so that the watchdog trips at much the same point on either clock.
    private const int WordsPerVirtualMillisecond = 1_000_000;

    private readonly Lock _gate = new();
    private readonly Lock _hostGate = new();
    private readonly MemoryLine _hostLine = new(4 * Frame.MaxWireSize(MessageBytes));
    private readonly IClock _clock;
    private readonly Board _board;
    private readonly ICanController _loneCan;
    private Plc? _plc;
    private LinkServer? _link;

    // While the loop keeps a beat, it does the host's errands. A host thread that lost the processor with the gate would hold it up.
    private volatile Action? _errand;
    private volatile bool _isPaced;

    public SimulatorBoard(IClock clock, IStorage storage)
    {
        _clock = clock;
        Machine = new SimulatedMachine(clock, Io);
        _board = new Board("simulator", clock, Machine, storage)
        {
            FastIo = Machine,
            ProgramBytes = 512 * 1024 * 1024,
            ImageBytes = ImageFormat.MaxBytes,
            ReservesAllElements = true,
            StorageStepBytes = 16 * 1024,
            Calendar = new ClockCalendar(
                clock,
                clock is VirtualClock ? ClockCalendar.VirtualStart : DateTimeOffset.UtcNow.ToUnixTimeSeconds()
            ),
            WordsPerSlice = Board.WordsPerFastSlice,
            LongStepUs = Board.LongStepOnComputerUs,
            WordsPerVirtualMillisecond = clock is VirtualClock ? WordsPerVirtualMillisecond : 0,
            Serial = new MemorySerialPorts(clock),
            Sockets = new MemoryNetwork().Join(MemoryNetwork.Loopback),
            Can = _loneCan = new VirtualCanBus(clock).Join(),
        };
    }

    /// <summary>The terminals. While <see cref="Run"/> is running, only the firmware's callbacks may change them.</summary>
    public SimulatedIo Io { get; } = new(Points, Points);

    /// <summary>The fast channels and the shafts behind the terminals, under the same rule.</summary>
    public SimulatedMachine Machine { get; }

    public PlcState State => Plc.State;

    public bool MayDeferSaves => Plc.MayDeferSaves;

    /// <summary>When the next scan or task is due.</summary>
    public long DueUs => Plc.DueUs;

    public PlcHandler? BeforeFirstStart
    {
        get => _board.BeforeFirstStart;
        set => _board.BeforeFirstStart = value;
    }

    public ProgramHandler? Connecting
    {
        get => _board.Connecting;
        set => _board.Connecting = value;
    }

    /// <summary>Silent, unless it is set before <see cref="PowerUp"/>.</summary>
    public ISerialPorts? Serial
    {
        get => _board.Serial;
        set => _board.Serial = value;
    }

    /// <summary>They reach no other host, unless this is set before <see cref="PowerUp"/>.</summary>
    public ISockets? Sockets
    {
        get => _board.Sockets;
        set => _board.Sockets = value;
    }

    /// <summary>Those behind <see cref="Sockets"/>, if it is set before <see cref="PowerUp"/>.</summary>
    public IInterfaces? Interfaces { get; set; }

    /// <summary>Alone on a virtual bus, with simulated drives and no master, unless it is set before <see cref="PowerUp"/>.</summary>
    public ICanController? Can
    {
        get => _board.Can;
        set => _board.Can = value;
    }

    /// <summary>The port for EtherCAT. With none, that has no master, and its drives are simulated.</summary>
    public IEthernetController? EtherCat { get; set; }

    /// <summary>If set before <see cref="PowerUp"/>, it serves Modbus TCP whatever the program says.</summary>
    public IListener? ModbusListener { get; set; }

    /// <summary>If set before <see cref="PowerUp"/>, it calls no broker and misses no Modbus slave, just as on a virtual clock.</summary>
    public bool IsIsolated { get; set; }

    private Plc Plc => _plc ?? throw new InvalidOperationException("the board is not powered up");

    private LinkServer Link => _link ?? throw new InvalidOperationException("the board is not powered up");

    public static void WarmUp() => Jit.Prepare(typeof(SimulatorBoard).Assembly);

    public void PowerUp()
    {
        _board.MakeModules = MakeModules;
        _plc = new Plc(_board);
        _link = new LinkServer(_plc, MessageBytes);
        _link.ListenToHost(_hostLine);
        _plc.PowerUp();
    }

    public void Listen(IListener listener, int connections) => Link.Listen(listener, connections);

    /// <summary>Runs one scan if it is due, for a host that drives the clock.</summary>
    public void Poll() => Plc.Poll();

    /// <summary>Runs in real time until cancelled, and then goes to STOP.</summary>
    /// <param name="cancellation">Ends it.</param>
    /// <param name="say">If given, a program that keeps a beat gets real-time priority where that is permitted, and this is told.</param>
    public void Run(CancellationToken cancellation, Action<string>? say = null)
    {
        var pacer = new Pacer(_clock, say);

        // A sleep of 1 ms can take a little longer, so the last stretch before a scan is spent awake.
        const int AwakeUs = 1200;
        while (!cancellation.IsCancellationRequested)
        {
            long dueUs;
            bool busy;
            bool isPaced = _isPaced = pacer.Pace(Plc.KeepsBeat);
            lock (_gate)
            {
                long deadlineUs = Plc.Poll();
                DoErrand();
                busy = Link.Poll(deadlineUs) || (!isPaced && Plc.Ports.AreBusy(_clock.NowMicroseconds()));
                dueUs = Plc.DueUs;
            }

            if (isPaced)
            {
                pacer.RestUntil(busy ? 0 : dueUs);
            }
            else if (!busy && (dueUs - _clock.NowMicroseconds() > AwakeUs || State != PlcState.Run))
            {
                Thread.Sleep(1);
            }
            else
            {
                Thread.Yield();
            }
        }

        _isPaced = pacer.Pace(isWanted: false);
        lock (_gate)
        {
            Plc.Stop();
            Plc.CloseModules();
        }
    }

    public void Send(byte[] data, int count) => ForHost(() => _hostLine.Send(data, 0, count));

    /// <summary>Lets the link work for a moment, and collects what it has answered.</summary>
    public int Receive(byte[] buffer)
    {
        const int MomentUs = 200;
        int count = 0;
        ForHost(() =>
        {
            if (!_isPaced)
            {
                Link.Poll(_clock.NowMicroseconds() + MomentUs);
            }

            count = _hostLine.Receive(buffer, 0, buffer.Length);
        });
        return count;
    }

    private IModule[] MakeModules(Plc plc)
    {
        // What runs on a virtual clock is no machine, and must never appear on a broker as one.
        bool isIsolated = IsIsolated || _clock is VirtualClock;
        bool hasBus = Can != _loneCan;
        IModule Simulated(IModule module) =>
            module switch
            {
                SlaveModule => new SlaveModule(plc, ModbusListener),
                MasterModule when isIsolated => new AbsentMaster(module.Name),
                CanOpenMaster when !hasBus => new AbsentMaster(module.Name),
                EtherCatMaster when EtherCat == null => new AbsentMaster(module.Name),
                _ => module,
            };

        IModule[] own = [new MqttModule(plc, isIsolated ? null : new DesktopMqtt()), new EtherNetIpAdapter(plc, Interfaces)];
        return
        [
            .. StandardModules.All(plc, EtherCat, own).Select(Simulated),
            new PlantModule(plc, Machine) { PlaysServos = !hasBus && EtherCat == null },
        ];
    }

    private void ForHost(Action errand)
    {
        lock (_hostGate)
        {
            _errand = errand;
            while (_isPaced && _errand != null)
            {
                Thread.Sleep(1);
            }

            if (_errand != null)
            {
                lock (_gate)
                {
                    DoErrand();
                }
            }
        }
    }

    private void DoErrand()
    {
        if (_errand is { } errand)
        {
            try
            {
                errand();
            }
            finally
            {
                _errand = null;
            }
        }
    }
}
