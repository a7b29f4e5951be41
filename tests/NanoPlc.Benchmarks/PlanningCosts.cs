using NanoPlc.Planning;

namespace NanoPlc.Benchmarks;

/// <summary>What the motion planner costs. Each method gives a figure only within a <see cref="CountingContext"/>.</summary>
public static class PlanningCosts
{
    private const int Plans = 10_000;
    private const double Cycle = 0.001;

    /// <summary>The dearest of moves that range from far too short to cruise to almost all cruise.</summary>
    public static double CilPerTrapezoid() => FromRestToRest(isCurved: false).Max();

    /// <inheritdoc cref="CilPerTrapezoid"/>
    public static double CilPerSCurve() => FromRestToRest(isCurved: true).Max();

    public static double MeanCilPerInterruption() => Interruptions().Average();

    public static double WorstCilPerInterruption() => Interruptions().Max();

    /// <summary>The mean over an S-curve of 2.3 s in cycles of 1 ms.</summary>
    public static double CilPerAdvance() => Advances().Average();

    /// <summary>In the same move, of a cycle that passes from one piece to the next.</summary>
    public static double WorstCilPerAdvance() => Advances().Max();

    private static IEnumerable<double> FromRestToRest(bool isCurved)
    {
        var (random, axis) = (new Random(1), new Trajectory());
        for (int plan = 0; plan < Plans; plan++)
        {
            var (limits, target) = (Limits(random, isCurved), Signed(random));
            axis.Set(0, 0, 0);
            yield return CilOfMove(axis, target, 0, limits);
        }
    }

    /// <summary>S-curves with a new target and new limits, from anywhere in the move before. Every other one ends at speed.</summary>
    private static IEnumerable<double> Interruptions()
    {
        var (random, axis) = (new Random(1), new Trajectory());
        for (int plan = 0; plan < Plans; plan++)
        {
            var limits = Limits(random, isCurved: true);
            double endVelocity = plan % 2 == 0 ? 0 : limits.Velocity * (3 * random.NextDouble() - 1.5);
            yield return CilOfMove(axis, axis.Position + Signed(random), endVelocity, limits);
            axis.Advance(axis.Duration * random.NextDouble());
        }
    }

    private static IEnumerable<double> Advances()
    {
        var axis = new Trajectory();
        var limits = new Dynamics
        {
            Velocity = 5000,
            Acceleration = 10_000,
            Deceleration = 10_000,
            Jerk = 50_000,
        };
        CilOfMove(axis, 8000, 0, limits);
        while (!axis.HasEnded)
        {
            long before = Scans.CilExecuted;
            axis.Advance(Cycle);
            yield return Scans.CilExecuted - before;
        }
    }

    private static double CilOfMove(Trajectory axis, double target, double endVelocity, Dynamics limits)
    {
        long before = Scans.CilExecuted;
        return axis.MoveTo(target, endVelocity, limits)
            ? Scans.CilExecuted - before
            : throw new InvalidOperationException("a move was refused");
    }

    private static Dynamics Limits(Random random, bool isCurved) =>
        new()
        {
            Velocity = Decades(random, 2, 4),
            Acceleration = Decades(random, 3, 5),
            Deceleration = Decades(random, 3, 5),
            Jerk = isCurved ? Decades(random, 3, 7) : 0,
        };

    private static double Signed(Random random) => (2 * random.Next(2) - 1) * Decades(random, -1, 5);

    private static double Decades(Random random, int first, int last) => Math.Pow(10, first + (last - first) * random.NextDouble());
}
