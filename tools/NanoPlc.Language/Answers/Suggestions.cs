namespace NanoPlc.Language;

/// <summary>Something to type.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Insert">The text. That of a snippet has tab stops, as the Language Server Protocol writes them.</param>
/// <param name="Detail">Its type or its operands.</param>
/// <param name="Help">Plain text.</param>
/// <param name="Rank">The lowest fits the place best.</param>
internal sealed record Suggestion(string Label, SymbolKind Kind, string Insert, string Detail, string Help, int Rank);

/// <summary>What can stand at a place.</summary>
/// <param name="Start">The offset of the word that has been begun.</param>
/// <param name="Items">By rank.</param>
/// <param name="IsPartial">Whether there were too many, so that the next letter must ask again.</param>
internal sealed record Suggestions(int Start, IReadOnlyList<Suggestion> Items, bool IsPartial = false);
