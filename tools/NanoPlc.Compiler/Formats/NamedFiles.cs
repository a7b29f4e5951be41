namespace NanoPlc.Compiler;

/// <summary>Finds the files that plc.toml names by paths from the project's folder.</summary>
internal static class NamedFiles
{
    /// <summary>Holds the libraries, device files and cam tables that lay outside the project. They take the place of those that plc.toml names.</summary>
    public const string LibraryFolder = "uploaded-libraries";

    /// <summary>With forward slashes, and no idle parts.</summary>
    public static string NameOf(string path) =>
        string.Join('/', path.Split('/', '\\').Where((part, at) => part != "." && (part != "" || at == 0)));

    /// <summary>Where an uploaded project has a library.</summary>
    public static string UploadedPlaceOf(string library)
    {
        string place = string.Join(
            '/',
            library
                .Split('/')
                .Select(part =>
                    part switch
                    {
                        "" => "(root)",
                        ".." => "(up)",
                        _ => (part[0] == '.' ? "_" : string.Empty) + part.Replace(':', '_') + (part[^1] == '.' ? "_" : string.Empty),
                    }
                )
        );
        return place == library ? library : $"{LibraryFolder}/{place}";
    }

    public static string PathOf(string project, string name)
    {
        string Within(string place) => project == "." ? place : Path.Combine(project, place);
        string uploaded = Within(UploadedPlaceOf(name));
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

    /// <summary>One byte more than the most, if it is longer.</summary>
    /// <exception cref="FormatException">It cannot be read.</exception>
    public static byte[] Read(string path, int mostBytes)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var reader = new BinaryReader(file);
            return reader.ReadBytes((int)Math.Min(file.CanSeek && file.Length > 0 ? file.Length : long.MaxValue, mostBytes + 1));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FormatException(File.Exists(path) ? $"cannot read {path}: {failure.Message}" : $"there is no file {path}");
        }
    }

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
