using System.Net;
using System.Net.Sockets;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Streaming;

namespace NanoPlc.Tests;

public sealed class SocketBlockTests
{
    public const string EchoVariables =
        "server : TCP_Listen; client : TCP_Accept; rx : TCP_Receive; tx : TCP_Send; data : ARRAY[1..256] OF BYTE;";

    private const string ClientVariables = "link : TCP_Connect; tx : TCP_Send; rx : TCP_Receive; shut : TCP_Close;";
    private const string Connect = "link(Enable := NOT M0, Socket := 7, IPAddress := 16#C0A8010C, Port := 100, ReConnect := M1);";

    private readonly Workshop _shop = new();

    public static string Echo(int port) =>
        $"""
            server(Enable := TRUE, Socket := 1, Port := {port});
            client(Enable := server.Active, ListeningSocket := 1);
            rx(Enable := client.Connected AND NOT (tx.Busy OR tx.Done OR tx.Error), Socket := client.ConnectedSocket, Buffer := ADR(data), Size := 256);
            tx(Enable := rx.Done, Socket := client.ConnectedSocket, Buffer := ADR(data), Size := rx.RxSize);
            """;

    // The first three are the SH manual's.
    [Theory]
    [InlineData("w : WORD := 16#1234;", "w", "2", "1234")]
    [InlineData("w : WORD := 16#1234;", "w", "16#8002", "3412")]
    [InlineData("w : WORD := 16#1234;", "w", "16#4001", "34")]
    [InlineData("a AT D100 : ARRAY[0..4] OF INT := [16#1234, -2, 3(1)];", "D100", "16#800A", "3412FEFF010001000100")]
    [InlineData("a : ARRAY[0..2] OF INT := [1, 16#0203, 16#0405];", "a[1]", "3", "020304")]
    [InlineData("a : ARRAY[0..1] OF DINT := [16#01020304, -2];", "a", "8", "01020304FFFFFFFE")]
    [InlineData("a : DINT := 16#01020304;", "a", "16#8004", "04030201")]
    [InlineData("a : ARRAY[1..2, 1..2] OF SINT := [1, -1, 0, 4];", "a", "4", "01FF0004")]
    [InlineData("s : STRING := 'abc';", "s", "0", "616263")]
    [InlineData("s AT D10 : STRING[4] := 'abcd';", "s", "0", "61626364")]
    [InlineData("s : ARRAY[1..2] OF STRING[3] := ['abc', 'de'];", "s[2]", "0", "6465")]
    [InlineData("s : STRING;", "s", "0", "")]
    public void Values_are_sent_in_the_byte_order_of_Size(string variables, string buffer, string size, string hex)
    {
        var (plc, peer) = Connected(variables, $"tx(Enable := link.Connected, Socket := 7, Buffer := ADR({buffer}), Size := {size});");
        plc.Expect("tx.Done=1 tx.Busy=0 tx.Error=0");
        Assert.Equal(hex, Convert.ToHexString(peer.Heard()));
    }

    [Theory]
    [InlineData("a : ARRAY[0..2] OF INT := [3(9)];", "a", "6", "1234FF", "a[0]=16#1234 a[1]=-256 a[2]=9 rx.RxSize=3")]
    [InlineData("a : ARRAY[0..1] OF WORD;", "a", "16#8004", "1234FEFF", "a[0]=16#3412 a[1]=16#FFFE")]
    [InlineData("a AT D0 : ARRAY[0..1] OF INT := [-1, -1];", "D0", "16#4002", "7BAA", "D0=16#7B D1=16#AA")]
    [InlineData("a : DINT;", "a", "4", "C0A8010A", "a=-1062731510")]
    [InlineData("a : ARRAY[0..1] OF SINT;", "a", "2", "80FF", "a[0]=-128 a[1]=-1")]
    [InlineData("s : STRING := 'longer';", "s", "0", "6162", "s='ab' rx.RxSize=2")]
    [InlineData("s : STRING := 'longer';", "s", "80", "6162", "s='ab'")]
    [InlineData("s AT D0 : STRING[8] := 'longer';", "s", "0", "6162", "s='ab'")]
    [InlineData("s : ARRAY[1..2] OF STRING[3] := ['', 'z'];", "s[1]", "0", "616263646566", "s[1]='def' s[2]='z'")]
    public void Values_are_received_in_the_byte_order_of_Size(string variables, string buffer, string size, string hex, string values)
    {
        var (plc, peer) = Connected(variables, $"rx(Enable := link.Connected, Socket := 7, Buffer := ADR({buffer}), Size := {size});");
        peer.Say(Convert.FromHexString(hex));
        _shop.Play(plc, "", 50, values + " rx.Busy=1");
    }

    [Theory]
    [InlineData("a : ARRAY[0..1] OF INT;", "tx(Enable := link.Connected, Socket := 7, Buffer := ADR(a[1]), Size := 3);", "tx", 1813)]
    [InlineData("a : ARRAY[0..300] OF BYTE;", "rx(Enable := TRUE, Socket := 7, Buffer := ADR(a), Size := 257);", "rx", 1813)]
    [InlineData("a : ARRAY[0..300] OF BYTE := [301(1)];", "tx(Enable := link.Connected, Socket := 7, Buffer := ADR(a));", "tx", 1813)]
    [InlineData("a : REAL;", "rx(Enable := TRUE, Socket := 7, Buffer := ADR(a), Size := 4);", "rx", 1806)]
    [InlineData(
        "END_VAR VAR CONSTANT a : ARRAY[0..1] OF INT := [1, 2];",
        "rx(Enable := TRUE, Socket := 7, Buffer := ADR(a), Size := 4);",
        "rx",
        1806
    )]
    [InlineData("a : INT; p : POINTER TO BYTE;", "p := ADR(a); rx(Enable := TRUE, Socket := 7, Buffer := p + 2, Size := 1);", "rx", 1806)]
    [InlineData("", "tx(Enable := link.Connected, Socket := 7, Size := 1);", "tx", 1806)]
    [InlineData("", "tx(Enable := TRUE, Socket := 7, Buffer := ADR(D0), Size := 1);", "tx", 1811)]
    [InlineData("", "tx(Enable := TRUE, Socket := 8, Buffer := ADR(D0), Size := 1);", "tx", 1809)]
    [InlineData("", "tx(Enable := TRUE, Socket := 0, Buffer := ADR(D0), Size := 1);", "tx", 1800)]
    [InlineData("", "shut(Execute := TRUE, Socket := 8);", "shut", 1809)]
    [InlineData(
        "b : UDP_Send;",
        "b(Enable := link.Connected, Socket := 7, Buffer := ADR(D0), Size := 1, IPAddress := 1, Port := 1);",
        "b",
        1800
    )]
    [InlineData("b : TCP_Listen;", "b(Enable := TRUE, Socket := 7, Port := 5);", "b", 1802)]
    [InlineData("a, b : TCP_Listen;", "a(Enable := TRUE, Socket := 1, Port := 5); b(Enable := TRUE, Socket := 2, Port := 5);", "b", 1802)]
    [InlineData("b : TCP_Listen;", "b(Enable := TRUE, Socket := 4096, Port := 5);", "b", 1800)]
    [InlineData("b : TCP_Listen;", "b(Enable := TRUE, Socket := 1, Port := 0);", "b", 1801)]
    [InlineData("b : TCP_Accept;", "b(Enable := TRUE, ListeningSocket := 7);", "b", 1807)]
    [InlineData("b : TCP_Connect;", "b(Enable := TRUE, Socket := 1, Port := 5);", "b", 1821)]
    [InlineData("b : TCP_Connect;", "b(Enable := TRUE, Socket := 1, IPAddress := 16#C0A8010C, Port := 5);", "b", 1808)]
    [InlineData(
        "b : ARRAY[1..8] OF UDP_Open; i : INT;",
        "FOR i := 1 TO 8 DO b[i](Enable := TRUE, Socket := TO_WORD(i + 10)); END_FOR;",
        "b[8]",
        1805
    )]
    [InlineData("b : IP_Setup;", "b(Execute := TRUE, IPAddress := 16#C0A8010A);", "b", 1820)]
    public void A_mistake_is_an_ErrorID_and_no_fault(string variables, string body, string block, int error)
    {
        var (plc, peer) = Connected(variables, body);
        plc.Expect($"{block}.Error=1 {block}.Busy=0 {block}.ErrorID={error} link.Connected=1");
        Assert.Equal(PlcState.Run, plc.Status.State);
        Assert.Empty(peer.Heard());
    }

    [Fact]
    public void A_ladder_sends_registers_with_the_manual_s_operands()
    {
        var server = _shop.Peer.Listen(100);
        var plc = _shop.Add(
            Sources.Ladder(
                "VAR link : TCP_Connect; tx : TCP_Send; rx : TCP_Receive; END_VAR / LD SM0 / MOV H1234 D100 / MOV 123 D101"
                    + " / CALL link RUNG 1 HC0A8010C 100 M0 M1 M2 M3 D0"
                    + " / LD M1 / CALL tx RUNG 1 D100 H8004 M4 M5 M6 D1 / CALL rx RUNG 1 D200 2 M7 M8 D2 M9 D3"
            )
        );
        _shop.Run(50);
        var peer = server.Accept()!;
        peer.Say([0x00, 0x7B]);
        _shop.Play(plc, "", 30, "M1=1 M4=1 D200=123 D2=2 D0=0 D1=0 D3=0");
        Assert.Equal([0x34, 0x12, 0x7B, 0x00], peer.Heard());
    }

    [Fact]
    public void A_receiver_that_is_switched_off_takes_nothing()
    {
        var (plc, peer) = Connected("b : BYTE;", "rx(Enable := M2, Socket := 7, Buffer := ADR(b), Size := 1); M2 := FALSE;");
        peer.Say([1, 2, 3]);
        _shop.Run(20);
        _shop.Play(plc, "M2=1", 50, "b=1 rx.Done=0 rx.Busy=0");
    }

    [Fact]
    public void A_flood_is_echoed_whole_and_in_order_without_allocating()
    {
        _shop.Add(Sources.St(EchoVariables, Echo(100)));
        var peer = Visit();
        var (sent, echoed) = (new byte[40_000], new byte[40_000]);
        new Random(1).NextBytes(sent);
        int written = 0;
        int read = 0;
        Action flood = () =>
        {
            written += peer.Write(sent, written, sent.Length - written);
            read += peer.Read(echoed, read, echoed.Length - read);
        };
        _shop.Run(100, flood);
        Assert.Equal(0, Allocated.By(() => _shop.Run(5000, flood)));
        Assert.Equal(sent, echoed);
    }

    [Fact]
    public void A_peer_that_floods_and_never_reads_is_dropped_and_the_next_is_served()
    {
        var plc = _shop.Add(Sources.St(EchoVariables, Echo(100) + "IF tx.Error THEN D0 := tx.ErrorID; END_IF;"));
        var deaf = Visit();
        var junk = new byte[256];
        _shop.Run(10_000, () => deaf.Write(junk, 0, junk.Length));
        plc.Expect("tx.Busy=1 client.Connected=1");
        _shop.Run(2000, () => deaf.Write(junk, 0, junk.Length));
        plc.Expect("D0=1812 client.Connected=0");
        var next = Visit();
        next.Say("hello");
        _shop.Run(50);
        Assert.Equal("hello", next.HeardText());
    }

    [Fact]
    public void The_client_is_named_while_it_is_connected()
    {
        var plc = _shop.Add(Sources.St(EchoVariables, Echo(100)));
        var peer = Visit();
        plc.Expect("client.IPAddress=16#C0A8010C client.Port=49153");
        peer.Close();
        _shop.Play(plc, "", 300, "client.IPAddress=0 client.Port=0");
    }

    [Fact]
    public void A_real_socket_names_its_client()
    {
        using var server = new TcpPort(new IPEndPoint(IPAddress.Loopback, 0));
        using var client = new TcpClient(AddressFamily.InterNetwork);
        client.Connect(server.Address);
        IConnection? accepted = null;
        SimProcess.Until(() => (accepted = server.Accept()) != null, "the client is accepted");
        var peer = (IKnownPeer)accepted!;
        Assert.Equal((0x7F00_0001, ((IPEndPoint)client.Client.LocalEndPoint!).Port), (peer.PeerAddress, peer.PeerPort));
        accepted!.Close();
    }

    [Fact]
    public void A_stale_handle_never_reaches_the_next_client()
    {
        var plc = _shop.Add(
            Sources.St(
                EchoVariables + "old : WORD; late : TCP_Send;",
                Echo(100)
                    + "IF old = 0 THEN old := client.ConnectedSocket; END_IF; late(Enable := M0, Socket := old, Buffer := ADR(D0), Size := 2);"
            )
        );
        Visit().Close();
        _shop.Play(plc, "", 300, "client.Connected=0 client.Busy=1 client.ConnectedSocket=0");
        var second = Visit();
        _shop.Play(plc, "M0=1", 50, "client.Connected=1 late.ErrorID=1809");
        Assert.Empty(second.Heard());
        Assert.InRange(plc.Number("old"), 4096, 65_535);
    }

    [Fact]
    public void Messages_that_wait_do_not_follow_a_reconnection()
    {
        var server = _shop.Peer.Listen(100);
        var plc = _shop.Add(
            Sources.St(
                ClientVariables + "other : TCP_Send;",
                Connect
                    + "tx(Enable := M2, Socket := 7, Buffer := ADR(D0), Size := 2); IF M3 THEN other(Enable := M2, Socket := 7, Buffer := ADR(D0), Size := 2); END_IF;"
            )
        );
        plc.Set("M1=1");
        _shop.Run(50);
        var first = server.Accept()!;
        _shop.Peer.IsPlugged = false;
        _shop.Play(plc, "M2=1 M3=1", 50, "tx.Busy=1 other.Busy=1");
        first.Close();
        _shop.Peer.IsPlugged = true;
        _shop.Play(plc, "M3=0", 500, "tx.ErrorID=1812 link.ErrorID=1814");
        _shop.Play(plc, "", 1000, "link.Connected=1 link.Error=0");
        _shop.Play(plc, "M3=1", 50, "other.ErrorID=1812");
        Assert.Empty(server.Accept()!.Heard());
    }

    [Fact]
    public void What_a_peer_sent_before_it_closed_is_still_received()
    {
        var (plc, peer) = Connected("s : STRING;", "rx(Enable := M2, Socket := 7, Buffer := ADR(s));");
        peer.Say("bye");
        peer.Close();
        _shop.Play(plc, "", 3000, "link.Connected=1");
        _shop.Play(plc, "M2=1", 400, "s='bye' link.ErrorID=1814 rx.ErrorID=1811");
        _shop.Play(plc, "", 3000, "link.ErrorID=1814");
        _shop.Play(plc, "M0=1", 20, "link.Error=0 link.Busy=0 link.ErrorID=0");
    }

    [Fact]
    public void A_server_that_never_answers_is_given_up_after_ten_seconds()
    {
        _shop.Peer.IsPlugged = false;
        var plc = _shop.Add(Sources.St(ClientVariables, Connect));
        _shop.Play(plc, "", 9900, "link.Busy=1");
        _shop.Play(plc, "", 200, "link.ErrorID=1808");
        Assert.Equal(0, _shop.Host.OpenConnections);
    }

    [Fact]
    public void A_close_in_the_scan_of_a_send_lets_the_message_leave()
    {
        var (plc, peer) = Connected(
            "s : STRING := 'last';",
            "tx(Enable := M2, Socket := 7, Buffer := ADR(s)); shut(Execute := M2, Socket := 7);"
        );
        _shop.Play(plc, "M2=1", 30, "tx.Done=1 shut.Done=1 link.Connected=0 link.Error=0 link.Busy=0");
        Assert.Equal("last", peer.HeardText());
        Assert.True(peer.IsClosed());
    }

    [Fact]
    public void A_port_that_is_taken_is_tried_again()
    {
        var other = _shop.Host.Listen(100);
        var plc = _shop.Add(Sources.St(EchoVariables, Echo(100)));
        _shop.Play(plc, "", 50, "server.ErrorID=1804");
        other.Close();
        _shop.Play(plc, "", 1000, "server.Active=1 server.Error=0");
    }

    [Theory]
    [InlineData(false, "")]
    [InlineData(true, "")]
    [InlineData(false, "END_VAR VAR RETAIN ")]
    public void Sockets_close_when_the_PLC_leaves_RUN_and_open_again_with_it(bool faults, string section)
    {
        var plc = _shop.Add(Sources.St("spare : INT;" + section + EchoVariables, Echo(100)));
        var peer = Visit();
        plc.Expect("client.Connected=1");
        (faults ? () => plc.Board.Plc.Trip(FaultCode.Watchdog) : (Action)plc.Client.Stop)();
        Assert.True(peer.IsClosed() && Visit().IsClosed());
        Assert.Equal(0, _shop.Host.OpenConnections);
        plc.Client.Start();
        Visit();
        plc.Expect("client.Connected=1");
    }

    [Fact]
    public void A_connection_and_its_unread_bytes_outlast_an_online_change()
    {
        var plc = _shop.Add(Sources.St(EchoVariables, Echo(100)));
        var peer = Visit();
        string text = string.Concat(Enumerable.Range(0, 400));
        peer.Say(text);
        _shop.Run(25);
        var change = plc.Change(Sources.St("pad : ARRAY[0..99] OF DINT;" + EchoVariables, "pad[D0] := 1;" + Echo(100)));
        _shop.Run(300);
        Assert.Equal(text, peer.HeardText());
        Assert.Empty(change.Losses);
    }

    [Fact]
    public void Datagrams_keep_their_bounds_and_their_sender()
    {
        var plc = _shop.Add(
            Sources.St(
                "port : UDP_Open; rx : UDP_Receive; tx : UDP_Send; s : STRING[8];",
                """
                port(Enable := TRUE, Socket := 1, Port := 500);
                rx(Enable := port.Active AND NOT (tx.Busy OR tx.Done), Socket := 1, Buffer := ADR(s));
                tx(Enable := rx.Done, Socket := 1, Buffer := ADR(s), IPAddress := rx.IPAddress, Port := rx.Port);
                IF rx.Error THEN D0 := rx.ErrorID; END_IF;
                """
            )
        );
        var peer = _shop.Peer.Bind(600);
        _shop.Run(20);
        foreach (string text in (string[])["one", "far too long", "", "eight 88"])
        {
            peer.Send(System.Text.Encoding.ASCII.GetBytes(text), text.Length, Workshop.PlcAddress, 500);
        }

        _shop.Play(plc, "", 200, "rx.IPAddress=16#C0A8010C rx.Port=600 D0=1813 s='eight 88'");
        var buffer = new byte[100];
        Assert.Equal([3, 0, 8, -1], Enumerable.Range(0, 4).Select(_ => peer.Receive(buffer)));
        Assert.Equal(500, peer.SenderPort);
    }

    [Fact]
    public void A_board_without_a_network_refuses_the_program()
    {
        using var plc = new TestPlc();
        var refusal = Assert.ThrowsAny<Exception>(() => plc.Start(Sources.St(EchoVariables, Echo(100))));
        Assert.Contains("'sockets'", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void No_cells_make_a_call_throw()
    {
        var plc = _shop.Add(Sources.St(EchoVariables + "com : COM_Send;", Echo(100) + "com();", "serial.COM1.protocol = 'freeport'"));
        var modules = plc.Board.Plc.Board.Modules.OfType<ICalledByPrograms>().ToList();
        var line = _shop.Bus.Join(Workshop.Usual);
        var random = new Random(2);
        var outcomes = new HashSet<Outcome>();
        for (int round = 0; round < 50_000; round++)
        {
            if (round % 500 == 0)
            {
                line.Say(new byte[100]);
                _shop.Run(60);
            }

            // A sound call on socket or port 1, whose buffer is the last four cells, with a few cells spoilt.
            int[] cells = [1, 0, 0, 0, 1, 4, 0, 1, 1, 0, 0, 0, 23, 16, 0, 1, 5, 4, 21, 1, 1, 3, 1, 0, 0, 0, 0];
            for (int left = random.Next(4); left > 0; left--)
            {
                cells[random.Next(cells.Length)] = random.Pick(0, 1, 2, 3, 5, 16, 22, 26, -1, 300, int.MaxValue, int.MinValue);
            }

            int at = random.Pick(0, 0, 0, 11, 12, int.MaxValue);
            int operation = random.Pick(200, 201, 202, 203, 204, 205, 206, 207, 208, 220, 221, 222);
            Assert.Single(modules, module => module.Call(operation, cells, at));
            outcomes.Add((Outcome)cells[1]);
        }

        Assert.Superset(new HashSet<Outcome> { Outcome.BadBuffer, Outcome.BadSize, Outcome.BadPort, Outcome.BadValue }, outcomes);
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Fact]
    public void The_manual_lists_every_ErrorID()
    {
        string pages = string.Concat(
            ((string[])["sockets.md", "freeport.md"]).Select(page => File.ReadAllText(Repository.PathOf($"docs/{page}")))
        );
        Assert.All(Enum.GetValues<Outcome>().Where(outcome => outcome > Outcome.Busy), outcome =>
            Assert.Contains($"| {(int)outcome} |", pages, StringComparison.Ordinal)
        );
    }

    private IClientSocket Visit()
    {
        _shop.Run(30);
        var peer = _shop.Peer.Connect(Workshop.PlcAddress, 100);
        _shop.Run(30);
        return peer;
    }

    private (TestPlc Plc, IConnection Peer) Connected(string variables, string body)
    {
        var server = _shop.Peer.Listen(100);
        var plc = _shop.Add(Sources.St(ClientVariables + variables, Connect + body));
        _shop.Run(50);
        return (plc, server.Accept()!);
    }
}
