using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Link;

/// <summary>The programming link. It works between scans, so every request sees and changes one scan's data.</summary>
public sealed class LinkServer
{
    internal readonly AccessControl Access;
    internal readonly RequestHandler Handler;
    internal readonly Exchange Exchange;

    /// <summary>Counts connections and replies, to tell which session is the idlest.</summary>
    internal long Uses;

    // A virtual clock never reaches the deadline, and a flooding peer must not hold the loop even then.
    private const int MaxSteps = 4096;

    private readonly Plc _plc;
    private readonly int _maxMessageSize;
    private readonly Pace _pace;
    private Turn _turn;
    private Turn _newest;

    /// <param name="plc">The PLC to serve, whose storage holds the passwords.</param>
    /// <param name="maxMessageSize">Each connection takes three times this much memory.</param>
    public LinkServer(Plc plc, int maxMessageSize)
    {
        if (maxMessageSize < Frame.SmallestLimit || maxMessageSize > Frame.LargestLimit)
        {
            throw new ArgumentOutOfRangeException(nameof(maxMessageSize));
        }

        _plc = plc;
        _maxMessageSize = maxMessageSize;
        var commands = new PlcCommands(plc);
        _pace = new Pace(plc, maxMessageSize);
        Access = new AccessControl(plc);
        Handler = new RequestHandler(commands, Access, maxMessageSize);
        Exchange = new Exchange(Handler, Access.Logins, plc.Ports, maxMessageSize);
        _turn = _newest = new BetweenRequests(commands, Access.Lockout);
        foreach (IModule module in plc.Board.Modules)
        {
            if (module is ICommands served)
            {
                Serve(served);
            }
        }
    }

    /// <summary>
    /// Serves up to <paramref name="connections"/> peers of a listener at once. One more replaces the idlest of those
    /// with the fewest rights, once it has as many.
    /// </summary>
    public void Listen(IListener listener, int connections) => Add(new LinkPort(this, listener, connections, isHost: false));

    /// <summary>Serves the process that the PLC runs in, which holds its storage anyway and so needs no password.</summary>
    public void ListenToHost(IListener line) => Add(new LinkPort(this, line, 1, isHost: true));

    public void Serve(ICommands commands) => Handler.Extensions.Add(commands);

    /// <summary>
    /// Works until there is nothing to do or the deadline has come, but takes at least one step after each scan. Returns
    /// whether it did anything.
    /// </summary>
    public bool Poll(long deadlineUs)
    {
        _pace.Begin(deadlineUs);
        int steps = 0;
        while ((Exchange.IsUnderWay ? Exchange.Step(_pace) : GiveTurn()) && ++steps < MaxSteps && _pace.GoOn(deadlineUs))
        { }

        return steps > 0;
    }

    internal Session AddSession()
    {
        var session = new Session(this, _plc.Ports, _maxMessageSize);
        Handler.Peers.Add(session.Peer);
        Add(session);
        return session;
    }

    private void Add(Turn turn)
    {
        turn.Next = _newest.Next;
        _newest.Next = turn;
        _newest = turn;
    }

    private bool GiveTurn()
    {
        Turn turn = _turn;
        while (!turn.Step(_pace))
        {
            if ((turn = turn.Next) == _turn)
            {
                return false;
            }
        }

        _turn = turn.KeepsTurn ? turn : turn.Next;
        return true;
    }
}
