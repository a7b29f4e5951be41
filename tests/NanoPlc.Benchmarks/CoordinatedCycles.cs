using System.Diagnostics;
using System.Text;
using NanoPlc.Compiler;
using NanoPlc.Images;
using NanoPlc.Modules;
using NanoPlc.Motion;
using NanoPlc.Runtime;

namespace NanoPlc.Benchmarks;

/// <summary>A line shaft, and parts that move beside it or by it.</summary>
public static class CoordinatedCycles
{
    private const int Settling = 50;
    private const int Counted = 250;

    /// <summary>The modules' turns in a scan. It gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerCycle(byte[] image) => Cycles(Moving(image).Plc, image, Counted, () => Scans.CilExecuted).Average();

    /// <summary>With the blocks and all else in the scan.</summary>
    public static double CilPerScan(byte[] image) => Moving(image).Growth(Counted, () => Scans.CilExecuted) / (double)Counted;

    /// <summary>From the first scan on.</summary>
    public static long BytesAllocated(byte[] image)
    {
        Fresh(image).Run(Settling + Counted);
        return Fresh(image).Growth(Settling + Counted, GC.GetAllocatedBytesForCurrentThread);
    }

    /// <summary>The median and the 99th percentile of a cycle, and the mean of a whole scan.</summary>
    public static (double Median, double High, double Scan) Microseconds(byte[] image)
    {
        const int Timed = 50_000;
        var scans = Moving(image).Run(Timed);
        double scan = scans.NanosecondsPerScan(Timed) / 1000;
        var cycles = Cycles(scans.Plc, image, Timed, Stopwatch.GetTimestamp)
            .Select(ticks => ticks * 1e6 / Stopwatch.Frequency)
            .Order()
            .ToList();
        return (cycles[Timed / 2], cycles[Timed * 99 / 100], scan);
    }

    internal static byte[] Image(IEnumerable<MachinePart> parts)
    {
        string Each(Func<MachinePart, string> text) =>
            string.Concat(parts.Select((part, n) => text(part).Replace("#", $"_{n}", StringComparison.Ordinal) + "\n"));
        string EachAxis(Func<string, string> text) => text("Line") + Each(part => string.Concat(part.Axes.Split(' ').Select(text)));
        string settings = "[plc]\nperiod = '1ms'\n" + EachAxis(axis => $"[[axis]]\nname = '{axis}'\n") + Each(part => part.Settings);
        string program =
            $"PROGRAM Main VAR run : MC_MoveVelocity; {EachAxis(axis => $"p{axis} : MC_Power; ")} {Each(part => part.Blocks)} END_VAR\n"
            + EachAxis(axis => $"p{axis}(Axis := {axis}, Enable := TRUE);\n")
            + "run(Axis := Line, Execute := TRUE, Velocity := 100, Acceleration := 10000);\n"
            + Each(part => part.Calls)
            + "END_PROGRAM";
        var compilation = Compilation.OfFiles([File("main.st", program), File("plc.toml", settings)]);
        return compilation.Image ?? throw new InvalidOperationException(string.Join('\n', compilation.Diagnostics));
    }

    private static SourceFile File(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));

    private static Scans Fresh(byte[] image)
    {
        return new Scans(image, board =>
        {
            board.ProgramBytes = board.ImageBytes = 8 << 20;
            board.WordsPerSlice = Board.WordsPerFastSlice;
            board.MakeModules = plc => StandardModules.OfMachine(plc, null)[..5];
        });
    }

    private static Scans Moving(byte[] image)
    {
        var scans = Fresh(image).Run(Settling);
        int[] ints = scans.Plc.Program!.Memory.Ints;
        var symbols = new ImageFile(image).Symbols;
        var names = new NameResolver(symbols);
        var states = symbols
            .Variables.Where(variable => variable.Name == "Line" || variable.Name is ['A' or 'B' or 'C', '_', ..])
            .Select(axis => (AxisState)ints[names.ResolveValue($"{axis.Name}.State").Index]);
        return states.Min() > AxisState.Standstill ? scans : throw new InvalidOperationException("an axis stands");
    }

    private static IEnumerable<long> Cycles(Plc plc, byte[] image, int count, Func<long> meter)
    {
        var modules = plc.Board.Modules.Where(module => new ImageFile(image).HasModule(module.Name)).OfType<IWorksInScans>().ToArray();
        for (long cycle = 0, timeUs = plc.DueUs; cycle < count; cycle++, timeUs += plc.Program!.PeriodUs)
        {
            long start = meter();
            foreach (var module in modules)
            {
                module.Sense(timeUs);
            }

            foreach (var module in modules)
            {
                module.Act(timeUs);
            }

            yield return meter() - start;
        }
    }
}
