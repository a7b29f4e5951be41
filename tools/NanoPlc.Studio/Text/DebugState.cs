using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>What was last read of a PLC's debug mode. There is a new one only when something has changed.</summary>
/// <param name="Mode">As its status gives it.</param>
/// <param name="Scan">That of the pause, or 0.</param>
/// <param name="Breakpoints">One for a line.</param>
/// <param name="Stack">Where it has paused, and then the calls that have led there.</param>
internal sealed record DebugState(DebugStates Mode, long Scan, IReadOnlyList<Place> Breakpoints, IReadOnlyList<Place> Stack)
{
    public static DebugState Off { get; } = new(DebugStates.None, 0, [], []);

    public bool IsOn => Mode != DebugStates.None;

    public bool IsPaused => Mode.HasFlag(DebugStates.Paused);

    public bool KeepsOutputs => Mode.HasFlag(DebugStates.LiveOutputs);

    /// <summary>Counts the orders that the studio has given, as a loop can pause twice at one line of one scan.</summary>
    public int Orders { get; init; }

    /// <summary>The instance of the program in which it has paused, as each has code of its own.</summary>
    public string? Program { get; init; }

    public bool IsSamePause(DebugState other) =>
        (Mode, Scan, Program) == (other.Mode, other.Scan, other.Program) && Stack.SequenceEqual(other.Stack);

    public bool IsSame(DebugState other) => IsSamePause(other) && Orders == other.Orders && Breakpoints.SequenceEqual(other.Breakpoints);
}
