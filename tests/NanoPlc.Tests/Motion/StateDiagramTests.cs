namespace NanoPlc.Tests;

/// <summary>Every block in every state, against PLCopen's diagram and its rules for outputs.</summary>
public sealed class StateDiagramTests
{
    private const string Settings = """
        limit-positive = 'M0'
        probes = ['M1']
        max-acceleration = 100
        home = { method = 19, switch = 'M2', velocity = 5, required = false }
        """;

    private const string Move = "Velocity=20";

    // A block with its inputs, the state that it leads to, the output that says that it has arrived, and its trigger.
    private static readonly Dictionary<string, (string Inputs, string State, string Done, string Trigger)> Blocks = new()
    {
        ["Home"] = ("Position=7", "Homing", "Done", "Execute"),
        ["Stop"] = ("Deceleration=50", "Stopping", "Done", "Execute"),
        ["ImmediateStop"] = ("", "Stopping", "Done", "Execute"),
        ["Halt"] = ("Deceleration=50", "DiscreteMotion", "Done", "Execute"),
        ["MoveAbsolute"] = ($"Position=10 {Move}", "DiscreteMotion", "Done", "Execute"),
        ["MoveRelative"] = ($"Distance=10 {Move}", "DiscreteMotion", "Done", "Execute"),
        ["MoveAdditive"] = ($"Distance=10 {Move}", "DiscreteMotion", "Done", "Execute"),
        ["MoveFeed"] = ($"Distance=50 FeedDistance=5 {Move}", "DiscreteMotion", "Done", "Execute"),
        ["PositionProfile"] = ("Count=1", "DiscreteMotion", "Done", "Execute"),
        ["MoveSuperimposed"] = ("Distance=10 VelocityDiff=20", "DiscreteMotion", "Done", "Execute"),
        ["MoveVelocity"] = ("Velocity=30", "ContinuousMotion", "InVelocity", "Execute"),
        ["MoveContinuousAbsolute"] = ($"Position=10 EndVelocity=5 {Move}", "ContinuousMotion", "InEndVelocity", "Execute"),
        ["MoveContinuousRelative"] = ($"Distance=10 EndVelocity=5 {Move}", "ContinuousMotion", "InEndVelocity", "Execute"),
        ["TorqueControl"] = ($"Torque=3 TorqueRamp=10 {Move}", "ContinuousMotion", "InTorque", "Execute"),
        ["Jog"] = (Move, "ContinuousMotion", "Done", "JogForward"),
        ["CyclicPosition"] = ("Position=0", "SynchronizedMotion", "Done", "Enable"),
        ["CyclicVelocity"] = ("Velocity=30", "SynchronizedMotion", "Done", "Enable"),
    };

    // How to get to each state, and the block that then has the axis.
    private static readonly Dictionary<string, (string Inputs, string? Owner)> States = new()
    {
        ["Disabled"] = ("power.Enable=0", null),
        ["Standstill"] = ("power.Enable=1", null),
        ["ErrorStop"] = ("M0=1 v.Velocity=10 v.Execute=1", null),
        ["Stopping"] = ("s.Execute=1", null),
        ["Homing"] = ("h.Execute=1", "h"),
        ["DiscreteMotion"] = ("d.Distance=30 d.Velocity=10 d.Execute=1", "d"),
        ["ContinuousMotion"] = ("v.Velocity=10 v.Execute=1", "v"),
        ["SynchronizedMotion"] = ("c.Velocity=10 c.Enable=1", "c"),
    };

    public static TheoryData<string> AllBlocks => [.. Blocks.Keys];

    public static TheoryData<string> EdgeBlocks => [.. Blocks.Where(block => block.Value.Trigger == "Execute").Select(block => block.Key)];

    public static TheoryData<string> LastingBlocks => [.. Blocks.Keys.Where(block => block != "ImmediateStop")];

    public static TheoryData<string> AllStates => [.. States.Keys];

    [Theory]
    [MemberData(nameof(AllBlocks))]
    public void Each_state_admits_or_refuses_the_block_as_the_diagram_says(string block)
    {
        var (inputs, leadsTo, done, trigger) = Blocks[block];
        foreach (var (state, (_, owner)) in States)
        {
            using var rig = In(state, $"x:{block}");
            int refusal = RefusalOf(block, state);
            rig.Do($"{AxisRig.Pins("x", inputs)} x.{trigger}=1");
            if (refusal != 0)
            {
                string shown = $"x.{done}=0 x.Busy=0 x.Active=0 x.CommandAborted=0 x.Error=1 x.ErrorID={refusal} A.State=mc{state}";
                rig.Plc.Expect(shown, state);
                rig.Scan(3).Plc.Expect(shown + (owner == null ? null : $" {owner}.Active=1"), state);
                rig.Do($"x.{trigger}=0").Plc.Expect("x.Error=0 x.ErrorID=0 x.Busy=0", state);
                continue;
            }

            bool joins = block == "MoveSuperimposed" && owner != null;
            bool hasNothingToDo = block == "Halt" && owner == null;
            rig.Plc.Expect(
                $"x.{done}=0 x.Busy=1 x.Active=1 x.Error=0 A.State=mc{(joins ? state : hasNothingToDo ? "Standstill" : leadsTo)}",
                state
            );
            if (owner != null)
            {
                rig.Scan()
                    .Plc.Expect(
                        joins ? $"{owner}.Active=1" : $"{owner}.CommandAborted=1 {owner}.Busy=0 {owner}.Active=0 {owner}.Error=0",
                        state
                    );
            }
        }
    }

    [Theory]
    [MemberData(nameof(EdgeBlocks))]
    public void The_outcome_stays_while_Execute_does(string block)
    {
        var (inputs, state, done, _) = Blocks[block];
        bool holds = done != "Done";
        using var rig = In("Standstill", $"x:{block}");
        Finish(rig.Start("x", inputs), done);
        string rest = holds
            ? $"x.Busy=1 x.Active=1 A.State=mc{state}"
            : $"x.Busy=0 x.Active=0 A.State=mc{(state == "Stopping" ? state : "Standstill")}";
        rig.Expect(rest).Scan(5).Expect($"x.{done}=1 x.CommandAborted=0 x.Error=0 {rest}");
        rig.Do("x.Execute=0").Expect(holds ? $"x.{done}=1 {rest}" : $"x.{done}=0 x.Busy=0 A.State=mcStandstill");
    }

    [Theory]
    [MemberData(nameof(EdgeBlocks))]
    public void A_short_Execute_stops_nothing_and_the_outcome_shows_for_one_call(string block)
    {
        var (inputs, _, done, _) = Blocks[block];
        using var rig = In("Standstill", $"x:{block}");
        Finish(rig.Start("x", inputs).Do("x.Execute=0"), done);
        rig.Scan().Expect($"x.{done}={(done == "Done" ? 0 : 1)} x.Error=0 x.CommandAborted=0");
    }

    [Theory]
    [MemberData(nameof(LastingBlocks))]
    public void Losing_power_aborts_it_and_an_error_of_the_axis_fails_it(string block)
    {
        var (inputs, _, done, trigger) = Blocks[block];
        foreach (bool isHeld in trigger == "Execute" ? new[] { true, false } : [true])
        {
            foreach (
                var (cause, outcome) in new[]
                {
                    ("power.Enable=0", "x.CommandAborted=1 x.Error=0"),
                    ("M3=1", "x.CommandAborted=0 x.Error=1 x.ErrorID=106"),
                }
            )
            {
                using var rig = In(block is "Stop" or "Halt" ? "ContinuousMotion" : "Standstill", $"x:{block}");
                rig.Do($"{AxisRig.Pins("x", inputs)} x.{trigger}=1").Expect("x.Active=1");
                rig.Do($"{cause} x.{trigger}={(isHeld ? 1 : 0)}").Expect($"{outcome} x.{done}=0 x.Busy=0 x.Active=0 A.Velocity=0");
                rig.Scan().Expect(isHeld ? outcome : "x.CommandAborted=0 x.Error=0 x.ErrorID=0");
                rig.Do($"x.{trigger}=0").Expect("x.CommandAborted=0 x.Error=0 x.ErrorID=0");
            }
        }
    }

    [Theory]
    [MemberData(nameof(AllStates))]
    public void The_blocks_that_move_nothing_work_in_each_state(string state)
    {
        using var rig = In(
            state,
            "st:ReadStatus set:SetPosition o:SetOverride w:WriteParameter r:ReadParameter t:TouchProbe one:AbortTrigger e:ReadAxisError"
        );
        rig.Do(
            "st.Enable=1 e.Enable=1 o.Enable=1 set.Relative=1 set.Position=5 set.Execute=1 t.Execute=1 w.ParameterNumber=13 w.Value=80 w.Execute=1"
        );
        rig.Expect(string.Join(' ', States.Keys.Select(one => $"st.{one}={(one == state ? 1 : 0)}")));
        rig.Expect($"st.Valid=1 o.Enabled=1 w.Done=1 w.Busy=0 t.Busy=1 t.Done=0 e.AxisErrorID={(state == "ErrorStop" ? 101 : 0)}");
        rig.Expect(state == "Homing" ? "set.Done=0 set.Error=1 set.ErrorID=6" : "set.Done=1 set.Error=0");
        rig.Do("r.Enable=1 r.ParameterNumber=13 one.Execute=1")
            .Scan()
            .Expect($"r.Valid=1 r.Value=80 one.Done=1 t.CommandAborted=1 t.Busy=0 A.State=mc{state}");
        rig.Do("st.Enable=0 o.Enable=0 r.Enable=0 set.Execute=0 t.Execute=0 w.Execute=0 one.Execute=0");
        rig.Expect($"st.Valid=0 st.{state}=0 o.Enabled=0 r.Valid=0 set.Done=0 set.Error=0 t.CommandAborted=0 w.Done=0 one.Done=0");
        rig.Start("reset").Expect($"reset.Done=1 reset.Error=0 A.ErrorID=0 A.State=mc{(state == "ErrorStop" ? "Standstill" : state)}");
    }

    [Theory]
    [MemberData(nameof(AllStates))]
    public void Power_off_leads_to_Disabled_from_all_but_ErrorStop(string state)
    {
        using var rig = In(state, "");
        rig.Do("power.Enable=0").Expect($"power.Status=0 A.Velocity=0 A.State=mc{(state == "ErrorStop" ? state : "Disabled")}");
        rig.Start("reset")
            .Expect("A.State=mcDisabled")
            .Do("power.Enable=1")
            .Scan(3)
            .Expect("power.Status=1 A.State=mcStandstill A.Velocity=0");
    }

    [Fact]
    public void Each_of_two_stops_holds_the_axis()
    {
        using var rig = In("ContinuousMotion", "x:Stop");
        rig.Start("s", "Deceleration=10").Start("x").Until("x.Done");
        rig.Expect("s.CommandAborted=1").Do("x.Execute=0").Expect("A.State=mcStopping").Do("s.Execute=0").Expect("A.State=mcStandstill");
    }

    [Fact]
    public void A_reset_waits_for_the_error_ramp()
    {
        using var rig = In("ContinuousMotion", "");
        rig.Do("M0=1").Start("reset").Expect("reset.Busy=1 A.State=mcErrorStop");

        // From 10 at 100 a second, and two scans are gone.
        Assert.InRange(rig.Until("reset.Done").Count, 9, 10);
        rig.Expect("A.State=mcStandstill A.Velocity=0");
    }

    [Fact]
    public void An_immediate_stop_cuts_the_error_ramp_short()
    {
        using var rig = In("ContinuousMotion", "x:ImmediateStop");
        rig.Do("M0=1").Expect("A.Velocity=9").Start("x").Expect("x.ErrorID=4 A.Velocity=0 A.ErrorID=101");
    }

    [Fact]
    public void A_second_edge_in_mid_move_takes_the_new_inputs_and_aborts_nothing_of_its_own()
    {
        using var rig = In("DiscreteMotion", "");
        double from = rig.Do("d.Distance=-5").Scan().Do("d.Execute=0").Position;
        rig.Do("d.Execute=1").Expect("d.Busy=1 d.CommandAborted=0").Until("d.Done");
        Assert.Equal(from - 5, rig.Position);
    }

    [Fact]
    public void A_block_that_is_not_called_for_a_while_still_learns_that_it_was_done()
    {
        const string Body =
            "power(Axis := A, Enable := TRUE);\nIF NOT M0 THEN m(Axis := A, Execute := TRUE, Distance := 1, Velocity := 10, Acceleration := 100); END_IF;\n"
            + "h(Axis := A, Execute := M1 AND NOT h.Execute);";
        using var plc = TestPlc.Running(Sources.St("power : MC_Power; m : MC_MoveRelative; h : MC_Halt;", Body, "[[axis]]\nname = 'A'"));
        foreach (string step in new[] { "M0=0", "M0=1", "M1=1", "M0=0" })
        {
            plc.Set(step);
            plc.Scan(step == "M0=0" ? 1 : 60);
        }

        plc.Expect("m.Done=1 m.CommandAborted=0");
    }

    [Fact]
    public void An_AXIS_REF_of_the_program_is_no_axis()
    {
        const string Body = "p(Axis := own, Enable := TRUE); m(Axis := own, Execute := TRUE); s(Axis := own, Enable := TRUE);";
        using var plc = TestPlc.Running(Sources.St("own : AXIS_REF; p : MC_Power; m : MC_Halt; s : MC_ReadStatus;", Body));
        plc.Scan();
        plc.Expect("p.Status=0 p.ErrorID=1 m.Error=1 m.ErrorID=1 s.Valid=0 s.ErrorID=1");
    }

    private static int RefusalOf(string block, string state) =>
        (state, block) switch
        {
            ("Disabled", _) => 3,
            ("ErrorStop", _) => 4,
            (_, "Stop" or "ImmediateStop") => 0,
            ("Stopping", _) => 5,
            ("Homing", _) or (not "Standstill", "Home") or ("SynchronizedMotion", "MoveSuperimposed") => 6,
            _ => 0,
        };

    private static AxisRig In(string state, string blocks)
    {
        var rig = new AxisRig(
            $"alarm = 'M3'\n{Settings}",
            $"s:Stop h:Home d:MoveRelative v:MoveVelocity c:CyclicVelocity {blocks}",
            $"M1 := A.Position > 3; M2 := A.Position > {(state == "Homing" ? 99 : 1)};"
        );
        return rig.Do($"Points[1].DeltaTime=T#2s Points[1].Position=10 {States[state].Inputs}").Scan(15).Expect($"A.State=mc{state}");
    }

    // Busy is on, and no outcome, until it has arrived.
    private static void Finish(AxisRig rig, string done)
    {
        for (int scans = 0; rig.Plc.Number($"x.{done}") == 0; scans++)
        {
            Assert.InRange(scans, 0, 1000);
            rig.Expect("x.Busy=1 x.Active=1 x.CommandAborted=0 x.Error=0").Scan();
        }
    }
}
