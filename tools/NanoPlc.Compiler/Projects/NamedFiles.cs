namespace NanoPlc.Compiler;

/// <summary>Finds the files that plc.toml names by paths from the project's folder.</summary>
internal static class NamedFiles
{
    /// <summary>With forward slashes, and no idle parts.</summary>
    public static string NameOf(string path) =>
        string.Join('/', path.Split('/', '\\').Where((part, at) => part != "." && (part != "" || at == 0)));

    public static string PathOf(string project, string name)
    {
        string Within(string place) => project == "." ? place : Path.Combine(project, place);
        string uploaded = Within(UploadedProject.PlaceOf(name));
        return InAnyCase(File.Exists(uploaded) ? uploaded : Within(name));
    }

    /// <exception cref="FormatException">There is none.</exception>
    public static SourceFile Among(IReadOnlyCollection<SourceFile> files, string name) =>
        (
            files.FirstOrDefault(file => file.Name == name)
            ?? files.FirstOrDefault(file => name.Equals(file.Name, StringComparison.OrdinalIgnoreCase))
        )
            is { } found
            ? new SourceFile(found.Path, name, found.Bytes)
            : throw new FormatException($"there is no file {name}");

    // A project from Windows may spell the file's name otherwise than its folder does.
    private static string InAnyCase(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } given ? given : ".";
        return File.Exists(path) || !Directory.Exists(folder)
            ? path
            : Directory
                .EnumerateFiles(folder, "*", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .FirstOrDefault(file => Path.GetFileName(file).Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase))
                ?? path;
    }
}
