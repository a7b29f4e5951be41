using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Modbus;

/// <summary>The slave's TCP clients. One more than it has room for takes the place of the idlest.</summary>
internal sealed class TcpServer
{
    private const int RetryUs = 2_000_000;

    // Looking for a new client costs a call on the system, which is not worth making for each request.
    private const int AcceptUs = 1000;

    private readonly Plc _plc;
    private readonly int _port;
    private readonly Station[] _stations;
    private readonly IConnection?[] _connections;
    private readonly long[] _lastUsed;
    private IListener? _listener;
    private IServerSocket? _own;
    private long _acceptAtUs = long.MinValue;
    private long _uses;
    private int _open;
    private int _next;

    /// <param name="plc">The PLC.</param>
    /// <param name="slave">Answers the requests.</param>
    /// <param name="given">A port that the host has opened, or else null.</param>
    /// <param name="port">The port to open otherwise.</param>
    /// <param name="clients">How many it serves at once.</param>
    public TcpServer(Plc plc, SlaveModule slave, IListener? given, int port, int clients)
    {
        _plc = plc;
        _listener = given;
        _port = port;
        _stations = new Station[clients];
        _connections = new IConnection[clients];
        _lastUsed = new long[clients];
        for (int i = 0; i < clients; i++)
        {
            _stations[i] = new Station(slave, new TcpFraming());
        }
    }

    /// <summary>Answers one request, of the next client that has one, and says whether there was any.</summary>
    public bool Step(long nowUs)
    {
        if (nowUs >= _acceptAtUs)
        {
            Accept(nowUs);
        }

        for (int left = _open; left > 0; left--)
        {
            int client = _next = _next + 1 < _open ? _next + 1 : 0;
            int outcome;
            try
            {
                outcome = _stations[client].Step(_connections[client]!, nowUs);
            }
            catch (Exception)
            {
                outcome = Framing.Broken;
            }

            if (outcome == Framing.Broken)
            {
                Drop(client);
                return true;
            }

            if (outcome == Station.Answered)
            {
                _lastUsed[client] = ++_uses;
                return true;
            }
        }

        return false;
    }

    public void Close()
    {
        while (_open > 0)
        {
            Drop(0);
        }

        _own?.Close();
    }

    private void Accept(long nowUs)
    {
        IConnection? connection;
        try
        {
            _acceptAtUs = nowUs + (_listener == null ? RetryUs : AcceptUs);
            _listener ??= _own = _plc.Board.Sockets!.Listen(_port);
            connection = _listener.Accept();
        }
        catch (Exception)
        {
            if (_listener == null)
            {
                _plc.Faults.AddEvent(FaultCode.PortFailed);
            }

            return;
        }

        _acceptAtUs = connection == null ? nowUs + AcceptUs : nowUs;
        if (connection == null)
        {
            return;
        }

        if (_open == _stations.Length)
        {
            int idlest = 0;
            for (int i = 1; i < _open; i++)
            {
                idlest = _lastUsed[i] < _lastUsed[idlest] ? i : idlest;
            }

            Drop(idlest);
        }

        // Until it has made a request it ranks below all that have, so silent peers push out only each other.
        _lastUsed[_open] = long.MinValue + ++_uses;
        _connections[_open++] = connection;
    }

    // The open ones stay together at the start.
    private void Drop(int client)
    {
        Station station = _stations[client];
        station.Reset();
        KeptPort.Close(_connections[client]);
        _open--;
        _stations[client] = _stations[_open];
        _connections[client] = _connections[_open];
        _lastUsed[client] = _lastUsed[_open];
        _stations[_open] = station;
        _connections[_open] = null;
    }
}
