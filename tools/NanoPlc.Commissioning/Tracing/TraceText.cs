using NanoPlc.Link;

namespace NanoPlc.Commissioning;

/// <summary>A trace's trigger as a person gives it, and its state as a person is told it.</summary>
internal static class TraceText
{
    /// <summary>Of samples, and of scans to a sample.</summary>
    public const int LargestCount = 1_000_000;

    public const string NoSamples = "the trace has ended with no sample, as the PLC did not scan";

    /// <summary>Reads <c>NAME</c> or <c>NAME=LEVEL</c>.</summary>
    public static TraceTrigger TriggerOf(TriggerKind kind, string condition, NameResolver names)
    {
        string[] parts = condition.Split('=', 2, StringSplitOptions.TrimEntries);
        var channel = names.ResolveValue(parts[0]);
        bool isEdge = channel.Type == ScalarType.Bool && kind is TriggerKind.Rising or TriggerKind.Falling;
        if (isEdge != (parts.Length == 1))
        {
            throw new FormatException(
                isEdge ? $"{parts[0]} is a BOOL, and takes no level" : $"give {parts[0]} a level, as in {parts[0]}=100"
            );
        }

        string level = isEdge ? (kind == TriggerKind.Rising ? "1" : "0") : parts[1];
        return new TraceTrigger(kind, channel, (channel with { IsReadOnly = false }).Parse(level));
    }

    public static string Progress(TraceStatus status) =>
        status.State switch
        {
            TraceState.Labelling => "the trace was not set up to the end; set it up again",
            TraceState.Waiting when status.Trigger == TriggerKind.None => "waiting for the first scan",
            TraceState.Waiting => status.Trigger == TriggerKind.Halt ? "waiting for a FAULT or a STOP" : "waiting for the trigger",
            TraceState.Recording => "recording",
            _ => Summary(status),
        };

    /// <summary>The progress, to stand alone.</summary>
    public static string Heading(TraceStatus status) =>
        Progress(status) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : string.Empty;

    public static string Summary(TraceStatus status) =>
        $"{status.Count} samples"
        + status.State switch
        {
            TraceState.Halted => ", up to where the PLC left RUN",
            TraceState.Replaced => ", up to where the program was replaced",
            TraceState.Ended => ", up to where the trace was ended",
            _ => string.Empty,
        }
        + (status.SinceTrigger == 0 && status.Trigger != TriggerKind.None ? "; the trigger did not come" : string.Empty);
}
