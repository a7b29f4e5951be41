using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace NanoPlc.Studio;

/// <summary>The project as it is being edited: its files, those that are open, and what the compiler makes of them.</summary>
internal sealed class Workspace : IDisposable
{
    private static readonly TimeSpan DiskInterval = TimeSpan.FromMilliseconds(700);

    private readonly ConcurrentDictionary<string, Document> _documents = new(StringComparer.Ordinal);
    private readonly Lock _gate = new();
    private readonly Builder _builder;
    private readonly Timer _diskWatch;
    private List<(string Name, DateTime Written, long Length)> _listing = [];

    public Workspace(ProjectFolder folder, ILogger<Workspace>? log = null)
    {
        Folder = folder;
        _builder = new Builder(folder.ProjectPath, Drafts, () => Changed?.Invoke(), log);
        _diskWatch = new Timer(_ => Refresh());
        Refresh();
    }

    /// <summary>The files, a document or the build have changed. Raised on any thread.</summary>
    public event Action? Changed;

    public ProjectFolder Folder { get; }

    public IReadOnlyList<string> Files { get; private set; } = [];

    /// <summary>Also those that plc.toml can name, but that are no text.</summary>
    public IReadOnlyList<string> AllFiles { get; private set; } = [];

    /// <summary>The name of plc.toml as the disk spells it; null in a project of one file.</summary>
    public string? SettingsName => Files.FirstOrDefault(ProjectFiles.IsSettings);

    public IEnumerable<Document> Unsaved =>
        _documents.Values.Where(document => document.IsDirty).OrderBy(document => document.Name, StringComparer.Ordinal);

    /// <summary>The latest, which may be behind the documents: a span's file has the text that was compiled.</summary>
    public Compilation Build => _builder.Latest;

    /// <summary>The build of the documents as they are now.</summary>
    public Task<Compilation> CurrentBuild() => _builder.Current();

    public IEnumerable<Diagnostic> ProblemsOf(string name) =>
        Build.Diagnostics.Where(problem => problem.Span.File.Name == name || problem.Span.File.Path == Path.Combine(Folder.Root, name));

    /// <summary>Begins to follow the disk.</summary>
    public void Start() => _diskWatch.Change(DiskInterval, DiskInterval);

    /// <exception cref="IOException">The project has no such file, or it cannot be read.</exception>
    public Document Open(string name)
    {
        lock (_gate)
        {
            if (!_documents.TryGetValue(name, out var document))
            {
                // Another spelling could be the same file, which must not have two documents.
                string listed = Files.Contains(name)
                    ? name
                    : Files.FirstOrDefault(file => file.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
                if (listed != name)
                {
                    return Open(listed);
                }

                _documents[name] = document = new Document(
                    Folder,
                    name,
                    Folder.Read(name) ?? throw new IOException($"the project has no file {name}")
                );
                document.Changed += OnEdit;
            }

            return document;
        }
    }

    public Document? IfOpen(string name) => _documents.GetValueOrDefault(name);

    /// <summary>Makes a file on disk, and opens it.</summary>
    /// <exception cref="IOException">The name is taken, or not one within the project.</exception>
    public Document Create(string name, string text) => Create(name, SourceFile.BytesOf(text));

    /// <inheritdoc cref="Create(string, string)"/>
    public Document Create(string name, byte[] content)
    {
        RequireFree(name);
        Folder.Write(name, content);
        Refresh();
        return Open(name);
    }

    public void Rename(string name, string newName)
    {
        if (!name.Equals(newName, StringComparison.OrdinalIgnoreCase))
        {
            RequireFree(newName);
        }

        _documents.GetValueOrDefault(name)?.Save();
        Folder.Move(name, newName);
        Forget(name);
    }

    public void Delete(string name)
    {
        Folder.Delete(name);
        Forget(name);
    }

    /// <summary>Saves all that can be saved, and then throws the first failure.</summary>
    public void SaveAll()
    {
        List<Exception> failures = [];
        foreach (var document in Unsaved.ToList())
        {
            try
            {
                document.Save();
            }
            catch (Exception failure) when (failure is IOException or FormatException or UnauthorizedAccessException)
            {
                failures.Add(failure);
            }
        }

        if (failures is [var first, ..])
        {
            throw first;
        }
    }

    /// <summary>Takes in what other programs have done to the files.</summary>
    public void Refresh()
    {
        List<Document> open;
        lock (_gate)
        {
            var listing = Attempt(Folder.List) ?? _listing;
            if (listing.SequenceEqual(_listing))
            {
                return;
            }

            var touched = listing.Except(_listing).Concat(_listing.Except(listing)).Select(file => file.Name).ToHashSet();
            (_listing, AllFiles) = (listing, [.. listing.Select(file => file.Name)]);
            Files = [.. AllFiles.Where(name => !ProjectFolder.IsSlaveImage(name))];

            // The settings say how the other files are read.
            bool isAll = touched.Any(ProjectFiles.IsSettings);
            open = [.. _documents.Values.Where(document => isAll || touched.Contains(document.Name))];
        }

        foreach (var document in open)
        {
            _ = Attempt(() =>
            {
                document.Refresh();
                return document;
            });
        }

        OnEdit();
    }

    public void Dispose()
    {
        _diskWatch.Dispose();
        _builder.Dispose();
    }

    /// <summary>For when the studio ends. It returns what to tell the user.</summary>
    internal List<string> RescueUnsaved() =>
        [
            .. Unsaved.Select(document =>
                Attempt(() => Folder.Rescue(document.Name, document.Draft)) is { } path
                    ? $"{document.Name} had unsaved changes, which are in {path}"
                    : $"{document.Name} had unsaved changes, which could not be written"
            ),
        ];

    // A file may be locked, or go away while it is looked at.
    private static T? Attempt<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void RequireFree(string name)
    {
        if (name.Split('/').Any(part => part is not ("." or "..") && NamedFiles.IsSpecialOnWindows(part)))
        {
            throw new IOException($"Windows does not allow the name '{SourceSpan.Printable(name)}'; choose another");
        }

        if (Folder.Read(name) != null || Files.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new IOException($"{name} is already there");
        }
    }

    private void Forget(string name)
    {
        if (_documents.TryRemove(name, out var document))
        {
            document.Changed -= OnEdit;
        }

        Refresh();
    }

    private Dictionary<string, byte[]> Drafts() => Unsaved.ToDictionary(document => document.Name, document => document.Draft);

    private void OnEdit()
    {
        _builder.Outdate();
        Changed?.Invoke();
    }
}
