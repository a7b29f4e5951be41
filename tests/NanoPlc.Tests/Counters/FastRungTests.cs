namespace NanoPlc.Tests;

public sealed class FastRungTests
{
    [Fact]
    public void The_element_follows_the_counter_and_writing_it_is_a_preset()
    {
        using var rig = CounterRig.Ladder("LD M0 / DMOV C236 D0 / RST C236 / RST M0 / LD M1 / DMOV K70000 C236 / RST M1");

        rig.Move(25).Scan("C236:V=25").Move(5).Set("M0=1").Scan("D0:D=30 C236:V=0 L.Count=0").Move(-3).Scan("C236:V=-3");
        rig.Set("M1=1").Scan("L.Count=70000").Move(2).Scan("C236:V=70002").Set("C236:V=8").Move(1).Scan("L.Count=9");
    }

    [Theory]
    [InlineData("HCNT")]
    [InlineData("OUT")]
    public void It_counts_while_the_rung_is_on_and_drives_the_contact(string name)
    {
        using var rig = CounterRig.Ladder($"LD M0 / {name} C236 K100 / LD C236 / OUT Y1 / LD M1 / RST C236");

        rig.Move(500).Set("M0=1").Scan("C236:V=0").Move(99).Scan("Y1=0").Move(40).Scan("Y1=1 C236:V=139");
        rig.Move(-39).Scan("Y1=1").Move(-1).Scan("Y1=0").Move(1).Set("M0=0").Scan("C236:V=100").Move(9).Scan("C236:V=100");
        rig.Set("M0=1").Scan().Move(-1).Scan().Move(1).Scan("C236=1").Set("M1=1").Scan("C236=0 C236:V=0");
    }

    [Theory]
    [InlineData("HCNT C236 K100")]
    [InlineData("OUT C236 K100")]
    [InlineData("OUT C236 D0Z0")]
    public void The_last_counts_before_the_rung_goes_off_reach_the_contact(string line)
    {
        using var rig = CounterRig.Ladder($"LD M0 / {line} / DMOV D0 D2");

        rig.Set("M0=1 D0:D=100").Scan().Move(99).Scan("C236=0").Move(2).Set("M0=0").Scan("C236:V=101 C236=1");
    }

    [Fact]
    public void A_scan_that_goes_on_after_a_breakpoint_keeps_the_counts_that_it_began_with()
    {
        using var rig = CounterRig.Ladder("LD SM0 / INC D0 / LD SM0 / DHSCS K5 C236 M1");
        var debugger = new PlcDebugger(rig.Plc.Client);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.il:2"));

        rig.Move(10).Scan("M1=0");
        debugger.SetBreakpoints([]);
        debugger.Continue();

        rig.Scan("M1=1");
    }

    [Fact]
    public void OUT_with_a_negative_preset_waits_for_the_count_to_cross_it_as_on_an_FX() =>
        CounterRig.Ladder("LD SM0 / OUT C236 K-5").Move(2).Scan("C236=0").Move(-8).Scan("C236=0").Move(1).Scan("C236=1").Dispose();

    [Fact]
    public void The_direction_relay_turns_a_single_phase_counter()
    {
        const string Settings = "[plc]\nprofile = \"fx3u\"\n[[counter]]\nname = \"L\"\na = \"X0\"\nelement = \"C235\"";
        using var rig = new CounterRig(Sources.Ladder("LD M0 / OUT M8235 / LD M8000 / OUT C235 K10", Settings));

        rig.Pulse(0).Pulse(0).Pulse(0).Set("M0=1").Scan("C235:V=3").Pulse(0).Scan("C235:V=2");
    }

    [Fact]
    public void DHSCS_and_DHSCR_act_when_the_count_comes_to_the_value_and_not_when_it_is_preset_to_it()
    {
        using var rig = CounterRig.Ladder("LD SM0 / DHSCS K100 C236 Y1 / DHSCR D0 C236 Y1");

        rig.Set("D0:D=200 C236:V=100").Scan("Y1=0").Move(5).Scan("Y1=0").Move(-30).Scan("Y1=1");
        rig.Move(124).Scan("Y1=1").Move(7).Scan("Y1=0").Set("C236:V=0").Scan("Y1=0");
    }

    [Fact]
    public void DHSCS_is_right_across_the_wrap_of_a_ring_and_of_32_bits()
    {
        using var ring = CounterRig.Ladder("LD SM0 / DHSCS K2 C236 M1 / DHSCS K98 C236 M2 / DHSCS K50 C236 M3", "ring = 100");
        using var wide = CounterRig.Ladder("LD SM0 / DHSCS K-2147483647 C236 M1");

        ring.Move(-5).Scan("M1=0 M2=1").Set("M2=0").Move(8).Scan("M1=1 M2=1 M3=0");
        wide.Set("C236:V=2147483646").Move(2).Scan("M1=0 C236:V=-2147483648").Move(2).Scan("M1=1");
    }

    [Fact]
    public void DHSCR_on_its_own_counter_keeps_what_was_counted_beyond_the_value()
    {
        using var rig = CounterRig.Ladder("LD SM0 / DHSCR K100 C236 C236 / DHSCS K100 C236 M1 / DHSCS K3 C236 M2");

        rig.Move(90).Scan().Set("M2=0").Move(17).Scan("C236:V=7 M1=1").Scan("C236:V=7 M2=1").Move(250).Scan("C236:V=57").Scan("C236:V=57");
    }

    [Theory]
    [InlineData("C236", 42)]
    [InlineData("C200", 2)]
    public void The_count_is_retained_if_its_element_is(string element, int count)
    {
        using var rig = new CounterRig(Sources.Ladder("NOP", $"[plc]\nprofile = \"fx3u\"\n{CounterRig.Encoder}element = \"{element}\""));

        rig.Move(40).Scan().Plc.Client.Stop();
        rig.Plc.PowerCycle();

        rig.Scan().Move(2).Scan($"L.Count={count} {element}:V={count}");
    }

    [Fact]
    public void DHSZ_tells_the_zone() =>
        CounterRig
            .Ladder("LD SM0 / DHSZ K10 K20 C236 M0")
            .Scan("M0=1 M1=0 M2=0")
            .Move(20)
            .Scan("M0=0 M1=1 M2=0")
            .Move(1)
            .Scan("M0=0 M1=0 M2=1")
            .Dispose();

    [Fact]
    public void DHSCI_runs_the_interrupt_each_time_that_the_count_comes_to_the_value()
    {
        using var rig = new CounterRig(
            Sources.Image(
                ("main.il", "LDI M0\nDHSCI K100 C236\nLD M1\nDHSCR K100 C236 C236"),
                ("cut.il", "LD SM0\nINC D5"),
                ("plc.toml", $"[interrupt.cut]\ncompare = \"L\"\n{CounterRig.Encoder}element = \"C236\"\noutput = \"Y0\"")
            )
        );

        rig.Move(100).Scan("D5=1").Scan("D5=1").Move(10).Scan("D5=1").Move(-20).Scan("D5=2");
        rig.Set("M1=1").Move(15).Scan("D5=3 C236:V=5").Move(96).Scan("D5=4").Set("M0=1").Scan().Move(100).Scan("D5=4");

        Assert.Equal([100, 100, 100, 200], rig.Pulses);
    }

    [Theory]
    [InlineData("CTU ¦C236 K5", Problem.BadOperand, "run it with HCNT or OUT")]
    [InlineData("HCNT ¦C237 K5", Problem.BadOperand, "element = \"C237\"")]
    [InlineData("DHSCS K5 ¦D0 Y1", Problem.BadOperand, "needs a counter")]
    [InlineData("DHSCS K5 C236 ¦Y0", Problem.NotWritable, "drives it")]
    [InlineData("DHSCI K5 C236\n¦DHSCI K6 C236", Problem.BadOperand, "one compare")]
    [InlineData("PWM K1 K2 ¦Y1", Problem.BadOperand, "[[pwm]]")]
    [InlineData("PWM K1 ¦K0 Y2", Problem.BadOperand, "1 or more")]
    [InlineData("OUT ¦Y2", Problem.NotWritable, "drives it")]
    [InlineData("MOV K1 ¦K1Y2", Problem.NotWritable, "drives it")]
    public void A_mistake_is_reported_at_its_place(string line, object problem, string message) =>
        Marked.AssertOnly(
            "main.il",
            "LD M0\n" + line,
            (Problem)problem,
            message,
            "plc.toml",
            CounterRig.Encoder + CounterRig.Lines("element = \"C236\" / output = \"Y0\" / [[pwm]] / name = \"P\" / output = \"Y2\"")
        );
}
