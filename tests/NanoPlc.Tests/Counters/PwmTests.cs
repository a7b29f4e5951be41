namespace NanoPlc.Tests;

public sealed class PwmTests
{
    private const string Settings = "[[pwm]]\nname = \"P\"\noutput = \"Y2\"\n";
    private const string Variables = "b : PWM_Output; hertz : LREAL := 1000; duty : LREAL := 25; a : ARRAY[0..1] OF INT;";
    private const string Call = "b(Output := P, Enable := NOT M0, Frequency := hertz, Duty := duty); a[D0] := 1;";

    [Fact]
    public void The_block_follows_its_inputs_and_switches_off_at_a_wrong_one()
    {
        using var rig = new CounterRig(Sources.St(Variables, Call, Settings));

        Assert.Equal(250, OnTimeUs(rig.Scan("b.Valid=1 P.Active=1 P.Frequency=1000.0 P.Duty=25.0"), 1000));
        Assert.Equal(900, OnTimeUs(rig.Set("hertz=5000.0 duty=90.0").Scan(), 1000));
        Assert.Equal(0, OnTimeUs(rig.Set("duty=101.0").Scan("b.Error=1 b.ErrorID=3 b.Valid=0 P.Active=0"), 1000));
        Assert.Equal(0, OnTimeUs(rig.Set("duty=50.0 hertz=20100.0").Scan("b.ErrorID=7"), 1000));
        Assert.Equal(500, OnTimeUs(rig.Set("hertz=20000.0").Scan("b.Error=0 b.Valid=1"), 1000));
    }

    [Theory]
    [InlineData("disabled")]
    [InlineData("stopped")]
    [InlineData("faulted")]
    [InlineData("removed")]
    public void It_goes_off_at_once_also_in_the_middle_of_a_long_pulse(string cause)
    {
        using var rig = new CounterRig(Sources.St(Variables.Replace("1000", "0.1", StringComparison.Ordinal), Call, Settings));
        Assert.True(rig.Plc.Machine.GetOutput(2));

        rig.Set($"M0={(cause == "disabled" ? 1 : 0)} D0={(cause == "faulted" ? 2 : 0)}");
        if (cause == "stopped")
        {
            rig.Plc.Client.Stop();
        }
        else if (cause == "removed")
        {
            rig.Plc.Change(Sources.St(Variables, ";", Settings));
        }

        rig.Plc.Poll();
        Assert.False(rig.Plc.Machine.GetOutput(2));
    }

    [Fact]
    public void An_online_change_that_keeps_the_block_does_not_disturb_it()
    {
        using var rig = new CounterRig(Sources.St(Variables, Call, Settings));

        rig.Plc.Change(Sources.St("more : DINT; " + Variables, "more := D7;" + Call, Settings));

        Assert.Equal(250, OnTimeUs(rig, 1000));
        Assert.Equal(250, OnTimeUs(rig.Scan("P.Active=1"), 1000));
    }

    // As the KS manual has it: no width is off, and one beyond the period is on.
    [Theory]
    [InlineData("1ms", 1, 4, 1000)]
    [InlineData("1us", 100, 1000, 400)]
    [InlineData("1us", 0, 1000, 0)]
    [InlineData("1us", 1200, 1000, 4000)]
    public void A_rung_gives_the_width_and_the_period_in_the_time_base(string timeBase, int width, int period, int onUs)
    {
        using var rig = new CounterRig(Sources.Ladder($"LD M0 / PWM D0 K{period} Y2", $"{Settings}time-base = \"{timeBase}\""));

        Assert.Equal(onUs, OnTimeUs(rig.Set($"M0=1 D0={width}").Scan(), 4000));
        Assert.Equal(0, OnTimeUs(rig.Set("M0=0").Scan(), 4000));
    }

    [Fact]
    public void Two_rungs_can_take_turns_on_one_output()
    {
        using var rig = new CounterRig(Sources.Ladder("LD M0 / PWM K1 K4 Y2 / LDI M0 / PWM K3 K4 Y2", Settings));

        rig.Scan("P.Duty=75.0").Set("M0=1").Scan("P.Duty=25.0").Scan("P.Duty=25.0").Set("M0=0").Scan("P.Duty=75.0");
    }

    [Fact]
    public void A_period_that_cannot_be_made_is_logged_and_switches_off()
    {
        using var rig = new CounterRig(Sources.Ladder("LD M0 / PWM K1 D0 Y2 / MOV SYS_LAST_FAULT D10", Settings));

        rig.Set("M0=1 D0=2").Scan("P.Active=1").Set("D0=0").Scan("P.Active=0");

        rig.Scan("D10=104");
    }

    [Fact]
    public void A_block_that_is_enabled_and_disabled_within_one_scan_leaves_it_off() =>
        new CounterRig(
            Sources.St(Variables, "b(Output := P, Enable := M0, Duty := 50); M0 := FALSE; b(Output := P, Enable := FALSE);", Settings)
        )
            .Set("M0=1")
            .Scan("P.Active=0")
            .Dispose();

    [Theory]
    [InlineData("fast.il", "LD M0\nPWM K1 K4 Y2")]
    [InlineData("fast.st", "PROGRAM Fast VAR b : PWM_Output; END_VAR b(Output := P, Enable := M0, Duty := 50); END_PROGRAM")]
    public void A_routine_that_runs_between_the_scans_can_switch_it_off(string file, string text)
    {
        using var rig = new CounterRig(WithRoutine(file, text));

        rig.Set("M0=1").Scan().Scan("P.Active=1").Set("M0=0").Scan().Scan("P.Active=0");
    }

    [Fact]
    public void An_online_change_that_drops_the_rung_of_a_routine_switches_it_off()
    {
        using var rig = new CounterRig(WithRoutine("fast.il", "LD SM0\nPWM K1 K4 Y2"));

        rig.Scan("P.Active=1").Plc.Change(WithRoutine("fast.il", "NOP"));

        rig.Scan().Scan("P.Active=0");
    }

    [Fact]
    public void An_online_change_that_keeps_the_rung_of_a_routine_does_not_disturb_it()
    {
        using var rig = new CounterRig(WithRoutine("fast.il", "LD SM0\nPWM K1 K4 Y2"));

        rig.Scan().Plc.Change(WithRoutine("fast.il", "LD SM0\nINC D0\nPWM K1 K4 Y2"));

        rig.Scan("P.Active=1").Scan("P.Active=1").Scan("P.Active=1");
    }

    [Fact]
    public void A_block_that_an_online_change_gives_another_output_leaves_the_first()
    {
        const string Both = Settings + "[[pwm]]\nname = \"Q\"\noutput = \"Y3\"";
        using var rig = new CounterRig(Sources.St(Variables, Call, Both));

        rig.Plc.Change(Sources.St(Variables, Call.Replace(":= P", ":= Q", StringComparison.Ordinal), Both));

        rig.Scan("P.Active=0 Q.Active=1");
    }

    [Fact]
    public void An_output_that_is_renamed_online_shows_that_it_runs()
    {
        using var rig = new CounterRig(Sources.Ladder("LD SM0 / PWM K1 K4 Y2", Settings));

        rig.Plc.Change(Sources.Ladder("LD SM0 / PWM K1 K4 Y2", Settings.Replace("\"P\"", "\"Q\"", StringComparison.Ordinal)));

        rig.Scan("Q.Active=1 Q.Duty=25.0");
    }

    private static byte[] WithRoutine(string file, string text) =>
        Sources.Image(("main.il", "NOP"), (file, text), ("plc.toml", "[interrupt.fast]\nevery = \"3ms\"\n" + Settings));

    private static int OnTimeUs(CounterRig rig, int spanUs) =>
        Enumerable
            .Range(0, spanUs)
            .Count(_ =>
            {
                rig.Plc.Advance(1);
                return rig.Plc.Machine.GetOutput(2);
            });
}
