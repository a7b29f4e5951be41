using NanoPlc.CanOpen;

namespace NanoPlc.Tests;

public sealed class NodeBootTests
{
    private const string Rack = "[[node]]\nid = 1\neds = \"rack.eds\"\n";

    [Fact]
    public void A_node_is_reset_identified_mapped_by_the_standard_procedure_and_started()
    {
        var bench = new MasterBench(
            Rack
                + "outputs = { Controlword = \"control\", Target = \"target\", Mode = \"mode\" }\nwrites = [[\"Homing\", 8], [\"0x2340:4\", 2000], [\"Save\", 0x65766173]]",
            "control : WORD; target : DINT; mode : SINT;",
            ids: 1
        ).Online();
        Assert.Equal(
            [
                "000#8201",
                .. new[]
                {
                    "4000100000000000 4018100100000000 4018100200000000 4018100300000000",
                    "4000140100000000 2300140101020080 2F00140201000000",
                    "2F00160000000000 2300160110004060 2300160220007A60 2300160308006060 2F00160003000000",
                    "4000140100000000 2300140101020000",
                    "4001140100000000 4002140100000000 4003140100000000",
                    "4000180100000000 2300180181010080 4001180100000000 4002180100000000 4003180100000000",
                    "2B17100064000000 23161001F4017F00",
                    "2F98600008000000 2B402304D0070000 2310100173617665",
                }
                    .SelectMany(line => line.Split(' '))
                    .Select(data => $"601#{data}"),
                "000#0101",
            ],
            bench.Frames("000", "601")
        );
        Assert.Contains("581#6040230400000000", bench.Frames("581"));
        Assert.Equal(("77F#00", "701#05"), (bench.Frames("77F")[0], bench.Frames("701")[^1]));
        Assert.Equal(Enumerable.Repeat("77F#05", 10), bench.Next(1000, "77F"));
        Assert.Empty(bench.Log);
    }

    [Theory]
    [InlineData(0x1000, 0, 0x0002_0192, "", true)]
    [InlineData(0x1000, 0, 0x0002_0192, "device-type = \"any\"", false)]
    [InlineData(0x1018, 1, 0x1235, "", true)]
    [InlineData(0x1018, 2, 78, "", true)]
    [InlineData(0x1018, 2, 78, "product = 78", false)]
    [InlineData(0x1018, 3, 0x0002_0004, "", false)]
    [InlineData(0x1018, 3, 0x0002_0002, "", true)]
    [InlineData(0x1018, 3, 0x0003_0003, "", true)]
    [InlineData(0x1018, 4, 5, "", false)]
    [InlineData(0x1018, 4, 5, "serial = 6", true)]
    public void Another_device_gets_no_write_and_no_start(int index, int sub, int value, string key, bool isWrong)
    {
        var bench = new MasterBench(Rack + key, ids: 1);
        bench.Node.Objects[index, sub] = value;
        bench.Await(isWrong ? NodeStatus.WrongDevice : NodeStatus.Well);
        Assert.Equal(isWrong, bench.Frames("601#2", "000#01").Count == 0);
        Assert.Equal(isWrong ? ((index << 8) | sub, value) : (0, 0), (bench.State.FailedAddress, bench.State.FailedWith));
    }

    [Fact]
    public void A_refused_write_is_logged_once_with_its_object_and_tried_ever_more_rarely()
    {
        var bench = new MasterBench("[[node]]\nid = 1\nwrites = [[\"0x2340:4\", 1, \"UDINT\"]]", ids: 1);
        bench.Rig.StepUs = 2000;
        bench.Rig.Run(8000);
        Assert.Equal(["event 124: CANopen node 1 has refused its configuration at 0x2340sub4"], bench.Log);
        Assert.Equal((NodeStatus.Refused, 0x0607_0010), (bench.State.Status, bench.State.FailedWith));
        Assert.Equal(Enumerable.Repeat("000#8201", 4), bench.Frames("000"));
    }

    [Fact]
    public void With_no_device_file_what_a_node_lacks_is_left_out()
    {
        var bench = new MasterBench("[[node]]\nid = 1\nreset = \"node\"\ninputs = { \"0x6401:1\" = \"level\" }", "level : INT;", ids: 1);
        bench.Node.Spoil = frame => frame.StartsWith("581#60161001", StringComparison.Ordinal) ? "581#8016100100000206" : frame;
        bench.Node.Objects[0x6401, 1] = -5;
        bench.Online().Plc.Expect("level=-5");
        Assert.Equal("000#8101", bench.Frames("000")[0]);
    }

    [Fact]
    public void A_DCF_gives_the_id_and_its_values_but_not_those_that_the_master_sets()
    {
        string dcf = PlayedDictionary.Eds + "[DeviceComissioning]\nNodeID=9\n";
        foreach (
            var (name, value) in new[]
            {
                ("Filter", "12"),
                ("Text", "A long name"),
                ("Save", "0x65766173"),
                ("Producer heartbeat", "7"),
                ("Valve", "99"),
            }
        )
        {
            dcf = dcf.Replace($"ParameterName={name}\n", $"ParameterName={name}\nParameterValue={value}\n", StringComparison.Ordinal);
        }

        var rig = new CanRig();
        var node = new PlayedNode(rig, 9);
        rig.Plc(MasterBench.Compile("[[node]]\neds = \"rack.dcf\"\noutputs = { Valve = \"D0\" }", eds: dcf).Checked());
        rig.RunUntil(() => node.State == PlayedNode.Operational);
        Assert.Equal((12, 1, 100, 0), (node.Objects[0x2002], node.Objects[0x1010, 1], node.Objects[0x1017], node.Objects[0x6411, 1]));
        Assert.Equal("A long name"u8.ToArray(), node.Objects.Read(0x2000, 0));
    }

    [Fact]
    public void A_fixed_mapping_is_used_as_it_is()
    {
        string eds = PlayedDictionary.Eds.Replace("Granularity=8", "Granularity=0", StringComparison.Ordinal);
        var rig = new CanRig();
        var node = new PlayedNode(rig, 1);
        var plc = rig.Plc(MasterBench.Compile(Rack + "inputs = { Inputs = \"M0-M3\" }", eds: eds).Checked());
        node.Objects[0x6000, 1] = 0xF5;
        rig.Run(300);
        plc.Expect("M0=1 M1=0 M2=1 M3=0");
        Assert.DoesNotContain(rig.Traffic, seen => seen.Frame is ['6', _, _, _, _, _, _, _, '1', 'A', ..]);
        Assert.Contains(
            "is fixed",
            MasterBench.Compile(Rack + "inputs = { Level = \"D0\" }", eds: eds).Diagnostics.Single().Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Thirty_two_nodes_come_up_and_exchange_more_frames_than_the_queue_holds()
    {
        int[] ids = [.. Enumerable.Range(0, 32).Select(at => 1 + (at * 4))];
        string nodes = string.Concat(
            ids.Select(
                (id, at) =>
                    $"[[node]]\nid = {id}\neds = \"rack.eds\"\ninputs = {{ Level = \"level[{at}]\" }}\noutputs.Valve = {{ variable = \"valve[{at}]\", pdo = 1 }}\n"
                    + $"outputs.Mode = {{ variable = \"mode\", pdo = 2 }}\noutputs.Outputs = {{ variable = \"bits\", pdo = 3 }}\n"
            )
        );
        var rig = new CanRig { StepUs = 500 };
        var played = ids.Select(id => new PlayedNode(rig, id)).ToList();
        var image = MasterBench.Compile(
            "[plc]\nperiod = \"50ms\"\n" + nodes,
            "level, valve : ARRAY[0..31] OF INT; mode : SINT; bits : BYTE; i : INT;",
            "FOR i := 0 TO 31 DO valve[i] := level[i] + 1; END_FOR;"
        );
        var plc = rig.Plc(adjust: board => ((Hal.Simulation.VirtualCanController)board.Can!).SendRoom = 3).Start(image.Checked());
        rig.StepUs = 250;
        played.ForEach(node => node.Objects[0x6401, 1] = node.Objects[0x1018, 4]);
        rig.RunUntil(() => played.TrueForAll(node => node.Objects[0x6411, 1] == node.Objects[0x1018, 4] + 1), 8000);
        rig.Run(300);
        Assert.Equal(ids.Select(id => (id, NodeStatus.Well)), plc.Client.CanOpenNodes().Nodes.Select(node => (node.Id, node.Status)));
        Assert.Empty(plc.Status.Log);
        Assert.All(played, node => Assert.Equal(1, node.Boots));

        int[] syncs = [.. rig.Traffic.Index().Where(seen => seen.Item.Frame == "080#").Select(seen => seen.Index).TakeLast(2)];
        Assert.Equal(96, rig.Traffic[syncs[0]..syncs[1]].Count(seen => CanRig.Frame(seen.Frame).Id >> 7 is 4 or 6 or 8));
    }
}
