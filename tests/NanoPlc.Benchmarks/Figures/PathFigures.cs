namespace NanoPlc.Benchmarks;

/// <summary>What appending each kind of move, and a cycle along it, cost on nanoCLR.</summary>
internal static class PathFigures
{
    public static void Print()
    {
        var counting = new CountingContext();
        Console.WriteLine($"{"A move of a group",-28} {"CIL to append",14} {"In steps",9} {"CIL a cycle",12} {"Worst",7}");
        foreach (string kind in PathCosts.Kinds)
        {
            double Of(string method) => counting.Measure(typeof(PathCosts), method, kind);
            Console.WriteLine(
                $"{kind,-28} {Of(nameof(PathCosts.WorstCilPerAppend)),14:F0} {Of(nameof(PathCosts.WorstCilPerStep)),9:F0} "
                    + $"{Of(nameof(PathCosts.MeanCilPerCycle)),12:F0} {Of(nameof(PathCosts.WorstCilPerCycle)),7:F0}"
            );
        }
    }
}
