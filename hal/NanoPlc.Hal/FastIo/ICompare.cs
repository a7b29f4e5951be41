namespace NanoPlc.Hal;

/// <summary>Waits for a counter to reach each of a queue of counts in turn, without the scan.</summary>
public interface ICompare
{
    /// <summary>The matches since it was opened. It wraps.</summary>
    int Matches { get; }

    /// <summary>Drops the queue, and makes <paramref name="count"/> the place from which the next entry is measured.</summary>
    void Restart(long count, bool drivesOutput);

    /// <summary>
    /// Adds a match that comes once the count is so far below or above the match before, which may be at once. It then counts as
    /// having been exactly there. A distance of -1 is never reached. False if there is no room; there is for at least 16.
    /// </summary>
    bool Add(long below, long above);

    /// <summary>Drops the queue, and switches the output off.</summary>
    void Stop();
}
