namespace NanoPlc.Language;

/// <summary>A project, or a lone file, as it was last compiled with the editor's texts.</summary>
internal sealed class CheckedProject
{
    private readonly Dictionary<string, string> _names = new(OpenFile.Paths);
    private readonly string _home;
    private LanguageService _service;

    private CheckedProject(Compilation compilation, string home, CheckedProject? earlier)
    {
        (Diagnostics, _home, _service) = (compilation.Diagnostics, home, LanguageService.Of(compilation, earlier?._service));
        var files = compilation.Project is var (model, _)
            ? model.Files.Concat(model.Borrowed).Select(file => file.File).Concat(model.Sources)
            : [];
        foreach (var file in files)
        {
            _names.TryAdd(PathOf(file), file.Name);
        }

        _names = compilation.Project == null && earlier != null ? earlier._names : _names;
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The nearest plc.toml in a file's folder or above it.</summary>
    public static string? SettingsOf(OpenFile file)
    {
        for (var folder = file.IsOnDisk ? Directory.GetParent(file.Path) : null; folder != null; folder = folder.Parent)
        {
            var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
            if (folder.Exists && folder.EnumerateFiles(ProjectFiles.SettingsName, options).FirstOrDefault() is { } settings)
            {
                return settings.FullName;
            }
        }

        return null;
    }

    public static CheckedProject OfFolder(string settings, IEnumerable<OpenFile> open, CheckedProject? earlier)
    {
        string root = Path.GetDirectoryName(settings)!;
        Dictionary<string, byte[]> drafts = new(OpenFile.Paths);
        foreach (var file in open.Where(file => file.IsOnDisk))
        {
            string name = earlier?.NameOf(file.Path) ?? Path.GetRelativePath(root, file.Path).Replace(Path.DirectorySeparatorChar, '/');
            drafts[name] = SourceFile.BytesOf(file.Text);
        }

        return new CheckedProject(Compilation.OfDrafts(root, drafts), settings, earlier);
    }

    /// <summary>A text with no name yet is taken for Structured Text.</summary>
    public static CheckedProject OfFile(OpenFile file, CheckedProject? earlier)
    {
        string name = Path.GetFileName(file.Path);
        var source = SourceFile.OfText(file.Path, Path.HasExtension(name) ? name : "untitled.st", file.Text);
        return new CheckedProject(Compilation.OfFiles([source], mayBeLibrary: true), file.Path, earlier);
    }

    public string? NameOf(string path) => _names.GetValueOrDefault(path);

    /// <summary>What is said of a folder, or of the compiler's own files, is shown in plc.toml.</summary>
    public string PathOf(SourceFile file) =>
        Path.IsPathRooted(file.Path) && !Directory.Exists(file.Path) ? Path.GetFullPath(file.Path) : _home;

    /// <summary>With the texts that have been typed since.</summary>
    public LanguageService ServiceFor(IEnumerable<OpenFile> open) =>
        _service = open.Aggregate(_service, (service, file) => NameOf(file.Path) is { } name ? service.With(name, file.Text) : service);
}
