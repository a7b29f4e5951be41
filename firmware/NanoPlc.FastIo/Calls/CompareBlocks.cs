using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>
/// HC_Compare, HC_StepCompare and HC_ArrayCompare. The last input of each is OutputEnable, and its outputs are CommandAborted and,
/// for the two with several targets, NextIndex. One whose inputs are wrong leaves the compare that is armed alone.
/// </summary>
internal static class CompareBlocks
{
    public const int SingleInputs = 4;
    public const int StepInputs = 7;
    public const int ArrayInputs = PointerCells.Size + 4;

    // A last step that misses the end by this share of itself does so only through rounding.
    private const double Slack = 1e-6;

    // ADR takes any array, and the bits of whole numbers make LREALs so small that all would match at 0.
    private const double Tiniest = 1e-100;

    public static void Run(int operation, BlockCall block, Counter counter)
    {
        Comparator comparator = counter.Comparator;
        int[] cells = block.Cells;
        if (block.HasRisen)
        {
            Begin(operation, block, counter);
        }

        comparator.IsTended |= !block.HasRisen && comparator.Job.IsHeldBy(block.Ticket);
        if (block.IsBusy && operation == FastIoCalls.Compare)
        {
            comparator.Job.Report(block, 0);
        }
        else if (block.IsBusy)
        {
            cells[block.Out + 1] = comparator.Job.Report(block, cells[block.Out + 1]);
        }
        else if (block.HasFallen && comparator.Job.IsHeldBy(block.Ticket))
        {
            comparator.Disarm();
        }

        cells[block.Out] = block.IsAborted ? 1 : 0;
    }

    private static void Begin(int operation, BlockCall block, Counter counter)
    {
        bool drivesOutput = block.Cells[block.Out - 5] != 0;
        BlockError error =
            drivesOutput && !counter.HasOutput ? BlockError.NotSetUp
            : operation == FastIoCalls.Compare ? SetOne(block, counter)
            : operation == FastIoCalls.StepCompare ? SetSteps(block, counter)
            : SetTable(block, counter);
        if (error == BlockError.None)
        {
            block.Ticket = counter.Comparator.Arm(operation, drivesOutput, needsArrival: false);
        }
        else
        {
            block.Fail(error);
        }
    }

    // Position and Relative.
    private static BlockError SetOne(BlockCall block, Counter counter)
    {
        double counts = block.Real(0) * counter.Space.CountsPerUnit;
        bool isRelative = block.Cells[block.In + 2] != 0;
        if (!(isRelative ? IsStep(counts) : counter.Space.Holds(counts)))
        {
            return BlockError.BadValue;
        }

        counter.Comparator.Disarm();
        counter.Comparator.Targets.SetSteps(counts, 0, 1, isRelative);
        return BlockError.None;
    }

    // StartPosition, EndPosition and the step, whose sign the SH manual leaves out.
    private static BlockError SetSteps(BlockCall block, Counter counter)
    {
        CountSpace space = counter.Space;
        double first = block.Real(0) * space.CountsPerUnit;
        double last = block.Real(2) * space.CountsPerUnit;
        double step = block.Real(4) * space.CountsPerUnit;
        if (!space.Holds(first) || !space.Holds(last) || !IsStep(step) || (step < 0 && first < last))
        {
            return BlockError.BadValue;
        }

        double size = step < 0 ? -step : step;
        if (space.Ring != 0 && space.Ring + Slack < size)
        {
            return BlockError.BadValue;
        }

        step = last < first ? -size : size;
        counter.Comparator.Disarm();
        counter.Comparator.Targets.SetSteps(first, step, (long)(((last - first) / step) + Slack) + 1, isRelative: false);
        return BlockError.None;
    }

    // Positions, ArrayLength, Relative and Cyclic.
    private static BlockError SetTable(BlockCall block, Counter counter)
    {
        int[] cells = block.Cells;
        int length = cells[block.In + PointerCells.Size];
        bool isRelative = cells[block.In + PointerCells.Size + 1] != 0;
        bool isCyclic = cells[block.In + PointerCells.Size + 2] != 0;
        Targets targets = counter.Comparator.Targets;
        int first = length >= 1 && length <= Targets.LongestTable && targets.HasTable ? PointerCells.WordAt(cells, block.In, 0) : -1;
        if (first < 0 || PointerCells.WordAt(cells, block.In, (8 * length) - 4) != first + (2 * length) - 1)
        {
            return BlockError.BadTable;
        }

        for (int i = 0; i < length; i++)
        {
            double position = Wide.RealAt(cells, first + (2 * i));
            if (position != 0 && -Tiniest < position && position < Tiniest)
            {
                return BlockError.BadTable;
            }

            double counts = position * counter.Space.CountsPerUnit;
            if (!(isRelative ? IsStep(counts) : counter.Space.Holds(counts)))
            {
                return BlockError.BadValue;
            }
        }

        counter.Comparator.Disarm();
        targets.SetTable(cells, first, length, counter.Space.CountsPerUnit, isRelative, isCyclic);
        return BlockError.None;
    }

    private static bool IsStep(double counts) => CountSpace.IsCount(counts) && (1 - 1e-12 <= counts || counts <= 1e-12 - 1);
}
