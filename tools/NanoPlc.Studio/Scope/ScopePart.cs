namespace NanoPlc.Studio;

/// <summary>A part of the oscilloscope. All of them draw again when one has changed something.</summary>
public abstract class ScopePart : StudioView
{
    private const int Colours = 8;

    [Inject]
    private protected ScopeSession Session { get; set; } = null!;

    private protected ScopeDisplay Display => Session.Display;

    private protected static string ColourOf(Waveform wave) => $"scope-colour-{(wave.Channel % Colours) + 1}";

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Session.Changed += Redraw;
        Session.CatchUp();
    }

    protected override void OnNews() => Session.CatchUp();

    protected override void OnClosed() => Session.Changed -= Redraw;

    protected void Change(Action change)
    {
        change();
        Session.Announce();
    }
}
