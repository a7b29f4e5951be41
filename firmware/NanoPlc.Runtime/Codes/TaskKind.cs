namespace NanoPlc.Runtime;

/// <summary>What makes a task or an interrupt routine run. Images hold these numbers.</summary>
public enum TaskKind
{
    /// <summary>The motion cycle, with an interval in microseconds. It is the first task, comes before all, and is not held by DI.</summary>
    Motion = 0,
    EachScan = 1,

    /// <summary>A task with an interval in milliseconds.</summary>
    Cyclic = 2,

    /// <summary>This and the rest are interrupts, which wait for EI and share a queue.</summary>
    Timed = 3,

    /// <summary>The edge of a cell, or of the terminal if the cell is an input's.</summary>
    Rising = 4,
    Falling = 5,

    /// <summary>Once for each event that a module counts in a cell, such as the matches of a compare.</summary>
    Counted = 6,
}
