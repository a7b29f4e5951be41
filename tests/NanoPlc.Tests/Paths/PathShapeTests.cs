using NanoPlc.Paths;
using static NanoPlc.Tests.PathRig;

namespace NanoPlc.Tests;

/// <summary>The shapes, with the worked examples of the INVT TS600 and Xinje XDH manuals.</summary>
public class PathShapeTests
{
    [Fact]
    public void A_positive_radius_of_the_TS600_takes_the_long_way()
    {
        var arc = To(Shape.ArcOfRadius, 0, 0).Around(0, 0, -1).With(move => (move.Radius, move.IsLongWay) = (100, true));
        var trace = new PathRig(2, start: [100, -100]).Add(arc).Trace();
        AssertArc(trace, [0, -100], 100, 471.239, [0, 0]);
        Assert.True(trace[100][1] < -100, "Clockwise from the east of the centre is southwards");
    }

    [Fact]
    public void A_line_and_then_an_arc_through_a_point()
    {
        var rig = new PathRig(2).Add(Line(100_000, 150_000).At(50_000, 1e5));
        var line = rig.Trace();
        Assert.Equal(180_277.56, line.Length(), 0.01);
        Assert.All(line, point => Assert.Equal(point[0] * 125_271.71 / 83_514.476, point[1], 0.01));
        var arc = rig.Add(To(Shape.ArcThrough, 200_000, 0).By([150_000, 130_000]).At(50_000, 1e5)).Trace();
        AssertArc(arc, [80_454.545, 28_636.364], 122_927.446, 202_367.12, [200_000, 0]);
    }

    [Fact]
    public void An_arc_takes_the_time_of_an_S_curve_of_its_length()
    {
        var rig = new PathRig(2).Add(To(Shape.ArcThrough, 100_000, 0).By([50_000, 25_000]).At(20_000, 100_000, 200_000));
        AssertArc(rig.Trace(), [50_000, -37_500], 62_500, 115_911.90, [100_000, 0]);
        Assert.Equal(6429, rig.Cycles);
    }

    [Fact]
    public void Arcs_in_space_by_centre_and_by_radius()
    {
        var about = To(Shape.ArcAbout, 3000, 0, 0).By([2000, 1000, 1000]).At(1000, 1e4).With(move => move.IsLongWay = true);
        AssertArc(new PathRig(start: [1000, 0, 0]).Add(about).Trace(), [2000, 1000, 1000], 1732.051, 8750.712, [3000, 0, 0]);
        var ofRadius = To(Shape.ArcOfRadius, 1000, 0, 0).Around(0, 600, 800).At(1000, 1e4).With(move => move.Radius = 1000);
        AssertArc(new PathRig().Add(ofRadius).Trace(), [500, 692.820, -519.615], 1000, 1000 * Math.PI / 3, [1000, 0, 0]);
    }

    [Fact]
    public void A_target_at_the_start_gives_a_full_circle() =>
        AssertArc(new PathRig().Add(To(Shape.ArcAbout).By([0, 30, 0]).Around(1, 0, 0)).Trace(), [0, 30, 0], 30, 60 * Math.PI, [0, 0, 0]);

    [Fact]
    public void A_full_circle_keeps_its_centre_when_rounding_has_moved_its_target()
    {
        var circle = To(Shape.ArcAbout, 1e-9, 5e-12).By([0, 30]).Around(0, 0, 1);
        AssertArc(new PathRig(2).Add(circle).Trace(), [0, 30], 30, 60 * Math.PI, [1e-9, 5e-12]);
    }

    [Fact]
    public void A_centre_that_is_a_little_off_is_moved_so_that_the_arc_ends_on_its_target() =>
        AssertArc(
            new PathRig(2).Add(To(Shape.ArcAbout, 100, 0).By([50.02, 0]).Around(0, 0, 1)).Trace(),
            [50, 0],
            50,
            50 * Math.PI,
            [100, 0]
        );

    [Fact]
    public void A_helix_of_whole_turns_ends_over_its_start()
    {
        var helix = To(Shape.ArcAbout, 131_072, 0, 131_072).By([65_536, 10_000, 0]).Around(0, 0, 1).At(100_000, 1e6);
        var trace = new PathRig().Add(helix.With(move => (move.Turns, move.Pitch) = (3, 100_000))).Trace();
        Assert.Equal([0, 0, 300_000], trace[^1]);
        Assert.Equal(1_285_129.25, trace.Length(), 0.2);
        Assert.All(trace, point => Assert.Equal(66_294.55, point.From(65_536, 10_000), 0.01));
    }

    [Fact]
    public void A_whole_ellipse_is_run_at_constant_speed()
    {
        var ellipse = To(Shape.Ellipse)
            .By([0, 4], [0, 1])
            .Around(0, 0, 1)
            .At(2, 2000)
            .With(move => (move.Radius, move.SecondRadius) = (4, 3));
        var trace = new PathRig(2).Add(ellipse).Trace();
        Assert.Equal(22.10349, trace.Length(), 1e-5);
        Assert.All(trace, point => Assert.Equal(1, Math.Pow(point[0] / 3, 2) + Math.Pow((point[1] - 4) / 4, 2), 1e-12));
        Assert.All(trace.Steps().Skip(2).SkipLast(3), step => Assert.Equal(0.002, step, 0.002 * 1e-4));
        Assert.Equal([0, 0], trace[^1]);
    }

    [Theory]
    [InlineData(-17_000, -10_750)]
    [InlineData(-11_000, -8500)]
    public void A_cubic_Bezier_passes_its_midpoint_at_constant_speed(double second, double middle)
    {
        var curve = To(Shape.Bezier, 24_000, 10_000).By([1000, -15_000], [20_000, second]).At(4000, 1e7).With(move => move.Degree = 3);
        var trace = new PathRig(2).Add(curve).Trace();
        Assert.InRange(trace.Min(point => point.From(10_875, middle)), 0, 2.001);
        Assert.All(trace.Steps().Skip(1).SkipLast(2), step => Assert.Equal(4, step, 4 * 2e-4));
        Assert.Equal([24_000, 10_000], trace[^1]);
    }

    [Fact]
    public void A_quartic_whose_control_points_crowd_its_start_keeps_its_speed()
    {
        var curve = To(Shape.Bezier, 100, 50).By([0.01], [0.02], [0.03]).At(20, 1e6).With(move => move.Degree = 4);
        Assert.All(new PathRig(2).Add(curve).Trace().Steps().Skip(10).SkipLast(2), step => Assert.Equal(0.02, step, 0.02 * 1e-3));
    }

    [Fact]
    public void A_curve_that_is_appended_in_steps_is_the_same_even_after_another_was_begun()
    {
        static Move Ellipse(double minor) =>
            To(Shape.Ellipse).By([0, 4], [0, 1]).Around(0, 0, 1).With(move => (move.Radius, move.SecondRadius) = (4, minor));
        var rig = new PathRig(2);
        Assert.Equal(PathRefusal.Unfinished, rig.Path.AppendInSteps(Ellipse(2)));
        Assert.True(rig.Path.IsIdle);
        int calls = Enumerable.Range(1, 20).First(_ => rig.Path.AppendInSteps(Ellipse(3)) == PathRefusal.None);
        Assert.InRange(calls, 2, 20);
        Assert.Equal(new PathRig(2).Add(Ellipse(3)).Trace(), rig.Trace());
    }

    [Fact]
    public void Further_axes_move_in_proportion_and_do_not_count_in_the_speed()
    {
        var rig = new PathRig(5).Add(Line(30, 40, 0, 500, -5));
        Assert.All(rig.Trace(), point =>
            Assert.Equal(0, Math.Abs(point[3] - 10 * point.From(0, 0, 0)) + Math.Abs(point[4] + point[3] / 100), 1e-9)
        );
        Assert.InRange(rig.Seconds, 0.5995, 0.6015);
        Assert.Equal([30, 40, 0, 530, 35], rig.Add(Line(30, 40, 0, 530, 35)).Trace()[^1]);
        Assert.InRange(rig.Seconds, 1.1995, 1.2025);
    }

    [Fact]
    public void A_direct_move_with_no_rates_goes_at_the_limits_of_the_joint_that_has_most_to_do()
    {
        var rig = new PathRig().Limit(50, 500).Add(To(Shape.Direct, 100, -20, 5).At(0, 0));
        Assert.All(rig.Trace(), point => Assert.Equal(point[0], -5 * point[1], 1e-9));
        Assert.InRange(rig.Seconds, 2.0995, 2.1015);
        Assert.Equal(PathRefusal.BadDynamics, new PathRig().Path.Append(To(Shape.Direct, 1).At(0, 0)));
    }

    [Fact]
    public void Degenerate_moves_are_refused_and_change_nothing()
    {
        (PathRefusal, Move)[] cases =
        [
            (PathRefusal.NoPlane, To(Shape.ArcThrough, 10, 10).By([5, 5])),
            (PathRefusal.NoPlane, To(Shape.ArcThrough).By([5, 5])),
            (PathRefusal.NoPlane, To(Shape.ArcAbout, 10).By([5])),
            (PathRefusal.NoPlane, To(Shape.ArcOfRadius).Around(0, 0, 1).With(move => move.Radius = 4)),
            (PathRefusal.RadiusTooSmall, To(Shape.ArcOfRadius, 10).Around(0, 0, 1).With(move => move.Radius = 4.9)),
            (PathRefusal.RadiusTooSmall, To(Shape.ArcAbout, 10).Around(0, 0, 1)),
            (PathRefusal.OffTheCurve, To(Shape.ArcAbout, 10).By([4.9]).Around(0, 0, 1)),
            (
                PathRefusal.OffTheCurve,
                To(Shape.Ellipse).By([5], [1]).Around(0, 0, 1).With(move => (move.Radius, move.SecondRadius) = (4, 3))
            ),
            (PathRefusal.Cusp, To(Shape.Bezier).By([5]).With(move => move.Degree = 2)),
            (PathRefusal.Unsupported, To(Shape.ArcAbout).By([5]).Around(0, 1, 0)),
            (PathRefusal.BadNumber, To(Shape.Bezier, 1).With(move => move.Degree = 5)),
            (PathRefusal.BadNumber, Line(double.NaN)),
            (PathRefusal.BadNumber, Line(1).At(double.PositiveInfinity, 1)),
            (PathRefusal.BadNumber, Line(1).Blended(-1)),
            (PathRefusal.BadDynamics, Line(1).At(0, 1)),
            (PathRefusal.BadDynamics, Line(1).At(1, 1, -1)),
        ];
        var rig = new PathRig(2);
        Assert.All(cases, test => Assert.Equal(test.Item1, rig.Path.Append(test.Item2)));
        Assert.True(rig.Path.IsIdle);
        Assert.Equal(5, rig.Add(Line(3, 4)).Trace().Length(), 1e-9);
    }

    [Theory]
    [InlineData(Shape.ArcAbout, 9.999, PathRefusal.SoftLimit)]
    [InlineData(Shape.ArcAbout, 10, PathRefusal.None)]
    [InlineData(Shape.Ellipse, 4.999, PathRefusal.SoftLimit)]
    [InlineData(Shape.Ellipse, 5.005, PathRefusal.None)]
    [InlineData(Shape.Bezier, 3.499, PathRefusal.SoftLimit)]
    [InlineData(Shape.Bezier, 3.505, PathRefusal.None)]
    public void A_curve_that_bulges_beyond_a_soft_limit_is_refused(Shape shape, double highest, PathRefusal expected)
    {
        var path = new PathRig(2).Path;
        (path.Limits[1].Lowest, path.Limits[1].Highest) = (0, highest);
        var move = To(shape, 20).By([10, shape == Shape.Bezier ? 7 : 0], [1]).Around(0, 0, -1);
        Assert.Equal(expected, path.Append(move.With(move => (move.Radius, move.SecondRadius, move.Degree) = (10, 5, 2))));
    }

    [Fact]
    public void A_joint_beyond_its_soft_limit_may_only_come_back()
    {
        var path = new PathRig(1, start: [12]).Path;
        path.Limits[0].Highest = 10;
        Assert.Equal(PathRefusal.SoftLimit, path.Append(Line(13)));
        Assert.Equal(PathRefusal.None, path.Append(Line(11)));
    }

    private static void AssertArc(List<double[]> trace, double[] centre, double radius, double length, double[] end)
    {
        Assert.All(trace, point => Assert.Equal(radius, point.From(centre), 0.002));
        Assert.Equal(length, trace.Length(), length * 2e-6);
        Assert.Equal(end, trace[^1]);
    }
}
