using System.CommandLine;
using NanoPlc.Compiler;
using Spectre.Console;

namespace NanoPlc.Cli;

internal static class DownloadCommand
{
    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: true);
        var start = new Option<bool>("--start") { Description = "Start the new program; else the PLC stays in STOP" };
        var online = new Option<bool>("--online") { Description = "Swap between two scans, and keep the state" };
        var command = new Command("download", "Replace a PLC's program, which stops it unless the change is online")
        {
            project,
            start,
            online,
        };
        var (preview, targets) = (new ChangePreview(command), new TargetOptions(command));
        command.SetAction(parsed =>
        {
            var target = targets.Read(parsed);
            var path = Projects.At(parsed.GetRequiredValue(project), parsed);
            byte[] image = Projects.Load(path, streams);
            using var client = target.Connect();
            PinChanges? changes = null;
            if (BoardDefinition.Named(client.Identity.Board) is { } board)
            {
                image = Projects.Adapt(path, image, board, streams);
                changes = new PinChanges(client, image);
            }

            var (status, next) = (client.Status(), new ImageFile(image));
            bool isOnline = preview.IsAsked(parsed) || (parsed.GetValue(online) && status.State == PlcState.Run);
            var change = isOnline ? preview.Show(client.Program(status).Image, next, parsed, streams) : null;
            if (preview.IsAsked(parsed))
            {
                return;
            }

            if (parsed.GetValue(online) && !isOnline)
            {
                streams.Error.WriteLine("The PLC is not in RUN, so there is no state to carry over.");
            }

            var retained = isOnline ? [] : DownloadWarnings.OfRetained(client, status, next);
            DownloadWarnings.Explained(() => Send(client, image, change, streams));
            streams.Error.WriteLine($"Downloaded image {next.Id:x8}, {image.Length} bytes{(isOnline ? ", online" : string.Empty)}.");
            status = client.Status();
            foreach (string warning in DownloadWarnings.OfStorage(status).Concat(changes?.Warnings() ?? []).Concat(retained))
            {
                streams.Error.WriteLine($"nanoplc: warning: {warning}");
            }

            // Starting would acknowledge that the retained values are lost, which is for the user to do.
            if (parsed.GetValue(start) && !isOnline && status.Cause != FaultCode.RetainLost)
            {
                if (changes is { DropsSwitch: true })
                {
                    throw new CommandException(
                        ExitCode.PlcFailed,
                        "the switch may be at STOP, so the PLC was not started; 'nanoplc start' does that"
                    );
                }

                client.Start();
            }

            StateCommands.ReportState(client, streams, status.Scans);
        });
        return command;
    }

    private static void Send(PlcClient client, byte[] image, OnlineChange? change, Streams streams)
    {
        if (!streams.ErrorIsTerminal)
        {
            client.Download(image, change, null);
            return;
        }

        Streams
            .Screen(streams.Error)
            .Progress()
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new DownloadedColumn())
            .Start(context =>
            {
                var bar = context.AddTask("Downloading", maxValue: image.Length);
                client.Download(image, change, sent => bar.Value = sent);
            });
    }
}
