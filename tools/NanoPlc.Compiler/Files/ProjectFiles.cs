using System.Text;

namespace NanoPlc.Compiler;

/// <summary>The files of a project: its settings if it has any, and its sources in the order in which they run.</summary>
internal sealed record ProjectFiles(string Path, SourceFile? Settings, IReadOnlyList<SourceFile> Sources)
{
    public const string SettingsName = SourceArchive.SettingsName;

    /// <summary>Tells whether two full paths are one file.</summary>
    public static StringComparer Paths { get; } = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The files of the libraries, which are not among the sources even if they lie in the project's folder.</summary>
    public IReadOnlyList<SourceFile> Libraries { get; private init; } = [];

    /// <summary>That of every file that is not Unicode, if the settings give one.</summary>
    public Encoding? CodePage => CodePages.OfProject(Settings);

    /// <summary>A table of elements is elements.csv, or has a name that ends in .elements.csv.</summary>
    public static bool IsSource(string name) =>
        System.IO.Path.GetExtension(name).ToUpperInvariant() is ".ST" or ".IL" or ".C" or ".XML"
        || $".{System.IO.Path.GetFileName(name)}".EndsWith(".elements.csv", StringComparison.OrdinalIgnoreCase);

    public static bool IsSettings(string name) => name.Equals(SettingsName, StringComparison.OrdinalIgnoreCase);

    public static bool IsProjectFile(string name) => IsSource(name) || IsSettings(name);

    /// <summary>The path of a folder's settings, however they are spelt; null if it has none.</summary>
    public static string? SettingsIn(string folder) =>
        Directory
            .EnumerateFiles(folder, SettingsName, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Max(StringComparer.Ordinal);

    /// <summary>Settings, in the code page that they give.</summary>
    public static SourceFile SettingsOf(string path, byte[] bytes)
    {
        var file = new SourceFile(path, System.IO.Path.GetFileName(path), bytes);
        return file.In(CodePages.OfProject(file));
    }

    public static ProjectFiles Of(string path, IReadOnlyCollection<SourceFile> files) =>
        new(
            path,
            files.FirstOrDefault(file => IsSettings(file.Name)),
            [
                .. files
                    .Where(file => IsSource(file.Name) && !EsiFile.Recognises(file))
                    .OrderBy(file => file.Name, StringComparer.OrdinalIgnoreCase)
                    .ThenBy(file => file.Name, StringComparer.Ordinal),
            ]
        );

    public ProjectFiles With(IReadOnlyList<SourceFile> libraries)
    {
        var paths = libraries.Select(file => System.IO.Path.GetFullPath(file.Path)).ToHashSet(Paths);
        return this with
        {
            Sources = [.. Sources.Where(file => !paths.Contains(System.IO.Path.GetFullPath(file.Path)))],
            Libraries = libraries,
        };
    }
}
