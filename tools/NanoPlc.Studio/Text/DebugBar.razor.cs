namespace NanoPlc.Studio;

/// <summary>Stands below every view while the PLC is in debug mode, and opens the line at which it pauses.</summary>
public partial class DebugBar
{
    private const string OverIcon = "M2 9a6 6 0 0 1 11.5-1.5M14 4v4h-4M8 12v.1";
    private const string IntoIcon = "M8 2v7.5M5 6.5l3 3l3-3M8 13v.1";

    private DebugState _shown = DebugState.Off;

    [Inject]
    private DebugSession Session { get; set; } = null!;

    [Inject]
    private DebugActions Debug { get; set; } = null!;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Session.Changed += Redraw;
        Redraw();
    }

    protected override void OnClosed() => Session.Changed -= Redraw;

    protected override void OnNews()
    {
        var state = Session.State;
        if (!state.IsSamePause(_shown) && state.Stack is [var line, ..] && Workspace.Files.Contains(line.File) && !IsEditing(line.File))
        {
            Desk.GoTo(line, Views.Text);
        }

        if (!state.IsOn)
        {
            Debug.Forget();
        }

        _shown = state;
    }

    // The next keystrokes must not land in the paused line, and in another text that line is somewhere else.
    private bool IsEditing(string paused) =>
        (Desk.Active?.File is { } shown && Workspace.IfOpen(shown) is { IsDirty: true })
        || (Workspace.IfOpen(paused) is { } open && !Online.Has(open));
}
