namespace NanoPlc.Studio;

/// <summary>A recipe file's cells beside the PLC's live values, a page of rows at a time.</summary>
public partial class RecipeTable
{
    private int _first;

    [Parameter]
    public Document Document { get; set; } = null!;

    /// <summary>The document's text when it was last found to be a recipe file.</summary>
    [Parameter]
    public string Text { get; set; } = string.Empty;

    /// <summary>That of the chosen recipe.</summary>
    [Parameter]
    public int? Column { get; set; }

    [Parameter]
    public EventCallback<int> ColumnChanged { get; set; }

    /// <summary>Goes below the table.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private RecipeSheet Sheet => Desk.StateOf<RecipeSheets>().Of(Document.Name, Text).Sheet!;

    private static string? Flag(bool isSet) => isSet ? "true" : null;

    private CellVerdict Judge(RecipeSheet sheet, int entry, int column) =>
        sheet.Judge(entry, column, Online.Program?.Find(sheet.NameAt(entry)), Live[sheet.NameAt(entry)]);

    private (string Text, string? Tone)? Summary(RecipeSheet sheet, List<int> entries)
    {
        if (Column is not { } column || entries.FindAll(entry => sheet.TextAt(entry, column).Length > 0) is not [_, ..] filled)
        {
            return null;
        }

        int differing = filled.Count(entry => Judge(sheet, entry, column).Differs);
        string where = sheet.Entries.Count > Pager.Size ? " in these rows" : string.Empty;
        string? error = filled
            .Select(entry => Live.ErrorOf(sheet.NameAt(entry)) ?? Judge(sheet, entry, column).Error)
            .OfType<string>()
            .FirstOrDefault();
        return Online.Program == null ? ("Connect to a PLC to compare", null)
            : error != null ? (Sentence.Of(error), "error")
            : filled.Exists(entry => Live[sheet.NameAt(entry)] == null) ? null
            : differing == 0 ? ($"The PLC has this recipe's values{where}", "live")
            : ($"{differing} of {filled.Count} differ{(differing == 1 ? "s" : null)} from the PLC{where}", "warning");
    }

    private void Put(int entry, int column, string? text) => Edit(file => file.Put(entry, column, text ?? string.Empty));

    // Rows and columns are known by their numbers, which hold only while the text has the shape that was shown.
    private void Edit(Action<RecipeFile> change) =>
        Desk.Try(() =>
        {
            var shown = Sheet;
            RecipeText.Edit(Document, file =>
            {
                bool isSame = file.Entries.Count() == shown.Entries.Count && file.Recipes.SequenceEqual(shown.Recipes);
                change(isSame ? file : throw new FormatException($"{Document.Name} was changed meanwhile; try again"));
            });
        });
}
