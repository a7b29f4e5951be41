using System.CommandLine;
using NanoPlc.Link;
using Command = System.CommandLine.Command;

namespace NanoPlc.Cli;

/// <summary>Debug mode. The PLC keeps the breakpoints and the pause, so each step is a command of its own.</summary>
internal static class DebugCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    public static Command Create(Streams streams)
    {
        var live = new Option<bool>("--live-outputs")
        {
            Description = "Leave the outputs as they are in a pause; else the first pause makes them safe until the next start",
        };
        var places = new Argument<string[]>("FILE:LINE") { Arity = ArgumentArity.OneOrMore };
        var cleared = new Argument<string[]>("FILE:LINE") { Arity = ArgumentArity.ZeroOrMore, Description = "With none, all of them" };
        var debug = new Command("debug", "Pause a running program and step through it; alone, show where it is");
        var targets = new TargetOptions(debug);
        Command Does(Command command, Action<PlcDebugger, ParseResult> act, bool waits = false)
        {
            command.SetAction(parsed =>
            {
                using var client = targets.Read(parsed).Connect();
                var debugger = new PlcDebugger(client);
                act(debugger, parsed);
                Report(client, debugger, streams, waits ? Patience : TimeSpan.Zero);
            });
            return command;
        }

        Command[] steps =
        [
            Does(new("on", "Enter debug mode") { live }, (debugger, parsed) => debugger.Enter(parsed.GetValue(live))),
            Does(new("off", "Leave debug mode; after a pause, this stops the PLC"), (debugger, _) => debugger.Leave()),
            Does(
                new("break", "Set breakpoints") { places },
                (debugger, parsed) =>
                    debugger.SetBreakpoints([.. debugger.Breakpoints, .. parsed.GetRequiredValue(places).SelectMany(debugger.Find)]),
                waits: true
            ),
            Does(new("clear", "Remove breakpoints") { cleared }, (debugger, parsed) =>
                debugger.SetBreakpoints(
                    parsed.GetValue(cleared) is { Length: > 0 } some ? debugger.Breakpoints.Except(some.SelectMany(debugger.Find)) : []
                )
            ),
            Does(new("continue", "Run to the next breakpoint"), (debugger, _) => debugger.Continue(), waits: true),
            Does(
                new("step", "Run to the next line, into calls; a running program pauses at its first"),
                (debugger, _) => debugger.Step(entersCalls: true),
                waits: true
            ),
            Does(new("next", "Run to the next line, over calls"), (debugger, _) => debugger.Step(entersCalls: false), waits: true),
        ];
        Array.ForEach(steps, debug.Add);
        return Does(debug, (_, _) => { });
    }

    private static string PlaceOf(ImageFile image, int word) =>
        image.Positions.Find(word) is var (path, line, _) ? $"{SourceSpan.Printable(path)}:{line}" : $"word {word}";

    private static void Report(PlcClient client, PlcDebugger debugger, Streams streams, TimeSpan patience)
    {
        var (status, clock) = (client.Status(), System.Diagnostics.Stopwatch.StartNew());
        for (
            ;
            status.Debug is DebugStates.On or (DebugStates.On | DebugStates.LiveOutputs) && clock.Elapsed < patience;
            status = client.Status()
        )
        {
            Thread.Sleep(10);
        }

        if (status.Debug == DebugStates.None)
        {
            streams.Error.WriteLine("Debug mode is off.");
            StateCommands.ReportState(client, streams);
            return;
        }

        var image = debugger.Image;
        var breakpoints = debugger.Breakpoints.Select(word => PlaceOf(image, word)).Distinct().DefaultIfEmpty("none");
        streams.Error.WriteLine($"Debug mode: {StatusPrinter.Describe(status.Debug)}. Breakpoints: {string.Join(", ", breakpoints)}.");
        if (debugger.Stack is not [var word, ..] stack)
        {
            return;
        }

        streams.Out.WriteLine($"Paused at {PlaceOf(image, word)} in scan {status.Scans}");
        if (FaultPrinter.For(client, status).ExcerptOf(word) is { } excerpt)
        {
            streams.Out.WriteLine(excerpt);
        }

        // A return address lies just after its call.
        foreach (int call in stack.Skip(1).Select(back => back - 1).Where(call => image.Positions.Find(call) != null))
        {
            streams.Out.WriteLine($"  called from {PlaceOf(image, call)}");
        }
    }
}
