namespace NanoPlc.Language;

/// <summary>What a hover says.</summary>
internal static class Explanations
{
    private const int MostParts = 40;

    public static Explanation Of(Symbol symbol, SourceSpan span, Symbols symbols)
    {
        var type = symbol.Type?.Plain();

        // An instance is explained by its block.
        var block = !symbol.IsType && type is BlockType ? symbols.TypeNamed(type.Name) : null;
        string?[] notes = [symbol.Help(), block?.Help() is { Length: > 0 } help ? $"{block.Name}: {help}" : null, Origin(symbol, span)];
        var parts = symbol switch
        {
            { Kind: SymbolKind.Instruction } or { Kind: SymbolKind.Function, Pou: null } => [],
            { Pins: { } pins } => pins().Select(Line),
            { Kind: not SymbolKind.Value } when symbol.Type.Enumeration() is { } enumeration => enumeration.Values.Select(value =>
                $"{value.Key} := {value.Value}"
            ),
            _ => Symbols.MembersOf(type).Select(Line),
        };
        var shown = parts.Take(MostParts + 1).Select((part, i) => i < MostParts ? part : "...");
        return new Explanation(
            span,
            symbol.Heading?.Invoke() ?? Declaration(symbol),
            [.. notes.OfType<string>().Where(note => note.Length > 0)],
            [.. shown]
        );
    }

    private static string Declaration(Symbol member) =>
        member.Kind switch
        {
            SymbolKind.Input => "VAR_INPUT ",
            SymbolKind.Output => "VAR_OUTPUT ",
            SymbolKind.InOut => "VAR_IN_OUT ",
            _ => null,
        }
        + member.Name
        + (member.Detail() is { Length: > 0 } type ? $" : {type}" : null);

    private static string Line(Symbol member) =>
        Declaration(member) + (member.Help() is { Length: > 0 } help ? $"  // {help.ReplaceLineEndings(" ")}" : null);

    private static string? Origin(Symbol symbol, SourceSpan span) =>
        symbol.UsersPlace is { } place && place.File.Name != span.File.Name ? $"In {place.File.Name}, line {place.Line}" : null;
}
