namespace NanoPlc.Cli;

internal static class Columns
{
    /// <summary>Writes rows with their cells lined up.</summary>
    public static void Write(TextWriter output, IReadOnlyCollection<string[]> rows)
    {
        int[] widths =
        [
            .. Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0).Select(column => rows.Max(row => TextCells.Width(row[column]))),
        ];
        foreach (var row in rows)
        {
            var cells = row.Select((cell, column) => cell + new string(' ', widths[column] - TextCells.Width(cell)));
            output.WriteLine(SourceSpan.Printable(string.Join("  ", cells).TrimEnd()));
        }
    }
}
