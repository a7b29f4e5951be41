using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class EnduranceTests
{
    private const string Machine = """
        VAR_GLOBAL RETAIN total : DINT; END_VAR
        PROGRAM Blink VAR on : TON; off : TOF; pulse : TP; END_VAR
        on(IN := NOT on.Q, PT := T#70ms); off(IN := on.Q, PT := T#30ms); pulse(IN := X0, PT := T#50ms);
        Y0 := off.Q; Y1 := pulse.Q; total := total + 1;
        END_PROGRAM
        PROGRAM Steps
        INITIAL_STEP A: END_STEP STEP B: Y2(L, T#20ms); END_STEP
        TRANSITION FROM A TO B := A.T >= T#40ms; END_TRANSITION TRANSITION FROM B TO A := B.T >= T#50ms; END_TRANSITION
        END_PROGRAM
        """;

    [Theory]
    [InlineData(1L << 31)]
    [InlineData(1L << 32)]
    public void A_run_across_the_wrap_of_the_millisecond_clock_gives_the_outputs_of_any_other(long wrapMs)
    {
        List<(long, int)> Outputs(long startMs)
        {
            RecordingIo recording = null!;
            using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, recording = new(io, clock), new MemoryStorage()));
            plc.Advance(startMs * 1000);
            plc.Start(Image(0));
            for (int scan = 0; scan < 200; scan++)
            {
                plc.Io.SetInput(0, scan % 13 < 6);
                plc.Scan();
            }

            plc.PowerCycle();
            Assert.InRange(plc.Number("total"), 190, 200);
            return [.. recording.Writes.Skip(1).Select(write => (write.Us - (startMs * 1000), write.Levels))];
        }

        var expected = Outputs(1000);
        Assert.All(Enumerable.Range(0, 7), output =>
            Assert.InRange(
                expected.Zip(expected.Skip(1)).Count(pair => ((pair.First.Item2 ^ pair.Second.Item2) >> output & 1) != 0),
                10,
                300
            )
        );
        Assert.All(new[] { 1000, 1003, 1017, 1049 }, before => Assert.Equal(expected, Outputs(wrapMs - before)));
    }

    [Fact]
    public void Ten_million_scans_allocate_nothing()
    {
        VirtualClock clock = null!;
        using var plc = new TestPlc((given, io) => TestBoard.Describe(clock = (VirtualClock)given, io, new MemoryStorage())).Start(
            Sources.St("t : TON; n : DINT;", "t(IN := NOT t.Q, PT := T#1s); Y0 := t.Q; n := n + 1; D1000 := 1;")
        );
        plc.Scan(1000);
        var firmware = plc.Board.Plc;
        void Scan()
        {
            for (int scan = 0; scan < 10_000_000; scan++)
            {
                firmware.Poll();
                clock.Advance(10_000);
            }
        }

        Assert.Equal(0, Allocated.By(Scan));
        plc.Expect("n=10001000");
    }

    [Fact]
    public void A_thousand_downloads_leave_the_firmware_holding_no_more_than_ten_did()
    {
        byte[][] images = [Image(0), Image(1)];
        using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage())).Start(images[0]);
        var change = new OnlineChange(new(images[0]), new(images[1]));
        List<long> sizes = [];
        for (int download = 1; download <= 1000; download++)
        {
            plc.Client.Download(images[download % 2], download % 2 == 1 ? change : null, null);
            plc.Client.Start();
            plc.Scan(2);
            sizes.AddRange(download is 10 or 1000 ? [Reachable.Slots(plc.Board)] : []);
        }

        Assert.Equal(sizes[0], sizes[1]);
        Assert.Equal(2000, plc.Client.Program().Read([plc.Client.Program().Names.ResolveValue("total")]).Values.Single().Number);
    }

    private static byte[] Image(int version) =>
        Sources.Image(
            ("machine.st", Machine),
            ("rungs.il", $"LDI T300\nTON T300 60\nLD T300\nALT Y3\nLD SM11\nOUT Y4\nLD X0\nOUT Y5\nMOV {version} D0"),
            ("tick.il", "LD SM0\nALT Y6"),
            ("plc.toml", "inputs.filter = '20ms'\nretain.interval = '100ms'\ninterrupt.tick.every = '7ms'")
        );
}
