using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;
using static NanoPlc.Tests.SlaveModels.HandMaster;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.SlaveModels;

/// <summary>The states, the mailbox and the drive of simulated slaves, with the codes and messages of ETG.1000.6.</summary>
public sealed class SlaveFirmwareTests
{
    private readonly SimulatedSlave _slave = new(EepromBuilder.Analog(2, 1).Build());
    private readonly HandMaster _master;

    public SlaveFirmwareTests() => _master = new HandMaster(_slave);

    [Fact]
    public void Each_state_has_its_conditions_and_an_error_must_be_acknowledged()
    {
        Assert.Equal("11 0016", _master.Request(2));
        Assert.Equal("11 0011", _master.Request(0x14));
        Assert.Equal("11 0012", _master.Request(0x15));
        Assert.Equal("11 0012", _master.Request(2));
        Assert.Equal("01 0000", _master.Request(0x11));
        _master.InPreOp().Map(3, 4);
        Assert.Equal("12 001D", _master.Request(4));
        _master.Map(2, 2);
        Assert.Equal("12 001E", _master.Request(0x14));
        _master.Map(2, 4);
        Assert.Equal(0, _master.Exchange("00000000").Counter);
        Assert.Equal("04 0000", _master.Request(0x14));
        Assert.Equal("14 0019", _master.Request(8));
        _slave.Inputs = [1, 2, 3, 4];
        Assert.Equal(("01020304", 3), _master.Exchange("0A0B0000"));
        Assert.Equal([0, 0], _slave.Outputs);
        Assert.Equal("08 0000", _master.Request(0x18));
        _master.Exchange("0A0B0000");
        Assert.Equal(0x0B0A, _slave.Objects[0x7000, 1]);
    }

    [Fact]
    public void The_watchdog_ends_op_and_locks_the_outputs()
    {
        _master.InOp(2, 4).Exchange("0A0B0000");
        _master.Clock.Advance(101_000);
        Assert.Equal(("14 001B", 1), (_master.Status(), _master.Exchange("0A0B0000").Counter));
        Assert.Equal([0, 0], _slave.Outputs);
        Assert.Equal(("04 0000", 3), (_master.Request(0x14), _master.Exchange("0A0B0000").Counter));
    }

    [Fact]
    public void Faults_can_be_injected()
    {
        _master.InOp(2, 4);
        _slave.UncountedDatagrams = 1;
        Assert.Equal((0, 3), (_master.Exchange("00000000").Counter, _master.Exchange("00000000").Counter));
        _slave.Leave(AlState.PreOp, 0x2C);
        Assert.Equal("12 002C", _master.Status());
        _slave.Refuse(AlState.SafeOp, 0x61);
        Assert.Equal("12 0061", _master.Request(0x14));
        _slave.IsMailboxSilent = true;
        Assert.Null(_master.Sdo("40 0010"));
        _slave.IsHung = true;
        Assert.Equal((null, 0), (_master.Sdo("40 0010"), _master.Post("00")));
    }

    [Fact]
    public void The_mailbox_drops_a_repeated_request_and_repeats_a_lost_answer()
    {
        const string Upload = "0020 40 1810 01 00000000";
        const string Answer = "003043181001" + "0100000E";
        _master.InPreOp().Post(Upload, counter: 5);
        Assert.Equal(0, _master.Post(Upload, counter: 6));
        Assert.Equal(Answer, _master.Fetch());
        _master.Post(Upload, counter: 5);
        Assert.Null(_master.Fetch());
        _master.Write(0x80E, "03");
        Assert.Equal((Answer, "02"), (_master.Fetch(), _master.Read(0x80F, 1)));
        _slave.SendEmergency(0x3210, 5, 1, 2);
        Assert.Equal("00101032050102000000", _master.Fetch());
    }

    [Theory]
    [InlineData(4, "0100 00000000", "01000200")]
    [InlineData(3, "0020 40", "01000600")]
    [InlineData(3, "0080 0100 0000 0100 0000", "01000400")]
    public void A_message_that_it_cannot_use_gets_a_mailbox_error(int type, string body, string error)
    {
        _master.InPreOp().Post(body, type);
        Assert.Equal(error, _master.Fetch());
    }

    [Fact]
    public void Long_values_go_in_segments_both_ways()
    {
        // A mailbox of 128 bytes takes 112 in the first message and 119 in a segment.
        string data = Convert.ToHexString([.. Enumerable.Range(0, 233).Select(i => (byte)i)]);
        ObjectEntry entry = _slave.Objects.Add(0x2000, 0, [], ObjectUse.Domain);
        Assert.StartsWith("60002000", _master.InPreOp().Sdo("21 0020 00 E9000000" + data[..224]), StringComparison.Ordinal);
        Assert.Equal("2000000000000000", _master.Sdo("00" + data[224..462]));
        Assert.Equal("3000000000000000", _master.Sdo("1B" + data[462..]));
        Assert.Equal(data, Convert.ToHexString(entry.Value));

        Assert.Equal("41002000E9000000" + data[..224], _master.Sdo("40 0020"));
        Assert.Equal("00" + data[224..462], _master.Sdo("60"));
        Assert.Equal("1B" + data[462..] + "0000000000", _master.Sdo("70"));
        _master.Sdo("40 0020");
        Assert.Equal("8000200000000305", _master.Sdo("70"));
    }

    [Theory]
    [InlineData(0x2001, 0, 1, 0x0602_0000)]
    [InlineData(0x1018, 9, 4, 0x0609_0011)]
    [InlineData(0x1018, 1, 4, 0x0601_0002)]
    [InlineData(0x1A00, 0, 1, 0x0601_0002)]
    [InlineData(0x7000, 1, 4, 0x0607_0012)]
    [InlineData(0x7000, 1, 1, 0x0607_0013)]
    [InlineData(0x1C13, 1, 2, 0x0601_0003)]
    public void A_wrong_download_is_aborted(int index, int sub, int bytes, uint code) =>
        Assert.Equal(code, _master.InPreOp().Download(index, sub, bytes, 0));

    [Fact]
    public void The_assignment_decides_the_sizes_and_changes_only_in_preop()
    {
        Assert.Equal("51131C00060000000200001A011A", _master.InPreOp().Sdo("50 131C"));
        Assert.Equal("80131C0030000906", _master.Sdo("33 131C 00 0100 0016"));
        Assert.StartsWith("70131C00", _master.Sdo("33 131C 00 0100 011A"), StringComparison.Ordinal);
        _master.Map(2, 2);
        Assert.Equal("04 0000", _master.Request(4));
        _slave.Objects[0x6010, 1] = 0x1234;
        Assert.Equal(("3412", 3), _master.Exchange("0000"));
        Assert.Equal(0x0800_0022u, _master.Download(0x1C13, 0, 1, 0));
        _slave.PowerCycle();
        Assert.Equal([0x1A00, 0x1A01], _slave.Objects.List(0x1C13));
    }

    [Fact]
    public void A_mapping_takes_only_objects_of_its_direction_and_size()
    {
        var master = new HandMaster(new DriveSlave()).InPreOp();
        Assert.Equal(0x0604_0041u, master.Download(0x1601, 1, 4, 0x6041_0010));
        Assert.Equal(0x0604_0041u, master.Download(0x1601, 1, 4, 0x6071_0020));
        Assert.Equal(0u, master.Download(0x1601, 1, 4, 0x6071_0010));
        Assert.Equal(0x0604_0041u, master.Download(0x1601, 0, 1, 2));
        Assert.Equal(0u, master.Download(0x1601, 0, 1, 1));
    }

    [Fact]
    public void A_drive_works_at_sync0_without_allocating_and_faults_when_frames_keep_missing_it()
    {
        var drive = new DriveSlave();
        var master = new HandMaster(drive).InPreOp();
        master.Map(7, 7);
        master.Write(0x990, Hex(20_500_000, 8));
        master.Write(0x9A0, Hex(1_000_000, 4));
        master.Write(0x980, "0003");
        master.Request(4);
        master.Write(0x120, "0800");
        string Cycles(int count, int controlword, int target)
        {
            string inputs = "";
            for (int i = 0; i < count; i++)
            {
                inputs = master.Exchange(Hex(controlword, 2) + Hex(target, 4) + "08").Data;
                master.Clock.Advance(1000);
            }

            return inputs;
        }

        Cycles(9, 0, 0);
        Assert.Equal(AlState.SafeOp, drive.State);
        Cycles(30, 6, 0);
        Assert.Equal("3712" + "00000000" + "08", Cycles(3, 15, 0));

        // It is taken at one pulse, reached and sampled at the next, and read by the frame after that.
        Assert.Equal([0, 0, 100], Enumerable.Range(0, 3).Select(_ => Number(Cycles(1, 15, 100)[4..12])));

        byte[] frame = Frame(Command.Lrw, 0, "0F00 64000000 08");
        byte[] answer = new byte[1514];
        void Steady()
        {
            master.Segment.Send(frame, frame.Length);
            master.Segment.Receive(answer);
            master.Clock.Advance(1000);
        }

        Steady();
        Steady();
        Assert.Equal(0, Allocated.By(Steady));

        master.Clock.Advance(3000);
        Assert.Equal(("08 0000", 3), (master.Status(), drive.MissedSyncs));
        master.Clock.Advance(5000);
        Assert.Equal(("14 001A", ServoPower.Fault), (master.Status(), drive.Servo.Power));
        Assert.Equal("00100081010000000000", master.Fetch());
    }
}
