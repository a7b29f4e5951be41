namespace NanoPlc.Compiler;

/// <summary>Reads a project from disk: a folder and its subfolders, or one source file.</summary>
internal sealed class ProjectLoader(DiagnosticBag diagnostics, IReadOnlyDictionary<string, byte[]>? drafts = null)
{
    private readonly List<SourceFile> _files = [];
    private long _bytes;

    public ProjectFiles Load(string path)
    {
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
            _files.Add(new SourceFile(ProjectFiles.SettingsName, ProjectFiles.SettingsName, []));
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
                string PathOf(string place) => project.Path == "." ? place : Path.Combine(project.Path, place);
                string uploaded = PathOf(UploadedProject.PlaceOf(name));
                LoadLibrary(Path.Exists(uploaded) ? uploaded : PathOf(name), name, project.Path);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                diagnostics.Add(Problem.File, span, failure.Message);
            }
        }

        return diagnostics.ErrorCount == errors
            ? [.. _files.Skip(own).DistinctBy(file => Path.GetFullPath(file.Path))]
            : throw new CompilationAbandonedException();
    }

    private static bool IsOtherXml(string path)
    {
        if (!path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        using var reader = new StreamReader(path);
        var start = new char[4096];
        return !start.AsSpan(0, reader.ReadBlock(start)).Contains("plcopen.org/xml", StringComparison.OrdinalIgnoreCase);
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
            string? settings = Directory
                .EnumerateFiles(path)
                .Order(StringComparer.Ordinal)
                .LastOrDefault(file => ProjectFiles.IsSettings(Path.GetFileName(file)));
            if (settings == null)
            {
                diagnostics.Add(
                    Problem.File,
                    path,
                    $"this folder has no {ProjectFiles.SettingsName}; add one (it may be empty), or name a single source file"
                );
                return;
            }

            LoadFile(settings, Path.GetFileName(settings), Limits.SettingsBytes);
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
                bool isAnotherProject = Directory.EnumerateFiles(path).Any(file => ProjectFiles.IsSettings(Path.GetFileName(file)));
                if (!isAnotherProject && name != UploadedProject.LibraryFolder)
                {
                    LoadSources(path, name + "/", depth + 1);
                }
            }
            else if (ProjectFiles.IsSource(name) && !IsOtherXml(path))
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
            // Reading up to the limit, and not by the size on disk, also copes with a pipe or a device.
            using Stream file = drafts?.GetValueOrDefault(name) is { } draft ? new MemoryStream(draft) : File.OpenRead(path);
            using var content = new MemoryStream();
            var piece = new byte[65536];
            for (int count; content.Length <= maxBytes && (count = file.Read(piece)) > 0;)
            {
                content.Write(piece, 0, count);
            }

            if (content.Length > maxBytes)
            {
                throw Abandon(path, $"the file is larger than {maxBytes >> 20} MB");
            }

            if ((_bytes += content.Length) > Limits.ProjectBytes)
            {
                throw Abandon(path, $"the project is larger than {Limits.ProjectBytes >> 20} MB");
            }

            _files.Add(new SourceFile(path, name, content.ToArray()));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(Problem.File, path, $"cannot read the file: {failure.Message}");
        }
    }

    private CompilationAbandonedException Abandon(string path, string message) =>
        diagnostics.Abandon(new SourceSpan(new SourceFile(path, path, []), 0, 0), message);
}
