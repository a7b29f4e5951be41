using NanoPlc.FastIo;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class FastIoModuleTests
{
    private static readonly byte[] Everything = Sources.Image(
        (
            "main.st",
            """
            PROGRAM Main
            VAR h : HC_Counter; p : HC_Preset; t : HC_TouchProbe; w : HC_PulseWidth; z : HC_IndexCorrect; c : HC_ArrayCompare; s : HC_StepCompare;
                o : PWM_Output; table : ARRAY[0..2] OF LREAL := [0.1, 0.5, 0.7]; n : DINT; END_VAR
            n := n + 1;
            h(Counter := L, Enable := n MOD 50 > 0);
            p(Counter := L, Enable := n MOD 7 > 0, TriggerType := TO_INT(n MOD 3));
            t(Counter := L, Enable := n MOD 11 > 0, TriggerMode := 1);
            w(Counter := L, Enable := TRUE);
            z(Counter := L, Enable := TRUE);
            c(Counter := L, Enable := n MOD 13 > 0, Positions := ADR(table), ArrayLength := 3, Cyclic := TRUE, OutputEnable := TRUE);
            s(Counter := Clock, Enable := TRUE, EndPosition := 1E6, Step := 3, OutputEnable := TRUE);
            o(Output := Heat, Enable := TRUE, Duty := n MOD 100);
            END_PROGRAM
            """
        ),
        ("rungs.il", "LD SM0\nDHSCS K5 C236 M0\nDHSCR K90 C236 C236"),
        ("cut.il", "LD SM0\nINC D0"),
        (
            "plc.toml",
            CounterRig.Encoder
                + CounterRig.Lines(
                    "counts-per-turn = 100 / ring = 1 / index = \"X2\" / preset = \"X3\" / probes = [\"X3\"] / output = \"Y0\" / element = \"C236\" / "
                        + "[[counter]] / name = \"Clock\" / mode = \"time\" / output = \"Y1\" / polled = true / probes = [\"X4\"] / "
                        + "[[pwm]] / name = \"Heat\" / output = \"Y2\" / [interrupt.cut] / compare = \"L\""
                )
        )
    );

    private static readonly int[] Hostile = [-2, -1, 0, 1, 2, 3, 7, 100, 1 << 20, int.MaxValue, int.MinValue];

    private static readonly Section[] Others = [.. new ImageFile(Everything).Sections.Where(section => !IsOwn(section))];

    private static readonly int[] Words = Alone(new ImageFile(Everything).Sections.Single(IsOwn)).Words(SectionKind.Module);

    // The name of the module comes first, and then the channels.
    private static readonly int Header =
        FastIoModule.ModuleName.Length + 2 + (Words[1 + FastIoModule.ModuleName.Length] * Channels.RowSize);

    [Fact]
    public void Scans_allocate_nothing()
    {
        var clock = new VirtualClock();
        var board = TestBoard.WithMachine(clock, new SimulatedIo(8, 8), new MemoryStorage());
        using var plc = new TestPlc((_, _) => board).Start(Everything);
        Turn(plc.Machine);
        void Run(int milliseconds)
        {
            for (int i = 0; i < milliseconds; i++)
            {
                plc.Board.Plc.Poll();
                clock.Advance(1000);
            }
        }

        Run(1500);
        Assert.Equal(0, Allocated.By(() => Run(2000)));
        Assert.Equal(350, plc.Status.Scans);
        Assert.All(["D0", "w.Pulses", "s.NextIndex"], name => Assert.True(plc.Number(name) > 50, name));
    }

    [Fact]
    public void Any_word_of_the_settings_is_refused_or_runs_without_an_exception()
    {
        using var plc = new TestPlc();
        Turn(plc.Machine);
        int refused = 0;
        foreach (var (at, value) in Enumerable.Range(Header, Words.Length - Header).SelectMany(at => Hostile.Select(value => (at, value))))
        {
            int[] words = [.. Words];
            words[at] = value;
            if (Record.Exception(() => plc.Start(With(words))) is { } failure)
            {
                Assert.IsType<PlcException>(failure);
                refused++;
                continue;
            }

            plc.Scan(4);
            Assert.True(
                plc.Board.Plc.Faults.Cause is not (FaultCode.ModuleFailed or FaultCode.DriverFailed),
                $"word {at - Header} = {value}"
            );
        }

        Assert.True(refused > 200);
    }

    [Fact]
    public void Any_cells_can_be_passed_to_any_operation()
    {
        FastIoModule? module = null;
        using var plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
                board.MakeModules = own => [module = new FastIoModule(own)];
                return board;
            }
        ).Start(Everything);
        Turn(plc.Machine);
        int[] cells = plc.Board.Plc.Program!.Memory.Ints;
        int[] values = [.. Hostile, 0, 0, 1, 1, 0x4059_0000, 0x3FE0_0000, plc.Program.Names.ResolveValue("L.Matches").Index];
        var random = new Random(3);
        for (int round = 0; round < 100_000; round++)
        {
            int at = random.Next(cells.Length + 2);
            for (int i = at; i < Math.Min(at + 16, cells.Length); i++)
            {
                cells[i] = random.Pick(values);
            }

            Assert.True(module!.Call(FastIoCalls.First + random.Next(16), cells, at));
            plc.Advance(20);
            module.Sense(plc.NowUs);
            module.Act(plc.NowUs);
        }
    }

    [Fact]
    public void Longer_rows_are_taken_and_a_later_version_is_refused()
    {
        int[] words = [.. Words];
        int[] longer = [.. words[..(Header + 5)], words[Header + 5] + 2, .. words[(Header + 6)..], 123, 456];
        words[Header]++;
        using var plc = new TestPlc().Start(With(longer));

        plc.Scan(3);

        plc.Expect("Heat.Active=1 Clock.Count=20");
        Assert.Equal(Refusal.NewerSection, Assert.Throws<PlcException>(() => plc.Start(With(words))).Reason);
    }

    private static ImageFile Alone(Section section) => new(ImageWriter.Write([section]));

    private static bool IsOwn(Section section) => Alone(section).HasModule(FastIoModule.ModuleName);

    private static byte[] With(int[] words) => ImageWriter.Write([.. Others, Section.OfWords(SectionKind.Module, words)]);

    private static void Turn(SimulatedMachine machine) =>
        machine.AddShaft().AddEncoder(0).AddSwitch(2, 20, 22, 100).AddSwitch(3, 5, 50, 170).Rate = 5000;
}
