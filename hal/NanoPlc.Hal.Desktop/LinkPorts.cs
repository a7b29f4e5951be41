using System.Net;
using System.Net.Sockets;

namespace NanoPlc.Hal.Desktop;

/// <summary>The link's TCP port, and the UDP port of the same number on which the PLC is found.</summary>
public sealed class LinkPorts : IDisposable
{
    private const int TriesForAnyPort = 20;

    /// <exception cref="SocketException">The address cannot be bound.</exception>
    public LinkPorts(IPEndPoint address)
        : this(() => new TcpPort(address), address.Port == 0 ? TriesForAnyPort : 1) { }

    // The number that the system chooses is free for TCP, but may be taken for UDP.
    internal LinkPorts(Func<TcpPort> listen, int tries)
    {
        while (true)
        {
            Tcp = listen();
            try
            {
                Udp = new UdpPort(Tcp.Address);
                return;
            }
            catch (SocketException failure)
            {
                Tcp.Dispose();
                if (--tries == 0 || failure.SocketErrorCode != SocketError.AddressAlreadyInUse)
                {
                    throw;
                }
            }
        }
    }

    public TcpPort Tcp { get; }

    public UdpPort Udp { get; }

    public void Dispose()
    {
        Udp.Dispose();
        Tcp.Dispose();
    }
}
