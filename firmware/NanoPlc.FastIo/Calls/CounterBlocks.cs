using System;

namespace NanoPlc.FastIo;

/// <summary>HC_Counter, HC_Preset and HC_IndexCorrect.</summary>
internal static class CounterBlocks
{
    private const int BySoftware = 0;
    private const int ByInput = 1;
    private const int ByIndex = 2;

    // In: Invert. Out: Position, Velocity and Frequency.
    public static void Count(BlockCall block, Counter counter)
    {
        if (block.HasRisen)
        {
            block.Ticket = block.Cells[block.In] == 0 ? 1 : -1;
        }

        bool isOn = block.IsEnabled;
        counter.Steer(!isOn ? 0 : (block.Ticket < 0 ? -1 : 1));
        block.Signal(isOn);
        Array.Copy(block.Cells, counter.Cell + Counter.PositionAt, block.Cells, block.Out, Counter.CountingAt - Counter.PositionAt);
    }

    // In: Position, Relative, TriggerType, TriggerEdge and TriggerMode. Out: CommandAborted and Presets; and the input that it armed.
    public static void Preset(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        if (block.HasRisen)
        {
            BeginPreset(block, counter);
        }

        CounterInput? input = counter.Edges.Inputs[cells[block.Out + 2] == ByIndex ? CounterInput.Index : CounterInput.Preset];
        if (input != null && block.IsBusy)
        {
            int known = cells[block.Out + 1];
            cells[block.Out + 1] = input.Job.Report(block, known);
            if (block.IsBusy)
            {
                block.Signal(cells[block.Out + 1] != known);
            }
        }
        else if (input != null && block.HasFallen && input.Job.IsHeldBy(block.Ticket))
        {
            input.Job.IsArmed = false;
        }

        cells[block.Out] = block.IsAborted ? 1 : 0;
    }

    // In: Tolerance. Out: CommandAborted, Corrections and Deviation.
    public static void CorrectByIndex(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        IndexWatch watch = counter.Edges.Index;
        if (block.HasRisen)
        {
            if (counter.Edges.Inputs[CounterInput.Index] is not { IsPolled: false } || watch.CountsPerTurn < 2)
            {
                block.Fail(BlockError.NotSetUp);
            }
            else if (cells[block.In] < 0)
            {
                block.Fail(BlockError.BadValue);
            }
            else
            {
                block.Ticket = watch.Arm(FastIoCalls.IndexCorrect, cells[block.In]);
            }
        }

        if (block.IsBusy)
        {
            cells[block.Out + 1] = watch.Job.Report(block, cells[block.Out + 1]);
            cells[block.Out + 2] = (int)(counter.Direction < 0 ? -watch.Deviation : watch.Deviation);
            block.Signal(block.IsBusy);
        }
        else if (block.HasFallen && watch.Job.IsHeldBy(block.Ticket))
        {
            watch.Job.IsArmed = false;
        }

        cells[block.Out] = block.IsAborted ? 1 : 0;
    }

    private static void BeginPreset(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        double counts = block.Real(0) * counter.Space.CountsPerUnit;
        bool isRelative = cells[block.In + 2] != 0;
        int trigger = cells[block.In + 3];
        int edge = cells[block.In + 4];
        int mode = cells[block.In + 5];
        if (
            !(isRelative ? CountSpace.IsCount(counts) : counter.Space.Holds(counts))
            || trigger is < BySoftware or > ByIndex
            || !ProbeBlocks.IsTrigger(edge, mode)
        )
        {
            block.Fail(BlockError.BadValue);
        }
        else if (trigger == BySoftware)
        {
            counter.Preset(CountSpace.Nearest(counts) + (isRelative ? counter.Count : 0));
            cells[block.Out + 1] = 1;
            block.End(Phase.Done, BlockError.None);
        }
        else if (counter.Edges.Inputs[trigger == ByInput ? CounterInput.Preset : CounterInput.Index] is { } input)
        {
            input.PresetCount = CountSpace.Nearest(counts);
            input.PresetEdges = ProbeBlocks.EdgesOf(edge);
            input.IsPresetRelative = isRelative;
            input.IsPresetRepeated = mode != 0;
            cells[block.Out + 2] = trigger;
            block.Ticket = input.Job.Begin(FastIoCalls.Preset);
        }
        else
        {
            block.Fail(BlockError.NotSetUp);
        }
    }
}
