namespace NanoPlc.Tests;

public sealed class PulseInstructionTests
{
    private const string Axis = "plc.profile = 'fx3u'\n[[axis]]\nname = 'A'\npulse = 'Y0'\ndirection = 'Y4'\nsimulate.position = 'Steel'\n";
    private const string Home =
        "index = 'X3'\nsimulate.index = { at = 30, repeat = 200 }\nsimulate.home = [-900, -500]\nhome = { switch = 'X2', velocity = 4000, creep = 500, method = ";

    // The scans are those of the move, by arithmetic. The lead of 20 ms and two more to see the end come on top.
    [Theory]
    [InlineData("PLSY K1000 K500 Y0", 500, 50)]
    [InlineData("DPLSY K100000 K70000 Y0", 70_000, 70)]
    [InlineData("PLSR K1000 K500 K200 Y0", 500, 70)]
    [InlineData("DPLSR K100000 K50000 K200 Y0", 50_000, 70)]
    [InlineData("DDRVI K-50000 K100000 Y0", -50_000, 60)]
    [InlineData("DRVI K-500 K1000 Y0 Y4", -500, 60)]
    [InlineData("DDRVA K40000 K50000 A", 40_000, 90)]
    public void It_sends_exactly_its_pulses_once_and_then_sets_Done(string instruction, int pulses, int scans)
    {
        using var plc = Running($"LD M0 / {instruction} / LD M8029 / OUT M1");
        plc.Set("M0=1");
        plc.Scan(scans + 2);
        plc.Expect("M1=0");
        plc.Scan(4);
        plc.Expect($"M1=1 Steel={pulses} A.Pulses={pulses}");
        plc.Scan(20);
        plc.Set("M0=0");
        plc.Scan();
        plc.Expect($"M1=0 Steel={pulses}");
    }

    [Fact]
    public void A_table_that_turns_round_within_a_period_sends_every_pulse_of_both_rows()
    {
        using var plc = Running("LD M0 / PLSTAB D0 2 0 Y0");
        plc.Set("D0:D=10000 D2:D=250 D4:D=10000 D6:D=-250 M0=1");
        Assert.Equal(250, Positions(plc, 12).Max());
        plc.Expect("Steel=0 M8029=1");
    }

    [Fact]
    public void Rows_that_are_too_short_for_the_scan_never_send_the_axis_back()
    {
        using var plc = Running("LD M0 / PLSTAB D0 40 0 Y0");
        plc.Set(string.Join(' ', Enumerable.Range(0, 40).Select(row => $"D{4 * row}:D=50000 D{(4 * row) + 2}:D=5")) + " M0=1");
        var positions = Positions(plc, 12);
        Assert.Equal(positions.Order(), positions);
        plc.Expect("Steel=200 M8029=1");
    }

    [Fact]
    public void DRVA_counts_from_zero_and_DRVI_from_where_it_is()
    {
        using var plc = Running("LD M0 / DRVI 300 9000 Y0 / LD M1 / DRVA 100 9000 Y0 / LD M8000 / DMOV A.Pulses D0");
        foreach (var (rungs, position) in new[] { ("M0=1", 300), ("M0=0", 300), ("M0=1", 600), ("M0=0 M1=1", 100) })
        {
            plc.Set(rungs);
            plc.Scan(30);
            plc.Expect($"D0:D={position}");
        }
    }

    [Theory]
    [InlineData("PLSY D0 0 Y0", 0)]
    [InlineData("PLSV D0 Y0 Y4", 0)]
    [InlineData("DPLSV D0 Y0", 0)]
    [InlineData("DRVI 30000 D0 Y0", 200)]
    public void The_frequency_may_change_and_the_rung_stops_it(string instruction, int braking)
    {
        using var plc = Running($"LD M0 / {instruction}");
        foreach (int hertz in new[] { 1000, 2000 })
        {
            plc.Set($"M0=1 D0={hertz}");
            plc.Scan(20);
            plc.Expect($"A.Velocity={hertz}");
        }

        double from = plc.Read(["A.Position"])[0].LongReal;
        plc.Set("M0=0");
        plc.Scan(30);
        Assert.Equal(from + braking, plc.Read(["Steel"])[0].LongReal, 0.5001);
        plc.Expect("A.State=mcStandstill");
    }

    [Fact]
    public void A_late_scan_only_pauses_pulses_that_have_no_ramp()
    {
        using var plc = Running("LD M8000 / PLSY 1000 500 Y0");
        plc.Scan(10);
        plc.Advance(300_000);
        plc.Scan(60);
        plc.Expect("Steel=500 M8029=1 A.ErrorID=0");
    }

    [Theory]
    [InlineData("ZRN 3000 100 X2 Y0", 27, -499)]
    [InlineData("DZRN 3000 100 X2 Y0", 27, -499)]
    [InlineData("DSZR X2 X3 Y0 Y4", 11, -370)]
    public void Homing_ends_on_the_reference(string instruction, int method, int reference)
    {
        using var plc = Running($"LD M8000 / {instruction}", $"{Home}{method} }}");
        plc.Scan(600);
        plc.Expect("M8029=1 A.Homed=1 A.Pulses=0");
        Assert.Equal(reference, plc.Read(["Steel"])[0].LongReal, 1.0);
    }

    [Fact]
    public void A_table_with_ramps_blends_reverses_and_loses_no_pulse()
    {
        using var plc = Running("LD M0 / PLSTAB D0 3 100 Y0");
        plc.Set("D0:D=1000 D2:D=300 D4:D=4000 D6:D=2000 D8:D=2000 D10:D=-500 M0=1");
        List<double> speeds = [];
        for (int scan = 0; scan < 140; scan++)
        {
            plc.Scan();
            speeds.Add(plc.Read(["A.Velocity"])[0].LongReal);
        }

        plc.Expect("Steel=1800 M8029=1");
        Assert.Equal((4000, -2000), (speeds.Max(), speeds.Min()));
        Assert.All(speeds[3..80], speed => Assert.InRange(speed, 1000, 4000));
        Assert.All(speeds.Zip(speeds.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, -400.001, 400.001));
    }

    [Theory]
    [InlineData("")]
    [InlineData("max-velocity = 3000\nmax-acceleration = 20000")]
    public void Following_keeps_the_ratio_across_the_wrap_of_its_count(string limits)
    {
        using var plc = Running("LD M0 / DADD D0 70 D0 / LD M1 / PLSF D0 -2 3 Y0", limits);
        plc.Set("D0:D=2147483000 M1=1");
        plc.Scan();
        plc.Set("M0=1");
        plc.Scan(30);
        plc.Set("M0=0");
        plc.Scan(80);
        plc.Expect("Steel=-1400 A.Velocity=0 A.ErrorID=0");
    }

    [Fact]
    public void A_refusal_is_one_event_and_the_next_edge_resets_an_ErrorStop()
    {
        using var plc = Running("LD M0 / DRVA D0 9000 Y0", "soft-limits = [-100, 500]\nlimit-positive = 'M5'");
        plc.Set("M0=1 D0=600");
        plc.Scan(5);
        plc.Expect("A.CommandErrorID=8 M8029=0");
        Assert.Equal((FaultCode.BadOperand, 1), (plc.Board.Plc.Faults.CodeAt(0), plc.Board.Plc.Faults.CountAt(0)));
        foreach (
            var (inputs, outcome) in new[]
            {
                ("M0=0", "Steel=0"),
                ("M0=1 M5=1 D0=50", "A.ErrorID=101"),
                ("M0=0", "Steel=0"),
                ("M0=1 D0=-50", "Steel=-50 A.ErrorID=0"),
            }
        )
        {
            plc.Set(inputs);
            plc.Scan(20);
            plc.Expect(outcome);
        }
    }

    [Fact]
    public void It_waits_for_the_drive_and_goes_on_through_an_online_change()
    {
        const string Keys = "enable = 'Y2'\nenable-delay = '100ms'";
        using var plc = Running("LD M8000 / DRVI 500 1000 Y0", Keys);
        plc.Scan(9);
        plc.Expect("Y2=1 A.Position=0");
        plc.Scan(20);
        plc.Change(Image("LD M7 / DRVI 9 9 Y0 / LD M8000 / DRVI 500 1000 Y0", Keys));
        plc.Scan(100);
        plc.Expect("Steel=500 M8029=1");
    }

    [Fact]
    public void A_ladder_can_call_the_blocks_too()
    {
        const string Ladder =
            "VAR p : MC_Power; m : MC_MoveRelative; END_VAR / LD M8000 / CALL p Axis := A Enable := RUNG / "
            + "LD p.Status / CALL m Axis := A Execute := RUNG Distance := 50 Velocity := 1000 Acceleration := 1E5 BufferMode := mcBuffered Done => M1";
        using var plc = Running(Ladder);
        plc.Scan(20);
        plc.Expect("M1=1 Steel=50");
    }

    [Theory]
    [InlineData("PLSY 10 10 Y1", "no axis has this output; add [[axis]]")]
    [InlineData("PLSY 10 10 M1", "the pulse output or the name of an [[axis]]")]
    [InlineData("PLSY 10 10 K2Y0", "the pulse output or the name of an [[axis]]")]
    [InlineData("PLSY 0 10 Y0", "1 or more")]
    [InlineData("DRVI 10 10 Y0 Y1", "as its direction")]
    [InlineData("ZRN 10 10 X0 Y0", "needs a home.method")]
    [InlineData("PLSTAB D0 D9 0 Y0", "a constant from 1 to 100")]
    public void Wrong_operands_are_errors(string instruction, string message) =>
        Assert.Contains(
            message,
            Assert.Single(Sources.Compile(Files($"LD M0 / {instruction}", "")).Diagnostics).Message,
            StringComparison.Ordinal
        );

    private static List<double> Positions(TestPlc plc, int scans)
    {
        List<double> positions = [];
        for (int scan = 0; scan < scans; scan++)
        {
            plc.Scan();
            positions.Add(plc.Read(["A.Position"])[0].LongReal);
        }

        return positions;
    }

    private static (string, string)[] Files(string ladder, string keys) =>
        [
            ("main.il", ladder.Replace(" / ", "\n", StringComparison.Ordinal)),
            ("io.st", "VAR_GLOBAL Steel : LREAL; END_VAR"),
            ("plc.toml", Axis + keys),
        ];

    private static byte[] Image(string ladder, string keys) => Sources.Image(Files(ladder, keys));

    private static TestPlc Running(string ladder, string keys = "") => TestPlc.Running(Image(ladder, keys));
}
