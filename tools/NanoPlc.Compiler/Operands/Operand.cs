namespace NanoPlc.Compiler;

/// <summary>An operand as it is written, before its instruction says in which width it takes it.</summary>
/// <param name="Span">Its text.</param>
/// <param name="Value">With its own type, and without its index.</param>
/// <param name="Index">The register that is added to an element's number, or to a constant.</param>
internal sealed record Operand(SourceSpan Span, Expr Value, Expr? Index = null)
{
    public bool IsError => Value.IsError;

    /// <summary>What it names if that is elements with no declared type, which therefore have neighbours.</summary>
    public Slice? Slice =>
        Value switch
        {
            ElementPlace { IsDeclared: false } place => new Slice(place.Element, place.Scalar, place.Count * place.Element.Type.Bits),
            AssembledPlace { IsDeclared: false } place => place.Slice,
            _ => null,
        };

    /// <summary>The element, if it is just one, under whatever name.</summary>
    public Element? Element => Value is ElementPlace { Count: 1 } place ? place.Element : null;

    /// <summary>Whether it is a data register by its own name.</summary>
    public bool IsRegister => Slice is { IsElement: true, First.Area.Pairs: true };

    public bool HoldsBits => Value.Type == ScalarType.Bool || (Value.Type is ArrayType array && array.Element.Plain() == ScalarType.Bool);

    /// <summary>The type of a declared variable, or of an array's elements.</summary>
    public DataType? DeclaredItem =>
        Value is not Place || Slice != null ? null
        : Value.Type is ArrayType array ? array.Element.Plain()
        : Value.Type;
}
