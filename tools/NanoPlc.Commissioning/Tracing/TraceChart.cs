using System.Globalization;
using System.Text;
using System.Xml.Linq;
using NanoPlc.Link;
using static NanoPlc.Compiler.Svg;

namespace NanoPlc.Commissioning;

/// <summary>A trace as SVG: a lane for each channel, on one axis of time. A value holds until the next sample.</summary>
internal sealed class TraceChart(TraceRecording recording)
{
    private const int Left = 20;
    private const int PlotWidth = 900;
    private const int LetterWidth = 7;
    private const int Top = 12;
    private const int TitleHeight = 22;
    private const int BitHeight = 24;
    private const int NumberHeight = 100;
    private const int AxisHeight = 52;

    private static readonly string[] Colours = ["#0060a8", "#c04a00", "#007a55", "#8a3f9e"];

    private readonly IReadOnlyList<TraceSample> _samples = recording.Samples;

    private long StartUs => _samples[0].Microseconds;

    // The last sample gets the width of the one before, so that a change in it can be seen.
    private long SpanUs => _samples.Count < 2 ? 1000 : Math.Max((2 * _samples[^1].Microseconds) - _samples[^2].Microseconds - StartUs, 1);

    public string Svg()
    {
        List<XElement> lanes = [];
        int bottom = Top;
        foreach (var (channel, name) in recording.Names.Index())
        {
            int height = _samples[0].Values[channel].Type == ScalarType.Bool ? BitHeight : NumberHeight;
            lanes.Add(Lane(channel, name, bottom + TitleHeight, height));
            bottom += TitleHeight + height + 6;
        }

        int width =
            Left
            + PlotWidth
            + 24
            + (
                LetterWidth
                * lanes
                    .SelectMany(lane => lane.Elements(Namespace + "text").Skip(1))
                    .Select(text => text.Value.Length)
                    .DefaultIfEmpty()
                    .Max()
            );
        return Page(width, bottom + AxisHeight, Axis(bottom), lanes);
    }

    private static double NumberOf(PlcValue value) => value.Type.IsFloat ? value.LongReal : (double)value.Number;

    private double XOf(long microseconds) => Math.Round(Left + ((double)(microseconds - StartUs) * PlotWidth / SpanUs), 2);

    private XElement Lane(int channel, string name, int top, int height)
    {
        string colour = Colours[channel % Colours.Length];
        var values = _samples.Select(sample => sample.Values[channel]).ToList();
        var type = values[0].Type;
        var sorted = values.Where(value => double.IsFinite(NumberOf(value))).OrderBy(NumberOf).ThenBy(value => value.Number).ToList();
        var (low, high) =
            type == ScalarType.Bool ? (new PlcValue(type, 0), new PlcValue(type, 1))
            : sorted is [] ? (values[0], values[0])
            : (sorted[0], sorted[^1]);

        // Whole numbers are subtracted first, which keeps the low bits of a large one; reals are halved, which keeps the span finite.
        double Rise(PlcValue value) => type.IsFloat ? (value.LongReal / 2) - (low.LongReal / 2) : (double)(value.Number - low.Number);
        double? YOf(PlcValue value) =>
            double.IsFinite(NumberOf(value))
                ? Math.Round(top + height - 4 - ((height - 8) * (Rise(high) > 0 ? Rise(value) / Rise(high) : 0.5)), 2)
                : null;

        return Shape(
            "g",
            [],
            Text(Left, top - 6, name, colour),
            Shape("rect", [("x", Left), ("y", top), ("width", PlotWidth), ("height", height), ("fill", "none"), ("stroke", "#bbbbbb")]),
            new[] { high, low }
                .Distinct()
                .Select(value => Text(Left + PlotWidth + 6, (YOf(value) ?? top + (height / 2)) + 4, value.ToString())),
            Shape("path", [("d", Steps([.. values.Select(YOf)])), ("fill", "none"), ("stroke", colour), ("stroke-width", 1.5)])
        );
    }

    /// <summary>The line has a gap where a value is not a finite number.</summary>
    private string Steps(double?[] heights)
    {
        var path = new StringBuilder();
        double? last = null;
        foreach (var (time, height) in _samples.Select(sample => sample.Microseconds).Zip(heights).Append((StartUs + SpanUs, null)))
        {
            if (height != last)
            {
                double x = XOf(time);
                path.Append(
                    FormattableString.Invariant(
                        last == null ? (FormattableString)$"M{x} {height}"
                        : height == null ? (FormattableString)$"H{x}"
                        : $"H{x}V{height}"
                    )
                );
            }

            last = height;
        }

        return path.ToString();
    }

    private IEnumerable<XElement> Axis(int bottom)
    {
        XElement Rule(long time, string colour) =>
            Shape("path", [("d", FormattableString.Invariant($"M{XOf(time)} {Top + TitleHeight}V{bottom}")), ("stroke", colour)]);

        long step = Enumerable
            .Range(0, 18)
            .SelectMany(power => "125".Select(digit => (digit - '0') * (long)Math.Pow(10, power)))
            .First(size => size * 10 >= SpanUs);
        var (unit, unitUs) = step >= 500_000 ? ("s", 1_000_000m) : ("ms", 1000m);
        for (long time = (long)Math.Ceiling((decimal)StartUs / step) * step; time <= StartUs + SpanUs; time += step)
        {
            yield return Rule(time, "#e8e8e8");
            yield return Text(XOf(time), bottom + 14, (time / unitUs).ToString("0.###", CultureInfo.InvariantCulture), anchor: "middle");
        }

        bool hasTrigger = recording.Status is { SinceTrigger: > 0, Trigger: not TriggerKind.None };
        if (hasTrigger)
        {
            yield return Rule(0, "#e05050");
        }

        string origin =
            !hasTrigger ? "first sample"
            : recording.Status.Trigger == TriggerKind.Halt ? "last sample in RUN"
            : "trigger";
        yield return Text(Left + (PlotWidth / 2), bottom + 34, $"{unit} from the {origin}", anchor: "middle");
    }
}
