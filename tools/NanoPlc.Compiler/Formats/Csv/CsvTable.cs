namespace NanoPlc.Compiler;

/// <summary>The rows of a CSV file, to be read and edited. What is not changed keeps every character.</summary>
/// <param name="separator">Between cells.</param>
/// <param name="rows">All, with titles, remarks and blank ones.</param>
/// <param name="first">The place of the headings, or of the first row if there are none.</param>
/// <param name="rest">What follows the last row: its line's end, and all from a malformed row on.</param>
internal sealed class CsvTable(char separator, List<List<CsvCell>> rows, int first, string rest = "\n")
{
    public char Separator => separator;

    public List<List<CsvCell>> Rows => rows;

    public int First => first;

    public string Text => CsvWriter.AsWritten(rows, separator) + rest;

    /// <summary>Whether a row is blank, starts with //, or tells Excel the separator.</summary>
    public static bool IsRemark(List<CsvCell> row) =>
        row.TrueForAll(cell => cell.IsEmpty) || row[0].Text is ['/', '/', ..] || (row is [var only] && CsvWriter.IsRemark(only.Text));

    /// <summary>An empty one, if the row is too short.</summary>
    public static CsvCell CellIn(List<CsvCell> row, int column) =>
        column < row.Count ? row[column] : new CsvCell(string.Empty, row[0].Span);

    /// <summary>A row that is too short is filled up.</summary>
    public static void Put(List<CsvCell> row, int column, string text)
    {
        row.AddRange(Enumerable.Repeat(new CsvCell(string.Empty, default), Math.Max(column + 1 - row.Count, 0)));
        row[column] = row[column].Text == text ? row[column] : row[column] with { Text = text, Span = default };
    }

    /// <summary>A copy of a row with one cell changed.</summary>
    public static List<CsvCell> With(List<CsvCell> row, int column, string text)
    {
        List<CsvCell> copy = [.. row];
        Put(copy, column, text);
        return copy;
    }

    public static List<CsvCell> RowOf(params IEnumerable<string> cells) => [.. cells.Select(text => new CsvCell(text, default))];

    public static void WarnOfUnread(CsvCell heading, IEnumerable<string> known, DiagnosticBag diagnostics)
    {
        string hint = Spelling.Hint(heading.Text, known);
        diagnostics.Add(
            Problem.LeftOut,
            heading.Span,
            $"the column '{heading.Text}' is not read{(hint.Length > 0 ? hint : "; start the heading of a column of your own with #")}"
        );
    }

    /// <summary>The same table with any number of rows in the place of one.</summary>
    public CsvTable Replacing(List<CsvCell> row, params List<CsvCell>[] others) =>
        new(separator, [.. rows.SelectMany(each => each == row ? others : [each])], first, rest);
}
