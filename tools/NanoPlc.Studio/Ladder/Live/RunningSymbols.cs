using System.Collections.Concurrent;

namespace NanoPlc.Studio;

/// <summary>What a ladder asks of the symbols of a PLC's program.</summary>
/// <param name="symbols">Those of its image.</param>
/// <param name="find">Finds one value by its name, or gives null.</param>
internal sealed class RunningSymbols(SymbolTable symbols, Func<string, Location?> find)
{
    private const int MostInstances = 200;
    private const int MostVisits = 100_000;

    private readonly ILookup<string, VariableSymbol> _variables = symbols.Variables.ToLookup(
        variable => variable.Name,
        StringComparer.OrdinalIgnoreCase
    );
    private readonly ConcurrentDictionary<string, List<string>> _instances = new(StringComparer.OrdinalIgnoreCase);

    public SymbolTable Symbols => symbols;

    public Location? Find(string name) => find(name);

    /// <summary>Whether two names share a bit, as D1 and D0:D do.</summary>
    public bool Overlap(string name, string other) =>
        (find(name), find(other)) is ({ } one, { } two)
        && one.Space == two.Space
        && one.Cells.Intersect(two.Cells).Any()
        && (one.Bit ?? two.Bit) == (two.Bit ?? one.Bit)
        && (one.ByteShift ?? two.ByteShift) == (two.ByteShift ?? one.ByteShift);

    public bool IsTaken(string name) => _variables.Contains(name);

    public bool IsGlobal(string name) => _variables[name].Any(variable => variable.Program == null);

    public bool IsInAProgram(string name) => _variables[name].Any(variable => variable.Program != null);

    /// <summary>Whether a global has the name of a program, and a member that a PLC would give for this variable of it.</summary>
    public bool IsHidden(string program, string variable) =>
        _variables[program]
            .Where(global => global.Program == null)
            .SelectMany(global => symbols.Types[global.Type].Members ?? [])
            .Any(member => member.Name.Equals(variable, StringComparison.OrdinalIgnoreCase));

    /// <summary>The name of a program's or an instance's variable; null if it has none.</summary>
    public string? MemberName(string owner, string variable) =>
        !_variables[variable].Any(own => own.Program == owner) || (IsName(owner) && !IsHidden(owner, variable)) ? $"{owner}.{variable}"
        // A ladder's file may have a name that no variable could have.
        : _variables[variable].Count() == 1 ? variable
        : null;

    public Slice? SliceOf(string name)
    {
        try
        {
            return Slice.Parse(name, symbols.Areas);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>The names of a block's instances, also within arrays and other instances.</summary>
    public IReadOnlyList<string> InstancesOf(string block) => _instances.GetOrAdd(block, name => [.. Search(name).Take(MostInstances)]);

    private static bool IsName(string text) => text.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    private IEnumerable<string> Search(string block)
    {
        // A type refers only to earlier ones.
        HashSet<TypeSymbol> holders = new(ReferenceEqualityComparer.Instance);
        bool IsBlock(TypeSymbol type) => type.Members != null && type.Name.Equals(block, StringComparison.OrdinalIgnoreCase);
        foreach (var type in symbols.Types)
        {
            var parts = type.Element is { } element ? [element] : type.Members?.Select(member => member.Type) ?? [];
            holders.UnionWith(IsBlock(type) || parts.Any(part => holders.Contains(symbols.Types[part])) ? [type] : []);
        }

        IEnumerable<string> Within(string name, Site site) =>
            IsBlock(site.Type) ? [name]
            : holders.Contains(site.Type) ? site.Steps.Take(MostVisits).SelectMany(part => Within(name + part.Step, part.Site))
            : [];
        return symbols.Variables.SelectMany(variable =>
            (variable.Program == null ? variable.Name : MemberName(variable.Program, variable.Name)) is { } name
                ? Within(name, new Site(symbols, variable, symbols.Types[variable.Type], 0))
                : []
        );
    }
}
