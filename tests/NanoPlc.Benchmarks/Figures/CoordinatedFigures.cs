namespace NanoPlc.Benchmarks;

/// <summary>What gears, cams and groups cost: each kind on nanoCLR, and 64 axes on .NET.</summary>
internal static class CoordinatedFigures
{
    private const int MostMicroseconds = 100;

    // With the line shaft, 64 axes.
    private static readonly (MachinePart Part, int Count)[] Machine =
    [
        (MachinePart.Move, 7),
        (MachinePart.Gear, 16),
        (MachinePart.Quintic, 8),
        (MachinePart.Sine, 8),
        (MachinePart.Line, 4),
        (MachinePart.Helix, 4),
    ];

    private static byte[] WholeMachine =>
        CoordinatedCycles.Image([.. Machine.SelectMany(kind => Enumerable.Repeat(kind.Part, kind.Count))]);

    private static int Axes => 1 + Machine.Sum(kind => kind.Part.AxisCount * kind.Count);

    public static bool PrintCounts()
    {
        var counting = new CountingContext();
        Console.WriteLine($"{"Virtual axes",-28} {"CIL a cycle",12} {"With its blocks",16}");
        foreach (var (part, _) in Machine)
        {
            // What one more adds.
            byte[] one = CoordinatedCycles.Image([part]);
            byte[] two = CoordinatedCycles.Image([part, part]);
            double Added(string method) =>
                counting.Measure(typeof(CoordinatedCycles), method, two) - counting.Measure(typeof(CoordinatedCycles), method, one);
            Console.WriteLine(
                $"{part.Name,-28} {Added(nameof(CoordinatedCycles.CilPerCycle)),12:F0} {Added(nameof(CoordinatedCycles.CilPerScan)),16:F0}"
            );
        }

        long bytes = CoordinatedCycles.BytesAllocated(WholeMachine);
        Console.WriteLine($"{Axes} such axes allocate {bytes} bytes  {Workload.Verdict("0 bytes", bytes == 0)}");
        return bytes == 0;
    }

    public static void PrintTimes()
    {
        var (median, high, scan) = CoordinatedCycles.Microseconds(WholeMachine);
        Console.WriteLine(
            $"{Axes} virtual axes on .NET: a cycle takes {median:F1} us, and 99 in 100 under {high:F1}; a whole scan with their blocks {scan:F1}  "
                + Workload.Verdict($"{MostMicroseconds} us", median <= MostMicroseconds)
        );
    }
}
