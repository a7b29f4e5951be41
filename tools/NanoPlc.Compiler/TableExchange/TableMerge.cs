namespace NanoPlc.Compiler;

/// <summary>Puts rows into a table. Its separator, its order, its remarks and the user's own columns stay.</summary>
internal sealed class TableMerge
{
    private readonly TableGrid? _grid;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<string> _headings;
    private readonly Dictionary<TableColumn, int> _places = [];
    private readonly List<Line> _lines;
    private readonly ILookup<string, Line> _byName;
    private readonly ILookup<(Element?, int?), Line> _byElement;

    public TableMerge(TableGrid? grid, IReadOnlyList<ElementRow> rows, DiagnosticBag diagnostics)
    {
        (_grid, _diagnostics) = (grid, diagnostics);
        _headings = [.. grid?.Headings.Select(cell => cell.Text) ?? []];
        var byStart = rows.ToDictionary(row => row.Span.Start);
        ElementRow? RowOf(List<CsvCell> cells) =>
            cells
                .Where(cell => !cell.IsEmpty)
                .Select(cell => byStart.GetValueOrDefault(cell.Span.Start))
                .FirstOrDefault(row => row != null);
        _lines = [.. grid?.Rows.Select(cells => new Line([.. cells.Select(cell => cell.Text)], RowOf(cells))) ?? []];
        _byName = _lines.Where(line => line.Row is { Name.Length: > 0 }).ToLookup(line => line.Row!.Name, StringComparer.OrdinalIgnoreCase);
        _byElement = _lines.Where(line => line.Row?.First != null).ToLookup(line => (line.Row!.First, line.Row.Bit));
        foreach (var column in Enum.GetValues<TableColumn>())
        {
            if (grid?.PlaceOf(column) is { } place)
            {
                _places[column] = place;
            }
            else if (grid == null && column != TableColumn.Retain)
            {
                PlaceOf(column);
            }
        }
    }

    public int Added => _lines.Count - (_grid?.Rows.Count ?? 0);

    public int Changed { get; private set; }

    private char Separator => _grid?.Table.Separator ?? ',';

    /// <summary>A row goes to the row of its name, or else to that of its element. An empty cell changes nothing.</summary>
    /// <param name="rows">Those to take in.</param>
    /// <param name="elsewhere">What the project's other files declare. Only a comment can be added to that.</param>
    public void Take(IReadOnlyList<ElementRow> rows, IReadOnlyList<ElementRow> elsewhere)
    {
        var declared = elsewhere.ToLookup(row => (row.First, row.Bit, row.First == null ? row.Name.ToUpperInvariant() : null));
        var names = rows.Select(row => row.Name).Where(name => name.Length > 0).ToHashSet(StringComparer.OrdinalIgnoreCase);
        HashSet<(Element?, int?)> commented = [];
        foreach (var whole in rows)
        {
            var row = whole;
            var twin = declared[(row.First, row.Bit, row.First == null ? row.Name.ToUpperInvariant() : null)]
                .FirstOrDefault(other => Same(other.Name, row.Name));
            var beside = _byElement[(row.First, row.Bit)].Where(line => line.From == null);
            if (twin != null)
            {
                Compare(row, twin);
                bool isKnown = row.Comment.Length == 0 || (row.Comment == twin.Comment && !beside.Any(line => line.Row!.Name.Length == 0));
                if (isKnown || row.First == null || !commented.Add((row.First, row.Bit)))
                {
                    continue;
                }

                row = row with { Name = string.Empty, Type = string.Empty, Initial = string.Empty, IsRetained = false };
            }

            var target = _byName[row.Name].FirstOrDefault(line => line.From == null)
                ?? beside.FirstOrDefault(line => line.Row!.Name.Length == 0 && (row.Name.Length == 0 || beside.Count() == 1))
                ?? beside.FirstOrDefault(line => twin == null && !names.Contains(line.Row!.Name));
            Put(row, target);
        }
    }

    public byte[] Content() => CsvWriter.Bytes(Texts().Select(line => line.Text));

    /// <summary>An error in the merged table, at the imported row that it stems from.</summary>
    public Diagnostic Traced(Diagnostic error)
    {
        int end = 0;
        var from = Texts().FirstOrDefault(line => (end += line.Text.Length + 1) > error.Span.Start).From;
        return from == null ? error : error with { Span = from.Span };
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<(string Text, ElementRow? From)> Texts() =>
        (_grid?.Titles ?? [])
            .Select(cells => new Line([.. cells.Select(cell => cell.Text)], null))
            .Append(new Line(_headings, null))
            .Concat(_lines)
            .Select(line => (CsvWriter.Line(line.Cells, Separator), line.From));

    private void Compare(ElementRow row, ElementRow twin)
    {
        foreach (var column in (TableColumn[])[TableColumn.Type, TableColumn.Initial])
        {
            string Bare(ElementRow each) => TableValues.Guarded(each, column).Replace(" ", null, StringComparison.Ordinal);
            if (
                row[column].Length > 0
                && !(Bare(row).Contains('\'') ? row[column] == twin[column] || Bare(row) == Bare(twin) : Same(Bare(row), Bare(twin)))
            )
            {
                _diagnostics.Add(
                    Problem.BadTable,
                    row.Span,
                    $"this is declared at {twin.Span}, where its {column} is {(twin[column].Length > 0 ? twin[column] : "empty")}; change it there"
                );
            }
        }
    }

    private void Put(ElementRow row, Line? target)
    {
        var line = target ?? new Line([], null);
        var changes = Enum.GetValues<TableColumn>().Where(column => row[column].Length > 0 && row[column] != line.Row?[column]).ToList();
        foreach (var column in changes)
        {
            int place = PlaceOf(column);
            line.Cells.AddRange(Enumerable.Repeat(string.Empty, Math.Max(_headings.Count - line.Cells.Count, 0)));
            line.Cells[place] = TableValues.Guarded(
                row.Type.Length > 0 ? row : row with { Type = line.Row?.Type ?? string.Empty },
                column,
                _grid?.Numbers
            );
        }

        line.From = row;
        if (target == null)
        {
            _lines.Add(line);
        }
        else if (changes.Count > 0)
        {
            Changed++;
        }
    }

    private int PlaceOf(TableColumn column)
    {
        if (_places.TryAdd(column, _headings.Count))
        {
            _headings.Add($"{column}");
        }

        return _places[column];
    }

    private sealed record Line(List<string> Cells, ElementRow? Row)
    {
        /// <summary>The imported row that has gone into it.</summary>
        public ElementRow? From { get; set; }
    }
}
