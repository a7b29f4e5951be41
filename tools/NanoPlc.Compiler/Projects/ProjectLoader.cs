using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Reads a project from disk: a folder and its subfolders, or one source file.</summary>
internal sealed class ProjectLoader(DiagnosticBag diagnostics, IReadOnlyDictionary<string, byte[]>? drafts = null)
{
    private readonly List<SourceFile> _files = [];
    private long _bytes;
    private int _folders;
    private Encoding? _codePage;

    public ProjectFiles Load(ProjectPath project)
    {
        (string path, _codePage) = project;
        if (File.Exists(path) && ProjectFiles.IsSettings(Path.GetFileName(path)))
        {
            path = Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";
        }

        if (Directory.Exists(path))
        {
            LoadProjectFolder(path);
        }
        else if (!File.Exists(path))
        {
            diagnostics.Add(Problem.File, path, "there is no such file or folder");
        }
        else if (ProjectFiles.IsSource(path))
        {
            LoadFile(path, Path.GetFileName(path), Limits.FileBytes);

            // So that an upload, which is a folder, builds the same image.
            string settings = _codePage == null ? string.Empty : $"[plc]\nencoding = \"{CodePages.NameOf(_codePage)}\"\n";
            _files.Add(SourceFile.OfText(ProjectFiles.SettingsName, settings));
        }
        else
        {
            diagnostics.Add(Problem.File, path, "a project is a folder with a plc.toml, or one .st, .il, .c or .xml file");
        }

        return ProjectFiles.Of(path, _files);
    }

    /// <summary>The sources in the folders and files that a loaded project names.</summary>
    /// <exception cref="CompilationAbandonedException">One is missing, so all that it declares would be reported too.</exception>
    public List<SourceFile> LoadLibraries(ProjectFiles project, Settings settings)
    {
        (int own, int errors) = (_files.Count, diagnostics.ErrorCount);
        foreach (var (name, span) in settings.Libraries)
        {
            try
            {
                LoadLibrary(NamedFiles.PathOf(project.Path, name), name, project.Path);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                diagnostics.Add(Problem.File, span, failure.Message);
            }
        }

        return diagnostics.ErrorCount == errors
            ? [.. _files.Skip(own).DistinctBy(file => Path.GetFullPath(file.Path), ProjectFiles.Paths)]
            : throw new CompilationAbandonedException();
    }

    // An ESI file may be larger than a source, so only the start is read.
    private bool IsOtherXml(string path, string name)
    {
        if (!name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        try
        {
            var start = new SourceFile(path, name, UserFile.Start(path, XmlKinds.TellingBytes), _codePage);
            var (kind, root) = XmlKinds.Of(start);
            if (kind == XmlKind.Unknown)
            {
                diagnostics.Add(
                    Problem.LeftOut,
                    root,
                    "this file is not compiled, as it is no PLCopen XML; export it as that, or keep it in a folder whose name starts with a dot"
                );
            }

            return kind != XmlKind.PlcOpen;
        }
        catch (FormatException failure)
        {
            diagnostics.Add(Problem.File, path, failure.Message);
            return true;
        }
    }

    private void LoadLibrary(string path, string name, string project)
    {
        if (File.Exists(path) && ProjectFiles.IsSource(path))
        {
            LoadFile(path, name, Limits.FileBytes);
        }
        else if (
            Directory.Exists(path)
            && Path.GetRelativePath(path, project) is var way
            && (Path.IsPathRooted(way) || way.Split('/', '\\')[0] == "..")
        )
        {
            LoadSources(path, name + "/", 0);
        }
        else
        {
            throw new IOException(
                Directory.Exists(path) ? "a library cannot hold the project itself" : $"there is no folder or .st file {path}"
            );
        }
    }

    private void LoadProjectFolder(string path)
    {
        try
        {
            // Without this, a slip such as "nanoplc run ~" would gather every program below into one machine.
            if (ProjectFiles.SettingsIn(path) is not { } settings)
            {
                diagnostics.Add(
                    Problem.File,
                    path,
                    $"this folder has no {ProjectFiles.SettingsName}; add one (it may be empty), or name a single source file"
                );
                return;
            }

            LoadFile(settings, Path.GetFileName(settings), Limits.SettingsBytes);
            var stated = CodePages.OfProject(_files.FirstOrDefault());
            if (_codePage != null && !_codePage.Equals(stated))
            {
                // Else the image would not say how its sources are read.
                diagnostics.Add(
                    Problem.File,
                    settings,
                    $"a folder takes its encoding from this file; write encoding = \"{CodePages.NameOf(_codePage)}\" under [plc]"
                );
            }

            _codePage = stated;
            LoadSources(path, string.Empty, 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(Problem.File, path, $"cannot read the folder: {failure.Message}");
        }
    }

    private void LoadSources(string folder, string prefix, int depth)
    {
        if (depth > Limits.FolderDepth)
        {
            throw Abandon(folder, $"folders nest more than {Limits.FolderDepth} deep");
        }

        // Links can lead to the same folders by countless ways.
        if (++_folders > Limits.Folders)
        {
            throw Abandon(folder, $"the project has more than {Limits.Folders} folders");
        }

        // Editors leave hidden lock and backup files behind.
        foreach (
            string path in Directory
                .EnumerateFileSystemEntries(folder)
                .Where(path => !Path.GetFileName(path).StartsWith('.'))
                .Order(StringComparer.Ordinal)
        )
        {
            string name = prefix + Path.GetFileName(path);
            if (Directory.Exists(path))
            {
                if (ProjectFiles.SettingsIn(path) == null && name != NamedFiles.LibraryFolder)
                {
                    LoadSources(path, name + "/", depth + 1);
                }
            }
            else if (ProjectFiles.IsSource(name) && !IsOtherXml(path, name))
            {
                LoadFile(path, name, Limits.FileBytes);
            }
        }
    }

    private void LoadFile(string path, string name, int maxBytes)
    {
        if (_files.Count == Limits.Files)
        {
            throw Abandon(path, $"the project has more than {Limits.Files} files");
        }

        try
        {
            byte[] bytes = drafts?.GetValueOrDefault(name) ?? UserFile.Start(path, maxBytes + 1);
            if (bytes.Length > maxBytes)
            {
                throw Abandon(path, $"the file is larger than {maxBytes >> 20} MB");
            }

            if ((_bytes += bytes.Length) > Limits.ProjectBytes)
            {
                throw Abandon(path, $"the project is larger than {Limits.ProjectBytes >> 20} MB");
            }

            _files.Add(ProjectFiles.IsSettings(name) ? ProjectFiles.SettingsOf(path, bytes) : new SourceFile(path, name, bytes, _codePage));
        }
        catch (FormatException failure)
        {
            diagnostics.Add(Problem.File, path, failure.Message);
        }
    }

    private CompilationAbandonedException Abandon(string path, string message) => diagnostics.Abandon(SourceSpan.OfPath(path), message);
}
