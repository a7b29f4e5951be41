using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class ExportCommand
{
    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE.xml",
            Description = "The file to write; else the XML goes to standard output",
        };
        var eds = new Option<string>("--eds")
        {
            HelpName = "FILE.eds",
            Description = "Write the data sheet of the CANopen slave instead; - is standard output",
        };
        var command = new Command("export", "Write a project as PLCopen XML, or its CANopen EDS, for other tools") { project, output, eds };
        command.SetAction(parsed =>
        {
            string source = Path.TrimEndingDirectorySeparator(parsed.GetRequiredValue(project));
            string? path = parsed.GetValue(output);
            if (parsed.GetValue(eds) is { } sheet)
            {
                WriteEds(
                    source,
                    path == null ? sheet : throw new CommandException(ExitCode.WrongUsage, "give --output or --eds, not both"),
                    streams
                );
                return;
            }

            if (path != null)
            {
                CheckTarget(path, Path.GetFullPath(source));
            }

            var compilation = Projects.Compile(source, streams, mayBeLibrary: true);
            var now = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()).UtcDateTime;
            var export = PlcOpenExport.Of(compilation, Path.GetFileNameWithoutExtension(Path.GetFullPath(source)), now);
            Projects.Reported(new Compilation(export.Diagnostics, null), streams, compilation.Diagnostics);
            if (path == null)
            {
                streams.Out.WriteLine(System.Text.Encoding.UTF8.GetString(export.Bytes));
                return;
            }

            BuildCommands.Save(path, export.Bytes);
            streams.Error.WriteLine($"Wrote {path}. It does not hold the settings of a plc.toml.");
        });
        return command;
    }

    private static void WriteEds(string source, string path, Streams streams)
    {
        OutputFile.CheckName(path, ".eds");
        string name = path == OutputFile.StandardOutput ? "nanoplc.eds" : Path.GetFileName(path);
        string text = SlaveEds.Of(Projects.Compile(source, streams), name, DateTime.UtcNow)
            ?? throw new CommandException(ExitCode.BadFiles, "the project is no CANopen slave; under [canopen], write role = \"slave\"");
        OutputFile.Write(path, System.Text.Encoding.ASCII.GetBytes(text), "the slave's objects", streams);
    }

    // Within the project it would replace a source, or declare everything twice.
    private static void CheckTarget(string path, string source)
    {
        if (!path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(ExitCode.WrongUsage, $"'{path}' is no name for an export; end it in .xml");
        }

        string project = Path.GetFileName(source).Equals("plc.toml", StringComparison.OrdinalIgnoreCase)
            ? Path.GetDirectoryName(source)!
            : source;
        string way = Path.GetRelativePath(project, Path.GetFullPath(path));
        if (!Path.IsPathRooted(way) && way.Split('/', '\\')[0] != "..")
        {
            throw new CommandException(
                ExitCode.WrongUsage,
                $"{path} would be one of the project's own sources; write it outside the project"
            );
        }
    }
}
