using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Link;

/// <summary>One connection: a request in, its reply out. A peer that does not read its reply is not read either.</summary>
internal sealed class Session : Turn
{
    public readonly Peer Peer = new();
    public readonly FrameDecoder Decoder;
    public readonly MessageReader Request;

    /// <summary>The latest reply, as it is sent.</summary>
    public readonly byte[] Wire;

    /// <summary>When it was opened or last given a reply, in the server's count of such events.</summary>
    public long LastUse;

    private readonly LinkServer _server;
    private readonly PortStatus _status;
    private readonly byte[] _received;
    private IConnection? _connection;
    private int _receivedAt;
    private int _receivedEnd;
    private int _replyAt;
    private int _replyEnd;
    private int _answeredChecksum;

    public Session(LinkServer server, PortStatus status, int maxMessageSize)
    {
        _server = server;
        _status = status;
        Decoder = new FrameDecoder(maxMessageSize);
        Request = new MessageReader(Decoder.Message);
        _received = new byte[maxMessageSize / 4];
        Wire = new byte[Frame.MaxWireSize(maxMessageSize)];
    }

    public bool IsOpen => _connection != null;

    public bool HasAnswered => _replyEnd > 0;

    // Up to the end of a frame, or of the bytes that have come.
    public override bool KeepsTurn => _receivedAt < _receivedEnd && _replyAt == _replyEnd && !_server.Exchange.IsUnderWay;

    public void Open(IConnection connection, Origin origin)
    {
        Close();
        _connection = connection;
        Peer.Origin = origin;
        LastUse = ++_server.Uses;
    }

    /// <summary>Moves some bytes, and says whether there were any.</summary>
    public override bool Step(Pace pace)
    {
        if (_connection == null)
        {
            return false;
        }

        int moved;
        try
        {
            moved =
                _replyAt < _replyEnd ? Send(_connection)
                : _receivedAt < _receivedEnd ? Decode(pace.Bytes)
                : Receive(_connection);
        }
        catch (Exception)
        {
            moved = -1;
        }

        if (moved < 0)
        {
            Close();
        }

        return moved > 0;
    }

    /// <summary>
    /// Sends the last reply again if the request is the same as the last, and says whether it was. That means that the
    /// reply was lost, and acting twice could press a button twice.
    /// </summary>
    public bool RepeatReply()
    {
        if (_replyEnd == 0 || Decoder.Checksum != _answeredChecksum)
        {
            return false;
        }

        _replyAt = 0;
        return true;
    }

    public void SendReply(int size)
    {
        if (!HasAnswered && !Peer.IsHost)
        {
            _status.LinkPeers++;
        }

        _replyAt = 0;
        _replyEnd = size;
        _answeredChecksum = Decoder.Checksum;
        LastUse = ++_server.Uses;
    }

    public void Close()
    {
        if (HasAnswered && !Peer.IsHost)
        {
            _status.LinkPeers--;
        }

        IConnection? connection = _connection;
        _connection = null;
        _receivedAt = 0;
        _receivedEnd = 0;
        _replyAt = 0;
        _replyEnd = 0;
        Decoder.Reset();
        Peer.LogOut();
        _server.Handler.Forget(Peer);
        try
        {
            connection?.Close();
        }
        catch (Exception)
        {
            // It is gone either way.
        }
    }

    private int Send(IConnection connection)
    {
        int sent = connection.Write(Wire, _replyAt, _replyEnd - _replyAt);
        if (sent > 0)
        {
            _replyAt += sent;
        }

        return sent;
    }

    private int Receive(IConnection connection)
    {
        int count = connection.Read(_received, 0, _received.Length);
        if (count > 0)
        {
            _receivedAt = 0;
            _receivedEnd = count;
        }

        return count;
    }

    private int Decode(int bytes)
    {
        int end = _receivedEnd - _receivedAt < bytes ? _receivedEnd : _receivedAt + bytes;
        while (_receivedAt < end)
        {
            if (Decoder.Take(_received[_receivedAt++]))
            {
                _server.Exchange.Begin(this);
                return 1;
            }
        }

        return 1;
    }
}
