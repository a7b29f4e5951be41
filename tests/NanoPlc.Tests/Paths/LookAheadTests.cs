using NanoPlc.Paths;
using static NanoPlc.Tests.PathRig;

namespace NanoPlc.Tests;

public class LookAheadTests
{
    /// <summary>At 100 a second and 1000 a second squared, braking takes 5 without a jerk and 10 with one of 10,000.</summary>
    [Theory]
    [InlineData(1, 0, 16)]
    [InlineData(1, 10_000, 16)]
    [InlineData(0.05, 0, 256)]
    [InlineData(0.05, 10_000, 256)]
    [InlineData(0.02, 10_000, 1000)]
    public void A_thousand_collinear_segments_take_no_longer_than_one_line(double length, double jerk, int tags)
    {
        var rig = new PathRig(queue: 16, moves: tags).Limit(200, 2000);
        rig.Stream(Enumerable.Range(1, 1000).Select(k => Line(0.6 * k * length, 0.8 * k * length).At(100, 1000, jerk).Blended()));
        double oneLine = 10 * length + (jerk == 0 ? 0.1 : 0.2);
        Assert.InRange(rig.Seconds, oneLine - 1e-9, oneLine * 1.02);
        Assert.Equal(1000, rig.Finished);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10_000)]
    public void So_do_segments_whose_ends_were_rounded_to_single_precision(double jerk)
    {
        var rig = new PathRig(queue: 16).Limit(200, 2000);
        rig.Stream(Enumerable.Range(1, 1000).Select(k => Line((float)(0.6 * k), (float)(0.8 * k)).At(100, 1000, jerk).Blended(0.001)));
        Assert.InRange(rig.Seconds, 10.1, 10.1 * 1.02);
    }

    [Fact]
    public void A_queue_shorter_than_the_braking_distance_holds_the_speed_down()
    {
        var rig = new PathRig(queue: 10);
        double fastest = 0;
        rig.Stream(Enumerable.Range(1, 500).Select(k => Line(0.1 * k).Blended()), () => fastest = Math.Max(fastest, rig.Path.Speed));
        Assert.InRange(fastest, 40, Math.Sqrt(2 * 1000 * 1.0));
    }

    [Theory]
    [InlineData(2000)]
    [InlineData(1000)]
    public void A_polygon_of_short_sides_is_run_in_one_S_curve(double jointAcceleration)
    {
        var rig = new PathRig(2, queue: 64, start: [100, 0]).Limit(200, jointAcceleration);
        int ramps = 0;
        bool wasSteady = true;
        rig.Stream(
            Enumerable
                .Range(1, 1000)
                .Select(k =>
                    Line(100 * Math.Cos(k * Math.Tau / 1000), 100 * Math.Sin(k * Math.Tau / 1000)).At(100, 1000, 10_000).Blended(0.01)
                ),
            () => (ramps, wasSteady) = (ramps + (wasSteady && rig.Path.PathAcceleration != 0 ? 1 : 0), rig.Path.PathAcceleration == 0)
        );
        Assert.InRange(rig.Seconds, Math.Tau, (Math.Tau + 0.2) * 1.02);
        Assert.InRange(ramps, 2, 4);
    }

    [Fact]
    public void A_corner_is_cut_by_its_tolerance_at_the_speed_that_the_acceleration_allows()
    {
        var rig = new PathRig(2).Add(Line(50, 0), Line(50, 50).Blended(0.5));
        var trace = rig.Trace();
        Assert.Equal(0.5, trace.Min(point => point.From(50, 0)), 0.001);

        // The parabola reaches sqrt 2 to each side, and turns a velocity of v by v sqrt 2 in 2 sqrt 2 / v seconds.
        double slowest = trace.Steps().Skip(100).SkipLast(100).Min() / rig.Period;
        Assert.Equal(Math.Sqrt(2 * 1000) * Math.Sqrt(0.5), slowest, 0.05);
    }

    [Theory]
    [InlineData(Transition.Stop, 1)]
    [InlineData(Transition.Low, 0)]
    public void Without_blending_or_tolerance_the_corner_itself_is_reached(Transition transition, double tolerance) =>
        Assert.Contains([50, 0], new PathRig(2).Add(Line(50, 0), Line(50, 50).Blended(tolerance, transition)).Trace());

    [Theory]
    [InlineData(Transition.Low, 100, 60, 60)]
    [InlineData(Transition.Low, 60, 100, 60)]
    [InlineData(Transition.Previous, 100, 60, 100)]
    [InlineData(Transition.Previous, 60, 100, 60)]
    [InlineData(Transition.Next, 100, 60, 60)]
    [InlineData(Transition.Next, 60, 100, 100)]
    [InlineData(Transition.High, 100, 60, 100)]
    [InlineData(Transition.High, 60, 100, 100)]
    public void The_transition_gives_the_speed_at_the_junction(Transition transition, double first, double second, double expected)
    {
        foreach (double y in new[] { 0, 5 })
        {
            var rig = new PathRig(2).Add(Line(100).At(first, 1000, 20_000), Line(200, y).At(second, 1000, 20_000).Blended(0.1, transition));
            foreach (var (x, speed) in new[] { (50, first), (100, expected), (150, second) })
            {
                rig.RunUntil(() => rig.Path.Point[0] >= x);
                Assert.Equal(speed, rig.Path.Speed, 0.05);
            }
        }
    }

    [Fact]
    public void A_small_circle_is_as_fast_as_the_acceleration_allows()
    {
        var rig = new PathRig(2).Add(To(Shape.ArcAbout).By([2.5]).Around(0, 0, 1));
        rig.Run(0.15);
        Assert.Equal(Math.Sqrt(1000 * 2.5), rig.Path.Speed, 1e-9);
    }

    [Theory]
    [InlineData(0.25, 25)]
    [InlineData(1.4, 140)]
    [InlineData(2, 150)]
    [InlineData(0, 0)]
    public void The_override_scales_the_feed_within_the_limits_of_the_joints(double factor, double expected)
    {
        var rig = new PathRig(1).Limit(150, 1000).Add(Line(100), Line(1000).At(100, 500).Blended());
        rig.Run(0.2);
        rig.Path.Override = factor;
        rig.Run(0.3);
        rig.RunUntil(() => rig.Seconds > 3, () => Assert.Equal(expected, rig.Path.Speed, 1e-6));
    }

    [Fact]
    public void A_pause_brakes_on_the_path_and_goes_on_from_there()
    {
        var rig = new PathRig(1).Add(Line(100));
        rig.Run(0.3);
        rig.Path.IsPaused = true;
        rig.Run(1);
        Assert.Equal(30, rig.Path.Position[0], 1e-9);
        rig.Path.IsPaused = false;
        Assert.Equal([100], rig.Trace()[^1]);
    }

    [Theory]
    [InlineData(0, 30)]
    [InlineData(250, 45)]
    [InlineData(2000, 27.5)]
    [InlineData(1e9, 26.25)]
    [InlineData(1, 100)]
    public void A_stop_has_its_own_deceleration_within_the_limits_and_the_path(double deceleration, double end)
    {
        var rig = new PathRig(1).Limit(200, 4000).Add(Line(100));
        rig.Run(0.3);
        rig.Path.Stop(deceleration, 0);
        Assert.Equal(PathRefusal.Busy, rig.Path.Append(Line(0)));
        rig.RunUntil(() => !rig.Path.IsStopping);
        Assert.Equal(end, rig.Path.End[0], 1e-9);
        Assert.Equal(end, rig.Path.Position[0], 1e-9);
        Assert.True(rig.Path.IsIdle);
        Assert.Equal(0, rig.Finished);
    }

    [Theory]
    [InlineData(200, 0, 100)]
    [InlineData(0, 50, 0)]
    public void An_abort_stops_only_if_the_new_move_goes_another_way(double x, double y, double slowest)
    {
        var rig = new PathRig(2).Limit(200, 1000).Add(Line(100), Line(100, 100));
        rig.Run(0.3);
        rig.Path.Abort();
        Assert.Equal(30, rig.Path.End[0], 1e-9);
        var trace = rig.Add(Line(x, y).Blended()).Trace();
        Assert.Equal(slowest, trace.Steps().Take(300).Min() / rig.Period, 0.6);
        Assert.Equal([x, y], trace[^1]);
        Assert.Equal(1, rig.Finished);
    }

    [Fact]
    public void A_pause_may_have_a_deceleration_of_its_own()
    {
        var rig = new PathRig(1).Add(Line(100));
        rig.Run(0.3);
        rig.Path.Pause(250, 0);
        rig.Run(1);
        Assert.Equal(45, rig.Path.Position[0], 1e-9);
        rig.Path.IsPaused = false;
        Assert.Equal([100], rig.Trace()[^1]);
    }

    [Theory]
    [InlineData(250)]
    [InlineData(2000)]
    public void A_move_takes_over_from_a_stop(double deceleration)
    {
        var rig = new PathRig(1).Limit(200, 2000).Add(Line(100));
        rig.Run(0.3);
        rig.Path.Stop(deceleration, 0);
        rig.Run(0.02);
        rig.Path.Abort();
        Assert.Equal([60], rig.Add(Line(60).Blended()).Trace()[^1]);
    }

    [Fact]
    public void Markers_pass_wait_and_dwell()
    {
        var rig = new PathRig(1);
        rig.Path.AppendDwell(0.25);
        rig.Add(Line(20)).Path.AppendMark();
        rig.Add(Line(40).Blended()).Path.AppendWait();
        rig.Add(Line(40), Line(60).Blended());
        rig.RunUntil(() => rig.Path.Position[0] > 0);
        Assert.InRange(rig.Seconds, 0.25, 0.2525);
        rig.RunUntil(() => rig.Finished >= 3);
        Assert.Equal(100, rig.Path.Speed);
        rig.Run(2);
        Assert.Equal((true, 4, 40), (rig.Path.IsWaiting, rig.Finished, rig.Path.Position[0]));
        rig.Path.Release();
        Assert.Equal([60], rig.Trace()[^1]);
        Assert.Equal(7, rig.Finished);
    }

    [Fact]
    public void An_endless_stream_keeps_its_limits_and_ends_on_target()
    {
        var rig = new PathRig(2, queue: 4) { Period = 0.004 }.Limit(1e5, 1e6);
        rig.Stream(Enumerable.Range(1, 400).Select(k => Line(k / 2 % 2 * 9000.1, (k + 1) / 2 % 2 * 7000.3).At(1e5, 1e6, 3e7).Blended(100)));
        Assert.Equal([0, 0], rig.Path.Position);
        Assert.Equal(400, rig.Finished);
    }

    [Fact]
    public void Nothing_is_allocated()
    {
        var path = new Interpolator(4, new Kinematics { Kind = KinematicsKind.Xyzc }, 8, 8);
        path.SetTool(1, 2, 3, 0);
        path.SetKnife(true, 0);
        Move[] moves =
        [
            Line(10),
            To(Shape.ArcThrough, 10, 10).By([15, 5]).Blended(0.1),
            To(Shape.Bezier, 0, 20).By([0, 10]).Blended(0.1).With(move => move.Degree = 2),
            To(Shape.Direct).At(100, 1000, 10_000).Blended(0.1),
        ];
        int taken = 0;
        void Work()
        {
            foreach (var move in moves)
            {
                taken += path.Append(move) == PathRefusal.None ? 1 : 0;
            }

            while (!path.IsIdle)
            {
                path.Advance(0.002);
            }
        }

        Work();
        Assert.Equal(0, Allocated.By(Work));
        Assert.Equal(8, taken);
    }
}
