using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>Always shows the target, its state, its scan time, the forces and a lost connection.</summary>
public partial class StatusBar
{
    private const int PollsPerRedraw = 4;

    private int _polls;

    [Inject]
    private DebugActions Debug { get; set; } = null!;

    private int Errors => Workspace.Build.Diagnostics.Count(problem => problem.IsError);

    private int Warnings => Workspace.Build.Diagnostics.Count - Errors;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Connection.Polled += OnPoll;
    }

    protected override void OnClosed() => Connection.Polled -= OnPoll;

    private static string StateOf(Online online) =>
        online switch
        {
            { State: LinkState.Lost } => "CONNECTION LOST",
            { Status: { } status } => status.Debug.HasFlag(DebugStates.Paused) ? "PAUSED" : status.State.ToString().ToUpperInvariant(),
            _ => online.State.ToString().ToUpperInvariant(),
        };

    private static string Milliseconds(int microseconds) => $"{microseconds / 1000m:0.000} ms";

    private static string ScanTime(PlcStatus status) =>
        status.State != PlcState.Run
            ? "Scan –"
            : $"Scan {Milliseconds(status.LastScan)}, longest {Milliseconds(status.LongestScan)}{(status.Overruns > 0 ? $", {Sentence.Count(status.Overruns, "overrun")}" : null)}";

    private static string Details(PlcStatus status) =>
        $"Period {(status.Period == 0 ? "free" : Milliseconds(status.Period))}; {status.Scans} scans, mean {Milliseconds(status.MeanScan)}";

    private (bool IsSame, string Text) Sameness(Online online) =>
        online.Program is not { } program ? (false, online.Unknown ?? "The PLC has no program")
        : online.IsBusy ? (false, "The link is busy; no values are live")
        : program.IsBuiltBy(Workspace.Build) ? (true, "The PLC has this project")
        : program.IsHidden ? (false, "The PLC hides its sources")
        : (false, "The PLC's program differs");

    private void OnPoll()
    {
        if (++_polls % PollsPerRedraw == 0)
        {
            Redraw();
        }
    }
}
