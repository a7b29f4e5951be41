using System.Globalization;
using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>What to record, as it was typed. An empty field has the default of <c>nanoplc trace</c>.</summary>
internal sealed record ScopeSetup
{
    public IReadOnlyList<string> Channels { get; init; } = [];

    public TriggerKind Trigger { get; init; }

    public string Source { get; init; } = string.Empty;

    public string Level { get; init; } = string.Empty;

    public string PrePercent { get; init; } = string.Empty;

    public string Samples { get; init; } = string.Empty;

    public string Every { get; init; } = string.Empty;

    public bool WatchesValue => Trigger is not (TriggerKind.None or TriggerKind.Halt);

    private int? SampleCount => Count("the number of samples", Samples, 1, TraceText.LargestCount);

    private int ScansPerSample => Count("the number of scans to a sample", Every, 1, TraceText.LargestCount) ?? 1;

    /// <summary>How long a recording lasts at a scan period, or why that cannot be said.</summary>
    public string Duration(double periodMs)
    {
        try
        {
            double step = periodMs * ScansPerSample;
            return $"A sample every {TimeText.Of(step)}, for {(SampleCount == null ? "up to " : null)}{TimeText.Of(step * (SampleCount ?? TraceSetup.UsualSamples))}.";
        }
        catch (FormatException failure)
        {
            return Sentence.Of(failure.Message);
        }
    }

    /// <summary>Whether the trigger is the edge of a BOOL, which has no level.</summary>
    public bool IsEdge(NameResolver names)
    {
        try
        {
            return Trigger is TriggerKind.Rising or TriggerKind.Falling && names.ResolveValue(Source).Type == ScalarType.Bool;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <exception cref="FormatException">A name or a number is wrong.</exception>
    public TraceSetup For(NameResolver names)
    {
        if (WatchesValue ? string.IsNullOrWhiteSpace(Source) : Channels.Count == 0)
        {
            throw new FormatException(WatchesValue ? "the trigger needs a source" : "there is no channel to record; add one by its name");
        }

        if (WatchesValue && !IsEdge(names) && string.IsNullOrWhiteSpace(Level))
        {
            throw new FormatException($"the trigger needs a level for {names.ResolveValue(Source).Name}");
        }

        var setup = new TraceSetup([.. Channels.SelectMany(names.ResolveEach)])
        {
            Trigger = WatchesValue ? TraceText.TriggerOf(Trigger, IsEdge(names) ? Source : $"{Source}={Level}", names) : new(Trigger),
            Samples = SampleCount,
            Every = ScansPerSample,
        };
        return WatchesValue && Count("the share before the trigger", PrePercent, 0, 100) is { } pre
            ? setup with
            {
                PrePercent = pre,
            }
            : setup;
    }

    private static int? Count(string what, string text, int least, int most) =>
        string.IsNullOrWhiteSpace(text) ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= least && count <= most ? count
        : throw new FormatException($"{what} is from {least} to {most}; not '{text}'");
}
