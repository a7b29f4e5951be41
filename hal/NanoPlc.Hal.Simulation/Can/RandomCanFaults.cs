namespace NanoPlc.Hal.Simulation;

/// <summary>Its <see cref="Meddle"/> spoils so many frames in a hundred, and the same ones for the same seed on every runtime.</summary>
public sealed class RandomCanFaults(int seed)
{
    private long _state = seed;

    public int LostPercent { get; set; }

    public int DuplicatedPercent { get; set; }

    public int DelayedPercent { get; set; }

    /// <summary>One bit of their data is inverted.</summary>
    public int AlteredPercent { get; set; }

    public CanFate Meddle(CanFrame frame, VirtualCanController sender)
    {
        if (Below(100) < AlteredPercent && frame.Length > 0 && !frame.IsRemote)
        {
            frame.Data ^= 1L << Below(8 * frame.Length);
        }

        int draw = Below(100);
        return draw < LostPercent ? CanFate.Lost
            : draw < LostPercent + DuplicatedPercent ? CanFate.Duplicated
            : draw < LostPercent + DuplicatedPercent + DelayedPercent ? CanFate.Delayed
            : CanFate.Arrives;
    }

    // Knuth's linear congruence, whose upper bits are the good ones.
    private int Below(int limit)
    {
        _state = (_state * 6364136223846793005L) + 1442695040888963407L;
        return (int)((_state >> 33) & int.MaxValue) % limit;
    }
}
