using static NanoPlc.Tests.Cip;
using static NanoPlc.Tests.IoLine;

namespace NanoPlc.Tests;

/// <summary>What each side gets while the other does not run.</summary>
public class IoSafeValueTests
{
    private const string Status = "0E 03 20 01 24 01 30 05";

    // Within each scan c is -1 for a while, and a b of 2 ends the scan there.
    private static AdapterRig Holding() =>
        new(
            "a, b, c : INT; row : ARRAY[0..1] OF INT;",
            "c := -1;\nrow[b] := c; c := a;",
            "connection.line = { received = 'D0-D1', sent = ['c', 'X0'], sent-size = 4 }\nstop.c = 'hold'"
        );

    [Fact]
    public void Inputs_have_their_safe_values_at_a_start_at_idle_at_a_time_out_and_at_a_close()
    {
        var rig = Rig();
        rig.Plc.Expect("a=20 b=0 c=21 state=0 online=0");
        var scanner = Running(rig);
        scanner.Expect(Status, "8E 00 00 00 6500");
        scanner.Post(scanner.Datagram("00000000 0700 0700"));
        rig.Wait(1);
        rig.Plc.Expect("a=20 b=6 state=2 online=0");
        scanner.Expect(Status, "8E 00 00 00 7500");
        scanner.Run("0800 0900");
        rig.Plc.Expect("a=8 b=9 state=1");
        rig.Wait(40);
        rig.Plc.Expect("a=20 b=9 state=4 online=0");
        scanner.Expect(Status, "8E 00 00 00 2400");
        Assert.Equal([FaultCode.ScannerLost], rig.Events);
        scanner.Open(Owner);
        scanner.Run("0100 0200");
        scanner.Close(Owner);
        rig.Plc.Expect("a=20 b=2 state=0 online=0");
        scanner.Datagrams();
        rig.Wait(30);
        Assert.Empty(scanner.Datagrams());
        scanner.Expect(Owner.Close, $"CE 00 01 01 0701 {Owner.Triad} 0000");
    }

    [Fact]
    public void Outputs_have_their_stop_values_at_once_in_stop_and_fault_and_inputs_outlast_a_start()
    {
        var rig = Rig();
        var scanner = Running(rig, Owner with { Multiplier = 5 });
        rig.Wait(25);
        Same("0600 0700", scanner.Latest());
        rig.Plc.Client.Stop();
        Same("0000 0900", scanner.Latest());
        rig.Wait(25);
        Same("0000 0900", scanner.Latest());
        rig.Plc.Expect("c=6 d=7");
        rig.Plc.Client.Start();
        rig.Plc.Advance(10_000);
        rig.Plc.Board.Plc.Board.Modules[0].Poll(long.MaxValue);
        Same("0000 0900", scanner.Latest());
        rig.Wait(25);
        Assert.All(scanner.Datagrams(), datagram => Same("0600 0700", datagram[20..]));
        rig.Plc.Board.Plc.Trip(FaultCode.Watchdog);
        Same("0000 0900", scanner.Latest());
        scanner.Expect(Status, "8E 00 00 00 5504");
    }

    [Fact]
    public void A_scan_that_a_debugger_holds_is_neither_shown_nor_given_new_inputs()
    {
        var rig = new AdapterRig(Variables, "c := a + 1;\nd := b + 1;", Settings);
        var (scanner, debugger) = (Running(rig, Owner with { Multiplier = 5 }), new PlcDebugger(rig.Plc.Client));
        rig.Wait(25);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        scanner.Run("0A00 0B00");
        rig.Wait(10);
        scanner.Run("6300 6300");
        rig.Wait(25);
        rig.Plc.Expect("a=10 b=11 c=11 d=7");
        Same("0600 0700", scanner.Latest());
        debugger.SetBreakpoints([]);
        debugger.Continue();
        rig.Wait(35);
        Same("6400 6400", scanner.Latest());
    }

    [Fact]
    public void A_scanner_that_comes_in_a_pause_gets_stop_values_and_not_what_another_once_got()
    {
        var rig = new AdapterRig(Variables, "c := a + 1;\nd := b + 1;", Settings);
        var (scanner, debugger) = (Running(rig), new PlcDebugger(rig.Plc.Client));
        rig.Wait(25);
        Same("0600 0700", scanner.Latest());
        scanner.Close(Owner);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        rig.Wait(25);
        scanner.Open(Owner);
        rig.Wait(5);
        Same("0000 0900", scanner.Latest());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_holds_is_of_the_last_whole_scan_after_a_fault_while_inputs_go_on(bool connectsLater)
    {
        var rig = Holding();
        var scanner = rig.Scanner();
        var slow = Owner with { SentRpiUs = 1_000_000 };
        if (!connectsLater)
        {
            scanner.Open(slow);
        }

        rig.Wait(25);
        rig.Plc.Set("a=5");
        rig.Wait(25);
        rig.Plc.Set("b=2");
        rig.Wait(25);
        Assert.Equal(PlcState.Fault, rig.Plc.Status.State);
        rig.Plc.Expect("c=-1");
        if (connectsLater)
        {
            scanner.Open(slow);
            rig.Wait(5);
        }

        Same("0500 0000", scanner.Latest());
        rig.Plc.Set("X0=1");
        rig.Wait(1100);
        Same("0500 0100", scanner.Latest());
    }

    [Fact]
    public void What_holds_follows_neither_a_program_that_is_cut_off_nor_the_initial_values_of_a_start()
    {
        var rig = Holding();
        var (scanner, debugger) = (rig.Scanner(), new PlcDebugger(rig.Plc.Client));
        scanner.Open(Owner);
        rig.Plc.Set("a=5");
        rig.Wait(25);
        scanner.Datagrams();
        debugger.Enter(keepsOutputs: false);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        rig.Wait(25);
        rig.Plc.Expect("c=-1");
        rig.Plc.Set("a=6");
        debugger.SetBreakpoints([]);
        debugger.Continue();
        rig.Wait(25);
        rig.Plc.Expect("c=6");
        rig.Plc.Client.Stop();
        rig.Plc.Board.Plc.Start();
        rig.Plc.Advance(10_000);
        rig.Plc.Board.Plc.Board.Modules[0].Poll(long.MaxValue);
        Assert.Equal(["05000000"], scanner.Datagrams().Select(datagram => Hex(datagram.AsSpan(20))).Distinct());
        rig.Wait(25);
        Same("0000 0000", scanner.Latest());
    }
}
