using System.Diagnostics;

namespace NanoPlc.Cli;

internal sealed class TerminalOperator(Streams streams) : IOperator, IDisposable
{
    private const string ClearRest = "\e[K";

    // A line that wrapped could not be written over.
    private const string NoWrap = "\e[?7l";
    private const string Wrap = "\e[?7h";

    private readonly Interruption _interruption = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private string _shown = string.Empty;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    public bool HasInterrupted => _interruption.Token.IsCancellationRequested;

    public bool IsWatching => streams.ErrorIsTerminal;

    public void Wait(TimeSpan duration) => Thread.Sleep(duration);

    // A terminal that has been closed has keys without end.
    public ConsoleKeyInfo? NextKey() => !HasInterrupted && Console.KeyAvailable ? Console.ReadKey(intercept: true) : null;

    public void Show(string line)
    {
        if (IsWatching && line != _shown)
        {
            streams.Error.Write($"\r{NoWrap}{line}{ClearRest}{Wrap}");
            _shown = line;
        }
    }

    public void Dispose()
    {
        Show(string.Empty);
        _interruption.Dispose();
    }
}
