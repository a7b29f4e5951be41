using NanoPlc.CanOpen;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>No output or input may keep a value that is no longer true.</summary>
public sealed class StaleValueTests
{
    private const string Rack = "[[node]]\nid = 1\neds = \"rack.eds\"\noutputs.Valve = { variable = \"D0\", stop = 7 }\n";
    private const string Running = "D0 := 300;";

    [Theory]
    [InlineData("required = true")]
    [InlineData("required = false")]
    [InlineData("transmission = \"event\"")]
    public void A_node_that_falls_silent_but_still_hears_gets_its_stop_values(string keys)
    {
        var bench = Bench(keys);
        Assert.Equal(300, Valve(bench));
        bench.Node.Spoil = _ => null;
        bench.Await(NodeStatus.Silent, 330);
        bench.Rig.Run(25);
        Assert.Equal((7, 2), (Valve(bench), bench.Node.Boots));
    }

    [Fact]
    public void A_node_that_is_lost_in_a_bus_off_gets_its_stop_values_as_that_ends()
    {
        var bench = Bench("required = true\ntimeout = \"150ms\"");
        bench.Rig.ControllerOf(bench.Plc).ForceBusOff();
        bench.Rig.Run(225);
        Assert.Equal((FaultCode.NodeLost, 7), (bench.Plc.Status.Cause, Valve(bench)));
    }

    [Fact]
    public void A_stop_in_a_bus_off_does_not_wait_for_the_turn_of_a_slow_PDO()
    {
        var bench = Bench("timeout = \"1s\"\nrpdo1.transmission = 100");
        bench.Rig.RunUntil(() => Valve(bench) == 300);
        bench.Rig.ControllerOf(bench.Plc).ForceBusOff();
        bench.Plc.Client.Stop();
        bench.Rig.Run(225);
        Assert.Equal(7, Valve(bench));
    }

    [Fact]
    public void An_output_that_a_node_misses_as_it_starts_is_sent_again()
    {
        var bench = new MasterBench(Rack + "transmission = \"event\"", body: Running, ids: 1);
        int sent = 0;
        bench.Rig.Bus.Meddler = (frame, _) => frame.Id == 0x201 && sent++ == 0 ? CanFate.Lost : CanFate.Arrives;
        bench.Online().Rig.Run(5);
        Assert.Equal(300, Valve(bench));
    }

    [Fact]
    public void An_input_that_changes_in_a_bus_off_is_not_left_stale()
    {
        var bench = Bench("timeout = \"1s\"\ntransmission = \"event\"\ninputs.Level = \"D1\"");
        bench.Rig.Node(_ => []);
        bench.Rig.ControllerOf(bench.Plc).ForceBusOff();
        bench.Node.Objects[0x6401, 1] = 20;
        bench.Rig.Run(210);
        bench.Online().Rig.Run(20);
        bench.Plc.Expect("D1=20");
        Assert.Contains("event 122: CANopen node 1 cannot be reached, as the bus is down", bench.Log);
    }

    [Fact]
    public void A_node_that_keeps_restarting_as_it_is_configured_fails()
    {
        var bench = new MasterBench(Rack + "required = true", ids: 1);
        for (int i = 0; i < 1000; i++)
        {
            bench.Node.Boot();
            bench.Rig.Run(4);
        }

        Assert.Equal((FaultCode.NodeLost, NodeStatus.Restarted), (bench.Plc.Status.Cause, bench.State.Status));
    }

    [Theory]
    [InlineData("", true, 300)]
    [InlineData("transmission = \"event\"", true, 300)]
    [InlineData("", false, 7)]
    public void A_pause_sends_no_half_scan(string keys, bool keepsOutputs, int valve)
    {
        var bench = Bench(keys, body: "D0 := 999;\n" + Running);
        Pause(bench.Plc, keepsOutputs, "main.st:5");
        bench.Rig.Run(100);
        bench.Plc.Expect("D0=999");
        Assert.Equal(valve, Valve(bench));
    }

    [Fact]
    public void Blocks_reach_no_node_after_a_pause_has_made_the_outputs_safe()
    {
        var bench = Bench(
            string.Empty,
            "go : BOOL; w : CANOPEN_WRITE; nmt : CANOPEN_NMT;",
            "w(Execute := go, Node := 1, Index := 16#6411, SubIndex := 1, Size := 2, Value := 5); nmt(Execute := go, Node := 1, Command := 129);"
        );
        var debugger = Pause(bench.Plc, keepsOutputs: false, "main.st:4");
        bench.Rig.Run(30);
        debugger.SetBreakpoints([]);
        debugger.Continue();
        bench.Plc.Set("go=1");
        Assert.Empty(bench.Next(100, "000", "601"));
        bench.Plc.Expect("w.ErrorID=261 nmt.ErrorID=261");
    }

    [Fact]
    public void A_slave_sends_no_half_scan()
    {
        var rig = new SlaveRig(
            MasterBench
                .Compile(SlaveRig.Head + "tpdo1.values = 'D0'\ntpdo2 = { values = 'D0', transmission = 1 }", body: "D0 := 999;\n" + Running)
                .Checked()
        );
        rig.Play("000#0105 > 185#2C01\n080# > 285#2C01");
        Pause(rig.Plc, keepsOutputs: true, "main.st:5");
        Assert.Empty(rig.Pass(50));
        rig.Plc.Expect("D0=999");
        rig.Play("080# > 285#2C01");
    }

    [Fact]
    public void A_slave_s_online_change_gives_a_new_variable_what_was_received()
    {
        var rig = new SlaveRig("rpdo1.values = 'a'", "a : INT;");
        rig.Send("000#0105", "205#0900");
        rig.Plc.Change(Sources.St("a, b : INT;", string.Empty, SlaveRig.Head + "rpdo1.values = 'b'"));
        rig.Pass(20);
        rig.Plc.Expect("b=9");
    }

    private static long Valve(MasterBench bench) => bench.Node.Objects[0x6411, 1];

    private static MasterBench Bench(string keys, string globals = "", string body = Running)
    {
        var bench = new MasterBench(Rack + keys, globals, body, 1).Online();
        bench.Rig.Run(20);
        return bench;
    }

    private static PlcDebugger Pause(TestPlc plc, bool keepsOutputs, string place)
    {
        var debugger = new PlcDebugger(plc.Client);
        debugger.Enter(keepsOutputs);
        debugger.SetBreakpoints(debugger.Find(place));
        return debugger;
    }
}
