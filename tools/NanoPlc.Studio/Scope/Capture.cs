using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>A recording with at least one sample, laid out for drawing. Times are milliseconds.</summary>
internal sealed class Capture
{
    public Capture(TraceRecording recording)
    {
        Recording = recording;
        Times = [.. recording.Samples.Select(sample => sample.Microseconds / 1000.0)];
        Waves = [.. Enumerable.Range(0, recording.Names.Count).Select(channel => new Waveform(recording, channel))];

        // The last sample gets the width of the one before, so that a change in it can be seen.
        Whole = new TimeWindow(Times[0], Times[^1] + (Times is [.., var before, var last] && last > before ? last - before : 1));
    }

    public TraceRecording Recording { get; }

    public double[] Times { get; }

    public IReadOnlyList<Waveform> Waves { get; }

    public TimeWindow Whole { get; }

    public bool HasTrigger => Recording.Status is { SinceTrigger: > 0, Trigger: not TriggerKind.None };

    /// <summary>The sample whose value holds at a time.</summary>
    public int SampleAt(double time) => Array.BinarySearch(Times, time) is var found && found >= 0 ? found : Math.Max(~found - 1, 0);

    public int SampleNearest(double time) =>
        SampleAt(time) is var before && before + 1 < Times.Length && Times[before + 1] - time < time - Times[before] ? before + 1 : before;
}
