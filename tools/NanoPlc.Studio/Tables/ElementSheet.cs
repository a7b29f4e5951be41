namespace NanoPlc.Studio;

/// <summary>Edits a table of elements, one cell at a time. All else in its text stays as it was written.</summary>
internal sealed class ElementSheet
{
    public const string Blank = "Element,Name,Type,Initial,Comment\n";

    private readonly TableGrid? _grid;

    public ElementSheet(string text)
    {
        Text = text;
        var diagnostics = new DiagnosticBag();
        try
        {
            _grid = TableGrid.Read(
                SourceFile.OfText(string.Empty, string.IsNullOrWhiteSpace(text) ? Blank : text),
                diagnostics
            );
        }
        catch (CompilationAbandonedException)
        {
            // The build reports the limit.
        }

        Rows = _grid?.Rows.FindAll(row => !TableGrid.IsRemark(row)) ?? [];
    }

    public string Text { get; }

    /// <summary>Without the remarks and the blank ones.</summary>
    public List<List<CsvCell>> Rows { get; }

    private TableGrid Grid => _grid ?? throw new FormatException("the table has no row of headings; mend it as text first");

    public string CellOf(List<CsvCell> row, TableColumn column) => Csv.Unguarded(Grid.Cell(row, column).Text);

    public SourceSpan? SpanOf(List<CsvCell> row, TableColumn column) =>
        Grid.PlaceOf(column) is { } place && place < row.Count ? row[place].Span : null;

    public string Without(List<CsvCell> row) => CsvText.WithoutRow(row, Grid.Separator);

    /// <summary>The text with one cell changed. A column that the table lacks is added.</summary>
    public string With(List<CsvCell> row, TableColumn column, string value)
    {
        int place = Grid.PlaceOf(column) ?? Math.Max(Grid.Headings.Count, Grid.Rows.Max(cells => cells.Count));
        string text = CsvText.WithCell(row, place, Csv.Guarded(value), Grid.Separator);
        return Grid.PlaceOf(column) != null
            ? text
            : CsvText.WithCell(new ElementSheet(text).Grid.Headings, place, $"{column}", Grid.Separator);
    }

    public string WithRow(IReadOnlyDictionary<TableColumn, string> cells)
    {
        // A placeholder keeps the row from being blank while it is filled.
        const string Placeholder = "?";
        string text = Grid.Headings[0].Span.File.Text;
        text = $"{text}{(text.EndsWith('\n') ? null : "\n")}{Placeholder}{new string(Grid.Separator, Grid.Headings.Count - 1)}\n";
        var filled = cells.Where(cell => cell.Value.Length > 0).ToList();
        foreach (var (column, value) in filled)
        {
            var sheet = new ElementSheet(text);
            text = sheet.With(sheet.Rows[^1], column, value);
        }

        return filled.Exists(cell => Grid.PlaceOf(cell.Key) == 0)
            ? text
            : CsvText.WithCell(new ElementSheet(text).Rows[^1], 0, string.Empty, Grid.Separator);
    }
}
