using System.Text;
using static NanoPlc.Tests.ModbusRig;

namespace NanoPlc.Tests;

public sealed class FramingTests
{
    private const string Read = "01 03 00 01 00 01 D5 CA";
    private const string Reply = "01 03 02 00 00 B8 44";

    // The TS600 manual's frames, and those of Apache PLC4X's test suite.
    [Theory]
    [InlineData(Read, Reply)]
    [InlineData("01 03 E2 C9 00 04 A2 4F", "01 83 02 C0 F1")]
    [InlineData("01 03 E2 C8 00 05 32 4F", "01 83 03 01 31")]
    [InlineData("01 03 E2 C8 00 02 73 8D", "01 03 04 12 34 56 78 81 07")]
    [InlineData("01030000000ac5cd", "0103140000000000000000000000000000000000000000a367")]
    public void RTU_frames_from_manuals_get_their_replies(string request, string reply)
    {
        using var rig = On("rtu");
        rig.Plc.Set("C200:V=16#12345678");
        Assert.Equal(Bytes(reply), rig.Exchange(rig.Line, Bytes(request), 40));
    }

    [Theory]
    [InlineData(":010300010001FA\r\n", ":0103020000FA\r\n")]
    [InlineData(":01030000000AF2\r\n", ":0103140000000000000000000000000000000000000000E8\r\n")]
    [InlineData("noise:0103:010300010001fa\r\n", ":0103020000FA\r\n")]
    [InlineData(":010300010001FB\r\n", "")]
    [InlineData(":020300010001F9\r\n", "")]
    [InlineData(":010300010001FA\n", "")]
    [InlineData(":01030001000G1FA\r\n", "")]
    public void ASCII_frames_get_their_replies_or_none(string request, string reply)
    {
        using var rig = On("ascii");
        Assert.Equal(reply, Encoding.ASCII.GetString(rig.Exchange(rig.Line, Encoding.ASCII.GetBytes(request), 60)));
    }

    [Theory]
    [InlineData("00 00 00 00 00 06 FF 03 00 01 00 01", "00 00 00 00 00 05 FF 03 02 00 00")]
    [InlineData("000000000006ff0408d20002", "000000000007ff040400000000")]
    [InlineData("000a0000001101140e060003270e000206000400000008", "000a00000003019401")]
    [InlineData("000a0000000c011509060002000000010008", "000a00000003019501")]
    [InlineData("000a00000015011512060001270F00010000060002000000010000", "000a00000003019501")]
    public void TCP_frames_from_manuals_get_their_replies_for_any_unit(string request, string reply)
    {
        using var rig = new ModbusRig(Sources.Ladder("NOP", Tcp));
        Assert.Equal(Bytes(reply), rig.Exchange(rig.Client, Bytes(request)));
    }

    // At 19200 baud and 11 bits a character, 8 characters take 4.583 ms and the gap 2.005 ms.
    [Fact]
    public void An_RTU_reply_starts_after_three_and_a_half_characters_of_silence()
    {
        using var rig = On("rtu");
        long startUs = rig.Plc.NowUs;
        Send(rig.Line, Bytes(Read));
        while (!rig.Serial.Opened(1)!.IsSending)
        {
            rig.Clock.Advance(10);
            rig.Plc.Board.Plc.Poll();
            Assert.True(rig.Plc.NowUs - startUs < 20_000);
        }

        Assert.InRange(rig.Plc.NowUs - startUs, 4583 + 2005, 5000 + 2005 + 3500);
    }

    [Fact]
    public void RTU_finds_the_first_request_after_any_noise_with_or_without_a_gap()
    {
        using var rig = On("rtu");
        var random = new Random(3);
        for (int round = 0; round < 300; round++)
        {
            var noise = new byte[random.Next(1, round % 10 == 0 ? 500 : 20)];
            random.NextBytes(noise);

            // Often the start of a long write to this very slave, or a request that was cut off.
            Array.Copy(
                Bytes(random.Pick("01 10 00 00 00 7B F6", "01 03 00 01 00 01 D5", "FF FE FD FC FB FA F9")),
                noise,
                Math.Min(noise.Length, 7)
            );
            noise = noise is [1, 3, 0, 1, 0, 1, 0xD5, 0xCA, ..] ? noise[..7] : noise;
            Send(rig.Line, noise);
            rig.Pass((noise.Length * 573 / 1000) + random.Pick(0, 0, 8));
            Assert.Equal(Reply, Hex(rig.Exchange(rig.Line, Bytes(Read), 25)));
        }
    }

    [Fact]
    public void RTU_waits_for_a_request_that_a_driver_hands_over_in_lumps()
    {
        using var rig = On("rtu");
        byte[] request = Rtu($"01 10 00 00 00 7B F6 {Repeat("00 07", 123)}");
        Assert.Empty(request[..^15].Chunk(120).SelectMany(lump => rig.Exchange(rig.Line, lump, 140)));
        Assert.Equal(Rtu("01 10 00 00 00 7B"), rig.Exchange(rig.Line, request[^15..], 30));
    }

    [Fact]
    public void RTU_ignores_other_slaves_even_if_their_data_looks_like_a_request_for_it()
    {
        using var rig = On("rtu");
        string bait = Hex(Rtu("01 06 00 00 00 63"));
        Assert.Empty(rig.Exchange(rig.Line, Rtu($"02 10 00 00 00 04 08 {bait}"), 20));
        Assert.Empty(rig.Exchange(rig.Line, Rtu($"02 03 08 {bait}"), 20));
        Assert.Equal(Reply, Hex(rig.Exchange(rig.Line, Bytes(Read), 20)));
        rig.Plc.Expect("D0=0");
    }

    [Fact]
    public void A_broadcast_is_carried_out_and_never_answered()
    {
        using var rig = On("rtu");
        Assert.All(new[] { "00 06 00 05 00 09", "00 03 00 00 00 01", "00 06 FF FF 00 01", "00 08 00 04 00 00" }, request =>
            Assert.Empty(rig.Exchange(rig.Line, Rtu(request), 20))
        );
        Assert.Equal(Rtu("01 03 02 00 09"), rig.Exchange(rig.Line, Rtu("01 03 00 05 00 01"), 20));
    }

    [Fact]
    public void Diagnostics_count_and_a_slave_that_only_listens_wakes_by_a_restart()
    {
        using var rig = On("rtu");
        string Ask(string request) => Hex(rig.Exchange(rig.Line, Rtu(request), 80).SkipLast(2));
        Ask("02 03 00 00 00 01");
        Ask("01 03 FF FF 00 01");
        Ask("00 06 00 00 00 01");
        rig.Exchange(rig.Line, Bytes("01 03 00 01 00 01 D5 CB"), 80);

        // Each count includes the request that asks for it.
        Assert.Equal(
            ["00 04", "00 01", "00 01", "00 06", "00 01"],
            Enumerable.Range(11, 5).Select(kind => Ask($"01 08 00 {kind:X2} 00 00")[^5..])
        );
        Assert.Equal(
            [string.Empty, string.Empty, string.Empty],
            new[] { "01 08 00 04 00 00", "01 06 00 00 00 05", "01 08 00 01 00 00" }.Select(Ask)
        );
        Assert.Equal("01 03 02 00 01", Ask("01 03 00 00 00 01"));
    }

    [Fact]
    public void TCP_takes_requests_byte_by_byte_and_many_at_once()
    {
        using var rig = new ModbusRig(Sources.Ladder("NOP", Tcp));
        Assert.Equal(Framed("06 00 00 00 07"), Framed("06 00 00 00 07").SelectMany(value => rig.Exchange(rig.Client, [value])));

        var numbers = Enumerable.Range(0, 100).ToList();
        Assert.Equal(
            numbers.SelectMany(number => Framed("03 02 00 07", number)),
            rig.Exchange(rig.Client, [.. numbers.SelectMany(number => Framed("03 00 00 00 01", number))])
        );
    }

    [Theory]
    [InlineData("00 01 00 01 00 06 01 03 00 00 00 01")]
    [InlineData("00 01 00 00 00 01 01")]
    [InlineData("00 01 00 00 FF FF 01 03")]
    public void A_TCP_peer_that_speaks_something_else_is_dropped(string bytes)
    {
        using var rig = new ModbusRig(Sources.Ladder("NOP", Tcp));
        Assert.Empty(rig.Exchange(rig.Client, Bytes(bytes)));
        Assert.Equal(0, rig.Sockets.OpenConnections);
    }

    [Fact]
    public void One_client_too_many_replaces_a_silent_one_or_else_the_idlest()
    {
        using var rig = new ModbusRig(Sources.Ladder("NOP", Tcp + "modbus.clients = 3"));
        bool IsServed(Hal.IConnection client)
        {
            client.Write(Framed("03 00 00 00 01"), 0, 12);
            rig.Pass(10);
            return Drain(client).Length > 0;
        }

        var (a, b) = (rig.Connect(), rig.Connect());
        Assert.True(IsServed(b) && IsServed(a));
        var last = Enumerable.Range(0, 20).Select(_ => rig.Connect()).ToList()[^1];
        Assert.True(IsServed(last));
        var newest = rig.Connect();
        Assert.Equal([true, false, true, true], new[] { a, b, last, newest }.Select(IsServed));
        Assert.Equal(3, rig.Sockets.OpenConnections);
    }

    [Fact]
    public void A_client_keeps_its_connection_through_an_online_change_and_a_download()
    {
        byte[] Program(string more) => Sources.St($"{more} n : INT := 7;", ";", Tcp + "modbus.holding-registers.0 = 'n'");
        using var rig = new ModbusRig(Program(string.Empty));
        rig.Ask("06 00 00 00 09");
        rig.Plc.Change(Program("pad : LINT;"));
        Assert.Equal("03 02 00 09", rig.Ask("03 00 00 00 01"));
        rig.Plc.Start(Program(string.Empty));
        Assert.Equal("03 02 00 07", rig.Ask("03 00 00 00 01"));
        rig.Plc.Start(Sources.Ladder("NOP"));
        Assert.Equal(0, rig.Sockets.OpenConnections);
    }

    // Each read of a socket takes 3 ms here, as a large request may on a small board.
    [Fact]
    public void Clients_that_flood_or_never_read_leave_the_scan_on_its_period()
    {
        var clock = new Hal.Simulation.VirtualClock();
        Flood flood = null!;
        using var plc = new TestPlc(
            (given, io) =>
            {
                var board = Replay.TestBoard.Describe(clock = (Hal.Simulation.VirtualClock)given, io, new Flash());
                board.MakeModules = own => [new Modbus.SlaveModule(own, flood = new Flood(clock))];
                return board;
            }
        ).Start(Sources.Ladder("LD SM0 / INC D0"));
        List<long> lateness = [];
        plc.Board.Plc.Scanned = _ => lateness.Add(plc.Board.Plc.ScanStartUs % 10_000);
        while (lateness.Count < 200)
        {
            plc.Board.Plc.Poll();
            clock.Advance(100);
        }

        Assert.Equal(0, lateness.Max());
        Assert.InRange(flood.Replies, 200, 1000);
    }

    private static ModbusRig On(string framing) => new(Sources.Ladder("NOP", $"serial.COM1.protocol = 'modbus-{framing}-slave'"));

    /// <summary>A listener whose every other connection always has a request, and whose others never take their reply.</summary>
    private sealed class Flood(Hal.Simulation.VirtualClock clock) : Hal.IListener
    {
        private int _accepted;

        public int Replies { get; private set; }

        public Hal.IConnection? Accept() => _accepted < 8 ? new Peer(this, clock, _accepted++ % 2 == 0) : null;

        private sealed class Peer(Flood flood, Hal.Simulation.VirtualClock clock, bool reads) : Hal.IConnection
        {
            public int Read(byte[] buffer, int offset, int count)
            {
                clock.Advance(3000);
                Framed("03 00 00 00 7D").CopyTo(buffer, offset);
                return 12;
            }

            public int Write(byte[] data, int offset, int count)
            {
                flood.Replies += reads ? 1 : 0;
                return reads ? count : 0;
            }

            public void Close() { }
        }
    }
}
