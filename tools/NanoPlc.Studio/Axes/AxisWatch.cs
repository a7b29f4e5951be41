namespace NanoPlc.Studio;

/// <summary>Reads the axes of the connected PLC as often as it is polled.</summary>
internal sealed class AxisWatch : IDisposable
{
    private readonly Connection _connection;
    private readonly Action _changed;
    private volatile Snapshot? _last;
    private int _isReading;

    /// <param name="connection">To the PLC.</param>
    /// <param name="changed">Called on any thread after each reading.</param>
    public AxisWatch(Connection connection, Action changed)
    {
        (_connection, _changed) = (connection, changed);
        connection.Polled += Poll;
        Poll();
    }

    /// <summary>Null until they have been read from the PLC and the program that there are now, and while the link is busy.</summary>
    public IReadOnlyList<AxisStatus>? Axes => _connection.Online is { IsBusy: false } online ? Current(online)?.Readings : null;

    public void Dispose() => _connection.Polled -= Poll;

    private Snapshot? Current(Online online) =>
        _last is { } last && last.Link == online.Link && last.Program == online.Program ? last : null;

    private void Poll()
    {
        if (_connection.Online is { Link: { } link, Program: { } program } online && Interlocked.Exchange(ref _isReading, 1) == 0)
        {
            _ = Read(link, program, Current(online));
        }
    }

    private async Task Read(PlcLink link, RunningProgram program, Snapshot? before)
    {
        try
        {
            _last = await link.Use(client =>
            {
                // The axes get their numbers, and so their order, when the program first runs.
                var axes = before != null && before.Readings.All(axis => axis.Number > 0) ? before.Axes : OnlineAxis.All(client);
                return new Snapshot(link, program, axes, [.. axes.Select(axis => axis.Read())]);
            });
        }
        catch (PlcException)
        {
            _last = null;
        }
        finally
        {
            Volatile.Write(ref _isReading, 0);
        }

        _changed();
    }

    private sealed record Snapshot(
        PlcLink Link,
        RunningProgram Program,
        IReadOnlyList<OnlineAxis> Axes,
        IReadOnlyList<AxisStatus> Readings
    );
}
