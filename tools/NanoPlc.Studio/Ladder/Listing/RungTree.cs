namespace NanoPlc.Studio;

/// <summary>Changes a rung's tree. Parts are told apart by identity, as two contacts may be alike.</summary>
internal static class RungTree
{
    private static readonly InSeries Wire = new([]);

    public static Glyph BlankContact() => LadderRungs.GlyphOf(LadderLine.Read($"LD {OperandReader.Missing}")!)!;

    public static Glyph BlankCoil() => LadderRungs.GlyphOf(LadderLine.Read($"OUT {OperandReader.Missing}")!)!;

    /// <summary>Whether it is a contact or a coil that only holds a place.</summary>
    public static bool IsBlank(this Glyph glyph) =>
        glyph is { Kind: not (GlyphKind.Box or GlyphKind.StepContact), Operands: [{ Text: OperandReader.Missing }] };

    public static bool IsStep(this RungPart part) => part is Glyph { Kind: GlyphKind.StepContact };

    /// <summary>Whether it is a label, or an instruction such as MCR that takes no contacts.</summary>
    public static bool IsOnRail(this RungPart circuit) => circuit is Glyph { Source.Role: Role.Rail or Role.End or Role.Repeat };

    public static IReadOnlyList<RungPart> InOrder(this RungPart part) => part is InSeries series ? series.Parts : [part];

    public static RungPart Replace(this RungPart part, RungPart old, RungPart replacement) =>
        ReferenceEquals(part, old) ? replacement : Rebuilt(part, [.. Children(part).Select(child => child.Replace(old, replacement))]);

    /// <summary>Null if nothing is left. A branch goes with its last contact, and does not become a short circuit.</summary>
    public static RungPart? Without(this RungPart part, RungPart old)
    {
        if (ReferenceEquals(part, old))
        {
            return null;
        }

        var children = Children(part);
        List<RungPart> left = [.. children.Select(child => child.Without(old)).OfType<RungPart>()];
        return left.Count == 0 && children.Count > 0 ? null
            : part is InParallel && left.TrueForAll(branch => branch is FromRail) ? new InParallel([Wire, .. left])
            : Rebuilt(part, left);
    }

    /// <summary>The parts from the whole down to one of them; empty if it is not there.</summary>
    public static List<RungPart> PathTo(this RungPart part, RungPart target) =>
        ReferenceEquals(part, target) ? [part]
        : Children(part).Select(child => child.PathTo(target)).FirstOrDefault(path => path.Count > 0) is { } below ? [part, .. below]
        : [];

    /// <summary>With a branch round the cells from one to another, and round all that lies between them.</summary>
    /// <exception cref="FormatException">There is an output or a step among them.</exception>
    public static RungPart Round(this RungPart circuit, Glyph first, Glyph last, RungPart branch)
    {
        var (from, to) = (circuit.PathTo(first), circuit.PathTo(last));
        int shared = from.Zip(to).TakeWhile(pair => ReferenceEquals(pair.First, pair.Second)).Count();
        var whole = from[shared - 1];
        List<RungPart> parts = [.. whole.InOrder()];
        int PlaceOf(List<RungPart> path) => whole is InSeries ? parts.FindIndex(part => ReferenceEquals(part, path[shared])) : 0;
        var (start, end) = (PlaceOf(from), PlaceOf(to) + 1);
        var inner = InSeries.Of(parts[start..end]);
        return inner.Glyphs().Any(glyph => glyph.IsOutput || glyph.IsStep())
            ? throw new FormatException("A branch goes round contacts, and not round an output or a step.")
            : circuit.Replace(whole, new InSeries([.. parts[..start], new InParallel([inner, branch]), .. parts[end..]]));
    }

    /// <summary>With a further output that takes its power from just behind a contact, or from behind the branches that have it.</summary>
    public static RungPart Tapped(this RungPart circuit, Glyph contact, RungPart output)
    {
        var path = circuit.PathTo(contact);
        int spine = path.FindLastIndex(part => part is Fork) + 1;
        List<RungPart> parts = [.. path[spine].InOrder()];
        int behind = Math.Max(parts.FindIndex(part => part.PathTo(contact).Count > 0), parts.FindLastIndex(IsStep)) + 1;
        var rest = behind == parts.Count ? output : new Fork([InSeries.Of(parts[behind..]), output]);
        return circuit.Replace(path[spine], new InSeries([.. parts[..behind], rest]));
    }

    /// <summary>With a blank contact or coil wherever one is missing, so that it can neither run nor join the rung beside it.</summary>
    public static RungPart Completed(this RungPart circuit)
    {
        circuit = Flat(circuit);
        return circuit.IsOnRail() || (circuit.InOrder() is [_, ..] parts && parts.All(IsStep))
            ? circuit
            : Flat(Ended(Started(circuit, isAtRail: true)));
    }

    private static RungPart Started(RungPart part, bool isAtRail) =>
        part switch
        {
            Glyph { Kind: > GlyphKind.StepContact } or InSeries { Parts: [] } or Fork when isAtRail => new InSeries([
                BlankContact(),
                Started(part, isAtRail: false),
            ]),
            InSeries series => new InSeries([.. series.Parts.Select((each, at) => Started(each, isAtRail && at == 0))]),
            _ => Rebuilt(part, [.. Children(part).Select(child => Started(child, isAtRail || part is Gate or FromRail))]),
        };

    private static RungPart Ended(RungPart part) =>
        Flat(part).InOrder().ToList() switch
        {
            [.., Glyph { IsOutput: true }] => part,
            [.. var before, Fork fork] => new InSeries([.. before, new Fork([.. fork.Branches.Select(Ended)])]),
            _ => new InSeries([part, BlankCoil()]),
        };

    private static RungPart Flat(RungPart part)
    {
        var children = Children(part)
            .Select(Flat)
            .SelectMany(child => child is InSeries or InParallel or Fork && child.GetType() == part.GetType() ? Children(child) : [child])
            .OrderBy(child => part is InParallel && child is FromRail)
            .ToList();
        return part is InSeries or InParallel or Fork && children is [var only] ? only : Rebuilt(part, children);
    }

    private static IReadOnlyList<RungPart> Children(RungPart part) =>
        part switch
        {
            InSeries series => series.Parts,
            InParallel parallel => parallel.Branches,
            Fork fork => fork.Branches,
            FromRail fed => [fed.Circuit],
            Gate gate => [gate.Circuit],
            _ => [],
        };

    private static RungPart Rebuilt(RungPart part, List<RungPart> children) =>
        part switch
        {
            InSeries => new InSeries(children),
            InParallel => new InParallel(children),
            Fork => new Fork(children),
            FromRail => new FromRail(children[0]),
            Gate => new Gate(children[0]),
            _ => part,
        };
}
