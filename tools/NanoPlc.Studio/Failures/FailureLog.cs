using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>Tells of our own faults in a line each. With NANOPLC_STACKS set, it adds where they happened.</summary>
internal sealed class FailureLog(Action<string> say) : ILoggerProvider, ILogger
{
    /// <summary>Whether a failure is the user's to read, and not a fault of ours.</summary>
    public static bool IsForUser(Exception failure) =>
        failure is PlcException or FormatException or IOException or UnauthorizedAccessException;

    public static string Describe(Exception failure) =>
        $"internal error ({failure.GetType().Name}): {SourceSpan.Printable(failure.Message)}"
        + (Environment.GetEnvironmentVariable("NANOPLC_STACKS") == null ? null : Environment.NewLine + failure.StackTrace);

    // The host's own failure to start is thrown as well.
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Microsoft.Extensions.Hosting", StringComparison.Ordinal)
            ? Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance
            : this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        // A page may close at any moment.
        if (IsEnabled(logLevel) && exception is not (null or JSDisconnectedException or OperationCanceledException))
        {
            say(Describe(exception));
        }
    }

    public void Dispose() { }
}
