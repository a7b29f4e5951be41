using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>One TCP connection and its session. A peer that does not read its reply is not read either.</summary>
internal sealed class Client
{
    /// <summary>What <see cref="Receive"/> gives other than a size.</summary>
    public const int Nothing = 0;
    public const int Gone = -1;

    public readonly byte[] Message;
    public readonly byte[] Reply;
    public readonly MessageConnection[] Connections = new MessageConnection[MostConnections];
    public readonly SplitValue Split = new();

    public int Peer;

    /// <summary>0 until it has registered.</summary>
    public int Session;

    /// <summary>When it connected, or last sent a whole message.</summary>
    public long HeardUs;

    /// <summary>The class 3 connection whose reply is still in the buffer, to be repeated.</summary>
    public MessageConnection? Answered;

    private const int MostConnections = 4;

    private IConnection? _socket;
    private int _received;
    private int _toSkip;
    private int _replyBytes;
    private int _sent;

    public Client(int packetBytes)
    {
        Message = new byte[packetBytes];
        Reply = new byte[packetBytes];
        for (int i = 0; i < Connections.Length; i++)
        {
            Connections[i] = new MessageConnection();
        }
    }

    public void Open(IConnection socket, long nowUs)
    {
        _socket = socket;
        HeardUs = nowUs;
        Peer = socket is IKnownPeer known ? known.PeerAddress : 0;
    }

    public void Close()
    {
        try
        {
            _socket?.Close();
        }
        catch (Exception)
        {
            // It is gone either way.
        }

        _socket = null;
        Session = _received = _toSkip = _replyBytes = _sent = Split.Bytes = 0;
        Answered = null;
        foreach (MessageConnection connection in Connections)
        {
            connection.EndUs = long.MinValue;
        }
    }

    /// <summary>The size of a message that is now whole. One that is too long comes as its header alone.</summary>
    public int Receive()
    {
        try
        {
            return !Flush() ? Gone
                : _sent < _replyBytes ? Nothing
                : _toSkip > 0 ? Skip()
                : Read();
        }
        catch (Exception)
        {
            return Gone;
        }
    }

    /// <summary>Begins to send so much of the reply. False if the peer is gone.</summary>
    public bool Send(int count)
    {
        _replyBytes = count;
        return SendAgain();
    }

    public bool SendAgain()
    {
        _sent = 0;
        try
        {
            return Flush();
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool HasConnection(long nowUs)
    {
        foreach (MessageConnection connection in Connections)
        {
            if (connection.IsOpen(nowUs))
            {
                return true;
            }
        }

        return false;
    }

    private bool Flush()
    {
        int taken = 1;
        while (_sent < _replyBytes && taken > 0)
        {
            taken = _socket!.Write(Reply, _sent, _replyBytes - _sent);
            _sent += taken;
        }

        return taken >= 0;
    }

    private int Skip()
    {
        int count = _socket!.Read(Message, 0, _toSkip < Message.Length ? _toSkip : Message.Length);
        _toSkip -= count;
        return count < 0 ? Gone : Nothing;
    }

    private int Read()
    {
        if (!Fill(Packet.HeaderBytes))
        {
            return Gone;
        }

        if (_received < Packet.HeaderBytes)
        {
            return Nothing;
        }

        int size = Packet.HeaderBytes + LittleEndian.Read16(Message, Packet.LengthAt);
        if (size > Message.Length)
        {
            _toSkip = size - Packet.HeaderBytes;
            size = Packet.HeaderBytes;
        }

        if (!Fill(size))
        {
            return Gone;
        }

        if (_received < size)
        {
            return Nothing;
        }

        _received = 0;
        return size;
    }

    private bool Fill(int size)
    {
        int count = _received < size ? _socket!.Read(Message, _received, size - _received) : 0;
        _received += count;
        return count >= 0;
    }
}
