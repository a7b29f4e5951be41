namespace NanoPlc.Compiler;

/// <summary>Does away with copies into and out of private cells.</summary>
internal static class Copies
{
    /// <summary>Reads the original in the place of its copy, as far as straight code leaves both alone.</summary>
    public static void Propagate(Listing listing, PrivateCells privateCells, Folding folding)
    {
        Dictionary<Cell, Cell> originals = [];
        foreach (var step in listing.Steps)
        {
            if (step.IsTarget)
            {
                originals.Clear();
            }

            for (int i = 0; i < step.Operands.Length && originals.Count > 0; i++)
            {
                if (
                    step.Reads(i)
                    && !step.Writes(i)
                    && originals.TryGetValue(step.CellAt(i)!.Value, out var original)
                    && !(step.WritesAnywhere && IsVariable(original))
                )
                {
                    step.Operands[i] = original.Number;
                }
            }

            folding.Fold(step);
            foreach (var (copy, original) in originals)
            {
                if (step.Writes(copy) || step.Writes(original) || (step.WritesAnywhere && IsVariable(original)))
                {
                    originals.Remove(copy);
                }
            }

            if (step.IsCopy && step.Operands[0] != step.Operands[1] && privateCells.Contains(step.CellAt(0)!.Value))
            {
                originals[step.CellAt(0)!.Value] = step.CellAt(1)!.Value;
            }
        }

        bool IsVariable(Cell cell) => cell.Number >= 0 && !privateCells.Contains(cell);
        listing.Tidy();
    }

    /// <summary>Drops a copy that nothing reads, and computes a value straight into the cell that it is copied to.</summary>
    public static void RemoveNeedless(Listing listing, Liveness liveness)
    {
        foreach (var step in listing.Steps)
        {
            if (step.IsRemoved || step.Result is not { } result)
            {
                continue;
            }

            if (step.IsCopy && (step.Operands[0] == step.Operands[1] || liveness.IsDeadAfter(step, result)))
            {
                step.IsRemoved = true;
            }
            else if (listing.Follower(step) is { IsCopy: true } copy && copy.CellAt(1) == result && liveness.IsDeadAfter(copy, result))
            {
                step.Operands[0] = copy.Operands[0];
                copy.IsRemoved = true;
            }
        }

        listing.Tidy();
    }
}
