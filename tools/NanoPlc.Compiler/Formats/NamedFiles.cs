using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Finds the files that plc.toml names by paths from the project's folder.</summary>
internal static partial class NamedFiles
{
    /// <summary>Holds the libraries, device files and cam tables that lay outside the project. They take the place of those that plc.toml names.</summary>
    public const string LibraryFolder = "uploaded-libraries";

    /// <summary>With forward slashes, and no idle parts. A network share keeps the two that it starts with.</summary>
    public static string NameOf(string path) =>
        string.Join(
            '/',
            path.Split('/', '\\').Where((part, at) => part != "." && (part != "" || at == 0 || (at == 1 && path is ['/' or '\\', ..])))
        );

    /// <summary>Whether Windows keeps the name of a file or a folder for a device, or would drop its end.</summary>
    public static bool IsSpecialOnWindows(string name) => SpecialOnWindows().IsMatch(name);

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

    /// <exception cref="FormatException">It has a control character, as a path from Windows has once TOML has read its \t or \n.</exception>
    public static string Checked(string path) =>
        path.Any(char.IsControl)
            ? throw new FormatException("a path has no control characters; write / for a backslash, which in double quotes starts one")
            : path;

    /// <summary>Of a file or a folder, as the disk spells it.</summary>
    public static string PathOf(string project, string name)
    {
        string Within(string place) => project == "." ? place : Path.Combine(project, place);
        string uploaded = Within(UploadedPlaceOf(name));
        return InAnyCase(Path.Exists(uploaded) ? uploaded : Within(name), Limits.FolderDepth);
    }

    /// <exception cref="FormatException">There is none.</exception>
    public static SourceFile Among(IReadOnlyCollection<SourceFile> files, string name) =>
        (
            files.FirstOrDefault(file => file.Name == name)
            ?? files.FirstOrDefault(file => name.Equals(file.Name, StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException($"there is no file {name}")
        ).Renamed(name);

    // A project from Windows may spell a name otherwise than the disk does.
    private static string InAnyCase(string path, int levels)
    {
        if (levels < 0 || Path.Exists(path) || Path.GetDirectoryName(path) is not { } outer)
        {
            return path;
        }

        string folder = outer.Length == 0 ? outer : InAnyCase(outer, levels - 1);
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        var names =
            folder.Length == 0 || Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder is "" ? "." : folder, "*", options) : [];
        string? found = names
            .Select(Path.GetFileName)
            .Order(StringComparer.Ordinal)
            .FirstOrDefault(name => Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase));
        return found == null ? path : Path.Combine(folder, found);
    }

    [GeneratedRegex(@"^(CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|COM[0-9¹²³]|LPT[0-9¹²³]) *(\.|\z)|[. ]\z", RegexOptions.IgnoreCase)]
    private static partial Regex SpecialOnWindows();
}
