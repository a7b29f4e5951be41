using NanoPlc.Vm;

namespace NanoPlc.Commissioning;

/// <summary>A terminal that a program uses, and the variable that is declared at it, if any.</summary>
internal sealed record Terminal(Location Location, string Label)
{
    /// <summary>A variable such as "y0" hides its namesake, which this still reaches.</summary>
    public string Address => $"%{(Location.Space == Space.Inputs ? 'I' : 'Q')}X{Location.Index / 8}.{Location.Index % 8}";
}

/// <summary>What is worth showing of a program when the user has named nothing.</summary>
internal sealed class Overview(ImageFile image)
{
    private const int MaxVariables = 200;

    private readonly SymbolTable _symbols = image.Symbols;

    public IReadOnlyList<Terminal> Inputs => field ??= Terminals(SectionKind.Inputs, Space.Inputs);

    public IReadOnlyList<Terminal> Outputs => field ??= Terminals(SectionKind.Outputs, Space.Outputs);

    /// <summary>The elementary variables that are neither terminals nor constants.</summary>
    public IReadOnlyList<string> Variables =>
        field ??= [
            .. _symbols
                .Variables.Where(variable =>
                    variable is { Constant: null, Area: null or > Space.Outputs - Space.Elements }
                    && _symbols.Types[variable.Type].Scalar != null
                    && !SymbolTable.IsHidden(variable.Name)
                )
                .Take(MaxVariables)
                .Select(variable => variable.FullName),
        ];

    public IEnumerable<string> DefaultNames => Outputs.Select(NameOf).Concat(Variables);

    private string NameOf(Terminal output) =>
        _symbols.Variables.Any(variable => variable.Name.Equals(output.Location.Name, StringComparison.OrdinalIgnoreCase))
            ? output.Address
            : output.Location.Name;

    private List<Terminal> Terminals(SectionKind kind, int space)
    {
        var area = _symbols.Areas[space - Space.Elements];
        var labels = _symbols
            .Variables.Where(variable => variable.Area == area.Number && !SymbolTable.IsHidden(variable.Name))
            .ToLookup(variable => variable.Address, variable => variable.Name);
        return
        [
            .. image
                .Words(kind)
                .Chunk(3)
                .Select(row => new Terminal(
                    new Location(new Element(area, row[0]).ToString(), ScalarType.Bool, space, row[0]),
                    string.Join(", ", labels[row[0]])
                )),
        ];
    }
}
