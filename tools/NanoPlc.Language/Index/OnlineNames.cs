using System.Collections.Concurrent;

namespace NanoPlc.Language;

/// <summary>The names by which a PLC gives the variables of its programs, and the instances of its blocks. Any thread may ask.</summary>
internal sealed class OnlineNames(NameResolver resolver)
{
    private const int MostInstances = 500;
    private const int MostVisits = 100_000;

    private readonly SymbolTable _symbols = resolver.Symbols;
    private readonly ILookup<string?, VariableSymbol> _programs = resolver.Symbols.Variables.ToLookup(
        variable => variable.Program,
        StringComparer.OrdinalIgnoreCase
    );
    private readonly ConcurrentDictionary<(string, string), string?> _names = new();
    private readonly ConcurrentDictionary<string, List<string>> _instances = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null for a build that has no image.</summary>
    public static OnlineNames? Of(Compilation build) =>
        build.Image is { } image ? new(new NameResolver(new ImageFile(image).Symbols)) : null;

    /// <summary>Whether the instance of a program has this name, and any variables.</summary>
    public bool HasProgram(string program) => _programs.Contains(program);

    /// <summary>Null if the PLC lacks the variable, or if each of its names would give something else.</summary>
    public string? NameOf(string program, string variable) =>
        _names.GetOrAdd((program, variable), _ =>
            _programs[program].Where(own => own.Name.Equals(variable, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
                ? NameOf(only)
                : null
        );

    /// <summary>Also those within arrays and other instances. The global ones come last.</summary>
    public IReadOnlyList<string> InstancesOf(string block) => _instances.GetOrAdd(block, name => [.. Search(name).Take(MostInstances)]);

    // A ladder such as 1-fill.il has no name that a PLC takes, and a global of a program's name hides it with its own members.
    // The bare name then serves, unless its members would be taken for the variables of a program.
    private string? NameOf(VariableSymbol variable) =>
        resolver.Finds(variable.FullName, variable) ? variable.FullName
        : resolver.Finds(variable.Name, variable) && !StartsQualifiedNames(variable.Name) ? variable.Name
        : null;

    private bool StartsQualifiedNames(string name) =>
        HasProgram(name) || _symbols.Instances?.Keys.Contains(name, StringComparer.OrdinalIgnoreCase) == true;

    private IEnumerable<string> Search(string block)
    {
        // A type refers only to earlier ones.
        HashSet<TypeSymbol> holders = new(ReferenceEqualityComparer.Instance);
        bool IsBlock(TypeSymbol type) => type.Members != null && type.Name.Equals(block, StringComparison.OrdinalIgnoreCase);
        foreach (var type in _symbols.Types)
        {
            var parts = type.Element is { } element ? [element] : type.Members?.Select(member => member.Type) ?? [];
            holders.UnionWith(IsBlock(type) || parts.Any(part => holders.Contains(_symbols.Types[part])) ? [type] : []);
        }

        IEnumerable<string> Within(string name, Site site) =>
            IsBlock(site.Type) ? [name]
            : holders.Contains(site.Type) ? site.Steps.Take(MostVisits).SelectMany(part => Within(name + part.Step, part.Site))
            : [];
        return _symbols
            .Variables.Where(variable => holders.Contains(_symbols.Types[variable.Type]))
            .OrderBy(variable => variable.Program == null)
            .SelectMany(variable =>
                NameOf(variable) is { } name ? Within(name, new Site(_symbols, variable, _symbols.Types[variable.Type], 0)) : []
            );
    }
}
