using NanoPlc.FastIo;
using NanoPlc.Hal;

namespace NanoPlc.Motion;

/// <summary>Where the axis was at the edges of a probe or of the index. With no latch, the input is looked at once a scan.</summary>
internal class Marks(Axis axis, AxisCell input, EdgeLog? latched)
{
    public readonly bool IsPolled = latched == null;

    /// <summary>Counts the calls of MC_AbortTrigger.</summary>
    public int Aborts;

    protected readonly Axis Axis = axis;
    protected readonly EdgeLog Log = latched ?? new EdgeLog(null);

    private const int RisingEdge = 0;
    private const int FallingEdge = 1;

    private bool _wasOn;

    public static bool IsEdgeChoice(int edges) => edges >= RisingEdge && edges <= FallingEdge + 1;

    public virtual bool Takes(int edges) => IsEdgeChoice(edges);

    public virtual int Now() => Log.Now();

    /// <param name="isFirst">The level that a start finds is no edge.</param>
    public virtual void Poll(bool isFirst)
    {
        bool isOn = Axis.IsOn(input);
        if (isOn != _wasOn && !isFirst)
        {
            Log.Add(isOn ? Edge.Rising : Edge.Falling, Axis.Drive.RawPosition, 0);
        }

        _wasOn = isOn;
    }

    /// <summary>Finds the next edge of a kind of MC_EDGE. The position is not wrapped, so it lies beside the axis's own.</summary>
    public Edge Next(ref int cursor, int edges, out double position)
    {
        // A latch sees the terminal, and knows nothing of a NOT.
        bool isInverted = !IsPolled && Axis.Cells[(int)input] < 0;
        Edge unwanted =
            edges > FallingEdge ? Edge.None
            : (edges == RisingEdge) != isInverted ? Edge.Falling
            : Edge.Rising;
        Edge edge;
        double count;
        int tries = 0;
        do
        {
            edge = Log.Next(ref cursor, out count, out _);
        } while (edge == unwanted && edge != Edge.None && ++tries < 2);

        if (edge == Edge.None)
        {
            Await(edges);
        }

        position = (IsPolled ? count : Axis.Drive.PositionOf(count)) - Axis.Frame.Offset;
        return edge == unwanted ? Edge.None : edge;
    }

    /// <summary>As <see cref="Next"/>, for an edge from one position to another. On a modulo axis the window may span the wrap.</summary>
    public Edge NextWithin(ref int cursor, int edges, double first, double last, out double position)
    {
        const int MostInOneScan = 16;
        Frame frame = Axis.Frame;
        position = 0;
        for (int i = 0; i < MostInOneScan; i++)
        {
            Edge edge = Next(ref cursor, edges, out position);
            bool isInside =
                frame.Modulo == 0 || frame.Modulo <= last - first
                    ? frame.Modulo != 0 || (first <= position && position <= last)
                    : frame.Way(first, position, 1) <= frame.Way(first, last, 1);
            if (isInside || edge == Edge.None || edge == Edge.Lost)
            {
                return edge;
            }
        }

        return Edge.None;
    }

    /// <summary>A reader has had all edges so far, and wants more of a kind.</summary>
    protected virtual void Await(int edges) { }
}
