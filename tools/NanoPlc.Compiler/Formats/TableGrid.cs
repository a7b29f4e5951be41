namespace NanoPlc.Compiler;

/// <summary>The columns that have a meaning, in the order of an export.</summary>
internal enum TableColumn
{
    Element,
    Name,
    Type,
    Initial,
    Comment,
    Retain,
}

/// <summary>A CSV file whose headings have been found.</summary>
internal sealed class TableGrid
{
    private static readonly string[][] Spellings =
    [
        ["Element", "Element Address", "Element Name", "Variable Address", "Address", "Device", "Device Name", "Device Number"],
        ["Name", "Variable Name", "Label", "Symbol"],
        ["Type", "Data Type"],
        ["Initial", "Initial Value", "Value", "Data Value"],
        ["Comment", "Comments", "Note", "Description"],
        ["Retain", "Data Hold", "Power Down"],
    ];

    private static readonly string[] Idle = ["Index", "No", "Authority", "Size(bits)", "Current Value", "Value 1", "Value 2"];

    private readonly Dictionary<TableColumn, int> _places = [];

    private TableGrid(CsvTable table) =>
        (Table, Titles, Headings, Rows) = (table, table.Rows[..table.First], table.Rows[table.First], table.Rows[(table.First + 1)..]);

    public CsvTable Table { get; }

    public CsvNumbers Numbers =>
        field ??= new(Table.Separator, Rows.Where(row => !CsvTable.IsRemark(row)).Select(row => Cell(row, TableColumn.Initial)));

    public List<List<CsvCell>> Titles { get; }

    public List<CsvCell> Headings { get; }

    /// <summary>All below the headings, with the blank ones and the remarks.</summary>
    public List<List<CsvCell>> Rows { get; }

    /// <summary>Null after an error.</summary>
    public static TableGrid? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        if (CsvReader.Read(file, IsHeading, diagnostics) is { } table)
        {
            var grid = new TableGrid(table);
            grid.Check(diagnostics);
            return grid;
        }

        diagnostics.Add(
            Problem.BadTable,
            file.Line(1),
            "a table starts with a row of headings: Element, and any of Name, Type, Initial and Comment"
        );
        return null;
    }

    public int? PlaceOf(TableColumn column) => _places.TryGetValue(column, out int place) ? place : null;

    /// <summary>An empty one, if the table or the row lacks the column.</summary>
    public CsvCell Cell(List<CsvCell> row, TableColumn column) => CsvTable.CellIn(row, PlaceOf(column) ?? row.Count);

    private static bool IsHeading(List<CsvCell> row) =>
        row.Select(ColumnOf).OfType<TableColumn>().ToList() is { Count: > 1 } columns && columns.Min() <= TableColumn.Name;

    private static bool IsAmong(CsvCell heading, string[] spellings) =>
        spellings.Any(spelling => Letters(spelling).SequenceEqual(Letters(heading.Text)));

    private static IEnumerable<char> Letters(string text) => text.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant);

    private static TableColumn? ColumnOf(CsvCell heading) =>
        Array.FindIndex(Spellings, spellings => IsAmong(heading, spellings)) is >= 0 and var column ? (TableColumn)column : null;

    private void Check(DiagnosticBag diagnostics)
    {
        foreach (var (place, heading) in Headings.Index())
        {
            if (ColumnOf(heading) is { } column)
            {
                if (!_places.TryAdd(column, place))
                {
                    diagnostics.Add(Problem.BadTable, heading.Span, $"'{Headings[_places[column]].Text}' already is the column {column}");
                }
            }
            else if (!heading.IsEmpty && heading.Text[0] != '#' && !IsAmong(heading, Idle))
            {
                CsvTable.WarnOfUnread(heading, Spellings.SelectMany(spellings => spellings), diagnostics);
            }
        }

        int width = Headings.FindLastIndex(heading => !heading.IsEmpty) + 1;
        foreach (
            var cell in Rows.Where(row => !CsvTable.IsRemark(row)).SelectMany(row => row.Skip(width).Where(cell => !cell.IsEmpty).Take(1))
        )
        {
            diagnostics.Add(Problem.BadTable, cell.Span, "this cell has no heading; put text that holds the separator in double quotes");
        }

        foreach (
            var cell in Titles.Where(row => !CsvTable.IsRemark(row)).SelectMany(row => row.Skip(1).Where(cell => !cell.IsEmpty).Take(1))
        )
        {
            diagnostics.Add(Problem.LeftOut, cell.Span, "a row above the headings is not read");
        }
    }
}
