using System;
using NanoPlc.Hal;

namespace NanoPlc.EtherNetIp;

/// <summary>
/// Serves the TCP clients and discovery in turn. There is one place more than there may be sessions, so peers that never
/// register push out only each other. A session too many takes the place of the idlest.
/// </summary>
internal sealed class Clients
{
    // Looking for a new client or a datagram costs a call on the system, which is not worth making for each request.
    private const int LookUs = 1000;
    private const int MostDatagramBytes = 128;
    private const int BytesBesideBuffers = 1024;

    private readonly OwnPorts _ports;
    private readonly AdapterLimits _limits;
    private readonly Encapsulation _encapsulation;
    private readonly Client[] _clients;
    private readonly byte[] _datagram = new byte[MostDatagramBytes];
    private readonly byte[] _answer = new byte[MostDatagramBytes];
    private long _lookAtUs = long.MinValue;
    private int _open;
    private int _next;

    public Clients(OwnPorts ports, AdapterLimits limits, Encapsulation encapsulation, Allowance allowance)
    {
        _ports = ports;
        _limits = limits;
        _encapsulation = encapsulation;
        _clients = new Client[limits.Clients + 1];
        allowance.Take(_clients.Length, (2 * limits.PacketBytes) + BytesBesideBuffers);
        for (int i = 0; i < _clients.Length; i++)
        {
            _clients[i] = new Client(limits.PacketBytes);
        }
    }

    /// <summary>Says whether there was anything to do.</summary>
    public bool Poll(Slack slack)
    {
        int steps = 0;
        while (slack.Allows(steps, slack.LongStepUs) && Step(slack.NowUs))
        {
            steps++;
            slack.Stepped();
        }

        return steps > 0;
    }

    public void Close()
    {
        while (_open > 0)
        {
            Drop(0);
        }
    }

    private bool Step(long nowUs)
    {
        bool isBusy = Serve(nowUs);
        if (nowUs >= _lookAtUs)
        {
            bool hasNews = Accept(nowUs);
            hasNews |= Discover();
            _lookAtUs = hasNews ? nowUs : nowUs + LookUs;
            isBusy |= hasNews;
        }

        return isBusy;
    }

    /// <summary>Answers one message, of the next client that has one.</summary>
    private bool Serve(long nowUs)
    {
        for (int left = _open; left > 0; left--)
        {
            _next = _next + 1 < _open ? _next + 1 : 0;
            Client client = _clients[_next];
            int size = client.Receive();
            if (size == Client.Nothing && !IsInactive(client, nowUs))
            {
                continue;
            }

            bool isNew = client.Session == 0;
            if (size <= Client.Nothing || !_encapsulation.Serve(client, size, nowUs))
            {
                Drop(_next);
            }
            else if (isNew && client.Session != 0)
            {
                MakeRoomFor(client, nowUs);
            }

            return true;
        }

        return false;
    }

    // A class 3 connection has a time-out of its own.
    private bool IsInactive(Client client, long nowUs) =>
        _limits.InactivitySeconds > 0 && nowUs - client.HeardUs >= _limits.InactivitySeconds * 1_000_000L && !client.HasConnection(nowUs);

    private bool Accept(long nowUs)
    {
        Client? client = null;
        try
        {
            if (_ports.Tcp?.Accept() is not { } socket)
            {
                return false;
            }

            if (_open == _clients.Length)
            {
                Drop(Idlest(null, nowUs));
            }

            client = _clients[_open++];
            client.Open(socket, nowUs);
        }
        catch (Exception)
        {
            if (client != null)
            {
                Drop(_open - 1);
            }
        }

        return client != null;
    }

    private bool Discover()
    {
        IDatagramSocket? socket = _ports.Discovery;
        int size = socket == null ? -1 : socket.Receive(_datagram);
        int count = size < 0 ? 0 : _encapsulation.ServeDatagram(_datagram, size, socket!.SenderAddress, _answer);
        if (count > 0)
        {
            socket!.Send(_answer, count, socket.SenderAddress, socket.SenderPort);
        }

        return size >= 0;
    }

    private void MakeRoomFor(Client newcomer, long nowUs)
    {
        int sessions = 0;
        for (int i = 0; i < _open; i++)
        {
            sessions += _clients[i].Session == 0 ? 0 : 1;
        }

        if (sessions > _limits.Clients)
        {
            Drop(Idlest(newcomer, nowUs));
        }
    }

    /// <summary>The one that has been silent longest, of those without a session, or else without a class 3 connection, or else of all.</summary>
    private int Idlest(Client? spared, long nowUs)
    {
        int idlest = -1;
        int lowest = int.MaxValue;
        for (int i = 0; i < _open; i++)
        {
            Client client = _clients[i];
            int rank =
                client.Session == 0 ? 0
                : client.HasConnection(nowUs) ? 2
                : 1;
            if (client != spared && (rank < lowest || (rank == lowest && client.HeardUs < _clients[idlest].HeardUs)))
            {
                idlest = i;
                lowest = rank;
            }
        }

        return idlest;
    }

    // The open ones stay together at the start.
    private void Drop(int index)
    {
        Client client = _clients[index];
        client.Close();
        _clients[index] = _clients[--_open];
        _clients[_open] = client;
    }
}
