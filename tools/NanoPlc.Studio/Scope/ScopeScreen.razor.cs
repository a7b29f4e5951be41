using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>The lanes of a recording. The browser tells its size and the user's gestures, in shares of the plot's width.</summary>
public partial class ScopeScreen
{
    private const double LargestSize = 10_000;

    private ElementReference _root;
    private DotNetObjectReference<ScopeScreen>? _self;
    private double _width = 880;
    private double _height = 240;
    private double _xyWidth = 380;
    private (object Key, ScopePicture Picture)? _drawn;

    [Inject]
    private PageModules Modules { get; set; } = null!;

    // A cursor that is dragged leaves the lines as they are.
    private ScopePicture Picture
    {
        get
        {
            object key = (Display.Capture, Display.Window, Display.Mode, string.Join('\n', Display.Hidden), _width, _height);
            _drawn = key.Equals(_drawn?.Key) ? _drawn : (key, new ScopePicture(Display, _width, _height));
            return _drawn!.Value.Picture;
        }
    }

    private IEnumerable<(string Name, string Class, double X, int? Cursor)> Marks
    {
        get
        {
            var capture = Display.Capture!;
            if (capture.HasTrigger && Display.Window.Holds(0))
            {
                yield return ("Trigger", "trigger", Picture.Time.PixelOf(0), null);
            }

            for (int cursor = 0; cursor < 2 && Display.HasCursors; cursor++)
            {
                if (capture.Times[Display.Cursor(cursor)] is var time && Display.Window.Holds(time))
                {
                    yield return (ScopeDisplay.CursorNames[cursor], "cursor", Picture.Time.PixelOf(time), cursor);
                }
            }
        }
    }

    [JSInvokable]
    public void Resize(double width, double height, double xyWidth) =>
        Change(() =>
            (_width, _height, _xyWidth) = (Math.Min(width, LargestSize), Math.Min(height, LargestSize), Math.Min(xyWidth, LargestSize))
        );

    [JSInvokable]
    public void Zoom(double factor, double share) => Change(() => Display.Window = Display.Window.Zoomed(factor, Math.Clamp(share, 0, 1)));

    [JSInvokable]
    public void Pan(double share) => Change(() => Display.Window = Display.Window.Panned(share));

    [JSInvokable]
    public void Fit() => Change(Display.Fit);

    [JSInvokable]
    public void PutCursor(int? cursor, double share) =>
        Change(() => Display.PutCursor(cursor, Display.Window.TimeAt(Math.Clamp(share, 0, 1))));

    [JSInvokable]
    public void StepCursor(int cursor, int samples) => Change(() => Display.StepCursor(cursor, samples));

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Modules.Tell("scope", "attach", _root, _self = DotNetObjectReference.Create(this));
        }
    }

    protected override void OnClosed()
    {
        base.OnClosed();
        _self?.Dispose();
    }

    private bool IsUnderHandle(ScopeTick tick) =>
        Marks.Any(mark => mark.Cursor != null && Math.Abs(mark.X - tick.At) < 10 + (3 * tick.Label.Length));
}
