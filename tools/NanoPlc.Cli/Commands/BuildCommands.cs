using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>The commands that only compile.</summary>
internal static class BuildCommands
{
    public static Command Check(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var board = Projects.BoardOption();
        var command = new Command("check", "Report every error in a project") { project, board };
        command.SetAction(parsed =>
        {
            Report(
                Projects.Compile(
                    Projects.At(parsed.GetRequiredValue(project), parsed),
                    streams,
                    mayBeLibrary: true,
                    parsed.GetValue(board)
                ),
                streams
            );
            streams.Error.WriteLine("No errors.");
        });
        return command;
    }

    public static Command Build(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE.nplc",
            Description = "The image to write; else it is named after the project",
        };
        var board = Projects.BoardOption();
        var command = new Command("build", "Compile a project into an image") { project, output, board };
        command.SetAction(parsed =>
        {
            string source = parsed.GetRequiredValue(project);
            string path = parsed.GetValue(output) ?? $"{Projects.NameOf(source)}.nplc";
            if (path.Length == 0 || Path.GetExtension(path).ToUpperInvariant() is ".ST" or ".IL" or ".C" or ".XML" or ".CSV" or ".TOML")
            {
                throw new CommandException(ExitCode.WrongUsage, $"'{path}' is no name for an image; end it in .nplc");
            }

            var compilation = Projects.Compile(Projects.At(source, parsed), streams, board: parsed.GetValue(board));
            byte[] image = compilation.Image!;
            OutputFile.Save(path, image);
            streams.Error.WriteLine($"Wrote {path}: {image.Length} bytes, image {new ImageFile(image).Id:x8}.");
            Report(compilation, streams);
            if (compilation.Board is { } chosen)
            {
                ReportUse(new ImageFile(image), chosen, streams);
            }
        });
        return command;
    }

    public static Command Disassemble(Streams streams)
    {
        var project = Projects.Argument(orImage: true);
        var command = new Command("disassemble", "List the bytecode beside its source lines") { project };
        command.Aliases.Add("disasm");
        command.SetAction(parsed =>
            new Disassembler(new ImageFile(Projects.Load(Projects.At(parsed.GetRequiredValue(project), parsed), streams))).Write(
                streams.Out
            )
        );
        return command;
    }

    private static void Report(Compilation compilation, Streams streams)
    {
        if (compilation.Retention is { } retention)
        {
            streams.Error.WriteLine($"Retains {retention}.");
        }

        if (compilation.BusLoad is { } load)
        {
            streams.Error.WriteLine($"Loads the CAN bus to about {load}.");
        }

        if (compilation.WireTime is { } wire)
        {
            streams.Error.WriteLine($"EtherCAT takes about {wire}.");
        }
    }

    private static void ReportUse(ImageFile image, BoardDefinition board, Streams streams)
    {
        static string Share(int used, int budget) => $"{used} of {budget} bytes ({Math.Ceiling(100.0 * used / budget)}%)";
        Columns.Write(
            streams.Out,
            [
                ["Board", board.Name],
                ["Memory", Share(image.Verify(), board.ProgramBytes)],
                ["Storage", Share(image.Length, board.ImageBytes)],
            ]
        );
    }
}
