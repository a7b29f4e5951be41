using System.Text;
using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>An element of LD that stands for a glyph.</summary>
/// <param name="Tag">contact, coil, block, label, jump or return.</param>
/// <param name="Text">Its variable, label or type.</param>
internal sealed record LadderSymbol(string Tag, string Text)
{
    public (string Name, string Value)? Modifier { get; init; }

    /// <summary>A block's pins for the power.</summary>
    public (string In, string Out) Power { get; init; } = ("EN", "ENO");

    public IReadOnlyList<(string Pin, string Operand)> Inputs { get; init; } = [];

    public IReadOnlyList<(string Pin, string Operand)> Outputs { get; init; } = [];

    /// <summary>That of a <see cref="LadderBox"/>, if the element alone does not say what the instruction does.</summary>
    public string? Listing { get; init; }

    public int Lines => Math.Max(Math.Max(Inputs.Count, Outputs.Count) + 1, Text == "AND" ? 2 : 1);
}

/// <summary>Chooses the element of LD for each glyph of one ladder.</summary>
internal sealed partial class LadderSymbols(References references, Profile profile)
{
    private const string Power = LadderBox.Power;

    private static readonly Dictionary<string, string> Tests = new()
    {
        ["="] = "EQ",
        ["<>"] = "NE",
        ["<"] = "LT",
        ["<="] = "LE",
        [">"] = "GT",
        [">="] = "GE",
    };

    public static string LineOf(Instruction instruction) =>
        instruction.Is("LBL")
            ? $"LBL {instruction.Operands[0].Text}"
            : string.Join(' ', instruction.Operands.Select(operand => operand.Text).Prepend(instruction.Name));

    /// <summary>A whole ladder, with its comments.</summary>
    public static string TextOf(LadderSyntax ladder) =>
        string.Join(
            '\n',
            ladder.Instructions.SelectMany(line =>
                line.Heading.SelectMany(heading => heading.Split('\n'))
                    .Select(heading => $"// {heading}")
                    .Append(line.Remark == null ? LineOf(line) : $"{LineOf(line)} // {line.Remark.ReplaceLineEndings(" ")}")
            )
        );

    public LadderSymbol Of(Glyph glyph)
    {
        var source = glyph.Source;
        return glyph.Kind switch
        {
            GlyphKind.Contact => Bit(glyph, "contact", null),
            GlyphKind.ClosedContact => Bit(glyph, "contact", ("negated", "true")),
            GlyphKind.RisingContact => Bit(glyph, "contact", ("edge", "rising")),
            GlyphKind.FallingContact => Bit(glyph, "contact", ("edge", "falling")),
            GlyphKind.Coil => Bit(glyph, "coil", null),
            GlyphKind.SetCoil => Bit(glyph, "coil", ("storage", "set")),
            GlyphKind.ResetCoil => Bit(glyph, "coil", ("storage", "reset")),
            GlyphKind.Invert => new("block", "NOT") { Power = ("IN", "OUT") },
            GlyphKind.RisingEdge => new("block", "MOVE") { Power = ("IN", "OUT"), Modifier = ("edge", "rising") },
            GlyphKind.FallingEdge => new("block", "MOVE") { Power = ("IN", "OUT"), Modifier = ("edge", "falling") },
            GlyphKind.Gate => new("block", "AND") { Power = ("IN1", "OUT") },
            GlyphKind.Label => new("label", LadderLabels.KeyOf(source!.Operands[0])),
            _ when source!.Is("PLS") || source.Is("PLF") => Bit(glyph, "coil", ("edge", source.Is("PLS") ? "rising" : "falling")),
            _ when source.Is("CJ") => new("jump", LadderLabels.KeyOf(source.Operands[0])),
            _ when source.Is("CRET") || source.Role is Role.Rail or Role.End => new("return", string.Empty),
            _ => Box(glyph),
        };
    }

    private static string ListingOf(Glyph glyph)
    {
        var source = glyph.Source!;
        if (source.Role is not (Role.Load or Role.And or Role.Or))
        {
            return $"LD {Power}\n{LineOf(source)}";
        }

        // An open contact takes the power away. With OUT, each would be a double coil.
        const string Cut = $"INV\nRST {Power}";
        if (source.Role == Role.And)
        {
            // The power guards its index.
            return $"LD {Power}\n{LineOf(source)}\n{Cut}";
        }

        string load = Mnemonic
            .BySpelling.First(pair => pair.Value.Definition.Role == Role.Load && LadderRungs.ContactTitle(pair.Value) == glyph.Title)
            .Key;
        return $"{load} {string.Join(' ', source.Operands.Select(operand => operand.Text))}\n{Cut}";
    }

    [GeneratedRegex(@"^(?<name>%?\w+)(?:\.\w+|\[[0-9, ]+\])*\z")]
    private static partial Regex Path();

    private static string OwnName(Glyph glyph)
    {
        string name = glyph.IsOutput ? glyph.Source!.Name : glyph.Title;
        name = glyph.Source!.Mnemonic!.Comparison is { } test ? name.Replace(test, $"_{Tests[test]}", StringComparison.Ordinal) : name;
        return new StringBuilder($"LADDER_{name}").Replace("$", "TEXT").Replace("+", "_ADD").Replace("-", "_SUB").ToString();
    }

    private static LadderSymbol Box(Glyph glyph)
    {
        var mnemonic = glyph.Source!.Mnemonic!;
        var outputs = glyph.Operands.Where(operand => operand.Arrow == "=>" || operand is { Pin: "result", Arrow: null }).ToList();
        var inputs = glyph.Operands.Except(outputs).ToList();

        // Under its own name, another tool would take TON or MAX for IEC's, which have other operands.
        string type = mnemonic switch
        {
            _ when mnemonic.Width != ScalarType.Int || mnemonic.IsPulse || mnemonic.ComparesAddresses => OwnName(glyph),
            { Comparison: { } test } when !glyph.IsOutput => Tests[test],
            { Definition.Name: "ADD" or "SUB" or "MUL" or "DIV" or "MOD" } => mnemonic.Definition.Name,
            { Definition.Name: "MOV" } => "MOVE",
            _ => OwnName(glyph),
        };
        List<(string, string)> Pins(List<GlyphOperand> operands, string stem) =>
            [
                .. operands.Select(
                    (operand, index) =>
                        (
                            operand.Arrow != null ? operand.Pin!
                            : operands.Count == 1 ? stem
                            : $"{stem}{index + 1}",
                            LadderBox.Drawn(operand.Text)
                        )
                ),
            ];
        return new LadderSymbol("block", type)
        {
            Power = ("EN", glyph.IsOutput ? "ENO" : "OUT"),
            Inputs = Pins(inputs, "IN"),
            Outputs = Pins(outputs, "OUT"),
            Listing = ListingOf(glyph),
        };
    }

    private LadderSymbol Bit(Glyph glyph, string tag, (string, string)? modifier) =>
        new(tag, glyph.Operands[0].Text) { Modifier = modifier, Listing = IsPlainBit(glyph) ? null : ListingOf(glyph) };

    /// <summary>Whether the operand means the same in Structured Text. RST also clears words, timers and counters.</summary>
    private bool IsPlainBit(Glyph glyph)
    {
        var operand = glyph.Operands[0];
        if (
            Path().Match(operand.Text) is not { Success: true } path
            || references.At(operand.Span!.Value) is not { IsOpen: false } reference
        )
        {
            return false;
        }

        string name = path.Groups["name"].Value;
        var element = reference.Elements?.First;
        bool isKnown = reference.Variable is { } variable
            ? variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            : name[0] == '%' || name.Equals(element?.ToString(), StringComparison.OrdinalIgnoreCase);
        bool isBit = reference.Variable?.Type == ScalarType.Bool || element?.Area.IsBit == true;
        return isKnown && (glyph.Kind != GlyphKind.ResetCoil || (isBit && element?.ValueIn(profile.Areas) == null));
    }
}
