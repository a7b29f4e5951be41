using NanoPlc.Hal;

namespace NanoPlc.FastIo;

/// <summary>The latest edges of one input, for any number of readers. Each keeps a cursor of its own.</summary>
/// <param name="latch">Null for an input that its owner polls.</param>
public sealed class EdgeLog(ILatch? latch)
{
    private const int Size = 16;

    private readonly byte[] _edges = new byte[Size];
    private readonly double[] _counts = new double[Size];
    private readonly long[] _timesUs = new long[Size];
    private int _end;

    /// <summary>A cursor that has none of the edges so far before it.</summary>
    public int Now()
    {
        Drain(4 * Size);
        return _end;
    }

    /// <summary>Gives the edge at a cursor, and moves that on.</summary>
    public Edge Next(ref int cursor, out double count, out long timeUs)
    {
        if (cursor == _end)
        {
            Drain(Size);
        }

        int at = cursor & (Size - 1);
        int waiting = _end - cursor;
        count = _counts[at];
        timeUs = _timesUs[at];
        if (waiting < 0 || waiting > Size)
        {
            cursor = _end;
            return Edge.Lost;
        }

        cursor += waiting == 0 ? 0 : 1;
        return waiting == 0 ? Edge.None : (Edge)_edges[at];
    }

    public void Add(Edge edge, double count, long timeUs)
    {
        int at = _end++ & (Size - 1);
        _edges[at] = (byte)edge;
        _counts[at] = count;
        _timesUs[at] = timeUs;
    }

    private void Drain(int most)
    {
        // An input that chatters must not hold the scan.
        for (int taken = 0; latch != null && taken < most; taken++)
        {
            Edge edge = latch.Take(out long count, out long timeUs);
            if (edge == Edge.None)
            {
                return;
            }

            Add(edge, count, timeUs);
        }
    }
}
