using System.Text;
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

    private const int MostTitleRows = 10;
    private const string Separators = ",;\t";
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

    private readonly List<List<CsvCell>> _rows;
    private readonly int _headingRow;
    private readonly int _nameColumn;
    private readonly char _separator;

    private RecipeFile(List<List<CsvCell>> rows, int headingRow, char separator)
    {
        (_rows, _headingRow, _separator) = (rows, headingRow, separator);
        _nameColumn = Headings.FindIndex(cell => IsAmong(cell.Text, NameHeadings));
        Cells = new RecipeCells(separator);
    }

    public RecipeCells Cells { get; }

    /// <summary>The rows that are neither blank nor remarks.</summary>
    public IEnumerable<List<CsvCell>> Entries =>
        _rows.Skip(_headingRow + 1).Where(row => !IsRemark(row[0]) && !IsRemark(NameIn(row)) && row.Exists(cell => !cell.IsEmpty));

    /// <summary>All of them, titles and remarks too. A cell that was not read from the file has no span.</summary>
    public List<List<CsvCell>> Rows => _rows;

    public char Separator => _separator;

    public int NameColumn => _nameColumn;

    public List<CsvCell> Headings => _rows[_headingRow];

    public IEnumerable<(int Column, string Name)> Recipes =>
        Headings
            .Select((cell, column) => (Column: column, Name: Csv.Unguarded(cell.Text)))
            .Where(heading => heading.Column != _nameColumn && IsRecipeName(heading.Name));

    public static RecipeFile New() =>
        new(
            [
                [new CsvCell(NameHeadings[0], default)],
            ],
            0,
            ','
        );

    /// <exception cref="BadRecipeException">It is no such table.</exception>
    public static RecipeFile Parse(SourceFile file)
    {
        Diagnostic? malformed = null;
        foreach (char separator in Separators)
        {
            var (rows, error) = Csv.Read(file, separator);
            int headings = rows.FindIndex(row => row.Exists(cell => IsAmong(cell.Text, NameHeadings)));
            if (headings >= 0 && rows.Take(headings).Count(row => !IsRemark(row[0]) && row.Exists(cell => !cell.IsEmpty)) <= MostTitleRows)
            {
                return error == null ? new RecipeFile(rows, headings, separator).Checked() : throw new BadRecipeException(error);
            }

            malformed ??= rows is [] && error?.Problem == Problem.Limit ? error : null;
        }

        throw new BadRecipeException(
            malformed ?? Error(file.Line(1), "a recipe file starts with a row of headings: Name, and then the name of each recipe")
        );
    }

    /// <summary>Whether a table has a heading for names, however sound the rest of it is.</summary>
    public static bool Recognises(SourceFile file) =>
        Separators.Any(separator => Csv.Read(file, separator).Rows.Exists(row => row.Exists(cell => IsAmong(cell.Text, NameHeadings))));

    public static Diagnostic Error(SourceSpan span, string message) => new(Problem.BadTable, span, message);

    public CsvCell NameIn(List<CsvCell> row) => CellIn(row, _nameColumn);

    public static CsvCell CellIn(List<CsvCell> row, int column) =>
        column < row.Count ? row[column] : new CsvCell(string.Empty, row[0].Span);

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
                    Error(Headings[_nameColumn].Span, "there is no recipe: each has a column, with its name as the heading")
                )
                : new FormatException(
                    recipe == null
                        ? $"choose a recipe with --recipe; the file has {known}"
                        : $"there is no recipe '{recipe}'; the file has {known}"
                );
        }

        recipe ??= FirstRecipe;
        int column = Headings.FindLastIndex(cell => !cell.IsEmpty) + 1;
        Name(column < Csv.MostColumns ? column : throw new FormatException($"a table has at most {Csv.MostColumns} columns"), recipe);
        return (column, recipe);
    }

    /// <exception cref="FormatException">A recipe cannot have that name.</exception>
    public void Name(int column, string recipe)
    {
        if (!IsRecipeName(recipe) || IsAmong(recipe, NameHeadings) || recipe.Any(char.IsControl))
        {
            throw new FormatException($"'{recipe}' cannot be the name of a recipe");
        }

        Put(Headings, column, Csv.Guarded(recipe));
    }

    public List<CsvCell> Add(string name)
    {
        _rows.Add([]);
        Put(_rows[^1], _nameColumn, Csv.Guarded(name));
        return _rows[^1];
    }

    public static void Put(List<CsvCell> row, int column, string text)
    {
        row.AddRange(Enumerable.Repeat(new CsvCell(string.Empty, default), Math.Max(column + 1 - row.Count, 0)));
        row[column] = row[column].Text == text ? row[column] : new CsvCell(text, default);
    }

    /// <summary>With a byte order mark, without which Excel takes it for the local code page.</summary>
    public byte[] Utf8()
    {
        // A line that starts with // is read as one cell, whatever it holds.
        string Line(List<CsvCell> row) =>
            row is [{ Text: ['/', '/', ..] } remark] && !remark.Text.Contains('\n', StringComparison.Ordinal)
                ? string.Join(_separator, remark.Text.Split(_separator).Select(Guarded))
            : row is [{ Text: ['s', 'e', 'p', '=', _] } hint] ? hint.Text
            : Csv.Line(row.Select(cell => Guarded(cell.Text)), _separator);
        return Encoding.UTF8.GetBytes("\uFEFF" + string.Concat(_rows.Select(row => Line(row) + "\r\n")));
    }

    private static string Guarded(string text) => Csv.Guarded(Csv.Unguarded(text));

    private static bool IsAmong(string text, string[] words) => words.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static bool IsRemark(CsvCell cell) => cell.Text.StartsWith("//", StringComparison.Ordinal);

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
                    row.Where((cell, column) => !cell.IsEmpty && CellIn(Headings, column).IsEmpty && column > _nameColumn).Take(1)
                )
                .Select(cell => Error(cell.Span, "this cell has no heading; put a cell that holds the separator in double quotes")),
        ];
        return errors is [] ? this : throw new BadRecipeException(errors);
    }
}
