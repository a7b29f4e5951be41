using System.Text;
using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>An oscilloscope on the PLC's trace.</summary>
public partial class ScopeView
{
    private static readonly (ScopeMode Mode, string Title)[] Modes =
    [
        (ScopeMode.Lanes, "Lanes"),
        (ScopeMode.Overlay, "Overlay"),
        (ScopeMode.Xy, "XY"),
    ];

    private string Progress =>
        Session.Recorder.Status switch
        {
            null => Display.Capture is { } capture ? TraceText.Summary(capture.Recording.Status) : string.Empty,
            { State: TraceState.Recording } status => $"Recording: {status.Count} of {status.Capacity} samples",
            var status => TraceText.Heading(status),
        };

    private string? Warning =>
        Session.Recorder switch
        {
            { Status: not null } when Online.Link == null =>
                "The connection is lost. The PLC records on, and its trace is fetched when it answers again.",
            { Status: not null } => Online.IsRunning ? null : "The PLC is not in RUN, so nothing is recorded until it starts.",
            { Problem: { } problem } => Sentence.Of(problem),
            { Capture.Recording.Status.State: TraceState.Replaced } =>
                "A new program has ended the recording. These samples are from the one before.",
            _ => null,
        };

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Session.IsShown = true;
    }

    protected override void OnClosed()
    {
        base.OnClosed();
        Session.IsShown = false;
    }

    private void Pan(double share) => Change(() => Display.Window = Display.Window.Panned(share));

    private void Zoom(double factor) => Change(() => Display.Window = Display.Window.Zoomed(factor, 0.5));

    private Task ExportTable() => Downloads.Offer("trace.csv", SourceFile.BytesOf(TraceTable.Of(Display.Capture!.Recording)));

    private Task ExportChart() => Downloads.Offer("trace.svg", Encoding.UTF8.GetBytes(new TraceChart(Display.Capture!.Recording).Svg()));
}
