using NanoPlc.Link;
using NanoPlc.Vm;

namespace NanoPlc.Studio;

/// <summary>Follows the debug mode of the studio's PLC, and ends it on a real one that nobody would be watching.</summary>
internal sealed class DebugSession : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Connection _connection;
    private readonly Timer _absence;
    private volatile string? _debuggedTarget;
    private volatile bool _isUnseen;
    private volatile Task _reading = Task.CompletedTask;
    private int _pages;
    private int _orders;

    public DebugSession(Connection connection)
    {
        _connection = connection;
        _absence = new Timer(_ => _isUnseen = Volatile.Read(ref _pages) == 0);
        connection.Polled += OnPoll;
        connection.Changed += OnChange;
        connection.Leaving += Abandon;
    }

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>How long there may be no page, as there is none while one reloads.</summary>
    public TimeSpan Grace { get; set; } = TimeSpan.FromSeconds(5);

    /// <summary>Off unless a PLC is connected.</summary>
    public DebugState State { get; private set; } = DebugState.Off;

    /// <summary>Whether the PLC that no longer answers was in debug mode.</summary>
    public bool WasLost { get; private set; }

    public void Dispose()
    {
        _connection.Polled -= OnPoll;
        _connection.Changed -= OnChange;
        _connection.Leaving -= Abandon;
        _absence.Dispose();
        Abandon();
    }

    public void Attend(bool isPresent)
    {
        Interlocked.Add(ref _pages, isPresent ? 1 : -1);
        _isUnseen = false;
        _absence.Change(Grace, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Gives an order, in the link's turn. From then on the studio answers for the debug mode.</summary>
    public void Order(PlcLink link, PlcClient client, Action<PlcClient> work)
    {
        _debuggedTarget = link.IsSimulator ? null : link.Target;
        work(client);
        _orders++;
    }

    /// <summary>Completes once what the last poll has begun to read is in <see cref="State"/>.</summary>
    public Task Shown() => _reading;

    /// <summary>Whether the PLC is still where it was, in the link's turn.</summary>
    public bool IsStillAt(DebugState pause, PlcClient client) =>
        _connection.Online.Program is { } program && StateOf(client, program) is { IsPaused: true } now && now.IsSamePause(pause);

    // If it refuses to leave in the midst of a task, at least it will not pause again.
    private static void Leave(PlcClient client)
    {
        if (client.Status().Debug != DebugStates.None)
        {
            var debugger = new PlcDebugger(client);
            debugger.SetBreakpoints([]);
            debugger.Leave();
        }
    }

    private static async Task Attempt(Task work)
    {
        try
        {
            await work.ConfigureAwait(false);
        }
        catch (PlcException)
        {
            // The PLC has stopped or gone meanwhile, which the next poll shows.
        }
    }

    private void Abandon()
    {
        if (_connection.Online.Link is { } link && link.Target == _debuggedTarget)
        {
            Attempt(link.Use(Leave)).Wait(Patience);
        }
    }

    private void OnChange()
    {
        var online = _connection.Online;
        if (online.Link == null)
        {
            WasLost = online.State == LinkState.Lost && (WasLost || State.IsOn || online.Target == _debuggedTarget);
            State = DebugState.Off;
            Changed?.Invoke();
        }
    }

    private void OnPoll()
    {
        if (_connection.Online is not { Link: { } link, Status: { } status } online)
        {
            return;
        }

        if (status.Debug == DebugStates.None || online.Program == null)
        {
            _debuggedTarget = _debuggedTarget == link.Target ? null : _debuggedTarget;
            Publish(DebugState.Off);
        }
        else if (_reading.IsCompleted)
        {
            int orders = _orders;
            bool isAbandoned = _isUnseen && Volatile.Read(ref _pages) == 0 && link.Target == _debuggedTarget;
            Action<PlcClient> work = isAbandoned ? Leave : client => Read(client, online, orders);
            _reading = Attempt(link.Use(work));
        }
    }

    // A pause that has begun since the poll waits for the next, as the values on show are still those from before it.
    private void Read(PlcClient client, Online polled, int orders)
    {
        if (StateOf(client, polled.Program!) is { } state && state.Orders == orders && _connection.Online.Link == polled.Link)
        {
            bool isNew = state.IsPaused && (state.Mode, state.Scan) != (polled.Status!.Debug, polled.Status.Scans);
            Publish(isNew ? new DebugState(state.Mode & ~DebugStates.Paused, 0, state.Breakpoints, []) { Orders = orders } : state);
        }
    }

    // Null if the PLC has another program by now.
    private DebugState? StateOf(PlcClient client, RunningProgram program)
    {
        var (status, debugger) = (client.Status(), new PlcDebugger(client));
        bool isPaused = status.Debug.HasFlag(DebugStates.Paused);

        // A return address lies just after its call.
        var words = (isPaused ? debugger.Stack : []).Select((word, depth) => depth == 0 ? word : word - 1).ToList();
        var stack = words.Select(program.PlaceOf).OfType<Place>();
        string? RoutineOf(int word) =>
            program.Positions.Routines.ElementAtOrDefault(debugger.Image.Words(SectionKind.Routines).Count(start => start <= word) - 1);
        var breakpoints = debugger
            .Breakpoints.Select(program.PlaceOf)
            .OfType<Place>()
            .Select(place => place with { Column = 1 })
            .Distinct();
        return status.ImageId != program.Id
            ? null
            : new DebugState(status.Debug, isPaused ? status.Scans : 0, [.. breakpoints], [.. stack])
            {
                Orders = _orders,
                Program = words.Where(word => program.PlaceOf(word) != null).TakeLast(1).Select(RoutineOf).FirstOrDefault(),
            };
    }

    private void Publish(DebugState state)
    {
        if (!state.IsSame(State) || WasLost)
        {
            (State, WasLost) = (state, false);
            Changed?.Invoke();
        }
    }
}
