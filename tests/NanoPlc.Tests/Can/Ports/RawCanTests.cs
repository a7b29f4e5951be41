using NanoPlc.Can;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>The raw blocks, and through them the module that keeps the port.</summary>
public sealed class RawCanTests
{
    public const string EchoVariables = "rx, wide : CAN_Receive; tx : CAN_Send; port : CAN_Status;";

    /// <summary>Sends every frame back as it came.</summary>
    public const string Echo = """
        REPEAT
            rx(Enable := TRUE, Mask := 0);
            tx(Execute := rx.Done, ID := rx.RxID, Extended := FALSE, Remote := rx.Remote, Length := rx.Length, Data := rx.Data);
            tx(Execute := FALSE);
        UNTIL NOT rx.Done END_REPEAT;
        REPEAT
            wide(Enable := TRUE, Mask := 0, Extended := TRUE);
            tx(Execute := wide.Done, ID := wide.RxID, Extended := TRUE, Remote := wide.Remote, Length := wide.Length, Data := wide.Data);
            tx(Execute := FALSE);
        UNTIL NOT wide.Done END_REPEAT;
        port();
        """;

    private const string Sender = "tx(Execute := M0, ID := 16#100, Length := 1); port();";

    private readonly CanRig _rig = new();

    [Fact]
    public void Every_kind_of_frame_comes_in_and_goes_out()
    {
        Start(EchoVariables, Echo);
        var node = _rig.Node();
        Assert.All<string>(VirtualCanBusTests.Frames, frame =>
        {
            Send(node, frame);
            Assert.Equal([frame], CanRig.Drain(node));
        });
    }

    [Fact]
    public void A_ladder_sends_and_receives_registers()
    {
        var plc = _rig.Plc(
            Sources.Ladder(
                """
                VAR tx : CAN_Send; rx : CAN_Receive; END_VAR
                LD M0
                CALL tx (Execute := RUNG, ID := H123, Length := 3, Data := D100, Done => M1)
                LD SM0
                CALL rx (Enable := RUNG, ID := H321, Data => D200, Length => D0)
                """
            )
        );
        var node = _rig.Node();
        plc.Set("D100=16#11 D101=16#22 D102=16#33 D103=16#44 M0=1");
        _rig.Run(20);
        Send(node, "321#01020304");
        Assert.Equal(["123#112233"], CanRig.Drain(node));
        plc.Expect("M1=1 D0=4 D200=1 D201=2 D202=3 D203=4 D204=0");
    }

    [Fact]
    public void A_filter_passes_its_frames_in_order_and_counts_those_that_find_no_room()
    {
        var plc = Start(
            "rx : CAN_Receive; inOrder : DINT;",
            """
            IF NOT M0 THEN rx(Enable := TRUE, ID := 16#180, Mask := 16#780); END_IF;
            IF NOT M0 AND rx.Done AND TO_DINT(rx.Data[0]) = inOrder THEN inOrder := inOrder + 1; END_IF;
            """
        );
        var node = _rig.Node();
        plc.Set("M0=1");
        Send(node, "200#00", "17F#00", "00000180#00");
        Enumerable
            .Range(0, 130)
            .Select(number => $"{0x180 + (number % 128):X3}#{number:X2}")
            .Chunk(50)
            .ToList()
            .ForEach(burst => Send(node, burst));
        plc.Set("M0=0");
        _rig.Run(10);
        plc.Expect("rx.Done=1 rx.RxID=16#180 rx.Waiting=127 rx.Lost=2");
        _rig.Run(1300);
        plc.Expect("inOrder=128 rx.Done=0 rx.Busy=1 rx.Waiting=0 rx.RxID=16#1FF");
    }

    [Theory]
    [InlineData("ID := 16#800")]
    [InlineData("ID := 16#20000000, Extended := TRUE")]
    [InlineData("Length := 9")]
    [InlineData("Length := -1")]
    public void A_frame_that_cannot_be_is_an_error(string pins)
    {
        _rig.Node();
        var plc = Start("tx : CAN_Send; rx : CAN_Receive;", $"tx(Execute := NOT M0, {pins}); rx(Enable := NOT M0, ID := 16#800);");
        plc.Expect("tx.Error=1 tx.ErrorID=1821 tx.Done=0 rx.ErrorID=1821");
        Pulse(plc);
        Assert.Empty(_rig.Traffic);
    }

    [Fact]
    public void Receivers_run_out_and_those_that_a_change_has_removed_are_reused()
    {
        const string Loop = "FOR D0 := 1 TO 16 DO many[D0](Enable := TRUE, ID := 1); END_FOR;";
        const string Last = "last(Enable := TRUE, ID := 1);";
        var plc = Start("many : ARRAY[1..16] OF CAN_Receive; last : CAN_Receive;", Loop + Last);
        plc.Expect("many[16].Busy=1 last.ErrorID=1805");
        plc.Change(Sources.St("last : CAN_Receive;", Last));
        _rig.Run(30);
        Send(_rig.Node(), "001#07");
        plc.Expect("last.Error=0 last.Data[0]=7");
    }

    [Fact]
    public void A_queue_outlasts_an_online_change_but_not_a_stop()
    {
        const string Body = "rx(Enable := TRUE, Mask := 0); IF rx.Done THEN D0 := D0 + 1; END_IF;";
        var plc = Start("rx : CAN_Receive;", Body);
        var node = _rig.Node();
        Send(node, [.. Enumerable.Repeat("001#", 10)]);
        plc.Change(Sources.St("pad : ARRAY[0..9] OF INT; rx : CAN_Receive;", "pad[1] := 1;" + Body));
        _rig.Run(200);
        plc.Expect("D0=10");
        plc.Client.Stop();
        Send(node, "001#");
        plc.Client.Start();
        _rig.Run(50);
        plc.Expect("D0=0");
    }

    [Fact]
    public void A_burst_that_the_port_cannot_take_waits_and_leaves_in_order()
    {
        var plc = _rig.Plc(adjust: board => ((VirtualCanController)board.Can!).SendRoom = 1);
        _rig.Node();
        plc.Start(
            Sources.St(
                "tx : CAN_Send; n : DINT := 100; waits : BOOL;",
                """
                WHILE n > 0 DO
                    tx(Execute := FALSE);
                    IF NOT tx.Busy THEN tx(Execute := TRUE, ID := TO_DWORD(n), Length := 0); n := n - 1; END_IF;
                    IF tx.Busy THEN waits := TRUE; EXIT; END_IF;
                END_WHILE;
                tx(Execute := FALSE);
                """
            )
        );
        _rig.Run(100);
        Assert.Equal(Enumerable.Range(1, 100).Reverse().Select(id => $"{id:X3}#"), _rig.Traffic.Select(seen => seen.Frame));
        plc.Expect("waits=1");
    }

    [Fact]
    public void After_bus_off_it_holds_off_and_then_joins_again()
    {
        var (plc, node) = (Start("tx : CAN_Send; port : CAN_Status;", Sender), _rig.Node());
        _rig.ControllerOf(plc).ForceBusOff();
        _rig.Run(10);
        plc.Set("M0=1");
        _rig.Run(180);
        plc.Expect("port.Up=0 port.State=2 port.BusOffs=1 tx.ErrorID=1812");
        plc.Set("M0=0");
        _rig.Run(30);
        Pulse(plc);
        plc.Expect("port.Up=1 port.State=0 port.BusOffs=1");
        Assert.Equal(["100#00"], CanRig.Drain(node));
        AssertLogged(plc, CanOutage.BusOff);
    }

    [Theory]
    [InlineData(300, 1)]
    [InlineData(600, 0)]
    public void A_mended_cable_brings_no_stale_frame(int milliseconds, int frames)
    {
        var (plc, node) = (Start("tx : CAN_Send; port : CAN_Status;", Sender), _rig.Node());
        _rig.ControllerOf(plc).IsPlugged = false;
        Pulse(plc);
        plc.Expect("port.State=1");
        _rig.Run(milliseconds);
        _rig.ControllerOf(plc).IsPlugged = true;
        _rig.Run(10);
        Assert.Equal((frames, 1 - frames), (CanRig.Drain(node).Count, plc.Status.Log.Count));
        Pulse(plc);
        Assert.Equal(["100#00"], CanRig.Drain(node));
    }

    [Fact]
    public void A_PLC_that_is_alone_says_so_once_and_runs_on()
    {
        using var plc = TestPlc.Running(
            Sources.St(
                "tx : CAN_Send; rx : CAN_Receive; port : CAN_Status;",
                "M0 := NOT M0; tx(Execute := M0, ID := 16#1FFFFFFF, Extended := TRUE); rx(Enable := TRUE); port();"
            )
        );
        plc.Scan(180);
        plc.Expect("port.Up=1 port.State=1 rx.Busy=1 rx.Done=0");
        AssertLogged(plc, CanOutage.Unacknowledged);
    }

    [Fact]
    public void A_missing_controller_is_logged_once_and_opened_again()
    {
        var (plc, node) = (Start("tx : CAN_Send; port : CAN_Status;", Sender), _rig.Node());
        _rig.ControllerOf(plc).IsMissing = true;
        _rig.Run(2500);
        plc.Expect("port.Up=0 port.State=3");
        _rig.ControllerOf(plc).IsMissing = false;
        _rig.Run(1000);
        Pulse(plc);
        Assert.Equal(["100#00"], CanRig.Drain(node));
        AssertLogged(plc, CanOutage.Missing);
    }

    [Fact]
    public void Overruns_are_counted_and_logged()
    {
        var plc = _rig.Plc(Sources.St(EchoVariables, Echo), board => ((VirtualCanController)board.Can!).ReceiveRoom = 2);
        var node = _rig.Node();
        _rig.StepUs = 10_000;
        _rig.Run(10);
        Send(node, "001#", "002#", "003#", "004#", "005#");
        _rig.Run(20);
        plc.Expect("port.Overruns=3");
        Assert.Equal(["001#", "002#"], CanRig.Drain(node));
        Assert.Equal(FaultCode.CanOverrun, Assert.Single(plc.Status.Log).Code);
    }

    [Fact]
    public void Serving_the_bus_allocates_nothing()
    {
        var (plc, node) = (Start(EchoVariables, Echo), _rig.Node());
        var frame = CanRig.Frame("123#0102");
        _rig.Bus.Tap = null;
        int echoes = 0;
        void Exchange()
        {
            for (int i = 0; i < 100; i++)
            {
                node.Send(frame);
                _rig.Clock.Advance(10_000);
                plc.Board.Plc.Poll();
                echoes += node.Receive(frame) ? 1 : 0;
            }
        }

        Exchange();
        Assert.Equal((0, 198), (Allocated.By(Exchange), echoes));
    }

    [Fact]
    public void A_board_without_a_port_refuses_the_program() =>
        Assert.Contains(
            "CAN at 125000 bit/s",
            Record.Exception(() => _rig.Plc(Sources.St(EchoVariables, Echo, "can.bit-rate = 125000"), board => board.Can = null)).Message,
            StringComparison.Ordinal
        );

    private static void AssertLogged(TestPlc plc, CanOutage outage)
    {
        var entry = Assert.Single(plc.Status.Log);
        Assert.Equal((FaultCode.CanDown, FaultLog.FirstDetail - (int)outage, 1), (entry.Code, entry.Position, entry.Count));
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    private TestPlc Start(string variables, string body)
    {
        var plc = _rig.Plc(Sources.St(variables, body));
        _rig.Run(10);
        return plc;
    }

    private void Pulse(TestPlc plc)
    {
        plc.Set("M0=1");
        _rig.Run(10);
        plc.Set("M0=0");
        _rig.Run(10);
    }

    private void Send(VirtualCanController node, params string[] frames)
    {
        Assert.All(frames, frame => Assert.True(node.Send(CanRig.Frame(frame))));
        _rig.Run(20);
    }
}
