using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace NanoPlc.Hal.Desktop;

/// <summary>The system's sockets. Servers and UDP bind one address; TCP clients may reach any.</summary>
public sealed class DesktopSockets(IPAddress listen) : ISockets
{
    private readonly IPAddress _own = OwnAddress(listen);

    public DesktopSockets()
        : this(IPAddress.Loopback) { }

    public IServerSocket Listen(int port) => new TcpPort(new IPEndPoint(_own, port));

    public IClientSocket Connect(int address, int port)
    {
        Span<byte> bytes = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, address);
        return SocketConnection.To(new IPEndPoint(new IPAddress(bytes), port));
    }

    public IDatagramSocket Bind(int port) => new DatagramSocket(new IPEndPoint(_own, port));

    // The modules speak IPv4 alone.
    internal static IPAddress OwnAddress(IPAddress listen) =>
        listen.AddressFamily == AddressFamily.InterNetwork ? listen
        : listen.Equals(IPAddress.IPv6Any) ? IPAddress.Any
        : IPAddress.Loopback;
}
