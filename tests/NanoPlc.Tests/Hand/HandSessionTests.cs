using System.Text.Json.Nodes;
using NanoPlc.Cli;

namespace NanoPlc.Tests;

/// <summary>The actions of <c>nanoplc axis</c>, on a virtual clock.</summary>
public sealed class HandSessionTests : IDisposable
{
    private static readonly HandPace Usual = new();

    private readonly TestPlc _plc = TestPlc.Running(Slide.Image(hasPowerBlock: false), "hand");

    public HandSessionTests() => _plc.Scan();

    private double Steel => _plc.Real("Steel");

    public void Dispose() => _plc.Dispose();

    [Fact]
    public void Each_refusal_names_the_next_step_from_power_up_to_a_move()
    {
        Fails(Do(session => session.MoveTo(50, Usual)), "'nanoplc axis Slide on'");
        Assert.Equal("Slide is at 0 (Standstill)\n", On().Out);
        Fails(Do(session => session.MoveTo(50, Usual)), "'nanoplc axis Slide home'");
        Assert.StartsWith("Slide is at 2 (Standstill", Do(session => session.Home(2)).Succeeded().Out, StringComparison.Ordinal);
        Assert.Equal(-15, Steel, 0.03);
        Assert.Equal("Slide is at 50 (Standstill)\n", Do(session => session.MoveTo(50, Usual)).Succeeded().Out);
        Assert.Equal(33, Steel, 0.03);
        Fails(Do(session => session.MoveBy(151, Usual)), "soft limits: -5 and 200");
        Assert.Equal("Slide is at 50 (Disabled)\n", Do(session => session.Power(isOn: false)).Succeeded().Out);
    }

    [Theory]
    [InlineData(1, 20)]
    [InlineData(-1, -20)]
    public void A_timed_jog_goes_its_speed_times_its_time(int direction, double distance)
    {
        On();
        Do(session => session.JogFor(TimeSpan.FromSeconds(2), direction, Usual)).Succeeded();
        Assert.Equal(distance, Steel, 0.011);
    }

    [Fact]
    public void A_limit_switch_is_an_error_that_a_reset_and_a_move_away_mend()
    {
        On();
        var jog = Do(session => session.JogFor(TimeSpan.FromSeconds(9), -1, Usual));
        Fails(jog, "the axis ran onto its negative limit switch (error 100). Reset it, and move away");
        Assert.Equal($"Slide is at {AxisText.Number(Steel)} (ErrorStop, limit-negative)\n", jog.Out);

        var table = new StringWriter { NewLine = "\n" };
        var axes = OnlineAxis.All(_plc.Client).Select(axis => axis.Read()).ToList();
        AxisPrinter.WriteTable(table, axes);
        Assert.Matches(
            @"^Axis .*\nSlide +ErrorStop +-30\.\d+ +0 +yes +no +limit-negative\nBare +Disabled +0 +0 +no +no +-\nLine .*\nSlide: .*100",
            $"{table}"
        );
        Assert.Equal(100, (int)JsonNode.Parse(AxisPrinter.Json(axes[0]))!["error"]!["code"]!);

        Do(session => session.Reset()).Succeeded();
        Assert.EndsWith("(Standstill)\n", Do(session => session.MoveBy(5, Usual)).Succeeded().Out, StringComparison.Ordinal);
    }

    [Fact]
    public void An_alarm_fails_both_on_and_reset()
    {
        _plc.Set("X3=1");
        _plc.Scan(5);
        Fails(Do(session => session.Power(isOn: true)), "the drive reports an alarm");
        Fails(Do(session => session.Reset()), "the drive reports an alarm");
    }

    [Fact]
    public void Ctrl_C_brakes_a_move()
    {
        On();
        var person = new ScriptedOperator(_plc);
        var move = Do(session => session.MoveBy(100, Usual), person.At(1000, () => person.HasInterrupted = true));
        Fails(move, "stopped by Ctrl+C");

        // 1 s at 10, less 10² / (2 · 200) for the start, and 10² / (2 · 1000) to brake.
        Assert.Equal("Slide is at 9.8 (Standstill)\n", move.Out);
    }

    [Fact]
    public void The_program_and_a_stalled_tool_abort_a_move()
    {
        On();
        Fails(Do(session => session.MoveBy(100, Usual), new ScriptedOperator(_plc).At(100, () => _plc.Scan(60))), "heard nothing");
        Fails(Do(session => session.MoveBy(100, Usual), new ScriptedOperator(_plc).At(100, () => _plc.Set("M1=1"))), "has stopped Slide");
        Fails(Do(session => session.MoveBy(100, Usual)), "holds Slide with MC_Stop");
    }

    [Fact]
    public void Keys_move_the_axis_only_while_they_repeat()
    {
        On();
        var person = new ScriptedOperator(_plc).Holds('+', 200, 1200).Holds('-', 3000, 3400).Holds('q', 5000, 5000);
        person.Type('-');
        person.At(180, () => Assert.Equal(0, Steel));

        // Each run is 120 ms longer than its keys, and its ramps lose 0.2.
        person.At(1400, () => Assert.Equal(11, Steel, 0.011)).At(2980, () => Assert.Equal(11, Steel, 0.011));
        Assert.Equal("Slide is at 6 (Standstill)\n", Do(session => session.JogByKeys(Usual), person).Succeeded().Out);
    }

    [Fact]
    public void At_a_soft_limit_the_other_key_still_works()
    {
        On();
        Do(session => session.Home(0)).Succeeded();
        var person = new ScriptedOperator(_plc).Holds('-', 200, 2200).Holds('+', 2240, 3240).Holds('q', 4000, 4000);
        Assert.Equal("Slide is at 6 (Standstill)\n", Do(session => session.JogByKeys(Usual), person).Succeeded().Out);
        Assert.Contains("Slide is at -5 (Standstill, home.switch) at a soft limit", person.Shown);
    }

    [Fact]
    public void What_has_no_default_is_asked_for_and_what_is_too_much_is_held()
    {
        Do(session => session.Power(isOn: true), axis: "Bare").Succeeded();
        Assert.Contains(
            "--velocity and --acceleration",
            Assert.Throws<FormatException>(() => Do(session => session.MoveBy(1, Usual), axis: "Bare")).Message
        );
        Assert.Contains(
            "give --acceleration",
            Assert.Throws<FormatException>(() => Do(session => session.MoveBy(1, new(5)), axis: "Bare")).Message
        );
        Assert.Equal("Bare is at 1 (Standstill)\n", Do(session => session.MoveTo(1, new(5, 50)), axis: "Bare").Succeeded().Out);
        Assert.Contains("no home.method", Do(session => session.Home(7), axis: "Bare").Succeeded().Error);

        On();
        Assert.Contains("max-velocity of 100", Do(session => session.JogFor(TimeSpan.FromSeconds(1), 1, new(500))).Succeeded().Error);
        Assert.Equal(100, Steel, 0.011);
    }

    [Fact]
    public void An_encoder_is_homed_but_not_moved()
    {
        Fails(Do(session => session.MoveBy(1, Usual), axis: "Line"), "is an encoder");
        Assert.Equal("Line is at 7 (Standstill)\n", Do(session => session.Home(7), axis: "Line").Succeeded().Out);
    }

    [Fact]
    public void An_order_is_done_only_once_the_position_that_is_read_is_its_result()
    {
        using var hand = OnlineAxis.Named(_plc.Client, "Line").Take();
        for (var report = hand.Home(7); report.IsBusy; report = hand.Hold())
        {
            _plc.Scan();
        }

        _plc.Expect("Line.ActualPosition=7.0");
    }

    private static void Fails(Nanoplc run, string message)
    {
        Assert.Equal(3, run.Code);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    private Nanoplc On() => Do(session => session.Power(isOn: true)).Succeeded();

    private Nanoplc Do(Func<HandSession, HandReport> action, ScriptedOperator? person = null, string axis = "Slide")
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        try
        {
            HandSession.Run(OnlineAxis.Named(_plc.Client, axis), person ?? new(_plc), new Streams(output, error), asJson: false, action);
            return new Nanoplc(0, $"{output}", $"{error}");
        }
        catch (CommandException failure)
        {
            return new Nanoplc((int)failure.Code, $"{output}", $"{error}{failure.Message}");
        }
    }
}
