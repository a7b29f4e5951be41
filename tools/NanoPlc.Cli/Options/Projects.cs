using System.CommandLine;
using NanoPlc.Compiler;
using NanoPlc.Vm;

namespace NanoPlc.Cli;

/// <summary>Turns a PROJECT argument into an image, showing the diagnostics.</summary>
internal static class Projects
{
    public static Argument<string> Argument(bool orImage) =>
        new("PROJECT")
        {
            Description = $"A folder with a plc.toml, or one source file{(orImage ? ", or a built .nplc image" : string.Empty)}",
        };

    public static Option<string> BoardOption() =>
        new Option<string>("--board")
        {
            HelpName = "BOARD",
            Description = "Use this board's pins and memory; else those of the board in plc.toml, if any",
        }.Offers(Offered.Boards);

    public static ProjectPath At(string path, ParseResult parsed) => new(path, EncodingOption.Of(parsed));

    public static Compilation Compile(ProjectPath path, Streams streams, bool mayBeLibrary = false, string? board = null) =>
        Reported(Compilation.OfPath(path, mayBeLibrary, board == null ? null : BoardDefinition.Parse(board)), streams, []);

    /// <summary>Compiles a project again for a board, and shows only what that adds. An image, or a project that names a board, stays as it is.</summary>
    public static byte[] Adapt(ProjectPath project, byte[] image, BoardDefinition board, Streams streams)
    {
        string path = project.Path;
        if (IsImage(path) || new ImageFile(image).Has(SectionKind.Pins))
        {
            return image;
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        if (File.Exists(RootOf(path)) && Directory.EnumerateFiles(folder).Any(IsSettings))
        {
            throw new CommandException(
                ExitCode.WrongUsage,
                $"one file alone would ignore the pins and safe states in the plc.toml beside it; download {folder}"
            );
        }

        streams.Error.WriteLine($"The project names no board, so it takes the default pins of {board.Name}.");
        return Reported(Compilation.OfPath(project, board: board), streams, Compilation.OfPath(project).Diagnostics).Image!;
    }

    public static byte[] Load(ProjectPath project, Streams streams)
    {
        string path = project.Path;
        if (!IsImage(path))
        {
            return Compile(project, streams).Image!;
        }

        try
        {
            byte[] bytes =
                new FileInfo(path).Length <= ImageFormat.MaxBytes
                    ? File.ReadAllBytes(path)
                    : throw new RefusedException(Refusal.NotAnImage);
            new ImageFile(bytes).Verify();
            return bytes;
        }
        catch (RefusedException refusal)
        {
            streams.Error.WriteLine(new Diagnostic(Problem.File, SourceSpan.OfPath(path), Meanings.Of(refusal)));
            throw new CommandException(ExitCode.BadFiles);
        }
    }

    /// <summary>The folder to which the paths in a project's image are relative.</summary>
    public static string FolderOf(string path) =>
        Directory.Exists(path) ? path
        : IsImage(path) ? string.Empty
        : Path.GetDirectoryName(path) ?? string.Empty;

    /// <summary>That of its folder, or of its one file without the extension.</summary>
    public static string NameOf(string path) =>
        RootOf(path) is var root && File.Exists(root) ? Path.GetFileNameWithoutExtension(root)
        : Path.GetFileName(root) is { Length: > 0 } folder ? folder
        : "plc";

    /// <summary>Whether a file is a project's one source, or lies within its folder.</summary>
    public static bool Holds(string project, string file) =>
        Path.GetRelativePath(RootOf(project), file) is var way && !Path.IsPathRooted(way) && way.Split('/', '\\')[0] != "..";

    public static bool IsImage(string path) => path.EndsWith(".nplc", StringComparison.OrdinalIgnoreCase) && File.Exists(path);

    public static bool IsSettings(string path) => Path.GetFileName(path).Equals("plc.toml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Prints the diagnostics that have not been shown, and ends the command if there are errors.</summary>
    public static Compilation Reported(Compilation compilation, Streams streams, IEnumerable<Diagnostic> shown)
    {
        foreach (
            string diagnostic in compilation.Diagnostics.Select(found => found.ToString()).Except(shown.Select(found => found.ToString()))
        )
        {
            streams.Error.WriteLine(diagnostic);
        }

        int errors = compilation.Diagnostics.Count(diagnostic => diagnostic.IsError);
        return errors == 0 ? compilation : throw new CommandException(ExitCode.BadFiles, errors == 1 ? "1 error" : $"{errors} errors");
    }

    // Its plc.toml stands for a project's folder.
    private static string RootOf(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length == 0 ? "." : path));
        return IsSettings(full) && File.Exists(full) ? Path.GetDirectoryName(full)! : full;
    }
}
