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

    private char Separator => _layout.Separator;

    /// <summary>That of its numbers, or else the one that goes with its separator.</summary>
    private char DecimalMark =>
        _layout
            .Points.SelectMany(row => row.Where((_, at) => _layout.Keys.ElementAtOrDefault(at) != null))
            .Where(cell => CamCsv.NumberOf(cell.Text) != null)
            .SelectMany(cell => cell.Text)
            .FirstOrDefault(letter => letter is '.' or ',', UsualMark);

    private char UsualMark => Separator == ';' ? ',' : '.';

    public override string this[int row, string key] =>
        _layout.Points[row].ElementAtOrDefault(_layout.Keys.IndexOf(key)).Text is not { } text ? string.Empty
        : !IsText(key) && CamCsv.NumberOf(text) != null ? text.Replace(',', '.')
        : Csv.Unguarded(text);

    public override CamRows Insert(int row, double master, double slave)
    {
        var neighbour = _layout.Points.ElementAtOrDefault(Math.Max(row - 1, 0)) ?? _layout.Headings!;
        string CellAt(int column) =>
            _layout.Keys.ElementAtOrDefault(column) switch
            {
                Master => Spelt(Master, TomlLiteral.Number(master), isQuoted: false),
                Slave => Spelt(Slave, TomlLiteral.Number(slave), isQuoted: false),
                _ => string.Empty,
            };
        int columns = Math.Max(_layout.Headings?.Count ?? 2, _layout.Keys.FindLastIndex(key => key is Master or Slave) + 1);
        string line = string.Join(Separator, Enumerable.Range(0, columns).Select(CellAt));
        return Of(
            Count == 0 ? $"{Text}{(Text[^1] == '\n' ? null : "\n")}{line}\n"
            : row == 0 ? Text.Insert(StartOf(neighbour), $"{line}\n")
            : Text.Insert(EndOf(neighbour), $"\n{line}")
        );
    }

    /// <summary>What it has in columns of the user's own stays, as a comment.</summary>
    public override CamRows Remove(int row)
    {
        var cells = _layout.Points[row];
        string notes = string.Join(
            ' ',
            cells.Where((cell, at) => !cell.IsEmpty && _layout.Keys.ElementAtOrDefault(at) == null).Select(cell => cell.Text)
        );
        string comment = notes.Length == 0 ? string.Empty : $"// {notes.Replace('\n', ' ')}\n";
        return Of(Text[..StartOf(cells)] + comment + Text[Math.Min(EndOf(cells) + 1, Text.Length)..]);
    }

    public override (int Row, string? Key)? At(SourceSpan span) =>
        span.File.Name == File.Name
        && _layout.Points.FindIndex(row => StartOf(row) <= span.Start && span.Start <= EndOf(row)) is >= 0 and var row
            ? (row, _layout.Keys.ElementAtOrDefault(_layout.Points[row].FindIndex(cell => cell.Span.Start == span.Start)))
            : null;

    protected override CamRows Set(int row, string key, string value)
    {
        if (_layout.Keys.IndexOf(key) is >= 0 and var column)
        {
            return Of(WithCell(_layout.Points[row], column, key, value));
        }

        // A column that the file lacks needs a heading, and so then do the others.
        string text = _layout.Headings is { } headings
            ? WithCell(headings, _layout.Keys.Count, Law, CamForm.Spoken(key))
            : Text.Insert(
                StartOf(_layout.Points[0]),
                $"{string.Join(Separator, _layout.Keys.Append(key).Select(each => CamForm.Spoken(each!)))}\n"
            );
        return Of(text) is var wider && wider._layout.Keys.Contains(key)
            ? wider.Set(row, key, value)
            : throw new FormatException($"{File.Name} needs a column for {key}");
    }

    private CsvCamRows Of(string text) => new(File.Name, text);

    private int StartOf(List<CsvCell> row) => Text.AsSpan(0, BoundsOf(row[0]).Start).LastIndexOf('\n') + 1;

    private int EndOf(List<CsvCell> row) => Text.IndexOf('\n', BoundsOf(row[^1]).End) is >= 0 and var end ? end : Text.Length;

    private (int Start, int End) BoundsOf(CsvCell cell) => CsvText.ExtentOf(cell, Separator);

    private string WithCell(List<CsvCell> row, int column, string key, string value)
    {
        if (column >= row.Count)
        {
            return Text.Insert(EndOf(row), new string(Separator, column - row.Count + 1) + Spelt(key, value, isQuoted: false));
        }

        var (start, end) = BoundsOf(row[column]);
        return Text[..start] + Spelt(key, value, isQuoted: start < row[column].Span.Start) + Text[end..];
    }

    private string Spelt(string key, string value, bool isQuoted)
    {
        string text = IsText(key) ? Csv.Guarded(value) : value.Replace('.', DecimalMark);
        text += !IsText(key) && DecimalMark != UsualMark && CamCsv.IsAmbiguous(text) ? "0" : null;
        return isQuoted || text.AsSpan().ContainsAny(Separator, '"', '\n') ? Csv.Quoted(text) : text;
    }
}
