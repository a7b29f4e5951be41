using System.Globalization;
using System.Text;
using NanoPlc.Boards.Simulator;
using NanoPlc.Compiler;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Simulation;
using NanoPlc.Images;
using NanoPlc.Slaves;
using NanoPlc.Tests;

namespace NanoPlc.Benchmarks;

/// <summary>How late the soft PLC's motion cycle begins while it moves four axes, and how late its frames leave.</summary>
internal static class JitterFigures
{
    private const int Axes = 4;
    private const int LongScanUs = 4000;

    public static double? SecondsOf(string[] arguments) =>
        arguments switch
        {
            [] => 10,
            [var text] when double.TryParse(text, CultureInfo.InvariantCulture, out double seconds) && seconds is >= 1 and <= 600 =>
                seconds,
            _ => null,
        };

    public static void Print(double seconds)
    {
        SimulatorBoard.WarmUp();
        int passes = PassesOfLongScan();
        PrintTable("Cycle begins", (cycleUs, isRealTime, isLong) => Run(Image(cycleUs, isLong ? passes : 0), isRealTime, seconds));
        if (!NetworkNamespace.IsAvailable)
        {
            Console.WriteLine("\nFrames are not measured: that needs Linux, ip, nsenter and the right to make a network namespace.");
            return;
        }

        using var network = new NetworkNamespace();
        PrintTable("Frame has left", (cycleUs, isRealTime, isLong) => RunOnBus(network, cycleUs, isLong ? passes : 0, isRealTime, seconds));
    }

    private static void PrintTable(string what, Func<int, bool, bool, CycleWatch> measure)
    {
        Console.WriteLine(
            $"\n{what,-15} {"Priority",-10} {"Scan",-8} {"Cycles",8} {"Missed",8}   µs late: median, 99 %, 99.9 %, worst"
        );
        bool[] both = [false, true];
        var cases = ((int[])[1000, 250]).SelectMany(us => both.SelectMany(isRealTime => both.Select(isLong => (us, isRealTime, isLong))));
        foreach (var (cycleUs, isRealTime, isLong) in cases)
        {
            var watch = measure(cycleUs, isRealTime, isLong);
            var late = watch.LateUs.Order().ToList();
            string figures = watch.News.Find(line => !line.Contains("SCHED_FIFO", StringComparison.Ordinal))
                ?? $"{late[late.Count / 2]}, {late[late.Count * 99 / 100]}, {late[(int)(late.Count * 999L / 1000)]}, {late[^1]}";
            string scan = isLong ? $"{watch.Scans.MeanUs / 1000.0:0.0} ms" : "idle";
            Console.WriteLine(
                $"{cycleUs + " µs",-15} {(isRealTime ? "real-time" : "ordinary"),-10} {scan,-8} {late.Count,8} {watch.Missed,8}   {figures}"
            );
        }
    }

    private static byte[] Image(int cycleUs, int passes, byte[]? eeprom = null)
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
        settings += eeprom == null ? null : "[ethercat]\ntimeout = '1s'\n[[slave]]\nsii = 'slave.bin'\nrequired = false\n";
        SourceFile[] devices = eeprom == null ? [] : [new("slave.bin", "slave.bin", eeprom)];
        return Compilation.OfFiles([File("main.st", program), File("plc.toml", settings), .. devices]).Image!;
    }

    private static int PassesOfLongScan()
    {
        const int Sample = 100_000;
        return (int)((long)Sample * LongScanUs / Math.Max(Run(Image(1000, Sample), isRealTime: false, 0.3).Scans.ShortestUs, 1));
    }

    // One terminal of outputs answers at the far end, in a thread of ordinary priority.
    private static CycleWatch RunOnBus(NetworkNamespace network, int cycleUs, int passes, bool isRealTime, double seconds)
    {
        const int EtherCat = 0x88A4;
        var terminal = new SimulatedSlave(EepromBuilder.DigitalOutputs().Build()) { Clock = ClockKind.ReceiveTimesOnly };
        var far = network.Open(NetworkNamespace.Far, EtherCat);
        try
        {
            using var slaves = new Segment(new SystemClock(), terminal) { IsLogging = false }.Serve(far);
            return Run(Image(cycleUs, passes, [.. terminal.Eeprom]), isRealTime, seconds, network.Controller(NetworkNamespace.Near));
        }
        finally
        {
            far.Close();
        }
    }

    private static CycleWatch Run(byte[] image, bool isRealTime, double seconds, IEthernetController? ethernet = null)
    {
        var clock = new SystemClock();
        var watch = new CycleWatch(clock, seconds, ethernet);
        var board = new SimulatorBoard(clock, new MemoryStorage()) { EtherCat = ethernet == null ? null : watch };
        board.BeforeFirstStart = plc =>
        {
            Scans.Load(plc, image);
            watch.Attach(plc);
        };
        board.PowerUp();
        GC.Collect();

        using var end = new CancellationTokenSource();
        var loop = new Thread(() => board.Run(end.Token, isRealTime ? watch.News.Add : null));
        loop.Start();
        Thread.Sleep(TimeSpan.FromSeconds(seconds + (CycleWatch.SettlingUs / 1e6)));
        end.Cancel();
        loop.Join();
        return watch;
    }
}
