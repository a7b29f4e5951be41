namespace NanoPlc.Motion;

/// <summary>A module whose work follows the axes into a motion cycle. Its turn comes after theirs, in the board's order.</summary>
public interface IWorksInCycles
{
    /// <summary>Whether it has other work, for which it keeps its turns in the scan.</summary>
    bool StaysInScans { get; }

    /// <summary>It is called also if the program does not use the module.</summary>
    void FollowAxes(int elapsedUs);
}
