namespace NanoPlc.Studio;

/// <summary>Edits the text of a recipe file. A cell that is not changed keeps its quotes and its blanks.</summary>
internal static class RecipeText
{
    /// <exception cref="BadRecipeException">The text is no recipe file.</exception>
    public static RecipeFile Parse(string name, string text) => Parse(SourceFile.OfText(name, text));

    public static bool Recognises(string name, string text) => RecipeFile.Recognises(SourceFile.OfText(name, text));

    /// <summary>The text after a change to the file's rows and cells.</summary>
    /// <exception cref="FormatException">It is no recipe file, or would be none.</exception>
    public static string Edit(string name, string text, Action<RecipeFile> change) => Explained(() => Changed(name, text, change));

    public static void Edit(Document document, Action<RecipeFile> change) => document.Edit(Edit(document.Name, document.Text, change));

    /// <summary>Turns a file's errors into one message, with their lines.</summary>
    public static T Explained<T>(Func<T> work)
    {
        const int MostTold = 3;
        try
        {
            return work();
        }
        catch (BadRecipeException bad)
        {
            var told = bad
                .Errors.Take(MostTold)
                .Select(error =>
                    error.Span.File == null ? error.Message : $"{error.Span.File.Name}, line {error.Span.Line}: {error.Message}"
                );
            string rest = bad.Errors.Count > MostTold ? $"; and {bad.Errors.Count - MostTold} more" : string.Empty;
            throw new FormatException($"nothing was written. {string.Join("; ", told)}{rest}", bad);
        }
    }

    private static string Changed(string name, string text, Action<RecipeFile> change)
    {
        var file = Parse(name, text);
        change(file);
        string edited = file.Text;
        Parse(name, edited);
        return edited;
    }

    private static RecipeFile Parse(SourceFile source) =>
        source.Bytes.Length <= RecipeFile.MostBytes
            ? RecipeFile.Parse(source)
            : throw new BadRecipeException(
                RecipeFile.Error(source.SpanAt(1, 1), $"a recipe file has at most {RecipeFile.MostBytes >> 20} MB")
            );
}
