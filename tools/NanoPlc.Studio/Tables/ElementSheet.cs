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
            _grid = TableGrid.Read(SourceFile.OfText(string.Empty, string.IsNullOrWhiteSpace(text) ? Blank : text), diagnostics);
        }
        catch (CompilationAbandonedException)
        {
            // The build reports the limit.
        }

        Rows = _grid?.Rows.FindAll(row => !CsvTable.IsRemark(row)) ?? [];
    }

    public string Text { get; }

    /// <summary>Without the remarks and the blank ones.</summary>
    public List<List<CsvCell>> Rows { get; }

    private TableGrid Grid => _grid ?? throw new FormatException("the table has no row of headings; mend it as text first");

    public string CellOf(List<CsvCell> row, TableColumn column) => CsvGuard.Unguarded(Grid.Cell(row, column).Text);

    public SourceSpan? SpanOf(List<CsvCell> row, TableColumn column) =>
        Grid.PlaceOf(column) is { } place && place < row.Count ? row[place].Span : null;

    public string Without(List<CsvCell> row) => Grid.Table.Replacing(row).Text;

    /// <summary>The text with one cell changed. A column that the table lacks is added.</summary>
    public string With(List<CsvCell> row, TableColumn column, string value) =>
        Filled(Grid.Table, row, new Dictionary<TableColumn, string> { [column] = value });

    public string WithRow(IReadOnlyDictionary<TableColumn, string> cells)
    {
        var (last, row) = (Grid.Table.Rows[^1], CsvTable.RowOf(Grid.Headings.Select(_ => string.Empty)));
        string text = Filled(Grid.Table.Replacing(last, last, row), row, cells.Where(cell => cell.Value.Length > 0));
        return text.EndsWith('\n') ? text : text + "\n";
    }

    private string Filled(CsvTable table, List<CsvCell> row, IEnumerable<KeyValuePair<TableColumn, string>> values)
    {
        List<CsvCell> cells = [.. row];
        List<CsvCell> headings = [.. Grid.Headings];
        int free = table.Rows.Skip(table.First).Max(each => each.Count);
        foreach (var (column, value) in values)
        {
            if (Grid.PlaceOf(column) is not { } place)
            {
                CsvTable.Put(headings, place = free++, $"{column}");
            }

            CsvTable.Put(cells, place, CsvGuard.Guarded(value));
        }

        return table.Replacing(row, cells).Replacing(Grid.Headings, headings).Text;
    }
}
