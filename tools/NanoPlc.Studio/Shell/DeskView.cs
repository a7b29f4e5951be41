namespace NanoPlc.Studio;

/// <summary>A part of the frame, which also draws again when the tabs, the dock or the notices change.</summary>
public abstract class DeskView : StudioView
{
    protected override void OnInitialized()
    {
        base.OnInitialized();
        Desk.Changed += Redraw;
    }

    protected override void OnClosed() => Desk.Changed -= Redraw;
}
