using NanoPlc.Paths;

namespace NanoPlc.Benchmarks;

/// <summary>What the interpolator costs, for a stream of S-curves with rounded corners. The figures need a <see cref="CountingContext"/>.</summary>
public static class PathCosts
{
    private const double Cycle = 0.001;

    public static IReadOnlyList<string> Kinds { get; } =
    [
        "Direct",
        "Line",
        "Collinear line",
        "Short line",
        "Arc",
        "Helix",
        "Ellipse",
        "Bezier",
        "Line, tool turning",
        "Arc, knife",
        "Bezier, knife",
        "Line, polar",
    ];

    public static double WorstCilPerAppend(string kind) => Run(kind).Appends.Max();

    public static double WorstCilPerStep(string kind) => Run(kind, isInSteps: true).Appends.Max();

    public static double MeanCilPerCycle(string kind) => Run(kind).Cycles.Average();

    public static double WorstCilPerCycle(string kind) => Run(kind).Cycles.Max();

    private static (List<double> Appends, List<double> Cycles) Run(string kind, bool isInSteps = false)
    {
        var path = Machine(kind);
        var (appends, cycles) = (new List<double>(), new List<double>());
        int moves = kind is "Collinear line" or "Short line" ? 200 : 8;
        for (int taken = 0; taken < moves || !path.IsIdle;)
        {
            while (taken < moves && path.Room > 0)
            {
                var move = Next(kind, path.End, taken + 1);
                long start = Scans.CilExecuted;
                var refusal = isInSteps ? path.AppendInSteps(move) : path.Append(move);
                appends.Add(Scans.CilExecuted - start);
                taken += refusal switch
                {
                    PathRefusal.None => 1,
                    PathRefusal.Unfinished => 0,
                    _ => throw new InvalidOperationException($"{kind}: {refusal}"),
                };
            }

            long before = Scans.CilExecuted;
            path.Advance(Cycle);
            cycles.Add(Scans.CilExecuted - before);
        }

        return (appends, cycles);
    }

    private static Interpolator Machine(string kind)
    {
        bool hasKnife = kind.EndsWith("knife", StringComparison.Ordinal);
        bool hasC = hasKnife || kind == "Line, tool turning";
        var kinematics = new Kinematics
        {
            Kind =
                hasC ? KinematicsKind.Xyzc
                : kind == "Line, polar" ? KinematicsKind.Polar
                : KinematicsKind.Cartesian,
        };
        var path = new Interpolator(hasC ? 4 : 3, kinematics, 32, 32);
        foreach (var limits in path.Limits)
        {
            (limits.Velocity, limits.Acceleration, limits.Deceleration) = (500, 5000, 5000);
        }

        path.Reset([50, 0, 0, 0]);
        path.SetTool(hasC ? 3 : 0, 0, 0, 0);
        path.SetKnife(hasKnife, 0);
        return path;
    }

    /// <summary>A zigzag of steps 50 long, but for the short lines, which lie on a straight line or a circle.</summary>
    private static Move Next(string kind, double[] from, int number)
    {
        var (x, y) = (from[0], from[1]);
        double side = number % 2 == 0 ? 1 : -1;
        var move = new Move
        {
            Shape = kind.Split(',')[0] switch
            {
                "Direct" => Shape.Direct,
                "Arc" => Shape.ArcThrough,
                "Helix" => Shape.ArcAbout,
                "Ellipse" => Shape.Ellipse,
                "Bezier" => Shape.Bezier,
                _ => Shape.Line,
            },
            Velocity = 100,
            Acceleration = 1000,
            Deceleration = 1000,
            Jerk = 20_000,
            Transition = Transition.Low,
            Tolerance = 0.1,
            Degree = 3,
            Radius = 20,
            SecondRadius = 15,
            Turns = kind == "Helix" ? 2 : 0,
            Pitch = 5,
        };
        (move.Target[0], move.Target[1], move.Target[3]) = kind switch
        {
            "Collinear line" => (x + 0.5, y, 0),
            "Short line" => (50 * Math.Cos(0.01 * number), 50 * Math.Sin(0.01 * number), 0),
            "Ellipse" => (x, y, 0),
            _ => (x + 40, y + 30 * side, 30.0 * number),
        };
        (move.First[0], move.First[1], move.Normal[2]) = (x + 20, y, 1);
        (move.Second[0], move.Second[1]) = kind == "Ellipse" ? (1, 0) : (x + 20, y + 30 * side);
        return move;
    }
}
