using System.Collections.Concurrent;

namespace NanoPlc.Compiler;

/// <summary>Finds what ladder instructions read and write without naming it: flags, and the step that is left.</summary>
internal static class ImpliedUses
{
    private static readonly ConcurrentDictionary<Macro, Dictionary<Flag, Access>> ByMacro = [];

    public static IEnumerable<(Element Element, Access Access, SourceSpan Span)> In(
        IReadOnlyList<Rung> rungs,
        References references,
        Profile profile
    )
    {
        Element? Named(Glyph glyph) => glyph.Operands is [{ Span: { } span }, ..] ? references.At(span)?.Elements?.First : null;
        List<Element> steps = [];
        foreach (var rung in rungs)
        {
            steps = rung.IsInStep
                ? steps
                : [.. rung.Circuit.Glyphs().Where(glyph => glyph.Kind == GlyphKind.StepContact).Select(Named).OfType<Element>()];
            foreach (var glyph in rung.Circuit.Glyphs())
            {
                if (glyph.Source is not { Mnemonic: not null } line)
                {
                    continue;
                }

                var uses = FlagsOf(line).Select(use => (Element: profile.ElementOf(use.Key), Access: use.Value)).ToList();
                if ((line.Is("OUT") || line.Is("SET")) && Named(glyph) is { } target)
                {
                    uses.AddRange(
                        steps.Where(step => Profile.IsStep(target) && step != target).Select(step => ((Element?)step, Access.Write))
                    );
                    uses.Add((Profile.IsCounter(target) ? profile.DirectionOf(target) : null, Access.Read));
                }

                foreach (var (element, access) in uses.Where(use => use.Element != null))
                {
                    yield return (element!.Value, access, line.Span);
                }
            }
        }
    }

    private static Dictionary<Flag, Access> FlagsOf(Instruction line) =>
        line.Mnemonic!.Definition.Macro is { } macro ? ByMacro.GetOrAdd(macro, FlagsOf)
        : line.Is("ADD") || line.Is("SUB") ? new[] { Flag.Zero, Flag.Borrow, Flag.Carry }.ToDictionary(flag => flag, _ => Access.Write)
        : [];

    private static Dictionary<Flag, Access> FlagsOf(Macro macro)
    {
        Dictionary<Flag, Access> flags = macro.Operands.Any(operand => operand.Type == Macros.Bytes)
            ? new() { [Flag.ByteMode] = Access.Read }
            : [];
        List<Token> words = [.. Words(macro)];
        foreach (var (word, next) in words.Zip(words.Skip(1)))
        {
            if (word.Kind == TokenKind.Name && Enum.TryParse(word.Text, out Flag flag))
            {
                // To read what it has just written is no use of the flag's earlier value.
                var known = flags.GetValueOrDefault(flag);
                flags[flag] =
                    next.Is(":=") ? known | Access.Write
                    : known == 0 ? Access.Read
                    : known;
            }
        }

        return flags;
    }

    /// <summary>Those of its body, and of the parts that this runs.</summary>
    private static IEnumerable<Token> Words(Macro macro)
    {
        var first = macro.Body[0].Span;
        int end = first.File.Text.IndexOf("END_INSTRUCTION", first.Start, StringComparison.Ordinal);
        return new Lexer(first with { Length = end - first.Start }, new DiagnosticBag())
            .Read()
            .SelectMany(word => Macros.Parts.TryGetValue(word.Text, out var part) ? Words(part) : [word]);
    }
}
