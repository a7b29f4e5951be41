namespace NanoPlc.Studio;

/// <summary>The changes that the table makes to a recipe file. One that cannot be made throws a <see cref="FormatException"/>.</summary>
internal static class RecipeEdits
{
    public static void Put(this RecipeFile file, int entry, int column, string text)
    {
        text = CsvGuard.Guarded(text.Trim());
        CsvTable.Put(
            file.Entries.ElementAt(entry),
            column,
            text.StartsWith("//", StringComparison.Ordinal) && (column == 0 || column == file.NameColumn)
                ? throw new FormatException("a row that starts with // is a remark; edit the file as text for that")
                : text
        );
    }

    public static void RemoveEntry(this RecipeFile file, int entry) => file.Rows.Remove(file.Entries.ElementAt(entry));

    /// <summary>Adds rows with no values, for the names that have none yet.</summary>
    public static void AddNames(this RecipeFile file, IEnumerable<string> names)
    {
        var present = file.Entries.Select(row => CsvGuard.Unguarded(file.NameIn(row).Text));
        names.Except(present, StringComparer.OrdinalIgnoreCase).ToList().ForEach(name => file.Add(name));
    }

    /// <summary>Adds a column, which starts as a copy of another if one is given.</summary>
    public static void AddRecipe(this RecipeFile file, string name, int? model)
    {
        RequireFree(file, name, -1);
        int column = file.Find(name, mayAdd: true).Column;
        foreach (var row in file.Entries)
        {
            if (model is { } from && CsvTable.CellIn(row, from) is { IsEmpty: false } cell)
            {
                CsvTable.Put(row, column, cell.Text);
            }
        }
    }

    public static void RenameRecipe(this RecipeFile file, int column, string name)
    {
        RequireFree(file, name, column);
        file.Name(column, name);
    }

    /// <summary>Titles and remarks stay whole.</summary>
    public static void RemoveRecipe(this RecipeFile file, int column)
    {
        var rows = file.Rows.SkipWhile(row => row != file.Headings);
        foreach (var row in rows.Where(row => column < row.Count && row is not [{ Text: ['/', '/', ..] }]).ToList())
        {
            row.RemoveAt(column);
        }
    }

    private static void RequireFree(RecipeFile file, string name, int column)
    {
        if (file.Recipes.Any(other => other.Column != column && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new FormatException($"there is already a recipe '{name}'");
        }
    }
}
