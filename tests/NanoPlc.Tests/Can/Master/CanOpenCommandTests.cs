using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>The command line, through a PLC on the virtual bus. Its clock moves on with each request.</summary>
public sealed class CanOpenCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private MasterBench _bench = new(MasterBench.Master, ids: [1, 64, 127]);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_scan_finds_nodes_that_no_program_lists()
    {
        _bench.Nodes[1].Objects.Remove(0x1000, 0);
        _bench.Nodes[2].Objects.Remove(0x1008, 0);
        Assert.Equal(
            """
            {"node":1,"deviceType":983441,"vendorId":4660,"productCode":77,"revision":131075,"serial":1001,"name":"Played rack"}
            {"node":64,"deviceType":null,"vendorId":4660,"productCode":77,"revision":131075,"serial":1064,"name":"Played rack"}
            {"node":127,"deviceType":983441,"vendorId":4660,"productCode":77,"revision":131075,"serial":1127,"name":null}
            """,
            Run("scan", "--json").Succeeded().Out.Trim()
        );
        Assert.Equal(127, _bench.Frames("6").Count(frame => frame.EndsWith("#4000100000000000", StringComparison.Ordinal)));
        Assert.Empty(_bench.Frames("0", "7"));
    }

    [Theory]
    [InlineData("Valve", "-2", "FEFF")]
    [InlineData("Acceleration", "4294967295", "FFFFFFFF")]
    [InlineData("Gain", "1.5", "0000C03F")]
    [InlineData("Text", "more than four", "6D6F7265207468616E20666F7572")]
    public void An_object_is_written_and_read_by_its_name(string name, string value, string bytes)
    {
        string eds = _folder.Write("rack.eds", PlayedDictionary.Eds);
        Run("write", "1", name, value, "--eds", eds).Succeeded();
        var read = Run("read", "1", name, "--eds", eds, "--json").Json;
        Assert.Equal((value, bytes), (read["value"]!.ToString(), (string)read["bytes"]!));
    }

    [Fact]
    public void An_object_goes_by_its_index_and_failures_say_why()
    {
        Run("write", "1", "0x6411:1", "0xFFFE", "--type", "int").Succeeded();
        Assert.Equal("65534\n", Run("read", "1", "6411sub1").Succeeded().Out);
        byte[] large = [.. Enumerable.Range(0, 1000).Select(at => (byte)(at % 251))];
        _bench.Node.Objects.Put(0x2000, 0, large);
        Assert.Equal(Convert.ToHexString(large), Run("read", "1", "0x2000").Succeeded().Out.Trim());

        Run("read", "1", "0x1234").Failed(3, "abort code 0x06020000: there is no such object");
        Run("read", "2", "0x1000").Failed(3, "0x1000 of node 2: the node does not answer");
        Run("read", "1", "0x1000", "--type", "INT").Failed(2, "has 4 bytes");
        Run("read", "0", "0x1000").Failed(2, "from 1 to 127");
        Run("write", "1", "0x2002", "1").Failed(2, "--type");
        Run("write", "1", "0x2002", "256", "--type", "USINT").Failed(2, "does not fit");
        Assert.Contains("\"abortCode\":100794368", Run("read", "1", "0x1234", "--json").Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Nodes_are_shown_and_ordered()
    {
        _bench = new MasterBench("[[node]]\nid = 1\n[[node]]\nid = 2\nvendor = 5", ids: [1, 2]);
        _bench.Rig.Run(300);
        string shown = Run("nodes").Succeeded().Out;
        Assert.Matches(@"1 +operational +false +true +0 .*is operational", shown);
        Assert.Matches("2 +pre-operational .*0x1018sub1 gives 0x00001234", shown);

        Run("nmt", "stop", "1").Succeeded();
        _bench.Rig.Run(200);
        Assert.StartsWith(
            """{"node":1,"state":"stopped","required":false,"online":false,"status":263,""",
            Run("nodes", "--json").Out,
            StringComparison.Ordinal
        );
        Run("nmt", "reset", "all").Succeeded();
        Assert.Contains("000#8100", _bench.Frames("000"));
        Run("nmt", "halt", "1").Failed(2, "pre-operational");
    }

    [Fact]
    public void A_PLC_that_is_no_master_says_so()
    {
        _bench = new MasterBench(string.Empty);
        Run("scan").Failed(3, "role = \"master\"");
    }

    [Fact]
    public void The_read_only_password_reads_but_neither_writes_nor_orders()
    {
        var client = _bench.Plc.Client;
        client.SetPassword(Role.Full, GuardedPlc.Owner, GuardedPlc.Derivation);
        client.LogIn(GuardedPlc.Owner);
        client.SetPassword(Role.ReadOnly, GuardedPlc.Viewer, GuardedPlc.Derivation);
        Assert.Equal(Role.ReadOnly, client.LogIn(GuardedPlc.Viewer));
        Assert.Equal((77, 127), (_bench.Access.Transfer(new ObjectRequest(1, 0x1018, 2))[0].Number, client.CanOpenNodes().OwnId));
        Assert.All(
            new Action[]
            {
                () => _bench.Access.Transfer(new ObjectRequest(1, 0x2002, 0, [1])),
                () => client.OrderNode(CanOpen.NmtCommand.Stop, 1),
            },
            action => Assert.Contains("read-only", Assert.ThrowsAny<Exception>(action).Message, StringComparison.Ordinal)
        );
    }

    private Nanoplc Run(params string[] arguments) => ServedPlc.Run(_bench.Plc, () => _bench.Rig.Run(10), ["canopen", .. arguments]);
}
