namespace NanoPlc.Studio;

public partial class ConfirmDialog
{
    [Parameter]
    public string Title { get; set; } = string.Empty;

    [Parameter]
    public string Button { get; set; } = string.Empty;

    [Parameter]
    public IReadOnlyList<string> Lines { get; set; } = [];

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;
}
