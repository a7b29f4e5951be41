using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>Where time must pass within a scan, the core moves the clock on by 1 µs for each word of its budget that it spends.</summary>
public sealed class TaskTests
{
    private const string Count = "LD SM0\nINC D0";
    private const string OnX0 = "interrupt.count.rising = 'X0'";

    private RecordingIo _io = null!;
    private Action<long>? _whileRunning;

    [Fact]
    public void A_timed_routine_runs_on_its_own_grid_between_scans()
    {
        using var plc = TestPlc.Running(Ladders("LD SM0\nINC D1", Count, "interrupt.count.every = '3ms'"));
        plc.Scan(10);
        plc.Expect("D0=33 D1=10");
        Assert.Equal((0, 0), (plc.Status.InterruptsLost, plc.Status.Overruns));
    }

    [Fact]
    public void An_edge_routine_sees_pulses_that_the_scan_misses_and_drives_its_output_at_once()
    {
        using var plc = TestPlc.Running(Ladders("LD X0\nINC D1", "LD X0\nINC D0\nALT Y0", OnX0 + "\nplc.period = '100ms'"));
        plc.Poll();
        for (int pulse = 1; pulse <= 5; pulse++)
        {
            Pulse(plc);
            Assert.Equal(pulse % 2 == 1, plc.Io.GetOutput(0));
        }

        plc.Scan(2);
        plc.Expect("D0=5 D1=0");
    }

    [Theory]
    [InlineData("rising", "D0=1", "D0=1")]
    [InlineData("falling", "D0=0", "D0=1")]
    public void An_event_routine_follows_the_scan_that_changes_its_variable(string edge, string afterRise, string afterFall)
    {
        using var plc = TestPlc.Running(Ladders("LD X0\nOUT M5", Count, $"interrupt.count.{edge} = 'M5'"));
        plc.Scan();
        plc.Set("X0=1");
        plc.Scan();
        plc.Expect(afterRise);
        plc.Set("X0=0");
        plc.Scan(3);
        plc.Expect(afterFall);
    }

    [Fact]
    public void Nothing_is_queued_before_the_first_EI_and_after_DI_eight_wait_and_the_rest_are_counted()
    {
        using var plc = TestPlc.Running(Ladders("LD M0\nEI\nLDI M0\nDI", Count, OnX0 + "\nplc.period = '100ms'"));
        plc.Poll();
        Pulse(plc);
        plc.Set("M0=1");
        plc.Scan(2);
        plc.Set("M0=0");
        plc.Scan();
        plc.Expect("D0=0");
        Enumerable.Range(0, 11).ToList().ForEach(_ => Pulse(plc));
        plc.Expect("D0=0");
        plc.Set("M0=1");
        plc.Scan(2);
        plc.Expect("D0=8");
        Assert.Equal((3, FaultCode.InterruptLost, 3), (plc.Status.InterruptsLost, plc.Status.Log[0].Code, plc.Status.Log[0].Count));
    }

    [Fact]
    public void Waiting_routines_run_by_priority_and_then_in_order_of_arrival()
    {
        static (string, string) Digit(string name, int digit) => ($"{name}.st", $"PROGRAM {name} D0 := D0 * 10 + {digit}; END_PROGRAM");
        using var plc = TestPlc.Running(
            Sources.Image(
                ("main.st", "PROGRAM Main EI(); IF NOT M0 THEN DI(); END_IF; END_PROGRAM"),
                Digit("A", 1),
                Digit("B", 2),
                Digit("C", 3),
                (
                    "plc.toml",
                    "[interrupt]\nA = { rising = 'M1', priority = 5 }\nB = { rising = 'M2', priority = 5 }\nC = { rising = 'M3', priority = 1 }"
                )
            )
        );
        foreach (string set in new[] { "M0=0", "M2=1", "M1=1", "M3=1", "M0=1" })
        {
            plc.Set(set);
            plc.Scan();
        }

        plc.Expect("D0=321");
    }

    [Fact]
    public void A_timed_routine_counts_from_when_it_is_enabled()
    {
        using var plc = TestPlc.Running(Ladders("LD X0\nOUT M0", Count, "interrupt.count = { every = '25ms', enable = 'M0' }"));
        plc.Scan(7);
        plc.Set("X0=1");
        plc.Scan(2);
        plc.Expect("D0=0");
        plc.Scan();
        plc.Expect("D0=1");
    }

    [Fact]
    public void A_fast_task_breaks_into_a_slow_one_and_keeps_its_beat()
    {
        using var plc = Timed(
            Sources.Image(
                (
                    "main.st",
                    """
                    PROGRAM Fast VAR runs : INT; END_VAR runs := runs + 1; Y0 := NOT Y0; END_PROGRAM
                    PROGRAM Slow VAR i, sum : DINT; END_VAR FOR i := 1 TO 5000 DO sum := sum + i; END_FOR; END_PROGRAM
                    CONFIGURATION C
                    TASK quick (INTERVAL := T#5ms, PRIORITY := 1); TASK long (INTERVAL := T#200ms, PRIORITY := 2);
                    PROGRAM f WITH quick : Fast; PROGRAM s WITH long : Slow;
                    END_CONFIGURATION
                    """
                )
            )
        );
        RunUntil(plc, 399_000);
        plc.Expect("runs=80 sum=25005000");
        Assert.True(plc.Status.LongestScan > 40_000, "the slow task is meant to outlast many periods");

        // The latency that the manual gives: 500 words, and the way to the next safe point.
        Assert.All(_io.Writes.Skip(1).Index(), write => Assert.InRange(write.Item.Us - (write.Index * 5000), 0, 700));
        Assert.Equal((81, 0), (_io.Writes.Count, plc.Status.TaskRunsMissed));
    }

    [Fact]
    public void An_interrupt_disturbs_neither_shared_functions_nor_the_inputs_flags_and_lines_of_the_scan()
    {
        using var plc = Timed(
            Sources.Image(
                (
                    "main.st",
                    """
                    VAR_GLOBAL a, b, wrong, within : DINT; busy : BOOL; END_VAR
                    FUNCTION Sum : DINT VAR_INPUT n : DINT; END_VAR VAR i : DINT; END_VAR
                    FOR i := 1 TO n DO
                        Sum := Sum + i;
                    END_FOR;
                    END_FUNCTION
                    PROGRAM Main VAR i : INT; first : BOOL; END_VAR
                    first := X0; SM20 := FALSE; busy := TRUE;
                    FOR i := 1 TO 200 DO
                        a := a + 1; b := b + 1;
                        IF Sum(10) <> 55 OR X0 <> first OR SM20 THEN wrong := wrong + 1; END_IF;
                    END_FOR;
                    busy := FALSE;
                    END_PROGRAM
                    """
                ),
                ("count.il", "LD SM0\nADD 32767 D5 D6\nMOV 1 D5\nCALL Sum 20 D10\nLDD<> a b\nDINC wrong\nLD busy\nAND X0\nDINC within"),
                ("plc.toml", "plc.period = '50ms'\ninterrupt.count.every = '1ms'")
            )
        );
        _whileRunning = us => plc.Io.SetInput(0, us % 50_000 > 3000);
        RunUntil(plc, 200_000 - 1);
        plc.Expect("wrong=0 a=800 D10=210");
        Assert.True(plc.Number("within") > 40, "the routine is meant to run within the scans, and to see X0 as it is");
    }

    [Fact]
    public void An_interrupt_puts_back_a_carry_that_has_no_element()
    {
        using var plc = Timed(
            Ladders("LD %SM0.0\nRCL %VW0 1", "LD %SM0.0\nMOV 1 %VW2\nRCR %VW2 1", "plc.profile = 'ks'\ninterrupt.count.every = '4ms'")
        );
        RunUntil(plc, 35_000);
        plc.Expect("%VW0=0");
    }

    [Fact]
    public void An_output_that_the_scan_also_writes_waits_for_the_end_of_the_scan_unless_it_is_refreshed()
    {
        using var plc = Timed(Ladders("LD SM0\nRST Y0\nRST Y1", "LD SM0\nSET Y0\nSET Y1\nREF Y1 1", "interrupt.count.every = '4ms'"));
        RunUntil(plc, 11_000);
        Assert.Equal([0, 2, 0], _io.Writes.Select(write => write.Levels));
    }

    [Fact]
    public void A_refresh_reads_an_input_in_the_middle_of_a_scan()
    {
        using var plc = Timed(
            Sources.St("i : INT; a, b, c : BOOL;", "FOR i := 1 TO 900 DO a := X0; END_FOR; REFRESH(X0, 1); b := X0; c := X1;")
        );
        _whileRunning = _ => Array.ForEach([0, 1], point => plc.Io.SetInput(point, true));
        plc.Poll();
        plc.Expect("a=0 b=1 c=0");
    }

    [Fact]
    public void A_routine_that_never_ends_trips_the_watchdog_at_its_place()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                ("main.il", "LD SM0\nOUT Y0"),
                ("spin.st", "PROGRAM Spin\nWHILE TRUE DO D0 := 1; END_WHILE;\nEND_PROGRAM"),
                ("plc.toml", "interrupt.Spin.every = '15ms'")
            )
        );
        plc.Scan(2);
        var place = plc.Program.Image.SpanOf(plc.Status.CausePosition)!.Value;
        Assert.Equal((FaultCode.Watchdog, "spin.st", 2, false), (plc.Status.Cause, place.File.Name, place.Line, plc.Io.GetOutput(0)));
    }

    [Fact]
    public void An_online_change_keeps_the_beat_and_the_queue()
    {
        byte[] Version(string more) =>
            Sources.Image(
                ("main.il", $"{more}LD SM1\nEI\nLDP M1\nDI\nLDF M1\nEI"),
                ("count.il", Count),
                ("edge.il", "LD SM0\nINC D1"),
                ("plc.toml", "interrupt.count.every = '35ms'\ninterrupt.edge.rising = 'X0'")
            );
        using var plc = TestPlc.Running(Version(string.Empty));
        plc.Set("M1=1");
        plc.Scan();
        plc.Set("X0=1");
        plc.Scan(2);
        plc.Change(Version("LD X5\nOUT M0\n"));
        plc.Expect("D0=0 D1=0");
        plc.Set("M1=0");
        plc.Scan();
        plc.Expect("D0=1 D1=1");
    }

    [Fact]
    public void A_task_that_has_faulted_leaves_no_old_inputs_for_the_next_start()
    {
        using var plc = TestPlc.Running(
            Sources.Image(
                (
                    "main.st",
                    """
                    PROGRAM Fast VAR a : ARRAY[0..1] OF BOOL; END_VAR a[D0] := X0; END_PROGRAM
                    PROGRAM Main Y0 := X0; END_PROGRAM
                    CONFIGURATION C TASK quick (INTERVAL := T#5ms); PROGRAM f WITH quick : Fast; PROGRAM m : Main; END_CONFIGURATION
                    """
                ),
                ("plc.toml", "plc.period = '10ms'")
            )
        );
        plc.Set("X0=1");
        plc.Poll();
        plc.Set("D0=2");
        plc.Advance(5000);
        plc.Poll();
        Assert.Equal(FaultCode.SubscriptOutOfRange, plc.Status.Cause);

        plc.Set("X0=0");
        plc.Scan(2);
        plc.Client.Start();
        plc.Poll();
        Assert.Equal((PlcState.Run, false), (plc.Status.State, plc.Io.GetOutput(0)));
    }

    [Fact]
    public void A_routine_that_calls_STOP_writes_no_output_and_is_not_counted_as_a_scan()
    {
        using var plc = Timed(
            Sources.Image(
                ("main.il", "LD X0\nOUT M0"),
                ("halt.st", "PROGRAM Halt Y0 := TRUE; STOP(); END_PROGRAM"),
                ("plc.toml", "interrupt.Halt.every = '15ms'")
            )
        );
        plc.Scan(3);
        Assert.Equal((PlcState.Stop, 2), (plc.Status.State, plc.Status.Scans));
        Assert.Equal([0], _io.Writes.Select(write => write.Levels));
    }

    [Theory]
    [InlineData("Check(n := 1,\nENO => ok);")]
    [InlineData("r := Check(EN := TRUE, n := 1,\nENO => ok);")]
    public void A_call_over_several_lines_gets_its_own_ENO_from_a_shared_function(string call)
    {
        string work = string.Concat(Enumerable.Repeat("Check := Check * 3 + n;\n", 40));
        using var plc = Timed(
            Sources.Image(
                (
                    "main.st",
                    $"""
                    FUNCTION Check : DINT VAR_INPUT n : DINT; END_VAR VAR_OUTPUT ENO : BOOL; END_VAR {work} ENO := n > 0; END_FUNCTION
                    PROGRAM Tick VAR runs : INT; END_VAR Check(n := 0); runs := runs + 1; END_PROGRAM
                    PROGRAM Main VAR i, wrong, r : DINT; ok : BOOL; END_VAR
                    FOR i := 1 TO 50 DO
                    {call}
                    IF NOT ok THEN wrong := wrong + 1; END_IF;
                    END_FOR;
                    END_PROGRAM
                    """
                ),
                ("plc.toml", "plc.period = '100ms'\ninterrupt.Tick.every = '1ms'")
            )
        );
        plc.Poll();
        plc.Expect("wrong=0");
        Assert.True(plc.Number("runs") > 10, "the routine is meant to run within the scan");
    }

    [Fact]
    public void An_online_change_to_another_trigger_that_is_already_on_is_no_edge()
    {
        static byte[] Version(string input) => Ladders("LD X0\nOR X1\nOUT M0", Count, $"interrupt.count.rising = '{input}'");
        using var plc = TestPlc.Running(Version("X0"));
        plc.Set("X1=1");
        plc.Scan(2);
        plc.Change(Version("X1"));
        plc.Scan(2);
        plc.Expect("D0=0");

        // The edge of a trigger that stays is not lost.
        plc.Set("X1=0");
        plc.Scan();
        plc.Set("X1=1");
        plc.Change(Version("X1"));
        plc.Scan();
        plc.Expect("D0=1");
    }

    [Fact]
    public void A_task_that_is_added_online_takes_a_SINGLE_that_is_already_on_for_no_edge()
    {
        static byte[] Version(string more) =>
            Sources.Image(
                (
                    "main.st",
                    $"PROGRAM Once D0 := D0 + 1; END_PROGRAM PROGRAM Main Y0 := M0; END_PROGRAM\nCONFIGURATION C\n{more}\nPROGRAM m : Main; END_CONFIGURATION"
                )
            );
        static string Task(int priority) => $"TASK go (SINGLE := M0, PRIORITY := {priority});\nPROGRAM o WITH go : Once;";
        using var plc = TestPlc.Running(Version(string.Empty));
        plc.Set("M0=1");
        plc.Scan();
        plc.Change(Version(Task(1)));
        plc.Scan();
        plc.Expect("D0=0");
        plc.Set("M0=0");
        plc.Scan();
        plc.Set("M0=1");
        plc.Change(Version(Task(2)));
        plc.Scan();
        plc.Expect("D0=1");
    }

    [Fact]
    public void A_routine_that_runs_before_the_first_scan_of_an_online_change_has_its_special_relays()
    {
        const string Every = "interrupt.count.every = '3ms'";
        using var plc = TestPlc.Running(Ladders("LD X0\nOUT M0", "LDI X0\nOUT Y0", Every));
        plc.Scan(2);
        plc.Poll();
        plc.Change(Ladders("LD X0\nOUT M0", "LD SM0\nANI SM1\nOUT Y0", Every));
        plc.Advance(1000);
        plc.Poll();
        Assert.Equal((3, true), (plc.Status.Scans, plc.Io.GetOutput(0)));
    }

    [Theory]
    [InlineData("[interrupt.¦cuont]\nevery = '1ms'", Problem.UnknownName, "count")]
    [InlineData("[interrupt.¦count]", Problem.BadSetting, "say when it runs")]
    [InlineData("[interrupt.count]\nrising = ¦'D0'", Problem.TypeMismatch, "not a BOOL")]
    [InlineData("[interrupt.count]\nrising = ¦'Nobody'", Problem.UnknownName, "not an element")]
    [InlineData("[interrupt.count]\nevery = '1ms'\nrising = ¦'X0'", Problem.BadSetting, "one of every")]
    [InlineData("[retain]\nelements = ¦['Y0-Y7']", Problem.BadSetting, "cannot be retained")]
    [InlineData("[retain]\npower-fail = ¦'M0'", Problem.BadSetting, "an input")]
    [InlineData("[recipe]\nvalues = [¦'X0']", Problem.BadSetting, "cannot be in a recipe")]
    [InlineData("[clock]\noffset = ¦'1h'", Problem.BadSetting, "+01:00")]
    public void A_bad_setting_is_named(string settings, Problem problem, string message) =>
        Marked.AssertOnly("plc.toml", settings, problem, message, "count.il", Count);

    private static byte[] Ladders(string main, string count, string settings) =>
        Sources.Image(("main.il", main), ("count.il", count), ("plc.toml", settings));

    private static void Pulse(TestPlc plc)
    {
        foreach (int level in new[] { 1, 0 })
        {
            plc.Set($"X0={level}");
            plc.Advance(1000);
            plc.Poll();
        }
    }

    private static void RunUntil(TestPlc plc, long endUs)
    {
        while (plc.Board.Plc.DueUs < endUs)
        {
            plc.Advance(Math.Max(plc.Board.Plc.DueUs - plc.NowUs, 0));
            plc.Poll();
            Assert.Equal(PlcState.Run, plc.Board.Plc.State);
        }
    }

    private TestPlc Timed(byte[] image) =>
        new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, _io = new RecordingIo(io, clock), new MemoryStorage());
                board.NativeCore = (code, ints, reals, registers) =>
                {
                    int budget = registers[Registers.Budget];
                    int exit = TestPlc.ManagedCore(code, ints, reals, registers);
                    ((VirtualClock)clock).Advance(budget - registers[Registers.Budget]);
                    _whileRunning?.Invoke(clock.NowMicroseconds());
                    return exit;
                };
                return board;
            }
        ).Start(image);
}
