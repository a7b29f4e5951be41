using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>The plots of a cam, in the first of which its points are dragged. The browser gives places as shares of that plot.</summary>
public sealed partial class CamPlots : IDisposable
{
    private const int MostHandles = 120;
    private const int MasterTicksApart = 90;

    // A hand that means to drag along one axis strays a little along the other.
    private const double Stray = 0.008;

    private ElementReference _root;
    private DotNetObjectReference<CamPlots>? _self;
    private (CamChart? Chart, CamCurve? Curve, double? Speed) _still;
    private (CamDraft Draft, CamChart Chart, CamChange Change)? _dragged;
    private int _revealed;

    [Parameter]
    public CamDraft Draft { get; set; } = null!;

    [Parameter]
    public double? MasterSpeed { get; set; }

    [Parameter]
    public int Selected { get; set; }

    [Parameter]
    public EventCallback<int> SelectedChanged { get; set; }

    /// <summary>Gives the cam as a drag would leave it, and null at the drag's end.</summary>
    [Parameter]
    public EventCallback<CamDraft?> Previewed { get; set; }

    [Parameter]
    public EventCallback<CamChange> Edited { get; set; }

    [Inject]
    private PageModules Modules { get; set; } = null!;

    private CamChart? Chart => _dragged?.Chart ?? _still.Chart;

    private string WhyEmpty =>
        Draft.LacksItsFile ? "Its file is not in the project's folder, and the studio opens no others."
        : Draft.HasErrors ? "This cam has errors. Mend them, or undo the last change."
        : "This cam is left to the program. Add points, or choose a file or a generator under Settings.";

    /// <summary>Of very many points, only the selected one has a handle.</summary>
    private IEnumerable<(int Row, CamMark Point)> Handles =>
        PointsOf(_dragged?.Draft ?? Draft).Where(handle => Draft.Rows!.Count <= MostHandles || handle.Row == Selected);

    /// <summary>Selects the point that is nearest along the master.</summary>
    [JSInvokable]
    public async Task Pick(double x)
    {
        if (_still.Chart is { } chart && PointsOf(Draft).ToList() is [_, ..] points)
        {
            await SelectedChanged.InvokeAsync(
                points.MinBy(handle => Math.Abs(chart.X.PixelOf(handle.Point.Master) - (x * CamChart.Size))).Row
            );
        }
    }

    [JSInvokable]
    public Task Select(int row) => IsPoint(row) ? SelectedChanged.InvokeAsync(row) : Task.CompletedTask;

    /// <summary>Shows the point so far from where it is in the file.</summary>
    [JSInvokable]
    public Task Drag(int row, double right, double up) => Shift(row, Math.Abs(right) < Stray ? 0 : right, Math.Abs(up) < Stray ? 0 : up);

    /// <summary>A whole drag is one edit.</summary>
    [JSInvokable]
    public Task Drop(bool keeps)
    {
        var change = _dragged?.Change;
        _dragged = null;
        return keeps && change != null ? Edited.InvokeAsync(change) : Previewed.InvokeAsync(null);
    }

    /// <summary>By so many steps.</summary>
    [JSInvokable]
    public async Task Nudge(int row, int right, int up)
    {
        if (_still.Chart is { } chart)
        {
            static double ShareOf(ChartScale scale, int steps) => steps * CamChart.StepOf(scale) / (scale.High - scale.Low);
            await Shift(row, ShareOf(chart.X, right), ShareOf(chart.Y, up));
            await Drop(keeps: true);
        }
    }

    [JSInvokable]
    public async Task Insert(double x, double y)
    {
        if (_still.Chart is { } chart && double.IsFinite(x + y))
        {
            static double ValueAt(ChartScale scale, double share) =>
                CamChart.Snapped(scale, scale.Low + (share * (scale.High - scale.Low)));
            var (master, slave, points) = (ValueAt(chart.X, x), ValueAt(chart.Y, y), PointsOf(Draft).ToList());
            int row = points.Count(handle => handle.Point.Master < master);
            if (points.Count > 0 && !points.Exists(handle => handle.Point.Master == master))
            {
                await Edited.InvokeAsync(new CamChange(Draft, row, edits => edits.Insert(row, master, slave)));
            }
        }
    }

    [JSInvokable]
    public Task Remove(int row) =>
        IsPoint(row) ? Edited.InvokeAsync(new CamChange(Draft, row, edits => edits.Remove(row))) : Task.CompletedTask;

    public void Dispose() => _self?.Dispose();

    protected override void OnParametersSet()
    {
        if ((_still.Curve, _still.Speed) != (Draft.Curve, MasterSpeed))
        {
            (_still, _dragged) = ((Draft.Curve is { } curve ? new CamChart(curve, MasterSpeed) : null, Draft.Curve, MasterSpeed), null);
        }
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Modules.Tell("cams", "attach", _root, _self = DotNetObjectReference.Create(this));
        }

        if (_revealed != Selected)
        {
            _revealed = Selected;
            await Modules.Tell("cams", "reveal", _root, Selected, CamPoints.RowHeight);
        }
    }

    private static List<(int Row, CamMark Point)> PointsOf(CamDraft draft) =>
        draft is { Rows: { } rows, Curve: not null } && new CamEdits(draft) is var edits
            ?
            [
                .. Enumerable
                    .Range(0, rows.Count)
                    .Select(row => (row, new CamMark(rows.NumberAt(row, CamRows.Master) ?? 0, edits.SlaveOf(row) ?? 0))),
            ]
            : [];

    private static IEnumerable<(double Value, string Label)> TicksOf(CamChart.Panel panel, int order) =>
        panel.Scale.Ticks(order == 0 ? 150 : 280);

    private static string GridOf(CamChart chart, CamChart.Panel panel, int order) =>
        string.Concat(
            chart
                .X.Ticks(MasterTicksApart)
                .Select(tick => $"M{chart.X.PixelOf(tick.Value)} 0V{CamChart.Size}")
                .Concat(TicksOf(panel, order).Select(tick => $"M0 {panel.Scale.PixelOf(tick.Value)}H{CamChart.Size}"))
        );

    private static string PlaceOf(CamChart chart, CamChart.Panel panel, CamMark mark) =>
        $"left: {CamChart.Share(chart.X.PixelOf(mark.Master))}; top: {CamChart.Share(panel.Scale.PixelOf(mark.Value))}";

    /// <summary>A place at which the cam would be wrong is passed over.</summary>
    private async Task Shift(int row, double right, double up)
    {
        if (_still.Chart is not { } chart || !IsPoint(row) || !double.IsFinite(right + up))
        {
            return;
        }

        var point = PointsOf(Draft).First(handle => handle.Row == row).Point;
        static double? Shifted(ChartScale scale, double value, double share) =>
            share == 0 ? null : CamChart.Snapped(scale, value + (share * (scale.High - scale.Low)));
        var change = new CamChange(Draft, row, edits =>
            edits.Move(row, Shifted(chart.X, point.Master, right), Shifted(chart.Y, point.Value, up), CamChart.StepOf(chart.X))
        );
        if (Draft.With(change.MadeOn(Draft)) is { Curve: { } curve } draft)
        {
            _dragged = (draft, new CamChart(curve, MasterSpeed, chart), change);
            await Previewed.InvokeAsync(draft);
        }
    }

    private string CursorOf(CamChart chart) =>
        IsPoint(Selected) && (_dragged?.Draft ?? Draft).Rows!.NumberAt(Selected, CamRows.Master) is { } master
            ? $"M{chart.X.PixelOf(master)} 0V{CamChart.Size}"
            : string.Empty;

    private bool IsPoint(int row) => row >= 0 && row < Draft.Rows?.Count;
}
