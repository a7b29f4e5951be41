namespace NanoPlc.Tests;

public sealed class PresetAndProbeTests
{
    private const string Inputs = "index = \"X2\" / preset = \"X3\" / probes = [\"X4\", \"X3\"]";

    [Fact]
    public void A_preset_by_software_is_made_once_for_each_rise()
    {
        using var rig = CounterRig.St("", "p : HC_Preset;", "p(Counter := L, Enable := M0, Position := 500, Relative := M1);");

        rig.Move(30).Set("M0=1").Scan("L.Count=500 p.Done=1 p.Busy=0").Move(4).Scan("L.Count=504 p.Done=1");
        rig.Set("M0=0").Scan("p.Done=0").Set("M0=1 M1=1").Move(6).Scan("L.Count=1010");
    }

    [Fact]
    public void Reading_and_presetting_in_every_other_scan_loses_no_count()
    {
        using var rig = CounterRig.St(
            "",
            "p : HC_Preset; total : LINT;",
            "M0 := NOT M0; IF M0 THEN total := total + L.Count; END_IF; p(Counter := L, Enable := M0);"
        );

        rig.Shaft.Rate = 12_345;
        rig.Plc.Scan(40);
        rig.Shaft.Rate = 0;
        rig.Plc.Scan(2);

        Assert.InRange(rig.Plc.Number("total"), 4937, 4938);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 2)]
    public void A_preset_by_an_input_counts_on_from_the_edge(int trigger, int input)
    {
        using var rig = CounterRig.St(
            Inputs,
            "p : HC_Preset;",
            $"p(Counter := L, Enable := TRUE, Position := 1000, TriggerType := {trigger});"
        );

        rig.Move(10).Pulse(5 - input).Scan("L.Count=10 p.Busy=1 p.Done=0");
        rig.Move(10).Pulse(input).Move(7).Pulse(input).Move(2).Scan("L.Count=1009 p.Done=1 p.Busy=0 p.Presets=1");
    }

    [Fact]
    public void A_probe_on_the_preset_input_measures_each_piece_also_if_several_pass_in_one_scan()
    {
        using var rig = CounterRig.St(
            Inputs,
            "p : HC_Preset; t : HC_TouchProbe;",
            """
            p(Counter := L, Enable := TRUE, TriggerType := 1, TriggerMode := 1);
            t(Counter := L, Enable := TRUE, ProbeID := 1, TriggerMode := 1);
            """
        );

        rig.Move(31).Pulse(3).Move(47).Pulse(3).Move(5);

        rig.Scan("L.Count=5 p.Done=1 p.Busy=1 p.Presets=2 t.Done=1 t.PosPosition=31.0");
        rig.Scan("p.Done=0 t.Done=1 t.PosPosition=47.0 t.Captures=2").Scan("t.Done=0 t.Busy=1");
    }

    [Fact]
    public void A_probe_of_both_edges_is_done_after_one_of_each_and_folds_them_into_the_ring()
    {
        using var rig = CounterRig.St(
            Inputs + " / ring = 100",
            "t : HC_TouchProbe;",
            "t(Counter := L, Enable := NOT M0, TriggerEdge := mcBothEdges);"
        );

        rig.Move(95).Set("X4=1").Move(3).Scan("t.Done=0 t.Busy=1 t.PosPosition=95.0");
        rig.Move(9).Set("X4=0").Move(20).Pulse(4).Scan("t.Done=1 t.Busy=0 t.PosPosition=95.0 t.NegPosition=7.0");
        rig.Set("M0=1").Scan("t.Done=0").Pulse(4).Set("M0=0").Scan("t.Done=0 t.Busy=1").Scan("t.Done=0");
    }

    [Theory]
    [InlineData(0, "t.Done=1 t.PosPosition=1.0")]
    [InlineData(1, "t.Error=1 t.ErrorID=5 t.Captures=4 t.Busy=0")]
    public void More_edges_than_the_latch_holds_are_an_error_unless_only_the_first_is_wanted(int mode, string outcome)
    {
        using var rig = CounterRig.St(Inputs, "t : HC_TouchProbe;", $"t(Counter := L, Enable := TRUE, TriggerMode := {mode});");

        for (int i = 0; i < 20; i++)
        {
            rig.Move(1).Pulse(4);
        }

        rig.Plc.Scan(5);
        rig.Plc.Expect(outcome);
    }

    [Fact]
    public void A_polled_counter_takes_its_inputs_with_the_scan()
    {
        using var rig = CounterRig.St(
            Inputs + " / polled = true",
            "p : HC_Preset; t : HC_TouchProbe;",
            "p(Counter := L, Enable := TRUE, TriggerType := 1); t(Counter := L, Enable := TRUE);"
        );

        rig.Move(5).Set("X4=1").Move(3).Scan("t.PosPosition=8.0").Set("X3=1").Move(4).Scan("L.Count=0 p.Done=1");
    }

    [Fact]
    public void Pulse_widths_are_measured_in_microseconds()
    {
        using var rig = CounterRig.St(Inputs, "w : HC_PulseWidth;", "w(Counter := L, Enable := TRUE);");

        rig.Set("X4=1").Scan("w.Valid=0 w.Busy=1").Plc.Advance(1234);
        rig.Set("X4=0").Plc.Advance(77);

        rig.Set("X4=1").Scan("w.Valid=1 w.HighTime=11234 w.LowTime=77 w.Pulses=1");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_index_takes_out_false_counts_in_both_directions(bool invert)
    {
        using var rig = CounterRig.St(
            $"{Inputs} / counts-per-turn = 100 / invert = {(invert ? "true" : "false")}",
            "z : HC_IndexCorrect;",
            "z(Counter := L, Enable := TRUE, Tolerance := 5);"
        );
        int sign = invert ? -1 : 1;
        rig.Shaft.AddSwitch(2, 20.25, 23.25, 100);
        void Noise(int counts)
        {
            double place = rig.Shaft.Position;
            rig.Move(counts).Shaft.Position = place;
        }

        rig.Move(50).Scan().Move(100).Scan().Move(-200).Scan($"L.Count={-50 * sign} z.Corrections=0 z.Valid=1");
        Noise(4);
        rig.Scan($"L.Count={-46 * sign}").Move(100).Scan($"L.Count={50 * sign} z.Corrections=1 z.Deviation={4 * sign}");
        Noise(-4);
        rig.Move(-50).Scan("L.Count=0 z.Corrections=2");

        // Into the pulse from above, and out again.
        rig.Move(30).Scan().Move(-8).Move(8).Scan($"L.Count={30 * sign} z.Corrections=2");
        Noise(8);
        rig.Move(100).Scan($"L.Count={138 * sign} z.Error=1 z.ErrorID=6 z.Valid=0");
    }

    [Theory]
    [InlineData("HC_Preset", "Position := 101", 3)]
    [InlineData("HC_Preset", "Position := SQRT(zero - 1.0)", 3)]
    [InlineData("HC_Preset", "TriggerType := 3", 3)]
    [InlineData("HC_Preset", "TriggerType := 1", 2)]
    [InlineData("HC_TouchProbe", "ProbeID := 1", 2)]
    [InlineData("HC_TouchProbe", "TriggerMode := 2", 3)]
    [InlineData("HC_PulseWidth", "ProbeID := -1", 2)]
    [InlineData("HC_IndexCorrect", "Tolerance := 0", 2)]
    [InlineData("HC_Compare", "Position := -1", 3)]
    [InlineData("HC_Compare", "OutputEnable := TRUE", 2)]
    [InlineData("HC_StepCompare", "EndPosition := 50, Step := 0.4", 3)]
    [InlineData("HC_StepCompare", "EndPosition := 50, Step := -5", 3)]
    [InlineData("HC_ArrayCompare", "ArrayLength := 1", 4)]
    [InlineData("HC_ArrayCompare", "Positions := ADR(table), ArrayLength := 0", 4)]
    [InlineData("HC_ArrayCompare", "Positions := ADR(table[1]), ArrayLength := 3", 4)]
    [InlineData("HC_ArrayCompare", "Positions := ADR(narrow), ArrayLength := 1", 4)]
    [InlineData("HC_ArrayCompare", "Positions := ADR(table), ArrayLength := 3, Relative := TRUE", 3)]
    public void A_wrong_input_is_an_error_until_Enable_falls(string block, string pins, int error)
    {
        using var rig = CounterRig.St(
            "range = [0, 100] / probes = [\"X4\"]",
            $"b : {block}; zero : LREAL; table : ARRAY[0..2] OF LREAL; narrow : ARRAY[0..3] OF REAL;",
            $"b(Counter := L, Enable := NOT M0, {pins});"
        );

        rig.Move(3).Scan($"b.Error=1 b.ErrorID={error} b.Busy=0 L.Count=3").Set("M0=1").Scan("b.Error=0 b.ErrorID=0");
    }

    [Fact]
    public void A_reference_that_is_no_counter_is_an_error() =>
        CounterRig
            .St("", "own : COUNTER_REF; p : HC_Preset;", "p(Counter := own, Enable := NOT M0, Position := 5);")
            .Scan("p.Error=1 p.ErrorID=1 L.Count=0")
            .Set("M0=1")
            .Scan("p.Error=0")
            .Dispose();

    [Theory]
    [InlineData("mcRisingEdge", 0)]
    [InlineData("mcFallingEdge", 0)]
    [InlineData("mcRisingEdge", 1)]
    public void False_counts_that_a_preset_by_the_index_has_wiped_are_not_taken_out_again(string edge, int mode)
    {
        using var rig = CounterRig.St(
            "counts-per-turn = 100 / index = \"X2\"",
            "z : HC_IndexCorrect; p : HC_Preset;",
            $"z(Counter := L, Enable := TRUE); p(Counter := L, Enable := M0, TriggerType := 2, TriggerEdge := {edge}, TriggerMode := {mode});"
        );

        rig.Pulse(2).Set("M0=1").Scan().Move(103).Pulse(2).Move(10).Scan("L.Count=10 z.Deviation=3");
        rig.Set("M0=0").Scan().Move(92).Pulse(2).Scan("L.Count=100 z.Deviation=2");
    }
}
