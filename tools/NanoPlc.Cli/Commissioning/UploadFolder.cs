using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>The folder of an upload. Nothing in it is replaced, and no link in it is followed.</summary>
internal sealed class UploadFolder(string root)
{
    /// <summary>As the disks of Windows and macOS do, unless they are set up otherwise.</summary>
    public bool IgnoresCase { get; init; } = !OperatingSystem.IsLinux();

    public void Fill(UploadedProject project)
    {
        var names = project.Files.Keys.ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        if (IgnoresCase && names.FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw new CommandException(
                ExitCode.BadFiles,
                $"the project has {string.Join(" and ", twins)}, which are one file on this system, so nothing was written; upload on Linux"
            );
        }

        string? obstacle = File.Exists(root)
            ? $"{root} is a file"
            : project
                .Files.Select(file => ObstacleTo(file.Key, file.Value))
                .Concat(project.EmptyFolders.Select(folder => ObstacleTo(folder, null)))
                .Concat(Strangers(project))
                .FirstOrDefault(found => found != null);
        if (obstacle != null)
        {
            throw new CommandException(
                ExitCode.BadFiles,
                $"{obstacle}, so nothing was written; upload to a new folder, or see the differences with 'nanoplc compare'"
            );
        }

        foreach (string folder in project.EmptyFolders)
        {
            Directory.CreateDirectory(Path.Combine(root, folder));
        }

        foreach (var (path, content) in project.Files.Select(file => (Path: Path.Combine(root, file.Key), file.Value)))
        {
            if (!Holds(path, content))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
                file.Write(content);
            }
        }
    }

    private static bool Holds(string path, byte[] content) =>
        new FileInfo(path) is { Exists: true } file
        && file.Length == content.Length
        && (content.Length == 0 || File.ReadAllBytes(path).SequenceEqual(content));

    /// <param name="name">The path within the folder.</param>
    /// <param name="content">Null for a folder.</param>
    private string? ObstacleTo(string name, byte[]? content)
    {
        string[] parts = name.Split('/');
        for (int count = 1; count <= parts.Length; count++)
        {
            string path = Path.Combine([root, .. parts[..count]]);
            bool isFile = count == parts.Length && content != null;
            if (new FileInfo(path).LinkTarget != null)
            {
                return $"{path} is a link";
            }

            if (isFile ? Path.Exists(path) && !Holds(path, content!) : File.Exists(path))
            {
                return $"{path} is not what the PLC has";
            }
        }

        return null;
    }

    // They would become part of the project.
    private IEnumerable<string> Strangers(UploadedProject project) =>
        !Directory.Exists(root)
            ? []
            : Directory
                .EnumerateFiles(root, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 16 })
                .Where(path => UploadedProject.IsProjectFile(Path.GetFileName(path)))
                .Where(path => !project.Files.ContainsKey(Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/')))
                .Select(path => $"{path} is not in the PLC's project");
}
