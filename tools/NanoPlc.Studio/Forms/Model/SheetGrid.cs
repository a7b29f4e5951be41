namespace NanoPlc.Studio;

/// <summary>A row of a grid. It has a cell for each column, of which some may not apply.</summary>
/// <param name="Path">Of its table, its list or its value.</param>
/// <param name="Name">Changes its key; null if that is fixed, or if it has none.</param>
/// <param name="Caption">What the program calls it.</param>
/// <param name="Cells">In the order of the columns.</param>
/// <param name="IsWritten">Whether the file has it.</param>
internal sealed record SheetRow(TomlPath Path, FormSlot? Name, string? Caption, IReadOnlyList<FormSlot> Cells, bool IsWritten)
{
    /// <summary>Those that are about no one cell.</summary>
    public List<Diagnostic> Problems { get; } = [];

    public IEnumerable<Diagnostic> AllProblems => Problems.Concat(Cells.SelectMany(cell => cell.Problems));
}

/// <summary>A <see cref="FormGrid"/> with the rows that plc.toml gives it.</summary>
public sealed record SheetGrid : SheetPart
{
    private readonly FormGrid _grid;
    private readonly FormScope _page;

    internal SheetGrid(FormGrid grid, FormScope page, bool applies, FormRenaming renaming)
    {
        (_grid, _page, Path, CanAdd) = (grid, page, page.Path.Dotted(grid.Key), applies);
        var toml = page.Project.Toml;
        var paths =
            grid.Name == null
                ? toml.ListAt(Path).Where(row => row.Value?.Shape == TomlShape.List).Select(row => row.Path)
                : grid.Rows(page, toml.TableAt(Path).Select(row => row.Path.Key!)).Select(key => Path[key]);
        var rows = paths
            .Where(row => applies || toml[row] != null)
            .Select(row => RowOf(page with { Path = row }, applies, renaming))
            .ToList();
        var columns = Enumerable
            .Range(0, grid.Columns.Length)
            .Where(at =>
                rows.Count == 0
                    ? grid.Columns[at].Applies(page with { Path = Path[string.Empty] })
                    : at < grid.Needs || rows.Exists(row => row.Cells[at].Applies || row.Cells[at].IsSet)
            )
            .ToList();
        Columns = columns.ConvertAll(at => grid.Columns[at]);
        Rows = rows.ConvertAll(row => row with { Cells = columns.ConvertAll(at => row.Cells[at]) });
    }

    internal string Title => _grid.Title;

    internal string Help => _grid.Help;

    internal TomlPath Path { get; }

    internal FormField? NameColumn => _grid.Name;

    internal bool HasCaptions => _grid.Caption != null;

    internal bool CanAdd { get; }

    internal IReadOnlyList<FormField> Columns { get; }

    internal IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>What is asked for a new row: its key if it has one, and its first cells. They write nothing themselves.</summary>
    internal IReadOnlyList<FormSlot> Asked =>
        field ??= [
            .. _grid
                .Columns.Take(_grid.Needs)
                .Prepend(_grid.Name)
                .OfType<FormField>()
                .Select(each => new FormSlot(each, _page with { Path = Path[string.Empty] }, Path[string.Empty], (toml, _) => toml)),
        ];

    /// <exception cref="FormatException">Something of <see cref="Asked"/> is missing, or there is such a row.</exception>
    internal TomlText Add(TomlText toml, IReadOnlyList<string> answers)
    {
        toml = toml.StillHaving(_page.Path, _page.Project.Toml);
        var typed = answers.Select(answer => answer.Trim()).ToList();
        if (typed.IndexOf(string.Empty) is >= 0 and var missing)
        {
            throw new FormatException($"a new row needs its {Asked[missing].Field.Label.ToLowerInvariant()}");
        }

        if (_grid.Name == null)
        {
            return toml.Insert(Path, toml.ListAt(Path).Count, TomlLiteral.List(_grid.Columns.Zip(typed, FieldText.Literal)));
        }

        var row = Path[typed[0]];
        return toml[row] != null ? throw new FormatException($"there is a row for {typed[0]} already")
            : _grid.HasShortRows || _grid.Columns[0].Key.Length == 0
                ? toml.AddTable(Path).Set(row, FieldText.Literal(_grid.Columns[0], typed[1]))
            : _grid.Needs == 0 ? toml.AddTable(row)
            : _grid
                .Columns.Zip(typed.Skip(1))
                .Aggregate(toml, (text, cell) => FieldText.Write(cell.First, text, row[cell.First.Key], cell.Second));
    }

    internal TomlText Remove(TomlText toml, SheetRow row) => toml.StillHaving(row.Path, _page.Project.Toml).Clear(row.Path, _page.Path);

    private SheetRow RowOf(FormScope row, bool applies, FormRenaming renaming)
    {
        var name = _grid is { Name: { } field, Caption: null }
            ? new FormSlot(field, row, row.Path[string.Empty], (toml, key) => key.Length == 0 ? toml : toml.Rename(row.Path, key))
            {
                Text = row.Name,
            }
            : null;
        name = name != null && _grid.Key == FormRenaming.Expanders ? renaming.Followed(_grid.Key, name) : name;
        var cells = _grid.Columns.Select((column, at) => CellOf(row, column, at, applies && column.Applies(row)));
        return new SheetRow(row.Path, name, _grid.Caption?.Invoke(row), [.. cells], row.Project.Toml[row.Path] != null);
    }

    private FormSlot CellOf(FormScope row, FormField column, int at, bool applies)
    {
        bool isShort = _grid.HasShortRows && row.Project.Toml[row.Path]?.Value != null;
        var path =
            _grid.Name == null ? row.Path[at]
            : column.Key.Length == 0 || (isShort && at == 0) ? row.Path
            : row.Path[column.Key];
        TomlText Write(TomlText toml, string typed) =>
            typed.Length == 0 ? Clear(toml, row.Path, path)
            : _grid.Name == null ? FieldText.Write(column, Padded(toml, row, at), path, typed)
            : FieldText.Write(column, isShort && at > 0 ? toml.Wrap(row.Path, _grid.Columns[0].Key) : toml, path, typed);
        return new FormSlot(column, row, path, Write) { Applies = applies };
    }

    // The cells of a list go by their places, so none before the last can be left out.
    private TomlText Padded(TomlText toml, FormScope row, int count)
    {
        for (int at = toml.ListAt(row.Path).Count; at < count; at++)
        {
            toml = toml.Insert(
                row.Path,
                at,
                _grid.Columns[at].Usual(row) ?? throw new FormatException($"give the {_grid.Columns[at].Label.ToLowerInvariant()} first")
            );
        }

        return toml;
    }

    // A row that the user has added stays without its cells: an interrupt's program would else go back to the main scan unnoticed.
    private TomlText Clear(TomlText toml, TomlPath row, TomlPath cell) =>
        cell.Equals(row) || HasCaptions ? toml.Clear(cell, _page.Path)
        : cell.Key != null || cell.Index >= Math.Max(toml.ListAt(row).Count - 1, _grid.Needs) ? toml.ClearWithin(cell, row)
        : throw new FormatException("this cell cannot be empty; give it a value, or remove its row");
}
