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
    private volatile bool _isClosed;

    internal PlcLink(PlcClient client, string target, bool isSimulator) => (_client, Target, IsSimulator) = (client, target, isSimulator);

    public string Target { get; }

    /// <summary>Only the built-in one is. A soft PLC at an address may drive a real bus.</summary>
    public bool IsSimulator { get; }

    public PlcIdentity Identity => _client.Identity;

    /// <summary>Talks to the PLC when it is this caller's turn. The client, and any image that it gives, serve only within the work.</summary>
    /// <exception cref="PlcException">It refused, did not answer, or the link is closed.</exception>
    public async Task<T> Use<T>(Func<PlcClient, T> work)
    {
        await _turn.WaitAsync().ConfigureAwait(false);
        try
        {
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
    public Task Use(Action<PlcClient> work) =>
        Use(client =>
        {
            work(client);
            return true;
        });

    /// <summary>What is waiting for its turn is not sent.</summary>
    internal async Task Close()
    {
        _isClosed = true;
        await _turn.WaitAsync().ConfigureAwait(false);
        _client.Dispose();
        _turn.Release();
    }
}
