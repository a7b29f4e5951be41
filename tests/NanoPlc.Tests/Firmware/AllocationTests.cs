using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class AllocationTests
{
    [Theory]
    [MemberData(nameof(Programs))]
    public void A_scan_allocates_nothing(string project)
    {
        VirtualClock clock = null!;
        using var plc = new TestPlc((given, io) => TestBoard.Describe(clock = (VirtualClock)given, io, new MemoryStorage())).Start(
            Compilation.OfPath(Repository.PathOf(project)).Checked()
        );
        void Scan(int count)
        {
            for (int scan = 0; scan < count; scan++)
            {
                plc.Io.SetInput(scan % 6, scan % 7 < 4);
                plc.Board.Link.Poll(plc.Board.Plc.Poll());
                clock.Advance(10_000);
            }
        }

        // Past the second after which an event is stored, which happens between scans.
        Scan(150);
        Assert.Equal(0, Allocated.By(() => Scan(200)));
        Assert.Equal(350, plc.Status.Scans);
    }

    public static TheoryData<string> Programs =>
        [
            "examples/conveyor",
            "tests/plc/interrupts",
            "tests/conformance/reals.st",
            "tests/conformance/function-blocks.st",
            "tests/conformance/functions.st",
            "tests/conformance/elements-in-st.st",
            "tests/conformance/ladder/division-by-zero.il",
            "tests/conformance/iec-timers.st",
            "tests/conformance/conversions/subnormal-reals-as-text.st",
            "tests/conformance/pointers/nan-overwritten-byte-by-byte.st",
        ];
}
