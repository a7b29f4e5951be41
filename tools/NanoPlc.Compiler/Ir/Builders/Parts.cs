namespace NanoPlc.Compiler;

/// <summary>Finds the members and elements of a place, whether it lies in cells, behind a pointer or on registers.</summary>
internal static class Parts
{
    public static Place Member(Place owner, Variable member, string? readOnlyBecause) =>
        owner is PackedPlace packed
            ? Within(packed, member.Declared, Build.Number(packed.Layout.OffsetOf((RecordType)owner.Type, member)))
            : new MemberPlace(owner, member) { ReadOnlyBecause = readOnlyBecause };

    public static Place Element(Place owner, IReadOnlyList<(Expr Value, SourceSpan Span)> subscripts)
    {
        var array = (ArrayType)owner.Type;
        if (owner is RunPlace run)
        {
            return run.At(subscripts[0].Value);
        }

        var element = owner is PackedPlace packed
            ? Within(packed, array.Element, Distance(array, subscripts, packed.Layout))
            : new IndexPlace(owner, subscripts) { ReadOnlyBecause = owner.ReadOnlyBecause };
        element.Origin = (owner, subscripts);
        return element;
    }

    public static Place Byte(Place text, Expr index, SourceSpan span) =>
        Element(new ViewPlace(text, ((StringType)text.Type).Bytes) { ReadOnlyBecause = text.ReadOnlyBecause }, [(index, span)]);

    /// <summary>From an array's start to an element, with the subscripts checked.</summary>
    public static Expr Distance(ArrayType array, IReadOnlyList<(Expr Value, SourceSpan Span)> subscripts, Layout layout)
    {
        Expr total = Build.Number(0);
        int stride = layout.SizeOf(array.Element) * array.Count;
        foreach (var ((value, span), range) in subscripts.Zip(array.Dimensions))
        {
            stride /= (int)range.Count;
            total = Build.Sum(
                total,
                value is Constant known
                    ? Build.Number((int)(known.Number - range.Low) * stride)
                    : new Operation(Op.Index, ScalarType.DInt, [value], fitsType: true)
                    {
                        Numbers = [range.Low, (int)range.Count, stride],
                        Span = span,
                    }
            );
        }

        return total;
    }

    /// <summary>The most direct place for what lies at a packed one.</summary>
    public static Place Simplified(PackedPlace place)
    {
        if (place.Type is BlockType)
        {
            return Packing.InCells(place, writes: true);
        }

        if (place is not { Registers: { } whole, Offset: Constant offset, Type: ScalarType type })
        {
            return place;
        }

        (int register, int bit) = Math.DivRem((int)offset.Number, Layout.RegisterBits);
        var element = whole.First.Offset(register);
        return type == ScalarType.Bool
            ? new BitPlace(new ElementPlace(element, element.Type) { IsDeclared = true }, bit)
            : new ElementPlace(element, place.Declared) { IsDeclared = true, Whole = whole };
    }

    private static Place Within(PackedPlace whole, DataType type, Expr distance) =>
        Simplified(new PackedPlace(type, whole.Pointer, Build.Sum(whole.Offset, distance), whole.Registers));
}
