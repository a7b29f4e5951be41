using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Lays the sources of an image out as a folder that builds that image again. The image's names are not trusted.</summary>
public sealed partial class UploadedProject
{
    public const string LibraryFolder = NamedFiles.LibraryFolder;

    private readonly SortedDictionary<string, byte[]> _files = new(StringComparer.Ordinal);
    private readonly List<string> _folders = [];

    /// <exception cref="InvalidDataException">A name is not that of a source within a project.</exception>
    public UploadedProject(SourceArchive archive)
    {
        var sources = SourcesOf(archive);
        Require(sources.Count <= Limits.Files + 1, $"more than {Limits.Files} files");
        var settings = sources.Find(file => ProjectFiles.IsSettings(file.Name));
        var given = Read(settings);
        Libraries = [.. given.Libraries.Select(library => library.Folder)];
        foreach (var file in sources)
        {
            bool isNamedFile =
                DeviceFile.HasExtension(file.Name)
                || DataShelf.IsData(file.Name)
                || (given.DeviceFiles.Slaves.Names.Contains(file.Name) && DescribesSlave(file));
            string? library = isNamedFile ? file.Name : Libraries.FirstOrDefault(name => IsWithin(file.Name, name));
            Require(file == settings || isNamedFile || ProjectFiles.IsSource(file.Name), $"'{file.Name}', which is no source");
            string place = Checked(library == null ? file.Name : PlaceOf(library) + file.Name[library.Length..]);
            Require(_files.TryAdd(place, file.Bytes), $"'{place}' twice");
        }

        // A library that the project does not draw on has left nothing in the image, but must exist.
        foreach (string place in Libraries.Select(PlaceOf).Select(Checked).Where(place => !_files.Keys.Any(file => IsWithin(file, place))))
        {
            if (ProjectFiles.IsSource(place))
            {
                _files.TryAdd(place, []);
            }
            else
            {
                _folders.Add(place);
            }
        }

        if (settings == null)
        {
            _files[ProjectFiles.SettingsName] = [];
        }
    }

    /// <summary>By their paths within the folder, with forward slashes.</summary>
    public IReadOnlyDictionary<string, byte[]> Files => _files;

    public IReadOnlyList<string> EmptyFolders => _folders;

    /// <summary>As plc.toml names them.</summary>
    public IReadOnlyList<string> Libraries { get; }

    /// <summary>The files of an image that are the user's, and not the compiler's own.</summary>
    public static List<SourceFile> SourcesOf(SourceArchive archive) =>
        [.. archive.Files.Keys.Where(name => !BuiltIn().IsMatch(name)).Select(archive.Open).OfType<SourceFile>()];

    public static bool IsProjectFile(string name) => ProjectFiles.IsProjectFile(name);

    /// <summary>Where an uploaded project has a library.</summary>
    public static string PlaceOf(string library) => NamedFiles.UploadedPlaceOf(library);

    private static bool IsWithin(string file, string place) => $"{file}/".StartsWith(place + "/", StringComparison.Ordinal);

    // An EEPROM's image may have any name, so its content must show that it is one.
    private static bool DescribesSlave(SourceFile file) =>
        EsiFile.Recognises(file) || (SiiImage.Recognises(file) && file.Bytes is [.., 0xFF, 0xFF]);

    private static Settings Read(SourceFile? settings)
    {
        try
        {
            Require(!(settings?.Bytes.Length > Limits.SettingsBytes), $"a {ProjectFiles.SettingsName} that is too large");
            return new SettingsReader(new DiagnosticBag()).Read(settings);
        }
        catch (CompilationAbandonedException)
        {
            return new Settings(ModulePlans.NewSet());
        }
    }

    private static string Checked(string place)
    {
        static bool IsPlain(string part) => part is [not '.', ..] && !part.AsSpan().ContainsAny(Path.GetInvalidFileNameChars());
        Require(place.Split('/').All(IsPlain), $"'{place}', which is no plain path within a project");
        Require(
            !OperatingSystem.IsWindows() || !place.Split('/').Any(NamedFiles.IsSpecialOnWindows),
            $"'{place}', a name that Windows keeps for a device; upload it on another system"
        );
        return place;
    }

    private static void Require(bool isSound, string otherwise)
    {
        if (!isSound)
        {
            throw new InvalidDataException($"the PLC's image holds {otherwise}");
        }
    }

    [GeneratedRegex(@"^\((standard|ladder)\)/")]
    private static partial Regex BuiltIn();
}
