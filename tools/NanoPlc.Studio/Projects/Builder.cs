using Microsoft.Extensions.Logging;

namespace NanoPlc.Studio;

/// <summary>Compiles the project in the background, one build at a time, a moment after it has changed.</summary>
internal sealed partial class Builder : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly Lock _turn = new();
    private readonly ProjectPath _project;
    private readonly Func<Dictionary<string, byte[]>> _drafts;
    private readonly Action _built;
    private readonly ILogger? _log;
    private readonly Timer _timer;
    private int _wanted;
    private volatile int _done;
    private volatile bool _isDisposed;

    public Builder(ProjectPath project, Func<Dictionary<string, byte[]>> drafts, Action built, ILogger? log)
    {
        (_project, _drafts, _built, _log) = (project, drafts, built, log);
        _timer = new Timer(_ => CatchUp());
    }

    public Compilation Latest { get; private set; } = new([], null);

    private bool IsBehind => _done != Volatile.Read(ref _wanted);

    public void Outdate()
    {
        Interlocked.Increment(ref _wanted);
        if (!_isDisposed)
        {
            _timer.Change(Pause, Timeout.InfiniteTimeSpan);
        }
    }

    public Task<Compilation> Current() => IsBehind ? Task.Run(CatchUp) : Task.FromResult(Latest);

    public void Dispose()
    {
        _isDisposed = true;
        _timer.Change(Timeout.Infinite, Timeout.Infinite);
    }

    [LoggerMessage(LogLevel.Error, "The compiler failed")]
    private static partial void LogCrash(ILogger log, Exception failure);

    private Compilation CatchUp()
    {
        Compilation build;
        int asked = Volatile.Read(ref _wanted);
        lock (_turn)
        {
            if (_done - asked >= 0)
            {
                return Latest;
            }

            int wanted = Volatile.Read(ref _wanted);
            Latest = build = Compile();
            _done = wanted;
        }

        _built();
        return build;
    }

    private Compilation Compile()
    {
        try
        {
            // A message that points to a second place has its whole path.
            var build = Compilation.OfDrafts(_project, _drafts());
            string folder =
                (Directory.Exists(_project.Path) ? _project.Path : Path.GetDirectoryName(_project.Path)) + Path.DirectorySeparatorChar;
            return build with
            {
                Diagnostics =
                [
                    .. build.Diagnostics.Select(found =>
                        found with
                        {
                            Message = found.Message.Replace(folder, null, StringComparison.Ordinal),
                        }
                    ),
                ],
            };
        }
        catch (Exception failure)
        {
            if (_log != null)
            {
                LogCrash(_log, failure);
            }

            var nowhere = SourceSpan.OfPath(_project.Path);
            return new Compilation([new Diagnostic(Problem.File, nowhere, FailureLog.Describe(failure))], null);
        }
    }
}
