namespace NanoPlc.Studio;

internal sealed record ScopeTick(double At, string Label);

internal sealed record ScopeLine(Waveform Wave, string Path);

internal sealed record ScopeLane(double Top, double Height, string Grid, IReadOnlyList<ScopeLine> Lines, IReadOnlyList<ScopeTick> Ticks);

/// <summary>The lanes of a display, in pixels. Each lane's scale fits what can be seen of it.</summary>
internal sealed class ScopePicture
{
    public const int Left = 64;
    public const int Right = 22;
    public const int TitleHeight = 16;
    public const int AxisHeight = 22;

    private const int LogicHeight = 18;
    private const int LeastHeight = 44;
    private const int Gap = 3;

    public ScopePicture(ScopeDisplay display, double width, double height)
    {
        var capture = display.Capture!;
        Time = new ChartScale(display.Window.From, display.Window.To, Left, Math.Max(width - Left - Right, 50));
        bool isSeconds = display.Window.Length >= 2000 || Math.Max(-Time.Low, Time.High) >= 100_000;
        var labelled = isSeconds ? Time with { Low = Time.Low / 1000, High = Time.High / 1000 } : Time;
        Ticks =
        [
            .. labelled.Ticks(70).Select(tick => new ScopeTick(labelled.PixelOf(tick.Value), $"{tick.Label} {(isSeconds ? "s" : "ms")}")),
        ];
        var shown = capture.Waves.Where(wave => !display.Hidden.Contains(wave.Name));
        List<Waveform[]> groups =
        [
            .. shown
                .GroupBy(wave => display.Mode == ScopeMode.Overlay && !wave.IsLogic ? -1 : wave.Channel)
                .Select(group => group.ToArray()),
        ];
        int numeric = groups.Count(group => !group[0].IsLogic);
        double spare = height - Gap - (groups.Count * (TitleHeight + Gap)) - ((groups.Count - numeric) * LogicHeight);
        foreach (var group in groups)
        {
            double laneHeight =
                !group[0].IsLogic ? Math.Max(Math.Floor(spare / numeric), LeastHeight)
                : numeric == 0 ? Math.Clamp(LogicHeight + Math.Floor(spare / groups.Count), LogicHeight, LeastHeight)
                : LogicHeight;
            Lanes.Add(Lane(display, group, Height + TitleHeight, laneHeight));
            Height += TitleHeight + laneHeight + Gap;
        }

        Height = Math.Max(Height, height);
    }

    public ChartScale Time { get; }

    /// <summary>More than was offered, if the lanes need it.</summary>
    public double Height { get; } = Gap;

    public List<ScopeLane> Lanes { get; } = [];

    public IReadOnlyList<ScopeTick> Ticks { get; }

    /// <summary>A scale around what can be seen of some channels.</summary>
    public static ChartScale ScaleOf(ScopeDisplay display, IEnumerable<Waveform> waves, double start, double pixels)
    {
        var (first, last) = display.Seen;
        double[] Bounds(Waveform wave) =>
            wave.Extremes(first, last) is var (lowest, highest) ? [wave.Numbers[lowest], wave.Numbers[highest]] : [];
        return ChartScale.Around([.. waves.SelectMany(Bounds)], 0.08, start, pixels);
    }

    /// <summary>Whole numbers get no ticks between them.</summary>
    public static List<ScopeTick> TicksOf(ChartScale scale, int pixelsApart, IEnumerable<Waveform> waves) =>
        [
            .. scale
                .Ticks(pixelsApart)
                .Where(tick => double.IsInteger(Math.Round(tick.Value, 9)) || waves.Any(wave => wave.Values[0].Type.IsFloat))
                .Select(tick => new ScopeTick(scale.PixelOf(tick.Value), tick.Label)),
        ];

    private ScopeLane Lane(ScopeDisplay display, Waveform[] waves, double top, double height)
    {
        bool isLogic = waves[0].IsLogic;
        var scale = isLogic ? new ChartScale(0, 1, top + height - 3, 6 - height) : ScaleOf(display, waves, top + height, -height);
        var ticks = isLogic ? [] : TicksOf(scale, height < 120 ? 12 : 24, waves);
        return new ScopeLane(
            top,
            height,
            string.Concat(
                Ticks
                    .Select(tick => FormattableString.Invariant($"M{tick.At} {top}v{height}"))
                    .Concat(ticks.Select(tick => FormattableString.Invariant($"M{Time.Start} {tick.At}h{Time.Pixels}")))
            ),
            [.. waves.Select(wave => new ScopeLine(wave, WavePaths.Steps(display.Capture!, wave, Time, scale)))],
            ticks
        );
    }
}
