using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class TraceTests
{
    // After scan k, which begins at k × 10 ms, n is k + 1.
    private static readonly byte[] Counter = Sources.St(
        "n : DINT; pulse : BOOL; a : ARRAY[0..99] OF INT;",
        "n := n + 1; pulse := n = 50; a[D0] := 1;"
    );

    private static readonly byte[] Idle = Sources.St(
        "b : BOOL; s : SINT; i : DINT; u : UDINT; l : LINT; w : ULINT; r : REAL; d : LREAL; t : TIME; text : STRING;",
        ";",
        "plc.reserve = ['D0-D9', 'M0-M15', 'SM0']"
    );

    [Fact]
    public void Without_a_trigger_it_takes_every_nth_scan_until_it_is_full()
    {
        using var plc = TestPlc.Running(Counter);
        plc.Scan(2);
        var tracer = Begin(plc, Setup(plc, "n") with { Every = 3, Samples = 4 });
        plc.Scan(9);
        Assert.Equal(TraceState.Recording, tracer.Status().State);
        Assert.Throws<PlcException>(() => tracer.Fetch());
        plc.Scan(20);
        Assert.Equal("0:3 30:6 60:9 90:12", Text(tracer));
    }

    [Theory]
    [InlineData(1, 40, "-20:48 -10:49 0:50 10:51 20:52")]
    [InlineData(1, 0, "0:50 10:51 20:52 30:53 40:54")]
    [InlineData(1, 100, "-40:46 -30:47 -20:48 -10:49 0:50")]
    [InlineData(10, 40, "-190:31 -90:41 0:50 100:60 200:70")]
    public void A_pulse_of_one_scan_triggers_and_keeps_the_share_before_it(int every, int percent, string expected)
    {
        using var plc = TestPlc.Running(Counter);
        var trigger = Trigger(plc, TriggerKind.Rising, "pulse", "1");
        var tracer = Begin(plc, Setup(plc, "n") with { Trigger = trigger, Every = every, Samples = 5, PrePercent = percent });
        plc.Scan(80);
        Assert.Equal(expected, Text(tracer));
        Assert.Equal(["n", "pulse"], tracer.Fetch().Names);
    }

    // The last value, and no other, meets the condition.
    [Theory]
    [InlineData(TriggerKind.Rising, "b", "1", "1 1 0 1")]
    [InlineData(TriggerKind.Falling, "b", "0", "0 1 1 0")]
    [InlineData(TriggerKind.Rising, "s", "-5", "0 -128 -6 -5")]
    [InlineData(TriggerKind.Below, "i", "-1", "2147483647 -1 -2147483648")]
    [InlineData(TriggerKind.Above, "u", "2147483648", "0 2147483647 2147483648 4294967295")]
    [InlineData(TriggerKind.Above, "l", "4294967296", "-9223372036854775808 -1 4294967295 4294967296 4294967297")]
    [InlineData(TriggerKind.Below, "w", "9223372036854775808", "18446744073709551615 9223372036854775808 9223372036854775807")]
    [InlineData(TriggerKind.Below, "r", "0.0", "1.5 -0.0 NaN -1E-45")]
    [InlineData(TriggerKind.Above, "r", "-1.5", "-2.0 -1.5 NaN -Infinity -1.25")]
    [InlineData(TriggerKind.Falling, "d", "-0.1", "-1.0 NaN -1.0 Infinity NaN -0.1")]
    [InlineData(TriggerKind.Above, "d", "1E308", "NaN 1E308 Infinity")]
    [InlineData(TriggerKind.Above, "t", "T#1s", "T#-2s T#1s T#1s1ms")]
    [InlineData(TriggerKind.Below, "D0", "0", "32767 0 -1")]
    [InlineData(TriggerKind.Above, "D0:D", "65535", "-1 32768 65535 65536")]
    [InlineData(TriggerKind.Above, "D2:R", "2.5", "-3.0 2.5 2.75")]
    [InlineData(TriggerKind.Rising, "D4.15", "1", "0 0 1")]
    [InlineData(TriggerKind.Falling, "l.40", "0", "1 0")]
    [InlineData(TriggerKind.Above, "K2M0", "127", "0 127 128")]
    public void A_trigger_compares_as_the_type_does(TriggerKind kind, string name, string level, string values)
    {
        using var plc = TestPlc.Running(Idle);
        var location = plc.Program.Names.ResolveValue(name);
        var tracer = Begin(plc, Setup(plc, name) with { Trigger = Trigger(plc, kind, name, level), Samples = 10, PrePercent = 100 });
        var written = values.Split(' ').Select(text => RecipeFile.New().Cells.Read(text, location)).ToList();
        foreach (var value in written)
        {
            Assert.Equal(TraceState.Waiting, tracer.Status().State);
            plc.Program.Write([(location, value)]);
            plc.Scan();
        }

        Assert.Equal(written.Select(value => $"{value}"), tracer.Fetch().Samples.Select(sample => $"{sample.Values.Single()}"));
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void The_last_scans_before_a_halt_are_kept_even_through_a_restart(bool faults, bool restarts)
    {
        using var plc = TestPlc.Running(Counter);
        plc.Client.Stop();
        var tracer = Begin(plc, Setup(plc, "n") with { Trigger = new(TriggerKind.Halt), Samples = 3 });
        plc.Scan(2);
        Assert.Equal(TraceState.Waiting, tracer.Status().State);
        plc.Client.Start();
        plc.Scan(20);
        if (faults)
        {
            plc.Set("D0=100");
        }
        else
        {
            plc.Client.Stop();
        }

        plc.Scan();
        if (restarts)
        {
            plc.Client.Start();
            plc.Scan(30);
        }

        Assert.Equal(("-20:18 -10:19 0:20", TraceState.Halted), (Text(tracer), tracer.Status().State));
    }

    [Fact]
    public void A_wait_for_an_edge_goes_on_through_a_long_stop_and_takes_the_restart_for_none()
    {
        const long DayMs = 86_400_000;
        using var plc = TestPlc.Running(Counter);
        var tracer = Begin(plc, Setup(plc, "n") with { Trigger = Trigger(plc, TriggerKind.Falling, "n", "1") });
        plc.Scan(2);
        plc.Client.Stop();
        plc.Advance(DayMs * 1000);
        plc.Client.Start();
        plc.Scan();
        tracer.End();
        Assert.Equal(($"0:1 10:2 {DayMs + 20}:1", 0), (Text(tracer), tracer.Status().SinceTrigger));
    }

    [Fact]
    public void A_download_ends_it_and_it_keeps_its_names()
    {
        using var plc = TestPlc.Running(Counter);
        var tracer = Begin(plc, Setup(plc, "Main.n a[0]"));
        plc.Scan(2);
        plc.Start(Idle).Scan(5);
        Assert.Equal(("0:1 10:2", TraceState.Replaced), (Text(tracer), tracer.Status().State));
        Assert.Equal(["Main.n", "a[0]"], tracer.Fetch().Names);
    }

    [Fact]
    public void A_refused_trace_leaves_the_last_and_a_new_one_is_not_taken_for_it()
    {
        using var plc = TestPlc.Running(Counter);
        var tracer = new Tracer(plc.Client);
        Assert.Equal(Refusal.NoTrace, Assert.Throws<PlcException>(() => tracer.Status()).Reason);
        int first = tracer.Begin(plc.Program, Setup(plc, "n")).Number;
        Assert.StartsWith(
            "D7 does not exist",
            Assert.Throws<PlcException>(() => Begin(plc, Setup(plc, "n D7"))).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<FormatException>(() => Begin(plc, Setup(plc, "a")));
        Assert.Equal(first, tracer.Status().Number);

        Begin(plc, Setup(plc, "pulse"));
        Assert.Equal(Refusal.NoTrace, Assert.Throws<PlcException>(() => tracer.End(first)).Reason);
        tracer.Clear();
        Assert.Equal(Refusal.NoTrace, Assert.Throws<PlcException>(() => tracer.Status()).Reason);
    }

    [Fact]
    public void A_system_relay_that_the_program_does_not_read_is_kept_up_to_date()
    {
        using var plc = new TestPlc((clock, io) => new Board("large", clock, io, new MemoryStorage()) { ReservesAllElements = true }).Start(
            Counter
        );
        var tracer = Begin(plc, Setup(plc, "SM1") with { Samples = 3 });
        plc.Scan(3);
        Assert.Equal("0:TRUE 10:FALSE 20:FALSE", Text(tracer));
    }

    [Fact]
    public void A_small_board_takes_32_channels_in_small_messages_and_says_what_fits()
    {
        using var board = new DeskEsp32().Start(DeskEsp32.Image("LD SM0 / INC D31", "plc.reserve = ['D0-D31']"));
        var (tracer, program) = (new Tracer(board.Client), board.Client.Program());
        var setup = new TraceSetup(program.Names.ResolveEach("D0-D31"));
        var refusal = Assert.Throws<PlcException>(() => tracer.Begin(program, setup with { Samples = 1000 }));

        // An eighth of 64 KB, less a label of 376 bytes, in samples of 132.
        Assert.Equal("this board keeps 8192 bytes for a trace, which hold 59 samples of these channels", refusal.Message);
        tracer.Begin(program, setup);
        board.Pass(700);
        var counts = tracer.Fetch().Samples.Select(sample => (int)sample.Values[31].Number).ToList();
        Assert.Equal(Enumerable.Range(counts[0], 59), counts);
    }

    [Fact]
    public void A_traced_scan_allocates_nothing()
    {
        VirtualClock clock = null!;
        using var plc = new TestPlc((given, io) => TestBoard.Describe(clock = (VirtualClock)given, io, new MemoryStorage())).Start(Idle);
        var tracer = Begin(plc, Setup(plc, "b l r D0 SM0") with { Trigger = Trigger(plc, TriggerKind.Above, "d", "1"), Samples = 30 });
        plc.Scan(2);
        void Scan()
        {
            for (int scan = 0; scan < 100; scan++, clock.Advance(10_000))
            {
                plc.Board.Plc.Poll();
            }
        }

        Assert.Equal((0, 30), (Allocated.By(Scan), tracer.Status().Count));
    }

    [Fact]
    public void No_mangled_definition_harms_the_scan()
    {
        using var plc = TestPlc.Running(Counter);
        var random = new Random(1);
        byte[] sound =
        [
            1,
            .. Wire.Int(plc.Program.Image.Id),
            .. Wire.Int(1),
            .. Wire.Int(2),
            .. Wire.Int(3),
            50,
            1,
            1,
            0,
            2,
            0,
            .. Wire.Int(0),
            0,
            .. Wire.Int(1),
            3,
            0,
            2,
            32,
            0,
            64,
            2,
            .. new byte[8],
        ];
        HashSet<Refusal> outcomes = [];
        for (int round = 0; round < 600; round++)
        {
            byte[] fields = [.. sound];
            fields[random.Next(5, fields.Length)] = random.Pick<byte>(0, 1, 2, 5, 33, 64, 127, 255);
            outcomes.Add(plc.Outcome(Command.SetTrace, fields));
            outcomes.Add(plc.Outcome(Command.SetTrace, [2, .. new byte[8]]));
            plc.Scan(2);
            outcomes.Add(plc.Outcome(Command.ReadTrace, [.. Wire.Int(0), .. Wire.Int(random.Next(-1, 9)), (byte)random.Next(9), 0]));
        }

        Assert.Equal((PlcState.Run, 1200), (plc.Status.State, plc.Status.Scans));
        Assert.DoesNotContain(Refusal.InternalError, outcomes);
        Assert.Superset(new HashSet<Refusal> { Refusal.None, Refusal.MalformedRequest, Refusal.NoSuchAddress }, outcomes);
    }

    private static TraceSetup Setup(TestPlc plc, string names) => new([.. names.Split(' ').SelectMany(plc.Program.Names.ResolveEach)]);

    private static TraceTrigger Trigger(TestPlc plc, TriggerKind kind, string name, string level)
    {
        var location = plc.Program.Names.ResolveValue(name);
        return new TraceTrigger(kind, location, location.Parse(level));
    }

    private static Tracer Begin(TestPlc plc, TraceSetup setup)
    {
        var tracer = new Tracer(plc.Client);
        tracer.Begin(plc.Program, setup);
        return tracer;
    }

    /// <summary>The first channel, as milliseconds and value.</summary>
    private static string Text(Tracer tracer) =>
        string.Join(' ', tracer.Fetch().Samples.Select(sample => $"{sample.Microseconds / 1000}:{sample.Values[0]}"));
}
