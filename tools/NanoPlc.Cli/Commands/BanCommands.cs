using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class BanCommands
{
    public static Command Ban(Streams streams) =>
        new("ban", "Forbid upload or format, even with the password")
        {
            Impose(
                new Command("upload", "Hide the program's sources and code for good; names and values can still be read"),
                Bans.Upload,
                "Upload is banned. Keep the project safe: the ban is lifted only by replacing the program.",
                streams
            ),
            Impose(new Command("format", "Refuse to format the PLC"), Bans.Format, "Format is banned.", streams),
        };

    public static Command Allow(Streams streams) =>
        new("allow", "Lift the ban on upload or format") { AllowUpload(streams), AllowFormat(streams) };

    private static Command Impose(Command command, Bans ban, string done, Streams streams) => TargetOptions.Online(command, (_, target) =>
        {
            using var client = target.Connect();
            client.Ban(ban);
            streams.Error.WriteLine(done);
        });

    private static Command AllowFormat(Streams streams) =>
        TargetOptions.Online(new Command("format", "Let the PLC be formatted"), (_, target) =>
        {
            using var client = target.Connect();
            client.AllowFormat();
            streams.Error.WriteLine("Format is allowed.");
        });

    private static Command AllowUpload(Streams streams)
    {
        var project = Projects.Argument(orImage: true);
        var command = new Command("upload", "Replace the hidden program and the previous one, which stops the PLC, and lift the ban")
        {
            project,
        };
        return TargetOptions.Online(command, (parsed, target) =>
        {
            var path = Projects.At(parsed.GetRequiredValue(project), parsed);
            byte[] image = Projects.Load(path, streams);
            using var client = target.Connect();
            if (!client.Access().Bans.HasFlag(Bans.Upload))
            {
                streams.Error.WriteLine("Upload is not banned, so nothing was changed.");
                return;
            }

            PinChanges? changes = null;
            if (BoardDefinition.Named(client.Identity.Board) is { } board)
            {
                image = Projects.Adapt(path, image, board, streams);
                changes = new PinChanges(client, image);
            }

            client.AllowUpload(image);
            foreach (string warning in changes?.Warnings() ?? [])
            {
                streams.Error.WriteLine($"nanoplc: warning: {warning}");
            }

            streams.Error.WriteLine("The program is replaced, and upload is allowed.");
            StateCommands.ReportState(client, streams);
        });
    }
}
