using NanoPlc.Paths;
using static NanoPlc.Tests.PathRig;

namespace NanoPlc.Tests;

public class PathKinematicsTests
{
    /// <summary>From the Xinje XDH manual.</summary>
    [Theory]
    [InlineData(new double[] { 100, 200, 300, 0 }, new double[] { 20, 30, 40, 0 }, new double[] { 120, 230, 340, 0 })]
    [InlineData(new double[] { 100, 200, 300, 90 }, new double[] { 20, 30, 40, 0 }, new double[] { 70, 220, 340, 90 })]
    [InlineData(new double[] { 30_000, 70_000, 5000, 90 }, new double[] { 100, 2000, 30, 15 }, new double[] { 28_000, 70_100, 5030, 105 })]
    public void The_tool_offset_turns_with_C(double[] flange, double[] tool, double[] expected)
    {
        var path = Xyzc(flange).Path;
        Assert.Equal(PathRefusal.None, path.SetTool(tool[0], tool[1], tool[2], tool[3]));
        AssertNear(expected, path.Point);
        double[] joints = new double[4];
        Assert.True(path.ToJoints(expected, joints));
        AssertNear(flange, joints);
    }

    [Fact]
    public void The_flange_goes_round_a_tool_point_that_stands()
    {
        var rig = Xyzc().Limit(20, 200);
        rig.Path.SetTool(20, 10, 0, 0);
        Assert.All(rig.Add(Line(20, 10, 0, 90)).Trace(), point => Assert.Equal(0, point.From(20, 10, 0), 1e-9));
        AssertNear([30, -10, 0, 90], rig.Path.Position);
    }

    [Fact]
    public void A_knife_turns_on_the_spot_and_the_short_way()
    {
        var rig = Xyzc([0, 0, 0, 700]).Limit(500, 5000);
        rig.Path.SetKnife(true, 10);
        var trace = rig.Add(Line(10, 0).Blended(1), Line(10, -10).Blended(1), Line(0, -10).Blended(1)).Trace();
        foreach (var (from, to) in trace.Zip(trace.Skip(1)).Where(step => step.First.From(step.Second) > 0))
        {
            Assert.Equal(
                to[0] > from[0] ? 730
                    : to[1] < from[1] ? 640
                    : 550,
                to[3],
                1e-9
            );
            Assert.Equal(from[3], to[3], 1e-9);
        }

        Assert.Equal(30, trace.Length(), 1e-9);
        Assert.Equal(3, rig.Finished);
    }

    [Theory]
    [InlineData(Shape.ArcAbout, 450)]
    [InlineData(Shape.Ellipse, 450)]
    public void A_knife_follows_the_tangent_with_its_tip_on_the_path(Shape shape, double end)
    {
        var rig = Xyzc([0, -3, 0, 90]).Limit(300, 3000);
        rig.Path.SetTool(3, 0, 0, 0);
        rig.Path.SetKnife(true, 0);
        double minor = shape == Shape.Ellipse ? 8 : 20;
        rig.Add(To(shape).By([-20], [1]).Around(0, 0, 1).With(move => (move.Radius, move.SecondRadius) = (20, minor)));
        foreach (double[] point in rig.Trace())
        {
            var (x, y) = ((point[0] + 20) / 20, point[1] / minor);
            Assert.Equal(1, x * x + y * y, 1e-9);
            Assert.Equal(0, Math.IEEERemainder(point[3] - Math.Atan2(minor * x, -20 * y) * 180 / Math.PI, 360), 1e-6);
        }

        Assert.Equal(end, rig.Path.Position[3], 1e-6);
    }

    [Fact]
    public void A_knife_swings_through_slight_corners_without_a_stop()
    {
        var rig = Xyzc([50, 0, 0, 92.5]).Limit(1000, 20_000);
        rig.Path.SetKnife(true, 0);
        var polygon = Enumerable
            .Range(1, 72)
            .Select(k => Line(50 * Math.Cos(k * Math.Tau / 72), 50 * Math.Sin(k * Math.Tau / 72)).Blended(0.1));
        rig.Stream(polygon);
        Assert.InRange(rig.Seconds, Math.PI, Math.PI + 0.2);
        Assert.Equal(447.5, rig.Path.Position[3], 1e-6);
    }

    [Fact]
    public void A_circle_about_the_centre_only_turns_the_table()
    {
        var rig = Polar([40, 0]).Add(To(Shape.ArcAbout, 50, 25).By([10, 20]).Around(0, 0, 1).With(move => move.Turns = 2));
        AssertNear([50, 25], rig.Path.Point);
        rig.Trace(() => Assert.Equal(40, rig.Path.Position[0], 1e-9));
        Assert.Equal(720, rig.Path.Position[1], 1e-9);
    }

    [Fact]
    public void A_line_slows_near_the_centre_and_is_refused_through_it()
    {
        var rig = new PathRig(2, new Kinematics { Kind = KinematicsKind.Polar }, start: [50, 0]).Limit(360, 3600);
        Assert.Equal(PathRefusal.Singular, rig.Path.Append(Line(-50, 0)));
        Assert.Equal(PathRefusal.Singular, rig.Path.Append(Line(0, 0)));
        var trace = rig.Add(Line(-50, 2)).Trace();
        Assert.All(trace, point => Assert.Equal((50 - point[0]) / 50, point[1], 1e-9));
        Assert.Equal(180 - Math.Atan2(2, 50) * 180 / Math.PI, rig.Path.Position[1], 1e-9);
        Assert.InRange(trace.Steps().Max(), 0.09, 0.10001);
        Assert.InRange(rig.Seconds, 1.1, 3);
    }

    [Fact]
    public void A_point_inside_the_offset_of_the_slide_is_out_of_reach() =>
        Assert.Equal(PathRefusal.Singular, Polar([40, 0]).Path.Append(To(Shape.Direct, 12, 22)));

    [Fact]
    public void The_tool_and_the_knife_change_only_while_idle()
    {
        var path = Xyzc().Add(Line(1)).Path;
        Assert.Equal(PathRefusal.Busy, path.SetTool(1, 0, 0, 0));
        Assert.Equal(PathRefusal.Busy, path.SetKnife(true, 0));
        Assert.Equal(PathRefusal.Unsupported, new PathRig().Path.SetKnife(true, 0));
    }

    private static PathRig Xyzc(double[]? start = null) => new(4, new Kinematics { Kind = KinematicsKind.Xyzc }, start: start);

    private static PathRig Polar(double[] start) =>
        new(
            2,
            new Kinematics
            {
                Kind = KinematicsKind.Polar,
                CentreX = 10,
                CentreY = 20,
                SlideOffset = 5,
            },
            start: start
        );

    private static void AssertNear(double[] expected, double[] actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-9);
}
