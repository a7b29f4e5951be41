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
        var encoding = new Option<string>("--encoding")
        {
            HelpName = "NAME",
            Description = "The code page of the imported file, such as gbk or shift_jis; else Unicode or Windows-1252",
        };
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
            switch (parsed.GetValue(export), parsed.GetValue(import), parsed.GetValue(encoding))
            {
                case (null, { } table, var codePage):
                    Import(path, table, codePage, streams);
                    break;
                case ({ } table, null, null):
                    Export(path, table, streams);
                    break;
                case (null, null, null):
                    List(Rows(path, streams), streams);
                    break;
                default:
                    throw new CommandException(ExitCode.WrongUsage, "give either --export, or --import with or without --encoding");
            }
        });
        return command;
    }

    private static IReadOnlyList<ElementRow> Rows(string project, Streams streams) =>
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

    private static void Export(string project, string path, Streams streams)
    {
        OutputFile.CheckName(path, ".csv");
        bool isWithin = path != OutputFile.StandardOutput && Projects.Holds(project, path);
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

    private static void Import(string project, string path, string? encoding, Streams streams)
    {
        if (File.Exists(project))
        {
            throw new CommandException(ExitCode.WrongUsage, "an import goes into a project's folder, which has a plc.toml");
        }

        var import = TableImport.Of(project, new SourceFile(path, path, Read(path, encoding)));
        Projects.Reported(new Compilation(import.Diagnostics, null), streams, []);
        if (import.Added + import.Changed == 0)
        {
            streams.Error.WriteLine("The project already has all that the table says.");
            return;
        }

        OutputFile.Write(import.Path, import.Content!, $"{import.Added} added, {import.Changed} changed", streams);
    }

    private static byte[] Read(string path, string? encodingName)
    {
        var encoding = encodingName == null ? null : EncodingNamed(encodingName);
        if (!File.Exists(path))
        {
            throw new CommandException(ExitCode.BadFiles, $"there is no file {path}");
        }

        using var reader = new BinaryReader(File.OpenRead(path));
        byte[] bytes = reader.ReadBytes(MostBytes + 1);
        try
        {
            return bytes.Length > MostBytes ? throw new CommandException(ExitCode.BadFiles, $"{path} is larger than {MostBytes >> 20} MB")
                : bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
                    ? throw new CommandException(ExitCode.BadFiles, $"{path} is a workbook; save it as CSV")
                : encoding == null ? bytes
                : Encoding.Convert(encoding, Encoding.UTF8, bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new CommandException(ExitCode.BadFiles, $"{path} is not in the encoding {encodingName}");
        }
    }

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(
                name,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            ) ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new CommandException(ExitCode.WrongUsage, $"'{name}' is not an encoding; try gbk, big5, shift_jis or windows-1251");
        }
    }
}
