using System.Diagnostics;
using NanoPlc.Link;

namespace NanoPlc.Studio;

/// <summary>What a page does in debug mode. On a real PLC, whatever pauses the program or lets it go on asks first.</summary>
internal sealed class DebugActions(Connection connection, DebugSession session, PlcActions plc, Desk desk)
{
    private (PlcLink Link, long Scan, long Timestamp)? _stepped;
    private bool _isResuming;

    /// <summary>The choice for the next time that debug mode is entered.</summary>
    public bool KeepsOutputs { get; set; }

    /// <summary>How long after a step the next one does not ask.</summary>
    public TimeSpan AnswerLife { get; set; } = TimeSpan.FromMinutes(1);

    public Task<bool> Leave() =>
        Act("Leave debug mode", ["This stops the PLC if it is paused, or if a pause has made its outputs safe."], client =>
            new PlcDebugger(client).Leave()
        );

    public async Task Toggle(Document document, int line)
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
            await Keep(online.Link, all => all.Except(words));
        }
        else if (hasCode && connection.Online.Program == online.Program)
        {
            await Debug($"Set a breakpoint at {place}", debugger => debugger.SetBreakpoints([.. debugger.Breakpoints, .. words]));
        }
    }

    public Task<bool> ClearBreakpoints() => Keep(connection.Online.Link, _ => []);

    public Task<bool> Pause() => Debug("Pause the program", debugger => debugger.Step(entersCalls: false));

    public Task Continue() =>
        Resume(go => Act("Continue the program", ["It runs to the next breakpoint."], go), debugger => debugger.Continue());

    // One answer serves for a run of steps. A step ends in its own scan or the next, so a later one is of another run.
    public Task Step(bool entersCalls) =>
        Resume(
            async go =>
            {
                var (link, scan) = (connection.Online.Link, session.State.Scan);
                bool isAnswered =
                    _stepped is var (on, from, at) && on == link && scan - from is 0 or 1 && Stopwatch.GetElapsedTime(at) < AnswerLife;
                bool isDone = await (
                    isAnswered ? Unasked(link, go) : Act("Step through the program", ["The steps that follow at once do not ask."], go)
                );
                _stepped = isDone ? (link!, scan, Stopwatch.GetTimestamp()) : null;
            },
            debugger => debugger.Step(entersCalls)
        );

    /// <summary>The program has left debug mode, so an earlier answer no longer holds.</summary>
    public void Forget() => _stepped = null;

    private static string[] Warnings(bool keepsOutputs) =>
        [
            "A paused program does not control the machine.",
            keepsOutputs
                ? "The outputs keep their levels in a pause, so a motor runs on past its limit switch."
                : "The first pause makes the outputs safe, and they stay so until the next start.",
            "If the studio ends, disconnects or has no page, it leaves debug mode, which stops a PLC that has paused.",
        ];

    // It is for the pause on show, and one at a time: a key that is held must leave no steps waiting.
    private async Task Resume(Func<Action<PlcClient>, Task> send, Action<PlcDebugger> work)
    {
        var pause = session.State;
        if (!pause.IsPaused || _isResuming)
        {
            return;
        }

        _isResuming = true;
        try
        {
            await send(client =>
                work(
                    session.IsStillAt(pause, client)
                        ? new PlcDebugger(client)
                        : throw new FormatException("the program has left that pause meanwhile")
                )
            );
            await session.Shown();
        }
        finally
        {
            _isResuming = false;
        }
    }

    private Task<bool> Debug(string what, Action<PlcDebugger> work)
    {
        bool keepsOutputs = session.State.IsOn ? session.State.KeepsOutputs : KeepsOutputs;
        return Act(what, Warnings(keepsOutputs), client =>
        {
            var (mode, debugger) = (client.Status().Debug, new PlcDebugger(client));
            if (mode == DebugStates.None)
            {
                debugger.Enter(keepsOutputs);
            }
            else if (mode.HasFlag(DebugStates.LiveOutputs) != keepsOutputs)
            {
                throw new FormatException("what a pause does to the outputs has changed meanwhile; try again");
            }

            work(debugger);
        });
    }

    private Task<bool> Act(string what, string[] details, Action<PlcClient> work)
    {
        Forget();
        var link = connection.Online.Link;
        return plc.Act(what, client => session.Order(link!, client, work), details);
    }

    private Task<bool> Keep(PlcLink? link, Func<IEnumerable<int>, IEnumerable<int>> breakpoints) => Unasked(link, client =>
        {
            var debugger = new PlcDebugger(client);
            debugger.SetBreakpoints(breakpoints(debugger.Breakpoints));
        });

    private Task<bool> Unasked(PlcLink? link, Action<PlcClient> work) =>
        desk.Try(async () =>
        {
            await (link?.Use(client => session.Order(link, client, work)) ?? Task.CompletedTask);
            await connection.Refresh();
        });
}
