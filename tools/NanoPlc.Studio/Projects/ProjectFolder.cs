using System.Text;

namespace NanoPlc.Studio;

/// <summary>The only way to the disk. It knows files by their names in the project, and follows no link.</summary>
internal sealed class ProjectFolder
{
    public const int MostBytes = Limits.FileBytes;

    private const string Forbidden = "\\:*?\"<>|";

    private static readonly string[] Extensions =
    [
        ".st",
        ".il",
        ".c",
        ".xml",
        ".toml",
        ".csv",
        ".tsv",
        ".txt",
        ".eds",
        ".dcf",
        ".md",
        ".watch",
    ];

    private readonly string? _loneFile;
    private readonly Encoding? _givenCodePage;

    /// <exception cref="IOException">The path is no project.</exception>
    public ProjectFolder(ProjectPath project)
    {
        (string path, _givenCodePage) = project;
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length == 0 ? "." : path));
        bool isFile = File.Exists(full);
        Root = isFile ? Path.GetDirectoryName(full)! : full;
        _loneFile = isFile && !ProjectFiles.IsSettings(Path.GetFileName(full)) ? Path.GetFileName(full) : null;
        string? objection =
            !Directory.Exists(Root) ? "there is no such file or folder; 'nanoplc new' starts a project"
            : _loneFile != null
                ? (ProjectFiles.IsSource(_loneFile) ? null : "a project is a folder with a plc.toml, or one .st, .il, .c or .xml file")
            : ProjectFiles.SettingsIn(Root) != null ? null
            : "this folder has no plc.toml; add one (it may be empty), or start a project with 'nanoplc new'";
        if (objection != null)
        {
            throw new IOException($"{path}: {objection}");
        }
    }

    public string Root { get; }

    /// <summary>What the compiler is given.</summary>
    public ProjectPath ProjectPath => new(_loneFile == null ? Root : Path.Combine(Root, _loneFile), _givenCodePage);

    public string Title => Path.GetFileName(ProjectPath.Path);

    /// <summary>Whether the project is one source file, beside which nothing may be made.</summary>
    public bool IsOneFile => _loneFile != null;

    /// <summary>Whether it is one file that has a plc.toml beside it.</summary>
    public bool IgnoresSettings => IsOneFile && ProjectFiles.SettingsIn(Root) != null;

    /// <summary>Whether it may be the image of an EtherCAT slave's EEPROM. Those are listed, but never opened.</summary>
    public static bool IsSlaveImage(string name) => Path.GetExtension(name).ToUpperInvariant() is ".BIN" or ".HEX";

    /// <summary>The files that the studio can show or offer, with what tells whether one has changed.</summary>
    public List<(string Name, DateTime Written, long Length)> List() =>
        [
            .. (_loneFile == null ? FilesIn(new DirectoryInfo(Root), 0) : [new FileInfo(ProjectPath.Path)])
                .Where(file => file.Exists)
                .Take(Limits.Files)
                .Select(file =>
                    (
                        Path.GetRelativePath(Root, file.FullName).Replace(Path.DirectorySeparatorChar, '/'),
                        file.LastWriteTimeUtc,
                        file.Length
                    )
                )
                .OrderBy(file => file.Item1, StringComparer.OrdinalIgnoreCase),
        ];

    /// <summary>Null if there is no such file.</summary>
    /// <exception cref="IOException">It is outside the project, too large or unreadable.</exception>
    public byte[]? Read(string name)
    {
        var file = new FileInfo(PathOf(name));
        return !file.Exists ? null
            : file.Length <= MostBytes ? BytesOf(file.FullName, MostBytes)
            : throw new IOException($"{name} is larger than {MostBytes >> 20} MB");
    }

    /// <summary>A file's bytes as text, in the code page that the plc.toml on disk gives.</summary>
    public SourceFile Decoded(string name, byte[] bytes) => new(name, name, bytes, IsOneFile ? _givenCodePage : StatedCodePage());

    /// <summary>Whole, or not at all.</summary>
    public void Write(string name, byte[] content)
    {
        var file = new FileInfo(PathOf(name));
        if (file is { Exists: true, IsReadOnly: true })
        {
            throw new IOException($"{name} is read-only");
        }

        WholeFile.Replace(file.FullName, content);
    }

    /// <summary>Writes what could not be saved beside its file, under a name that no compiler reads, and returns that path.</summary>
    public string Rescue(string name, byte[] content)
    {
        string path = Enumerable
            .Range(1, int.MaxValue)
            .Select(n => $"{PathOf(name)}.unsaved{(n == 1 ? null : n)}")
            .First(free => !Path.Exists(free));
        WholeFile.Replace(path, content);
        return path;
    }

    public void Move(string name, string newName)
    {
        var (from, to) = (PathOf(name), PathOf(newName));
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Move(from, to, overwrite: false);
    }

    public void Delete(string name) => File.Delete(PathOf(name));

    private static bool IsKnown(string name) => Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    private static bool IsPlain(string part) =>
        part is [not '.', ..] and [.., not ('.' or ' ')]
        && !part.Any(letter => char.IsControl(letter) || Forbidden.Contains(letter, StringComparison.Ordinal));

    private static IEnumerable<FileInfo> FilesIn(DirectoryInfo folder, int depth) =>
        folder
            .EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = FileAttributes.None })
            .Where(entry => IsPlain(entry.Name) && entry.LinkTarget == null)
            .SelectMany(entry =>
                entry switch
                {
                    FileInfo file when IsKnown(file.Name) || IsSlaveImage(file.Name) => [file],
                    DirectoryInfo inner when depth < Limits.FolderDepth && ProjectFiles.SettingsIn(inner.FullName) == null => FilesIn(
                        inner,
                        depth + 1
                    ),
                    _ => [],
                }
            );

    private static byte[] BytesOf(string path, int count)
    {
        try
        {
            return UserFile.Start(path, count);
        }
        catch (FormatException failure)
        {
            throw new IOException(failure.Message, failure);
        }
    }

    private Encoding? StatedCodePage() =>
        ProjectFiles.SettingsIn(Root) is { } path ? ProjectFiles.SettingsOf(path, BytesOf(path, Limits.SettingsBytes)).CodePage : null;

    private string PathOf(string name)
    {
        if (_loneFile != null)
        {
            return name == _loneFile
                ? ProjectPath.Path
                : throw new IOException($"this project is the one file {_loneFile}; a folder with a plc.toml can have more");
        }

        string[] parts = name.Split('/');
        if (!parts.All(IsPlain) || parts.Length > Limits.FolderDepth + 1)
        {
            throw new IOException($"'{SourceSpan.Printable(name)}' is not the name of a file within the project");
        }

        if (!IsKnown(name))
        {
            throw new IOException($"'{name}' must end in one of {string.Join(' ', Extensions)}");
        }

        string path = Root;
        foreach (string part in parts)
        {
            path = Path.Combine(path, part);
            if (new FileInfo(path).LinkTarget != null)
            {
                throw new IOException($"{name} is behind a link, which may lead out of the project");
            }
        }

        return path;
    }
}
