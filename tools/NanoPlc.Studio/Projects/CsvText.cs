namespace NanoPlc.Studio;

/// <summary>The smallest edits to a CSV file. Each returns the whole new text of the file that the row was read from.</summary>
internal static class CsvText
{
    /// <summary>A row that is too short is filled up.</summary>
    public static string WithCell(List<CsvCell> row, int place, string value, char separator)
    {
        string text = row[0].Span.File.Text;
        string written =
            value.Contains(separator, StringComparison.Ordinal)
            || value.AsSpan().ContainsAny('"', '\n')
            || value.StartsWith("//", StringComparison.Ordinal)
                ? Csv.Quoted(value)
                : value;
        if (place >= row.Count)
        {
            return text.Insert(ExtentOf(row[^1], separator).End, new string(separator, place - row.Count + 1) + written);
        }

        var (start, end) = ExtentOf(row[place], separator);
        return text[..start] + written + text[end..];
    }

    public static string WithoutRow(List<CsvCell> row, char separator)
    {
        var file = row[0].Span.File;
        int start = file.Line(file.LineOf(ExtentOf(row[0], separator).Start)).Start;
        int end = file.Line(file.LineOf(ExtentOf(row[^1], separator).End)).End;
        return file.Text[..start] + file.Text[Math.Min(end + 1, file.Text.Length)..];
    }

    /// <summary>With the cell's quotes, within which its span lies.</summary>
    public static (int Start, int End) ExtentOf(CsvCell cell, char separator)
    {
        string text = cell.Span.File.Text;
        int before = text.AsSpan(0, cell.Span.Start).TrimEnd().Length - 1;
        int after = text.Length - text.AsSpan(cell.Span.End).TrimStart().Length;
        bool isQuoted =
            before >= 0 && after < text.Length && (text[before], text[after]) == ('"', '"') && StartsCell(text, before, separator);
        return isQuoted ? (before, after + 1) : (cell.Span.Start, cell.Span.End);
    }

    private static bool StartsCell(string text, int quote, char separator) =>
        text.AsSpan(0, quote).TrimEnd(separator == '\t' ? " " : " \t") is var left
        && (left.IsEmpty || left[^1] == separator || left[^1] == '\n');
}
