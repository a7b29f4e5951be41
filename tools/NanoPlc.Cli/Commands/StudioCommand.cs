using System.CommandLine;
using NanoPlc.Studio;

namespace NanoPlc.Cli;

internal static class StudioCommand
{
    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var port = new Option<int?>("--port") { HelpName = "N", Description = "The TCP port of the page; else any free one" }.Within(
            0,
            ushort.MaxValue
        );
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the page's address" };
        var command = new Command("studio", "Edit, simulate and watch a machine in the browser") { project, port, noBrowser };
        command.SetAction(parsed =>
        {
            using var interruption = new Interruption();
            using var studio = StudioServer.Start(Projects.At(parsed.GetRequiredValue(project), parsed), parsed.GetValue(port) ?? 0, news =>
                streams.Error.WriteLine($"nanoplc: {news}")
            );
            streams.Out.WriteLine($"ready {studio.Address}");
            if (!parsed.GetValue(noBrowser) && !Browser.TryOpen(studio.Invite()))
            {
                streams.Error.WriteLine("nanoplc: no browser could be started; open the address above in one");
            }

            interruption.Token.WaitHandle.WaitOne();
        });
        return command;
    }
}
