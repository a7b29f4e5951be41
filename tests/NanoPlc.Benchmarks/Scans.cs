using System.Diagnostics;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Benchmarks;

/// <summary>Measures whole turns of a board's loop: inputs, program, outputs, statistics, and a look at an idle link.</summary>
public sealed class Scans
{
    public const int WarmUp = 10;

    private const int Measured = 1000;

#pragma warning disable CA2211 // The instrumented firmware adds to it directly.
    public static long CilExecuted;
#pragma warning restore CA2211

    private readonly VirtualClock _clock = new();
    private readonly LinkServer _link;
    private readonly bool _hasTasks;

    public Scans(byte[] image, Action<Board>? adjust = null)
    {
        var board = new Board("benchmark", _clock, new SimulatedIo(16, 16), new MemoryStorage()) { ProgramBytes = 64 * 1024 };
        adjust?.Invoke(board);
        Plc = new Plc(board);
        _link = new LinkServer(Plc, Frame.SmallestLimit);
        _link.Listen(new MemoryLine(Frame.SmallestLimit), 1);
        Plc.PowerUp();
        Load(Plc, image);
        Plc.Start();
        _hasTasks = Plc.Program!.Image.Has(SectionKind.Tasks);
    }

    public Plc Plc { get; }

    public static void Load(Plc plc, byte[] image)
    {
        var download = new Download(plc, image.Length);
        download.Append(0, image, 0, image.Length);
        while (!download.Verify())
        { }

        download.Commit();
    }

    public static long BytesAllocated(byte[] image) => new Scans(image).Run(WarmUp).Growth(Measured, GC.GetAllocatedBytesForCurrentThread);

    /// <summary>Gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerScan(byte[] image) => new Scans(image).Run(WarmUp).Growth(Measured, () => CilExecuted) / (double)Measured;

    /// <summary>As the soft PLC and the Raspberry Pi run it.</summary>
    public static Scans OnDesktop(byte[] image) => new(image, board => board.WordsPerSlice = Board.WordsPerFastSlice);

    public double NanosecondsPerScan(int scans) => Growth(scans, Stopwatch.GetTimestamp) * 1e9 / Stopwatch.Frequency / scans;

    public Scans Run(int scans)
    {
        long expected = Plc.Statistics.Scans + scans;
        for (int scan = 0; scan < scans; scan++)
        {
            _link.Poll(Plc.Poll());
            int periodUs = Plc.Program!.PeriodUs;
            _clock.Advance(_hasTasks ? periodUs - RunTasks(periodUs) : periodUs);
        }

        return Plc.Statistics.Scans == expected ? this : throw new InvalidOperationException("the workload did not keep scanning");
    }

    /// <summary>Takes the turns that fall due before the next scan, and returns the time that has passed.</summary>
    private long RunTasks(int periodUs)
    {
        long passedUs = 0;
        for (long dueUs; (dueUs = Plc.DueUs - Plc.ScanStartUs) < periodUs; passedUs = dueUs)
        {
            _clock.Advance(dueUs - passedUs);
            _link.Poll(Plc.Poll());
        }

        return passedUs;
    }

    public long Growth(int scans, Func<long> meter)
    {
        long before = meter();
        Run(scans);
        return meter() - before;
    }
}
