using NanoPlc.CanOpen;
using NanoPlc.Fieldbus;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class SdoClientTests
{
    private const string Globals =
        "go, writes : BOOL; r : CANOPEN_READ; w : CANOPEN_WRITE; id : INT := 1; size : INT := 4; index : WORD; sub : BYTE; value : DINT; text : STRING[20];";

    private const string Body = """
        IF size > 4 THEN r.Data := ADR(text); w.Data := ADR(text); END_IF;
        r(Execute := go AND NOT writes, Node := id, Index := index, SubIndex := sub, Size := size, Timeout := T#50ms);
        w(Execute := go AND writes, Node := id, Index := index, SubIndex := sub, Size := size, Value := value);
        """;

    private readonly MasterBench _bench = new(MasterBench.Master, Globals, Body, 1);

    [Fact]
    public void Blocks_read_and_write_the_parameters_of_a_drive()
    {
        _bench.Execute("r", "index=16#6083");
        _bench.Plc.Expect("r.Done=1 r.Error=0 r.Value=1234 r.Length=4");
        _bench.Execute("w", "writes=1 index=16#6098 size=1 value=8");
        _bench.Execute("w", "index=16#2340 sub=4 size=2 value=2000");
        _bench.Execute("w", "index=16#1010 sub=1 size=4 value=16#65766173");
        _bench.Plc.Expect("w.Done=1 r.Done=0");
        Assert.Equal(
            ["601#4083600000000000", "601#2F98600008000000", "601#2B402304D0070000", "601#2310100173617665"],
            _bench.Frames("0", "6", "7")
        );
        _bench.Execute("r", "writes=0 index=16#2340 sub=4");
        _bench.Plc.Expect("r.Value=2000 r.Length=2");
    }

    [Fact]
    public void Blocks_move_a_text_in_segments()
    {
        _bench.Execute("w", "writes=1 index=16#2000 size=9 text='ABCDEFGHI'");
        _bench.Execute("r", "writes=0 size=20 text='a much longer text'");
        _bench.Plc.Expect("r.Done=1 r.Length=9 text='ABCDEFGHI'");
        Assert.Equal(
            [
                "601#2100200009000000",
                "601#0041424344454647",
                "601#1B48490000000000",
                "601#4000200000000000",
                "601#6000000000000000",
                "601#7000000000000000",
            ],
            _bench.Frames("601")
        );
    }

    [Theory]
    [InlineData("r", "index=16#1234", 1, 0x0602_0000)]
    [InlineData("w", "writes=1 index=16#1000", 1, 0x0601_0002)]
    [InlineData("r", "id=2 index=16#1000", 256, 0x0504_0000)]
    [InlineData("r", "index=16#1008 size=10", 257, 0x0504_0005)]
    [InlineData("r", "index=16#1000 size=2", 257, 0x0504_0005)]
    [InlineData("r", "id=128", 260, 0)]
    [InlineData("w", "writes=1 size=0", 260, 0)]
    [InlineData("w", "writes=1 size=257", 260, 0)]
    public void A_block_gives_the_error_and_the_abort_code(string block, string inputs, int error, int abort)
    {
        _bench.Execute(block, inputs);
        _bench.Plc.Expect($"{block}.Done=0 {block}.Error=1 {block}.ErrorID={error} {block}.AbortCode={abort} r.Value=0 text=''");
        _bench.Plc.Set("go=0");
        _bench.Rig.Run(10);
        _bench.Plc.Expect($"{block}.Error=0 {block}.AbortCode=0");
    }

    [Theory]
    [InlineData(false, "4100200008000000 1041424344454647", SdoAbort.Toggle)]
    [InlineData(false, "4100200008000000 0041424344454647 0D48000000000000", SdoAbort.Toggle)]
    [InlineData(false, "4100200008000000 0141424344454647", SdoAbort.WrongLength)]
    [InlineData(false, "4100200008000000 0041424344454647 1041424344454647", SdoAbort.WrongLength)]
    [InlineData(false, "4100200008000000 0041424344454647 4100200008000000", SdoAbort.BadCommand)]
    [InlineData(false, "4100200008000000 2000000000000000", SdoAbort.BadCommand)]
    [InlineData(false, "4000200000000000 0E00000000000000", SdoAbort.WrongLength)]
    [InlineData(false, "41002000FFFFFFFF", SdoAbort.OutOfMemory)]
    [InlineData(false, "4301200001000000", SdoAbort.TimedOut)]
    [InlineData(false, "4300200001", SdoAbort.TimedOut)]
    [InlineData(true, "6000200000000000 3000000000000000", SdoAbort.Toggle)]
    [InlineData(true, "6000200000000000 2000000000000000 2000000000000000", SdoAbort.Toggle)]
    [InlineData(true, "6000200000000000 2000000000000000", SdoAbort.TimedOut)]
    public void A_wrong_answer_is_aborted_with_the_right_code(bool writes, string answers, SdoAbort abort)
    {
        var answer = Scripted(answers, writes ? new byte[8] : null);
        Assert.Equal((abort, 0), (answer.Abort, answer.Data.Length));
        Assert.Equal($"602#80002000{Convert.ToHexString(BitConverter.GetBytes((int)abort))}", _bench.Frames("602")[^1]);
    }

    [Theory]
    [InlineData("4200200001020304", "01020304")]
    [InlineData("4000200000000000 0041424344454647 1F00000000000000", "41424344454647")]
    [InlineData("4100200002000000 0B41420000000000", "4142")]
    public void An_answer_need_not_give_its_size(string answers, string data) =>
        Assert.Equal(data, Convert.ToHexString(Scripted(answers).Data));

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(0, 10, 0)]
    [InlineData(0, 0, 10)]
    [InlineData(4, 4, 4)]
    public void On_a_bad_bus_a_transfer_is_right_or_fails(int lost, int duplicated, int delayed)
    {
        var random = new Random(lost + (2 * duplicated));
        _bench.Rig.StepUs = 1000;
        _bench.Rig.Bus.Meddler = new RandomCanFaults(7)
        {
            LostPercent = lost,
            DuplicatedPercent = duplicated,
            DelayedPercent = delayed,
        }.Meddle;
        var access = _bench.Access;
        List<ObjectAnswer> answers = [];
        for (int round = 0; round < 300; round++)
        {
            var data = new byte[random.Next(1, 40)];
            random.NextBytes(data);
            bool writes = random.Next(2) == 0;
            _bench.Node.Objects.Put(0x2000, 0, writes ? [0] : data);
            answers.Add(access.Transfer(new ObjectRequest(1, 0x2000, 0, writes ? data : null))[0]);
            if (answers[^1].Outcome == SdoOutcome.Done)
            {
                Assert.Equal(data, writes ? _bench.Node.Objects.Read(0x2000, 0) : answers[^1].Data);
            }
        }

        Assert.InRange(answers.Count(answer => answer.Outcome == SdoOutcome.Done), 100, 300);
        Assert.Subset(
            new HashSet<SdoAbort> { SdoAbort.None, SdoAbort.TimedOut, SdoAbort.Toggle, SdoAbort.BadCommand },
            answers.Select(answer => answer.Abort).ToHashSet()
        );
    }

    [Fact]
    public void Many_blocks_the_boot_up_and_the_link_all_get_their_turn()
    {
        var bench = new MasterBench(
            "[[node]]\nid = 1\n[[node]]\nid = 2\nrequired = false",
            "r : ARRAY[0..11] OF CANOPEN_READ; n : ARRAY[0..11] OF INT; i : INT;",
            "FOR i := 0 TO 11 DO r[i](Execute := NOT r[i].Done AND NOT r[i].Error, Node := 1, Index := 16#1018, SubIndex := 4); n[i] := n[i] + TO_INT(r[i].Done AND r[i].Value = 1001); END_FOR;",
            1
        );
        bench.Await(NodeStatus.Well, 500);
        Assert.Equal(77, bench.Access.Transfer(new ObjectRequest(1, 0x1018, 2))[0].Number);
        bench.Rig.Run(1000);
        long[] counts = [.. Enumerable.Range(0, 12).Select(at => bench.Plc.Number($"n[{at}]"))];
        Assert.InRange(counts.Min(), Math.Max(counts.Max() - 2, 20), 100);
    }

    [Fact]
    public void A_stop_drops_what_blocks_have_yet_to_send()
    {
        var bench = new MasterBench(
            MasterBench.Master,
            "r : CANOPEN_READ; w : CANOPEN_WRITE;",
            "r(Execute := TRUE, Node := 2, Index := 16#1000); w(Execute := TRUE, Node := 2, Index := 16#2000);",
            1
        );
        bench.Rig.Run(20);
        bench.Plc.Client.Stop();
        Assert.Empty(bench.Next(1500, "602"));
    }

    [Fact]
    public void A_late_answer_is_not_taken_for_that_of_the_next_request()
    {
        var node = _bench.Rig.Node(frame => frame == "602#2F00200002000000" ? ["582#8000200031000906"] : []);
        Assert.Equal(SdoOutcome.NoAnswer, _bench.Access.Transfer(new ObjectRequest(2, 0x2000, 0, [1]))[0].Outcome);

        // The node confirms the 1 only now, and refuses the 2.
        bool isLateOneSent = false;
        var access = new ObjectAccess(_bench.Plc.Client, 50, () =>
        {
            isLateOneSent = isLateOneSent || node.Send(CanRig.Frame("582#6000200000000000"));
            _bench.Rig.Run(5);
        });
        var answer = access.Transfer(new ObjectRequest(2, 0x2000, 0, [2]))[0];
        Assert.Equal((SdoOutcome.Refused, SdoAbort.TooHigh), (answer.Outcome, answer.Abort));
    }

    private ObjectAnswer Scripted(string answers, byte[]? data = null)
    {
        var left = new Queue<string>(answers.Split(' '));
        _bench.Rig.Node(frame =>
            frame.StartsWith("602", StringComparison.Ordinal) && left.TryDequeue(out string? next) ? [$"582#{next}"] : []
        );
        return _bench.Access.Transfer(new ObjectRequest(2, 0x2000, 0, data))[0];
    }
}
