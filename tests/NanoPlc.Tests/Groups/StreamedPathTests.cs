using NanoPlc.Motion;
using static NanoPlc.Tests.GroupRig;

namespace NanoPlc.Tests;

/// <summary>MC_MovePath.</summary>
public sealed class StreamedPathTests
{
    private const string Blocks = "p:MovePath m:MoveLinearAbsolute halt:GroupHalt";

    // Keeps the ring of 16 full of steps of 0.5, and ends the path after 1000.
    private const string Refill = """
        FOR n := 1 TO p.Free DO
            Rows[p.Written MOD 16].Kind := SEL(p.Written = 1000, mcRowLinear, mcRowEnd);
            Rows[p.Written MOD 16].Position := [0.3 * TO_LREAL(p.Written + 1), 0.4 * TO_LREAL(p.Written + 1)];
            p.Written := p.Written + 1;
        END_FOR;
        """;

    [Fact]
    public void A_thousand_short_rows_from_a_ring_take_no_more_than_5_percent_longer_than_one_line()
    {
        using var rig = new GroupRig(Blocks, body: Refill);
        var path = rig.Start("p", $"Written=0 {Pace}").Until("p.Done");
        var line = rig.IsAt(300, 400).Expect("p.Row=1000").Start("m", $"Position=[0,0] {Pace}").Until("m.Done");
        Assert.Equal(5.1, line.Seconds, 0.011);
        Assert.InRange(path.Count, line.Count, line.Count * 1.05);
    }

    [Theory]
    [InlineData(0.3, 0.4, "")]
    [InlineData(0.4330127, 0.25, "TransitionMode=mcTMMaxCornerDeviation TransitionParameter=0.01")]
    public void Nor_do_a_thousand_blocks_whose_points_are_rounded_to_thousandths(double x, double y, string corners)
    {
        string body = $"""
            WHILE M0 AND n < 1000 AND G.Queued < 32 DO
                n := n + 1;
                m.Position[0] := TO_LREAL(TO_DINT(TO_LREAL(n) * 1000.0 * {AxisRig.Text(x)})) / 1000.0;
                m.Position[1] := TO_LREAL(TO_DINT(TO_LREAL(n) * 1000.0 * {AxisRig.Text(y)})) / 1000.0;
                m(AxesGroup := G, Execute := FALSE);
                m(AxesGroup := G, Execute := TRUE);
            END_WHILE;
            """;
        using var rig = new GroupRig(Blocks, Plain(2, "max-acceleration = 1000"), body: body);
        var track = rig.Do($"M0=1 {AxisRig.Pins("m", $"{Pace} BufferMode=mcBlendingLow {corners}")}").Until("m.Done");
        Assert.InRange(track.Seconds, 5.09, 5.1 * 1.05);
        rig.IsAt(Math.Round(1000 * x, 3), 1000 * y).Expect("G.CommandErrorID=0");
    }

    [Fact]
    public void A_move_cuts_in_even_if_the_way_to_brake_fills_the_queue()
    {
        using var rig = new GroupRig(Blocks, group: "look-ahead = 4");
        rig.Rows([.. Enumerable.Range(1, 16).Select(i => $"Linear Position={List([i, i % 2 * 0.001])}")]);
        for (int scans = 8; scans < 16; scans++)
        {
            rig.Start("p", $"{Pace} Tolerance=0.1").Scan(scans).Run("m", $"Position=[0,0] {Pace}").IsAt(0, 0).Expect("p.CommandAborted=1");
        }
    }

    [Theory]
    [InlineData("halt.Execute=1")]
    [InlineData("pA.Enable=0")]
    public void A_path_that_is_cut_off_shows_the_row_that_it_was_in(string cause)
    {
        using var rig = new GroupRig(Blocks).Rows("Linear Position=[5,0]", "Linear Position=[5,50]");
        rig.Start("p", Pace).Scan(30).Expect("p.Row=1").Do(cause).Scan().Expect("p.Busy=0 p.Row=1");
    }

    [Theory]
    [InlineData("halt")]
    [InlineData("q")]
    public void A_path_whose_last_codes_are_never_shown_is_not_done(string next)
    {
        using var rig = new GroupRig($"{Blocks} q:MovePath").Rows(["Linear Position=[5,0]", .. Enumerable.Repeat("Signal MCode=1", 8)]);
        rig.Start("p", Pace).Await("p.NewMCode").Start(next, next == "q" ? Pace : "").Scan(10).Expect("p.Done=0 p.CommandAborted=1");
    }

    [Fact]
    public void Rows_of_every_kind_run_in_their_order()
    {
        using var rig = new GroupRig(Blocks).Rows(
            "Direct Position=[10,0]",
            "Linear Position=[10,0] Relative=1 Velocity=20",
            "Circular CircMode=mcCenter AuxPoint=[20,5] Position=[20,10] PathChoice=mcCounterClockwise",
            "Ellipse Relative=1 AuxPoint=[0,4] SecondPoint=[0,4] SecondRadius=2 Position=[0,8]",
            "Bezier Degree=2 AuxPoint=[30,18] Position=[30,28]"
        );
        var track = rig.Start("p", Pace).Until("p.Done", "G.Position[0]", "G.Position[1]", "p.Row", "G.Velocity");
        Track points = [.. track.Select(point => point[..2])];
        double[][] passed =
        [
            [15, 0],
            [25, 5],
            [18, 14],
            [27.5, 20.5],
        ];
        Assert.All(passed, point => Assert.InRange(points.Nearest(point), 0, 0.05));
        Assert.Equal([0, 1, 2, 3, 4, 5], track.Select(point => point[2]).Distinct());
        Assert.All(track.Where(point => point is [> 12 and < 18, 0, ..]), point => Assert.Equal(20, point[3], 1e-9));
        rig.IsAt(30, 28);
    }

    [Fact]
    public void Signals_are_shown_one_a_scan_in_passing_and_none_is_lost()
    {
        using var rig = new GroupRig(Blocks).Rows(
            "Linear Position=[20,0]",
            "Signal MCode=7",
            "Signal MCode=8",
            "Linear Position=[40,0]",
            "Signal MCode=9",
            "Signal MCode=10"
        );
        rig.Start("p", Pace).Await("p.NewMCode").Expect("p.MCode=7 p.Waiting=0 G.Velocity=100");
        Assert.InRange(rig.Point[0], 20, 22.001);
        rig.Scan().Expect("p.NewMCode=1 p.MCode=8").Scan().Expect("p.NewMCode=0 p.MCode=8");
        rig.Await("p.NewMCode").Expect("p.MCode=9 p.Done=0").Scan().Expect("p.MCode=10 p.NewMCode=1 p.Done=0").Scan().Expect("p.Done=1");
    }

    [Fact]
    public void A_wait_needs_the_machine_at_rest_and_then_an_edge_of_its_own()
    {
        using var rig = new GroupRig(Blocks, [Stepper(0), Stepper(1)]);
        rig.Rows("Linear Position=[5,0]", "Wait MCode=3", "Wait MCode=4", "Dwell Dwell=T#300ms", "Linear Position=[10,0]");
        rig.Start("p", $"{Pace} Acknowledge=1").Await("p.Waiting").Expect("p.MCode=3 p.NewMCode=1 p.Row=1 SteelA=5");
        rig.Scan(20).Expect("p.Waiting=1 p.NewMCode=0").Do("p.Acknowledge=0").Do("p.Acknowledge=1").Expect("p.Waiting=0");
        rig.Scan(20).Expect("p.Waiting=1 p.MCode=4").Do("p.Acknowledge=0").Do("p.Acknowledge=1").Scan(28).IsAt(5, 0).Scan(4);
        Assert.True(rig.Point[0] > 5);
        rig.Await("p.Done").Expect("SteelA=10");
    }

    [Theory]
    [InlineData("", 0.15, 1)]
    [InlineData("ExactStop=1", 0, 0.06)]
    public void Corners_are_rounded_unless_a_row_ends_exactly(string exact, double least, double most)
    {
        using var rig = new GroupRig(Blocks).Rows($"Linear Position=[20,0] {exact}", "Linear Position=[20,20]");
        Assert.InRange(rig.Start("p", $"{Pace} Tolerance=0.5").Until("p.Done").Nearest(20, 0), least, most);
    }

    [Fact]
    public void A_path_that_runs_out_of_rows_waits_on_the_last()
    {
        using var rig = new GroupRig(Blocks).Rows("Linear Position=[5,0]", "Linear Position=[5,5]");
        rig.Start("p", $"Written=1 {Pace}")
            .Expect("p.Free=16")
            .Await("p.Starved")
            .Scan(5)
            .IsAt(5, 0)
            .Expect("p.Busy=1 G.State=mcGroupMoving");
        rig.Refuses("m", $"{Pace} BufferMode=mcBuffered", AxisError.PathRunning).Do("p.Written=3").Await("p.Done").IsAt(5, 5);
    }

    [Fact]
    public void So_does_one_whose_block_is_not_called_and_a_full_array_needs_no_end()
    {
        using var rig = new GroupRig(Blocks).Rows([.. Enumerable.Repeat("Linear Relative=1 Position=[1,0]", 16)]);
        rig.Start("p", Pace).Do("Skip.p=1").Scan(40).IsAt(4, 0).Do("Skip.p=0").Await("p.Done").IsAt(16, 0);
    }

    [Fact]
    public void Single_steps_run_one_row_each()
    {
        using var rig = new GroupRig(Blocks).Rows(
            "Linear Position=[1,0]",
            "Linear Position=[2,0]",
            "Linear Position=[3,0]",
            "Linear Position=[4,0]"
        );
        rig.Start("p", $"{Pace} SingleStep=1").Scan(20).IsAt(0, 0).Do("p.NextRow=1").Scan(20).IsAt(1, 0);
        rig.Do("p.NextRow=0").Do("p.NextRow=1").Scan(20).IsAt(2, 0).Do("p.SingleStep=0").Await("p.Done").IsAt(4, 0);
    }

    [Theory]
    [InlineData("Linear Position=[NaN,0]", AxisError.BadInput)]
    [InlineData("Linear Position=[99,0]", AxisError.BeyondLimit)]
    [InlineData("Circular Position=[9,0] AuxPoint=[7,0]", AxisError.NoPlane)]
    [InlineData("Dwell Dwell=T#-1s", AxisError.BadInput)]
    public void A_bad_row_ends_the_path_at_rest_before_it(string row, AxisError error)
    {
        using var rig = new GroupRig(Blocks, ["soft-limits = [0, 60]", ""]).Rows("Linear Position=[5,0]", row, "Linear Position=[5,5]");
        rig.Start("p", Pace).Await("p.Error").IsAt(5, 0).Expect($"p.ErrorID={(int)error} p.Row=1 G.State=mcGroupStandby");
    }

    [Fact]
    public void Rows_that_were_written_over_before_they_were_taken_are_an_error()
    {
        using var rig = new GroupRig(Blocks).Rows("Linear Position=[5,0]");
        rig.Start("p", $"{Pace} Written=17").Await("p.Error").Expect("p.ErrorID=15").IsAt(0, 0);
    }

    [Theory]
    [InlineData("NULL")]
    [InlineData("ADR(n)")]
    [InlineData("ADR(D0)")]
    public void So_is_a_pointer_to_anything_else(string rows)
    {
        using var rig = new GroupRig(Blocks, body: $"Skip.p := TRUE; p(AxesGroup := G, Rows := {rows});");
        rig.Refuses("p", Pace, AxisError.BadTable);
    }

    [Fact]
    public void A_path_is_aborted_by_a_halt_and_starts_anew_at_a_second_edge()
    {
        using var rig = new GroupRig(Blocks).Rows("Linear Position=[20,0]", "Signal MCode=1", "Linear Position=[20,20]");
        rig.Start("p", Pace).Scan(5).Run("halt").Expect("p.CommandAborted=1 p.MCode=0 G.Queued=0");
        rig.Start("p").Await("p.NewMCode").Scan(10).Start("p").Expect("p.Row=0").Await("p.NewMCode").Await("p.Done").IsAt(20, 20);
        rig.Start("p").Scan(3).Refuses("p", "BufferMode=mcBuffered", AxisError.PathRunning).Scan(20).Expect("G.State=mcGroupStandby");
    }
}
