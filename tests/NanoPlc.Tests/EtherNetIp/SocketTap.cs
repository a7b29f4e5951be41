using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>Bytes that have passed one of the adapter's sockets.</summary>
internal sealed record Tapped(long AtUs, bool IsTcp, bool IsSent, int Peer, int PeerPort, int OwnPort, byte[] Bytes);

/// <summary>Notes all that the adapter sends and receives, and can make each call that moves bytes take time.</summary>
internal sealed class SocketTap(ISockets sockets, VirtualClock clock) : ISockets
{
    private int _accepted;

    public List<Tapped> Traffic { get; } = [];

    public int CostUs { get; set; }

    public IServerSocket Listen(int port) => new Server(this, sockets.Listen(port), port);

    public IClientSocket Connect(int address, int port) => throw new InvalidOperationException("an adapter connects to nobody");

    public IDatagramSocket Bind(int port) => new Datagrams(this, sockets.Bind(port), port);

    private int Note(bool isTcp, bool isSent, (int Peer, int PeerPort, int OwnPort) ends, byte[] data, int offset, int count)
    {
        if (count > 0)
        {
            Traffic.Add(
                new(clock.NowMicroseconds(), isTcp, isSent, ends.Peer, ends.PeerPort, ends.OwnPort, data[offset..(offset + count)])
            );
            clock.Advance(CostUs);
        }

        return count;
    }

    private sealed class Server(SocketTap tap, IServerSocket server, int port) : IServerSocket
    {
        public IConnection? Accept() => server.Accept() is { } accepted ? new Stream(tap, accepted, 50_000 + tap._accepted++, port) : null;

        public void Close() => server.Close();
    }

    private sealed class Stream(SocketTap tap, IConnection connection, int peerPort, int port) : IConnection, IKnownPeer
    {
        public int PeerAddress => ((IKnownPeer)connection).PeerAddress;

        public int PeerPort => peerPort;

        public int Read(byte[] buffer, int offset, int count) =>
            tap.Note(true, false, (PeerAddress, peerPort, port), buffer, offset, connection.Read(buffer, offset, count));

        public int Write(byte[] data, int offset, int count) =>
            tap.Note(true, true, (PeerAddress, peerPort, port), data, offset, connection.Write(data, offset, count));

        public void Close() => connection.Close();
    }

    private sealed class Datagrams(SocketTap tap, IDatagramSocket socket, int ownPort) : IDatagramSocket
    {
        public int SenderAddress => socket.SenderAddress;

        public int SenderPort => socket.SenderPort;

        public int Receive(byte[] buffer)
        {
            int size = socket.Receive(buffer);
            return tap.Note(false, false, (SenderAddress, SenderPort, ownPort), buffer, 0, size);
        }

        public bool Send(byte[] data, int count, int address, int port) =>
            socket.Send(data, tap.Note(false, true, (address, port, ownPort), data, 0, count), address, port);

        public void Close() => socket.Close();
    }
}
