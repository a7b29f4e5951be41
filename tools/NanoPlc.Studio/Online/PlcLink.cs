using System.Collections.Concurrent;
using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>One connection to one PLC. What was agreed for a link can never reach another PLC, as a new connection is a new link.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The semaphore has no handle, and late callers still need it."
)]
public sealed class PlcLink
{
    private readonly SemaphoreSlim _turn = new(1);
    private readonly PlcClient _client;
    private readonly ConcurrentQueue<TaskCompletionSource> _waitingStops = new();
    private volatile bool _isClosed;
    private int _stops;
    private int _silences;
    private (int Stops, int Silences) _whenOrdered;

    internal PlcLink(PlcClient client, string target, bool isSimulator)
    {
        (_client, Target, IsSimulator) = (client, target, isSimulator);
        client.Channel.Asking = BeforeRequest;
    }

    /// <summary>Raised between the requests of any work, within its turn. A handler may ask for the status.</summary>
    internal event Action? BetweenRequests;

    internal string Target { get; }

    /// <summary>Only the built-in one is. A soft PLC at an address may drive a real bus.</summary>
    internal bool IsSimulator { get; }

    /// <summary>Whether the login was with the password that can only look.</summary>
    internal bool IsReadOnly { get; init; }

    internal PlcIdentity Identity => _client.Identity;

    /// <summary>Talks to the PLC when it is this caller's turn. The client, and any image that it gives, serve only within the work.</summary>
    /// <exception cref="PlcException">It refused, did not answer, or the link is closed.</exception>
    internal async Task<T> Use<T>(Func<PlcClient, T> work)
    {
        var counts = (Volatile.Read(ref _stops), Volatile.Read(ref _silences));
        await _turn.WaitAsync().ConfigureAwait(false);
        try
        {
            _whenOrdered = counts;
            return _isClosed
                ? throw new PlcException($"the connection to {Target} has ended")
                : await Task.Run(() => PlcClient.Explained(() => work(_client))).ConfigureAwait(false);
        }
        finally
        {
            _turn.Release();
        }
    }

    /// <inheritdoc cref="Use{T}"/>
    internal Task Use(Action<PlcClient> work) =>
        Use(client =>
        {
            work(client);
            return true;
        });

    /// <summary>Stops the PLC with the next message, even in the midst of other work. No work that was ordered before starts it again.</summary>
    /// <exception cref="PlcException">It refused, did not answer, or the link is closed.</exception>
    internal Task Stop()
    {
        var order = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        async Task SendInTurn()
        {
            try
            {
                await Use(_ => SendStops()).ConfigureAwait(false);
            }
            catch (PlcException failure)
            {
                order.TrySetException(failure);
            }
        }

        Interlocked.Increment(ref _stops);
        _waitingStops.Enqueue(order);
        _ = SendInTurn();
        return order.Task;
    }

    /// <summary>Work that was ordered up to now may move nothing, as its user may have gone to see to the cable.</summary>
    internal void NoteSilence() => Interlocked.Increment(ref _silences);

    /// <summary>What is waiting for its turn is not sent.</summary>
    internal async Task Close()
    {
        _isClosed = true;
        await _turn.WaitAsync().ConfigureAwait(false);
        _client.Dispose();
        _turn.Release();
    }

    // An axis has its own, stricter rule. A plan is the last step before an online change takes over.
    private static bool MayMove(Command command) =>
        command
            is Command.Start
                or Command.Write
                or Command.StageWrite
                or Command.Force
                or Command.Release
                or Command.Debug
                or Command.PlanChange;

    private void BeforeRequest(Command command)
    {
        if (command != Command.Stop)
        {
            SendStops();
        }

        if (command is not (Command.Stop or Command.Status))
        {
            BetweenRequests?.Invoke();
        }

        if (command == Command.Start && _whenOrdered.Stops != Volatile.Read(ref _stops))
        {
            throw new PlcException("the PLC was not started, as Stop was pressed meanwhile");
        }

        if (MayMove(command) && _whenOrdered.Silences != Volatile.Read(ref _silences))
        {
            throw new PlcException(
                $"the connection was lost meanwhile, so {(command == Command.Start ? "the PLC was not started" : "the order was dropped")}"
            );
        }
    }

    private void SendStops()
    {
        while (_waitingStops.TryDequeue(out var order))
        {
            try
            {
                _client.Stop();
                order.TrySetResult();
            }
            catch (Exception failure)
            {
                order.TrySetException(failure);
            }
        }
    }
}
