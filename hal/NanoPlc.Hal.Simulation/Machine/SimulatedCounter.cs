namespace NanoPlc.Hal.Simulation;

/// <summary>Decodes the edges of two inputs, whoever makes them.</summary>
internal sealed class SimulatedCounter(SimulatedMachine machine, FastChannel channel) : ICount, ICounted
{
    public readonly FastChannel Channel = channel;

    /// <summary>The first of a chain.</summary>
    public SimulatedCompare? Compare;

    /// <summary>Set while the pulses are too short for its filter.</summary>
    public bool IsDeaf;

    private long _count;

    public long Count => _count;

    public long Read()
    {
        machine.CatchUp();
        return _count;
    }

    /// <summary>One of its inputs has changed to this level.</summary>
    public void Hear(bool isFirst, bool level)
    {
        PulseMode mode = Channel.Mode;
        bool other = mode != PulseMode.Single && machine.Terminals.GetInput(isFirst ? Channel.Second : Channel.First);
        bool counts = mode switch
        {
            PulseMode.QuadratureX4 => true,
            PulseMode.QuadratureX2 => isFirst,
            PulseMode.QuadratureX1 => isFirst && !other,
            PulseMode.UpDown => level,
            _ => isFirst && level,
        };
        if (counts)
        {
            bool isUp = mode switch
            {
                PulseMode.Single => true,
                PulseMode.PulseDirection => other,
                PulseMode.UpDown => isFirst,
                _ => (level != other) == isFirst,
            };
            Add(isUp ? 1 : -1);
        }
    }

    public void Add(long counts)
    {
        if (IsDeaf)
        {
            return;
        }

        _count += counts;
        for (SimulatedCompare? compare = Compare; compare != null; compare = compare.Next)
        {
            compare.Check(_count);
        }
    }
}
