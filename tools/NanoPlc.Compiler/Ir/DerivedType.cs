namespace NanoPlc.Compiler;

/// <summary>The values of an enumeration, in the order of their declaration.</summary>
internal sealed class Enumeration(string name)
{
    public string Name => name;

    public OrderedDictionary<string, Int128> Values { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>An enumeration, a subrange, or a type with an initial value of its own. It is stored and computed as its plain type.</summary>
internal sealed class DerivedType(string name, DataType basis) : DataType(name)
{
    public DataType Basis { get; } = basis;

    public DataType PlainType { get; } = basis.Plain();

    public Enumeration? Enumeration { get; init; } = (basis as DerivedType)?.Enumeration;

    public (Int128 Low, Int128 High)? Range { get; init; } = (basis as DerivedType)?.Range;

    /// <summary>These override the initial values of the basis.</summary>
    public IReadOnlyList<(int Offset, Constant Value)> Initial { get; init; } = [];
}
