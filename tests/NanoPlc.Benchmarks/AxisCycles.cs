using System.Text;
using NanoPlc.Compiler;
using NanoPlc.Hal;
using NanoPlc.Images;
using NanoPlc.Modules;
using NanoPlc.Motion;

namespace NanoPlc.Benchmarks;

/// <summary>Axes on S-curves. It stands in for their pulse trains and encoders, whose own work is not counted.</summary>
public sealed class AxisCycles : IFastIo
{
    // A move lasts 2.7 s: four phases of jerk, two of constant acceleration, and a cruise.
    private const int Measured = 250;

    public static byte[] Image(string keys, int axes)
    {
        string Each(Func<int, string> text) => string.Concat(Enumerable.Range(0, axes).Select(text));
        string settings = Each(n => $"[[axis]]\nname = 'A{n}'\n{keys.Replace("#", $"{n}", StringComparison.Ordinal)}\n");
        string program =
            $"PROGRAM Main VAR {Each(n => $"p{n} : MC_Power; m{n} : MC_MoveAbsolute; ")} END_VAR\n"
            + Each(n =>
                $"p{n}(Axis := A{n}, Enable := TRUE);\n"
                + $"m{n}(Axis := A{n}, Execute := TRUE, Position := 150, Velocity := 100, Acceleration := 100, Jerk := 500);\n"
            )
            + "END_PROGRAM";
        return Compilation.OfFiles([File("main.st", program), File("plc.toml", settings)]).Image!;
    }

    /// <summary>The motion module's two turns in a scan. It gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerCycle(byte[] image) => Cycles(image).Average();

    /// <inheritdoc cref="CilPerCycle"/>
    public static double WorstCilPerCycle(byte[] image) => Cycles(image).Max();

    /// <summary>With the blocks and all else in the scan.</summary>
    public static double CilPerScan(byte[] image) => Moving(image).Growth(Measured, () => Scans.CilExecuted) / (double)Measured;

    /// <summary>The scan in which the move is planned.</summary>
    public static double CilOfFirstScan(byte[] image) => Fresh(image).Growth(1, () => Scans.CilExecuted);

    /// <summary>From the first scan to after the end of the move.</summary>
    public static long BytesAllocated(byte[] image)
    {
        Fresh(image).Run(2 * Measured);
        return Fresh(image).Growth(2 * Measured, GC.GetAllocatedBytesForCurrentThread);
    }

    public string? Lacks(FastChannel[] channels) => null;

    // An encoder comes before the train of its axis, and counts the same pulses.
    public object[] Open(FastChannel[] channels)
    {
        var trains = channels.Where(channel => channel.Kind == FastKind.Train).Select(_ => new Train()).ToList();
        return [.. channels.Select((channel, index) => trains[channels[..index].Count(earlier => earlier.Kind == channel.Kind)])];
    }

    private static SourceFile File(string name, string text) => new(name, name, Encoding.UTF8.GetBytes(text));

    private static Scans Fresh(byte[] image)
    {
        return new Scans(image, board =>
        {
            board.FastIo = new AxisCycles();
            board.MakeModules = plc => StandardModules.OfMachine(plc, null)[..2];
        });
    }

    private static Scans Moving(byte[] image) => Fresh(image).Run(2);

    private static IEnumerable<double> Cycles(byte[] image)
    {
        var plc = Moving(image).Plc;
        var motion = (MotionModule)plc.Board.Modules[1];
        int[] before = [];
        for (long cycle = 0, timeUs = plc.DueUs; cycle < Measured; cycle++, timeUs += plc.Program.PeriodUs)
        {
            long start = Scans.CilExecuted;
            motion.Sense(timeUs);
            motion.Act(timeUs);
            yield return Scans.CilExecuted - start;
            before = plc.Program!.Memory.Ints.SequenceEqual(before)
                ? throw new InvalidOperationException("the axis stands")
                : [.. plc.Program.Memory.Ints];
        }
    }

    private sealed class Train : IPulseTrain
    {
        private long _count;

        public long Read() => _count;

        public bool Append(long target, int durationUs)
        {
            _count = (target + (1 << (PulseTrains.FractionBits - 1))) >> PulseTrains.FractionBits;
            return true;
        }

        public void Stop() { }
    }
}
