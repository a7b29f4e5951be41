namespace NanoPlc.Studio;

/// <summary>One channel against another, over the time that the lanes show, in pixels.</summary>
internal sealed class XyPicture
{
    public const int Top = 34;

    public XyPicture(ScopeDisplay display, double width, double height)
    {
        (Across, Up) = display.Pair;
        double bottom = Math.Max(height - ScopePicture.AxisHeight - 3, Top + 50);
        X = ScopePicture.ScaleOf(display, [Across], ScopePicture.Left, Math.Max(width - ScopePicture.Left - ScopePicture.Right, 50));
        Y = ScopePicture.ScaleOf(display, [Up], bottom, Top - bottom);
        if (display.HasEqualScales)
        {
            double coarser = Math.Max(X.UnitsPerPixel, Y.UnitsPerPixel);
            (X, Y) = (X.Widened(coarser), Y.Widened(coarser));
        }

        Path = WavePaths.Xy(Across, Up, display.Seen.First, display.Seen.Last, X, Y);
    }

    public Waveform Across { get; }

    public Waveform Up { get; }

    public ChartScale X { get; }

    public ChartScale Y { get; }

    public string Path { get; }

    public List<ScopeTick> XTicks => ScopePicture.TicksOf(X, 44, [Across]);

    public List<ScopeTick> YTicks => ScopePicture.TicksOf(Y, 24, [Up]);

    /// <summary>Null if a value of that sample is no finite number.</summary>
    public (double X, double Y)? PointOf(int sample) =>
        (X.PixelOf(Across.Numbers[sample]), Y.PixelOf(Up.Numbers[sample])) is var (x, y) && double.IsFinite(x + y) ? (x, y) : null;
}
