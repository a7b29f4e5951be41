namespace NanoPlc.Compiler;

/// <summary>The names, initial values and comments of a project's elements: its tables' rows, and what it declares AT an element.</summary>
public static class ElementList
{
    /// <summary>By element. A row with only a comment lends it to the rows that name its element.</summary>
    public static IReadOnlyList<ElementRow> Of(Compilation compilation)
    {
        var profile = compilation.Project?.Settings.Profile ?? Profile.All[0];
        var byElement = Written(compilation)
            .GroupBy(row => (row.First, row.Bit, Group: ElementNames.IsGroup(row.Element, profile) ? row.Element : null));
        return
        [
            .. byElement
                .OrderBy(group => (group.Key.First?.Area.Number ?? int.MaxValue, group.Key.First?.Index, group.Key.Bit))
                .SelectMany(group => Merged([.. group])),
        ];
    }

    public static byte[] Export(IReadOnlyList<ElementRow> rows)
    {
        TableColumn[] columns =
        [
            .. Enum.GetValues<TableColumn>().Where(column => column != TableColumn.Retain || rows.Any(row => row.IsRetained)),
        ];
        var cells = rows.Select(row => columns.Select(column => TableValues.Guarded(row, column)));
        return CsvWriter.Bytes(cells.Prepend(columns.Select(column => $"{column}")).Select(line => CsvWriter.Line(line)));
    }

    /// <summary>Each row and declaration as it stands.</summary>
    internal static IEnumerable<ElementRow> Written(Compilation compilation) =>
        compilation.Project is var (model, settings)
            ? model.Files.SelectMany(file =>
                ElementRow.IsTable(file.File)
                    ? file.Rows
                    : file
                        .Globals.Concat(file.Pous.Where(pou => !pou.Keyword.Is("TEST")).SelectMany(pou => pou.Variables))
                        .Where(variable => variable is { At: not null, IsImplied: false })
                        .Select(variable => DeclaredRows.Of(variable, settings.Profile))
            )
            : [];

    private static List<ElementRow> Merged(List<ElementRow> rows)
    {
        var bare = rows.FindAll(row => row is { Name: "", Type: "", Initial: "", IsRetained: false });
        if (bare is not [var only] || rows.Count == 1)
        {
            return rows;
        }

        rows.Remove(only);
        return only.Comment.Length == 0 ? rows : rows.ConvertAll(row => row with { Comment = only.Comment });
    }
}
