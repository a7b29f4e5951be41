namespace NanoPlc.Compiler;

/// <summary>Arrays that are made of their items where they are stored.</summary>
internal static class ArrayValues
{
    /// <summary>A group has up to eight axes, but a program's array need only have as many values as its own group. Null for anything else.</summary>
    public static Expr? AsCoordinates(Expr value, DataType wanted, Conversions conversions, SourceSpan span)
    {
        if (
            wanted is not DerivedType { Name: "MC_COORDINATES" or "MC_VECTOR", PlainType: ArrayType all }
            || value is not Place { Type: ArrayType { Dimensions: [var range] } given } place
            || given.Count > all.Count
            || given.IsSameAs(all)
            || given.Element.Plain() is not ScalarType { IsFloat: true }
        )
        {
            return null;
        }

        // By way of a copy, so that its subscripts or its call are evaluated once.
        var copy = new VariablePlace(new Variable("given", given));
        var items = Enumerable.Range(range.Low, given.Count).Select(i => conversions.ForStore(Item(copy, i, span), all.Element, span));
        var filled = Filled(wanted, [.. items], span);
        return new Computed([new Assign(span, copy, place), .. filled.Statements], filled.Result, place.Effects, isScratch: true);
    }

    private static Place Item(Place array, int subscript, SourceSpan span) => Parts.Element(array, [(Build.Number(subscript), span)]);

    public static Computed Filled(DataType type, List<Expr> items, SourceSpan span)
    {
        var array = (ArrayType)type.Plain();
        var rest = new Variable("rest", array.Element).InitialValue;
        return Computed.Of(type, items, result =>
            Enumerable
                .Range(0, array.Count)
                .Select(i => new Assign(span, Item(result, array.Dimensions[0].Low + i, span), i < items.Count ? items[i] : rest))
        );
    }
}
