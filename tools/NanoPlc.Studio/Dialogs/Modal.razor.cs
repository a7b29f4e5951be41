namespace NanoPlc.Studio;

/// <summary>The frame of a dialog. The page opens it as it appears, and Escape cancels it.</summary>
public partial class Modal
{
    [Parameter]
    public string Title { get; set; } = string.Empty;

    [Parameter]
    public string? Class { get; set; }

    /// <summary>While it is, Escape does nothing.</summary>
    [Parameter]
    public bool IsBusy { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>One that is not <c>type="button"</c> submits.</summary>
    [Parameter]
    public RenderFragment? Buttons { get; set; }

    [Parameter]
    public EventCallback OnSubmit { get; set; }

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;
}
