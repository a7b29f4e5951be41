using NanoPlc.Motion;
using static NanoPlc.Tests.GroupRig;

namespace NanoPlc.Tests;

/// <summary>Moves of a group: their outputs, how they follow one another, and how they are held up.</summary>
public sealed class GroupMoveTests
{
    private const string Lines = "m:MoveLinearAbsolute k:MoveLinearAbsolute r:MoveLinearRelative";
    private const string Brakes =
        "stop:GroupStop halt:GroupHalt dead:GroupImmediateStop pause:GroupInterrupt go:GroupContinue o:GroupSetOverride";
    private const string Limited = "max-velocity = 50\nmax-acceleration = 500";

    [Fact]
    public void A_line_keeps_to_the_rules_for_outputs_and_takes_the_time_of_its_trapezoid()
    {
        using var rig = new GroupRig($"{Lines} s:GroupReadStatus v:GroupReadActualVelocity");
        rig.Do("s.Enable=1 v.Enable=1").Expect("s.GroupStandby=1 s.InPosition=1 G.Axes=[1,2,0]");
        rig.Start("m", $"Position=[30,40] {Pace}")
            .Expect("m.Busy=1 m.Active=1 m.Done=0 G.State=mcGroupMoving AxisA.State=mcSynchronizedMotion");
        rig.Scan().Expect("s.Accelerating=1 s.GroupMoving=1").Scan(18).Expect("s.ConstantVelocity=1 G.Velocity=100 v.PathVelocity=100");
        Assert.Equal(80, rig["v.Velocity[1]"], 1e-9);
        rig.Scan(39)
            .Expect("m.Busy=1 s.Decelerating=1")
            .Scan(3)
            .Expect("m.Done=1 m.Busy=0 m.Active=0 G.Position=[30,40] AxisA.State=mcStandstill");
        rig.Scan(3).Expect("m.Done=1 G.State=mcGroupStandby G.Velocity=0").Do("m.Execute=0").Expect("m.Done=0");
        rig.Start("r", $"Distance=[-3,4] {Pace}").Do("r.Execute=0").Await("r.Done").Scan().Expect("r.Done=0 G.Position=[27,44]");
        rig.Run("r", "Distance=[0,0]").Expect("G.State=mcGroupStandby");
    }

    [Fact]
    public void Eight_axes_start_and_end_together()
    {
        using var rig = new GroupRig(Lines, Plain(8));
        var track = rig.Start("m", $"Position=[1,2,3,4,5,6,7,8] {Pace}").Until("m.Done");
        Assert.All(track, point => Assert.All(point.Index(), axis => Assert.Equal(point[0] * (axis.Index + 1), axis.Item, 1e-9)));
        rig.Expect("G.Position=[1,2,3,4,5,6,7,8]");
    }

    [Fact]
    public void A_direct_move_with_no_speed_goes_as_fast_as_its_slowest_axis_may()
    {
        using var rig = new GroupRig("d:MoveDirectAbsolute r:MoveDirectRelative", [Limited, "max-velocity = 10\nmax-acceleration = 100"]);
        var track = rig.Start("d", "Position=[20,10]").Until("d.Done");
        Assert.Equal(10, track.Peak(1, 1), 1e-6);
        Assert.Equal(1.1, track.Seconds, 0.021);
        rig.Run("r", "Distance=[1,-1] CoordSystem=mcACS").Expect("G.Position=[21,9]");
    }

    [Theory]
    [InlineData("mcBuffered", 0)]
    [InlineData("mcBlendingLow", 40)]
    [InlineData("mcBlendingPrevious", 100)]
    [InlineData("mcBlendingNext", 40)]
    [InlineData("mcBlendingHigh", 100)]
    public void The_buffer_mode_gives_the_speed_between_two_moves(string mode, double speed)
    {
        using var rig = new GroupRig(Lines);
        rig.Start("m", $"Position=[30,0] {Pace}").Start("k", $"Position=[60,0] Velocity=40 Acceleration=1000 BufferMode={mode}");
        var speeds = rig.Expect("k.Busy=1 k.Active=0 G.Queued=2").Until("m.Done", "G.Velocity");
        Assert.Equal(speed, speeds[^2][0], 10.1);
        rig.Expect("k.Active=1").Await("k.Done").Expect("G.Position=[60,0]");
    }

    [Theory]
    [InlineData("mcTMNone", 0, 0.06)]
    [InlineData("mcTMMaxCornerDeviation", 0.3, 2.001)]
    public void A_corner_is_kept_or_rounded(string mode, double least, double most)
    {
        using var rig = new GroupRig(Lines);
        rig.Start("m", $"Position=[30,0] {Pace}");
        rig.Start("k", $"Position=[30,30] {Pace} BufferMode=mcBlendingLow TransitionMode={mode} TransitionParameter=1");
        var track = rig.Until("k.Done");
        Assert.InRange(track.Nearest(30, 0), least, most);
        Assert.All(track, point => Assert.InRange(Math.Min(Math.Abs(point[1]), Math.Abs(point[0] - 30)), 0, least == 0 ? 1e-9 : 1));
    }

    [Fact]
    public void A_move_that_cuts_in_aborts_all_before_it_with_no_jump_of_speed()
    {
        using var rig = new GroupRig(Lines, Plain(2, Limited));
        rig.Start("m", $"Position=[100,0] {Pace}").Start("k", $"Position=[200,0] {Pace} BufferMode=mcBuffered").Scan(30);
        double[] from = rig.Point;
        var track = rig.Start("r", $"Distance=[0,10] {Pace}").Until("r.Done");
        track.Insert(0, from);
        Assert.InRange(track.Peak(0, 2), 0, 500.001);
        rig.Expect("m.CommandAborted=1 k.CommandAborted=1").IsAt(from[0], 10);
    }

    [Fact]
    public void A_block_that_is_started_again_reports_on_its_new_move_and_one_that_is_not_called_moves_on()
    {
        using var rig = new GroupRig(Lines);
        rig.Start("m", $"Position=[10,0] {Pace}").Start("m", "Position=[10,10] BufferMode=mcBuffered");
        Assert.InRange(rig.Until("m.Done").Nearest(10, 0), 0, 0.06);
        rig.IsAt(10, 10)
            .Start("m", "Position=[0,0] BufferMode=mcAborting")
            .Do("Skip.m=1")
            .Scan(50)
            .IsAt(0, 0)
            .Do("Skip.m=0")
            .Expect("m.Done=1");
    }

    [Fact]
    public void Long_curves_that_are_given_in_one_scan_keep_their_order()
    {
        const string Half = $"Relative=1 Center=[4,0] SemiAxis=[4,0] SecondRadius=2 EndPoint=[8,0] {Pace} BufferMode=mcBuffered Execute=1";
        using var rig = new GroupRig($"e:MoveEllipse f:MoveEllipse {Lines}");
        rig.Do($"{AxisRig.Pins("e", Half)} {AxisRig.Pins("f", $"{Half} PathChoice=mcCounterClockwise")}").Expect("e.Busy=1 f.Busy=1");
        var track = rig.Until("f.Done");
        Assert.True(track.Nearest(4, 2) < 0.05 && track.Nearest(12, -2) < 0.05);
        rig.IsAt(16, 0).Expect("e.Done=1");
    }

    [Fact]
    public void A_full_queue_refuses_one_more()
    {
        using var rig = new GroupRig(Lines, group: "look-ahead = 4");
        rig.Start("r", $"Distance=[50,0] {Pace} BufferMode=mcBuffered")
            .Start("r")
            .Start("r")
            .Start("r")
            .Refuses("r", "", AxisError.QueueFull);
        rig.Scan(260).IsAt(200, 0);
    }

    [Theory]
    [InlineData("m", "Velocity=0", AxisError.BadInput)]
    [InlineData("m", "Velocity=-1", AxisError.BadInput)]
    [InlineData("m", "Acceleration=0", AxisError.BadInput)]
    [InlineData("m", "Jerk=NaN", AxisError.BadInput)]
    [InlineData("m", "Position=[NaN,0]", AxisError.BadInput)]
    [InlineData("m", "Position=[0,1E300]", AxisError.BadInput)]
    [InlineData("m", "TransitionMode=mcTMMaxCornerDeviation TransitionParameter=-1", AxisError.BadInput)]
    [InlineData("m", "CoordSystem=mcACS", AxisError.OutOfReach)]
    [InlineData("m", "Position=[61,0]", AxisError.BeyondLimit)]
    [InlineData("c", "AuxPoint=[40,0] EndPoint=[50,0]", AxisError.NoPlane)]
    [InlineData("c", "CircMode=mcRadius AuxPoint=[1] EndPoint=[50,0]", AxisError.RadiusTooSmall)]
    [InlineData("c", "CircMode=mcCenter AuxPoint=[35,0] EndPoint=[50,0]", AxisError.OffTheCurve)]
    [InlineData("c", "CircMode=mcCenter AuxPoint=[50,0] EndPoint=[30,0]", AxisError.BeyondLimit)]
    [InlineData("c", "CircMode=mcCenter AuxPoint=[35,0] EndPoint=[30,0] Normal=[0,1]", AxisError.OutOfReach)]
    [InlineData("c", "AuxPoint=[NaN,0]", AxisError.BadInput)]
    [InlineData("b", "Degree=5", AxisError.BadInput)]
    public void A_move_that_is_refused_leaves_the_group_doing_what_it_was(string block, string inputs, AxisError error)
    {
        using var rig = new GroupRig($"{Lines} c:MoveCircularAbsolute b:MoveBezier", ["soft-limits = [0, 60]", ""]);
        rig.Start("k", $"Position=[30,0] {Pace}").Set(AxisRig.Pins(block, $"{Pace} BufferMode=mcBuffered")).Refuses(block, inputs, error);
        rig.Expect($"G.CommandErrorID={(int)error}").Await("k.Done").Expect("G.Position=[30,0] G.State=mcGroupStandby");
    }

    [Theory]
    [InlineData("stop", "mcGroupStopping")]
    [InlineData("halt", "mcGroupStandby")]
    public void A_stop_brakes_on_the_arc(string block, string state)
    {
        using var rig = new GroupRig($"c:MoveCircularRelative {Brakes}");
        double[] from = rig.Start("c", $"CircMode=mcCenter AuxPoint=[100,0] {Pace}").Scan(50).Point;
        var track = rig.Start(block, "Deceleration=500").Until($"{block}.Done");
        track.Insert(0, from);
        track.KeepsRadius(100, [100, 0], 1e-6);
        Assert.Equal(100.0 * 100 / (2 * 500), track.Length, 0.01);
        rig.Expect($"c.CommandAborted=1 G.State={state}")
            .Do($"{block}.Execute=0")
            .Expect("G.State=mcGroupStandby AxisA.State=mcStandstill");
    }

    [Theory]
    [InlineData("mcAborting", "CommandAborted")]
    [InlineData("mcBuffered", "Done")]
    public void A_move_takes_over_from_a_halt_or_follows_it(string mode, string outcome)
    {
        using var rig = new GroupRig($"{Lines} {Brakes}");
        rig.Start("m", $"Position=[100,0] {Pace}").Scan(20).Start("halt", "Deceleration=500");
        var track = rig.Start("k", $"Position=[60,0] {Pace} BufferMode={mode}").Until("k.Done");
        Assert.InRange(track.Peak(0, 2), 0, 1000.001);
        rig.Expect($"halt.{outcome}=1").IsAt(60, 0);
        rig.Start("k", "Position=[70,0]").Run("halt", "BufferMode=mcBuffered").IsAt(70, 0).Expect("k.Done=1");
    }

    [Fact]
    public void An_immediate_stop_has_no_ramp()
    {
        using var rig = new GroupRig($"{Lines} {Brakes}");
        double[] point = rig.Start("m", $"Position=[100,100] {Pace}").Scan(20).Point;
        rig.Start("dead")
            .Expect("AxisA.Velocity=0 G.Velocity=0")
            .Scan(5)
            .IsAt(point)
            .Expect("dead.Done=1 m.CommandAborted=1 G.State=mcGroupStopping");
        rig.Do("dead.Execute=0").Run("m").IsAt(100, 100);
    }

    [Fact]
    public void An_interrupted_move_waits_on_its_path_and_then_goes_on()
    {
        using var rig = new GroupRig($"{Lines} {Brakes}");
        rig.Start("m", $"Position=[60,0] {Pace}").Start("k", $"Position=[60,10] {Pace} BufferMode=mcBuffered").Scan(20);
        double from = rig.Point[0];
        rig.Run("pause", "Deceleration=500").Scan(20).IsAt(from + 10, 0);
        rig.Expect("m.Busy=1 m.Active=0 k.Busy=1 G.Interrupted=1 G.State=mcGroupMoving");
        rig.Run("go").Scan().Expect("m.Active=1 G.Interrupted=0").Await("k.Done").IsAt(60, 10).Expect("m.Done=1");
    }

    [Fact]
    public void The_override_scales_the_speed_within_the_limits_of_the_axes()
    {
        using var rig = new GroupRig($"{Lines} {Brakes}", Plain(2, Limited));
        rig.Start("m", "Position=[100,0] Velocity=40").Do("o.Enable=1 o.VelFactor=0.5").Scan(20).Expect("AxisA.Velocity=20");
        rig.Do("o.VelFactor=2").Scan(20).Expect("AxisA.Velocity=50").Do("o.VelFactor=0").Scan(20).Expect("AxisA.Velocity=0 m.Busy=1");
        rig.Do("o.VelFactor=2.5").Expect("o.ErrorID=2").Do("o.VelFactor=1").Await("m.Done").IsAt(100, 0);
        Assert.Equal(100, rig.Do("o.AccFactor=0.5").Start("m", "Position=[90,0] Acceleration=200").Scan()["G.Acceleration"], 1e-9);
    }

    [Fact]
    public void A_modulo_axis_goes_the_shorter_way_and_wraps_in_mid_move()
    {
        using var rig = new GroupRig(Lines, ["", "modulo = 360"], "linear-axes = 1");
        rig.Run("m", $"Position=[10,350] {Pace}").IsAt(10, 350);
        var track = rig.Start("m", "Position=[20,10]").Until("m.Done", "AxisB.Velocity");
        Assert.All(track, speed => Assert.InRange(speed[0], 0, 200.001));
        rig.IsAt(20, 10)
            .Start("r", $"Distance=[10,725] {Pace}")
            .Start("m", "Position=[40,20] BufferMode=mcBuffered")
            .Await("m.Done")
            .IsAt(40, 20);
    }

    [Fact]
    public void So_do_the_other_points_of_a_curve_on_it()
    {
        using var rig = new GroupRig("l:MoveLinearAbsolute c:MoveCircularAbsolute", ["modulo = 360", ""]);
        rig.Run("l", $"Position=[355,0] {Pace}").Start("c", $"AuxPoint=[5,10] EndPoint=[15,0] {Pace}");
        Assert.Equal((Math.PI * 10 / 100) + 0.1, rig.Until("c.Done").Seconds, 0.05);
        rig.IsAt(15, 0);
    }

    [Theory]
    [InlineData(0, 1, 0, 7)]
    [InlineData(1, 0, 30, 0)]
    [InlineData(1, 1, 30, 7)]
    public void An_offset_that_another_cuts_short_is_kept_as_far_as_it_got(int first, int second, double x, double y)
    {
        // 0.3 s at 100, as the ramps make up for each other.
        using var rig = new GroupRig("s:GroupSuperimposed t:GroupSuperimposed l:MoveLinearAbsolute");
        rig.Start("s", $"Distance=[100,0] VelocityDiff=100 Acceleration=1000 Keep={first}").Scan(29);
        rig.Run("t", $"Distance=[0,7] VelocityDiff=100 Acceleration=1000 Keep={second}").IsAt(30, 7);
        rig.Run("l", $"Position=[0,0] {Pace}").IsAt(x, y);
    }

    [Fact]
    public void A_tangential_knife_points_the_way_of_travel()
    {
        using var rig = new GroupRig("c:MoveCircularAbsolute knife:GroupSetKnife", Plain(3), "kinematics = 'xyzc'");
        rig.Run("knife").Start("c", $"CircMode=mcCenter AuxPoint=[0,50] EndPoint=[0,100] PathChoice=mcCounterClockwise {Pace}");
        Assert.All(rig.Until("c.Done"), point =>
            Assert.Equal(double.RadiansToDegrees(Math.Atan2(Math.Abs(point[0]), 50 - point[1])), point[2], 1e-3)
        );
        rig.IsAt(0, 100, 180);
    }

    [Fact]
    public void A_slide_and_a_turntable_draw_a_straight_line()
    {
        const string Blocks = $"{Lines} d:MoveDirectAbsolute a:GroupReadActualPosition";
        using var rig = new GroupRig(Blocks, ["", "modulo = 360"], "kinematics = 'polar'\npolar.centre = [100, 0]");
        rig.Run("d", $"Position=[50,0] CoordSystem=mcACS {Pace}").IsAt(150, 0);
        foreach (double[] joints in rig.Start("m", $"Position=[100,-50] {Pace}").Until("m.Done", "AxisA.Position", "AxisB.Position"))
        {
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(joints[1]));
            Assert.Equal(50, joints[0] * (cos - sin), 1e-6);
        }

        rig.HasJoints(50, 270)
            .Start("m", "Position=[100,50]")
            .Await("m.Error")
            .Expect($"m.ErrorID={(int)AxisError.Singular}")
            .Do("a.Enable=1");
        Assert.Equal(-50, rig["a.Position[1]"], 1e-6);
        Assert.Equal(270, rig.Do("a.CoordSystem=mcACS")["a.Position[1]"], 1e-6);
    }

    [Fact]
    public void Steppers_have_arrived_when_the_move_is_done()
    {
        using var rig = new GroupRig($"{Lines} a:GroupReadActualPosition", [Stepper(0), Stepper(1)]);
        rig.Do("a.Enable=1").Start("m", $"Position=[12.34,-5] {Pace}").Scan(10);
        Assert.True(rig["a.Position[0]"] < rig.Point[0] - 1);
        rig.Await("m.Done").Expect("SteelA=12.34 SteelB=-5 a.Position=[12.34,-5] G.State=mcGroupStandby");
    }
}
