namespace NanoPlc.Studio;

/// <summary>The rows of a grid, and the line that adds one.</summary>
public partial class GridPart
{
    private string[] _answers = [];

    [Parameter]
    public SheetGrid Grid { get; set; } = null!;

    protected override void OnParametersSet()
    {
        if (_answers.Length != Grid.Asked.Count)
        {
            Forget();
        }
    }

    private static string NameOf(SheetRow row) => row.Path.Key ?? $"{row.Path.Index + 1}";

    // Each build may bring terminals or take them away. Other rows keep their places, and so the focus while they are renamed.
    private object KeyOf(SheetRow row, int at) => Grid.HasCaptions ? row.Path : at;

    private void Forget() => _answers = [.. Grid.Asked.Select(_ => string.Empty)];

    private void Add()
    {
        if (View.Edit(toml => Grid.Add(toml, _answers)))
        {
            Forget();
        }
    }
}
