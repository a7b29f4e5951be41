namespace NanoPlc.Studio;

/// <summary>How a recipe's cell stands to the PLC.</summary>
/// <param name="Error">Why it cannot be loaded.</param>
/// <param name="Differs">Whether the PLC has another value.</param>
internal readonly record struct CellVerdict(string? Error, bool Differs);

/// <summary>One text of a recipe file, as a table.</summary>
internal sealed class RecipeSheet
{
    /// <exception cref="BadRecipeException">The text is no recipe file.</exception>
    public RecipeSheet(string name, string text)
    {
        File = RecipeText.Parse(name, text);
        Entries = [.. File.Entries];
        Recipes = [.. File.Recipes];
        Notes =
        [
            .. Enumerable
                .Range(0, File.Headings.Count)
                .Where(column => column != File.NameColumn && !File.Headings[column].IsEmpty)
                .Except(Recipes.Select(recipe => recipe.Column)),
        ];
    }

    public RecipeFile File { get; }

    public List<List<CsvCell>> Entries { get; }

    public List<(int Column, string Name)> Recipes { get; }

    /// <summary>The columns for units and comments.</summary>
    public List<int> Notes { get; }

    public string NameAt(int entry) => TextAt(entry, File.NameColumn);

    public string TextAt(int entry, int column) => CsvGuard.Unguarded(CsvTable.CellIn(Entries[entry], column).Text);

    public CellVerdict Judge(int entry, int column, Location? location, PlcValue? live)
    {
        var cell = CsvTable.CellIn(Entries[entry], column);
        try
        {
            return cell.IsEmpty || location == null
                ? default
                : new(null, File.Cells.Read(cell.Text, location) is var value && live is { } now && !RecipePreview.AreSame(now, value));
        }
        catch (FormatException failure)
        {
            return new(failure.Message, false);
        }
    }
}
