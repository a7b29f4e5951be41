using System.Globalization;
using System.Text.RegularExpressions;
using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>The samples are 10 ms apart.</summary>
public partial class ScopePictureTests
{
    [Fact]
    public void A_value_holds_until_the_next_sample_and_a_NaN_leaves_a_gap()
    {
        var capture = CaptureOf(Reals(1, 1, 3, double.NaN, 2));
        Assert.Equal("M0 1h0H20V3H30M40 2h0H50", WavePaths.Steps(capture, capture.Waves[0], new(0, 50, 0, 50), new(0, 10, 0, 10)));
    }

    [Fact]
    public void A_long_trace_is_thinned_and_keeps_every_spike()
    {
        var random = new Random(13);
        double[] values = [.. Enumerable.Range(0, 100_000).Select(_ => (double)random.Next(400, 600))];
        int[] spikes = [.. Enumerable.Range(0, 100).Select(i => (i * 1000) + random.Next(100, 900))];
        Array.ForEach(spikes, at => values[at] = at % 2 == 0 ? 1000 : 0);
        var capture = CaptureOf(Reals(values));
        string path = WavePaths.Steps(capture, capture.Waves[0], new(0, 1_000_000, 0, 1000), new(0, 1000, 0, 1000));

        var strokes = Stroke()
            .Matches(path)
            .SelectMany(stroke => stroke.Groups["y"].Captures.Select(y => ((int)Number(stroke.Groups["x"]), Number(y))));
        Assert.Equal(spikes.Select(at => (at / 100, values[at])), strokes.Where(stroke => stroke.Item2 is 0 or 1000));
        Assert.InRange(path.Count(char.IsLetter), 1000, 4010);
    }

    [Fact]
    public void A_zoom_keeps_the_time_under_the_pointer_and_stays_within_the_recording()
    {
        var display = DisplayOf(Reals(new double[100]));
        display.Window = display.Window.Zoomed(4, 0.2);
        Assert.Equal(new TimeWindow(150, 400), display.Window);
        display.Window = display.Window.Panned(10);
        Assert.Equal(new TimeWindow(750, 1000), display.Window);
        display.Window = display.Window.Zoomed(1e300, 0);
        Assert.Equal(0.01, display.Window.Length, 1e-9);
        display.Window = display.Window.Zoomed(1e-9, 0.5);
        Assert.False(display.IsZoomed);
    }

    [Fact]
    public void Cursors_stand_on_samples_and_their_difference_is_exact()
    {
        var display = DisplayOf([
            new PlcValue(ScalarType.ULInt, ulong.MaxValue),
            new PlcValue(ScalarType.ULInt, 5),
            new PlcValue(ScalarType.ULInt, ulong.MaxValue - 3),
        ]);
        display.PutCursor(0, 4.9);
        display.PutCursor(1, 5.1);
        Assert.Equal((0, 1), (display.Cursor(0), display.Cursor(1)));
        display.StepCursor(1, 10);
        Assert.Equal("-3", display.Capture!.Waves[0].Difference(display.Cursor(0), display.Cursor(1)));
    }

    [Fact]
    public void An_overlay_gives_the_numbers_one_lane_and_each_BOOL_its_own()
    {
        PlcValue[] bits = [new(ScalarType.Bool, 0), new(ScalarType.Bool, 1)];
        var display = DisplayOf(Reals(0, 1), bits, Reals(5, 6), bits);
        IEnumerable<string> Lanes() =>
            new ScopePicture(display, 800, 300).Lanes.Select(lane => string.Join('+', lane.Lines.Select(line => line.Wave.Name)));
        Assert.Equal(["c0", "c1", "c2", "c3"], Lanes());
        display.Mode = ScopeMode.Overlay;
        display.Hidden.Add("c3");
        Assert.Equal(["c0+c2", "c1"], Lanes());
        Assert.Equal(("c0", "c2"), (display.Pair.Across.Name, display.Pair.Up.Name));
    }

    [Fact]
    public void With_equal_scales_a_circle_is_round()
    {
        double[] angles = [.. Enumerable.Range(0, 360).Select(degrees => double.DegreesToRadians(degrees))];
        var display = DisplayOf(Reals([.. angles.Select(Math.Cos)]), Reals([.. angles.Select(Math.Sin)]));
        display.HasEqualScales = true;
        var picture = new XyPicture(display, 600, 300);
        Assert.Equal(
            picture.PointOf(0)!.Value.X - picture.PointOf(180)!.Value.X,
            picture.PointOf(270)!.Value.Y - picture.PointOf(90)!.Value.Y,
            0.03
        );
    }

    [Theory]
    [InlineData(7.0)]
    [InlineData(double.NaN, double.NaN)]
    [InlineData(double.MaxValue, double.MinValue, double.PositiveInfinity)]
    [InlineData(double.Epsilon, 0.0)]
    [InlineData(1e15, 1e15 + 0.125)]
    public void Any_values_give_a_picture_of_finite_numbers(params double[] values)
    {
        var display = DisplayOf(Reals(values));
        var (lane, xy) = (new ScopePicture(display, 0, -1).Lanes[0], new XyPicture(display, 0, 0));
        Assert.Matches(@"^[MHVLhv0-9. -]*\z", lane.Grid + lane.Lines[0].Path + xy.Path);
        Assert.All(lane.Ticks.Concat(xy.XTicks).Concat(xy.YTicks), tick => Assert.InRange(tick.At, 0, 200));
    }

    private static double Number(System.Text.RegularExpressions.Capture text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    private static PlcValue[] Reals(params double[] values) => [.. values.Select(value => PlcValue.Of(value, ScalarType.LReal))];

    private static Studio.Capture CaptureOf(params PlcValue[][] channels)
    {
        int count = channels[0].Length;
        return new(
            new TraceRecording(
                new TraceStatus(1, TraceState.Full, TriggerKind.None, count, count, count),
                [.. channels.Select((_, index) => $"c{index}")],
                [.. Enumerable.Range(0, count).Select(at => new TraceSample(at * 10_000L, [.. channels.Select(values => values[at])]))]
            )
        );
    }

    private static ScopeDisplay DisplayOf(params PlcValue[][] channels)
    {
        var display = new ScopeDisplay();
        display.Show(CaptureOf(channels));
        return display;
    }

    [GeneratedRegex("H(?<x>[0-9.]+)(V(?<y>[0-9.]+))+")]
    private static partial Regex Stroke();
}
