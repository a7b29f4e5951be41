namespace NanoPlc.Compiler;

/// <summary>Shortens the ways through a routine, and drops what no way leads to.</summary>
internal static class Jumps
{
    /// <summary>The test that jumps just when this one does not. There is none for reals, as a NaN fails every comparison.</summary>
    public static (Op Op, int[] Operands)? InverseOf(Step test) =>
        (test.Op, test.Operands) switch
        {
            (Op.JumpIfFalse, var cell) => (Op.JumpIfTrue, [.. cell]),
            (Op.JumpIfTrue, var cell) => (Op.JumpIfFalse, [.. cell]),
            (Op.JumpIfEqual, var cells) => (Op.JumpIfNotEqual, [.. cells]),
            (Op.JumpIfNotEqual, var cells) => (Op.JumpIfEqual, [.. cells]),
            (Op.JumpIfLess, [var a, var b]) => (Op.JumpIfLessOrEqual, [b, a]),
            (Op.JumpIfLessOrEqual, [var a, var b]) => (Op.JumpIfLess, [b, a]),
            _ => null,
        };

    public static void Simplify(Listing listing)
    {
        var jumps = listing.Steps.FindAll(step => step.Opcode.Operands.EndsWith('f'));

        // Backwards, so that a target has been shortened before the jumps to it.
        foreach (var jump in Enumerable.Reverse(jumps))
        {
            jump.Target = jump.Target!.Op == Op.Jump ? jump.Target.Target! : jump.Target;

            // Over dead code it stays a jump, which then goes altogether.
            if (jump is { Op: Op.Jump, Target.Op: Op.Return } && listing.Steps[jump.Number + 1].IsTarget)
            {
                jump.Become(Op.Return);
                jump.Target = null;
            }
        }

        RemoveUnreachable(listing);
        foreach (var jump in jumps.Where(step => step is { IsRemoved: false, Target: not null }))
        {
            if (jump.Target!.Number == jump.Number + 1)
            {
                jump.IsRemoved = true;
            }
            else if (
                jump.Target.Number == jump.Number + 2
                && listing.Follower(jump) is { Op: Op.Jump } leap
                && InverseOf(jump) is var (op, operands)
            )
            {
                jump.Become(op, operands);
                (jump.Target, leap.IsRemoved) = (leap.Target, true);
            }
        }

        listing.Tidy();
    }

    private static void RemoveUnreachable(Listing listing)
    {
        listing.Steps.ForEach(step => step.IsRemoved = true);
        var starts = new Stack<Step>([listing.Steps[0], listing.Steps[^1]]);
        while (starts.TryPop(out var step))
        {
            for (; step is { IsRemoved: true }; step = step.FallsThrough ? listing.Steps[step.Number + 1] : null)
            {
                step.IsRemoved = false;
                if (step.Target != null)
                {
                    starts.Push(step.Target);
                }
            }
        }

        listing.Tidy();
    }
}
