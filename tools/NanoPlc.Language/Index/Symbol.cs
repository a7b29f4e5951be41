namespace NanoPlc.Language;

/// <summary>What a name stands for. Its texts are made when asked for, as a list of suggestions may have thousands.</summary>
internal sealed record Symbol(string Name, SymbolKind Kind)
{
    /// <summary>The name in its declaration.</summary>
    public SourceSpan? Place { get; init; }

    /// <summary>That of a value, or the one that it names.</summary>
    public DataType? Type { get; init; }

    public Declaration? Declaration { get; init; }

    public Pou? Pou { get; init; }

    /// <summary>The element, and the bit of it, that it is or starts on.</summary>
    public (Element Element, int? Bit)? At { get; init; }

    /// <summary>Tells apart the members of standard blocks, which have no place.</summary>
    public string? Owner { get; init; }

    /// <summary>Its type as it is written, or its operands.</summary>
    public Func<string> Detail { get; init; } = () => string.Empty;

    public Func<string>? Heading { get; init; }

    public Func<string> Help { get; init; } = () => string.Empty;

    /// <summary>Null if it cannot be called.</summary>
    public Func<IReadOnlyList<Symbol>>? Pins { get; init; }

    /// <summary>Whether its last pin may be repeated.</summary>
    public bool TakesMore { get; init; }

    /// <summary>The compiler's own files have names in brackets.</summary>
    public SourceSpan? UsersPlace => Place is { File.Name: not ['(', ..] } ? Place : null;

    public bool IsPin => Kind is SymbolKind.Input or SymbolKind.Output or SymbolKind.InOut;

    public bool IsType => Kind is SymbolKind.Type or SymbolKind.Enumeration or SymbolKind.Structure or SymbolKind.Block;

    public bool IsSame(Symbol other) =>
        (At != null && At == other.At)
        || (
            (Place, other.Place) is ({ } mine, { } theirs)
                ? (mine.File.Name, mine.Start) == (theirs.File.Name, theirs.Start) && (mine.Length > 0 || Name == other.Name)
                : (Name, Kind, Owner) == (other.Name, other.Kind, other.Owner)
        );
}
