namespace NanoPlc.Runtime;

/// <summary>A module with a part in every scan. Modules have their turns in the board's order, and only between a start and a stop.</summary>
public interface IWorksInScans
{
    /// <summary>The inputs are read, and the program is about to run.</summary>
    void Sense(long nowUs);

    /// <summary>The program has run, and the outputs are about to be written.</summary>
    /// <param name="gridUs">When the scan was due, on a clock that stands still for a debugger. Only differences have a meaning.</param>
    void Act(long gridUs);
}
