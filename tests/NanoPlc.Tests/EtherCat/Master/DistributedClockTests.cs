using NanoPlc.EtherCat;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

public sealed class DistributedClockTests
{
    private const string Synced = "sync = 0x300";

    [Fact]
    public void Each_delay_in_a_tree_is_the_sum_of_its_cables_and_slaves()
    {
        using var rig = new BusRig();
        var root = rig.Add(Drive(0, cableNs: 50), Synced);
        var branch = rig.List(Drive(30, cableNs: 500), Synced);
        var twig = rig.List(Drive(-40, cableNs: 20), Synced);
        var plain = rig.List(new SimulatedSlave(EepromBuilder.Coupler().Build()) { Clock = ClockKind.None });
        var last = rig.List(Drive(80, cableNs: 100), Synced);
        rig.Segment.Add(branch, root, 3);
        rig.Segment.Add(twig, branch, 1);
        rig.Segment.Add(plain, root, 1);
        rig.Segment.Add(last, plain, 1);
        rig.Start().UntilWell();

        // A slave takes 140 ns either way, and the cable before the plain one 10.
        int branchLoop = 2 * (140 + 500 + 140 + 20);
        int[] delays = [0, 140 + 500, 140 + 500 + 140 + 20, branchLoop + 140 + 10 + 140 + 100];
        Assert.All(new[] { root, branch, twig, last }, (slave, n) => Assert.InRange(slave.Peek(0x0928, 4), delays[n] - 10, delays[n] + 10));
    }

    [Theory]
    [InlineData(-100, false)]
    [InlineData(100, true)]
    public void The_PLC_follows_a_drifting_reference_and_all_SYNC0_fall_together_after_the_frame(int ppm, bool isNarrow)
    {
        using var rig = new BusRig(null!);
        var reference = rig.Add(Drive(ppm, clock: isNarrow ? ClockKind.Bits32 : ClockKind.Bits64), Synced);
        var other = rig.Add(Drive(-ppm, clock: isNarrow ? ClockKind.Bits64 : ClockKind.Bits32), Synced);
        rig.Start(plc: "period = '1ms'", bus: "sync-offset = '600us'").UntilWell();
        var (scans, pulses) = (rig.Plc.Status.Scans, reference.SyncPulses);

        // In 20 s the clocks would part by two cycles, and a 32-bit one wraps four times.
        rig.Run(20_000);
        Assert.Equal(20_000 + (ppm / 50), rig.Plc.Status.Scans - scans, 1.0);
        Assert.Equal(rig.Plc.Status.Scans - scans, reference.SyncPulses - pulses, 1.0);
        Assert.Equal((0, 0), ((int)reference.MissedSyncs, (int)other.MissedSyncs));
        ExpectTogether(rig, reference, other);
        Assert.InRange(Phase(reference.LastSyncNs - (rig.Plc.Board.Plc.ScanStartUs * 1000), 1_000_000), 595_000, 605_000);
    }

    [Fact]
    public void The_beat_outlasts_stops_starts_and_a_scan_that_is_slower_than_the_cycle()
    {
        using var rig = new BusRig(null!);
        var drive = rig.Add(Drive(50), "name = 'Servo'");
        rig.Start(settings: $"{BusRig.Axis}[motion]\ncycle = '250us'", plc: "period = '2ms'").UntilWell();
        for (int i = 0; i < 8; i++)
        {
            rig.Run(10.037 * i).Plc.Client.Stop();
            rig.Run(7.013 * i).Plc.Client.Start();
        }

        rig.Run(50);
        Assert.Equal((0, 0), ((int)drive.MissedSyncs, rig.Events.Length));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_clock_that_returns_is_set_again_and_a_running_one_only_with_its_reference(int returning)
    {
        using var rig = new BusRig(null!);
        DriveSlave[] drives = [rig.Add(Drive(60, clock: ClockKind.Bits32), Synced), rig.Add(Drive(-60), Synced)];
        rig.Start().UntilWell().Run(5000).Segment.Writes.Clear();
        drives[returning].PowerCycle();
        rig.Run(100).UntilWell().Run(1000);
        ExpectTogether(rig, drives[0], drives[1]);
        Assert.Equal(2 - returning, rig.Segment.Writes.Count(write => write.ToString().StartsWith("0920", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_reference_that_was_set_by_a_frame_that_was_held_up_is_caught_at_once_and_later_ones_do_no_harm()
    {
        var clock = new BusClock(1000, 0);
        clock.Start(0);
        clock.Refer(0x1001);
        long aheadNs = clock.TimeAt(0) - 7_300_000;
        for (long frame = 1, us = 1000; frame <= 200; frame++, us += 1000)
        {
            clock.Follow((int)((us * 1000) + aheadNs + (frame % 50 == 0 ? 5_000_000 : 0)), us);
            Assert.InRange(clock.TimeAt(0) - aheadNs, -1000, 1010);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3900)]
    [InlineData(4100)]
    [InlineData(6000)]
    public void The_reference_comes_and_goes_and_costs_the_others_no_frame(int answerUs)
    {
        using var rig = new BusRig(null!);
        rig.Add(BusRig.Analog());
        var drive = rig.Add(Drive(0), Synced);
        rig.Segment.AnswerDelayUs = answerUs;
        rig.Start().UntilWell(20_000);
        drive.PowerCycle();
        rig.Run(100).UntilWell(20_000);
        Assert.Equal(0, rig.Report.LostFrames);
    }

    [Fact]
    public void A_clock_that_comes_before_the_reference_stays_off_and_stops_no_other()
    {
        using var rig = new BusRig(null!);
        var root = rig.Add(BusRig.Coupler());
        DriveSlave[] drives =
        [
            .. Enumerable
                .Range(1, 2)
                .Select(alias =>
                    rig.List(
                        new DriveSlave(EepromBuilder.WithAlias(EepromBuilder.Drive(1).Build(), (ushort)alias)),
                        $"{Synced}\nalias = {alias}"
                    )
                ),
        ];
        rig.Segment.Add(drives[1], root, 1);
        rig.Start().Until(() => rig.Statuses[2] == 0).Segment.Add(drives[0], root, 3);
        rig.UntilFailed(1, SlaveStatus.NoClock);
        Assert.Equal([(FaultCode.EtherCatNotStarted, 1)], rig.Events);
    }

    [Fact]
    public void A_slave_with_no_clock_cannot_be_synchronised_and_says_so()
    {
        using var rig = new BusRig();
        rig.Add(Drive(0), Synced);
        rig.Add(Drive(0, clock: ClockKind.ReceiveTimesOnly), Synced);
        rig.Start().UntilFailed(1, SlaveStatus.NoClock).Until(() => rig.Statuses[0] == 0);
    }

    [Fact]
    public void A_slave_that_is_entered_by_its_way_out_is_miswired()
    {
        var delays = new Delays(2);
        delays.Clear();
        Assert.Equal(Delays.Miswired, delays.Add(0x5A00, [.. BitConverter.GetBytes(900), .. BitConverter.GetBytes(100), .. new byte[8]]));
    }

    private static DriveSlave Drive(int ppm, int cableNs = 10, ClockKind clock = ClockKind.Bits64) =>
        new()
        {
            DriftPpm = ppm,
            CableNs = cableNs,
            Clock = clock,
            ClockStartNs = (ppm + 200) * 123_456_789_012L,
        };

    private static long Phase(long ns, long cycleNs) => ((ns % cycleNs) + cycleNs) % cycleNs;

    private static void ExpectTogether(BusRig rig, SimulatedSlave one, SimulatedSlave other)
    {
        long cycleNs = rig.Report.CycleUs * 1000L;
        Assert.InRange(Phase(one.LastSyncNs - other.LastSyncNs + 1000, cycleNs), 0, 2000);
    }
}
