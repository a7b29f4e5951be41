namespace NanoPlc.Compiler;

/// <summary>Finds the rung and the instruction, or else the line, in which a reference stands.</summary>
internal sealed class UseFinder
{
    private const int MostCharacters = 80;

    private readonly Dictionary<(SourceFile, int), (string Unit, int Rung, Glyph Glyph)> _byStart = [];

    public UseFinder(IEnumerable<Sheet> sheets)
    {
        foreach (var sheet in sheets)
        {
            foreach (var (at, rung) in (sheet.Rungs ?? []).Index())
            {
                foreach (var glyph in rung.Circuit.Glyphs())
                {
                    foreach (var span in glyph.Operands.Select(operand => operand.Span).Append(glyph.Source?.Span).OfType<SourceSpan>())
                    {
                        // An index or a subscript starts within its operand.
                        Enumerable
                            .Range(span.Start, span.Length)
                            .ToList()
                            .ForEach(start => _byStart.TryAdd((span.File, start), (sheet.Name, at + 1, glyph)));
                    }
                }
            }
        }
    }

    public Use UseOf(Reference reference)
    {
        var span = reference.Span;
        bool isInRung = _byStart.TryGetValue((span.File, span.Start), out var place);
        string text = isInRung ? TextOf(place.Glyph) : Around(span);
        return new Use(
            span,
            isInRung ? place.Unit : reference.Routine.Name,
            isInRung ? place.Rung : null,
            text.Length > MostCharacters ? $"{text[..(MostCharacters - 3)]}..." : text,
            reference.Access.HasFlag(Access.Read),
            reference.Access.HasFlag(Access.Write),
            reference.IsOpen
        );
    }

    /// <summary>The checker notes what an operand needs to have in memory, which is not always what its instruction touches.</summary>
    public IEnumerable<Reference> Exact(Reference reference, Profile profile)
    {
        var span = reference.Span;
        var glyph = _byStart.GetValueOrDefault((span.File, span.Start)).Glyph;
        if (glyph?.Source?.Mnemonic is not { } form)
        {
            return [glyph?.Face?.Instance?.Span?.Start == span.Start ? reference with { Access = Access.Write } : reference];
        }

        int at = glyph.Operands.ToList().FindIndex(operand => operand.Span?.Start == span.Start);
        var run = reference.Elements.GetValueOrDefault();
        bool isRegister =
            reference.Elements?.First.Area.Pairs == true && reference.Variable?.At?.Place is null or ElementPlace { IsDeclared: false };
        var high =
            reference.Elements?.First.Area.Prefix == "Z" && profile.AreaOf("V") is { } area
                ? run.First with
                {
                    Area = area,
                }
                : (Element?)null;
        return form.Definition.Name switch
        {
            "ANR" or "PTINC" or "PTDEC" when at <= 0 => [reference with { Access = Access.Both }],
            _ when at < 0 => [reference],

            // The note on the first element covers the whole zone.
            "ZRST" or "ZSET" when at == 1 && reference.Access == Access.Write => [],
            _ when reference.Variable?.Type is PointerType && form.Definition.Family != Family.Calls =>
            [
                reference with
                {
                    Access = Access.Read,
                },
            ],
            _ when isRegister && form.Definition.Macro?.Operands.ElementAtOrDefault(at)?.Type == Macros.Text =>
            [
                reference with
                {
                    IsOpen = true,
                },
            ],

            // On an FX, each Z has a V as its high word.
            _ when high is { } word && form.Width.Bits == 32 && reference.Routine.Elements.ContainsKey(word) =>
            [
                reference,
                reference with
                {
                    Elements = run with { First = word },
                },
            ],
            _ => [reference],
        };
    }

    private static string TextOf(Glyph glyph) =>
        glyph.Written
        ?? string.Join(
            ' ',
            glyph
                .Operands.Select(operand => operand.Arrow == null ? operand.Text : $"{operand.Pin} {operand.Arrow} {operand.Text}")
                .Prepend(glyph.Source?.Name ?? glyph.Title)
        );

    private static string Around(SourceSpan span)
    {
        var line = span.File.Line(span.Line);
        int from = line.Length <= 2 * MostCharacters ? line.Start : Math.Max(line.Start, span.Start - (MostCharacters / 2));
        return span.File.Text[from..Math.Min(line.End, from + (2 * MostCharacters))].Trim();
    }
}
