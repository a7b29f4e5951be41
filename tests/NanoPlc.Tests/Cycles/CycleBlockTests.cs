using static NanoPlc.Tests.CycleRig;

namespace NanoPlc.Tests;

/// <summary>Blocks in the scan, with cycles breaking in between any two of them, beside the same program with no cycle of its own.</summary>
public sealed class CycleBlockTests
{
    private const string Axes = "[[axis]]\nname = 'A'\n[[axis]]\nname = 'B'\n[[axis]]\nname = 'C'\n";
    private const string Powers = "pa, pb, pc : MC_Power; Go : BOOL; ";
    private const string Power = "pa(Axis := A, Enable := TRUE); pb(Axis := B, Enable := TRUE); pc(Axis := C, Enable := TRUE);\n";
    private const string Ramps = "Velocity := 100, Acceleration := 2000";
    private const string Cam = "[[cam]]\nname = 'Index'\nlaw = 'cycloid'\npoints = [[0, 0], [100, 40]]\n";

    public static TheoryData<string> Cycles => [string.Empty, Cycle, "motion.cycle = '2ms'\n"];

    [Fact]
    public void Axes_and_a_group_that_one_scan_starts_set_out_in_one_cycle()
    {
        const string Main = $"""
            Main: {Power} enable(AxesGroup := G, Execute := TRUE);
            ma(Axis := A, Execute := Go, Distance := 10, {Ramps});
            line(AxesGroup := G, Execute := Go, Position := [10.0], {Ramps});
            mb(Axis := B, Execute := Go, Distance := 10, {Ramps});
            """;
        const string Watch = "Fast: apart := MAX(apart, ABS(A.Position - B.Position), ABS(A.Position - C.Position));";
        const string Blocks = "ma, mb : MC_MoveRelative; enable : MC_GroupEnable; line : MC_MoveLinearAbsolute; apart : LREAL;";
        using var rig = Broken(WithFast + Axes + "[[group]]\nname = 'G'\naxes = ['C']\nsize = 2", Powers + Blocks, Main, Watch);
        rig.Run(20_000).Set("Go=1").Until("mb.Done").Until("line.Done").Expect("A.Position=10.0 B.Position=10.0 C.Position=10.0");
        Assert.InRange(rig["apart"], 0, 1e-9);
    }

    [Theory]
    [InlineData("interrupt.Other.every = '1ms'\n", "interrupt")]
    [InlineData("motion.program = 'Other'\n", "cycle")]
    public void What_breaks_into_a_scan_starts_its_own_axis_at_once_and_not_those_of_the_scan(string settings, string kind)
    {
        const string Main = $"Main: {Power} ma(Axis := A, Execute := Go, Distance := 10, {Ramps});\nsa := A.Position; sb := B.Position;";
        const string Other = $"Other: mb(Axis := B, Execute := ma.Busy, Distance := 10, {Ramps});";
        using var rig = Broken(Cycle + settings + Axes, Powers + "ma, mb : MC_MoveRelative; sa, sb : LREAL;", Main, Other);
        rig.Set("Load=1500").Run(20_000).Set("Go=1").Run(10_000);
        Assert.True(rig["sa"] == 0 && rig["sb"] > 0 && rig["A.Position"] > 0, kind);
    }

    [Theory]
    [MemberData(nameof(Cycles))]
    public void Each_move_is_done_once_and_a_slave_that_is_geared_after_its_master_has_been_started_loses_nothing(string cycle)
    {
        const string Main = $"""
            Main: {Power} ma(Axis := A, Execute := D0 < 20 AND NOT ma.Done, Distance := 0.3, {Ramps});
            gear(Master := A, Slave := B, Execute := TRUE, RatioNumerator := 3, RatioDenominator := 2);
            IF ma.Done THEN D0 := D0 + 1; END_IF; Go := D0 = 20;
            """;
        using var rig = Broken(cycle + Axes, Powers + "ma : MC_MoveRelative; gear : MC_GearIn;", Main);
        rig.Until("Go").Run(100_000).Expect("D0=20 gear.InGear=1");
        Assert.Equal(6, rig["A.Position"], 1e-9);
        Assert.Equal(9, rig["B.Position"], 1e-9);
    }

    [Theory]
    [MemberData(nameof(Cycles))]
    public void Jumps_tappets_and_ends_of_profile_come_once_in_each_period(string cycle)
    {
        const string Main = $"""
            Main: {Power} table(Master := A, Slave := B, CamTable := Index, Execute := TRUE, Periodic := TRUE);
            cam(Master := A, Slave := B, CamTableID := table.CamTableID, Execute := table.Done);
            first(Slave := B, Enable := TRUE, FromPhase := 10, ToPhase := 20);
            second(Slave := B, Enable := NOT Go, FromPhase := 60, ToPhase := 80);
            tracks(Axis := B, Enable := TRUE, Switches := ADR(Rows), Count := 3, ValueSource := mcCamPhase);
            ma(Axis := A, Execute := cam.InSync, Distance := 70 * 20 + 5, Velocity := 1371, Acceleration := 1e5);
            mb(Axis := A, Execute := Go, Distance := 90 * 2, Velocity := 1371, Acceleration := 1e5);
            D0 := D0 + BOOL_TO_INT(tracks.Outputs.0); D1 := D1 + BOOL_TO_INT(tracks.Outputs.1); D2 := D2 + BOOL_TO_INT(tracks.Outputs.2);
            D3 := D3 + BOOL_TO_INT(cam.EndOfProfile);
            """;
        const string Blocks = """
            table : MC_CamTableSelect; cam : MC_CamIn; first, second : MC_CamJump; tracks : MC_DigitalCamSwitch; ma, mb : MC_MoveRelative;
            Rows : ARRAY[1..3] OF MC_CAMSWITCH := [
                (FirstOnPosition := 59.9, CamSwitchMode := mcByTime),
                (FirstOnPosition := 70, CamSwitchMode := mcByTime, TrackNumber := 1),
                (FirstOnPosition := 80.1, CamSwitchMode := mcByTime, TrackNumber := 2)];
            """;
        using var rig = Broken(cycle + Axes + Cam, Powers + Blocks, Main);
        rig.Until("ma.Done").Run(20_000).Expect("D0=20 D1=0 D2=20 D3=20");
        Assert.Equal(5, rig["cam.Phase"], 1e-6);
        rig.Set("Go=1").Until("mb.Done").Run(20_000).Expect("D0=22 D1=2 D2=22 D3=22");
        Assert.Equal(5, rig["cam.Phase"], 1e-6);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData(Cycle, 0.025)]
    public void A_polled_probe_and_a_limit_switch_are_seen_within_a_cycle(string cycle, double within)
    {
        const string Stepper = $"""
            [[axis]]
            name = 'A'
            {AxisRig.Stepper}
            lead = '5ms'
            probes = ['X3']
            polled = true
            limit-positive = 'X1'
            simulate.limit-positive = 30.3
            simulate.marks.X3 = {"{"} at = 2.3, width = 2, repeat = 10 {"}"}
            """;
        const string Main = $"""
            Main: pa(Axis := A, Enable := TRUE); run(Axis := A, Execute := TRUE, Velocity := 100, Acceleration := 1e5);
            probe(Axis := A, Execute := NOT probe.Done);
            IF probe.Done THEN marks[D0] := probe.RecordedPosition; D0 := D0 + 1; END_IF;
            """;
        const string Blocks = "run : MC_MoveVelocity; probe : MC_TouchProbe; Steel : LREAL; marks : ARRAY[0..9] OF LREAL;";
        using var rig = Broken(cycle + Stepper, Powers + Blocks, Main);
        rig.Until("run.Error").Run(50_000).Expect("D0=3");

        // A cycle may be a safe point late, and a step is 0.01.
        const double Slack = 0.02;
        Assert.All([0, 1, 2], i => Assert.InRange(rig[$"marks[{i}]"] - 2.3 - (10 * i), -Slack, within + Slack));

        // The pulses of the lead and of one cycle are queued when the switch is seen.
        Assert.InRange(rig["Steel"] - 30.3, 0, 0.5 + (2 * within) + Slack);
    }

    [Fact]
    public void An_axis_that_waits_for_the_end_of_a_scan_still_has_its_following_error_watched()
    {
        const string Loop = $"""
            [[counter]]
            name = 'Scale'
            a = 'X4'
            b = 'X5'
            counts-per-turn = 100
            [[axis]]
            name = 'A'
            {AxisRig.Stepper}
            counter = 'Scale'
            following-error = 1
            """;
        const string Main =
            $"Main: pa(Axis := A, Enable := TRUE); ma(Axis := A, Execute := Go, Distance := 10, {Ramps});\nD0 := WORD_TO_INT(A.ErrorID);";
        using var rig = Broken(Cycle + Loop, Powers + "ma : MC_MoveRelative; Steel : LREAL;", Main);
        rig.Set("Load=4000").Run(20_000).Set("Go=1");
        rig.WhileRunning = () =>
        {
            if (rig.Plc.NowUs > 21_000)
            {
                rig.WhileRunning = null;
                rig.Plc.Machine.Stepper(0).Slip(500);
            }
        };
        rig.Run(10_000).Expect($"D0={(int)Motion.AxisError.FollowingError}");
    }

    [Fact]
    public void A_reset_that_has_seen_an_older_input_does_not_lose_an_alarm()
    {
        const string Main = "Main: pa(Axis := A, Enable := TRUE);\nreset(Axis := A, Execute := Go);";
        using var rig = Broken(Cycle + "[[axis]]\nname = 'A'\nalarm = 'X1'", Powers + "reset : MC_Reset;", Main);
        rig.Run(10_000).Expect("A.Powered=1").Set("Go=1");
        rig.WhileRunning = () => rig.Plc.Io.SetInput(1, rig.Plc.NowUs > 10_100);
        rig.Run(10_000).Expect($"reset.Done=1 A.Powered=0 A.ErrorID={(int)Motion.AxisError.DriveAlarm}");
    }

    [Fact]
    public void A_signal_may_be_a_variable_on_a_terminal_and_the_enable_goes_out_with_the_next_cycle()
    {
        const string Main = "Main: pa(Axis := A, Enable := TRUE);\nM0 := TRUE;";
        using var rig = Broken(
            Cycle + "[[axis]]\nname = 'A'\nalarm = 'Trouble'\nenable = 'Y2'",
            Powers + "Trouble AT %IX0.1 : BOOL;",
            Main
        );
        long onUs = 0;
        rig.WhileRunning = () => onUs = onUs == 0 && rig.Plc.Io.GetOutput(2) ? rig.Plc.NowUs : onUs;
        rig.Run(5000).Set("X1=1").Run(250).Expect("A.Powered=0");
        Assert.InRange(onUs, 250, 400);
    }

    [Fact]
    public void The_cycles_program_gives_a_setpoint_for_each_cycle()
    {
        const string Fast = "Fast: n := n + BOOL_TO_DINT(pa.Status); follow(Axis := A, Enable := pa.Status, Position := n * n / 1000.0);";
        using var rig = Broken(WithFast + Axes, Powers + "n : DINT; follow : MC_CyclicPosition;", $"Main: {Power}", Fast);
        rig.Run(25_000).Expect("n=99 follow.Active=1");
        Assert.Equal(9.801, rig["A.Position"], 1e-5);
    }

    [Fact]
    public void A_gantry_of_steppers_ends_square_on_the_standard_board()
    {
        const string Steppers = $"""
            [[axis]]
            name = 'A'
            {AxisRig.Stepper}
            [[axis]]
            name = 'B'
            pulse = 'Y2'
            direction = 'Y3'
            counts-per-turn = 100
            simulate.position = 'Other'
            [[axis]]
            name = 'C'
            """;
        const string Main = $"""
            Main: {Power} pair(Master := A, Slave := B, Enable := TRUE);
            ma(Axis := A, Execute := pair.InGear, Distance := 7.77, {Ramps});
            """;
        using var plc = TestPlc.Running(
            Image(Cycle + Steppers, Powers + "pair : MC_Gantry; ma : MC_MoveRelative; Steel, Other : LREAL;", Main)
        );
        plc.Scan(20);
        plc.Expect("ma.Done=1 Steel=7.77 Other=7.77");
        Assert.Equal((800, 0), (plc.Status.Cycle!.Count, plc.Status.Cycle.Missed));
    }

    /// <summary>Each line of the first program is followed by more than a cycle's work.</summary>
    private static CycleRig Broken(string settings, string globals, string main, params string[] others) =>
        new CycleRig(Image(settings, globals, [main.Replace("\n", "\nBURN;\n", StringComparison.Ordinal), .. others])).Set("Load=400");
}
