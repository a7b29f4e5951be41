namespace NanoPlc.Language;

/// <summary>Something that a file declares. Its extent holds its name and its children.</summary>
internal sealed record OutlineItem(
    string Name,
    SymbolKind Kind,
    string Detail,
    SourceSpan NameSpan,
    SourceSpan Extent,
    IReadOnlyList<OutlineItem> Children
);
