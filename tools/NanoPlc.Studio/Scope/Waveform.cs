using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>One channel of a recording.</summary>
internal sealed class Waveform
{
    // The distance between any two must be finite.
    private const double Largest = 1e300;

    public Waveform(TraceRecording recording, int channel)
    {
        Name = recording.Names[channel];
        Channel = channel;
        Values = [.. recording.Samples.Select(sample => sample.Values[channel])];
        Numbers = [.. Values.Select(NumberOf)];
    }

    public string Name { get; }

    public int Channel { get; }

    public PlcValue[] Values { get; }

    /// <summary>For drawing. NaN where a value is no finite number.</summary>
    public double[] Numbers { get; }

    public bool IsLogic => Values[0].Type == ScalarType.Bool;

    /// <summary>The samples with the lowest and the highest value in a range; null if it has no finite one.</summary>
    public (int Lowest, int Highest)? Extremes(int first, int last)
    {
        var (lowest, highest) = (-1, -1);
        for (int at = first; at <= last; at++)
        {
            if (!double.IsNaN(Numbers[at]))
            {
                lowest = lowest < 0 || IsBelow(at, lowest) ? at : lowest;
                highest = highest < 0 || IsBelow(highest, at) ? at : highest;
            }
        }

        return lowest < 0 ? null : (lowest, highest);
    }

    /// <summary>An LREAL has 12 digits here, which hides the noise of its arithmetic.</summary>
    public string TextAt(int sample) =>
        Values[sample] is { Type: { IsFloat: true, IsReal: false } } value
            ? value.LongReal.ToString("G12", CultureInfo.InvariantCulture)
            : $"{Values[sample]}";

    /// <summary>The second sample less the first. It is exact for whole numbers of any size.</summary>
    public string Difference(int first, int second)
    {
        var (from, to) = (Values[first], Values[second]);
        return from.Type.IsFloat
                ? (to.LongReal - from.LongReal + 0.0).ToString(from.Type.IsReal ? "G7" : "G12", CultureInfo.InvariantCulture)
            : from.Type == ScalarType.Time ? TimeText.Of((double)(to.Number - from.Number))
            : (to.Number - from.Number).ToString(CultureInfo.InvariantCulture);
    }

    private static double NumberOf(PlcValue value) =>
        !value.Type.IsFloat ? (double)value.Number
        : double.IsFinite(value.LongReal) ? Math.Clamp(value.LongReal, -Largest, Largest)
        : double.NaN;

    private bool IsBelow(int one, int other) =>
        Values[one].Type.IsFloat ? Values[one].LongReal < Values[other].LongReal : Values[one].Number < Values[other].Number;
}
