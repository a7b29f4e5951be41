using System.Text.RegularExpressions;
using Mono.Cecil;

namespace NanoPlc.Tests;

/// <summary>A project's sources, and the assembly that was built from them.</summary>
internal sealed partial class BuiltProject
{
    private readonly Dictionary<string, string> _fileOfType = [];

    public BuiltProject(ModuleDefinition module, string folder)
    {
        Module = module;
        Folder = folder;
        Sources = SourcesIn(folder);
        foreach (var (path, text) in Sources)
        {
            foreach (string name in TypesIn(path, text))
            {
                _fileOfType[name] = path;
            }
        }
    }

    public ModuleDefinition Module { get; }

    public string Folder { get; }

    public string Name => Module.Assembly.Name.Name;

    /// <summary>The text of each file, by its path in the project.</summary>
    public IReadOnlyDictionary<string, string> Sources { get; }

    /// <summary>The types that stand in a file, with those nested in them.</summary>
    public IEnumerable<TypeDefinition> Types => Module.GetTypes().Where(type => FileOf(type) is not null);

    /// <summary>The projects below these folders of the repository, with their assemblies from one folder.</summary>
    public static List<BuiltProject> Below(string root, string assemblies, params string[] folders)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(assemblies);
        resolver.AddSearchDirectory(Path.GetDirectoryName(typeof(object).Assembly.Location));
        var reading = new ReaderParameters { AssemblyResolver = resolver };
        return
        [
            .. folders
                .SelectMany(folder => Directory.GetDirectories(Path.Combine(root, folder)))
                .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
                .Order(StringComparer.Ordinal)
                .Select(project => new BuiltProject(
                    ModuleDefinition.ReadModule(Path.Combine(assemblies, AssemblyOf(project) + ".dll"), reading),
                    Path.GetDirectoryName(project)!
                )),
        ];
    }

    /// <summary>Null for a type of another assembly, and for one that the compiler added.</summary>
    public string? FileOf(TypeReference type) =>
        type.DeclaringType is { } outer ? FileOf(outer)
        : type.Scope == Module ? _fileOfType.GetValueOrDefault(type.Name.Split('`')[0])
        : null;

    private static string AssemblyOf(string project) =>
        AssemblyName().Match(File.ReadAllText(project)) is { Success: true } named
            ? named.Groups[1].Value
            : Path.GetFileNameWithoutExtension(project);

    private static Dictionary<string, string> SourcesIn(string folder) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
            .Where(path =>
                Path.GetExtension(path) is ".cs" or ".razor" && path.Split('/')[0] is not ("bin" or "obj" or "nf" or "_Imports.razor")
            )
            .ToDictionary(path => path, path => File.ReadAllText(Path.Combine(folder, path)));

    private static IEnumerable<string> TypesIn(string path, string text) =>
        path.EndsWith(".razor", StringComparison.Ordinal)
            ? [Path.GetFileNameWithoutExtension(path)]
            : Declaration().Matches(text).Select(found => found.Groups[1].Value);

    [GeneratedRegex("<AssemblyName>(.+)</AssemblyName>")]
    private static partial Regex AssemblyName();

    [GeneratedRegex(@"^(?:[a-z]+ )*(?:class|struct|enum|interface|record|delegate \S+) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
