namespace NanoPlc.Studio;

/// <summary>A cam's CSV file. Only the cells that change are written, with the file's own separator and decimal mark.</summary>
internal sealed class CsvCamRows : CamRows
{
    private readonly CamCsvLayout _layout;

    /// <exception cref="FormatException">It is no table of points.</exception>
    public CsvCamRows(string name, string text)
    {
        File = SourceFile.OfText(name, text);
        try
        {
            _layout = CamCsv.Layout(File, new DiagnosticBag());
        }
        catch (CompilationAbandonedException)
        {
            throw new FormatException($"{name} has too many errors");
        }
    }

    public SourceFile File { get; }

    public override string Text => File.Text;

    public override int Count => _layout.Points.Count;

    private CsvTable Table => _layout.Table;

    public override string this[int row, string key] =>
        _layout.Points[row].ElementAtOrDefault(_layout.Keys.IndexOf(key)).Text is not { } text ? string.Empty
        : !IsText(key) && CsvNumbers.ValueOf(text) != null ? text.Replace(',', '.')
        : CsvGuard.Unguarded(text);

    public override CamRows Insert(int row, double master, double slave)
    {
        string CellAt(int column) =>
            _layout.Keys.ElementAtOrDefault(column) switch
            {
                Master => Spelt(Master, TomlLiteral.Number(master)),
                Slave => Spelt(Slave, TomlLiteral.Number(slave)),
                _ => string.Empty,
            };
        int columns = Math.Max(_layout.Headings?.Count ?? 2, _layout.Keys.FindLastIndex(key => key is Master or Slave) + 1);
        var point = CsvTable.RowOf(Enumerable.Range(0, columns).Select(CellAt));
        var neighbour = _layout.Points.ElementAtOrDefault(Math.Max(row - 1, 0)) ?? Table.Rows[^1];
        return Of(row == 0 && Count > 0 ? Table.Replacing(neighbour, point, neighbour) : Table.Replacing(neighbour, neighbour, point));
    }

    /// <summary>What it has in columns of the user's own stays, as a comment.</summary>
    public override CamRows Remove(int row)
    {
        var cells = _layout.Points[row];
        string notes = string.Join(
            ' ',
            cells.Where((cell, at) => !cell.IsEmpty && _layout.Keys.ElementAtOrDefault(at) == null).Select(cell => cell.Text)
        );
        return Of(notes.Length == 0 ? Table.Replacing(cells) : Table.Replacing(cells, CsvTable.RowOf($"// {notes.Replace('\n', ' ')}")));
    }

    public override (int Row, string? Key)? At(SourceSpan span) =>
        span.File.Name == File.Name
        && _layout.Points.FindIndex(row => row[0].Extent.Start <= span.Start && span.Start <= row[^1].Extent.End) is >= 0 and var row
            ? (row, _layout.Keys.ElementAtOrDefault(_layout.Points[row].FindIndex(cell => cell.Span.Start == span.Start)))
            : null;

    protected override CamRows Set(int row, string key, string value)
    {
        if (_layout.Keys.IndexOf(key) is >= 0 and var column)
        {
            return Of(Table.Replacing(_layout.Points[row], CsvTable.With(_layout.Points[row], column, Spelt(key, value))));
        }

        // A column that the file lacks needs a heading, and so then do the others.
        var first = _layout.Points[0];
        var wider = Of(
            _layout.Headings is { } headings
                ? Table.Replacing(headings, CsvTable.With(headings, _layout.Keys.Count, CamForm.Spoken(key)))
                : Table.Replacing(first, CsvTable.RowOf(_layout.Keys.Append(key).Select(each => CamForm.Spoken(each!))), first)
        );
        return wider._layout.Keys.Contains(key)
            ? wider.Set(row, key, value)
            : throw new FormatException($"{File.Name} needs a column for {key}");
    }

    private CsvCamRows Of(CsvTable table) => new(File.Name, table.Text);

    private string Spelt(string key, string value) => IsText(key) ? CsvGuard.Guarded(value) : _layout.Numbers.Spelt(value);
}
