namespace NanoPlc.Language;

/// <summary>Finds the names in a project that stand for one thing.</summary>
internal static class ReferenceFinder
{
    public const int Most = 10_000;

    public static List<SourceSpan> Find(ProjectIndex index, Symbol wanted, bool withDeclaration)
    {
        var aliases = wanted.At is var (element, bit) ? index.Rows[(element, bit)].Select(row => row.Name) : [];
        HashSet<string> spellings = new(aliases.Append(wanted.Name), StringComparer.OrdinalIgnoreCase);
        spellings.UnionWith(StandardBlocks.AliasesOf(wanted.Owner ?? string.Empty)?.Keys ?? []);
        bool MayBe(Token token) =>
            token.Kind switch
            {
                TokenKind.Name => spellings.Contains(token.Text)
                    || ((wanted.At != null || wanted.Kind == SymbolKind.Label) && char.IsAsciiDigit(token.Text[^1])),
                TokenKind.Address => wanted.Kind == SymbolKind.Element || wanted.At != null,
                TokenKind.Literal => token.Text.EndsWith($"#{wanted.Name}", StringComparison.OrdinalIgnoreCase),
                _ => false,
            };
        var found =
            from file in index.Files
            let names = index.NamesOf(file)
            from at in Enumerable.Range(0, names.Words.Count)
            where MayBe(names.Words[at]) && names.SymbolAt(at)?.IsSame(wanted) == true
            select names.Words[at].Span;
        return [.. found.Where(span => withDeclaration || span != wanted.Place).Take(Most)];
    }
}
