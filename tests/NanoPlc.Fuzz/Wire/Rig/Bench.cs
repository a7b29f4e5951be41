using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Modules;
using NanoPlc.Mqtt;
using NanoPlc.Network;
using NanoPlc.Plant;
using NanoPlc.Runtime;
using NanoPlc.Slaves;

namespace NanoPlc.Fuzz;

/// <summary>A fresh PLC with every module, on ports in memory and a virtual clock. A peer has the other end of each.</summary>
internal sealed class Bench
{
    /// <summary>The initial value of each variable that no peer may write.</summary>
    public const int Guard = 0x5AFE;
    public const int OwnAddress = 0x0A00_0001;
    public const int MessageBytes = 512;
    public const int ProgramBytes = 256 * 1024;

    private readonly byte[] _heard = new byte[8192];
    private Project? _project;

    public Bench(VirtualClock? clock = null, Files? files = null)
    {
        Clock = clock ?? new VirtualClock();
        Files = files ?? new Files();
        Serial = new MemorySerialPorts(Clock);
        Can = new VirtualCanBus(Clock);
        Segment = new Segment(Clock) { IsLogging = false };
        var network = new MemoryNetwork();
        Peer = network.Join(OwnAddress + 1);
        var machine = new SimulatedMachine(Clock, new SimulatedIo(64, 64));
        Plc = new Plc(
            new Board("bench", Clock, machine, Files)
            {
                ProgramBytes = ProgramBytes,
                WordsPerVirtualMillisecond = 1000,
                LongStepUs = Board.LongStepOnComputerUs,
                Calendar = new ClockCalendar(Clock, ClockCalendar.VirtualStart),
                FastIo = machine,
                Serial = Serial,
                Sockets = network.Join(OwnAddress),
                Can = Can.Join(),
                MakeModules = plc =>
                    [
                        .. StandardModules.All(plc, Segment, [new EtherNetIpAdapter(plc, Surroundings)]),
                        new PlantModule(plc, machine),
                        new MqttModule(plc, Surroundings),
                    ],
            }
        );
        Link = new LinkServer(Plc, MessageBytes);
        Link.Serve(new NetworkSetup(Plc, Surroundings));
        Plc.PowerUp();
    }

    public VirtualClock Clock { get; }

    public Files Files { get; }

    public MemorySerialPorts Serial { get; }

    public VirtualCanBus Can { get; }

    public Segment Segment { get; }

    public MemorySockets Peer { get; }

    public Surroundings Surroundings { get; } = new();

    public Plc Plc { get; }

    public LinkServer Link { get; }

    /// <summary>What one turn may allocate. The simulated ports count too.</summary>
    public int MostBytesInTurn { get; set; } = 64 * 1024;

    /// <summary>Is called after each turn.</summary>
    public Action? Beside { get; set; }

    /// <exception cref="Vm.RefusedException">The image is refused.</exception>
    public void Install(byte[] image, ChangePlan? plan = null)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            var download = new Download(Plc, image.Length) { Plan = plan };
            download.Append(0, image, 0, image.Length);
            while (!download.Verify())
            { }

            download.Commit();
        }
        finally
        {
            Expect.That(GC.GetAllocatedBytesForCurrentThread() - before < 16 * ProgramBytes);
        }
    }

    public Bench Run(Project project)
    {
        Install(project.Stripped);
        Plc.Start();
        _project = project;
        Turn(0);
        return this;
    }

    public void Turn(int microseconds)
    {
        Clock.Advance(microseconds);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Link.Poll(Plc.Poll());
        Expect.That(GC.GetAllocatedBytesForCurrentThread() - before < MostBytesInTurn);
        Beside?.Invoke();
    }

    public void Pass(int milliseconds, int stepUs = 1000)
    {
        for (int left = milliseconds * 1000; left > 0; left -= stepUs)
        {
            Turn(stepUs);
        }
    }

    /// <summary>From a millisecond to a minute, in a few turns.</summary>
    public void Wait(Step step) => Pass(step[0] * step[0], 1000 + (step[0] * step[0] * 250));

    public void StopOrStart()
    {
        if (Plc.State == PlcState.Run)
        {
            Plc.Stop();
        }
        else
        {
            Plc.Start();
        }
    }

    public int Value(string name) => _project!.PlaceOf(name) is var place ? Plc.Program!.Memory.Read(place.Space, place.Index) : 0;

    /// <summary>The far end of a port that the program has opened.</summary>
    public ISerialPort Line(int port) => Serial.Bus(port).Join(Serial.Opened(port)!.Format);

    /// <summary>Sends bytes on a serial line, and waits until they and a pause have passed.</summary>
    public void Say(ISerialPort line, byte[] bytes, int pauseMs)
    {
        int count = line.Write(bytes, 0, Math.Min(bytes.Length, 1024));
        Pass((count * line.Format.ByteUs / 1000) + pauseMs, 2000);
    }

    public byte[] Heard(IConnection connection) => _heard[..Math.Max(connection.Read(_heard, 0, _heard.Length), 0)];

    /// <summary>The PLC has not faulted, goes on scanning, and has kept what no peer may write.</summary>
    public void ExpectUnharmed()
    {
        Expect.That(Plc.State != PlcState.Fault);
        Expect.That(_project!.Guarded.Any() && _project.Guarded.All(name => Value(name) == Guard));
        Plc.Start();
        long scans = Plc.Statistics.Scans;
        Pass(20, 5000);
        Expect.That(Plc.State == PlcState.Run && Plc.Statistics.Scans > scans);
    }
}
