using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The commands that change or show a PLC's state.</summary>
internal static class StateCommands
{
    public static Command Start(Streams streams) =>
        Switch(new Command("start", "Go to RUN, from initial values for all that is not retained"), client => client.Start(), streams);

    public static Command Stop(Streams streams) =>
        Switch(new Command("stop", "Go to STOP, with the outputs in their safe states"), client => client.Stop(), streams);

    public static Command Status(Streams streams)
    {
        var json = CommonOptions.Json();
        var command = new Command("status", "Show the state, the scan times and the faults") { json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var printer = new StatusPrinter(client);
            streams.Out.WriteLine(parsed.GetValue(json) ? printer.AsJson() : printer.AsText());
        });
        return command;
    }

    /// <summary>Says what state the PLC is in, and fails if that is FAULT.</summary>
    public static void ReportState(PlcClient client, Streams streams, long afterScans = 0)
    {
        // A program that faults in its first scan has not started.
        var status = client.Status();
        for (int waits = 0; status is { State: PlcState.Run, Debug: 0 } && status.Scans == afterScans && waits < 1000; waits++)
        {
            Thread.Sleep(5);
            status = client.Status();
        }

        streams.Error.WriteLine($"The PLC is in {StatusPrinter.NameOf(status.State)}.");
        if (status.State != PlcState.Fault)
        {
            return;
        }

        FaultPrinter.WriteCause(client, status, streams.Error);
        throw new CommandException(ExitCode.PlcFailed);
    }

    private static Command Switch(Command command, Action<PlcClient> change, Streams streams)
    {
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            change(client);
            ReportState(client, streams);
        });
        return command;
    }
}
