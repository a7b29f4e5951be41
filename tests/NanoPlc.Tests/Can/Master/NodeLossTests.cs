using NanoPlc.CanOpen;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class NodeLossTests
{
    private const string Globals =
        "level, position : DINT; status : INT; online, go : BOOL; order : INT; nmt : CANOPEN_NMT; seen : CANOPEN_STATE;";
    private const string Body = "D0 := 5; nmt(Execute := go, Node := 1, Command := order); seen(Node := 1);";

    [Theory]
    [InlineData("power", NodeStatus.Silent, "does not answer")]
    [InlineData("cable", NodeStatus.Silent, "does not answer")]
    [InlineData("boot", NodeStatus.Restarted, "has restarted")]
    [InlineData("state", NodeStatus.NotOperational, "has left Operational, or does not enter it")]
    [InlineData("pdo", NodeStatus.NoPdos, "does not send its PDOs")]
    [InlineData("short", NodeStatus.NoPdos, "does not send its PDOs")]
    public void A_node_that_fails_gives_its_inputs_their_values_and_is_configured_again(string how, NodeStatus status, string message)
    {
        var bench = Bench("required = false").Online();
        bench.Rig.Node(_ => []);
        bench.Plc.Expect("X100=1 level=20 position=30 online=1 status=0");
        var node = bench.Node;
        (node.IsPowered, node.Port.IsPlugged, node.State) = (
            how != "power",
            how != "cable",
            how == "state" ? PlayedNode.Stopped : node.State
        );
        node.Spoil = frame =>
            !frame.StartsWith("181", StringComparison.Ordinal) || how is not ("pdo" or "short") ? frame
            : how == "pdo" ? null
            : frame[..^2];
        if (how == "boot")
        {
            node.Boot();
        }

        bench.Rig.RunUntil(() => bench.Plc.Number("online") == 0, 330);
        bench.Plc.Expect($"X100=0 level=-1 position=30 status={(int)status}");
        bench.Rig.Run(how is "power" or "cable" ? 3000 : 0);

        (node.IsPowered, node.Port.IsPlugged, node.Spoil) = (true, true, frame => frame);
        node.Objects[0x6411, 1] = 0;
        bench.Online().Plc.Expect("X100=1 level=20 online=1");
        Assert.Equal((PlcState.Run, 5), (bench.Plc.Status.State, node.Objects[0x6411, 1]));
        Assert.Equal([$"event 122: CANopen node 1 {message}"], bench.Log);
    }

    [Fact]
    public void A_node_with_terminals_is_required_and_the_PLC_starts_again_once_it_is_back()
    {
        var bench = Bench().Online();
        bench.Node.IsPowered = false;
        bench.Rig.RunUntil(() => bench.Plc.Status.Cause == FaultCode.NodeLost, 310);
        bench.Rig.Run(700);
        Record.Exception(() => bench.Plc.Client.Start());
        Assert.Equal(FaultCode.NodeLost, bench.Plc.Status.Cause);

        bench.Node.Boot();
        Assert.Equal((PlcState.Fault, 0), (bench.Online().Plc.Status.State, bench.Node.Objects[0x6411, 1]));
        bench.Plc.Client.Start();
        bench.Rig.Run(500);
        bench.Plc.Expect("online=1 X100=1");
        Assert.Equal((PlcState.Run, 5), (bench.Plc.Status.State, bench.Node.Objects[0x6411, 1]));
    }

    [Theory]
    [InlineData(1500, PlcState.Run)]
    [InlineData(3100, PlcState.Fault)]
    public void A_node_has_its_boot_time_to_appear(int lateMs, PlcState state)
    {
        var bench = Bench();
        bench.Node.IsPowered = false;
        bench.Rig.Run(lateMs);
        bench.Plc.Expect($"online=0 level=-1 status={(state == PlcState.Run ? -1 : 256)}");
        bench.Node.Boot();
        Assert.Equal(state, bench.Online().Plc.Status.State);
    }

    [Fact]
    public void A_pause_of_the_PLC_is_no_failure_of_its_nodes()
    {
        var bench = Bench().Online();
        bench.Rig.Clock.Advance(2_000_000);
        bench.Rig.Run(500);
        Assert.Empty(bench.Log);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Guarding_outlasts_a_lost_answer_but_not_a_toggle_bit_that_sticks(bool sticks)
    {
        var bench = Bench("guard = \"50ms\"").Online();
        var objects = bench.Node.Objects;
        Assert.Equal((0, 50, 7), (objects[0x1017], objects[0x100C], objects[0x100D]));
        bench.Rig.Run(10);
        Assert.Equal(["701#05", "701#85", "701#R1", "701#R1"], bench.Next(100, "701").Order());

        int answers = 0;
        bench.Node.Spoil = frame =>
            frame[0] != '7' ? frame
            : sticks ? "701#05"
            : answers++ == 0 ? null
            : frame;
        bench.Rig.Run(220);
        Assert.Equal(sticks ? FaultCode.NodeLost : FaultCode.None, bench.Plc.Status.Cause);
    }

    [Fact]
    public void After_bus_off_the_node_comes_back()
    {
        var bench = Bench("required = false\ntimeout = \"150ms\"").Online();
        bench.Rig.ControllerOf(bench.Plc).ForceBusOff();
        bench.Await(NodeStatus.BusDown, 160);
        bench.Plc.Expect("X100=0");
        bench.Online().Plc.Expect("X100=1");
    }

    [Fact]
    public void A_change_during_a_short_bus_off_is_sent_after_it()
    {
        var bench = new MasterBench("[[node]]\nid = 1\ntimeout = \"1s\"\ntransmission = 0\noutputs.\"0x6411:1\" = \"D0\"", ids: 1).Online();
        bench.Rig.ControllerOf(bench.Plc).ForceBusOff();
        bench.Plc.Set("D0=9");
        bench.Rig.Run(400);
        Assert.Equal((9, 1), (bench.Node.Objects[0x6411, 1], bench.Node.Boots));
    }

    [Fact]
    public void An_emergency_is_logged_with_its_node_and_code()
    {
        var bench = Bench().Online();
        bench.Node.Send(0x81, 0x10, 0x32, 0x05, 1, 2, 3, 4, 5);
        bench.Rig.Run(20);
        bench.Plc.Expect("seen.Valid=1 seen.Online=1 seen.State=5 seen.Emergency=16#3210 seen.ErrorRegister=5");
        bench.Node.Send(0x81, new byte[8]);
        bench.Rig.Run(20);
        bench.Plc.Expect("seen.Emergency=0");
        Assert.Equal(["event 123: CANopen node 1 has sent the emergency 0x3210 (voltage)"], bench.Log);
    }

    [Theory]
    [InlineData(2, PlayedNode.Stopped)]
    [InlineData(128, PlayedNode.PreOperational)]
    public void The_program_holds_starts_and_resets_a_node_with_no_fault(int order, int state)
    {
        var bench = Bench().Online();
        bench.Execute("nmt", $"order={order}");
        bench.Rig.Run(1500);
        bench.Plc.Expect($"nmt.Done=1 seen.State={state} status=263 X100=0");
        bench.Execute("nmt", "order=1");
        Assert.Equal(1, bench.Online().Node.Boots);
        bench.Execute("nmt", "order=129");
        Assert.Equal(2, bench.Online().Node.Boots);
        bench.Execute("nmt", "order=3");
        bench.Plc.Expect("nmt.Error=1 nmt.ErrorID=260 X100=1");
        Assert.Empty(bench.Log);
    }

    [Fact]
    public void A_required_node_that_the_link_stops_is_a_fault()
    {
        var bench = Bench().Online();
        bench.Plc.Client.OrderNode(NmtCommand.Stop, 0);
        Assert.Equal(FaultCode.NodeLost, bench.Plc.Status.Cause);
        bench.Rig.Run(1500);
        Assert.Equal(PlayedNode.Stopped, bench.Node.State);
        bench.Plc.Client.OrderNode(NmtCommand.Start, 1);
        Assert.Equal(PlayedNode.Operational, bench.Online().Node.State);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void On_a_bad_bus_a_node_is_online_only_with_its_whole_configuration(int seed)
    {
        var bench = Bench("required = false\nsdo-timeout = \"30ms\"\nwrites = [[\"Text\", \"twenty bytes of text\"]]");
        bench.Rig.StepUs = 1000;
        bench.Rig.Bus.Meddler = new RandomCanFaults(seed)
        {
            LostPercent = 4,
            DuplicatedPercent = 4,
            DelayedPercent = 4,
        }.Meddle;
        for (int round = 0; round < 5; round++)
        {
            bench.Node.Objects.Put(0x2000, 0, [0]);
            bench.Node.Boot();
            bench.Rig.RunUntil(() => bench.Plc.Number("online") == 0, 400);
            bench.Online(60_000).Plc.Expect("X100=1 level=20 position=30");
            Assert.Equal("twenty bytes of text"u8.ToArray(), bench.Node.Objects.Read(0x2000, 0));
            Assert.Equal([(0x6411, 1)], bench.Node.Objects.Mapped(0x1400));
        }
    }

    private static MasterBench Bench(string keys = "")
    {
        var bench = new MasterBench(
            $$"""
            [[node]]
            id = 1
            eds = "rack.eds"
            status = "status"
            online = "online"
            inputs = { Inputs = "X100-X107", Level = { variable = "level", on-loss = -1 }, Position = "position" }
            outputs = { Valve = "D0" }
            {{keys}}
            """,
            Globals,
            Body,
            1
        );
        var objects = bench.Node.Objects;
        (objects[0x6000, 1], objects[0x6401, 1], objects[0x6064]) = (1, 20, 30);
        return bench;
    }
}
