using System.CommandLine;
using NanoPlc.Compiler;
using NanoPlc.Vm;

namespace NanoPlc.Cli;

internal static class CompareCommand
{
    public static Command Create(Streams streams)
    {
        var (project, json) = (Projects.Argument(orImage: true), CommonOptions.Json());
        var command = new Command("compare", "Say whether a PLC has this program; if not, show the differences and end with code 1")
        {
            project,
            json,
        };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            var target = targets.Read(parsed);
            var path = Projects.At(parsed.GetRequiredValue(project), parsed);
            var image = new ImageFile(Projects.Load(path, streams));
            using var client = target.Connect();
            var comparison = Compare(client, path, image);
            foreach (string line in parsed.GetValue(json) ? [comparison.Json().ToJsonString(ValuePrinter.Json)] : comparison.Lines())
            {
                streams.Out.WriteLine(SourceSpan.Printable(line));
            }

            return (int)(comparison.IsSame ? ExitCode.Done : ExitCode.BadFiles);
        });
        return command;
    }

    /// <summary>An image's id covers all its bytes, so the verdict needs nothing from the PLC but its status.</summary>
    internal static Comparison Compare(PlcClient client, ProjectPath path, ImageFile image)
    {
        var status = client.Status();

        // As a download does, which gives a project that names no board the default pins of the one that it finds.
        if (
            !Projects.IsImage(path.Path)
            && ImageBoard.Of(image) == null
            && BoardDefinition.Named(client.Identity.Board) is { } board
            && Compilation.OfPath(path, board: board).Image is { } adapted
        )
        {
            image = new ImageFile(adapted);
        }

        if (!status.HasProgram || status.ImageId == image.Id)
        {
            return new Comparison(status, image.Id, status.HasProgram ? [] : null);
        }

        try
        {
            return new Comparison(status, image.Id, FileDifference.Between(client.Program(status).Image.Sources, image.Sources));
        }
        catch (PlcException refusal) when (refusal.Reason is not (Refusal.None or Refusal.ProgramChanged))
        {
            return new Comparison(status, image.Id, null, refusal.Message);
        }
    }
}
