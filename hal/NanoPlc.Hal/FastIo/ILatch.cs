namespace NanoPlc.Hal;

public enum Edge
{
    None = 0,
    Rising = 1,
    Falling = 2,

    /// <summary>Edges have come that there was no room for.</summary>
    Lost = 3,
}

/// <summary>Notes a count and the time at each edge of an input, and holds at least 8 of them.</summary>
public interface ILatch
{
    /// <summary>Takes the oldest. Once full, the latch notes nothing more until its edges and one <see cref="Edge.Lost"/> are taken.</summary>
    /// <param name="count">That of the source at the edge.</param>
    /// <param name="timeUs">On the board's clock.</param>
    Edge Take(out long count, out long timeUs);
}
