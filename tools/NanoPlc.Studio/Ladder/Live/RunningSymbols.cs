using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>What a ladder asks of the symbols of a PLC's program.</summary>
/// <param name="symbols">Those of its image.</param>
/// <param name="names">Of its variables and instances.</param>
/// <param name="find">Finds one value by its name, or gives null.</param>
internal sealed class RunningSymbols(SymbolTable symbols, OnlineNames names, Func<string, Location?> find)
{
    private readonly ILookup<string, VariableSymbol> _variables = symbols.Variables.ToLookup(
        variable => variable.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public SymbolTable Symbols => symbols;

    public OnlineNames Names => names;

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
}
