using System.Globalization;
using System.Text;
using NanoPlc.Boards.Simulator;
using NanoPlc.Compiler;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;
using NanoPlc.Runtime;

namespace NanoPlc.Benchmarks;

/// <summary>How late the soft PLC's motion cycle begins, while it moves four axes.</summary>
internal static class JitterFigures
{
    private const int Axes = 4;
    private const int LongScanUs = 5000;

    public static double? SecondsOf(string[] arguments) =>
        arguments switch
        {
            [] => 10,
            [var text] when double.TryParse(text, CultureInfo.InvariantCulture, out double seconds) && seconds is >= 1 and <= 600 => seconds,
            _ => null,
        };

    public static void Print(double seconds)
    {
        SimulatorBoard.WarmUp();
        int passes = PassesOfLongScan();
        Console.WriteLine($"\n{"Cycle",-8} {"Priority",-10} {"Scan",-8} {"Cycles",8} {"Missed",8}   µs late: median, 99 %, 99.9 %, worst");
        foreach (int cycleUs in (int[])[1000, 250])
        {
            foreach (bool isRealTime in (bool[])[false, true])
            {
                Measure(cycleUs, isRealTime, 0, seconds);
                Measure(cycleUs, isRealTime, passes, seconds);
            }
        }
    }

    private static byte[] Image(int cycleUs, int passes)
    {
        static string Each(Func<int, string> text) => string.Concat(Enumerable.Range(0, Axes).Select(text));
        static SourceFile File(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));
        string settings = $"plc.watchdog = '10s'\nmotion.cycle = '{cycleUs}us'\n" + Each(n => $"[[axis]]\nname = 'A{n}'\n");
        string program =
            $"PROGRAM Main VAR i, sum : DINT; {Each(n => $"p{n} : MC_Power; m{n} : MC_MoveRelative; ")} END_VAR\n"
            + Each(n =>
                $"p{n}(Axis := A{n}, Enable := TRUE);\n"
                + $"m{n}(Axis := A{n}, Execute := NOT m{n}.Done, Distance := 50, Velocity := 100, Acceleration := 1000, Jerk := 20000);\n"
            )
            + $"FOR i := 1 TO {passes} DO sum := sum + i; END_FOR;\nEND_PROGRAM";
        return Compilation.OfFiles([File("main.st", program), File("plc.toml", settings)]).Image!;
    }

    private static int PassesOfLongScan()
    {
        const int Sample = 100_000;
        int shortestUs = Run(Image(1000, Sample), null, 0.3).Plc.Statistics.ShortestUs;
        return (int)((long)Sample * LongScanUs / Math.Max(shortestUs, 1));
    }

    private static void Measure(int cycleUs, bool isRealTime, int passes, double seconds)
    {
        List<string> news = [];
        var (plc, watch) = Run(Image(cycleUs, passes), isRealTime ? news.Add : null, seconds);
        var late = watch.LateUs.Order().ToList();
        string figures =
            news.Find(line => !line.Contains("SCHED_FIFO", StringComparison.Ordinal))
            ?? $"{late[late.Count / 2]}, {late[late.Count * 99 / 100]}, {late[(int)(late.Count * 999L / 1000)]}, {late[^1]}";
        string scan = passes == 0 ? "idle" : $"{plc.Statistics.MeanUs / 1000.0:0.0} ms";
        Console.WriteLine(
            $"{cycleUs + " µs",-8} {(isRealTime ? "real-time" : "ordinary"),-10} {scan,-8} {late.Count,8} {watch.Missed,8}   {figures}"
        );
    }

    private static (Plc Plc, Watch Watch) Run(byte[] image, Action<string>? say, double seconds)
    {
        var board = new SimulatorBoard(new SystemClock(), new MemoryStorage());
        (Plc, Watch) run = default;
        board.BeforeFirstStart = plc =>
        {
            Scans.Load(plc, image);
            var watch = new Watch(plc.Cycle!, plc.Program!.MotionCycleUs, seconds);
            (plc.Cycle, run) = (watch, (plc, watch));
        };
        board.PowerUp();
        GC.Collect();

        using var end = new CancellationTokenSource();
        var loop = new Thread(() => board.Run(end.Token, say));
        loop.Start();
        Thread.Sleep(TimeSpan.FromSeconds(seconds + (Watch.SettlingUs / 1e6)));
        end.Cancel();
        loop.Join();
        return run;
    }

    /// <summary>A cycle that follows missed ones is as late as the first of them.</summary>
    private sealed class Watch(IMotionCycle cycle, int cycleUs, double seconds) : IMotionCycle
    {
        public const int SettlingUs = 200_000;

        private long? _firstUs;
        private long _lastUs;

        public List<long> LateUs { get; } = new((int)((seconds + 1) * 1e6 / cycleUs));

        public long Missed { get; private set; }

        public void Begin(ICyclicBus? bus, long gridUs, int lateUs)
        {
            _firstUs ??= _lastUs = gridUs;
            if (_lastUs - _firstUs >= SettlingUs)
            {
                LateUs.Add(lateUs + gridUs - _lastUs - cycleUs);
                Missed += ((gridUs - _lastUs) / cycleUs) - 1;
            }

            _lastUs = gridUs;
            cycle.Begin(bus, gridUs, lateUs);
        }

        public bool Finish(ICyclicBus? bus) => cycle.Finish(bus);

        public long Figure(RuntimeService which) => cycle.Figure(which);

        public void Nest(bool begins) => cycle.Nest(begins);

        public IWorksInScans? PartInScans(IWorksInScans worker) => cycle.PartInScans(worker);
    }
}
