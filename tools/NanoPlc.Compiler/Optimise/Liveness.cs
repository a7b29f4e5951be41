namespace NanoPlc.Compiler;

/// <summary>Which of a routine's private cells may still be read after each step. Any other cell always may.</summary>
internal sealed class Liveness
{
    private readonly PrivateCells _cells;
    private readonly Sets[] _sets;

    public Liveness(Listing listing, PrivateCells cells)
    {
        var steps = listing.Steps;
        (_cells, _sets) = (cells, new Sets[steps.Count]);
        foreach (var step in steps)
        {
            ref var sets = ref _sets[step.Number];
            sets.Read = step.Op == Op.Return ? cells.BitOf(cells.Result) : 0;
            for (int i = 0; i < step.Operands.Length; i++)
            {
                ulong bit = cells.BitOf(step.CellAt(i));
                sets.Read |= step.Reads(i) ? bit : 0;
                sets.Written |= step.Writes(i) ? bit : 0;
            }
        }

        for (bool hasGrown = true; hasGrown;)
        {
            hasGrown = false;
            for (int i = steps.Count - 1; i >= 0; i--)
            {
                ref var sets = ref _sets[i];
                sets.After =
                    (steps[i].FallsThrough ? _sets[i + 1].Before : 0) | (steps[i].Target is { } target ? _sets[target.Number].Before : 0);
                ulong live = sets.Read | (sets.After & ~sets.Written);
                hasGrown |= live != sets.Before;
                sets.Before = live;
            }
        }
    }

    public bool IsPrivate(Cell cell) => _cells.BitOf(cell) != 0;

    public bool IsDeadAfter(Step step, Cell cell) => (_cells.BitOf(cell) & ~_sets[step.Number].After) != 0;

    private record struct Sets(ulong Read, ulong Written, ulong Before, ulong After);
}
