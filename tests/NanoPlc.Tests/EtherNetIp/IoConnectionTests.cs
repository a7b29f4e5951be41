using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

public class IoConnectionTests
{
    public const string Variables = "a, b, c, d, state, why : INT; online : BOOL;";
    public const string Body = "c := a + 1; d := b + 1;";
    public const string Settings = """
        refusal = 'why'
        [ethernet-ip.connection.line]
        received = ['a', 'b']
        sent = ['c', 'd']
        state = 'state'
        online = 'online'
        [ethernet-ip.connection.other]
        received = ['D0']
        [ethernet-ip.on-loss]
        a = 20
        b = 'hold'
        [ethernet-ip.stop]
        d = 9
        """;

    private const string Status = "0E 03 20 01 24 01 30 05";

    private static readonly Opening Owner = new();

    private static readonly Dictionary<string, (Opening Opening, string Status)> Refusals = new()
    {
        ["vendor"] = (Keyed("3512 0C00 0700 0205"), "1401"),
        ["product"] = (Keyed("3412 0C00 0800 0205"), "1401"),
        ["device type"] = (Keyed("3412 0D00 0700 0205"), "1501"),
        ["major revision"] = (Keyed("3412 0C00 0700 0305"), "1601"),
        ["exact minor revision"] = (Keyed("3412 0C00 0700 0204"), "1601"),
        ["compatible minor revision"] = (Keyed("3412 0C00 0700 8206"), "1601"),
        ["short rpi"] = (Owner with { SentRpiUs = 4999 }, "1101"),
        ["long rpi"] = (Owner with { ReceivedRpiUs = -1 }, "1101"),
        ["class"] = (Owner with { Transport = 0 }, "1C01"),
        ["change of state"] = (Owner with { Transport = 0x11 }, "1D01"),
        ["inhibit"] = (Owner with { Path = "43 0B" + Owner.Path }, "1B01"),
        ["received by multicast"] = (Owner with { ReceivedFlags = Opening.Multicast }, "2301"),
        ["nothing sent"] = (Owner with { SentFlags = 0 }, "2401"),
        ["null"] = (Owner with { SentFlags = 0, ReceivedFlags = 0 }, "3201"),
        ["redundant"] = (Owner with { ReceivedFlags = 0xC800 }, "2501"),
        ["multiplier"] = (Owner with { Multiplier = 8 }, "3301"),
        ["configuration data"] = (Owner with { Path = Owner.Path + "80 01 0000" }, "2601 0000"),
        ["received size"] = (Owner with { ReceivedBytes = 6 }, "2701 0A00"),
        ["sent size"] = (Owner with { SentBytes = 10 }, "2801 0600"),
        ["configuration instance"] = (Owner with { Path = "20 04 24 02 2C 64 2C 65" }, "2901"),
        ["swapped instances"] = (Owner with { Path = "20 04 24 01 2C 65 2C 64" }, "2A01"),
        ["sent instance"] = (Owner with { Path = "20 04 24 01 2C 64 2C 70" }, "2B01"),
        ["two connections' instances"] = (Owner with { Path = "20 04 24 01 2C 66 2C 65" }, "2F01"),
        ["class of object"] = (Owner with { Path = "20 05 24 01 2C 64 2C 65" }, "1503"),
        ["slot"] = (Owner with { Path = "01 02" + Owner.Path }, "1203"),
        ["nothing to listen to"] = (Opening.ListenOnly, "1901"),
    };

    public static TheoryData<string> Reasons => [.. Refusals.Keys];

    private static AdapterRig Rig() => new(Variables, Body, Settings);

    // Within each scan c is -1 for a while, and a b of 2 ends the scan there.
    private static AdapterRig Holding() =>
        new(
            "a, b, c : INT; row : ARRAY[0..1] OF INT;",
            "c := -1;\nrow[b] := c; c := a;",
            "connection.line = { received = 'D0-D1', sent = ['c', 'X0'], sent-size = 4 }\nstop.c = 'hold'"
        );

    private static Opening Keyed(string key) => Owner with { Path = $"34 04 {key} {Owner.Path}" };

    private static void Refused(PlayedScanner scanner, Opening opening, string status) =>
        scanner.Expect(opening.Open, $"D4 00 01 {Size(status) / 2:X2} {status} {opening.Triad} 0000");

    private static PlayedScanner Running(AdapterRig rig, Opening? opening = null)
    {
        var scanner = rig.Scanner();
        scanner.Open(opening ?? Owner);
        scanner.Run("0500 0600");
        rig.Plc.Expect("a=5 b=6 state=1 online=1");
        return scanner;
    }

    [Theory]
    [MemberData(nameof(Reasons))]
    public void Each_refusal_has_its_extended_status_which_the_program_sees(string reason)
    {
        var (rig, (opening, status)) = (Rig(), Refusals[reason]);
        var scanner = rig.Scanner();
        Refused(scanner, opening, status);
        rig.Plc.Expect($"why={BitConverter.ToUInt16(Bytes(status))} state=0");
        Assert.Equal([FaultCode.ScannerRefused], rig.Events);
        scanner.Open(Owner);
        rig.Plc.Expect("why=0 state=2");
    }

    [Theory]
    [InlineData("34 04 3412 0C00 0700 0205 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 3412 0C00 0700 8201 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 0000 0000 0000 0000 20 04 24 01 2C 64 2C 65 80 00")]
    [InlineData("20 04 2C 64 2C 65")]
    [InlineData("43 05 34 04 3412 0C00 0700 0205 20 04 24 01 2C 64 2C 65")]
    [InlineData("34 04 3412 0C00 0700 0205 43 05 20 04 24 01 2C 64 2C 65")]
    [InlineData("01 00 21 00 0400 25 00 0100 2D 00 6400 2D 00 6500")]
    [InlineData("20 04 24 01 20 04 24 64 20 04 24 65")]
    public void Keys_that_match_and_other_spellings_of_the_path_are_granted(string path) =>
        Running(Rig(), Owner with { Path = path, IsLarge = true });

    [Fact]
    public void Data_goes_both_ways_on_the_grid_of_the_rpi_with_rising_numbers()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        Assert.Equal(Opening.SentId, scanner.Open(Owner with { SentRpiUs = 7500, Multiplier = 3 }));
        scanner.Run("0500 FFFF");
        rig.Wait(75);
        var datagrams = scanner.Datagrams();
        Assert.Equal(Enumerable.Range(1, 11), datagrams.Select(datagram => BitConverter.ToInt32(datagram, 10)));
        Same("0200 0280 0800 88776655 0B000000 B100 0600 0B00 0600 0000", datagrams[^1]);
        long openedUs = rig.Tap.Traffic.FindLast(tapped => tapped.IsTcp)!.AtUs;
        var sent = rig.Tap.Traffic.Where(tapped => tapped is { IsTcp: false, IsSent: true });
        Assert.All(sent.Index(), each => Assert.InRange(each.Item.AtUs - openedUs - (7500 * each.Index), 0, 1000));
    }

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

    [Theory]
    [InlineData(0, 40)]
    [InlineData(2, 160)]
    [InlineData(7, 5120)]
    public void The_time_out_is_the_rpi_times_its_multiplier(int multiplier, int milliseconds)
    {
        var rig = Rig();
        Running(rig, Owner with { Multiplier = multiplier });
        rig.Wait(milliseconds - 1);
        rig.Plc.Expect("state=1");
        rig.Wait(1);
        rig.Plc.Expect("state=4");
    }

    [Fact]
    public void The_first_data_may_take_ten_seconds()
    {
        var rig = Rig();
        rig.Scanner().Open(Owner with { SentRpiUs = 1_000_000 });
        rig.Wait(9999);
        rig.Plc.Expect("state=2");
        rig.Wait(1);
        rig.Plc.Expect("state=4");
    }

    [Fact]
    public void Data_that_has_waited_through_a_long_scan_keeps_the_connection()
    {
        var rig = Rig();
        var scanner = Running(rig);
        scanner.Post(scanner.Datagram("01000000 0700 0700"));
        rig.Plc.Advance(100_000);
        rig.Wait(1);
        rig.Plc.Expect("a=7 state=1");
    }

    [Fact]
    public void Stale_foreign_and_misshapen_datagrams_neither_write_nor_keep_the_connection()
    {
        var rig = Rig();
        var (scanner, stranger) = (Running(rig), rig.Scanner(21, registers: false));
        scanner.Run("0500 0600", sequence: 100);
        stranger.IoId = scanner.IoId;
        for (int i = 0; i < 39; i++)
        {
            stranger.Post(stranger.Datagram("01000000 0700 0700", 200 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700", 100 - i, count: i));
            scanner.Post(scanner.Datagram("01000000 0700", 300 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700 00", 300 + i));
            scanner.Post(scanner.Datagram("01000000 0700 0700 00", 300 + i)[..^1]);
            rig.Wait(1);
            rig.Plc.Expect("a=5 state=1");
        }

        rig.Wait(1);
        rig.Plc.Expect("a=20 state=4");
    }

    [Fact]
    public void Sequence_numbers_wrap_and_a_repeated_count_brings_no_new_data()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        scanner.Open(Owner);
        foreach (var (at, sequence) in new[] { int.MaxValue, int.MinValue, -2, -1, 0, 1 }.Index())
        {
            scanner.Run($"{U16(at)} 0000", sequence);
            rig.Plc.Expect($"a={at}");
        }

        Enumerable.Range(0, 50).ToList().ForEach(_ => scanner.Run("6300 0000", count: 1));
        rig.Plc.Expect("a=5 state=1");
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

    [Fact]
    public void A_second_owner_a_repeated_open_and_a_strangers_close_are_refused()
    {
        var rig = Rig();
        var (owner, other) = (Running(rig), rig.Scanner(21));
        Refused(owner, Owner, "0001");
        Refused(other, Owner with { Serial = 5 }, "0601");
        other.Expect(Owner.Close, $"CE 00 0F 00 {Owner.Triad} 0000");
        owner.Tcp.Close();
        rig.Wait(3);
        rig.Plc.Expect("a=5 state=1");
        rig.Wait(40);
        other.Open(Owner with { Serial = 5 });
    }

    [Fact]
    public void A_listener_ends_with_the_last_connection_that_does_more()
    {
        var rig = Rig();
        var (owner, reader, listener) = (Running(rig, Owner with { Multiplier = 4 }), rig.Scanner(21), rig.Scanner(22));
        reader.Open(Opening.InputOnly);
        listener.Open(Opening.ListenOnly with { ReceivedBytes = 0 });
        owner.Close(Owner);
        for (int beat = 0; beat < 10; beat++)
        {
            reader.Post(reader.Datagram(string.Empty));
            listener.Post(listener.Datagram(string.Empty));
            rig.Wait(10);
        }

        rig.Plc.Expect("state=3 online=0");
        Same("1500 0700", listener.Latest());
        reader.Close(Opening.InputOnly);
        listener.Datagrams();
        rig.Wait(20);
        Assert.Empty(listener.Datagrams());
        rig.Plc.Expect("state=0");
    }

    [Fact]
    public void Readers_cannot_take_an_owners_place()
    {
        var scanner = Rig().Scanner();
        Enumerable.Range(10, 16).ToList().ForEach(serial => scanner.Open(Opening.InputOnly with { Serial = serial }));
        Refused(scanner, Opening.InputOnly, "1301");
        scanner.Open(Owner);
    }

    [Fact]
    public void Multicast_goes_once_to_the_standards_group_for_all_who_ask_for_its_rpi()
    {
        var rig = Rig();
        var (owner, reader) = (rig.Scanner(), rig.Scanner(21));
        var (owning, reading) = (Owner with { SentFlags = Opening.Multicast }, Opening.InputOnly with { SentFlags = Opening.Multicast });
        int id = owner.Open(owning);
        Same("0180 1000 0002 08AE EFC00220 0000000000000000", owner.MoreItems);
        Refused(reader, reading with { SentRpiUs = 20_000 }, "1201 0004 10270000 10270000");
        Assert.Equal(id, reader.Open(reading));
        Assert.Equal(owner.MoreItems, reader.MoreItems);
        rig.Wait(47);
        owner.Close(owning);
        rig.Wait(49);
        var sent = rig.Tap.Traffic.Where(tapped => tapped is { IsTcp: false, IsSent: true }).ToList();
        Assert.Equal(Enumerable.Range(1, 10), sent.Select(tapped => BitConverter.ToInt32(tapped.Bytes, 10)));
        Assert.All(sent, tapped =>
            Assert.Equal(
                (MemoryNetwork.Address(239, 192, 2, 32), 2222, id),
                (tapped.Peer, tapped.PeerPort, BitConverter.ToInt32(tapped.Bytes, 6))
            )
        );
        Refused(rig.Scanner(5, subnet: 2), owning, "1308");
        rig.Facts.SendsMulticast = false;
        Refused(owner, owning, "2401");
    }

    [Fact]
    public void Data_goes_to_the_port_that_is_named_but_never_to_another_host()
    {
        var rig = Rig();
        var scanner = rig.Scanner();
        scanner.Open(Owner, "0180 1000 0002 3039 C0A80163 0000000000000000");
        rig.Wait(2);
        Assert.Equal((scanner.Host.Address, 12_345), (rig.Tap.Traffic[^1].Peer, rig.Tap.Traffic[^1].PeerPort));
    }

    [Fact]
    public void Assemblies_can_be_read_but_not_written_without_a_connection()
    {
        var rig = Rig();
        var scanner = Running(rig);
        rig.Wait(10);
        scanner.Expect("0E 03 20 04 24 64 30 03", "8E 00 00 00 0500 0600");
        scanner.Expect("0E 03 20 04 24 65 30 03", "8E 00 00 00 0600 0700");
        scanner.Expect("0E 03 20 04 24 66 30 04", "8E 00 00 00 0200");
        scanner.Expect("0E 03 20 04 24 68 30 03", "8E 00 05 00");
        scanner.Expect("10 03 20 04 24 66 30 03 0100", "90 00 0E 00");
    }

    [Fact]
    public void Bools_take_bits_and_numbers_lie_at_multiples_of_their_size()
    {
        var rig = new AdapterRig(
            "p, q : BOOL; s : SINT; r : REAL; big : LINT; i : INT;",
            "p := X10; q := X11; Y10 := TRUE;",
            "[ethernet-ip.connection.a]\nreceived = ['X10-X11', 's', 'r', 'i', 'big']\nsent = ['q', 'p', 'Y10', 'i', 's', 'r']\nsent-size = 16"
        );
        var scanner = rig.Scanner();
        scanner.Open(Owner with { ReceivedBytes = 30, SentBytes = 18 });
        scanner.Run("01 FE EEEE 0000C03F 3412 EEEEEEEEEEEE 0100000000000080");
        rig.Wait(25);
        rig.Plc.Expect($"p=1 q=0 s=-2 r=1.5 i=4660 big={long.MinValue + 1}");
        Same("06 00 3412 FE 000000 0000C03F 00000000", scanner.Latest());
    }

    [Fact]
    public void Sixteen_connections_carry_500_bytes_each_way_every_5_ms_and_every_datagram_is_of_one_scan()
    {
        var numbers = Enumerable.Range(0, 16).ToList();
        var rig = new AdapterRig(
            "given, taken : ARRAY[0..15] OF ARRAY[0..124] OF DINT; n, i, scans : DINT;",
            "scans := scans + 1; FOR n := 0 TO 15 DO FOR i := 0 TO 124 DO given[n][i] := taken[n][i] + scans; END_FOR; END_FOR;",
            string.Concat(numbers.Select(n => $"[ethernet-ip.connection.c{n}]\nreceived = 'taken[{n}]'\nsent = 'given[{n}]'\n"))
        );
        var scanners = numbers.ConvertAll(n => rig.Scanner(20 + n));
        var wide = Owner with { ReceivedBytes = 506, SentBytes = 502, ReceivedRpiUs = 5000, SentRpiUs = 5000 };
        numbers.ForEach(n => scanners[n].Open(wide with { Serial = n, Path = $"20 04 24 01 2C {100 + (2 * n):X2} 2C {101 + (2 * n):X2}" }));
        for (int round = 0; round < 20; round++)
        {
            numbers.ForEach(n =>
                scanners[n].Post(scanners[n].Datagram("01000000" + string.Concat(Enumerable.Range(0, 125).Select(i => U32(n * i)))))
            );
            scanners.ForEach(scanner => scanner.Datagrams());
            rig.Wait(5);
            foreach (int n in round < 3 ? [] : numbers)
            {
                byte[] data = Assert.Single(scanners[n].Datagrams())[20..];
                Same(string.Concat(Enumerable.Range(0, 125).Select(i => U32((n * i) + BitConverter.ToInt32(data)))), data);
            }
        }

        Assert.Empty(rig.Events);
    }

    [Fact]
    public void Connections_outlast_an_online_change_and_a_download_that_only_move_cells()
    {
        var rig = Rig();
        var scanner = Running(rig, Owner with { Multiplier = 5 });
        rig.Plc.Change(
            Sources.St("more : ARRAY[0..9] OF INT; " + Variables, "more[1] := a; c := more[1] + 2; d := b;", AdapterRig.Head + Settings)
        );
        rig.Wait(25);
        Same("0700 0600", scanner.Latest());
        Assert.Throws<PlcException>(() =>
            rig.Plc.Change(Sources.St(Variables, Body, AdapterRig.Head + Settings.Replace("a = 20", "a = 21", StringComparison.Ordinal)))
        );
        rig.Plc.Client.Stop();
        rig.Plc.Start(Sources.St(Variables, Body, AdapterRig.Head + Settings));
        rig.Wait(25);
        Same("0600 0700", scanner.Latest());
        rig.Plc.Client.Stop();
        rig.Plc.Start(Sources.St(Variables, Body));
        Assert.True(scanner.IsClosed);
        Assert.NotNull(rig.Host.Bind(2222));
    }
}
