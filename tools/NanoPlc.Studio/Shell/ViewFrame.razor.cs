using Microsoft.AspNetCore.Components.Web;

namespace NanoPlc.Studio;

/// <summary>Holds one view, so that a fault in it leaves the status bar and STOP working.</summary>
public partial class ViewFrame
{
    private readonly Dictionary<string, object> _parameters = [];
    private ErrorBoundary? _boundary;
    private Place? _passed;
    private bool _isNew = true;

    [Parameter]
    public View View { get; set; } = null!;

    [Parameter]
    public Document? Document { get; set; }

    [Parameter]
    public Place? Reveal { get; set; }

    protected override void OnParametersSet()
    {
        _isNew = !ReferenceEquals(_passed, Reveal);
        _passed = Reveal;
        if (Document != null)
        {
            (_parameters[nameof(FileView.Document)], _parameters[nameof(FileView.Reveal)]) = (Document, Reveal!);
        }
        else if (View.Form != null)
        {
            _parameters[nameof(SettingsView.Form)] = View.Form;
        }
    }

    // A view follows the news by itself.
    protected override bool ShouldRender() => _isNew;
}
