namespace NanoPlc.Compiler;

/// <summary>Something that holds a value. As an expression it reads that value. Any value that is not elementary is a place.</summary>
internal abstract class Place(DataType type, params ReadOnlySpan<Expr> parts) : Expr(type, parts)
{
    public const string NotAVariable = "it is not a variable";

    /// <summary>Why it may not be written, or null if it may.</summary>
    public string? ReadOnlyBecause { get; set; }

    /// <summary>The array that it is an element of, and its subscripts.</summary>
    public (Place Array, IReadOnlyList<(Expr Value, SourceSpan Span)>? Subscripts)? Origin { get; set; }
}

internal sealed class VariablePlace(Variable variable) : Place(variable.Declared)
{
    public Variable Variable => variable;
}

/// <summary>A soft element, or several registers as one value, seen as an elementary type.</summary>
internal sealed class ElementPlace(Element element, DataType type) : Place(type)
{
    public Element Element => element;

    /// <summary>Whether a variable is declared AT it, which fixes its type.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>The elements of the variable that it is, or is a part of.</summary>
    public ElementRun? Whole { get; init; }

    public int Count => Math.Max(Scalar.Bits / element.Type.Bits, 1);

    /// <summary>Whether the element's cell holds just what a variable of this type would.</summary>
    public bool IsPlainCell => Scalar == element.Type || (element.Type.Bits == 32 && !IsReal);
}

internal sealed class MemberPlace(Place instance, Variable member) : Place(member.Declared, instance)
{
    public Place Instance => instance;

    public Variable Member => member;
}

internal sealed class IndexPlace : Place
{
    public IndexPlace(Place array, IReadOnlyList<(Expr Value, SourceSpan Span)> subscripts)
        : base(((ArrayType)array.Type).Element, [array, .. subscripts.Select(subscript => subscript.Value)])
    {
        Array = array;
        Subscripts = subscripts;
        if (subscripts.Any(subscript => subscript.Value is not Constant))
        {
            Effects |= Effects.Observable;
        }
    }

    public Place Array { get; }

    public IReadOnlyList<(Expr Value, SourceSpan Span)> Subscripts { get; }
}

internal sealed class BitPlace(Place word, int bit) : Place(ScalarType.Bool, word)
{
    public Place Word => word;

    public int Bit => bit;

    /// <summary>The bits of a narrow word's cell that stand for this one: a sign bit is repeated up to the top.</summary>
    public int Mask => word.Scalar.Min < 0 && bit == word.Scalar.Bits - 1 ? -1 << bit : 1 << bit;
}

/// <summary>The cells from a place's address on, as another type.</summary>
internal sealed class ViewPlace(Place first, DataType type) : Place(type, first)
{
    public Place First => first;
}

/// <summary>The cells at an address that is computed.</summary>
internal sealed class AddressedPlace(DataType type, Expr address) : Place(type, address)
{
    public Expr Address => address;
}

/// <summary>A string literal; each character is one byte.</summary>
internal sealed class TextConstant : Place
{
    public TextConstant(string bytes, StringType? type = null)
        : base(type ?? new StringType(Math.Max(bytes.Length, 1))) => (Bytes, ReadOnlyBecause) = (bytes, NotAVariable);

    public string Bytes { get; }
}

/// <summary>A constant pointer to an element. It reaches a run, or else the neighbours that the program reserves, up to the first gap.</summary>
internal sealed class ElementPointer : Place
{
    public ElementPointer(Element element, ElementRun? reach, bool isReadOnly = false)
        : base(PointerType.Untyped) => (Element, Reach, IsReadOnly, ReadOnlyBecause) = (element, reach, isReadOnly, NotAVariable);

    public Element Element { get; }

    public ElementRun? Reach { get; }

    public bool IsReadOnly { get; }
}

/// <summary>A value that lies some way after a pointer, and is reached byte by byte. <see cref="Packing"/> does that.</summary>
internal sealed class PackedPlace : Place
{
    /// <param name="type">What it is read as.</param>
    /// <param name="pointer">The pointer's own address.</param>
    /// <param name="offset">In the layout's units.</param>
    /// <param name="registers">Those of the variable that this is part of, if that is declared AT them.</param>
    public PackedPlace(DataType type, Expr pointer, Expr offset, ElementRun? registers = null)
        : base(type, pointer, offset)
    {
        (Pointer, Offset, Registers) = (pointer, offset, registers);
        Effects |= Effects.Observable;
    }

    public Expr Pointer { get; }

    public Expr Offset { get; }

    public ElementRun? Registers { get; }

    public Layout Layout => Registers == null ? Layout.Memory : Layout.Registers;
}

/// <summary>Runs statements, and then stands for the place in which they have left a value.</summary>
internal sealed class Computed : Place
{
    public Computed(IReadOnlyList<Stmt> statements, Place result, Effects effects, bool isScratch = false)
        : base(result.Declared)
    {
        (Statements, Result, Effects, IsScratch) = (statements, result, effects, isScratch);
        ReadOnlyBecause = NotAVariable;
    }

    public IReadOnlyList<Stmt> Statements { get; }

    public Place Result { get; }

    /// <summary>Whether the result is a variable that lives only to the end of the statement, and starts with any content.</summary>
    public bool IsScratch { get; }

    /// <param name="type">The value's type.</param>
    /// <param name="operands">All that the statements evaluate.</param>
    /// <param name="fill">Makes the statements that put the value into a place.</param>
    /// <param name="effects">Those of the statements themselves.</param>
    public static Computed Of(
        DataType type,
        IEnumerable<Expr> operands,
        Func<Place, IEnumerable<Stmt>> fill,
        Effects effects = Effects.None
    )
    {
        var result = new VariablePlace(new Variable("result", type));
        return new Computed(
            [.. fill(result)],
            result,
            operands.Aggregate(effects, (all, operand) => all | operand.Effects),
            isScratch: true
        );
    }

    public static Computed CopyOf(Expr value, SourceSpan span) => Of(value.Declared, [value], copy => [new Assign(span, copy, value)]);

    /// <summary>Operands that are read by address, with a copy for each that a later one could change.</summary>
    public static Expr[] Steady(Expr[] operands, SourceSpan span)
    {
        int lastCall = Array.FindLastIndex(operands, operand => operand.Effects == Effects.Calls);
        return
        [
            .. operands.Select(
                (operand, i) =>
                    i < lastCall && operand is Place { Type: not ScalarType } and not (TextConstant or Computed { IsScratch: true })
                        ? CopyOf(operand, span)
                        : operand
            ),
        ];
    }
}
