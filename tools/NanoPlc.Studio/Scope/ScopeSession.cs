using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>One page's oscilloscope. It follows the PLC's trace whichever view is shown, and through a lost connection.</summary>
internal sealed class ScopeSession : IDisposable
{
    private readonly Connection _connection;
    private readonly Desk _desk;
    private string _target = string.Empty;
    private int _isPolling;

    public ScopeSession(Connection connection, Desk desk)
    {
        (_connection, _desk) = (connection, desk);
        connection.Polled += Poll;
        connection.Changed += Poll;
    }

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public ScopeSetup Setup { get; set; } = new();

    /// <summary>Names that are typed, and not yet added.</summary>
    public string Typed { get; set; } = string.Empty;

    public ScopeRecorder Recorder { get; } = new();

    /// <summary>Only for the page's own turn.</summary>
    public ScopeDisplay Display { get; } = new();

    public bool IsShown { get; set; }

    /// <summary>Puts the latest recording on the display, in the page's own turn.</summary>
    public void CatchUp()
    {
        if (Recorder.Capture is var capture && capture != Display.Capture)
        {
            Display.Show(capture);
        }
    }

    /// <exception cref="FormatException">The PLC has no such name.</exception>
    public void AddTyped()
    {
        var added = NameList.Split(Typed);
        if (_connection.Online.Program is { } program)
        {
            added.ForEach(name => program.Names.ResolveEach(name));
        }

        (Setup, Typed) = (Setup with { Channels = [.. Setup.Channels.Union(added, StringComparer.OrdinalIgnoreCase)] }, string.Empty);
        Announce();
    }

    public Task Record()
    {
        AddTyped();
        var setup = Setup;
        return Use(client => Recorder.Record(client, setup));
    }

    public Task Adopt() => Use(Recorder.Adopt);

    public Task Clear() => Use(Recorder.Clear);

    public Task Stop()
    {
        if (_connection.Online.Link?.Target == _target)
        {
            return Use(Recorder.Stop);
        }

        Leave();
        return Task.CompletedTask;
    }

    public void Announce() => Changed?.Invoke();

    public void Dispose()
    {
        _connection.Polled -= Poll;
        _connection.Changed -= Poll;
    }

    private async Task Use(Action<PlcClient> work)
    {
        var link = _connection.Online.Link ?? throw new PlcException("no PLC is connected");
        await link.Use(client =>
        {
            _target = link.Target;
            work(client);
        });
        Announce();
    }

    private void Leave()
    {
        Recorder.Abandon($"the connection to {_target} has ended. The PLC keeps its trace, and Fetch takes it up again");
        Announce();
    }

    private void Poll()
    {
        if (Recorder.Status != null && Interlocked.Exchange(ref _isPolling, 1) == 0)
        {
            _ = Task.Run(Follow);
        }
    }

    private async Task Follow()
    {
        var (online, before) = (_connection.Online, Recorder.Status);
        try
        {
            if (online.Target != _target)
            {
                Leave();
            }
            else if (online.Link is { } link)
            {
                await link.Use(Recorder.Poll);
            }

            if (Recorder.Status != before)
            {
                Announce();
                TellIfEnded();
            }
        }
        catch (PlcException)
        {
            // The connection tells of its loss, and the trace is looked for again when it is back.
        }
        finally
        {
            Volatile.Write(ref _isPolling, 0);
        }
    }

    private void TellIfEnded()
    {
        if (!IsShown && Recorder.Status == null && (Recorder.Problem != null || Recorder.Capture != null))
        {
            _desk.Notify(
                Recorder.Problem ?? $"the oscilloscope has {TraceText.Summary(Recorder.Capture!.Recording.Status)}",
                isError: Recorder.Problem != null || Recorder.Capture!.Recording.Status.State == TraceState.Replaced
            );
        }
    }
}
