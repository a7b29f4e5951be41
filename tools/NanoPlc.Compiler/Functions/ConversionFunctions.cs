using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>The functions whose names are made of types, such as INT_TO_REAL, TO_STRING, REAL_TRUNC_INT and WORD_BCD_TO_UINT.</summary>
internal static partial class ConversionFunctions
{
    public static IEnumerable<string> Names =>
        ScalarType.All.Select(type => type.Name).Append("STRING").ToList() is var types
            ? types.SelectMany(to => types.Select(from => $"{from}_TO_{to}").Append($"TO_{to}"))
            : [];

    public static StandardFunction? Named(string name)
    {
        if (!name.Contains('_', StringComparison.Ordinal) || Form().Match(name) is not { Success: true } match)
        {
            return null;
        }

        var (source, target) = (match.Groups["from"], match.Groups["to"]);
        var (from, to) = (TypeNamed(source.Value), TypeNamed(target.Value));
        if ((source.Success && source.Value != "ANY" && from == null) || (target.Success && to == null))
        {
            return null;
        }

        Func<StandardCall, Expr, Expr?>? convert = (match.Groups["how"].Value, to) switch
        {
            ("TO", not null) => (call, value) => Convert(call, value, to),
            ("TRUNC", ScalarType { IsInteger: true } whole) => (_, value) => NumericFunctions.Truncate(value, whole),
            ("BCD_TO", ScalarType { IsInteger: true } whole) => (call, value) => Bcd(call, "__FROM_BCD", value, whole),
            ("TO_BCD", ScalarType { IsUnsigned: true } or null) => (call, value) => Bcd(call, "__TO_BCD", value, to as ScalarType),
            _ => null,
        };
        return convert == null
            ? null
            : new StandardFunction(name, "IN", string.Empty, call =>
                (from == null ? call[0] : call.As(0, from)) is { IsError: false } value ? convert(call, value) : ErrorExpr.Instance
            )
            {
                InputType = from ?? (to == ScalarType.LReal ? to : null),
            };
    }

    private static DataType? TypeNamed(string name) => name == "STRING" ? new StringType(TextLiteral.MaxBytes) : ScalarType.Named(name);

    private static Expr? Convert(StandardCall call, Expr value, DataType type)
    {
        if (type is not ScalarType scalar)
        {
            return value.Type is StringType
                ? Computed.CopyOf(value, call.Span)
                : ToText(
                    call,
                    value.Type == ScalarType.AnyReal
                        ? Build.Convert(value, ScalarType.LReal)
                        : call.Checker.Conversions.Typed(value, call.Span)
                );
        }

        if (value.Type is StringType)
        {
            return scalar.IsInteger
                ? Build.Wrap(
                    call.Call(
                        "__STRING_TO_INTEGER",
                        value,
                        new Constant(ScalarType.ULInt, -scalar.Min),
                        new Constant(ScalarType.ULInt, scalar.Max)
                    ),
                    scalar
                )
                : call.Call($"__STRING_TO_{scalar}", value);
        }

        value = value.Type is PointerType ? call.Checker.Conversions.ForStore(value, ScalarType.UDInt, call.Span) : value;
        return value.Type is ScalarType ? Build.Bare(new TimeOperators(call.Checker.Operators, call.Span).Convert(value, scalar)) : null;
    }

    private static Expr? ToText(StandardCall call, Expr value)
    {
        if (value.Type is not ScalarType type)
        {
            return null;
        }

        var kind =
            !type.IsInteger ? type
            : value.ComputesUnsigned ? ScalarType.ULInt
            : ScalarType.LInt;
        return call.Call($"__{kind}_TO_STRING", Build.Convert(value, kind));
    }

    // Digits beyond the result's are dropped.
    private static Expr? Bcd(StandardCall call, string function, Expr value, ScalarType? result)
    {
        if (call.Checker.Conversions.Typed(value, call.Span) is not { Type: ScalarType { IsInteger: true } type } whole)
        {
            return null;
        }

        var bits = ScalarType.BitString(type.Bits);
        return Build.Wrap(call.Call(function, Build.Wrap(Build.Wrap(whole, bits), ScalarType.LWord)), result ?? bits);
    }

    [GeneratedRegex(@"^(?:(?<from>TIME_OF_DAY|DATE_AND_TIME|(?!BCD_|TO_)[A-Z]+)_)?(?<how>TO_BCD|BCD_TO|TO|TRUNC)(?:_(?<to>[A-Z_]+))?\z")]
    private static partial Regex Form();
}
