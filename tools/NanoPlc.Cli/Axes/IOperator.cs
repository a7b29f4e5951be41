namespace NanoPlc.Cli;

/// <summary>The person who moves an axis, and the time that passes meanwhile.</summary>
internal interface IOperator
{
    TimeSpan Elapsed { get; }

    /// <summary>Whether Ctrl+C has been pressed.</summary>
    bool HasInterrupted { get; }

    /// <summary>Whether anybody sees what <see cref="Show"/> is given.</summary>
    bool IsWatching { get; }

    void Wait(TimeSpan duration);

    /// <summary>Null if no key is waiting.</summary>
    ConsoleKeyInfo? NextKey();

    /// <summary>Replaces the line that shows progress; an empty one removes it.</summary>
    void Show(string line);
}
