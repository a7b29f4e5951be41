namespace NanoPlc.Studio;

/// <summary>A rectangle, in pixels.</summary>
internal readonly record struct LadderRect(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public string Style => $"left:{X}px;top:{Y}px;width:{Width}px;height:{Height}px";
}

/// <summary>A piece of text, with the classes that style and align it.</summary>
internal sealed record LadderLabel(int X, int Y, string Class, string Text);

/// <summary>Where an operand's value goes while online.</summary>
/// <param name="X">Where it is anchored.</param>
/// <param name="Y">Its middle.</param>
/// <param name="Lean">The part of its width that is to the left of the anchor.</param>
/// <param name="Operand">As it is written.</param>
/// <param name="Type">What the instruction takes registers as.</param>
/// <param name="Pin">Its row of a box.</param>
internal sealed record ValueSpot(int X, int Y, double Lean, string Operand, ScalarType? Type, int Pin = LadderCursor.None)
{
    /// <summary>Whether it is tucked under the wire of a contact or a coil.</summary>
    public bool IsSmall => Lean == 0;
}

/// <summary>A row of a box.</summary>
internal sealed record PinPlan(LadderRect Area, string Label, string Tip, IReadOnlyList<LadderLabel> Labels);

/// <summary>One cell, drawn from its own top left corner.</summary>
/// <param name="Label">Its accessible name.</param>
/// <param name="Width">The least that it takes.</param>
/// <param name="Inset">From its left edge to its symbol, and from that to its right edge.</param>
internal sealed record CellPlan(string Label, int Width, int Inset)
{
    public const int RowHeight = 76;
    public const int WireY = 38;
    public const int TitleHeight = 22;
    public const int PinHeight = 19;

    public int Height { get; init; } = RowHeight;

    /// <summary>All that there is no room for.</summary>
    public string Tip { get; init; } = string.Empty;

    public string Symbol { get; init; } = string.Empty;

    /// <summary>The shape that is filled while it is on.</summary>
    public string Glow { get; init; } = string.Empty;

    /// <summary>The outline of a box.</summary>
    public LadderRect? Frame { get; init; }

    public IReadOnlyList<LadderLabel> Labels { get; init; } = [];

    public IReadOnlyList<PinPlan> Pins { get; init; } = [];

    public IReadOnlyList<ValueSpot> Spots { get; init; } = [];

    /// <summary>This asks for no names, as the heights of all rungs are needed.</summary>
    public static int HeightOf(Glyph glyph, int pins) =>
        pins == 0
            ? RowHeight
            : Math.Max(WireY + (TitleHeight / 2) + (pins * PinHeight) + (glyph.Remark is { Length: > 0 } ? 20 : 6), RowHeight);
}
