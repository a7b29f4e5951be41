namespace NanoPlc.Tests;

public class CamTests
{
    private const double Pi = Math.PI;

    private static readonly TomlPath First = TomlPath.Root["cam"][0];

    /// <summary>The peaks of velocity, acceleration and jerk for a rise of 1 over 1, from each law's equation.</summary>
    public static TheoryData<string, double, double, double> Laws =>
        new()
        {
            { "cycloid", 2, 2 * Pi, 4 * Pi * Pi },
            { "harmonic", Pi / 2, Pi * Pi / 2, 0 },
            { "cubic", 1.5, 6, -12 },
            { "quintic", 1.875, 10 / Math.Sqrt(3), 60 },
            { "modified-sine", 4 * Pi / (4 + Pi), 4 * Pi * Pi / (4 + Pi), 16 * Pi * Pi * Pi / (4 + Pi) },
        };

    [Theory]
    [MemberData(nameof(Laws))]
    public void The_peaks_are_those_of_the_law_also_in_a_short_segment(string law, double velocity, double acceleration, double jerk)
    {
        const double Rise = 40;
        const double Length = 2;
        var curve = Draft($"points = [[0, 0], [{Length}, {Rise}, '{law}'], [360, {Rise}, 'dwell']]").Curve!;

        Assert.Equal((0, Rise), (Math.Round(curve.Lowest(0).Value, 9), Math.Round(curve.Highest(0).Value, 9)));
        Assert.Equal(velocity * Rise / Length, curve.Highest(1).Value, 6);
        Assert.Equal(Length / 2, curve.Highest(1).Master, 4);
        Assert.Equal(-acceleration * Rise / (Length * Length), curve.Lowest(2).Value, 6);
        Assert.Equal(Math.Max(jerk, 0) * Rise / (Length * Length * Length), curve.Highest(3).Value, 6);
    }

    [Theory]
    [InlineData("points = [[0, 0], [10, 20], [30, 20]]", 1, "10: -2")]
    [InlineData("periodic = true\npoints = [[0, 0], [10, 20], [30, 20]]", 1, "10: -2, 30: 2")]
    [InlineData("points = [[0, 0], [10, 25, 'parabola'], [20, 25]]", 2, "5: -2, 10: 1")]
    [InlineData("points = [[0, 0], [10, 25, 'parabola'], [20, 25]]", 1, "")]
    [InlineData("periodic = true\npoints = [[0, 0], [10, 7, 'cycloid'], [30, 0, 'quintic']]", 2, "")]
    [InlineData("periodic = true\nlaw = 'spline'\npoints = [[0, 0], [0.1, 0.03], [0.7, 0.21], [1.3, 0.39]]", 2, "")]
    public void Jumps_are_found_where_pieces_meet(string cam, int order, string jumps) =>
        Assert.Equal(jumps, string.Join(", ", Draft(cam).Curve!.Jumps(order).Select(jump => $"{jump.Master:G6}: {jump.Value:G6}")));

    [Fact]
    public void A_masters_speed_turns_the_derivatives_into_those_by_time()
    {
        // 4 h w² / L² for a parabola, and 2 h w / L.
        var panels = new CamChart(Draft("points = [[0, 0], [100, 50, 'parabola']]").Curve!, masterSpeed: 200).Panels;

        Assert.Equal(["0 to 50", "0 to 200", "-800 to 800", "0 to 0"], panels.Select(panel => panel.Range));
        Assert.Equal("Jump -1600 at 50", panels[2].JumpsInShort);
    }

    [Theory]
    [InlineData("[5, 1]", "slave", "2,5", "[5, 2.5]")]
    [InlineData("[5, 1]", "law", "cycloid", "[5, 1, \"cycloid\"]")]
    [InlineData("[5, 1, 'cubic']", "law", "", "[5, 1]")]
    [InlineData("[0x5, 1]", "slope", "2", "{ master = 0x5, slave = 1, slope = 2 }")]
    [InlineData("[5, 1, 'cubic', 2]", "law", "", "{ master = 5, slave = 1, slope = 2 }")]
    [InlineData("[5, 1]", "law", "eccentric-in", "{ master = 5, slave = 1, law = \"eccentric-in\", angle = 30 }")]
    [InlineData(
        "{ Master = 5, Slave = 1, Law = 'Trapezoid', accel-share = 0.2 }",
        "law",
        "line",
        "{ Master = 5, Slave = 1, Law = \"line\" }"
    )]
    [InlineData("[5, 1, 'cubic']", "law", "formula", "{ master = 5, formula = \"0 + 1 * x\" }")]
    [InlineData("{ master = 5, formula = '3 * x' }", "law", "line", "{ master = 5, slave = 3, law = \"line\" }")]
    public void A_point_in_plc_toml_stays_a_list_while_it_can(string before, string key, string typed, string after)
    {
        static string Cam(string point) => $"points = [\n  [0, 0], # start\n  {point}, # end\n]";
        var draft = Draft(Cam(before));
        var rows = new CamEdits(draft).Set(1, key, typed);

        Assert.Equal(TomlOf(Cam(after)), rows.Text);
        Assert.NotNull(draft.With(rows).Curve);
    }

    [Theory]
    [InlineData("0,0\n5,1\n", "slave", "1.5", "0,0\n5,1.5\n")]
    [InlineData(
        "Lift\nPhase; Shift\n(mm);(mm)\n// rise\n0; 0\n5; 1 \n",
        "slave",
        "1.5",
        "Lift\nPhase; Shift\n(mm);(mm)\n// rise\n0; 0\n5; 1,5 \n"
    )]
    [InlineData("0;0.5\n5;1", "slave", "1.125", "0;0.5\n5;1.1250")]
    [InlineData("\"0\",\"0,5\"\n\"5\",\"1\"\n", "slave", "1.5", "\"0\",\"0,5\"\n\"5\",\"1,5\"\n")]
    [InlineData("0\t0\n5\t1\n", "slope", "2", "0\t0\n5\t1\t\t2\n")]
    [InlineData("Y,X,# Note\n0,0,\"a, b\"\n1,5\n", "law", "cubic", "Y,X,# Note,Law\n0,0,\"a, b\"\n1,5,,cubic\n")]
    [InlineData("0,0\n5,1\n", "law", "eccentric-in", "Master,Slave,Law,Slope,Curvature,Angle\n0,0\n5,1,eccentric-in,,,30\n")]
    [InlineData("X,Y\n0,-2\n5,1\n", "law", "formula", "X,Y,Formula\n0,-2\n5,,'-2 + 3 * x\n")]
    public void A_csv_file_keeps_its_dialect(string before, string key, string typed, string after)
    {
        var draft = Draft("file = 'lift.csv'", before);
        var rows = new CamEdits(draft).Set(1, key, typed);

        Assert.Equal(after, rows.Text);
        Assert.NotNull(draft.With(rows).Curve);
    }

    [Fact]
    public void Rows_of_a_csv_file_come_and_go_between_its_comments()
    {
        var draft = Draft("file = 'lift.csv'", "Slave;Master;Law;# Note\n0;0;;\n// up\n5;10;line;knife\n5;20;;\n");

        Assert.Equal(
            "Slave;Master;Law;# Note\n0;0;;\n2,5;5;line;\n// up\n5;10;line;knife\n5;20;;\n",
            new CamEdits(draft).InsertAfter(0).Text
        );
        Assert.Equal("Slave;Master;Law;# Note\n0;0;;\n// up\n// knife\n5;20;;\n", new CamEdits(draft).Remove(1).Text);
        Assert.Throws<FormatException>(() => new CamEdits(draft).Set(0, "master", "// 1"));
    }

    [Fact]
    public void A_point_moves_with_its_dwell_and_stays_between_its_neighbours()
    {
        var edits = new CamEdits(Draft("points = [[0, 0], [10, 5, 'cycloid'], [20, 5, 'dwell'], [30, 0, 'cycloid']]"));

        Assert.Equal(
            TomlOf("points = [[0, 0], [19.9, 8, 'cycloid'], [20, 8, 'dwell'], [30, 0, 'cycloid']]"),
            edits.Move(1, 25, 8, 0.1).Text
        );
        Assert.Equal(
            TomlOf("points = [[0, 0], [10, -1, 'cycloid'], [20, -1, 'dwell'], [30, 0, 'cycloid']]"),
            edits.Move(2, null, -1, 0.1).Text
        );
    }

    [Fact]
    public void An_error_is_at_its_point()
    {
        Assert.Equal(
            [(2, "law")],
            Draft("points = [[0, 0], [1, 1], [2, 2, 'bent']]").Problems.Select(problem => (problem.Row ?? -1, problem.Key))
        );
        Assert.Equal(
            [(1, "slave")],
            Draft("file = 'lift.csv'", "X,Y\n0,0\n# rise\n1,x\n").Problems.Select(problem => (problem.Row ?? -1, problem.Key))
        );
        Assert.Equal([2], Draft("points = [[0, 0], [5, 1], [4, 2]]").Problems.Select(problem => problem.Row ?? -1));
    }

    [Fact]
    public void The_deepest_formulas_fit_an_ordinary_threads_stack()
    {
        string[] formulas =
        [
            $"{new string('(', 499)}x{new string(')', 499)}",
            $"{new string('-', 998)}x",
            string.Join('+', Enumerable.Repeat('x', 500)),
            new('(', 1000),
        ];
        List<CamDraft> drafts = [];
        var thread = new Thread(
            () => drafts.AddRange(formulas.Select(formula => Draft($"points = [[0, 0], {{ master = 1, formula = '{formula}' }}]"))),
            1 << 20
        );
        thread.Start();
        thread.Join();

        Assert.All(drafts, draft => Assert.NotEqual(draft.HasErrors, draft.Curve != null));
        Assert.Equal(500, drafts[2].Curve!.Highest(0).Value, 9);
    }

    [Fact]
    public void Random_edits_give_one_cam_in_plc_toml_and_in_every_dialect()
    {
        string[] files = ["0,0\n360,0\n", "Title\nX;Y;# Note\n0;0;\"a;\nb\"\n// c\n360;0", "Slave\tMaster\n0\t0\n0\t360\n"];
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            CamDraft[] drafts = [Draft("points = [[0, 0], [360, 0]]"), .. files.Select(csv => Draft("file = 'lift.csv'", csv))];
            for (int step = 0; step < 12; step++)
            {
                var (count, number, law) = (
                    drafts[0].Rows!.Count,
                    random.Next(-9999, 400_000) / 1000.0,
                    random.Pick("", "dwell", "cubic", "trapezoid", "eccentric-out")
                );
                int row = random.Next(count);
                var edit = random.Pick<Func<CamEdits, CamRows>>(
                    edits => edits.InsertAfter(row),
                    edits => count > 2 ? edits.Remove(row) : edits.InsertAfter(row),
                    edits => edits.Move(row, number, number / 8, 0.125),
                    edits => edits.Set(Math.Max(row, 1), "law", law),
                    edits => edits.Set(row, "slope", $"{number / 400}")
                );
                drafts = [.. drafts.Select(draft => draft.With(edit(new CamEdits(draft))))];
                Assert.All(drafts, draft => Assert.Equal(drafts[0].Curve?.Samples(2).ToList(), draft.Curve?.Samples(2).ToList()));
            }
        }
    }

    private static string TomlOf(string keys) => $"[[cam]]\nname = 'Lift'\n{keys}\n";

    private static CamDraft Draft(string keys, string? csv = null) => new(new TomlText(TomlOf(keys)), First, csv);
}
