using System.Diagnostics;
using System.Text;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;
using NanoPlc.FastIo;
using NanoPlc.Hal.Simulation;
using NanoPlc.Images;
using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Slaves;

namespace NanoPlc.Benchmarks;

/// <summary>An EtherCAT master whose drives all move, and whose terminals each have 16 points that change in every cycle.</summary>
public sealed class BusCycles
{
    private const int CycleUs = 1000;
    private const int Counted = 200;

    private readonly VirtualClock _clock = new();
    private readonly List<SimulatedSlave> _slaves;
    private readonly HeldPort _port;
    private readonly Plc _plc;
    private EtherCatMaster _master = null!;

    private BusCycles(byte[] image, int drives, int terminals)
    {
        _slaves = SlavesOf(drives, terminals);
        _port = new HeldPort(new Segment(_clock, [.. _slaves]) { IsLogging = false });
        _plc = new Plc(
            new Board("benchmark", _clock, new SimulatedIo(16, 16), new MemoryStorage())
            {
                ProgramBytes = 8 << 20,
                ImageBytes = 8 << 20,
                WordsPerSlice = Board.WordsPerFastSlice,
                MakeModules = plc =>
                {
                    var fastIo = new FastIoModule(plc);
                    return [fastIo, new MotionModule(plc, fastIo), _master = new EtherCatMaster(plc, _port)];
                },
            }
        );
        _plc.PowerUp();
        Scans.Load(_plc, image);
        _plc.Start();
    }

    private bool AllMove => _slaves.OfType<DriveSlave>().All(drive => drive.Servo.ActualVelocity > 0);

    /// <summary>The master alone. It gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerCycle(byte[] image, int drives, int terminals) =>
        Moving(image, drives, terminals).MasterCycles(Counted, () => Scans.CilExecuted).Average();

    /// <summary>With the axes, their blocks and all else in the scan.</summary>
    public static double CilPerScan(byte[] image, int drives, int terminals) =>
        Moving(image, drives, terminals).WholeScans(Counted, () => Scans.CilExecuted).Average();

    /// <summary>Through the start of the bus, a pulled cable and the return from it.</summary>
    public static long BytesAllocated(byte[] image, int drives, int terminals)
    {
        long Round()
        {
            var bus = new BusCycles(image, drives, terminals);
            long bytes = bus.UntilMoving(GC.GetAllocatedBytesForCurrentThread);
            bus._slaves[^1].IsPlugged = false;
            bytes += bus.WholeScans(Counted, GC.GetAllocatedBytesForCurrentThread).Sum();
            bus._slaves[^1].IsPlugged = true;
            return bytes + bus.WholeScans(Counted, GC.GetAllocatedBytesForCurrentThread).Sum();
        }

        Round();
        return Round();
    }

    /// <summary>The median and the 99th percentile of the master's part, the median of a whole scan, and its frames and their bytes.</summary>
    public static (double Median, double High, double Scan, int Frames, int Bytes) Microseconds(byte[] image, int drives, int terminals)
    {
        const int Timed = 5000;
        static List<double> Sorted(IEnumerable<long> ticks) => [.. ticks.Select(each => each * 1e6 / Stopwatch.Frequency).Order()];
        var bus = Moving(image, drives, terminals);
        var scans = Sorted(bus.WholeScans(Timed, Stopwatch.GetTimestamp));
        var cycles = Sorted(bus.MasterCycles(Timed, Stopwatch.GetTimestamp));
        return (cycles[Timed / 2], cycles[Timed * 99 / 100], scans[Timed / 2], bus._port.Carried.Frames, bus._port.Carried.Bytes);
    }

    internal static byte[] Image(int drives, int terminals)
    {
        static SourceFile File(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));
        static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
        var slaves = SlavesOf(drives, terminals);
        string settings =
            $"[plc]\nperiod = '{CycleUs}us'\n"
            + Each(drives, n => $"[[slave]]\nsii = '{n}.bin'\n")
            + Each(terminals, n =>
                $"[[slave]]\nsii = '{drives + n}.bin'\n{(n % 2 == 0 ? "inputs" : "outputs")} = 'M{16 * n}-M{(16 * n) + 15}'\n"
            )
            + Each(drives, n => $"[[axis]]\nname = 'A{n}'\ndrive = 'ethercat'\nslave = {n}\ncounts-per-turn = 1000\n");
        string program =
            $"PROGRAM Main VAR {Each(drives, n => $"p{n} : MC_Power; v{n} : MC_MoveVelocity; ")} END_VAR\n"
            + Each(drives, n =>
                $"p{n}(Axis := A{n}, Enable := TRUE); v{n}(Axis := A{n}, Execute := p{n}.Status, Velocity := 50, Acceleration := 10000);\n"
            )
            + "END_PROGRAM";
        var compilation = Compilation.OfFiles([
            File("main.st", program),
            File("plc.toml", settings),
            .. slaves.Select((slave, n) => new SourceFile($"{n}.bin", $"{n}.bin", [.. slave.Eeprom])),
        ]);
        return compilation.Image ?? throw new InvalidOperationException(string.Join('\n', compilation.Diagnostics));
    }

    private static List<SimulatedSlave> SlavesOf(int drives, int terminals) =>
        [
            .. Enumerable.Range(0, drives).Select(_ => new DriveSlave()),
            .. Enumerable
                .Range(0, terminals)
                .Select(n => new SimulatedSlave((n % 2 == 0 ? EepromBuilder.DigitalInputs(16) : EepromBuilder.DigitalOutputs(16)).Build())),
        ];

    private static BusCycles Moving(byte[] image, int drives, int terminals)
    {
        var bus = new BusCycles(image, drives, terminals);
        bus.UntilMoving(() => 0);
        return bus;
    }

    private long UntilMoving(Func<long> meter)
    {
        long sum = 0;
        for (int rounds = 0; !AllMove; rounds++)
        {
            sum += rounds < 200 ? WholeScans(100, meter).Sum() : throw new InvalidOperationException("an axis stands");
        }

        return sum + WholeScans(100, meter).Sum();
    }

    private IEnumerable<long> WholeScans(int count, Func<long> meter) => Turns(count, meter, () => _plc.Poll(), () => _plc.DueUs);

    // The axes stand still meanwhile, which costs the master the same.
    private IEnumerable<long> MasterCycles(int count, Func<long> meter) =>
        Turns(
            count,
            meter,
            () =>
            {
                long nowUs = _clock.NowMicroseconds();
                _master.BeginCycle(nowUs);
                _master.Sense(nowUs);
                _master.Act(nowUs);
                _master.EndCycle();
                _master.Poll(nowUs + _master.OffBeatUs(nowUs + CycleUs));
            },
            () => _clock.NowMicroseconds() + CycleUs
        );

    private IEnumerable<long> Turns(int count, Func<long> meter, Action turn, Func<long> dueUs)
    {
        var inputs = _slaves.Where(slave => slave is not DriveSlave && slave.Inputs.Length > 0).ToList();
        for (int i = 0; i < count; i++)
        {
            long start = meter();
            turn();
            yield return meter() - start;
            inputs.ForEach(slave => slave.Inputs = [(byte)-(i & 1), (byte)-(i & 1)]);
            _port.Carry();
            _clock.Advance(Math.Max(dueUs() - _clock.NowMicroseconds(), 1));
        }
    }
}
