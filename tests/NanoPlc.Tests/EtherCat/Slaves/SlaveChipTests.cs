using NanoPlc.Slaves;
using static NanoPlc.Tests.SlaveModels.HandMaster;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.SlaveModels;

/// <summary>The simulated slave controller and its cables, against the behaviour that is documented for the ET1100.</summary>
public sealed class SlaveChipTests
{
    [Theory]
    [InlineData(Command.Aprd, -1, "02", 1, "010204")]
    [InlineData(Command.Apwr, -1, "80", 1, "018004")]
    [InlineData(Command.Aprw, -2, "04", 3, "010280")]
    [InlineData(Command.Aprd, -3, "80", 0, "010204")]
    [InlineData(Command.Fprd, 12, "04", 1, "010204")]
    [InlineData(Command.Fpwr, 10, "80", 1, "800204")]
    [InlineData(Command.Fprw, 11, "02", 3, "018004")]
    [InlineData(Command.Brd, 0, "87", 3, "010204")]
    [InlineData(Command.Bwr, 0, "80", 3, "808080")]
    [InlineData(Command.Brw, 0, "87", 9, "808183")]
    [InlineData(Command.Armw, -1, "02", 3, "800202")]
    [InlineData(Command.Frmw, 10, "01", 3, "010101")]
    [InlineData(Command.Nop, 0, "80", 0, "010204")]
    public void Each_command_reads_writes_and_counts(Command command, int slave, string answer, int counter, string memories)
    {
        var master = new HandMaster(Coupler(), Coupler(), Coupler());
        for (int i = 0; i < 3; i++)
        {
            master.Write(0x10, Hex(10 + i, 2), i);
            master.Write(0x1000, Hex(1 << i, 1), i);
        }

        Assert.Equal((answer, counter), master.Send(command, slave, 0x1000, "80"));
        Assert.Equal(memories, string.Concat(Enumerable.Range(0, 3).Select(i => master.Read(0x1000, 1, i))));
    }

    [Fact]
    public void An_fmmu_maps_single_bits_and_a_terminal_drops_its_outputs_with_its_watchdog()
    {
        SimulatedSlave outputs = new(EepromBuilder.DigitalOutputs(4).Build());
        SimulatedSlave inputs = new(EepromBuilder.DigitalInputs(4).Build()) { Inputs = [0b1001] };
        var master = new HandMaster(outputs, inputs);
        master.Write(0x800, "000F 0100 44000100");
        master.Write(0x600, "00000000 0200 06 01 000F 00 02 01000000");
        master.Write(0x800, "0010 0100 00000100", 1);
        master.Write(0x600, "01000000 0100 02 05 0010 00 01 01000000", 1);
        Assert.Equal(("40E6", 3), master.Exchange("40FE"));
        Assert.Equal([0b1001], outputs.Outputs);
        master.Clock.Advance(99_000);
        Assert.Equal(1, outputs.Objects[0x7030, 1]);
        master.Clock.Advance(2_000);
        Assert.Equal([0], outputs.Outputs);
    }

    [Fact]
    public void A_sync_manager_changes_only_while_off_and_hands_over_at_its_last_byte()
    {
        SimulatedSlave slave = new(EepromBuilder.Analog(2, 2).Build());
        var master = new HandMaster(slave).InOp(4, 4);
        master.Write(0x810, "0019 0800 24000100");
        Assert.Equal("0018040064", master.Read(0x810, 5));
        Assert.Equal(0, master.Write(0x1802, "0304"));
        Assert.Equal(1, master.Write(0x1800, "0102"));
        Assert.Equal([0, 0, 0, 0], slave.Outputs);
        Assert.Equal(1, master.Write(0x1802, "0304"));
        Assert.Equal([1, 2, 3, 4], slave.Outputs);
        Assert.Equal(0, master.Write(0x2400, "01020304"));
    }

    [Theory]
    [InlineData(4, "0100000E00000000")]
    [InlineData(8, "0100000E00110000")]
    public void The_eeprom_is_busy_for_a_moment_and_is_not_the_masters_while_it_is_offered(int bytes, string identity)
    {
        var master = new HandMaster(new SimulatedSlave(EepromBuilder.Coupler().Build()) { EepromReadBytes = bytes });
        master.Write(0x500, "01");
        Assert.Equal(0, master.Write(0x502, "0001 08000000"));
        master.Write(0x500, "00");
        Assert.Equal(1, master.Write(0x502, "0001 08000000"));
        Assert.Equal((bytes == 8 ? "4081" : "0081", "00000000"), (master.Read(0x502, 2), master.Read(0x508, 4)));
        master.Clock.Advance(300);
        Assert.Equal(("00", identity), (master.Read(0x503, 1), master.Read(0x508, 8)));
    }

    [Fact]
    public void A_new_alias_needs_the_write_enable_a_checksum_and_a_power_cycle()
    {
        SimulatedSlave slave = Coupler();
        var master = new HandMaster(slave);
        string Run(string command)
        {
            master.Write(0x502, command);
            master.Clock.Advance(3000);
            return master.Read(0x503, 1);
        }

        Assert.Equal("40", Run("0002 04000000 0700"));
        Assert.Equal("00", Run("0102 04000000 0700"));
        Assert.Equal("18", Run("0004"));
        Run($"0102 07000000 {EepromBuilder.WithAlias(slave.Eeprom, 7)[14]:X2}00");
        Assert.Equal(("00", "0000"), (Run("0004"), master.Read(0x12, 2)));
        slave.PowerCycle();
        Assert.Equal(0, master.Send(Command.Fprd, 7, 0x12, "0000").Counter);
        master.Write(0x103, "01");
        Assert.Equal(("0700", 1), master.Send(Command.Fprd, 7, 0x12, "0000"));
    }

    [Fact]
    public void Ports_and_error_counters_show_where_a_cable_is_bad()
    {
        SimulatedSlave[] line = [Coupler(), Coupler(), Coupler()];
        var master = new HandMaster(line);
        line[1].DamagedFrames = 1;
        Assert.Equal(-1, master.Send(Command.Bwr, 0, 0x1000, "55").Counter);
        Assert.Equal([0x55, 0, 0], line.Select(slave => slave.Peek(0x1000, 1)));
        Assert.Equal([(0, 0x100), (0x101, 0x100), (0, 1)], line.Select(slave => (slave.Peek(0x300, 2), slave.Peek(0x308, 2))));

        Assert.Equal("335A", master.Read(0x110, 2, 1));
        line[2].IsPlugged = false;
        Assert.Equal((2, "1356", "0001"), (master.Count(), master.Read(0x110, 2, 1), master.Read(0x310, 2, 1)));
        master.Write(0x101, "04", 1);
        line[2].IsPlugged = true;
        Assert.Equal(2, master.Count());
        master.Write(0x101, "04", 1);
        Assert.Equal(3, master.Count());
    }

    [Fact]
    public void Slaves_can_be_moved_about()
    {
        (SimulatedSlave a, SimulatedSlave b, SimulatedSlave c, SimulatedSlave d) = (Coupler(), Coupler(), Coupler(), Coupler());
        var master = new HandMaster(a, b);
        master.Segment.Add(c, a, port: 3);
        Assert.Equal([a, c, b], master.Segment.Slaves);
        master.Segment.Swap(a, b);
        master.Segment.Insert(d, before: b);
        Assert.Equal([d, b, c, a], master.Segment.Slaves);
        master.Segment.Remove(c);
        master.Segment.Replace(d, c);
        Assert.Equal([c, b, a], master.Segment.Slaves);
        b.IsPowered = false;
        Assert.Equal(1, master.Count());
    }

    [Fact]
    public void Receive_times_follow_the_cables_of_a_tree()
    {
        SimulatedSlave root = Coupler();
        var master = new HandMaster(root, Coupler(), Coupler());
        master.Segment.Add(Coupler(), root, port: 3).CableNs = 500;
        master.Send(Command.Bwr, 0, 0x900, "00");
        long Since(int port) => Number(master.Read(0x900 + (4 * port), 4)) - Number(master.Read(0x900, 4));

        // Each slave takes 140 ns from port to port, and a cable 10 ns.
        Assert.Equal((2 * 640, (2 * 640) + (4 * 150)), (Since(3), Since(1)));
    }

    [Theory]
    [InlineData(ClockKind.Bits32, 100)]
    [InlineData(ClockKind.Bits64, -100)]
    public void A_clock_drifts_until_it_is_sent_the_reference_time(ClockKind kind, int ppm)
    {
        SimulatedSlave reference = Coupler();
        SimulatedSlave follower = new(reference.Eeprom)
        {
            Clock = kind,
            DriftPpm = ppm,
            ClockStartNs = -7_000_000,
        };
        var master = new HandMaster(reference, follower);
        master.Write(0x920, Hex(7_000_000, 8) + Hex(150, 4), 1);
        master.Clock.Advance(100_000);
        Assert.InRange(follower.SystemTimeNs - reference.SystemTimeNs, (100 * ppm) - 2, (100 * ppm) + 2);
        for (int i = 0; i < 300; i++)
        {
            master.Send(Command.Armw, 0, 0x910, "00000000");
            master.Clock.Advance(1000);
        }

        Assert.InRange(follower.SystemTimeNs - reference.SystemTimeNs, -5, 5);
        Assert.InRange(Number(master.Read(0x92C, 4, 1)) & int.MaxValue, 0, 5);
    }

    [Theory]
    [InlineData(ClockKind.Bits64, 12_000_000, 8)]
    [InlineData(ClockKind.Bits32, 12_000_000, 8)]
    [InlineData(ClockKind.Bits64, 9_000_000, 0)]
    [InlineData(ClockKind.ReceiveTimesOnly, 12_000_000, 0)]
    public void Sync0_needs_a_start_time_that_is_still_to_come(ClockKind kind, long startNs, int pulses)
    {
        SimulatedSlave slave = new(EepromBuilder.Coupler().Build()) { Clock = kind };
        var master = new HandMaster(slave);
        master.Clock.Advance(10_000);
        master.Write(0x990, Hex(startNs, 8));
        master.Write(0x9A0, Hex(1_000_000, 4));
        master.Write(0x980, "0003");
        master.Clock.Advance(9_500);
        master.Count();
        Assert.Equal((pulses, pulses == 0 ? 0 : 19_000_000), (slave.SyncPulses, slave.LastSyncNs));
    }

    [Fact]
    public void Frames_are_lost_delayed_or_refused_as_asked()
    {
        SimulatedSlave slave = Coupler();
        var master = new HandMaster(slave) { Segment = { DropFrames = 1, DropAnswers = 1 } };
        Assert.Equal((-1, 0), (master.Write(0x10, "01"), slave.Station));
        Assert.Equal((-1, 2), (master.Write(0x10, "02"), slave.Station));
        Assert.Equal(["0010=02"], master.Segment.Writes.Select(write => write.ToString()));

        byte[] frame = Frame(Command.Brd, 0, "00");
        master.Segment.Send(frame, 29);
        frame[23] = 0x80;
        master.Segment.Send(frame, 60);
        Assert.Equal((2, 0), (master.Segment.MalformedFrames, master.Segment.Receive(frame)));

        master.Segment.AnswerDelayUs = 100;
        Assert.Equal(-1, master.Count());
        master.Clock.Advance(100);
        Assert.Equal(60, master.Segment.Receive(frame));
    }

    private static SimulatedSlave Coupler() => new(EepromBuilder.Coupler().Build());
}
