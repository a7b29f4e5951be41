using System.Text;

namespace NanoPlc.Cli;

/// <summary>A file that a command writes: whole, or not at all.</summary>
internal static class OutputFile
{
    public const string StandardOutput = "-";

    /// <summary>Keeps a slip on the command line from overwriting a source.</summary>
    public static void CheckName(string path, string extension)
    {
        if (path != StandardOutput && !path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(ExitCode.WrongUsage, $"end the name '{path}' in {extension}, or give - for the standard output");
        }
    }

    public static void Write(string path, byte[] utf8, string summary, Streams streams)
    {
        if (path == StandardOutput)
        {
            string text = Encoding.UTF8.GetString(utf8).TrimStart('\uFEFF');
            streams.Out.Write(
                streams.OutIsTerminal ? string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(SourceSpan.Printable)) : text
            );
            return;
        }

        Save(path, utf8);
        streams.Error.WriteLine(SourceSpan.Printable($"Wrote {path}: {summary}."));
    }

    public static void Save(string path, byte[] content)
    {
        try
        {
            var file = new FileInfo(path);
            var target = file.LinkTarget == null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;

            // A device or a pipe has no length, and must not be replaced.
            if (target is { Exists: true, Length: 0 } || IsDevice(file.FullName))
            {
                File.WriteAllBytes(path, content);
                return;
            }

            WholeFile.Replace(target.FullName, content);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(
                ExitCode.BadFiles,
                $"cannot write {path}: {(Directory.Exists(path) ? "it is a folder" : failure.Message)}"
            );
        }
    }

    // Such as /dev/stdout, or NUL as Windows spells it out.
    private static bool IsDevice(string fullName) =>
        fullName.StartsWith("/dev/", StringComparison.Ordinal) || fullName.StartsWith(@"\\.\", StringComparison.Ordinal);
}
