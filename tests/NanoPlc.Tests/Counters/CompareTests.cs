namespace NanoPlc.Tests;

public sealed class CompareTests
{
    private const string Output = "output = \"Y0\" / output-width = \"25ms\"";
    private const string Single = "c(Counter := L, Enable := NOT M0, Position := 100, OutputEnable := TRUE);";

    [Fact]
    public void The_KS_manuals_relative_table_matches_where_it_says()
    {
        using var rig = CounterRig.St(
            Output,
            "c : HC_ArrayCompare; table : ARRAY[1..3] OF LREAL := [10, 1000, 1000];",
            "c(Counter := L, Enable := M0, Positions := ADR(table), ArrayLength := 3, Relative := TRUE, Cyclic := TRUE, OutputEnable := TRUE);"
        );

        rig.Move(100).Set("M0=1").Scan().Move(6035).Scan("c.NextIndex=9 c.Busy=1 c.Done=0 L.Matches=9");

        Assert.Equal([110, 1110, 2110, 2120, 3120, 4120, 4130, 5130, 6130], rig.Pulses);
    }

    [Fact]
    public void The_output_pulses_at_the_count_and_keeps_its_width_when_the_block_is_disabled()
    {
        using var rig = CounterRig.St(Output, "c : HC_Compare;", Single);

        Assert.False(rig.Move(99).Plc.Machine.GetOutput(0));
        Assert.True(rig.Move(1).Plc.Machine.GetOutput(0));
        rig.Move(-50).Scan("c.Done=1 c.Busy=0").Set("M0=1").Scan("c.Done=0");

        Assert.True(rig.Plc.Machine.GetOutput(0));
        Assert.False(rig.Scan().Plc.Machine.GetOutput(0));
    }

    [Fact]
    public void A_polled_output_is_on_for_the_scans_that_cover_its_width() =>
        CounterRig
            .St(Output + " / polled = true", "c : HC_Compare;", Single)
            .Move(99)
            .Scan("Y0=0")
            .Move(30)
            .Scan("Y0=1 c.Done=1")
            .Scan("Y0=1")
            .Scan("Y0=1")
            .Scan("Y0=0")
            .Dispose();

    [Fact]
    public void Nothing_matches_once_the_block_is_disabled_or_the_PLC_has_stopped()
    {
        using var rig = CounterRig.St(Output, "c : HC_Compare;", Single);

        rig.Set("M0=1").Scan().Move(150).Set("M0=0").Scan("c.Busy=1").Plc.Client.Stop();
        rig.Move(-100);

        Assert.Empty(rig.Pulses);
    }

    [Fact]
    public void A_stop_ends_the_pulse()
    {
        using var rig = CounterRig.St(Output, "c : HC_Compare;", Single);

        rig.Move(100).Plc.Client.Stop();

        Assert.Equal([100], rig.Pulses);
        Assert.False(rig.Plc.Machine.GetOutput(0));
    }

    [Theory]
    [InlineData("StartPosition := 1, EndPosition := 2, Step := 0.25", 40, new long[] { 10, 13, 15, 18, 20 })]
    [InlineData("StartPosition := 0.1, EndPosition := 0.7, Step := 0.2", 40, new long[] { 1, 3, 5, 7 })]
    [InlineData("StartPosition := -1, EndPosition := -3.5, Step := 1", -50, new long[] { -10, -20, -30 })]
    [InlineData("StartPosition := -1, EndPosition := -3, Step := -1", -50, new long[] { -10, -20, -30 })]
    public void Steps_are_rounded_one_by_one_and_end_at_or_before_the_end(string pins, int steps, long[] places)
    {
        using var rig = CounterRig.St(
            Output + " / counts-per-turn = 10",
            "c : HC_StepCompare;",
            $"c(Counter := L, Enable := TRUE, OutputEnable := TRUE, {pins});"
        );

        rig.Move(steps).Scan($"c.Done=1 c.NextIndex={places.Length}");

        Assert.Equal(places, rig.Pulses);
    }

    [Theory]
    [InlineData(Output)]
    [InlineData("")]
    public void More_matches_in_a_scan_than_the_board_queues_are_all_counted(string keys) =>
        CounterRig
            .St(keys, "c : HC_StepCompare;", "c(Counter := L, Enable := TRUE, StartPosition := 2, EndPosition := 1000, Step := 2);")
            .Move(201)
            .Scan("c.NextIndex=100 L.Matches=100")
            .Dispose();

    [Fact]
    public void A_later_compare_takes_over_and_the_earlier_one_cannot_disarm_it()
    {
        using var rig = CounterRig.St(
            Output,
            "c, d : HC_Compare;",
            Single + "d(Counter := L, Enable := M1, Position := 120, OutputEnable := TRUE);"
        );

        rig.Set("M1=1").Scan().Scan("c.CommandAborted=1 c.Busy=0 d.Busy=1").Set("M0=1").Scan("c.CommandAborted=0");
        rig.Move(130).Scan("d.Done=1");

        Assert.Equal([120], rig.Pulses);
    }

    [Fact]
    public void A_target_that_was_passed_between_an_inputs_preset_and_the_scan_matches_late()
    {
        using var rig = CounterRig.St(
            Output + " / preset = \"X3\"",
            "c : HC_Compare; p : HC_Preset;",
            Single + "p(Counter := L, Enable := TRUE, Position := 90, TriggerType := 1);"
        );

        rig.Move(5).Pulse(3).Move(15).Scan("L.Count=105 c.Done=1");

        Assert.Equal([20], rig.Pulses);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-0.4")]
    public void A_distance_below_one_count_is_an_error_and_pulses_nothing(string distance)
    {
        using var rig = CounterRig.St(
            Output,
            "c : HC_Compare;",
            $"c(Counter := L, Enable := TRUE, Position := {distance}, Relative := TRUE, OutputEnable := TRUE);"
        );

        Assert.Empty(rig.Scan("c.ErrorID=3").Pulses);
    }

    [Theory]
    [InlineData("M1=1 M0=0", "M0=1")]
    [InlineData("M0=1", "M1=1")]
    public void A_counter_that_is_held_on_the_target_matches_at_once_and_not_when_it_is_let_go(string first, string second)
    {
        using var rig = CounterRig.St(
            Output,
            "h : HC_Counter; c : HC_Compare; p : HC_Preset;",
            """
            h(Counter := L, Enable := M2);
            p(Counter := L, Enable := M1, Position := 100);
            c(Counter := L, Enable := M0, Position := 100, OutputEnable := TRUE);
            """
        );

        rig.Set(first).Scan().Move(3).Set(second).Scan().Scan("c.Done=1").Move(7).Set("M2=1").Scan();

        Assert.Equal([3], rig.Pulses);
    }

    [Theory]
    [InlineData("DINT")]
    [InlineData("LINT")]
    [InlineData("INT")]
    [InlineData("REAL")]
    public void A_table_of_another_type_is_an_error_and_pulses_nothing(string type)
    {
        using var rig = CounterRig.St(
            Output,
            $"c : HC_ArrayCompare; table : ARRAY[1..4] OF {type} := [100, 200, 300, 400];",
            "c(Counter := L, Enable := TRUE, Positions := ADR(table), ArrayLength := 2, OutputEnable := TRUE);"
        );

        Assert.Empty(rig.Scan("c.ErrorID=4").Pulses);
    }

    // The model goes count by count, and compares for equality as a vendor's hardware does.
    [Theory]
    [InlineData("", true)]
    [InlineData("", false)]
    [InlineData("ring = 40", true)]
    [InlineData("ring = 40", false)]
    [InlineData("range = [0, 39]", true)]
    [InlineData("range = [0, 39]", false)]
    public void A_cyclic_table_follows_a_model_through_presets_holds_and_reversals(string limits, bool hasChannel)
    {
        long[] table = [30, 0, 17, 39, 5];
        using var rig = CounterRig.St(
            $"{limits} / {Output} / polled = {(hasChannel ? "false" : "true")}",
            "h : HC_Counter; c : HC_ArrayCompare; p : HC_Preset; table : ARRAY[1..5] OF LREAL := [30, 0, 17, 39, 5];",
            """
            h(Counter := L, Enable := NOT M1, Invert := M2);
            c(Counter := L, Enable := TRUE, Positions := ADR(table), ArrayLength := 5, Cyclic := TRUE, OutputEnable := TRUE);
            p(Counter := L, Enable := FALSE); p(Counter := L, Enable := M0, Position := D0); M0 := FALSE;
            """
        );
        var random = new Random(7);
        (long count, long shaft, int way) = (0, 0, 1);
        List<long> pulses = [];
        for (int scan = 0; scan < 1500; scan++)
        {
            int steps = random.Next(-19, 20);
            for (int i = 0; i < Math.Abs(steps); i++)
            {
                shaft += Math.Sign(steps);
                count += way * Math.Sign(steps);
                count = limits switch
                {
                    "" => count,
                    "ring = 40" => (count + 40) % 40,
                    _ => Math.Clamp(count, 0, 39),
                };
                pulses.AddRange(count == table[pulses.Count % 5] ? [shaft] : []);
            }

            rig.Move(steps);
            if (random.Next(8) == 0)
            {
                way = way != 0 ? 0 : random.Pick(1, -1);
                rig.Set($"M1={(way == 0 ? 1 : 0)} M2={(way < 0 ? 1 : 0)}");
            }
            else if (way != 0 && random.Next(5) == 0)
            {
                count = random.Next(40);
                rig.Set($"M0=1 D0={count}");
                pulses.AddRange(count == table[pulses.Count % 5] ? [shaft] : []);
            }

            rig.Scan().Scan($"L.Count={count} c.NextIndex={pulses.Count}");
        }

        Assert.True(pulses.Count > 50);
        Assert.Equal(hasChannel ? pulses : [], rig.Pulses);
    }

    [Theory]
    [InlineData("ring = 100", 350, new long[] { 40, 140, 240, 340 })]
    [InlineData("ring = 100", -250, new long[] { -60, -160 })]
    [InlineData("", 350, new long[] { 40 })]
    public void One_position_again_and_again_needs_a_turn_or_a_return(string keys, int steps, long[] places)
    {
        using var rig = CounterRig.St(
            $"{Output} / {keys}",
            "c : HC_ArrayCompare; mark : LREAL := 40;",
            "c(Counter := L, Enable := TRUE, Positions := ADR(mark), ArrayLength := 1, Cyclic := TRUE, OutputEnable := TRUE);"
        );

        rig.Move(steps).Scan().Scan($"L.Matches={places.Length}");

        Assert.Equal(places, rig.Pulses);
    }
}
