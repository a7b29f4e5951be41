namespace NanoPlc.Compiler;

/// <summary>One field of a CSV file. Its span lies within its quotes, and has no blanks at its ends; one that has been put in has none.</summary>
public readonly record struct CsvCell(string Text, SourceSpan Span)
{
    public bool IsEmpty => Text.Length == 0;

    /// <summary>All that stands between its separators, or between those of the cell whose place it has taken.</summary>
    internal SourceSpan Extent { get; init; }
}
