using NanoPlc.Hal;

namespace NanoPlc.FastIo;

/// <summary>The index, the preset or a probe of a counter.</summary>
/// <param name="latched">The edges of its latch, or null if it is polled.</param>
internal sealed class CounterInput(EdgeLog? latched)
{
    public const int Index = 0;
    public const int Preset = 1;
    public const int FirstProbe = 2;

    /// <summary>Its edges with the counter's own count, as that stood at each. Only a probe has them.</summary>
    public EdgeLog? Captures;

    /// <summary>The cell of a polled one.</summary>
    public int Cell;

    /// <summary>The edge that <see cref="Peek"/> has found.</summary>
    public Edge Edge;
    public long Raw;
    public long TimeUs;

    /// <summary>The preset that waits for its edges.</summary>
    public readonly Job Job = new();
    public int PresetEdges;
    public long PresetCount;
    public bool IsPresetRelative;
    public bool IsPresetRepeated;

    private readonly EdgeLog _edges = latched ?? new EdgeLog(null);
    private int _cursor;
    private bool _wasOn;

    public bool IsPolled => latched == null;

    /// <summary>What has gone before is no edge.</summary>
    public void Begin(int[] cells)
    {
        _cursor = _edges.Now();
        Edge = Edge.None;
        _wasOn = IsPolled && cells[Cell] != 0;
    }

    public void Poll(int[] cells, Counter counter, long nowUs)
    {
        if (latched == null && (cells[Cell] != 0) != _wasOn)
        {
            _wasOn = !_wasOn;
            _edges.Add(_wasOn ? Edge.Rising : Edge.Falling, counter.Read(nowUs), nowUs);
        }
    }

    /// <summary>Whether an edge waits. It stays until <see cref="Edge"/> is cleared.</summary>
    public bool Peek()
    {
        if (Edge == Edge.None)
        {
            Edge = _edges.Next(ref _cursor, out double raw, out long timeUs);
            Raw = (long)raw;
            TimeUs = timeUs;
        }

        return Edge != Edge.None;
    }
}
