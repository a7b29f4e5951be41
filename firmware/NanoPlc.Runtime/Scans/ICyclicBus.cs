namespace NanoPlc.Runtime;

/// <summary>
/// A module whose frames enclose each motion cycle, which is the scan unless the program gives it a period of its own. It keeps
/// the beat, and goes on by itself in its <see cref="IModule.Poll"/> while the PLC has no cycles. A program uses at most one.
/// </summary>
public interface ICyclicBus
{
    /// <summary>When it next needs a poll. A board does not sleep past it, in any state.</summary>
    long DueUs { get; }

    /// <summary>How long a cycle that is due at this time is to be put off, to fall on its beat. It may be a little below 0.</summary>
    /// <remarks>It is asked after the start and after each cycle, and may be asked again about the same one.</remarks>
    int OffBeatUs(long dueUs);

    /// <summary>Before any module senses.</summary>
    void BeginCycle(long nowUs);

    /// <summary>After all have acted. A fault or a stop leaves it out, and a breakpoint puts it off for as long as the pause lasts.</summary>
    void EndCycle();
}
