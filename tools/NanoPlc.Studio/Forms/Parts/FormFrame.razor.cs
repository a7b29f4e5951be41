namespace NanoPlc.Studio;

/// <summary>What is around a page of a form: the list of its pages, and the toolbar.</summary>
public partial class FormFrame
{
    /// <summary>The page.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>In its place, while the form has no page.</summary>
    [Parameter]
    public RenderFragment? Empty { get; set; }

    /// <summary>More for the toolbar.</summary>
    [Parameter]
    public RenderFragment? Tools { get; set; }

    private void ShowError(Diagnostic error) => View.Desk.GoTo(Place.Of(error.Span));
}
