using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>The open class 1 connections: their datagrams both ways, and their time-outs.</summary>
internal sealed class IoExchange
{
    public readonly Assemblies Assemblies;
    public readonly Handles Ids = new();

    /// <summary>How many are open.</summary>
    public int Count;

    // Beside an owner for each pair, whose place they cannot take.
    private const int MostReaders = 16;

    // After a long scan the datagram that saves a connection may be waiting in the socket. A flood must not put the end off
    // for ever, nor on a slow board for more than another time-out.
    private const int MostBacklog = 256;
    private const int IdleLookUs = 100_000;

    private readonly Plc _plc;
    private readonly OwnPorts _ports;
    private readonly IoConnection[] _connections;

    // One byte more, so that a datagram that is too long is not cut to the right size.
    private readonly byte[] _packet = new byte[IoPacket.ReceivedDataAt + AdapterFormat.MostAssemblyBytes + 1];
    private int _readers;
    private int _next;
    private long _datagrams;
    private long _lookAtUs = long.MinValue;
    private long _sendAtUs = long.MaxValue;

    public IoExchange(Plc plc, OwnPorts ports, Assemblies assemblies)
    {
        _plc = plc;
        _ports = ports;
        Assemblies = assemblies;
        _connections = new IoConnection[assemblies.Pairs.Length == 0 ? 0 : assemblies.Pairs.Length + MostReaders];
        for (int i = 0; i < _connections.Length; i++)
        {
            _connections[i] = new IoConnection();
        }
    }

    public bool HasPort => _ports.Io != null;

    public bool HasRoomForReader => _readers < MostReaders;

    public IoConnection? Find(Triad triad)
    {
        for (int i = 0; i < Count; i++)
        {
            if (_connections[i].Triad.Matches(triad))
            {
                return _connections[i];
            }
        }

        return null;
    }

    /// <summary>Whether a pair has a connection that does more than listen, and if it is asked for, one to its group.</summary>
    public bool IsKeptUp(AssemblyPair pair, bool asMulticast)
    {
        for (int i = 0; i < Count; i++)
        {
            IoConnection connection = _connections[i];
            if (connection.Pair == pair && connection.Role != IoRole.ListenOnly && (connection.IsMulticast || !asMulticast))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Opens one that has been judged, gives the request its ids, and returns the group that it sends to, or 0.</summary>
    public int Open(CipRequest request, OpenRequest open, AssemblyPair pair, IoRole role, int group)
    {
        long nowUs = request.NowUs;
        IoConnection connection = _connections[Count];
        if (group == 0)
        {
            // Whatever address the request names, the data goes only to whoever has asked.
            connection.Own.Begin(open.Sent.Id, request.Peer, request.Packet.IoPort, open.Sent.RpiUs, nowUs);
        }
        else if (!IsKeptUp(pair, asMulticast: true))
        {
            pair.Multicast.Begin(Ids.Next(nowUs), group, AdapterFormat.IoPort, open.Sent.RpiUs, nowUs);
        }

        Count++;
        connection.Triad.Become(open.Triad);
        connection.Pair = pair;
        connection.Producer = group == 0 ? connection.Own : pair.Multicast;
        connection.Role = role;
        connection.Peer = request.Peer;
        connection.IsHeard = false;
        connection.LateAfter = -1;
        connection.TimeoutUs = open.TimeoutUs;
        connection.EndUs = nowUs + (open.TimeoutUs > ConnectionManager.FirstTimeoutUs ? open.TimeoutUs : ConnectionManager.FirstTimeoutUs);
        open.Received.Id = connection.ReceivedId = Ids.Next(nowUs);
        open.Sent.Id = connection.Producer.Id;
        _sendAtUs = nowUs;
        Enrol(connection, 1, hasTimedOut: false);
        return group == 0 ? 0 : pair.Multicast.Address;
    }

    /// <summary>Those that only listen end with the last one that they listen to.</summary>
    public void Close(IoConnection connection, bool hasTimedOut)
    {
        Remove(connection, hasTimedOut);
        for (int i = Count - 1; i >= 0; i--)
        {
            IoConnection other = _connections[i];
            if (other.Role == IoRole.ListenOnly && !IsKeptUp(other.Pair, other.IsMulticast))
            {
                Remove(other, hasTimedOut);
            }
        }
    }

    public void Poll(Slack slack)
    {
        if (Count > 0 || slack.NowUs >= _lookAtUs)
        {
            _lookAtUs = slack.NowUs + IdleLookUs;
            long nowUs = slack.NowUs;
            Watch(nowUs, Receive(slack));
        }

        Assemblies.Apply(slack);
        if (slack.NowUs >= _sendAtUs)
        {
            Produce(slack);
        }

        if (_plc.Board.Scheduler is { } scheduler && _sendAtUs <= slack.NowUs + scheduler.LongestSleepUs)
        {
            _plc.Ports.BusyAtUs = slack.NowUs;
        }
    }

    /// <summary>Sends to every connection now, out of turn.</summary>
    public void SendAll()
    {
        for (int i = 0; i < Count; i++)
        {
            Send(_connections[i]);
        }
    }

    private void Remove(IoConnection connection, bool hasTimedOut)
    {
        int index = 0;
        while (_connections[index] != connection)
        {
            index++;
        }

        _connections[index] = _connections[--Count];
        _connections[Count] = connection;
        Enrol(connection, -1, hasTimedOut);
    }

    /// <summary>Tells its pair that a connection has come or gone.</summary>
    private void Enrol(IoConnection connection, int change, bool hasTimedOut)
    {
        AssemblyPair pair = connection.Pair;
        if (connection.Role == IoRole.Owner)
        {
            pair.Owner = change > 0 ? connection : null;
            pair.HasTimedOut = hasTimedOut;
            pair.Lose();
        }
        else
        {
            _readers += change;
            pair.Readers += change;
            pair.HasTimedOut = pair.ReceivedBytes == 0 ? hasTimedOut && pair.Readers == 0 : pair.HasTimedOut;
        }

        pair.Refresh();
    }

    /// <summary>Says whether it has emptied the socket.</summary>
    private bool Receive(Slack slack)
    {
        IDatagramSocket? socket = _ports.Io;
        for (int steps = 0; socket != null && slack.Allows(steps, slack.DatagramUs); steps++)
        {
            int size = socket.Receive(_packet);
            if (size < 0)
            {
                return true;
            }

            _datagrams++;
            if (IoPacket.IsSound(_packet, size))
            {
                Hear(size, socket.SenderAddress, slack.NowUs);
            }

            slack.Stepped();
        }

        return false;
    }

    private void Hear(int size, int sender, long nowUs)
    {
        int id = LittleEndian.Read32(_packet, IoPacket.IdAt);
        int index = 0;
        while (index < Count && _connections[index].ReceivedId != id)
        {
            index++;
        }

        if (index == Count)
        {
            return;
        }

        IoConnection connection = _connections[index];
        int sequence = LittleEndian.Read32(_packet, IoPacket.SequenceAt);
        bool isOwner = connection.Role == IoRole.Owner;
        bool fits = isOwner ? size == IoPacket.ReceivedDataAt + connection.Pair.ReceivedBytes : size <= IoPacket.ReceivedDataAt;

        // Subtracting first keeps this right when the number wraps.
        if (sender != connection.Peer || !fits || (connection.IsHeard && sequence - connection.Sequence <= 0))
        {
            return;
        }

        connection.IsHeard = true;
        connection.Sequence = sequence;
        connection.EndUs = nowUs + connection.TimeoutUs;
        connection.LateAfter = -1;
        if (isOwner)
        {
            connection.Pair.Hear(_packet);
        }
    }

    private void Watch(long nowUs, bool isDrained)
    {
        for (int i = 0; i < Count; i++)
        {
            IoConnection connection = _connections[i];
            if (nowUs < connection.EndUs)
            {
                continue;
            }

            if (connection.LateAfter < 0)
            {
                connection.LateAfter = _datagrams;
                connection.LateSinceUs = nowUs;
            }

            if (isDrained || _datagrams - connection.LateAfter >= MostBacklog || nowUs - connection.LateSinceUs >= connection.TimeoutUs)
            {
                _plc.Faults.AddEvent(FaultCode.ScannerLost);
                Close(connection, hasTimedOut: true);

                // The others have new places.
                i = -1;
            }
        }
    }

    // Where time runs out, the next poll goes on, so that all are slowed alike.
    private void Produce(Slack slack)
    {
        long soonestUs = long.MaxValue;
        for (int left = Count, steps = 0; left > 0; left--, _next++)
        {
            _next = _next < Count ? _next : 0;
            IoConnection connection = _connections[_next];
            Producer producer = connection.Producer;
            if (slack.NowUs >= producer.DueUs)
            {
                if (!slack.Allows(steps++, connection.Pair.PackUs))
                {
                    return;
                }

                Send(connection);
                slack.Stepped();

                // It keeps to its grid, and does not make up for what it has missed.
                producer.DueUs += producer.RpiUs;
                producer.DueUs = producer.DueUs > slack.NowUs ? producer.DueUs : slack.NowUs + producer.RpiUs;
            }

            soonestUs = producer.DueUs < soonestUs ? producer.DueUs : soonestUs;
        }

        _sendAtUs = soonestUs;
    }

    private void Send(IoConnection connection)
    {
        Producer producer = connection.Producer;
        byte[] datagram = connection.Pair.Datagram;
        connection.Pair.Pack();
        LittleEndian.Write32(datagram, IoPacket.IdAt, producer.Id);
        LittleEndian.Write32(datagram, IoPacket.SequenceAt, ++producer.Sequence);
        LittleEndian.Write16(datagram, IoPacket.CountAt, producer.Sequence);
        _ports.Io!.Send(datagram, datagram.Length, producer.Address, producer.Port);
    }
}
