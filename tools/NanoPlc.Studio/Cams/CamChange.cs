namespace NanoPlc.Studio;

/// <summary>An edit that the table or the plot asks for. Its rows are those of one draft, and mean nothing in another.</summary>
public sealed class CamChange
{
    private readonly CamDraft _draft;
    private readonly Func<CamEdits, CamRows> _make;

    internal CamChange(CamDraft draft, int selects, Func<CamEdits, CamRows> make) => (_draft, Selects, _make) = (draft, selects, make);

    /// <summary>The point that is selected after it.</summary>
    internal int Selects { get; }

    /// <exception cref="FormatException">The points have changed since, or cannot take it.</exception>
    internal CamRows MadeOn(CamDraft? now) => now == _draft ? _make(new CamEdits(_draft)) : throw Outdated.Failure;
}
