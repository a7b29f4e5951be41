namespace NanoPlc.Benchmarks;

/// <summary>What the EtherCAT master costs: a few slaves on nanoCLR, and 72 on .NET.</summary>
internal static class EtherCatFigures
{
    private const int MostMicroseconds = 100;
    private const int Drives = 48;
    private const int Terminals = 24;

    public static bool PrintCounts()
    {
        var counting = new CountingContext();
        Console.WriteLine($"{"EtherCAT",-28} {"CIL a cycle",12} {"Whole scan",16}");
        foreach (var (drives, terminals) in new[] { (1, 0), (4, 0), (4, 2) })
        {
            byte[] image = BusCycles.Image(drives, terminals);
            double Count(string method) => counting.Measure(typeof(BusCycles), method, image, drives, terminals);
            Console.WriteLine(
                $"{$"{drives} drives, {terminals * 16} points",-28} {Count(nameof(BusCycles.CilPerCycle)),12:F0} {Count(nameof(BusCycles.CilPerScan)),16:F0}"
            );
        }

        return PrintBytes(4, 2);
    }

    public static bool PrintTimes()
    {
        var (median, high, scan, frames, bytes) = BusCycles.Microseconds(BusCycles.Image(Drives, Terminals), Drives, Terminals);
        Console.WriteLine(
            $"{Drives} drives and {Terminals} terminals on .NET ({bytes} bytes in {frames} frames): the master takes {median:F1} us, and 99 in 100 under {high:F1}; "
                + $"a whole scan with the axes {scan:F1}  {Workload.Verdict($"{MostMicroseconds} us", median <= MostMicroseconds)}"
        );
        return PrintBytes(Drives, Terminals);
    }

    private static bool PrintBytes(int drives, int terminals)
    {
        long bytes = BusCycles.BytesAllocated(BusCycles.Image(drives, terminals), drives, terminals);
        Console.WriteLine(
            $"{drives + terminals} slaves allocate {bytes} bytes, with a start and a pulled cable  {Workload.Verdict("0 bytes", bytes == 0)}"
        );
        return bytes == 0;
    }
}
