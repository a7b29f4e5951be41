using System.Runtime.CompilerServices;

namespace NanoPlc.Studio;

/// <summary>Finds the instances of programs and blocks in what a PLC runs, and the names that all of them see.</summary>
internal sealed class ProgramUnits
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;
    private static readonly ConditionalWeakTable<RunningProgram, ProgramUnits> Known = [];

    private readonly SymbolTable _symbols;
    private readonly HashSet<string> _misleading;
    private readonly RunningSymbols _running;
    private readonly HashSet<string> _routines;
    private readonly List<InstanceSyntax> _configured;

    private ProgramUnits(RunningProgram program)
    {
        _symbols = program.Symbols;
        _running = new RunningSymbols(_symbols, program.Find);
        _routines = new(program.Positions.Routines, Names);
        _misleading = new(_symbols.Variables.Select(variable => variable.Name), Names);
        _misleading.UnionWith(_symbols.Types.SelectMany(type => type.Values ?? []).Select(value => value.Name));
        _misleading.ExceptWith(_symbols.Variables.Where(variable => variable.Program == null).Select(variable => variable.Name));

        // The symbols do not say which program an instance is of.
        _configured = DeepStack.Run(() =>
            program.Files.SelectMany(file => ConfigurationsIn(file, program.SourceOf(file)!)).SelectMany(found => found.Instances).ToList()
        )!;
    }

    public static ProgramUnits Of(RunningProgram program) => Known.GetValue(program, key => new ProgramUnits(key));

    /// <summary>Whether a bare name would find another program's variable, or an element where an enumerated value is meant.</summary>
    public bool Misleads(string name) => _misleading.Contains(name);

    public bool IsHidden(string instance, string variable) => _running.IsHidden(instance, variable);

    /// <summary>Whether a function is the standard's, and not the project's own of that name.</summary>
    public bool IsStandard(string function) => StandardFunctions.Named(function) != null && !_routines.Contains(function);

    /// <summary>The names by which the PLC knows a unit's instances. A function has none.</summary>
    public IReadOnlyList<string> InstancesOf(DrawnUnit unit)
    {
        // A program that another one calls has become a block.
        var blocks = unit.IsProgram || unit.IsBlock ? _running.InstancesOf(unit.IsProgram ? $"{unit.Name}__PROGRAM" : unit.Name) : [];
        if (!unit.IsProgram || blocks.Count > 0)
        {
            return blocks;
        }

        List<string> named =
        [
            .. _configured.Where(instance => Names.Equals(instance.Program.CalleeName, unit.Name)).Select(instance => instance.Name.Text),
        ];
        return named.Count > 0 || _configured.Exists(instance => instance.Name.IsWord(unit.Name)) ? named : [unit.Name];
    }

    private List<ConfigurationSyntax> ConfigurationsIn(string name, string text)
    {
        if (!text.Contains("CONFIGURATION", StringComparison.OrdinalIgnoreCase) && !text.Contains("<resource", StringComparison.Ordinal))
        {
            return [];
        }

        var (file, diagnostics) = (SourceFile.OfText(name, text), new DiagnosticBag());
        var profile = Profile.All.FirstOrDefault(profile => profile.Name == _symbols.Profile) ?? Profile.Ts600;
        try
        {
            return Path.GetExtension(name).ToUpperInvariant() switch
            {
                ".XML" when new XmlTree(file, diagnostics).Read() is { } root =>
                [
                    .. new ConfigurationReader(new Snippets(diagnostics, new XmlProject(root, profile, diagnostics))).Read(),
                ],
                ".ST" => new DeclarationParser(file, diagnostics).File().Configurations,
                ".IL" when ListDialect.IsIec(file, profile) => new DeclarationParser(file, diagnostics).File().Configurations,
                _ => [],
            };
        }
        catch (CompilationAbandonedException)
        {
            // A device's description travels with the sources, and is none.
            return [];
        }
    }
}
