using NanoPlc.Motion;
using static NanoPlc.Tests.GroupRig;

namespace NanoPlc.Tests;

/// <summary>What happens to one axis, and what that does to its group.</summary>
public sealed class GroupFaultTests
{
    private const string Blocks =
        "m:MoveLinearAbsolute k:MoveLinearRelative gs:GroupStop gd:GroupImmediateStop off:GroupDisable e:GroupReadError "
        + "s:Stop:A d:ImmediateStop:A h:Halt:A own:MoveRelative:A home:Home:A place:SetPosition:A v:MoveVelocity:B";

    private const string Wired = "limit-positive = 'M0'\nalarm = 'M1'\nhome.method = 37\nhome.required = false\n";
    private const string Diagonal = $"Position=[300,400] {Pace}";

    [Theory]
    [InlineData("M0=1", AxisError.PositiveLimit)]
    [InlineData("s.Execute=1", AxisError.StoppedAlone)]
    [InlineData("pA.EnablePositive=0", AxisError.DirectionForbidden)]
    public void While_the_drives_work_an_error_brakes_all_on_the_path(string cause, AxisError error)
    {
        using var rig = Moving();
        double[] from = rig.Point;
        rig.Do($"{cause} e.Enable=1")
            .Scan()
            .Expect($"G.State=mcGroupErrorStop G.FailedAxis=1 e.GroupErrorID={(int)error} AxisB.ErrorID=118");
        rig.Expect($"m.ErrorID={(int)error} k.ErrorID={(int)error}").Do("s.Execute=0");
        var track = rig.Start("reset").Until("reset.Done");
        Assert.All(track, point => Assert.Equal(point[0] * 4, point[1] * 3, 1e-9));
        Assert.InRange(Track.Distance(from, rig.Point), 4.99, 6.01);
        rig.Expect("G.State=mcGroupStandby G.ErrorID=0 AxisA.State=mcStandstill AxisB.State=mcStandstill")
            .Run("m", "Position=[0,0]")
            .IsAt(0, 0);
    }

    [Theory]
    [InlineData("M1=1", AxisError.DriveAlarm)]
    [InlineData("pA.Enable=0", AxisError.MemberSwitchedOff)]
    public void When_one_drive_is_gone_the_other_takes_its_own_ramp(string cause, AxisError error)
    {
        using var rig = Moving("stop-deceleration = 1600");
        double[] from = rig.Point;
        rig.Do(cause).Scan(20).Expect($"G.ErrorID={(int)error} m.Error=1 AxisB.State=mcErrorStop AxisB.Velocity=0");
        rig.IsAt(from[0], from[1] + (80.0 * 80 / (2 * 1600))).Do("M1=0 pA.Enable=1").Run("reset").Run("m").IsAt(300, 400);
    }

    [Fact]
    public void That_ramp_is_within_its_own_limit_though_the_move_was_steeper()
    {
        using var rig = new GroupRig(Blocks, Plain(2, "max-acceleration = 400"));
        double[] from = rig.Start("m", Diagonal).Scan(50).Point;
        rig.Do("pA.Enable=0").Scan(30).IsAt(from[0], from[1] + (80.0 * 80 / (2 * 400)));
    }

    [Fact]
    public void An_axis_that_is_faster_than_the_path_stops_as_soon_as_that_would()
    {
        using var rig = new GroupRig(Blocks, group: "linear-axes = 1");
        double[] from = rig.Start("m", $"Position=[100,1000] {Pace}").Scan(50).Point;

        // From 1000 to rest in the path's 0.1 s.
        rig.Do("pA.Enable=0").Scan(120).IsAt(from[0], from[1] + 50);
    }

    [Fact]
    public void A_drive_that_goes_while_the_group_brakes_does_not_leave_the_other_coasting()
    {
        using var rig = Moving();
        rig.Do("M0=1").Scan(2).Do("M1=1").Scan(20).Expect("AxisB.Velocity=0 G.ErrorID=101");
        rig.Start("reset").Expect("reset.ErrorID=106 G.State=mcGroupErrorStop");
    }

    [Theory]
    [InlineData("d.Execute=1")]
    [InlineData("gd.Execute=1")]
    public void An_immediate_stop_ends_the_pulses_of_all(string cause)
    {
        using var rig = new GroupRig(Blocks, [Stepper(0) + Wired, Stepper(1)]);
        rig.Run("home").Start("m", Diagonal).Scan(30).Do(cause).Scan();
        double[] steel = [rig["SteelA"], rig["SteelB"]];
        rig.Scan(10).IsAt(steel).Expect("AxisA.Homed=0 m.Busy=0");
        Assert.Equal((steel[0], steel[1]), (rig["SteelA"], rig["SteelB"]));
    }

    [Fact]
    public void A_move_towards_a_switch_that_is_on_does_not_begin()
    {
        using var rig = new GroupRig(Blocks, [Wired, ""]);
        rig.Do("M0=1").Start("m", Diagonal).Scan(3).Expect("m.ErrorID=101 G.Position=[0,0]").Run("reset").Run("m", "Position=[-1,1]");
    }

    [Fact]
    public void A_move_may_end_on_a_soft_limit_but_an_offset_that_would_pass_it_is_refused()
    {
        using var rig = new GroupRig(
            $"{Blocks} o:GroupSuperimposed c:MoveCircularAbsolute",
            ["soft-limits = [0, 30]\nstop-deceleration = 100", ""]
        );
        rig.Run("m", $"Position=[30,40] {Pace}").Run("m", "Position=[0,0]");
        rig.Refuses("o", "Distance=[31,0] VelocityDiff=100 Acceleration=1000", AxisError.BeyondLimit);

        // The half circle reaches 28.
        rig.Start("c", $"AuxPoint=[28,28] EndPoint=[0,56] {Pace}").Refuses("o", "Distance=[2.1,0]", AxisError.BeyondLimit);
        Assert.InRange(rig.Start("o", "Distance=[2,0]").Until("c.Done").Peak(0, 0), 29.99, 30 + 1e-9);
        rig.IsAt(2, 56).Expect("o.Done=1");
    }

    [Fact]
    public void A_member_takes_no_command_of_its_own_while_the_group_moves()
    {
        using var rig = Moving();
        Assert.All(["h", "own", "home", "place"], block => rig.Refuses(block, block == "own" ? $"Distance=1 {Pace}" : "", AxisError.Bound));
        rig.Expect("m.Active=1 G.Velocity=100");
    }

    [Fact]
    public void In_standby_it_does_and_the_group_goes_on_from_where_that_leaves_it()
    {
        using var rig = new GroupRig(Blocks, [Wired, ""]);
        rig.Run("home", "Position=5")
            .Start("own", $"Distance=10 {Pace}")
            .Expect("G.State=mcGroupMoving")
            .Refuses("m", Diagonal, AxisError.MemberMoves);
        rig.Await("own.Done").IsAt(15, 0).Run("place", "Position=-1").Run("k", $"Distance=[2,2] {Pace}").IsAt(1, 2);
        rig.Do("pA.Enable=0").Expect("G.State=mcGroupStandby").Refuses("m", "", AxisError.NotPowered);
    }

    [Fact]
    public void A_stop_or_a_fault_also_ends_what_the_members_do_by_themselves()
    {
        using var rig = new GroupRig(Blocks, [Wired, ""]);
        rig.Start("v", Pace)
            .Scan(20)
            .Run("gs")
            .Expect("v.CommandAborted=1 AxisB.Velocity=0 AxisB.State=mcStopping")
            .Refuses("v", "", AxisError.HeldByStop);
        rig.Do("gs.Execute=0").Start("v").Scan(20).Do("M1=1").Scan(20).Expect("v.ErrorID=118 AxisB.Velocity=0 G.State=mcGroupErrorStop");
    }

    [Fact]
    public void An_axis_belongs_to_the_hand_or_to_the_path()
    {
        using var rig = new GroupRig(Blocks);
        var axis = OnlineAxis.Named(rig.Plc.Client, "AxisB");
        axis.Take();
        rig.Refuses("m", Diagonal, AxisError.ByHand).Scan(60).Start("m").Expect("m.Active=1");
        Assert.Throws<PlcException>(axis.Take);
    }

    [Fact]
    public void A_drive_on_the_bus_follows_the_path_and_its_fault_stops_the_group()
    {
        const string Servo = "drive = 'canopen'\nnode = 2\ncounts-per-turn = 1000\n";
        const string Bus = "[canopen]\nrole = 'master'\n[[node]]\nid = 2\neds = 'servo.eds'\n";
        const string Body = """
            pA.Enable := TRUE; pB.Enable := TRUE; enable.Execute := TRUE;
            m.Position := [3, 4]; m.Velocity := 50; m.Acceleration := 500; m.Execute := pA.Status;
            k.Distance := [30, 40]; k.Velocity := 50; k.Acceleration := 500;
            """;
        var can = new CanRig();
        var drive = new SimulatedDrive(DeviceFiles.Of(SimulatedDrive.Eds, "servo.eds"), 2, can.Bus.Join());
        var plc = can.Plc(Image("m:MoveLinearAbsolute k:MoveLinearRelative", [Servo, ""], Bus, Body, ("servo.eds", SimulatedDrive.Eds)));
        can.Play(drive.Poll);
        can.Run(2000);
        plc.Expect("m.Done=1 G.Position[0]=3 G.Position[1]=4");
        Assert.Equal(3000, drive.Model.Motor.Position, 1.0);
        plc.Set("k.Execute=1");
        can.Run(300);
        drive.Model.LastingFault = 0x2310;
        can.Run(300);
        plc.Expect("k.ErrorID=106 G.FailedAxis=1 AxisB.ErrorID=118 AxisB.Velocity=0");
    }

    [Theory]
    [InlineData("M0=1")]
    [InlineData("M1=1")]
    public void The_other_side_of_a_gantry_follows_the_path_and_its_fault_stops_the_group(string cause)
    {
        using var rig = new GroupRig($"{Blocks} pair:Gantry", ["", "", Wired], "axes = ['AxisA', 'AxisB'] #no axes");
        rig.Do("pair.Enable=1").Await("pair.InGear").Run("k", $"Distance=[3,4] {Pace}").HasJoints(3, 4, 3);
        rig.Start("m", Diagonal).Scan(20).Do(cause).Scan(20).Expect("G.State=mcGroupErrorStop m.Error=1 AxisA.Velocity=0 AxisB.Velocity=0");
        Assert.Equal(rig["AxisA.Position"], rig["AxisC.Position"], 1e-9);
    }

    [Fact]
    public void A_stop_with_a_bad_ramp_still_stops()
    {
        using var rig = Moving();
        rig.Refuses("gs", "Deceleration=NaN", AxisError.BadInput).Scan(12).Expect("G.ErrorID=112 G.Velocity=0");
    }

    [Fact]
    public void Disabling_brakes_on_the_path_first()
    {
        using var rig = Moving();
        double[] from = rig.Point;
        rig.Start("off").Expect("off.Busy=1 G.State=mcGroupStopping").Await("off.Done").IsAt(from[0] + 3, from[1] + 4);
        rig.Expect("m.CommandAborted=1 G.State=mcGroupDisabled AxisA.State=mcStandstill");
    }

    [Fact]
    public void An_axis_that_must_be_homed_allows_only_relative_moves_until_it_is()
    {
        using var rig = new GroupRig(Blocks, ["home.method = 37", ""]);
        rig.Refuses("m", $"Position=[3,4] {Pace}", AxisError.NotHomed).Run("k", $"Distance=[1,1] {Pace}").Run("home").Run("m").IsAt(3, 4);
    }

    [Fact]
    public void Two_groups_that_share_an_axis_are_enabled_in_turn()
    {
        using var rig = new GroupRig(
            $"{Blocks} en:GroupEnable:Other l:MoveLinearRelative:Other",
            group: "[[group]]\nname = 'Other'\naxes = ['AxisB']"
        );
        rig.Refuses("en", "", AxisError.MemberTaken).Run("off").Run("en").Run("l", $"Distance=[7] {Pace}").IsAt(0, 7);
        rig.Refuses("enable", "", AxisError.MemberTaken);
    }

    [Fact]
    public void Axes_join_and_leave_at_rest()
    {
        const string Members = "a:AddAxisToGroup:A b:AddAxisToGroup:B out:RemoveAxisFromGroup none:UngroupAllAxes m:MoveLinearAbsolute";
        using var rig = new GroupRig(Members, group: "size = 3 #no axes");
        rig.Expect($"enable.ErrorID={(int)AxisError.BadPlace}")
            .Refuses("a", "IdentInGroup=3", AxisError.BadPlace)
            .Run("a", "IdentInGroup=2");
        rig.Refuses("a", "IdentInGroup=1", AxisError.MemberTaken)
            .Refuses("b", "IdentInGroup=2", AxisError.BadPlace)
            .Run("b", "IdentInGroup=0");
        rig.Run("enable").Start("m", $"Position=[3,99,4] {Pace}").Refuses("out", "", AxisError.GroupMoves).Await("m.Done").HasJoints(4, 3);
        rig.Expect("G.Axes=[2,0,1] G.Position=[3,0,4]")
            .Run("out")
            .Refuses("out", "", AxisError.BadPlace)
            .Run("m", "Position=[9,9,9]")
            .HasJoints(9, 3);
        rig.Run("none").Expect("G.State=mcGroupDisabled G.Axes=[0,0,0]");
    }

    private static GroupRig Moving(string second = "", [System.Runtime.CompilerServices.CallerMemberName] string name = "") =>
        new GroupRig(Blocks, [Wired, second], name: name)
            .Start("m", Diagonal)
            .Start("k", $"Distance=[1,1] {Pace} BufferMode=mcBuffered")
            .Scan(30);
}
