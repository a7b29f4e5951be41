namespace NanoPlc.Tests;

public sealed class CounterSettingsTests
{
    private const string Counter = "[[counter]] / name = \"L\" / a = \"X0\" / ";
    private const string Pwm = "[[pwm]] / name = \"P\" / output = \"Y0\" / ";

    [Theory]
    [InlineData(Counter + "mode = ¦\"fast\"", "quadrature-x4")]
    [InlineData(Counter + "b = ¦\"X0\"", "two inputs")]
    [InlineData(Counter + "mode = \"single\" / b = ¦\"X1\"", "has one input")]
    [InlineData("[[¦counter]] / name = \"L\" / mode = \"cw-ccw\" / a = \"X0\"", "needs an input, as in b")]
    [InlineData("[[counter]] / name = \"L\" / mode = \"time\" / a = ¦\"X0\"", "no use for this")]
    [InlineData(Counter + "index = ¦\"Y0\"", "must be an input")]
    [InlineData(Counter + "probes = ¦[\"X1\", \"X2\", \"X3\", \"X4\", \"X5\"]", "up to 4 inputs")]
    [InlineData(Counter + "filter = ¦\"1s\"", "up to 10ms")]
    [InlineData(Counter + "counts-per-turn = 1000 / travel-per-turn = 360 / ring = ¦100", "whole number of counts")]
    [InlineData(Counter + "ring = 10 / range = ¦[0, 5]", "not both")]
    [InlineData(Counter + "range = ¦[0.2, 1.5]", "at least 2 counts")]
    [InlineData(Counter + "output-width = ¦\"1ms\"", "needs an output")]
    [InlineData(Counter + "element = ¦\"C10\"", "32-bit counter")]
    [InlineData(Counter + "element = \"C236\" / retain = ¦true", "[retain]")]
    [InlineData(Counter + "element = \"C236\" / [[counter]] / name = \"K\" / a = \"X1\" / element = ¦\"c236\"", "already shows 'L'")]
    [InlineData(Pwm + Counter + "output = ¦\"Y0\"", "already driven")]
    [InlineData(Pwm + Counter + "polled = true / output = ¦\"Y0\"", "already driven")]
    [InlineData("[output.Y0] / safe = \"on\" / [[pwm]] / name = \"P\" / output = ¦\"Y0\"", "safe state must be off")]
    [InlineData("[[¦pwm]] / name = \"P\"", "say where")]
    public void A_wrong_setting_is_reported_at_its_place(string settings, string message) =>
        Marked.AssertOnly("plc.toml", CounterRig.Lines(settings), Problem.BadSetting, message);

    [Fact]
    public void An_interrupt_must_name_a_counter() =>
        Marked.AssertOnly("plc.toml", CounterRig.Lines(Counter + "[interrupt.z] / compare = ¦\"K\""), Problem.UnknownName, "[[counter]]");

    [Theory]
    [InlineData("¦L.Count := 5;", Counter, Problem.NotWritable, "cannot be written")]
    [InlineData("¦Y0 := TRUE;", Pwm, Problem.NotWritable, "drives it")]
    [InlineData("¦c(Counter := own);", "", Problem.BadSetting, "needs a [[counter]]")]
    public void A_wrong_use_is_reported_at_its_place(string body, string settings, object problem, string message) =>
        Marked.AssertOnly(
            "main.st",
            $"VAR_GLOBAL c : HC_Counter; own : COUNTER_REF; END_VAR PROGRAM Main {body} END_PROGRAM",
            (Problem)problem,
            message,
            "plc.toml",
            CounterRig.Lines(settings)
        );

    [Theory]
    [InlineData(33, "", "at most 32 counters")]
    [InlineData(26, "probes = [\"X1\", \"X2\", \"X3\", \"X4\"]", "at most 128 fast channels")]
    public void There_is_a_limit_to_counters_and_channels(int counters, string keys, string message)
    {
        string settings = string.Concat(Enumerable.Range(0, counters).Select(i => $"[[counter]]\nname = \"L{i}\"\na = \"X0\"\n{keys}\n"));

        var found = Sources.Compile(("plc.toml", settings), ("main.il", "NOP")).Diagnostics;

        Assert.Contains(message, Assert.Single(found).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("X5")]
    [InlineData("C1")]
    [InlineData("Main")]
    [InlineData("count")]
    public void A_name_may_be_spelt_like_an_element_or_a_program(string name)
    {
        using var rig = new CounterRig(
            Sources.St(
                "seen : LINT;",
                $"seen := {name}.Count;",
                CounterRig.Encoder.Replace("\"L\"", $"\"{name}\"", StringComparison.Ordinal)
            )
        );

        rig.Move(4).Scan("seen=4");
    }
}
