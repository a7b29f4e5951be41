using static NanoPlc.Tests.CycleRig;

namespace NanoPlc.Tests;

/// <summary>When the cycle runs, and how it gets on with the rest of the runtime.</summary>
public sealed class MotionCycleTests
{
    private const string Counts = "n, scans : DINT;";
    private const string Fast = "Fast: n := n + 1;";
    private const string Main = "Main: scans := scans + 1;\nBURN;";
    private const string Axis = "[[axis]]\nname = 'A'\n";
    private const string Cruising = "power : MC_Power; run : MC_MoveVelocity; ";
    private const string Cruise =
        "power(Axis := A, Enable := TRUE);\nrun(Axis := A, Execute := TRUE, Velocity := 100, Acceleration := 1e6);\n";

    // A safe point comes every 500 words, and the rest of a pass may follow.
    private const int LatencyUs = 55;

    [Theory]
    [InlineData("", "BURN;", ";")]
    [InlineData("", "DI();\nBURN;", ";")]
    [InlineData("interrupt.Other.every = '10ms'", ";", "BURN;")]
    public void It_keeps_its_beat_through_a_long_scan_or_interrupt_and_under_DI(string settings, string main, string other)
    {
        using var rig = new CycleRig(Image(WithFast + settings, Counts, Fast, $"Main: {main}", $"Other: {other}"), hasBus: true);
        rig.Set("Load=6000").Run(100_000).Expect("n=400");
        Assert.InRange(rig.Plc.Status.LongestScan, 4000, 9000);
        Assert.All(rig.Bus.BegunUs.Index(), begun => Assert.InRange(begun.Item - (250 * begun.Index), 0, LatencyUs));
        Assert.Equal((250, 400, 0), (rig.Figures.Period, rig.Figures.Count, rig.Figures.Missed));
        Assert.Equal(rig.Bus.BegunUs.Max(begunUs => begunUs % 250), rig.Figures.Latest);
    }

    [Fact]
    public void A_bus_encloses_each_cycle_and_latches_with_the_scan_and_both_follow_its_beat()
    {
        using var rig = new CycleRig(Image(WithFast + "plc.period = '500us'", Counts, Fast, Main), hasBus: true);
        rig.Run(1000);
        Assert.Equal("sense begin end act begin end sense begin end act begin end", string.Join(' ', rig.Bus.Calls));

        rig.Bus.BeatUs = 100;
        rig.Run(500);
        rig.Bus.BeatUs = 96;
        rig.Run(1000);

        // One that comes with a scan waits for the first words of that.
        Assert.Equal([1000, 1350, 1600, 1846, 2096, 2346], rig.Bus.BegunUs[4..], (dueUs, begunUs) => begunUs - dueUs is >= 0 and <= 3);
        Assert.Equal([0, 500, 1000, 1500, 2000], rig.Bus.GridsUs);
        Assert.Equal(0, rig.Figures.Missed);
        Assert.InRange(rig.Figures.Latest, 0, 3);
    }

    [Fact]
    public void Missed_cycles_are_counted_and_stretch_a_move()
    {
        const string Watch = "Fast: step := MAX(step, A.Position - last); last := A.Position;\nBURN;";
        const string Read =
            "missed := SYS_CYCLES_MISSED; late := SYS_CYCLE_LATE_US; took := SYS_CYCLE_MAX_US; us := SYS_CYCLE_US; n := SYS_CYCLES;";
        string globals = Cruising + "step, last : LREAL; missed, late, took, us : DINT; n : UDINT;";
        using var rig = new CycleRig(Image(WithFast + Axis, globals, Watch, $"Main: {Cruise}{Read}"));
        double before = rig.Run(10_000).Set("Load=150").Run(2000)["A.Position"];
        rig.Plc.Advance(1030);
        rig.Run(8000);

        // Of the 37 that were due, the first four were not run.
        Assert.Equal(33 * 0.025, rig["A.Position"] - before, 1e-9);
        Assert.Equal(0.025, rig["step"], 1e-9);
        rig.Expect("missed=4 late=1030 us=250 n=76 A.ErrorID=0");
        Assert.InRange(rig.Plc.Number("took"), 100, 200);
        Assert.Equal((4, 0), (rig.Figures.Missed, rig.Plc.Status.TaskRunsMissed));
    }

    [Fact]
    public void A_stepper_keeps_its_lead_however_many_cycles_are_missed()
    {
        using var rig = new CycleRig(Image(Cycle + Axis + AxisRig.Stepper, Cruising + "Steel : LREAL;", $"Main: {Cruise}"));
        for (int i = 0; i < 20; i++)
        {
            rig.Run(8000).Plc.Advance(2000);
        }

        rig.Run(1).Expect("A.ErrorID=0");
        Assert.Equal(160, rig.Figures.Missed);

        // 200 ms at 100 a second, less the lead of 32 cycles.
        Assert.Equal(19.2, rig["Steel"], 0.06);
    }

    [Fact]
    public void One_that_outlasts_its_interval_leaves_time_for_the_scan()
    {
        using var rig = new CycleRig(Image(WithFast, Counts, "Fast: BURN;", "Main: scans := scans + 1;"));
        rig.Set("Load=400").Run(100_000).Expect("scans=10");
        Assert.InRange(rig.Figures.Longest, 251, 499);
        Assert.Equal((200, 199), (rig.Figures.Count, rig.Figures.Missed));
    }

    [Fact]
    public void A_free_scan_begins_with_a_cycle_once_communication_has_had_its_share()
    {
        using var rig = new CycleRig(Image(WithFast + "plc.period = '0ms'", Counts, Fast, Main));
        rig.Run(10_000).Expect("n=40 scans=40").Set("Load=1500").Run(1);
        long tookUs = rig.Plc.Status.LastScan;
        rig.Run(tookUs);
        Assert.Equal(10_000 + ((tookUs + (tookUs / 4) + 249) / 250 * 250), rig.Plc.Board.Plc.ScanStartUs);
        Assert.Equal(0, rig.Figures.Missed);
    }

    [Theory]
    [InlineData("WHILE M0 DO n := n + 1; END_WHILE;", PlcState.Fault, FaultCode.Watchdog)]
    [InlineData("IF M0 THEN rows[n + 9] := 1; END_IF;", PlcState.Fault, FaultCode.SubscriptOutOfRange)]
    [InlineData("IF M0 THEN STOP(); END_IF;", PlcState.Stop, FaultCode.None)]
    public void A_halt_in_mid_cycle_stops_everything_and_a_start_begins_afresh(string mishap, PlcState state, FaultCode cause)
    {
        string globals = Cruising + "n : DINT; rows : ARRAY[0..1] OF INT;";
        using var rig = new CycleRig(
            Image(WithFast + Axis + "enable = 'Y2'", globals, $"Fast: Y0 := TRUE;\n{mishap}", $"Main: {Cruise}"),
            true
        );
        rig.Run(11_000);
        Assert.True(rig.Plc.Io.GetOutput(0) && rig.Plc.Io.GetOutput(2));
        rig.Set("M0=1").Run(300_000).Expect("A.Powered=0");
        Assert.Equal((state, cause, "stop"), (rig.Plc.Status.State, rig.Plc.Status.Cause, rig.Bus.Calls[^1]));
        Assert.False(rig.Plc.Io.GetOutput(0) || rig.Plc.Io.GetOutput(2));

        rig.Bus.BeatUs = rig.Plc.NowUs;
        rig.Plc.Client.Start();
        rig.Run(10_000).Expect("A.Velocity=100.0");
        Assert.Equal((40, 0), (rig.Figures.Count, rig.Figures.Missed));
    }

    [Theory]
    [InlineData("", "begin")]
    [InlineData("", "sense")]
    [InlineData("", "act")]
    [InlineData("", "end")]
    [InlineData(Cycle, "begin")]
    [InlineData(Cycle, "sense")]
    [InlineData(Cycle, "act")]
    [InlineData(Cycle, "end")]
    public void Nothing_reaches_the_outputs_after_a_bus_has_tripped_the_PLC(string settings, string call)
    {
        using var rig = new CycleRig(Image(settings, Counts, "Main: BURN;\nY0 := TRUE;"), hasBus: true);
        rig.Set("Load=1000").Run(10_000);
        Assert.True(rig.Plc.Io.GetOutput(0));
        rig.Bus.Called = name =>
        {
            if (name == call)
            {
                rig.Plc.Board.Plc.Trip(FaultCode.EtherCatLost);
            }
        };
        rig.Plc.Poll();
        Assert.Equal((FaultCode.EtherCatLost, false, 1), (rig.Plc.Status.Cause, rig.Plc.Io.GetOutput(0), rig.Plc.Status.Scans));
        Assert.Equal([call, "stop"], rig.Bus.Calls[^2..]);
    }

    [Fact]
    public void Its_own_terminals_go_with_each_cycle_and_the_scan_keeps_its_inputs()
    {
        const string Scan = "Main: M0 := X0;\nBURN;\nM1 := X0;";
        using var rig = new CycleRig(Image(WithFast, Counts, "Fast: Y0 := X0;", Scan));
        long onUs = 0;
        rig.WhileRunning = () =>
        {
            rig.Plc.Io.SetInput(0, rig.Plc.NowUs >= 1100);
            onUs = onUs == 0 && rig.Plc.Io.GetOutput(0) ? rig.Plc.NowUs : onUs;
        };
        rig.Set("Load=4000").Run(10_000).Expect("M0=0 M1=0");
        Assert.InRange(onUs, 1250, 1250 + (2 * LatencyUs));
    }

    [Fact]
    public void Forces_hold_in_every_cycle_and_against_what_a_bus_brings()
    {
        using var rig = new CycleRig(Image(WithFast, Counts, "Fast: IF X0 AND D0 = 7 THEN n := n + 1; END_IF; Y0 := TRUE;", Main), true);
        int cell = rig.Plc.Program.Names.ResolveValue("scans").Index;
        rig.Plc.Force("X0=1 Y0=0 D0=7 scans=3");
        List<int> sent = [];
        rig.Bus.Called = name =>
        {
            int[] cells = rig.Plc.Board.Plc.Program!.Memory.Ints;
            sent.AddRange(name is "end" or "act" ? [cells[cell]] : []);
            cells[cell] = name is "begin" or "sense" ? 99 : cells[cell];
        };
        rig.Set("Load=2000").Run(10_000).Expect("n=40");
        Assert.Equal([3], sent.Distinct());
        Assert.False(rig.Plc.Io.GetOutput(0));
    }

    [Theory]
    [InlineData("Fast.st:2", true)]
    [InlineData("Main.st:4", true)]
    [InlineData("Fast.st:2", false)]
    public void A_breakpoint_holds_the_cycle_too_and_none_counts_as_missed(string place, bool keepsOutputs)
    {
        using var rig = new CycleRig(Image(WithFast + Axis, Cruising + Counts, Fast, $"Main: {Cruise}scans := scans + 1;"), hasBus: true);
        var debugger = new PlcDebugger(rig.Run(10_000).Plc.Client);
        debugger.Enter(keepsOutputs);
        debugger.SetBreakpoints(debugger.Find(place));
        rig.Run(500_870);
        Assert.Equal(41, rig.Figures.Count);

        debugger.SetBreakpoints([]);
        debugger.Continue();
        rig.Run(20_000);
        Assert.Equal(0, rig.Figures.Missed);
        Assert.All(rig.Bus.BegunUs, begunUs => Assert.InRange(begunUs % 250, 0, LatencyUs));

        // The first cycle came before the command, and the ramp has taken 100 µs.
        long moving = keepsOutputs ? rig.Figures.Count - 1 : 39;
        Assert.Equal((moving * 0.025) - 0.005, rig["A.Position"], 1e-9);
        Assert.Equal(keepsOutputs ? rig.Figures.Count : 41, rig.Bus.BegunUs.Count);
        Assert.InRange(rig.Plc.Number("n"), 119, 121);
    }

    [Fact]
    public void An_online_change_keeps_the_beat_and_the_motion_but_cannot_change_the_cycle()
    {
        static byte[] Version(string cycle, string more, params string[] programs) =>
            Image(cycle + Axis, more + Cruising + Counts, [.. programs, $"Main: {Cruise}"]);
        using var rig = new CycleRig(Version(Cycle, string.Empty));
        rig.Run(10_100).Plc.Change(Version(WithFast, "Added : LREAL;", Fast));
        rig.Run(9900).Expect("n=39");
        Assert.Equal((80, 0), (rig.Figures.Count, rig.Figures.Missed));
        Assert.Equal((79 * 0.025) - 0.005, rig["A.Position"], 1e-9);
        Assert.All(["motion.cycle = '500us'\n", string.Empty], cycle =>
            Assert.Equal(
                Refusal.ModuleCannotChange,
                Assert.Throws<PlcException>(() => rig.Plc.Change(Version(cycle, "Added : LREAL;"))).Reason
            )
        );
    }

    [Theory]
    [InlineData("Fast")]
    [InlineData("Main")]
    public void What_a_faulting_cycle_or_scan_has_half_written_is_not_retained(string faulting)
    {
        const string Globals = "a : ARRAY[0..1] OF INT; END_VAR VAR_GLOBAL RETAIN Fast1, Fast2, Main1, Main2 : DINT;";
        string Body(string name, string work) =>
            $"{name}: {name}1 := {name}1 + 1;\n{work}\n{(name == faulting ? "a[D0] := 1;" : null)}\n{name}2 := {name}2 + 1;";
        using var rig = new CycleRig(Image(WithFast, Globals, Body("Fast", string.Empty), Body("Main", "BURN;")));
        rig.Set("Load=2000").Run(15_000).Set("D0=5").Run(20_000);
        Assert.Equal(FaultCode.SubscriptOutOfRange, rig.Plc.Status.Cause);
        rig.Plc.PowerCycle();
        rig.Expect(faulting == "Fast" ? "Fast1=60 Fast2=60 Main1=2 Main2=2" : "Fast1=80 Fast2=80 Main1=2 Main2=2");
    }

    [Fact]
    public void A_trace_samples_the_scans()
    {
        using var rig = new CycleRig(Image(WithFast, Counts, Fast, Main));
        var tracer = new Tracer(rig.Plc.Client);
        tracer.Begin(rig.Plc.Program, new TraceSetup([rig.Plc.Program.Names.ResolveValue("n")]) { Samples = 3 });
        rig.Run(40_000);
        Assert.Equal(["0:1", "10000:41", "20000:81"], tracer.Fetch().Samples.Select(sample => $"{sample.Microseconds}:{sample.Values[0]}"));
    }

    [Fact]
    public void Cycles_allocate_nothing()
    {
        using var rig = new CycleRig(Image(WithFast + Axis, Cruising + Counts, Fast, $"Main: {Cruise}BURN;"));
        var (plc, clock) = (rig.Set("Load=2000").Run(20_000).Plc.Board.Plc, (Hal.Simulation.VirtualClock)rig.Plc.Board.Plc.Board.Clock);
        void Work()
        {
            for (int i = 0; i < 200; i++)
            {
                clock.Advance(Math.Max(plc.DueUs - clock.NowMicroseconds(), 0));
                plc.Poll();
            }
        }

        Assert.Equal(0, Allocated.By(Work));
        Assert.InRange(rig.Figures.Count, 280, 400);
    }

    [Theory]
    [InlineData(3, 124)]
    [InlineData(4, -1)]
    [InlineData(5, 0)]
    public void An_image_with_an_unsound_cycle_is_refused(int word, int value)
    {
        byte[] image = Image(Cycle, Counts, Main);
        using var plc = TestPlc.Running(image);
        int[] words = new ImageFile(image).Words(SectionKind.Tasks);
        words[1 + word] = value;
        Assert.Throws<PlcException>(() => plc.Start(image.With(SectionKind.Tasks, words)));
    }
}
