using System.Net;
using System.Net.Sockets;
using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>What <see cref="ISockets"/> promises, on each of its three versions.</summary>
public sealed class SocketPortTests : IDisposable
{
    private const int Loopback = MemoryNetwork.Loopback;

    private readonly FakeChip _chip = new("ESP32_PSRAM_REV0");
    private readonly byte[] _buffer = new byte[4];

    public static TheoryData<string> Kinds => ["desktop", "memory", "nano"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_connection_carries_bytes_until_it_ends_and_a_closed_port_refuses(string kind)
    {
        var sockets = Make(kind);
        int port = FreePort.Next();
        var server = sockets.Listen(port);
        port = _chip.Network.Ports.GetValueOrDefault((true, port), port);
        Assert.Null(server.Accept());
        var client = sockets.Connect(Loopback, port);
        IConnection? served = null;
        SimProcess.Until(() => (served ??= server.Accept()) != null && !client.IsConnecting, "it connects");
        Assert.Equal((0, 3), (served!.Read(_buffer, 0, 4), client.Write([9, 1, 2, 3], 1, 3)));
        client.Close();
        SimProcess.Until(() => served.Read(_buffer, 1, 3) == 3, "the bytes arrive");
        Assert.Equal([0, 1, 2, 3], _buffer);
        SimProcess.Until(() => served.Read(_buffer, 0, 4) == -1, "the end arrives");
        served.Close();
        server.Close();

        // A port that is bound but does not listen cannot become another test's.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var refused = sockets.Connect(Loopback, ((IPEndPoint)closed.LocalEndPoint!).Port);
        SimProcess.Until(() => !refused.IsConnecting, "it is refused");
        Assert.Equal((-1, -1), (refused.Read(_buffer, 0, 4), refused.Write(_buffer, 0, 4)));
        refused.Close();
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_datagram_is_cut_to_the_buffer_and_can_be_answered(string kind)
    {
        var sockets = Make(kind);
        int port = FreePort.Next();
        var (server, client) = (sockets.Bind(port), sockets.Bind(0));
        Assert.Equal(-1, server.Receive(_buffer));
        Assert.True(client.Send([1, 2, 3, 4, 5, 6], 5, Loopback, _chip.Network.Ports.GetValueOrDefault((false, port), port)));
        SimProcess.Until(() => server.Receive(_buffer) == 4, "it arrives");
        Assert.Equal([1, 2, 3, 4], _buffer);
        Assert.Equal(Loopback, server.SenderAddress);
        Assert.True(server.Send([7], 1, server.SenderAddress, server.SenderPort));
        SimProcess.Until(() => client.Receive(_buffer) == 1, "the answer arrives");
        server.Close();
        client.Close();
        Assert.Equal((false, -1), (client.Send([7], 1, Loopback, port), server.Receive(_buffer)));
    }

    [Fact]
    public void A_board_s_modules_leave_the_link_its_sockets()
    {
        _chip.Enter();
        var sockets = new NanoSockets(2, new Esp32Clock());
        var first = sockets.Bind(1);
        Assert.Throws<InvalidOperationException>(() => sockets.Listen(502));
        first.Close();
        first.Close();
        var server = sockets.Listen(502);
        var second = sockets.Bind(1);
        Assert.Throws<InvalidOperationException>(() => sockets.Connect(Loopback, _chip.Network.Ports[(true, 502)]));

        using var peer = new TcpClient("127.0.0.1", _chip.Network.Ports[(true, 502)]);
        Assert.Null(server.Accept());
        second.Close();
        SimProcess.Until(() => server.Accept() != null, "the waiting client is served");
        Assert.Throws<InvalidOperationException>(() => sockets.Bind(1));
    }

    [Fact]
    public void In_memory_a_host_that_is_unplugged_is_silent_until_it_is_back()
    {
        var network = new MemoryNetwork();
        var (plc, peer) = (network.Join(1), network.Join(2));
        var server = peer.Listen(502);
        peer.IsPlugged = false;
        var client = plc.Connect(2, 502);
        Assert.Equal((true, 0, null), (client.IsConnecting, client.Write(_buffer, 0, 4), server.Accept()));
        peer.IsPlugged = true;
        Assert.Equal((false, 4), (client.IsConnecting, client.Write(_buffer, 0, 4)));
        Assert.Equal(4, server.Accept()!.Read(_buffer, 0, 4));
    }

    public void Dispose()
    {
        _chip.Network.Dispose();
        Assert.Empty(_chip.Stalls);
    }

    private ISockets Make(string kind)
    {
        _chip.Enter();
        return kind switch
        {
            "desktop" => new DesktopSockets(),
            "memory" => new MemoryNetwork().Join(1),
            _ => new NanoSockets(4, new Esp32Clock()),
        };
    }
}
