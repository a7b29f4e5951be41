namespace NanoPlc.Studio;

/// <summary>Keeps the table that a page shows, so that a live value does not have the file read again.</summary>
internal sealed class RecipeSheets
{
    private (string Name, string Text, RecipeSheet? Sheet, IReadOnlyList<Diagnostic> Errors)? _last;

    public (RecipeSheet? Sheet, IReadOnlyList<Diagnostic> Errors) Of(string name, string text)
    {
        if (_last?.Name != name || _last.Value.Text != text)
        {
            try
            {
                _last = (name, text, new RecipeSheet(name, text), []);
            }
            catch (BadRecipeException bad)
            {
                _last = (name, text, null, bad.Errors);
            }
        }

        return (_last.Value.Sheet, _last.Value.Errors);
    }
}
