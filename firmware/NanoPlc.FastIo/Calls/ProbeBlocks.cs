using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>HC_TouchProbe and HC_PulseWidth. Any number may read one probe, each with its ticket as a cursor.</summary>
internal static class ProbeBlocks
{
    private const int BothEdges = 2;

    public static bool IsTrigger(int edge, int mode) => edge >= 0 && edge <= BothEdges && (mode == 0 || mode == 1);

    /// <summary>An MC_EDGE as a set of <see cref="Edge"/>.</summary>
    public static int EdgesOf(int edge) => edge + 1;

    // In: ProbeID, TriggerEdge and TriggerMode. Out: PosPosition, NegPosition and Captures; its probe, edges and mode; the edges seen.
    public static void Capture(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        int state = block.Out + 5;
        if (block.HasRisen)
        {
            cells[state + 1] = EdgesOf(cells[block.In + 1]);
            cells[state + 2] = cells[block.In + 2];
            if (!IsTrigger(cells[block.In + 1], cells[block.In + 2]))
            {
                block.Fail(BlockError.BadValue);
            }
        }

        if (LogOf(block, counter, state) is not { } log)
        {
            return;
        }

        // One capture a call, so that the program sees each; the others wait.
        int wanted = cells[state + 1];
        block.Signal(false);
        while (cells[state + 3] != wanted && Next(block, log, out double count, out _) is var edge && edge != Edge.None)
        {
            if (((int)edge & wanted & ~cells[state + 3]) != 0)
            {
                cells[state + 3] |= (int)edge;
                Wide.PutReal(cells, block.Out + (edge == Edge.Rising ? 0 : 2), count / counter.Space.CountsPerUnit);
            }
        }

        if (cells[state + 3] == wanted)
        {
            cells[state + 3] = 0;
            cells[block.Out + 4]++;
            block.End(cells[state + 2] == 0 ? Phase.Done : Phase.Busy, BlockError.None);
            block.Signal(true);
        }
    }

    // In: ProbeID. Out: HighTime, LowTime and Pulses; its probe, the edge before and the time of that.
    public static void Measure(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        int state = block.Out + 5;
        EdgeLog? log = LogOf(block, counter, state);
        while (log != null && Next(block, log, out _, out long timeUs) is var edge && edge != Edge.None)
        {
            if (cells[state + 1] != (int)Edge.None && cells[state + 1] != (int)edge)
            {
                Wide.Put(cells, block.Out + (edge == Edge.Falling ? 0 : 2), timeUs - Wide.At(cells, state + 2));
                cells[block.Out + 4] += edge == Edge.Falling ? 1 : 0;
                block.Signal(true);
            }

            cells[state + 1] = (int)edge;
            Wide.Put(cells, state + 2, timeUs);
        }
    }

    // Null unless the block is busy.
    private static EdgeLog? LogOf(BlockCall block, Counter counter, int probeCell)
    {
        if (!block.IsBusy)
        {
            return null;
        }

        int probe = block.Cells[probeCell] = block.Cells[block.HasRisen ? block.In : probeCell];
        EdgeLog? log = probe >= 0 && probe < CounterRow.MostProbes ? counter.Edges.Inputs[CounterInput.FirstProbe + probe]?.Captures : null;
        if (log == null)
        {
            block.Fail(BlockError.NotSetUp);
        }
        else if (block.HasRisen)
        {
            block.Ticket = log.Now();
        }

        return log;
    }

    private static Edge Next(BlockCall block, EdgeLog log, out double count, out long timeUs)
    {
        int cursor = block.Ticket;
        Edge edge = log.Next(ref cursor, out count, out timeUs);
        block.Ticket = cursor;
        if (edge != Edge.Lost)
        {
            return edge;
        }

        block.Fail(BlockError.EdgesLost);
        return Edge.None;
    }
}
