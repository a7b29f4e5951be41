namespace NanoPlc.Benchmarks;

/// <summary>What a moving axis and the planning of a move cost on nanoCLR.</summary>
internal static class MotionFigures
{
    private const int MostCilPerAxis = 600;
    private const string Pulse = "pulse = 'Y#0'\ndirection = 'Y#1'\ncounts-per-turn = 100\n";
    private const string Limits = "limit-negative = 'X#0'\nlimit-positive = 'X#1'\nsoft-limits = [-1, 200]\n";
    private const string Loop =
        "counter = 'E#'\nfollowing-error = 1\nloop.gain = 20\n[[counter]]\nname = 'E#'\na = 'X#2'\nb = 'X#3'\ncounts-per-turn = 100\n";

    public static bool Print()
    {
        var counting = new CountingContext();
        bool allHold = true;
        Console.WriteLine($"{"A moving axis",-28} {"CIL a cycle",12} {"Worst",6} {"With its blocks",16} {"Bytes allocated",16}");
        foreach (
            var (name, keys, hasTarget) in new[]
            {
                ("Virtual", string.Empty, true),
                ("Pulses", Pulse, true),
                ("  with hard and soft limits", Pulse + Limits, true),
                ("  with backlash and pitch", Pulse + "backlash = 0.1\npitch = [[0, 0], [100, 101], [200, 199]]\n", true),
                ("  with a closed loop", Pulse + Loop, false),
            }
        )
        {
            // What one more axis adds.
            byte[] one = AxisCycles.Image(keys, axes: 1);
            double Added(string method) =>
                counting.Measure(typeof(AxisCycles), method, AxisCycles.Image(keys, axes: 2))
                - counting.Measure(typeof(AxisCycles), method, one);

            double cil = Added(nameof(AxisCycles.CilPerCycle));
            long bytes = AxisCycles.BytesAllocated(one);
            bool holds = bytes == 0 && cil > 0 && (!hasTarget || cil <= MostCilPerAxis);
            allHold &= holds;
            Console.WriteLine(
                $"{name,-28} {cil,12:F0} {Added(nameof(AxisCycles.WorstCilPerCycle)),6:F0} {Added(nameof(AxisCycles.CilPerScan)),16:F0} {bytes,16}  "
                    + Workload.Verdict($"{(hasTarget ? $"{MostCilPerAxis} CIL, " : null)}0 bytes", holds)
            );
        }

        byte[] image = AxisCycles.Image(Pulse, axes: 1);
        double OfScan(string method) => counting.Measure(typeof(AxisCycles), method, image);
        double OfPlan(string method) => counting.Measure(typeof(PlanningCosts), method);
        Console.WriteLine(
            $"A whole scan with one pulse axis: {OfScan(nameof(AxisCycles.CilPerScan)):F0} CIL, and {OfScan(nameof(AxisCycles.CilOfFirstScan)):F0} as its move begins"
        );
        Console.WriteLine(
            $"Planning, at worst: a trapezoid {OfPlan(nameof(PlanningCosts.CilPerTrapezoid)):F0} CIL, an S-curve {OfPlan(nameof(PlanningCosts.CilPerSCurve)):F0}, "
                + $"an interruption {OfPlan(nameof(PlanningCosts.WorstCilPerInterruption)):F0} (mean {OfPlan(nameof(PlanningCosts.MeanCilPerInterruption)):F0})"
        );
        return allHold;
    }
}
