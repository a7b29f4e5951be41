using System.CommandLine;
using System.Text;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>Lists, exports and imports the names, comments and initial values of elements.</summary>
internal static class ElementsCommand
{
    private const int MostBytes = 16 * 1024 * 1024;

    public static Command Create(Streams streams)
    {
        var project = Projects.Argument(orImage: false);
        var export = new Option<string>("--export")
        {
            HelpName = "FILE.csv",
            Description = "Write the list as CSV; - is the standard output",
        };
        var import = new Option<string>("--import")
        {
            HelpName = "FILE.csv",
            Description = "Merge a table into the project's elements.csv",
        };
        var encoding = EncodingOption.Create("the imported table, or of one source file alone,");
        var command = new Command("elements", "List, export or import the names, comments and initial values of elements")
        {
            project,
            export,
            import,
            encoding,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(project);
            switch (parsed.GetValue(export), parsed.GetValue(import))
            {
                case (null, { } table):
                    Import(path, table, EncodingOption.Of(parsed), streams);
                    break;
                case ({ } table, null):
                    Export(Projects.At(path, parsed), table, streams);
                    break;
                case (null, null):
                    List(Rows(Projects.At(path, parsed), streams), streams);
                    break;
                default:
                    throw new CommandException(ExitCode.WrongUsage, "give --export or --import, not both");
            }
        });
        return command;
    }

    private static IReadOnlyList<ElementRow> Rows(ProjectPath project, Streams streams) =>
        ElementList.Of(Projects.Compile(project, streams, mayBeLibrary: true));

    private static void List(IReadOnlyList<ElementRow> rows, Streams streams)
    {
        if (rows.Count == 0)
        {
            streams.Error.WriteLine("No element has a name, a comment or an initial value. They go in the project's elements.csv.");
            return;
        }

        // A long list would push every comment off the screen.
        static string Short(string text) => text.Length > 32 ? $"{text[..29]}..." : text;
        Columns.Write(
            streams.Out,
            [
                ["Element", "Name", "Type", "Initial", "Comment"],
                .. rows.Select(row =>
                    new[] { row.Element, row.Name, Short(row.Type), Short(row.Initial), row.Comment.ReplaceLineEndings(" ") }
                ),
            ]
        );
    }

    private static void Export(ProjectPath project, string path, Streams streams)
    {
        OutputFile.CheckName(path, ".csv");
        bool isWithin = path != OutputFile.StandardOutput && Projects.Holds(project.Path, path);
        if (isWithin && $".{Path.GetFileName(path)}".EndsWith(".elements.csv", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(
                ExitCode.WrongUsage,
                $"{path} would be a source of the project itself; choose another name or folder"
            );
        }

        var rows = Rows(project, streams);
        OutputFile.Write(path, ElementList.Export(rows), rows.Count == 1 ? "1 row" : $"{rows.Count} rows", streams);
    }

    private static void Import(string project, string path, Encoding? codePage, Streams streams)
    {
        if (File.Exists(project))
        {
            throw new CommandException(ExitCode.WrongUsage, "an import goes into a project's folder, which has a plc.toml");
        }

        var import = TableImport.Of(project, InputFile.Read(path, MostBytes, codePage));
        Projects.Reported(new Compilation(import.Diagnostics, null), streams, []);
        if (import.Added + import.Changed == 0)
        {
            streams.Error.WriteLine("The project already has all that the table says.");
            return;
        }

        OutputFile.Write(import.Path, import.Content!, $"{import.Added} added, {import.Changed} changed", streams);
    }
}
