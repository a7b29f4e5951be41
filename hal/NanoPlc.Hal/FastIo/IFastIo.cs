namespace NanoPlc.Hal;

/// <summary>Counters, pulse trains and what else on the terminals is too fast for a scan. Once open, no channel blocks or allocates.</summary>
public interface IFastIo
{
    /// <summary>What of these well-formed channels the board could not count or emit correctly, or null. It changes nothing.</summary>
    string? Lacks(FastChannel[] channels);

    /// <summary>Closes what was open, and gives the port of each channel, in order. Every output is off.</summary>
    object[] Open(FastChannel[] channels);
}

/// <summary>The port of a <see cref="FastKind.Counter"/>.</summary>
public interface ICount
{
    /// <summary>The net count since it was opened. Nothing resets it, so no count is lost to a preset.</summary>
    long Read();
}
