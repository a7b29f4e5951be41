using System.Collections.Immutable;

namespace NanoPlc.Language;

/// <summary>The files that an editor has open, and the projects that they belong to.</summary>
internal sealed class EditorSession
{
    private volatile ImmutableDictionary<string, OpenFile> _open = ImmutableDictionary.Create<string, OpenFile>(OpenFile.Paths);

    // By the path of the plc.toml, or of the lone file.
    private volatile Dictionary<string, CheckedProject> _projects = new(OpenFile.Paths);

    private volatile ImmutableDictionary<string, OpenFile>? _compiled;

    public void Open(OpenFile file) => _open = _open.SetItem(file.Path, file);

    public void Close(string uri) => _open = _open.Remove(OpenFile.PathOf(uri));

    public OpenFile? Find(string uri) => _open.GetValueOrDefault(OpenFile.PathOf(uri));

    public string UriOf(string path) => _open.GetValueOrDefault(path)?.Uri ?? FileUris.UriOf(path, OperatingSystem.IsWindows());

    /// <summary>Null for a file that is not open, or that no compiler reads.</summary>
    public (CheckedProject Project, LanguageService Service, string Name, OpenFile File)? Resolve(string uri)
    {
        if (Find(uri) is not { } file)
        {
            return null;
        }

        CheckedProject? Among(Dictionary<string, CheckedProject> projects) =>
            projects.GetValueOrDefault(CheckedProject.SettingsOf(file) ?? file.Path) is { } own && own.NameOf(file.Path) != null
                ? own
                : projects.Values.FirstOrDefault(project => project.NameOf(file.Path) != null);
        bool isNew = _compiled?.ContainsKey(file.Path) != true;
        return (Among(_projects) ?? (isNew ? Among(Compile(_open)) : null)) is { } project
            ? (project, project.ServiceFor(_open.Values), project.NameOf(file.Path)!, file)
            : null;
    }

    /// <summary>Compiles, and gives the problems of each file that has any or is open. Null if a text has changed meanwhile.</summary>
    public List<ProblemParams>? Check()
    {
        var open = _open;
        var problems = Compile(open)
            .Values.SelectMany(project =>
                project.Diagnostics.Select(problem => (Path: project.PathOf(problem.Span.File), Problem: problem))
            )
            .ToLookup(found => found.Path, found => ItemOf(found.Problem), OpenFile.Paths);
        var paths = problems.Select(file => file.Key).Union(open.Keys, OpenFile.Paths);
        return open == _open
            ?
            [
                .. paths.Select(path => new ProblemParams(
                    UriOf(path),
                    open.GetValueOrDefault(path)?.Version,
                    [.. problems[path].Distinct()]
                )),
            ]
            : null;
    }

    private static ProblemItem ItemOf(Diagnostic problem) =>
        new(TextRange.Of(problem.Span), problem.IsError ? 1 : 2, problem.Code, problem.Message);

    private Dictionary<string, CheckedProject> Compile(ImmutableDictionary<string, OpenFile> open)
    {
        var earlier = _projects;
        var homes = open.Values.ToLookup(CheckedProject.SettingsOf, OpenFile.Paths);
        var projects = homes
            .Select(home => home.Key)
            .OfType<string>()
            .ToDictionary(
                path => path,
                path => CheckedProject.OfFolder(path, open.Values, earlier.GetValueOrDefault(path)),
                OpenFile.Paths
            );

        // A library's file belongs to the projects that draw on it.
        foreach (var file in homes[null].Where(file => !projects.Values.Any(project => project.NameOf(file.Path) != null)).ToList())
        {
            projects[file.Path] = CheckedProject.OfFile(file, earlier.GetValueOrDefault(file.Path));
        }

        (_projects, _compiled) = (projects, open);
        return projects;
    }
}
