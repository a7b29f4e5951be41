using Microsoft.JSInterop;

namespace NanoPlc.Studio;

// The browser scrolls and zooms by itself, and says what it then shows.
public abstract partial class DrawingView
{
    private ElementReference _sheet;
    private string? _attached;
    private bool _isFresh;
    private SceneBox? _wanted;
    private List<string> _followed = [];
    private DotNetObjectReference<DrawingView>? _self;

    [Inject]
    private PageModules Modules { get; set; } = null!;

    private DrawingPort Port =>
        State.Ports.GetValueOrDefault(_drawing!.Name, new DrawingPort(_scene.Bounds with { Width = 1200, Height = 640 }, 1));

    private string ViewBox => $"{N(_scene.Bounds.X)} {N(_scene.Bounds.Y)} {N(_scene.Bounds.Width)} {N(_scene.Bounds.Height)}";

    private string Size => $"--width:{N(_scene.Bounds.Width)}px;--height:{N(_scene.Bounds.Height)}px";

    private bool HasSheet => _drawing != null && _scene.Failure == null;

    [JSInvokable]
    public void Shows(string drawing, double x, double y, double width, double height, double zoom)
    {
        State.Ports[drawing] = new DrawingPort(new SceneBox(x, y, width, height), zoom);
        StateHasChanged();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        Live.Show(_values?.Asked ?? []);
        if (!HasSheet)
        {
            return;
        }

        DrawingPort? last = !_isFresh && State.Ports.TryGetValue(_drawing!.Name, out var port) ? port : null;
        var (wanted, isFresh) = (_wanted, _isFresh || _attached != _sheet.Id);
        (_wanted, _isFresh, _attached) = (null, false, _sheet.Id);
        if (isFresh)
        {
            await Call("attach", _self ??= DotNetObjectReference.Create(this), _drawing!.Name, last?.Box.X, last?.Box.Y, last?.Zoom);
        }

        if (wanted is { } box)
        {
            await Call("reveal", box.X, box.Y, box.Width, box.Height);
        }
    }

    protected override void OnClosed() => _self?.Dispose();

    private Task Zoom(string key) => HasSheet ? Call("press", key) : Task.CompletedTask;

    private void ToggleFollowing() => (State.Follows, _followed) = (!State.Follows, []);

    // Only as steps change, so that the user can still look around.
    private void Follow(List<ScenePart> active)
    {
        var entered = active.Find(step => !_followed.Contains(step.Name));
        _followed = active.ConvertAll(step => step.Name);
        if (entered != null && !active.Exists(step => step.Bounds.Meets(Port.Box.Grown(-ChartPainter.StepHeight))))
        {
            _wanted = entered.Bounds;
        }
    }

    private Task<bool> Call(string function, params object?[] arguments) => Modules.Tell("charts", function, [_sheet, .. arguments]);
}
