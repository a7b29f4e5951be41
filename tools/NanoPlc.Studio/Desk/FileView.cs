namespace NanoPlc.Studio;

/// <summary>A view of one file. Another file gets another instance.</summary>
public abstract class FileView : StudioView
{
    private Place? _revealed;

    [Parameter]
    public Document Document { get; set; } = null!;

    /// <summary>The place that the user last asked for.</summary>
    [Parameter]
    public Place? Reveal { get; set; }

    /// <summary>The place to go to, once for each request.</summary>
    protected Place? TakeReveal()
    {
        var fresh = ReferenceEquals(Reveal, _revealed) ? null : Reveal;
        _revealed = Reveal;
        return fresh;
    }
}
