using NanoPlc.Groups;

namespace NanoPlc.Compiler;

/// <summary>The path of a group of plc.toml, from its members as they are read after each scan.</summary>
public sealed class PathPlot
{
    // The columns of a sample after X, Y and Z.
    private const int Speed = 3;
    private const int State = 4;
    private const int FirstAxis = 5;

    private readonly List<double[]> _samples = [];
    private readonly int _size;
    private readonly int _linearAxes;
    private readonly string[] _axes;

    private PathPlot(GroupPlan plan) =>
        (Name, _size, _linearAxes, _axes) = (
            plan.Name.Text,
            (int)plan[GroupValue.Size],
            (int)plan[GroupValue.LinearAxes],
            [.. plan.AxisNames]
        );

    public string Name { get; }

    /// <summary>What <see cref="Add"/> takes the values of.</summary>
    public IEnumerable<string> Watched =>
        [
            .. Enumerable.Range(0, Speed).Select(i => $"{Name}.Position[{i}]"),
            $"{Name}.Velocity",
            $"{Name}.State",
            .. _axes.Select(axis => $"{axis}.Velocity"),
        ];

    public double Length =>
        _samples
            .Zip(_samples.Skip(1))
            .Where(step => IsTravel(step.First, step.Second))
            .Sum(step => Math.Sqrt(Enumerable.Range(0, _linearAxes).Sum(i => Math.Pow(step.Second[i] - step.First[i], 2))));

    public static IReadOnlyList<PathPlot> All(Compilation compilation) =>
        [.. compilation.Project?.Settings.Module<GroupsPlan>().Groups.Select(plan => new PathPlot(plan)) ?? []];

    /// <summary>The first values are those before scan 0.</summary>
    public void Add(IEnumerable<double> values) => _samples.Add([.. values]);

    public string Svg(double period)
    {
        ChartSeries ByTime(int column, string name = "") =>
            new([.. _samples.Select((sample, scan) => (scan * period, sample[column]))], name);
        List<(double, double)> points = [(_samples[0][0], _samples[0][1])];
        foreach (var (before, after) in _samples.Zip(_samples.Skip(1)))
        {
            points.AddRange(IsTravel(before, after) ? [] : [(double.NaN, double.NaN)]);
            points.Add((after[0], after[1]));
        }

        List<ChartPanel> panels =
        [
            new("Y over X", [new(points, "path"), new([points[0]], "start") { IsDots = true }, new([points[^1]], "end") { IsDots = true }])
            {
                Height = 440,
                IsTrueToScale = true,
            },
            .. _size > 2 ? new ChartPanel[] { new("Position[2]", [ByTime(2)]) { Height = 90 } } : [],
            new(
                FormattableString.Invariant($"Speed along the path, per s: up to {_samples.Max(sample => sample[Speed]):G6}"),
                [ByTime(Speed)]
            ),
            .. _axes.Length > 0
                ? new ChartPanel[] { new("Speeds of the axes, per s", [.. _axes.Select((axis, i) => ByTime(FirstAxis + i, axis))]) }
                : [],
        ];
        panels[^1] = panels[^1] with { XLabel = "Time in s" };
        return SvgChart.Of(FormattableString.Invariant($"Group {Name}: a path of {Length:G6} in {_samples.Count - 1} scans"), panels);
    }

    // Homing, a new tool and MC_GroupSetPosition change the numbers, and are no part of the path.
    private static bool IsTravel(double[] before, double[] after) =>
        (before[State] == (int)GroupState.Moving || after[State] == (int)GroupState.Moving || before[Speed] != 0)
        && before[State] != (int)GroupState.Homing;
}
