using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>What a page does in debug mode. On a real PLC, whatever pauses the program or lets it go on asks first.</summary>
public sealed class DebugActions(Connection connection, DebugSession session, PlcActions plc, Desk desk)
{
    private PlcLink? _stepsOn;

    /// <summary>The choice for the next time that debug mode is entered.</summary>
    internal bool KeepsOutputs { get; set; }

    private string[] Warnings =>
        [
            "A paused program does not control the machine.",
            (session.State.IsOn ? session.State.KeepsOutputs : KeepsOutputs)
                ? "The outputs keep their levels in a pause, so a motor runs on past its limit switch."
                : "The first pause makes the outputs safe, and they stay so until the next start.",
            "If the studio ends, disconnects or has no page, it leaves debug mode, which stops a PLC that has paused.",
        ];

    public Task<bool> Leave() =>
        Order(
            "Leave debug mode",
            debugger => debugger.Leave(),
            "This stops the PLC if it is paused, or if a pause has made its outputs safe."
        );

    internal async Task Toggle(Document document, int line)
    {
        var (online, place) = (connection.Online, new Place(document.Name, line));
        IReadOnlyList<int> words = [];
        bool hasCode = await desk.Try(async () =>
            words =
                online.Link is not { } link || !online.IsRunning ? throw new FormatException("a breakpoint needs a PLC that is in RUN")
                : !online.Has(document) ? throw new FormatException($"the PLC does not run this text of {document.Name}; download it first")
                : await link.Use(client => new PlcDebugger(client).Find($"{place}"))
        );
        if (hasCode && session.State.Breakpoints.Contains(place))
        {
            await Unasked(online.Link, debugger => debugger.SetBreakpoints(debugger.Breakpoints.Except(words)));
        }
        else if (hasCode && connection.Online.Program == online.Program)
        {
            await Debug($"Set a breakpoint at {place}", debugger => debugger.SetBreakpoints([.. debugger.Breakpoints, .. words]));
        }
    }

    internal Task<bool> ClearBreakpoints() => Unasked(connection.Online.Link, debugger => debugger.SetBreakpoints([]));

    internal Task<bool> Pause() => Debug("Pause the program", debugger => debugger.Step(entersCalls: false));

    internal async Task Continue()
    {
        if (session.State.IsPaused)
        {
            await Order("Continue the program", debugger => debugger.Continue(), "It runs to the next breakpoint.");
        }
    }

    // One answer serves for a run of steps.
    internal async Task Step(bool entersCalls)
    {
        var link = connection.Online.Link;
        if (session.State.IsPaused && link == _stepsOn)
        {
            await Unasked(link, debugger => debugger.Step(entersCalls));
        }
        else if (
            session.State.IsPaused
            && await Order("Step through the program", debugger => debugger.Step(entersCalls), "Further steps of this pause do not ask.")
        )
        {
            _stepsOn = link;
        }
    }

    /// <summary>The program has left debug mode, so an earlier answer no longer holds.</summary>
    internal void Forget() => _stepsOn = null;

    private Task<bool> Debug(string what, Action<PlcDebugger> work)
    {
        bool keepsOutputs = KeepsOutputs;
        return Act(what, Warnings, client => debugger =>
            {
                if (client.Status().Debug == DebugStates.None)
                {
                    debugger.Enter(keepsOutputs);
                }

                work(debugger);
            });
    }

    private Task<bool> Order(string what, Action<PlcDebugger> work, string detail) => Act(what, [detail], _ => work);

    private Task<bool> Act(string what, string[] details, Func<PlcClient, Action<PlcDebugger>> work)
    {
        Forget();
        var link = connection.Online.Link;
        return plc.Act(what, client => session.Order(link!, client, work(client)), details);
    }

    private Task<bool> Unasked(PlcLink? link, Action<PlcDebugger> work) =>
        desk.Try(async () =>
        {
            await (link?.Use(client => session.Order(link, client, work)) ?? Task.CompletedTask);
            await connection.Refresh();
        });
}
