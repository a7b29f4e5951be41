namespace NanoPlc.Compiler;

/// <summary>One rung of a ladder, as a tree.</summary>
/// <param name="Circuit">What hangs on the rail. A label, or an instruction such as MCR, is a lone <see cref="Glyph"/>.</param>
public sealed record Rung(RungPart Circuit)
{
    /// <summary>The comments above it.</summary>
    public IReadOnlyList<string> Heading { get; init; } = [];

    /// <summary>Where it starts.</summary>
    public SourceSpan? Span { get; init; }

    /// <summary>Whether its rail is that of the last step contact before it, and so has power only while that step is on.</summary>
    public bool IsInStep { get; init; }
}

/// <summary>A piece of a rung. Power comes in at its left and leaves at its right, and never flows backwards.</summary>
public abstract record RungPart
{
    /// <summary>Its contacts, coils and boxes, in the order in which they run.</summary>
    public IEnumerable<Glyph> Glyphs() =>
        this switch
        {
            Glyph glyph => [glyph],
            InSeries series => series.Parts.SelectMany(part => part.Glyphs()),
            InParallel parallel => parallel.Branches.SelectMany(part => part.Glyphs()),
            Fork fork => fork.Branches.SelectMany(part => part.Glyphs()),
            FromRail fed => fed.Circuit.Glyphs(),
            Gate gate => gate.Circuit.Glyphs(),
            SideFed fed => fed.Sides.Prepend(fed.Before).Append(fed.Block).SelectMany(part => part.Glyphs()),
            _ => [],
        };
}

/// <summary>Each part feeds the next. With no parts, a plain wire.</summary>
public sealed record InSeries(IReadOnlyList<RungPart> Parts) : RungPart
{
    public static RungPart Of(IReadOnlyList<RungPart> parts) => parts is [var only] ? only : new InSeries(parts);
}

/// <summary>Branches that part and meet again. They hold no outputs.</summary>
public sealed record InParallel(IReadOnlyList<RungPart> Branches) : RungPart;

/// <summary>
/// Branches that each end in outputs, and run from the top down. All get the power as it was before the first one ran.
/// A fork is the last part of its series.
/// </summary>
public sealed record Fork(IReadOnlyList<RungPart> Branches) : RungPart;

/// <summary>A parallel branch that starts at the rail, although the branches beside it do not: an OR after an output or an MPS.</summary>
public sealed record FromRail(RungPart Circuit) : RungPart;

/// <summary>
/// Passes power while a circuit of its own, from the rail, does. This is a block after ANB that holds an INV, MEP or MEF:
/// drawn in series, these would act on the contacts before the block as well.
/// </summary>
public sealed record Gate(RungPart Circuit) : RungPart;

/// <summary>A block in series after a part, with a circuit from the rail for each of its other wired inputs. Only LD has these.</summary>
public sealed record SideFed(RungPart Before, IReadOnlyList<RungPart> Sides, Glyph Block) : RungPart;

/// <summary>A whole rung that has no tree, as the lines of its source.</summary>
public sealed record Unshaped(string Reason, IReadOnlyList<string> Lines) : RungPart;
