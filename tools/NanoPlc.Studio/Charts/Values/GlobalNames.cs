using System.Runtime.CompilerServices;

namespace NanoPlc.Studio;

/// <summary>What the names that a unit does not declare mean in the program that a PLC runs.</summary>
internal sealed class GlobalNames
{
    private static readonly ConditionalWeakTable<RunningProgram, GlobalNames> Known = [];

    private readonly HashSet<string> _misleading;
    private readonly HashSet<string> _routines;

    private GlobalNames(RunningProgram program)
    {
        var symbols = program.Symbols;
        _routines = new(program.Positions.Routines, StringComparer.OrdinalIgnoreCase);
        _misleading = new(symbols.Variables.Select(variable => variable.Name), StringComparer.OrdinalIgnoreCase);
        _misleading.UnionWith(symbols.Types.SelectMany(type => type.Values ?? []).Select(value => value.Name));
        _misleading.ExceptWith(symbols.Variables.Where(variable => variable.Program == null).Select(variable => variable.Name));
    }

    public static GlobalNames Of(RunningProgram program) => Known.GetValue(program, key => new GlobalNames(key));

    /// <summary>Whether a bare name would find another program's variable, or an element where an enumerated value is meant.</summary>
    public bool Misleads(string name) => _misleading.Contains(name);

    /// <summary>Whether a function is the standard's, and not the project's own of that name.</summary>
    public bool IsStandard(string function) => StandardFunctions.Named(function) != null && !_routines.Contains(function);
}
