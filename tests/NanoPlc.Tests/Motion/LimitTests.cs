namespace NanoPlc.Tests;

public sealed class LimitTests
{
    private const string Soft = "soft-limits = [-2, 10]\nmax-acceleration = 100\n";
    private const string Switches =
        "limit-negative = 'NOT X0'\nlimit-positive = 'X1'\nsimulate.limit-negative = -5\nsimulate.limit-positive = 5\n";

    [Fact]
    public void A_move_may_end_on_a_soft_limit_but_not_past_it() =>
        new AxisRig(Soft + "stop-deceleration = 10", "m:MoveAbsolute")
            .Run("m", "Position=10 Velocity=20")
            .Start("m", "Position=10.001")
            .Expect("m.ErrorID=8 A.State=mcStandstill A.Position=10")
            .Dispose();

    [Theory]
    [InlineData("v", "Velocity=20", 103, 10)]
    [InlineData("v", "Velocity=-20", 102, -2)]
    [InlineData("v", "Velocity=40 Deceleration=5 Jerk=300", 103, 10)]
    [InlineData("c", "Distance=5 Velocity=20 EndVelocity=15", 103, 10)]
    [InlineData("t", "Torque=-50 Velocity=20", 102, -2)]
    public void Whatever_has_no_end_is_braked_before_a_soft_limit(string block, string inputs, int error, int limit)
    {
        using var rig = new AxisRig(Soft, "v:MoveVelocity c:MoveContinuousRelative t:TorqueControl");
        Assert.All(rig.Start(block, inputs).Until($"{block}.Error").Append(rig.Scan(100).Position), position =>
            Assert.InRange(position, -2, 10)
        );
        Assert.Equal(limit, rig.Expect($"A.ErrorID={error} A.Velocity=0").Position, 0.8);
    }

    [Fact]
    public void A_halt_that_is_too_gentle_and_a_superimposed_move_are_braked_too()
    {
        using var rig = new AxisRig(Soft, "m:MoveAbsolute h:Halt s:MoveSuperimposed");
        rig.Start("m", "Position=10 Velocity=20").Scan(30).Start("h", "Deceleration=1").Scan(100).Expect("h.ErrorID=103");
        Assert.InRange(rig.Position, 9, 10);
        rig.Run("reset").Start("m", "Position=-2").Start("s", "Distance=-1 VelocityDiff=5").Scan(100).Expect("m.ErrorID=102");
        Assert.InRange(rig.Position, -2, -1);
    }

    [Fact]
    public void A_jog_stops_on_the_soft_limit_and_can_leave_it()
    {
        using var rig = new AxisRig(Soft, "j:Jog");
        rig.Do("j.Velocity=20 j.JogForward=1").Until("j.Error");
        rig.Expect("j.ErrorID=8 A.Position=10 A.State=mcStandstill").Do("j.JogForward=0 j.JogBackward=1").Scan(100).Expect("A.Position=-2");
    }

    [Fact]
    public void An_axis_that_is_outside_can_only_come_back()
    {
        using var rig = new AxisRig(Soft, "set:SetPosition m:MoveAbsolute v:MoveVelocity");
        rig.Run("set", "Position=20").Start("m", "Position=21 Velocity=20").Expect("m.ErrorID=8").Run("m", "Position=15");
        rig.Start("v", "Velocity=1").Expect("A.ErrorID=103 A.Position=15");
    }

    [Theory]
    [InlineData(1, 101)]
    [InlineData(-1, 100)]
    public void A_limit_switch_brakes_the_axis_which_then_moves_only_away(int sign, int error)
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Switches}stop-deceleration = 200", "m:MoveRelative i:ReadAxisInfo");
        rig.Do("i.Enable=1").Start("m", $"Distance={sign * 20} Velocity=10 Acceleration=50").Scan(100);
        rig.Expect($"m.ErrorID={error} i.LimitSwitch{(sign > 0 ? "Pos" : "Neg")}=1");

        // Up to a period to see it, the lead of 20 ms, and the ramp.
        double stopped = rig["Steel"];
        Assert.InRange(sign * stopped, 5 + 0.2 + 0.25 - 0.011, 5 + 0.1 + 0.2 + 0.25 + 0.011);
        Assert.Equal(stopped, rig.Run("reset").Start("m").Scan(10).Expect($"A.ErrorID={error}")["Steel"]);
        Assert.Equal(stopped - (3 * sign), rig.Run("reset").Run("m", $"Distance={-3 * sign}")["Steel"], 1e-9);
        Assert.Equal((FaultCode.AxisFailed, 2), (rig.Plc.Board.Plc.Faults.CodeAt(0), rig.Plc.Board.Plc.Faults.CountAt(0)));
    }

    [Fact]
    public void The_log_names_the_axis_and_the_cause_and_the_switches_show_in_STOP_too()
    {
        using var rig = new AxisRig("limit-positive = 'X1'", "m:MoveRelative");
        rig.Do("X1=1").Start("m", "Distance=1 Velocity=1 Acceleration=10");
        Assert.Equal(
            "event 117: axis 1 has gone to ErrorStop with error 101: the axis ran onto its positive limit switch (scan 2)",
            new Cli.FaultPrinter(() => null).Describe(Assert.Single(rig.Plc.Status.Log))
        );
        rig.Plc.Client.Stop();
        rig.Do("X1=0").Scan().Expect("A.LimitPositive=0");
    }

    [Fact]
    public void A_switch_that_the_last_pulses_reach_is_an_error_and_not_Done()
    {
        using var rig = new AxisRig(AxisRig.Stepper + Switches, "m:MoveRelative");
        rig.Start("m", "Distance=5.05 Velocity=10 Acceleration=1E6").Scan(100).Expect("m.Done=0 m.ErrorID=101");
    }

    [Fact]
    public void A_direction_that_is_not_enabled_or_not_wired_is_never_taken()
    {
        new AxisRig("", "m:MoveRelative")
            .Do("power.EnablePositive=0")
            .Start("m", "Distance=1 Velocity=1 Acceleration=10")
            .Expect("A.ErrorID=113 A.Position=0")
            .Dispose();
        using var rig = new AxisRig("pulse = 'Y0'\nsimulate.position = 'Steel'", "m:MoveRelative");
        rig.Start("m", "Distance=-100 Velocity=1000 Acceleration=1E5").Scan(10).Expect("A.ErrorID=113 Steel=0");
    }
}
