namespace NanoPlc.Compiler;

public enum GlyphKind
{
    Contact,
    ClosedContact,
    RisingContact,
    FallingContact,

    /// <summary>A contact that tests its operands, as its title says.</summary>
    Comparison,
    StepContact,

    // These four act on all the power that reaches them.
    Invert,
    RisingEdge,
    FallingEdge,

    /// <summary>A box that passes on a result of its own.</summary>
    Function,

    /// <summary>Where the two circuits of a <see cref="Compiler.Gate"/> meet. Only a <see cref="RungGrid"/> has these.</summary>
    Gate,

    /// <summary>A variable that gives a wire its value. With no operand, the far end of the wire that its title names.</summary>
    Value,

    // Nothing comes after these.
    Coil,
    NegatedCoil,
    SetCoil,
    ResetCoil,
    RisingCoil,
    FallingCoil,
    Box,

    /// <summary>A variable that takes a wire's value. With no operand, a wire that goes on elsewhere under its title.</summary>
    Sink,
    Label,
}

/// <summary>An operand as it is written, and its place in a source, if it has one.</summary>
public sealed record GlyphOperand(string Text, SourceSpan? Span = null)
{
    /// <summary>What the instruction or the block calls it.</summary>
    public string? Pin { get; init; }

    /// <summary>":=" or "=&gt;", where the source names the pin.</summary>
    public string? Arrow { get; init; }

    /// <summary>What is done to its value on the way, such as "(not)".</summary>
    public string? Mark { get; init; }
}

/// <summary>A pin of a block, which has a drawn wire or else operands beside it.</summary>
internal sealed record GlyphPin(string Name, bool IsWired, IReadOnlyList<GlyphOperand> Operands);

/// <summary>The pins of a block in LD. The rung runs through the first of each side, if that is wired.</summary>
internal sealed record BlockFace(GlyphOperand? Instance, IReadOnlyList<GlyphPin> Inputs, IReadOnlyList<GlyphPin> Outputs)
{
    public IReadOnlyList<GlyphOperand> Operands =>
        [.. Instance == null ? [] : new[] { Instance }, .. Named(Inputs, ":="), .. Named(Outputs, "=>")];

    private static IEnumerable<GlyphOperand> Named(IEnumerable<GlyphPin> pins, string arrow) =>
        pins.SelectMany(pin =>
            pin.Operands.Where(operand => operand.Span != null).Select(operand => operand with { Pin = pin.Name, Arrow = arrow })
        );
}

/// <summary>One contact, coil or box.</summary>
/// <param name="Kind">Its shape.</param>
/// <param name="Title">The mnemonic; for a contact, without its LD, AND or OR.</param>
/// <param name="Operands">In the order of the listing.</param>
public sealed record Glyph(GlyphKind Kind, string Title, IReadOnlyList<GlyphOperand> Operands) : RungPart
{
    /// <summary>The comment on its line.</summary>
    public string? Remark { get; init; }

    public bool IsOutput => Kind >= GlyphKind.Coil;

    /// <summary>Whether it can give power that it does not get, so that its place in a series matters.</summary>
    public bool ActsOnPower => Kind is >= GlyphKind.Invert and <= GlyphKind.Function;

    /// <summary>The line of a ladder that it was made from.</summary>
    internal Instruction? Source { get; init; }

    /// <summary>The line of another kind of list that it was made from.</summary>
    internal string? Written { get; init; }

    /// <summary>Whether it calls its first operand with the others.</summary>
    internal bool IsCall { get; init; }

    internal BlockFace? Face { get; init; }

    /// <summary>Whether a wire arrives at its left.</summary>
    internal bool HasInput => Kind != GlyphKind.Value && Face?.Inputs is null or [{ IsWired: true }, ..];
}
