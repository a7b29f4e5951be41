namespace NanoPlc.Studio;

internal enum ScopeMode
{
    Lanes,
    Overlay,
    Xy,
}

/// <summary>How a recording is looked at. The zoom and the cursors carry over to the next one, so that repeats can be compared.</summary>
internal sealed class ScopeDisplay
{
    public static readonly string[] CursorNames = ["A", "B"];

    private readonly double[] _cursorTimes = new double[2];
    private TimeWindow? _zoom;

    public Capture? Capture { get; private set; }

    public ScopeMode Mode { get; set; }

    public HashSet<string> Hidden { get; } = [];

    public string? Across { get; set; }

    public string? Up { get; set; }

    public bool HasEqualScales { get; set; }

    public bool HasCursors { get; private set; }

    public bool IsZoomed => _zoom != null;

    public TimeWindow Window
    {
        get => _zoom ?? Capture!.Whole;
        set => _zoom = value.Within(Capture!.Whole) is var window && window != Capture.Whole ? window : null;
    }

    /// <summary>The first and the last sample that can be seen.</summary>
    public (int First, int Last) Seen => (Capture!.SampleAt(Window.From), Capture.SampleAt(Window.To));

    /// <summary>The channels of the XY plot: those chosen, or else the first two numbers.</summary>
    public (Waveform Across, Waveform Up) Pair
    {
        get
        {
            var waves = Capture!.Waves.OrderBy(wave => wave.IsLogic).ToList();
            var across = waves.Find(wave => wave.Name == Across) ?? waves[0];
            return (across, waves.Find(wave => wave.Name == Up) ?? waves.Find(wave => wave != across) ?? across);
        }
    }

    public void Show(Capture? capture)
    {
        var zoom = _zoom;
        (Capture, _zoom) = (capture, null);
        if (capture != null && zoom is { } kept && kept.From < capture.Whole.To && kept.To > capture.Whole.From)
        {
            Window = kept;
        }
    }

    public void Fit() => _zoom = null;

    public void ToggleCursors()
    {
        HasCursors = !HasCursors;
        (_cursorTimes[0], _cursorTimes[1]) = (Window.TimeAt(0.25), Window.TimeAt(0.75));
    }

    /// <summary>The sample that cursor 0 or 1 stands on.</summary>
    public int Cursor(int cursor) => Capture!.SampleNearest(_cursorTimes[cursor]);

    /// <summary>With no cursor named, it is the nearer one.</summary>
    public void PutCursor(int? cursor, double time) =>
        _cursorTimes[cursor ?? (Math.Abs(time - _cursorTimes[0]) <= Math.Abs(time - _cursorTimes[1]) ? 0 : 1)] = time;

    /// <summary>Moves a cursor by samples, and the window after it.</summary>
    public void StepCursor(int cursor, int samples)
    {
        double time = _cursorTimes[cursor] = Capture!.Times[Math.Clamp(Cursor(cursor) + samples, 0, Capture.Times.Length - 1)];
        Window = Window.Holds(time) ? Window : Window.Panned(Window.ShareOf(time) - 0.5);
    }

    public void ZoomToCursors()
    {
        double[] times = [Capture!.Times[Cursor(0)], Capture.Times[Cursor(1)]];
        Window = times[0] == times[1] ? Window : new TimeWindow(times.Min(), times.Max()).Zoomed(1 / 1.1, 0.5);
    }
}
