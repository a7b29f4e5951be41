namespace NanoPlc.Studio;

/// <summary>The results that follow exactly from known values. Null is a value that is not known, and any result that is in doubt.</summary>
internal static class ExactLogic
{
    public static PlcValue? True => Of(true);

    public static PlcValue? Of(bool? truth) => truth is { } known ? new PlcValue(ScalarType.Bool, known ? 1 : 0) : null;

    public static bool? TruthOf(PlcValue? value) => value is { } known && known.Type == ScalarType.Bool ? known.Number != 0 : null;

    public static PlcValue? Not(PlcValue? value) => Of(!TruthOf(value));

    public static PlcValue? All(params IEnumerable<PlcValue?> values) =>
        Of(values.Aggregate((bool?)true, (all, next) => all & TruthOf(next)));

    public static PlcValue? Any(params IEnumerable<PlcValue?> values) =>
        Of(values.Aggregate((bool?)false, (any, next) => any | TruthOf(next)));

    public static PlcValue? Odd(params IEnumerable<PlcValue?> values) =>
        Of(values.Aggregate((bool?)false, (odd, next) => odd ^ TruthOf(next)));

    /// <summary>Of two values of one kind. A mix of whole and real numbers is left to the PLC, which rounds it.</summary>
    public static PlcValue? Compare(string symbol, PlcValue? left, PlcValue? right)
    {
        if (left is not { } first || right is not { } second || Beside(first, second) is not { } a || Beside(second, first) is not { } b)
        {
            return null;
        }

        if ((a.Type != b.Type && !(a.Type.IsInteger && b.Type.IsInteger)) || a.Type == ScalarType.Text || a.Type == ScalarType.AnyReal)
        {
            return null;
        }

        var (isLess, isEqual, isMore) = a.Type.IsFloat
            ? (a.LongReal < b.LongReal, a.LongReal == b.LongReal, a.LongReal > b.LongReal)
            : (a.Number < b.Number, a.Number == b.Number, a.Number > b.Number);
        return Of(
            symbol == "<>" ? !isEqual : (isLess && symbol[0] == '<') || (isMore && symbol[0] == '>') || (isEqual && symbol[^1] == '=')
        );
    }

    // A bare number takes the type of the other operand. One that does not fit may be meant as its bits.
    private static PlcValue? Beside(PlcValue value, PlcValue other)
    {
        try
        {
            return value.Type.IsNumber && value.Type.IsUntyped && other.Type is { IsNumber: true, IsUntyped: false }
                ? Literal.Fit(value, other.Type)
                : value;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
