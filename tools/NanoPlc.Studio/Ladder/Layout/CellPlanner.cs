using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>Chooses the symbol of each glyph in a unit, and captions it.</summary>
internal sealed class CellPlanner(LadderNames names, LadderUnit unit)
{
    public const int ContactWidth = 108;

    private const int Wire = CellPlan.WireY;
    private const int MostLetters = 30;
    private const int ValueRoom = 76;
    private const int BoxMargin = 8;

    // The widths of a letter, generously, as the page's fonts are not known here.
    private const double Letter = 7.3;
    private const double SmallLetter = 5.9;

    public CellPlan Of(Glyph glyph) =>
        glyph.Kind switch
        {
            GlyphKind.Contact => Bit(glyph, "contact", null),
            GlyphKind.ClosedContact => Bit(glyph, "closed contact", "/"),
            GlyphKind.RisingContact => Bit(glyph, "rising contact", "↑"),
            GlyphKind.FallingContact => Bit(glyph, "falling contact", "↓"),
            GlyphKind.StepContact => Bit(glyph, "step", "STL"),
            GlyphKind.Coil => Bit(glyph, "coil", null),
            GlyphKind.NegatedCoil => Bit(glyph, "negated coil", "/"),
            GlyphKind.SetCoil => Bit(glyph, "set coil", "S"),
            GlyphKind.ResetCoil => Bit(glyph, "reset coil", "R"),
            GlyphKind.Comparison when glyph.Operands.Count == 2 => Comparison(glyph),
            GlyphKind.Label => Plate(glyph, $"{(glyph.Operands is [var name, ..] ? name.Text : null)}:", "label"),
            GlyphKind.Invert or GlyphKind.RisingEdge or GlyphKind.FallingEdge or GlyphKind.Gate or GlyphKind.Comparison => Plate(
                glyph,
                glyph.Title,
                "instruction"
            ),
            _ => Box(glyph),
        };

    private static string? HelpOf(Glyph glyph) => glyph.Source?.Mnemonic is { } mnemonic ? Standards.HelpOf(mnemonic.Definition) : null;

    private static int WidthOf(string text, double letter = Letter) => (int)Math.Ceiling(TextCells.Width(text) * letter);

    private string ClassOf(string operand) =>
        operand == OperandReader.Missing ? "missing"
        : names.VariableOf(operand.Split('.', '[')[0], unit) != null ? "name"
        : "operand";

    private static string Lines(params IEnumerable<string?> lines) =>
        string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)).Distinct());

    private static string Both(Caption caption) => caption.Name.Length > 0 ? $"{caption.Name} {caption.Text}" : caption.Text;

    private static string Tip(Caption caption) => caption.Comment.Length > 0 ? $"{Both(caption)}: {caption.Comment}" : Both(caption);

    private static IEnumerable<LadderLabel> Comment(string text, int width, int top, int lines)
    {
        int letters = (int)((width - 4) / SmallLetter);
        var wrapped = TextCells.Wrap(text.ReplaceLineEndings(" "), letters);
        return wrapped
            .Take(lines)
            .Select(
                (line, at) =>
                    new LadderLabel(
                        width / 2,
                        top + (11 * at),
                        "comment centred",
                        Clipping.Cut(at == lines - 1 ? string.Join(' ', wrapped.Skip(at)) : line, letters)
                    )
            );
    }

    private static string Mark(string? mark, int x) =>
        mark switch
        {
            "/" => $"M{x - 5} {Wire + 7}l10-14",
            "↑" => $"M{x} {Wire + 6}v-12m-3.5 4l3.5-4l3.5 4",
            "↓" => $"M{x} {Wire - 6}v12m-3.5-4l3.5 4l3.5-4",
            _ => string.Empty,
        };

    private static string Bars(int x, int half) => $"M{x - half} {Wire - 9}v18M{x + half} {Wire - 9}v18";

    private static string Between(int x, int half) => $"M{x - half} {Wire - 9}h{2 * half}v18h{-2 * half}z";

    private CellPlan Bit(Glyph glyph, string kind, string? mark)
    {
        string written = glyph.Operands is [] ? OperandReader.Missing : string.Join(' ', glyph.Operands.Select(operand => operand.Text));
        var caption = names.CaptionOf(written, unit);
        var (name, text) = (Clipping.Cut(caption.Name, MostLetters), Clipping.Cut(caption.Text, MostLetters));
        string comment = string.Join(" · ", new[] { glyph.Remark, caption.Comment }.Where(each => !string.IsNullOrEmpty(each)).Distinct());
        int width =
            Math.Max(comment.Length > 32 || glyph.IsOutput ? ContactWidth + 28 : ContactWidth, Math.Max(WidthOf(name), WidthOf(text)) + 10)
            & ~1;
        int x = width / 2;
        int half =
            glyph.IsOutput ? 12
            : glyph.IsStep() ? 16
            : 8;
        string arcs = $"M{x - 7} {Wire - 9}a11 11 0 0 0 0 18M{x + 7} {Wire - 9}a11 11 0 0 1 0 18";
        string drawn = Mark(mark, x);
        return new CellPlan($"{kind} {written}", width, x - half)
        {
            Tip = Lines(Tip(caption), glyph.Remark),
            Symbol = (glyph.IsOutput ? arcs : Bars(x, half)) + drawn,
            Glow = glyph.IsOutput ? $"M{x - 7} {Wire - 9}a11 11 0 0 0 0 18h14a11 11 0 0 0 0-18z" : Between(x, half),
            Labels =
            [
                .. name.Length > 0 ? [new LadderLabel(x, 12, "name centred", name)] : Array.Empty<LadderLabel>(),
                new LadderLabel(x, 24, $"{(name.Length > 0 ? "element" : ClassOf(text))} centred", text),
                .. mark != null && drawn.Length == 0 ? [new LadderLabel(x, Wire + 4, "mark centred", mark)] : Array.Empty<LadderLabel>(),
                .. Comment(comment, width, 61, 2),
            ],
            Spots = [new ValueSpot(x + half + 4, Wire + 7, 0, written, null)],
        };
    }

    private CellPlan Comparison(Glyph glyph)
    {
        var captions = glyph.Operands.Select(operand => names.CaptionOf(operand.Text, unit)).ToList();
        var texts = captions.ConvertAll(caption => Clipping.Cut(caption.Name.Length > 0 ? caption.Name : caption.Text, MostLetters));
        int width = Math.Max(ContactWidth, texts.Max(text => WidthOf(text)) + 10) & ~1;
        int x = width / 2;
        int half = Math.Max((WidthOf(glyph.Title) / 2) + 6, 15);
        var type = glyph.Source?.Mnemonic?.Width;
        bool hasRoom = LadderConstant.Of(glyph.Operands[1].Text) != null;
        return new CellPlan($"comparison {glyph.Operands[0].Text} {glyph.Title} {glyph.Operands[1].Text}", width, x - half)
        {
            Tip = Lines(captions.Select(Tip).Append(glyph.Remark)),
            Symbol = Bars(x, half),
            Glow = Between(x, half),
            Labels =
            [
                new LadderLabel(x, 25, $"{ClassOf(texts[0])} centred", texts[0]),
                new LadderLabel(x, Wire + 4, "mark centred", glyph.Title),
                new LadderLabel(x, 59, $"{ClassOf(texts[1])} centred", texts[1]),
                .. Comment(hasRoom ? glyph.Remark ?? string.Empty : string.Empty, width, 70, 1),
            ],
            Spots = [new ValueSpot(x, 7, 0.5, glyph.Operands[0].Text, type), new ValueSpot(x, 69, 0.5, glyph.Operands[1].Text, type)],
        };
    }

    private static CellPlan Plate(Glyph glyph, string title, string kind)
    {
        title = Clipping.Cut(title, MostLetters);
        int inner = (WidthOf(title) + 16) & ~1;
        int width = Math.Max(ContactWidth, inner + 16);
        return new CellPlan($"{kind} {title.TrimEnd(':')}", width, (width - inner) / 2)
        {
            Tip = Lines(HelpOf(glyph), glyph.Remark),
            Frame = new LadderRect((width - inner) / 2, Wire - (CellPlan.TitleHeight / 2), inner, CellPlan.TitleHeight),
            Labels = [new LadderLabel(width / 2, Wire + 4, "title centred", title), .. Comment(glyph.Remark ?? string.Empty, width, 60, 2)],
        };
    }

    private CellPlan Box(Glyph glyph)
    {
        var pins = names.PinsOf(glyph, unit);
        string? callee = glyph is { IsCall: true, Operands: [var first, ..] } ? first.Text : null;
        string? block = callee == null ? null : names.BlockOf(callee, unit)?.Name;
        string title = Clipping.Cut(block ?? callee ?? glyph.Title, MostLetters);
        string aside = Clipping.Cut(
            callee == null ? string.Empty
                : block == null ? glyph.Title
                : glyph.Title == "CALLP" ? $"{callee} (P)"
                : callee,
            MostLetters
        );
        if (pins.Count == 0 && callee == null)
        {
            return Plate(glyph, title, "instruction");
        }

        var captions = pins.Select(pin => pin.Operand == null ? null : names.CaptionOf(pin.Operand.Text, unit)).ToList();
        string? time = glyph.Operands is [{ Pin: "T" or "bit" }, var preset, ..] ? names.DurationOf(captions[0]!, preset.Text) : null;
        var texts = captions.ConvertAll(caption =>
            caption == null ? string.Empty : Clipping.Cut(caption.Name.Length > 0 ? caption.Name : caption.Text, MostLetters)
        );
        var asides = captions
            .Select(
                (caption, at) =>
                    at == 1 && time != null ? $"= {time}"
                    : caption?.Name.Length > 0 ? caption.Text
                    : pins[at].Operand?.Mark ?? string.Empty
            )
            .ToList();
        int nameWidth =
            pins.Select(pin => WidthOf(Clipping.Cut(pin.Name, MostLetters), 6.4) + (pin.IsOutput ? 14 : 0)).Append(40).Max() + 16;
        int textWidth = texts.Select((text, at) => WidthOf(text) + WidthOf(asides[at], 6.4) + 8).Append(0).Max();
        int inner = new[] { 208, nameWidth + textWidth + ValueRoom, WidthOf(title + aside, 7.8) + 32 }.Max() & ~1;
        int top = Wire + (CellPlan.TitleHeight / 2);
        int bottom = top + (pins.Count * CellPlan.PinHeight) + (pins.Count > 0 ? 2 : 0);
        PinPlan Row(BoxPin pin, int at)
        {
            int y = top + 1 + (at * CellPlan.PinHeight);
            LadderLabel[] labels =
            [
                new(BoxMargin + 8, y + 13, "pin", Clipping.Cut(pin.Name, MostLetters) + (pin.IsOutput ? " →" : null)),
                new(BoxMargin + nameWidth, y + 13, pin.Operand == null ? "pin" : ClassOf(texts[at]), pin.Operand == null ? "–" : texts[at]),
                new(BoxMargin + nameWidth + WidthOf(texts[at]) + 8, y + 13, "element", asides[at]),
            ];
            string tip = captions[at] is { } caption ? Tip(caption) : $"{pin.Name} has no operand";
            return new PinPlan(
                new LadderRect(BoxMargin, y, inner, CellPlan.PinHeight),
                $"pin {pin.Name} {pin.Operand?.Text}".TrimEnd(),
                tip,
                [.. labels.Where(label => label.Text.Length > 0)]
            );
        }

        List<PinPlan> rows = [.. pins.Select(Row)];
        var words = callee == null ? glyph.Operands.Select(operand => operand.Text) : [callee];
        return new CellPlan(
            $"{(callee == null ? $"instruction {glyph.Title}" : "block")} {string.Join(' ', words)}",
            inner + (2 * BoxMargin),
            BoxMargin
        )
        {
            Height = CellPlan.HeightOf(glyph, pins.Count),
            Tip = Lines(HelpOf(glyph), glyph.Remark),
            Frame = new LadderRect(BoxMargin, top - CellPlan.TitleHeight, inner, bottom - top + CellPlan.TitleHeight),
            Symbol = pins.Count == 0 ? string.Empty : $"M{BoxMargin} {top}h{inner}",
            Glow = $"M{BoxMargin + 1} {top - CellPlan.TitleHeight + 1}h{inner - 2}v{CellPlan.TitleHeight - 2}h{2 - inner}z",
            Labels =
            [
                new LadderLabel(BoxMargin + 8, Wire + 4, title == OperandReader.Missing ? "missing" : "title", title),
                .. aside.Length > 0 ? [new LadderLabel(inner, Wire + 4, "name end", aside)] : Array.Empty<LadderLabel>(),
                .. Comment(glyph.Remark ?? string.Empty, inner + (2 * BoxMargin), bottom + 13, 1),
            ],
            Pins = rows,
            Spots =
            [
                .. pins.Index()
                    .Where(pin => pin.Item.Operand != null || block != null)
                    .Select(pin => new ValueSpot(
                        inner + 4,
                        rows[pin.Index].Area.Y + 9,
                        1,
                        pin.Item.Operand?.Text ?? $"{callee}.{pin.Item.Name}",
                        pin.Item.Type,
                        pin.Index
                    )),
            ],
        };
    }
}
