namespace NanoPlc.Tests;

public sealed class MoveTests
{
    private const string Ramps = "Acceleration=100 Deceleration=100";

    [Theory]
    [InlineData("mcBuffered", 10, 20, 0)]
    [InlineData("mcBlendingLow", 10, 20, 10)]
    [InlineData("mcBlendingLow", 20, 10, 10)]
    [InlineData("mcBlendingPrevious", 10, 20, 10)]
    [InlineData("mcBlendingPrevious", 20, 10, 20)]
    [InlineData("mcBlendingNext", 10, 20, 20)]
    [InlineData("mcBlendingNext", 20, 10, 10)]
    [InlineData("mcBlendingHigh", 10, 20, 20)]
    [InlineData("mcBlendingHigh", 20, 10, 20)]
    public void The_buffer_mode_sets_the_speed_at_the_first_target(string mode, int first, int second, double passing)
    {
        using var rig = new AxisRig("", "one:MoveAbsolute b:MoveRelative");
        rig.Start("one", $"Position=10 Velocity={first} {Ramps}").Start("b", $"Distance=10 Velocity={second} {Ramps} BufferMode={mode}");
        rig.Expect("b.Busy=1 b.Active=0 one.Active=1");
        while (rig.Position < 10)
        {
            rig.Scan();
        }

        // By v² = u² + 2as, from the first setpoint past the target.
        Assert.Equal((passing * passing) + (2 * rig["A.Acceleration"] * (rig.Position - 10)), Math.Pow(rig["A.Velocity"], 2), 1e-6);
        rig.Scan().Expect("one.Done=1 one.CommandAborted=0 b.Active=1").Until("b.Done");
        rig.Expect("A.Position=20");
    }

    [Theory]
    [InlineData(0.125, 10.125)]
    [InlineData(-5, 10)]
    public void Blending_overshoots_neither_a_short_move_nor_a_reversal(double distance, double furthest)
    {
        using var rig = new AxisRig("", "one:MoveAbsolute b:MoveRelative");
        rig.Start("one", $"Position=10 Velocity=20 {Ramps}")
            .Start("b", $"Distance={AxisRig.Text(distance)} Velocity=20 {Ramps} BufferMode=mcBlendingHigh");
        Assert.Equal(furthest, rig.Until("b.Done").Max(), 1e-9);
        Assert.Equal(10 + distance, rig.Position);
    }

    [Fact]
    public void Four_commands_wait_in_order_and_an_aborting_one_clears_them()
    {
        string[] names = ["one", "b", "c", "d", "e", "f"];
        using var rig = new AxisRig("", string.Join(' ', names.Select(name => $"{name}:MoveRelative")) + " h:Halt");
        Array.ForEach(names, name => rig.Start(name, $"Distance=5 Velocity=20 {Ramps} BufferMode=mcBuffered"));
        rig.Expect("e.Busy=1 f.ErrorID=9").Until("b.Done");
        rig.Expect("one.Done=1 c.Active=1 d.Active=0").Start("h").Scan().Expect("c.CommandAborted=1 d.CommandAborted=1 e.CommandAborted=1");
    }

    [Fact]
    public void A_buffered_move_follows_a_velocity_once_that_is_reached()
    {
        using var rig = new AxisRig("", "v:MoveVelocity m:MoveRelative");
        rig.Start("v", $"Velocity=20 {Ramps}").Start("m", $"Distance=5 Velocity=20 {Ramps} BufferMode=mcBuffered").Until("m.Done");
        Assert.Equal((20.0 * 20 / 200) + 5, rig.Expect("v.CommandAborted=1").Position, 1e-9);
    }

    [Fact]
    public void A_waiting_move_that_is_refused_fails_those_behind_it()
    {
        using var rig = new AxisRig("soft-limits = [-1, 12]", "one:MoveRelative b:MoveRelative c:MoveRelative");
        rig.Start("one", $"Distance=10 Velocity=20 {Ramps}").Start("b", $"Distance=10 Velocity=20 {Ramps} BufferMode=mcBlendingLow");
        rig.Start("c", $"Distance=-5 Velocity=20 {Ramps} BufferMode=mcBuffered").Until("one.Done");
        rig.Expect("b.ErrorID=8 c.ErrorID=8 A.Position=10 A.State=mcStandstill");
    }

    [Fact]
    public void Additive_counts_from_the_target_and_relative_from_the_setpoint()
    {
        using var rig = new AxisRig("", "one:MoveAbsolute add:MoveAdditive r:MoveRelative");
        rig.Start("one", $"Position=10 Velocity=10 {Ramps}").Scan(29).Run("add", $"Distance=5 Velocity=10 {Ramps}").Expect("A.Position=15");
        rig.Start("one", "Position=25").Scan(29).Run("r", $"Distance=5 Velocity=10 {Ramps}");
        Assert.Equal(15 + 0.5 + 2 + 5, rig.Position, 1e-9);
    }

    [Theory]
    [InlineData("Velocity=5", 5)]
    [InlineData("Velocity=-5", -5)]
    [InlineData("Velocity=5 Direction=mcNegativeDirection", -5)]
    [InlineData("Velocity=-5 Direction=mcNegativeDirection", 5)]
    [InlineData("Velocity=5 Direction=mcCurrentDirection", -5)]
    [InlineData("Velocity=-5 Direction=mcCurrentDirection ContinuousUpdate=1", 5)]
    [InlineData("Velocity=500", 50)]
    public void A_velocity_has_its_sign_and_its_direction(string inputs, int velocity) =>
        new AxisRig("max-velocity = 50", "r:MoveRelative v:MoveVelocity")
            .Run("r", $"Distance=-1 Velocity=10 {Ramps}")
            .Start("v", $"{inputs} {Ramps}")
            .Scan(60)
            .Expect($"v.InVelocity=1 A.Velocity={velocity}")
            .Dispose();

    [Theory]
    [InlineData("mcPositiveDirection", 350.1, 260.1)]
    [InlineData("mcNegativeDirection", 100, -350)]
    [InlineData("mcShortestWay", 350.1, -99.9)]
    [InlineData("mcShortestWay", 270, 180)]
    [InlineData("mcCurrentDirection", 80, 350)]
    [InlineData("mcPositiveDirection", 90, 0)]
    [InlineData("mcNegativeDirection", 450, 0)]
    public void A_modulo_axis_takes_the_chosen_way(string direction, double target, double travel)
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}modulo = 360", "m:MoveAbsolute");
        rig.Run("m", "Position=90 Velocity=900 Acceleration=9000").Start("m", $"Position={AxisRig.Text(target)} Direction={direction}");
        Assert.All(rig.Until("m.Done"), position => Assert.InRange(position, 0, Math.BitDecrement(360)));
        Assert.Equal(target % 360, rig.Position);
        Assert.Equal(90 + travel, rig["Steel"], 1e-9);
    }

    [Fact]
    public void An_indexing_table_does_not_drift_when_a_step_is_no_whole_number_of_pulses()
    {
        const string Body =
            "IF m.Done THEN D0 := D0 + 1; END_IF; m.Execute := D0 < 700 AND NOT m.Done AND power.Status; m.Distance := 360.0 / LREAL#7.0; m.Velocity := 1500; m.Acceleration := 1E6;";
        using var rig = new AxisRig($"{AxisRig.Stepper}modulo = 360", "m:MoveRelative", Body);
        rig.Scan(7000).Expect("D0=700 Steel=36000");
    }

    [Fact]
    public void A_continuous_move_passes_its_target_at_its_end_velocity_and_goes_on()
    {
        using var rig = new AxisRig("", "m:MoveContinuousRelative");

        // 2 units up to 20, 1.875 down to 5, and the rest at 20: 0.2 + 0.15 + 0.30625 s.
        rig.Start("m", $"Distance=10 Velocity=20 EndVelocity=5 {Ramps}").Scan(99).Expect("m.InEndVelocity=1 A.Velocity=5");
        Assert.Equal(10 + (5 * (1 - 0.65625)), rig.Position, 1e-9);
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(1, 4)]
    public void Inputs_count_after_the_edge_only_with_ContinuousUpdate(int updates, int end)
    {
        using var rig = new AxisRig("", "m:MoveRelative");
        rig.Start("m", $"Distance=10 Velocity=10 {Ramps} ContinuousUpdate={updates}").Scan(20).Do("m.Distance=4").Until("m.Done");
        rig.Expect($"A.Position={end}");
    }

    [Fact]
    public void The_override_scales_pauses_and_resumes_a_move_but_not_a_stop()
    {
        using var rig = new AxisRig("", "o:SetOverride m:MoveAbsolute s:Stop");
        rig.Start("m", $"Position=30 Velocity=10 {Ramps}").Do("o.Enable=1 o.VelFactor=0.5").Scan(20).Expect("A.Velocity=5");
        rig.Do("o.VelFactor=0").Scan(20).Expect("A.Velocity=0 m.Busy=1 A.State=mcDiscreteMotion");
        rig.Do("o.VelFactor=2 o.AccFactor=0.5").Expect("A.Acceleration=50").Until("m.Done");
        rig.Expect("A.Position=30").Start("m", "Position=0").Scan(50).Start("s", "Deceleration=100").Expect("A.Acceleration=100");
        rig.Do("o.VelFactor=2.5").Expect("o.Error=1 o.ErrorID=2 o.Enabled=0");
    }

    [Theory]
    [InlineData("Velocity=0")]
    [InlineData("Velocity=-1")]
    [InlineData("Acceleration=0")]
    [InlineData("Deceleration=-1")]
    [InlineData("Jerk=-1")]
    [InlineData("Position=1E16")]
    public void A_bad_input_fails_its_block_and_leaves_the_running_move_alone(string input)
    {
        using var rig = new AxisRig("", "one:MoveAbsolute b:MoveAbsolute");
        rig.Start("one", $"Position=5 Velocity=10 {Ramps}")
            .Do("b.Velocity=1 b.Acceleration=1")
            .Start("b", input)
            .Expect("b.ErrorID=2 A.CommandErrorID=2")
            .Until("one.Done");
    }

    [Theory]
    [InlineData("m", "Position")]
    [InlineData("m", "Velocity")]
    [InlineData("m", "Acceleration")]
    [InlineData("m", "Jerk")]
    [InlineData("v", "Velocity")]
    [InlineData("t", "Torque")]
    [InlineData("h", "Position")]
    [InlineData("set", "Position")]
    [InlineData("w", "Value")]
    public void What_is_no_number_moves_nothing(string block, string input)
    {
        string body = $"m.Velocity := 1; t.Velocity := 1; w.ParameterNumber := 9; {block}.{input} := Speed / Steel;";
        using var rig = new AxisRig(
            "max-acceleration = 10",
            "m:MoveAbsolute v:MoveVelocity t:TorqueControl h:Home set:SetPosition w:WriteParameter",
            body
        );
        foreach (int dividend in new[] { 0, 1, -1 })
        {
            rig.Do($"Speed={dividend}").Start(block).Scan().Expect($"{block}.ErrorID=2 A.Position=0 A.State=mcStandstill");
        }
    }

    [Fact]
    public void A_stop_with_no_ramp_of_its_own_brakes_as_the_move_would_and_one_with_a_bad_ramp_still_stops()
    {
        using var rig = new AxisRig("", "v:MoveVelocity s:Stop");
        rig.Start("v", "Velocity=10 Acceleration=100 Deceleration=40").Scan(20).Start("s").Expect("A.Acceleration=-40").Until("s.Done");
        rig.Do("s.Execute=0").Start("v").Scan(20).Start("s", "Deceleration=-1").Scan(30).Expect("s.ErrorID=2 A.ErrorID=112 A.Velocity=0");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void A_stop_with_a_gentle_jerk_neither_races_on_nor_runs_backwards(int jerk)
    {
        using var rig = new AxisRig("", "m:MoveRelative s:Stop");
        foreach (int scans in new[] { 8, 105 })
        {
            rig.Do("s.Execute=0")
                .Start("m", $"Distance=10 Velocity=10 {Ramps} Jerk={jerk}")
                .Scan(scans)
                .Start("s", "Deceleration=100 Jerk=50");
            Assert.All(rig.Until("s.Done", "A.Velocity"), velocity => Assert.InRange(velocity, -1e-9, 10 + 1e-9));
        }
    }

    [Fact]
    public void SetPosition_in_mid_move_changes_the_numbers_and_not_the_steel()
    {
        using var rig = new AxisRig(AxisRig.Stepper, "m:MoveAbsolute set:SetPosition");
        rig.Start("m", $"Position=10 Velocity=10 {Ramps}").Scan(30).Start("set", "Position=100 Relative=1").Until("m.Done");
        rig.Expect("A.Position=110 A.ActualPosition=110 Steel=10").Run("set", "Position=0.1 Relative=0").Expect("A.Position=0.1 Steel=10");
    }

    [Fact]
    public void A_superimposed_move_alone_is_a_relative_one_and_can_be_halted()
    {
        using var rig = new AxisRig(AxisRig.Stepper, "s:MoveSuperimposed h:HaltSuperimposed v:MoveVelocity");
        rig.Run("s", $"Distance=0.3 VelocityDiff=10 {Ramps}").Expect("A.Position=0.3 Steel=0.3 A.State=mcStandstill");
        rig.Start("v", $"Velocity=5 {Ramps}").Start("s", "Distance=100").Scan(20).Expect("A.Velocity=15");
        rig.Run("h", "Deceleration=100").Expect("s.CommandAborted=1 v.InVelocity=1 A.Velocity=5");
    }

    [Fact]
    public void A_superimposed_move_gets_only_the_speed_that_is_left()
    {
        using var rig = new AxisRig("max-velocity = 12", "s:MoveSuperimposed v:MoveVelocity");
        rig.Start("v", $"Velocity=10 {Ramps} ContinuousUpdate=1").Start("s", $"Distance=2 VelocityDiff=10 {Ramps}").Do("v.Velocity=12");
        Assert.Equal(12, rig.Until("s.Done", "A.Velocity").Max(), 1e-9);
        rig.Scan(10).Expect("A.Velocity=12").Start("s").Expect("s.ErrorID=16");
    }

    [Fact]
    public void A_profile_passes_each_point_on_time_and_overshoots_none()
    {
        using var rig = new AxisRig("", "p:PositionProfile");
        rig.Do(
            "Points[1].DeltaTime=T#100ms Points[1].Position=1 Points[2].DeltaTime=T#50ms Points[2].Position=4 Points[3].DeltaTime=T#200ms Points[3].Position=2"
        );
        List<double> path = [rig.Start("p", "Count=3 TimeScale=2 PositionScale=10 Offset=1").Position, .. rig.Until("p.Done")];
        Assert.Equal([11, 41, 21], [path[19], path[29], path[69]], (double a, double b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(41, path.Max(), 1e-9);
        rig.Run("p", "IsAbsolute=0").Expect("A.Position=42");
    }

    [Theory]
    [InlineData("", "Count=5", 15)]
    [InlineData("", "Count=2", 15)]
    [InlineData("", "Count=0", 15)]
    [InlineData("max-velocity = 14.9", "Count=1", 16)]
    [InlineData("max-velocity = 15", "Count=1", 0)]
    [InlineData("max-acceleration = 59", "Count=1", 16)]
    [InlineData("max-acceleration = 60", "Count=1", 0)]
    [InlineData("soft-limits = [0, 9]", "Count=1", 8)]
    public void A_profile_is_judged_before_it_moves(string limit, string inputs, int error) =>
        new AxisRig(limit, "p:PositionProfile")
            .Do("Points[1].DeltaTime=T#1s Points[1].Position=10")
            .Start("p", inputs)
            .Expect($"p.ErrorID={error}")
            .Dispose();

    [Fact]
    public void Cyclic_positions_are_followed_exactly_and_a_jump_is_an_error_stop()
    {
        using var rig = new AxisRig(
            $"{AxisRig.Stepper}max-velocity = 30\nmax-acceleration = 100",
            "c:CyclicPosition",
            "c.Position := A.Position + Speed;"
        );
        rig.Do("Speed=0.25 c.Enable=1").Scan(39).Expect("A.Position=10 A.Velocity=25").Do("Speed=0.5").Scan(30);
        Assert.Equal(10 + (25.0 * 25 / 200), rig.Expect("c.ErrorID=110 A.State=mcErrorStop").Position, 1e-9);
    }

    [Fact]
    public void A_cyclic_block_that_is_no_longer_called_stops_the_axis()
    {
        const string Body = "p(Axis := A, Enable := TRUE); IF NOT M0 THEN c(Axis := A, Enable := TRUE, Velocity := 5); END_IF;";
        using var plc = TestPlc.Running(
            Sources.St("p : MC_Power; c : MC_CyclicVelocity;", Body, "[[axis]]\nname = 'A'\nmax-acceleration = 100")
        );
        plc.Scan(2);
        plc.Expect("A.Velocity=2");
        plc.Set("M0=1");
        plc.Scan(3);
        plc.Expect("A.ErrorID=111 A.Velocity=0");
    }

    [Fact]
    public void A_torque_accelerates_the_inertia_up_to_the_cap_and_pulses_refuse_it()
    {
        using var rig = new AxisRig("inertia = 2", "t:TorqueControl r:ReadActualTorque h:Halt");
        rig.Do("r.Enable=1").Start("t", "Torque=10 TorqueRamp=10 Velocity=4").Scan(49).Expect("t.InTorque=0");
        Assert.Equal(10 * 0.25 / 2 / 2, rig["A.Velocity"], 1e-9);
        rig.Scan(100).Expect("t.InTorque=1 r.Torque=10 A.Velocity=4").Run("h", "Deceleration=100").Expect("r.Torque=0");
        new AxisRig(AxisRig.Stepper, "t:TorqueControl").Start("t", "Torque=1 Velocity=1").Expect("t.ErrorID=10").Dispose();
    }

    [Fact]
    public void A_jog_runs_while_one_button_is_held()
    {
        using var rig = new AxisRig("", "j:Jog s:ReadMotionState");
        rig.Do($"s.Enable=1 j.JogForward=1 {AxisRig.Pins("j", $"Velocity=10 {Ramps}")}")
            .Scan()
            .Expect("s.Accelerating=1 s.DirectionPositive=1");
        rig.Scan(20)
            .Expect("A.Velocity=10 s.ConstantVelocity=1 j.Done=0")
            .Do("j.Velocity=5")
            .Scan()
            .Expect("s.Decelerating=1")
            .Scan(10)
            .Expect("A.Velocity=5");
        rig.Do("j.JogBackward=1").Until("j.Done");
        rig.Expect("A.State=mcStandstill")
            .Scan()
            .Expect("j.Done=0")
            .Do("j.JogForward=0")
            .Scan(10)
            .Expect("A.Velocity=-5 s.DirectionNegative=1");
    }

    [Fact]
    public void Parameters_are_read_and_written_within_what_the_settings_allow()
    {
        using var rig = new AxisRig(
            "max-velocity = 50\nsoft-limits = [0, 9]",
            "w:WriteParameter r:ReadParameter b:WriteBoolParameter q:ReadBoolParameter m:MoveAbsolute"
        );
        rig.Start("w", "ParameterNumber=9 Value=60").Expect("w.ErrorID=2").Start("w", "ParameterNumber=8 Value=5").Expect("w.ErrorID=14");
        rig.Run("w", "ParameterNumber=9 Value=5")
            .Do("r.Enable=1 r.ParameterNumber=8")
            .Expect("r.Value=50")
            .Do("r.ParameterNumber=99")
            .Expect("r.ErrorID=14 r.Valid=0");
        rig.Start("m", $"Position=10 Velocity=20 {Ramps}").Expect("m.ErrorID=8").Do("q.Enable=1 q.ParameterNumber=4").Expect("q.Value=1");
        Assert.Equal(5, rig.Run("b", "ParameterNumber=4 Value=0").Start("m").Until("m.Done", "A.Velocity").Max());
    }
}
