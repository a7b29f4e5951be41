namespace NanoPlc.Tests;

public sealed class CompareInterruptTests
{
    private const string Steps = "c(Counter := L, Enable := TRUE, StartPosition := 100, EndPosition := 1E9, Step := D0 + 100);";

    [Theory]
    [InlineData("")]
    [InlineData("polled = true")]
    public void It_runs_within_a_millisecond_of_each_match_and_sees_the_count_of_that_moment(string keys)
    {
        using var rig = new CounterRig(Image(keys, Steps, "runs := runs + 1; late := MAX(late, L.Count - runs * 100);"));

        rig.Shaft.Rate = 7000;
        rig.Plc.Scan(101);

        rig.Plc.Expect("runs=70");
        Assert.InRange(rig.Plc.Number("late"), 1, 7);
        Assert.Equal(0, rig.Plc.Board.Plc.Statistics.InterruptsLost);
    }

    [Fact]
    public void A_burst_that_is_longer_than_the_queue_is_not_lost()
    {
        using var rig = new CounterRig(Image("", Steps));

        rig.Move(3000).Scan("runs=30");
    }

    [Theory]
    [InlineData(12, 12, 0)]
    [InlineData(120, 101, 19)]
    public void Matches_wait_after_DI_and_what_is_too_many_is_counted_as_lost(int matches, int runs, int lost)
    {
        using var rig = new CounterRig(Image("", "IF M0 THEN EI(); ELSE EI(); DI(); END_IF;" + Steps));

        rig.Move(100).Scan().Move((matches - 1) * 100).Scan("runs=0").Set("M0=1").Scan($"runs={runs}");

        Assert.Equal(lost, rig.Plc.Board.Plc.Statistics.InterruptsLost);
    }

    [Fact]
    public void Matches_while_it_is_not_enabled_do_not_run_it_later()
    {
        using var rig = new CounterRig(Image("", Steps, more: "enable = \"M5\""));

        rig.Move(250).Scan("runs=0").Set("M5=1").Scan("runs=0").Move(100).Scan("runs=1");
    }

    [Fact]
    public void A_routine_can_take_the_length_off_and_so_cut_without_drift()
    {
        using var rig = new CounterRig(
            Image(
                "output = \"Y0\"",
                "t(Counter := L, Enable := TRUE, Positions := ADR(piece), ArrayLength := 1, Cyclic := TRUE, OutputEnable := TRUE);",
                "p(Counter := L, Enable := FALSE); p(Counter := L, Enable := TRUE, Position := -piece, Relative := TRUE);"
            )
        );

        rig.Shaft.Rate = 9100;
        rig.Plc.Scan(30);

        // The encoder counts a step in its middle.
        Assert.Equal(10, rig.Pulses.Count);
        Assert.All(rig.Pulses.Index(), pulse => Assert.InRange(pulse.Item - ((pulse.Index + 1) * 250), -1, 0));
    }

    [Fact]
    public void Online_changes_that_move_the_cells_keep_the_count_the_compare_and_the_interrupt()
    {
        using var rig = new CounterRig(Image("output = \"Y0\"", Steps));

        for (int i = 1; i <= 6; i++)
        {
            rig.Move(130)
                .Plc.Change(
                    Image(
                        "output = \"Y0\"",
                        $"D{i}:= D{i * 9}; M{i} := M{(i % 2 * 50) + i};{Steps}",
                        globals: $"pad{i} : ARRAY[0..{i * 3}] OF INT;"
                    )
                );
            rig.Scan($"L.Count={i * 130} runs={i * 130 / 100} c.NextIndex={i * 130 / 100} c.Busy=1");
        }
    }

    [Fact]
    public void An_online_change_that_drops_the_blocks_disarms_the_compare_and_lets_the_counter_go()
    {
        using var rig = new CounterRig(Image("", Steps + "h(Counter := L, Enable := FALSE);"));

        rig.Plc.Change(Image("", ";"));

        rig.Scan().Move(300).Scan("L.Count=300 runs=0");
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("IF NOT c.Busy THEN ", 3)]
    public void An_online_change_disarms_a_compare_whose_block_called_in_every_scan_and_no_longer_does(string guard, int runs)
    {
        using var rig = new CounterRig(Image("", guard + Steps + (guard.Length == 0 ? "" : " END_IF;")));
        rig.Plc.Scan(5);

        rig.Plc.Change(Image("", $"IF M0 THEN {Steps} END_IF;"));

        rig.Scan().Move(300).Scan($"runs={runs}");
    }

    [Theory]
    [InlineData("ring = 50")]
    [InlineData("counts-per-turn = 2")]
    [InlineData("element = \"C240\"")]
    [InlineData("probes = [\"X4\"]")]
    public void An_online_change_of_the_counter_itself_is_refused(string keys)
    {
        using var rig = new CounterRig(Image("", Steps));

        Assert.Contains("fast-io", Assert.ThrowsAny<Exception>(() => rig.Plc.Change(Image(keys, Steps))).Message, StringComparison.Ordinal);

        rig.Move(100).Scan("runs=1");
    }

    private static byte[] Image(string keys, string main, string routine = "runs := runs + 1;", string more = "", string globals = "") =>
        Sources.Image(
            (
                "main.st",
                $"""
                VAR_GLOBAL {globals} runs, late : LINT; piece : LREAL := 250; END_VAR
                PROGRAM Main VAR c : HC_StepCompare; t : HC_ArrayCompare; h : HC_Counter; END_VAR {main} END_PROGRAM
                PROGRAM Cut VAR p : HC_Preset; END_VAR {routine} END_PROGRAM
                """
            ),
            ("plc.toml", $"[interrupt.cut]\ncompare = \"L\"\n{more}\n{CounterRig.Encoder}{keys}")
        );
}
