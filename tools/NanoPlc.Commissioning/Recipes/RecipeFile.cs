using NanoPlc.Compiler;

namespace NanoPlc.Commissioning;

/// <summary>A file has errors. They are shown together, and nothing is done.</summary>
internal sealed class BadRecipeException(params IReadOnlyList<Diagnostic> errors) : Exception
{
    public IReadOnlyList<Diagnostic> Errors => errors;
}

/// <summary>A CSV file with a row for each name and a column for each recipe. A save keeps all else that is in it.</summary>
internal sealed class RecipeFile
{
    public const int MostBytes = 4 * 1024 * 1024;

    private const string FirstRecipe = "Value";

    private static readonly string[] NameHeadings = ["Name", "Variable", "Element"];
    private static readonly string[] NoteHeadings =
    [
        "Type",
        "Unit",
        "Comment",
        "Comments",
        "Note",
        "Notes",
        "Remark",
        "Remarks",
        "Description",
    ];

    private readonly CsvTable _table;

    private RecipeFile(CsvTable table)
    {
        _table = table;
        NameColumn = Headings.FindIndex(cell => IsAmong(cell.Text, NameHeadings));
        int[] columns = [.. Recipes.Select(recipe => recipe.Column)];
        var values = Entries.SelectMany(row => columns.TakeWhile(column => column < row.Count).Select(column => row[column]));
        Cells = new RecipeCells(new CsvNumbers(table.Separator, values));
    }

    public RecipeCells Cells { get; }

    /// <summary>The rows that are neither blank nor remarks.</summary>
    public IEnumerable<List<CsvCell>> Entries =>
        Rows.Skip(_table.First + 1).Where(row => !CsvTable.IsRemark(row) && NameIn(row).Text is not ['/', '/', ..]);

    /// <summary>All of them, titles and remarks too.</summary>
    public List<List<CsvCell>> Rows => _table.Rows;

    /// <summary>As it was read, but for the cells that have changed.</summary>
    public string Text => _table.Text;

    public int NameColumn { get; }

    public List<CsvCell> Headings => Rows[_table.First];

    public IEnumerable<(int Column, string Name)> Recipes =>
        Headings
            .Select((cell, column) => (Column: column, Name: CsvGuard.Unguarded(cell.Text)))
            .Where(heading => heading.Column != NameColumn && IsRecipeName(heading.Name));

    public static RecipeFile New() => new(new CsvTable(',', [CsvTable.RowOf(NameHeadings[0])], 0));

    /// <exception cref="BadRecipeException">It is no such table.</exception>
    public static RecipeFile Parse(SourceFile file) =>
        Read(file) switch
        {
            (_, [var error, ..]) => throw new BadRecipeException(error),
            ({ } table, _) => new RecipeFile(table).Checked(),
            _ => throw new BadRecipeException(
                Error(file.Line(1), "a recipe file starts with a row of headings: Name, and then the name of each recipe")
            ),
        };

    /// <summary>Whether a table has a heading for names, however sound the rest of it is.</summary>
    public static bool Recognises(SourceFile file) => Read(file).Table != null;

    public static Diagnostic Error(SourceSpan span, string message) => new(Problem.BadTable, span, message);

    public CsvCell NameIn(List<CsvCell> row) => CsvTable.CellIn(row, NameColumn);

    public bool HasValues(int column) => Entries.Any(row => !CsvTable.CellIn(row, column).IsEmpty);

    /// <summary>The column of a recipe, or of the only one.</summary>
    /// <exception cref="FormatException">There is no such recipe, or it has to be named.</exception>
    public (int Column, string Name) Find(string? recipe, bool mayAdd)
    {
        var all = Recipes.ToList();
        var matches = all.FindAll(known => recipe == null || known.Name.Equals(recipe, StringComparison.OrdinalIgnoreCase));
        if (matches is [var only])
        {
            return only;
        }

        string known = all is [] ? "none" : string.Join(", ", all.Select(each => $"'{each.Name}'"));
        if (matches is not [] || !mayAdd)
        {
            throw all is []
                ? new BadRecipeException(
                    Error(Headings[NameColumn].Span, "there is no recipe: each has a column, with its name as the heading")
                )
                : new FormatException(
                    recipe == null
                        ? $"choose a recipe with --recipe; the file has {known}"
                        : $"there is no recipe '{recipe}'; the file has {known}"
                );
        }

        recipe ??= FirstRecipe;
        int column = Headings.FindLastIndex(cell => !cell.IsEmpty) + 1;
        Name(
            column < CsvReader.MostColumns ? column : throw new FormatException($"a table has at most {CsvReader.MostColumns} columns"),
            recipe
        );
        return (column, recipe);
    }

    /// <exception cref="FormatException">A recipe cannot have that name.</exception>
    public void Name(int column, string recipe)
    {
        if (!IsRecipeName(recipe) || IsAmong(recipe, NameHeadings) || recipe.Any(char.IsControl))
        {
            throw new FormatException($"'{recipe}' cannot be the name of a recipe");
        }

        CsvTable.Put(Headings, column, CsvGuard.Guarded(recipe));
    }

    public List<CsvCell> Add(string name)
    {
        Rows.Add([]);
        CsvTable.Put(Rows[^1], NameColumn, CsvGuard.Guarded(name));
        return Rows[^1];
    }

    public byte[] Utf8() => CsvWriter.Bytes(Rows.Select(row => CsvWriter.Line(row.Select(cell => cell.Text), _table.Separator)));

    private static (CsvTable? Table, IReadOnlyList<Diagnostic> Errors) Read(SourceFile file)
    {
        var diagnostics = new DiagnosticBag();
        try
        {
            return (CsvReader.Read(file, row => row.Exists(cell => IsAmong(cell.Text, NameHeadings)), diagnostics), diagnostics.Sorted);
        }
        catch (CompilationAbandonedException)
        {
            return (null, diagnostics.Sorted);
        }
    }

    private static bool IsAmong(string text, string[] words) => words.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static bool IsRecipeName(string heading) => heading is [not '#', ..] && !IsAmong(heading, NoteHeadings);

    private RecipeFile Checked()
    {
        List<Diagnostic> errors =
        [
            .. Recipes
                .GroupBy(recipe => recipe.Name, StringComparer.OrdinalIgnoreCase)
                .SelectMany(same => same.Skip(1))
                .Select(recipe => Error(Headings[recipe.Column].Span, $"there is already a recipe '{recipe.Name}'")),
            .. Entries
                .SelectMany(row =>
                    row.Where((cell, column) => !cell.IsEmpty && CsvTable.CellIn(Headings, column).IsEmpty && column > NameColumn).Take(1)
                )
                .Select(cell => Error(cell.Span, "this cell has no heading; put a cell that holds the separator in double quotes")),
        ];
        return errors is [] ? this : throw new BadRecipeException(errors);
    }
}
