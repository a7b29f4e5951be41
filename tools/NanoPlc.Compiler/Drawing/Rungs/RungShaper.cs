namespace NanoPlc.Compiler;

/// <summary>Makes the tree of one rung from its lines.</summary>
internal sealed class RungShaper(IReadOnlyList<RungLine> lines)
{
    // Trees are walked recursively. Blocks and branches may each nest as deep as the compiler allows.
    public const int MostLevels = 2 * Limits.Nesting;

    private const string Tangled = "its blocks and branches cross, or lead to no output";

    private string? _failure;
    private int _next;

    public static string TooDeep => $"it nests more than {MostLevels} deep";

    private Role? Next => _failure == null && _next < lines.Count ? lines[_next].Role : null;

    public static RungPart Shape(IReadOnlyList<RungLine> lines)
    {
        if (lines is [{ Role: Role.Rail or Role.End, Glyph: { } alone }])
        {
            return alone;
        }

        var shaper = new RungShaper(lines);
        var circuit = shaper.Whole();
        return shaper._failure == null && shaper._next == lines.Count
            ? circuit
            : new Unshaped(
                shaper._failure ?? Tangled,
                [.. lines.Select(line => line is { Glyph: not null, Remark: { } remark } ? $"{line.Text} // {remark}" : line.Text)]
            );
    }

    private static IReadOnlyList<RungPart> Flat(RungPart part) => part is InSeries series ? series.Parts : [part];

    private static bool ActsOnPower(RungPart part) =>
        part switch
        {
            Glyph glyph => glyph.ActsOnPower,
            InSeries series => series.Parts.Any(ActsOnPower),
            InParallel parallel => parallel.Branches.Any(ActsOnPower),
            _ => false,
        };

    private RungPart Whole()
    {
        List<RungPart> steps = [];
        while (Next == Role.Step)
        {
            steps.Add(Take());
        }

        if (steps.Count > 0 && Next == null)
        {
            return InSeries.Of(steps);
        }

        return InSeries.Of([.. steps, .. Flat(Path(Next == Role.Load && steps.Count == 0, 0) ?? Fail(Tangled))]);
    }

    /// <summary>Contacts and the outputs that they drive, up to the next MRD or MPP; null if there is neither.</summary>
    private RungPart? Path(bool isAtRail, int level)
    {
        var contacts = Contacts(isAtRail, level, out _);
        List<RungPart> branches = [];
        void Add(RungPart? branch) =>
            branches.AddRange(
                branch is Fork fork ? fork.Branches
                : branch == null ? []
                : [branch]
            );
        while (Next == Role.Output)
        {
            branches.Add(Take());
        }

        if (Next == Role.Push)
        {
            do
            {
                _next++;
                Add(Path(false, level + 1));
            } while (Next == Role.Read);

            if (Next != Role.Pop)
            {
                return Fail(Tangled);
            }

            _next++;
            Add(Path(false, level + 1));
        }
        else if (Next is Role.And or Role.Or or Role.Invert or Role.Load)
        {
            Add(Path(false, level + 1));
        }

        // The result of a box need not be used.
        if (branches.Count == 0)
        {
            return contacts switch
            {
                [] => null,
                [.., Glyph { Kind: GlyphKind.Function }] => InSeries.Of(contacts),
                _ => Fail(Tangled),
            };
        }

        return InSeries.Of([.. contacts, .. branches is [var only] ? Flat(only) : [new Fork(branches)]]);
    }

    private List<RungPart> Contacts(bool isAtRail, int level, out int deepest)
    {
        List<RungPart> series = isAtRail ? [Take()] : [];
        List<RungPart>? parallel = null;
        deepest = level;
        while (deepest <= MostLevels && Next is Role.And or Role.Or or Role.Invert or Role.Load)
        {
            var joint = Next;
            RungPart part;
            if (joint == Role.Load)
            {
                part = InSeries.Of(Contacts(true, level + 1, out int inner));
                deepest = Math.Max(deepest, inner);
                joint = Next;
                _next++;
                part =
                    joint is not (Role.JoinAnd or Role.JoinOr) ? Fail(Tangled)
                    : joint == Role.JoinAnd && ActsOnPower(part) ? new Gate(part)
                    : part;
            }
            else
            {
                part = Take();
            }

            if (joint is not (Role.Or or Role.JoinOr))
            {
                series.AddRange(Flat(part));
                parallel = null;
                continue;
            }

            if (parallel == null)
            {
                parallel = series is [InParallel earlier] ? [.. earlier.Branches] : [InSeries.Of(series)];
                series = [new InParallel(parallel)];
                deepest++;
            }

            parallel.AddRange(
                !isAtRail ? [new FromRail(part)]
                : part is InParallel more ? more.Branches
                : [part]
            );
        }

        return deepest > MostLevels ? [Fail(TooDeep)] : series;
    }

    private Glyph Take() => lines[_next++].Glyph!;

    private InSeries Fail(string reason)
    {
        _failure ??= reason;
        return new InSeries([]);
    }
}
