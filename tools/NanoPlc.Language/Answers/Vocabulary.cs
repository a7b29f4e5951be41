namespace NanoPlc.Language;

/// <summary>The words that an editor colours, from the compiler's own tables.</summary>
/// <param name="Keywords">The reserved words.</param>
/// <param name="Openers">Words such as TYPE and STEP, which start something and are names elsewhere. Each has an END_ form or none.</param>
/// <param name="Types">The elementary types and the standard blocks.</param>
/// <param name="Instructions">Those of ladders and of IEC's list.</param>
/// <param name="Areas">The letters of the elements, in any profile.</param>
internal sealed record Vocabulary(
    IReadOnlyList<string> Keywords,
    IReadOnlyList<string> Openers,
    IReadOnlyList<string> Types,
    IReadOnlyList<string> Instructions,
    IReadOnlyList<string> Areas
)
{
    private const string End = "END_";

    public static Vocabulary All { get; } =
        new(
            [.. Lexer.Keywords],
            [
                .. Lexer.Keywords.Where(word => word.StartsWith(End, StringComparison.Ordinal)).Select(word => word[End.Length..]),
                .. Templates.Chart.Select(snippet => snippet.Label),
                PouSyntax.Subroutine,
            ],
            [.. ScalarType.All.Select(type => type.Name), ScalarType.Text.Name, .. StandardBlocks.All.Select(block => block.Type.Name)],
            [.. Mnemonic.BySpelling.Keys.Union(IlOperators.All)],
            [.. Profile.All.SelectMany(profile => profile.Areas).Select(area => area.Prefix).Distinct()]
        );
}
