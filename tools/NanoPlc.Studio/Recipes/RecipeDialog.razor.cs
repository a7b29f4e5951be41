namespace NanoPlc.Studio;

/// <summary>Shows what a load would change, and asks. It answers true to agree.</summary>
public partial class RecipeDialog
{
    private const int MostListed = 500;

    [Parameter]
    public RecipePreview Preview { get; set; } = null!;

    [Parameter]
    public PlcLink Link { get; set; } = null!;

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;

    private string Summary =>
        $"It writes {Sentence.Count(Preview.Count, "value")} between the same two scans, "
        + Preview.Differences.Count switch
        {
            0 => "which the PLC has already.",
            1 => "of which 1 differs now.",
            > MostListed and var count => $"of which {count} differ now; the first {MostListed} are listed.",
            var count => $"of which {count} differ now.",
        }
        + (Preview.Empty == 0 ? null : $" It leaves {Sentence.Count(Preview.Empty, "name")} with an empty cell alone.");
}
