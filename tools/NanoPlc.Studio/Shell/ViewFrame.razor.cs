using Microsoft.AspNetCore.Components.Web;

namespace NanoPlc.Studio;

/// <summary>Holds one view, so that a fault in it leaves the status bar and STOP working.</summary>
public partial class ViewFrame
{
    private static readonly Dictionary<View, Type> Components = new()
    {
        [Views.Text] = typeof(TextEditor),
        [Views.Ladder] = typeof(LadderEditor),
        [Views.Chart] = typeof(ChartView),
        [Views.Diagram] = typeof(DiagramView),
        [Views.Problems] = typeof(ProblemPanel),
        [Views.Io] = typeof(IoPanel),
        [Views.Watch] = typeof(WatchPanel),
        [Views.Faults] = typeof(FaultPanel),
        [Views.Cams] = typeof(CamEditor),
        [Views.Variables] = typeof(VariableView),
        [Views.CrossReference] = typeof(CrossReferenceView),
        [Views.Scope] = typeof(ScopeView),
        [Views.AxisPanel] = typeof(AxisPanel),
        [Views.Recipes] = typeof(RecipeView),
    };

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

    private Type Component => View.Form != null ? typeof(SettingsView) : Components[View];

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
