using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

public sealed class MailboxTests
{
    private const string Variables =
        "r : ETHERCAT_READ; w : ETHERCAT_WRITE; rr : ETHERCAT_READ_REGISTER; wr : ETHERCAT_WRITE_REGISTER; go : ETHERCAT_SET_STATE;"
        + "s : ETHERCAT_STATE; b : ETHERCAT_BUS; big : ETHERCAT_READ; text : STRING[200];";

    private const string Body =
        "r(); w(); rr(Slave := Io); wr(Slave := Io); go(); s(Slave := Io); b(); big(Slave := Io, Index := 16#2100, Data := ADR(text), Size := SIZEOF(text));";

    private SimulatedSlave _slave = BusRig.Analog();

    [Theory]
    [InlineData(16)]
    [InlineData(32)]
    [InlineData(128)]
    public void Every_length_goes_there_and_back_whatever_the_mailbox(int mailboxBytes)
    {
        _slave = new SimulatedSlave((EepromBuilder.Analog(2, 2) with { MailboxBytes = mailboxBytes }).Build());
        var entry = _slave.Objects.Add(0x2100, 0, new byte[200], ObjectUse.Domain);
        using var rig = Rig();
        foreach (int length in Enumerable.Range(1, 45).Concat(Enumerable.Range(110, 14)).Append(200))
        {
            byte[] data = [.. Enumerable.Range(length, length).Select(value => (byte)value)];
            Assert.Equal(SdoOutcome.Done, rig.Access.Transfer(new(1, SlaveSpace.Dictionary, 0x2100_00, Data: data)).Outcome);
            Assert.Equal(data, entry.Value);
            Assert.Equal(data, rig.Access.Read(1, SlaveSpace.Dictionary, 0x2100_00, 200));
        }
    }

    [Fact]
    public void Transfers_outlast_lost_requests_and_lost_answers_and_nothing_is_written_twice()
    {
        _slave = new SimulatedSlave((EepromBuilder.Analog(2, 2) with { MailboxBytes = 32 }).Build());
        var entry = _slave.Objects.Add(0x2100, 0, new byte[100], ObjectUse.Domain);
        int writes = 0;
        entry.Check = _ =>
        {
            writes++;
            return 0;
        };
        using var rig = Rig(bus: "tolerate = 100");
        var random = new Random(5);
        var access = new SlaveAccess(rig.Plc.Client, 1000, () =>
        {
            (rig.Segment.DropFrames, rig.Segment.DropAnswers) = (random.Next(12) == 0 ? 1 : 0, random.Next(12) == 0 ? 1 : 0);
            rig.Run(0.5);
        });
        for (int round = 1; round <= 12; round++)
        {
            byte[] data = [.. Enumerable.Range(round, 100).Select(value => (byte)value)];
            Assert.Equal(SdoOutcome.Done, access.Transfer(new(1, SlaveSpace.Dictionary, 0x2100_00, Data: data)).Outcome);
            Assert.Equal(data, access.Read(1, SlaveSpace.Dictionary, 0x2100_00, 100));
            Assert.Equal(round, writes);
        }
    }

    [Fact]
    public void A_transfer_whose_long_frames_never_come_back_ends_in_its_time()
    {
        using var rig = Rig();
        rig.Segment.Filter = frame => frame[16] != 4 || frame[21] != 0x14;
        rig.Call("r", "Slave=1 Index=16#1018 Timeout=T#100ms").Expect("r.ErrorID=256");
    }

    [Fact]
    public void Complete_access_reads_a_whole_object_with_its_count_padded_to_a_word()
    {
        _slave = new SimulatedSlave((EepromBuilder.Analog(2, 2) with { HasCompleteAccess = true }).Build());
        using var rig = Rig();
        Assert.Equal([2, 0, 0x00, 0x1A, 0x01, 0x1A], rig.Access.Read(1, SlaveSpace.WholeObject, 0x1C13_00, 100));
        rig.Call("r", "Slave=1 Index=16#1C13 SubIndex=1 CompleteAccess=1").Expect("r.Done=1 r.Value=16#1A011A00 r.Length=4");
    }

    [Fact]
    public void Blocks_read_and_write_objects_and_registers()
    {
        _slave.Objects.Add(0x2000, 1, 16, 0, ObjectUse.Parameter);
        _slave.Objects.Add(0x2100, 0, [.. Enumerable.Repeat((byte)'x', 150)], ObjectUse.Domain);
        using var rig = Rig();
        rig.Call("w", "Slave=1 Index=16#2000 SubIndex=1 Value=513 Size=2").Expect("w.Done=1");
        Assert.Equal(513, (int)_slave.Objects[0x2000, 1]);
        rig.Call("r", "Slave=1 Index=16#1018 SubIndex=2").Expect("r.Done=1 r.Value=16#300202 r.Length=4");
        rig.Call("big").Expect($"big.Length=150 text='{new string('x', 150)}'");
        rig.Call("rr", "Address=16#130").Expect("rr.Done=1 rr.Value=8");
        rig.Call("wr", "Address=16#410 Value=1234").Expect("wr.Done=1");
        Assert.Equal(1234, _slave.Peek(0x0410, 2));
        rig.Expect("s.Valid=1 s.Online=1 s.State=8 s.Position=1 b.Operational=1 b.Slaves=2 b.FirstFailed=-1 b.LostFrames=0");
    }

    [Theory]
    [InlineData("r", "Slave=1 Index=16#5555", "r.ErrorID=1 r.AbortCode=16#06020000")]
    [InlineData("w", "Slave=1 Index=16#1018 SubIndex=1", "w.ErrorID=1 w.AbortCode=16#06010002")]
    [InlineData("r", "Slave=1 Index=16#1018 SubIndex=1 Size=2", "r.ErrorID=257 r.AbortCode=16#05040005")]
    [InlineData("r", "Slave=1 Index=16#2100", "r.ErrorID=257 r.AbortCode=16#05040005")]
    [InlineData("r", "Slave=0 Index=16#1018", "r.ErrorID=260")]
    [InlineData("r", "Slave=2 Index=16#1018", "r.ErrorID=260")]
    [InlineData("r", "Slave=1 Index=16#1018 SubIndex=2 CompleteAccess=1", "r.ErrorID=260")]
    [InlineData("rr", "Address=16#FFF", "rr.ErrorID=260")]
    [InlineData("wr", "Address=0", "wr.ErrorID=256")]
    [InlineData("go", "Slave=1 State=3", "go.ErrorID=2")]
    [InlineData("go", "Slave=9 State=8", "go.ErrorID=2")]
    public void A_request_that_fails_says_why_and_the_next_works(string block, string inputs, string expected)
    {
        _slave.Objects.Add(0x2100, 0, new byte[500], ObjectUse.Domain);
        using var rig = Rig();
        rig.Call(block, inputs).Expect($"{block}.Error=1 {block}.Done=0 {expected}");
        rig.Call("r", "Slave=1 Index=16#1018 SubIndex=2 Size=4 CompleteAccess=0").Expect("r.Value=16#300202");
    }

    [Fact]
    public void An_answer_that_comes_too_late_is_not_taken_for_the_next()
    {
        using var rig = Rig();
        _slave.MailboxDelayUs = 80_000;
        rig.Call("r", "Slave=1 Index=16#1018 SubIndex=1 Timeout=T#30ms").Expect("r.ErrorID=256 r.AbortCode=16#05040000");
        rig.Call("r", "SubIndex=2 Timeout=T#1s").Expect("r.Done=1 r.Value=16#300202");
        _slave.Objects.Add(0x2000, 0, 8, 0, ObjectUse.Parameter).Check = bytes => bytes[0] == 1 ? 0 : 0x0609_0030u;
        _slave.MailboxDelayUs = 200_000;
        rig.Call("w", "Slave=1 Index=16#2000 Size=1 Value=1 Timeout=T#30ms").Expect("w.ErrorID=256");
        rig.Call("w", "Value=2 Timeout=T#1s").Expect("w.ErrorID=1 w.AbortCode=16#06090030");
    }

    [Fact]
    public void Emergencies_are_fetched_when_idle_and_in_the_midst_of_a_transfer()
    {
        _slave.Objects.Add(0x2100, 0, [.. Enumerable.Repeat((byte)'y', 200)], ObjectUse.Domain);
        using var rig = Rig();
        _slave.SendEmergency(0x3210);
        rig.Run(30).Expect("s.Emergency=16#3210 s.Online=1");
        _slave.MailboxDelayUs = 20_000;
        rig.Do("big.Execute=1");
        _slave.SendEmergency(0x4310);
        rig.Run(100).Expect("big.Done=1 big.Length=200 s.Emergency=16#4310");
        Assert.Equal([(FaultCode.EtherCatEmergency, 1), (FaultCode.EtherCatEmergency, 1)], rig.Events);
    }

    [Fact]
    public void Any_message_from_a_slave_is_survived()
    {
        using var rig = Rig();
        var random = new Random(3);
        _slave.MailboxDelayUs = 3000;
        for (int round = 0; round < 100; round++)
        {
            byte[] body = new byte[random.Next(0, 122)];
            random.NextBytes(body);
            byte[] head = [0, (byte)(random.Next(1, 4) << 4), (byte)random.Next(256), 0x18, 0x10, 2];
            head.AsSpan(0, Math.Min(6, body.Length)).CopyTo(body);
            rig.Do("r.Execute=0", 4).Do("r.Slave=1 r.Index=16#1018 r.SubIndex=2 r.Timeout=T#20ms r.Execute=1", 5);
            _slave.SendMessage(random.Next(4) == 0 ? random.Next(16) : 3, body);
            rig.Until(() => rig.Plc.Number("r.Busy") == 0, 2200);
        }

        rig.Run(100).Call("r").Expect("r.Value=16#300202 s.Online=1");
    }

    [Fact]
    public void A_start_up_SDO_that_is_refused_names_its_object_and_its_code()
    {
        using var rig = new BusRig();
        rig.Add(_slave, "writes = [['0x2000:3', 7, 'UINT']]");
        rig.Start().UntilFailed(0, SlaveStatus.Refused);
        Assert.StartsWith(
            "has refused its configuration at 0x2000sub3, with abort code 0x06020000",
            Cli.SlavePrinter.MessageOf(rig.Report.Slaves[0])
        );
        _slave.Objects.Add(0x2000, 3, 16, 0, ObjectUse.Parameter);
        rig.UntilWell();
        Assert.Equal(7, (int)_slave.Objects[0x2000, 3]);
    }

    [Fact]
    public void A_slave_held_in_PreOp_is_no_failure_and_keeps_what_is_written_there()
    {
        _slave.Objects.Add(0x2000, 1, 16, 0, ObjectUse.Parameter);
        using var rig = Rig("required = true\nwrites = [['0x2000:1', 7, 'UINT']]");
        rig.Call("go", "Slave=1 State=2").Expect("go.Done=1 s.Status=263 s.State=2 s.Online=0 b.Operational=0 b.FirstFailed=-1");
        Assert.Equal(AlState.PreOp, _slave.State);
        rig.Call("w", "Slave=1 Index=16#2000 SubIndex=1 Value=8 Size=2").Call("go", "State=8").Expect("go.Done=1 s.Online=1");
        Assert.Equal(8, (int)_slave.Objects[0x2000, 1]);
        rig.Call("go", "State=1").Expect("s.State=1").Call("r", "Slave=1 Index=16#1018").Expect("r.ErrorID=256");
        rig.Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.UntilWell();
        Assert.Empty(rig.Events);
    }

    [Fact]
    public void With_no_master_the_blocks_say_so()
    {
        using var folder = new TempFolder();
        folder.Write("plc.toml", "[ethercat]");
        folder.Write(
            "main.st",
            Sources.Program(
                "r : ETHERCAT_READ; go : ETHERCAT_SET_STATE; b : ETHERCAT_BUS;",
                "r(Execute := TRUE); go(Execute := TRUE); b();"
            )
        );
        var run = Nanoplc.Run(
            "run",
            folder.Path,
            "--scans",
            "2",
            "--print",
            "r.ErrorID",
            "--print",
            "go.ErrorID",
            "--print",
            "b.Valid",
            "--json"
        );
        Assert.Equal("{\"r.ErrorID\":261,\"go.ErrorID\":3,\"b.Valid\":false}", run.Out.Trim());
    }

    private BusRig Rig(string keys = "", string bus = "", [System.Runtime.CompilerServices.CallerMemberName] string name = "")
    {
        var rig = new BusRig(name);
        rig.Add(BusRig.Coupler());
        rig.Add(_slave, $"name = 'Io'\n{keys}");
        return rig.Start(Variables, Body, bus: bus).UntilWell();
    }
}
