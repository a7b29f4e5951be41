namespace NanoPlc.Studio;

/// <summary>Answers true to save, and false to discard.</summary>
public partial class UnsavedDialog
{
    [Parameter]
    public string File { get; set; } = string.Empty;

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;
}
