namespace NanoPlc.Compiler;

/// <summary>The conversions that happen without being asked for when a value is stored, in every language.</summary>
internal sealed class Conversions(DiagnosticBag diagnostics)
{
    private static readonly ScalarType[] OwnTypes = [ScalarType.DInt, ScalarType.UDInt, ScalarType.LInt, ScalarType.ULInt];

    /// <summary>Whether a value is known to stay the same in another numeric type.</summary>
    public static bool KeepsValue(Expr value, ScalarType type) =>
        value switch
        {
            Constant { Scalar.IsFloat: true } real => Build.Convert(Build.Convert(real, type), ScalarType.LReal) is Constant back
                && back.Value.LongReal.Equals(real.Value.LongReal),
            Constant whole => type.IsFloat
                ? (Int128)((Constant)Build.Convert(whole, type)).Value.LongReal == whole.Number
                : type.Holds(whole.Number),
            Choice choice => KeepsValue(choice.WhenTrue, type) && KeepsValue(choice.WhenFalse, type),
            Let let => KeepsValue(let.Body, type),
            _ => false,
        };

    /// <summary>Gives a bare number the type that it has on its own.</summary>
    public Expr Typed(Expr value, SourceSpan span) =>
        value switch
        {
            Constant { Scalar: { IsUntyped: true, IsFloat: true } } real => Build.Convert(real, FloatFor(real)),
            Constant { Scalar.IsUntyped: true } whole => FitLiteral(
                whole,
                Array.Find(OwnTypes, type => type.Holds(whole.Number)) ?? ScalarType.LInt,
                span
            ),
            _ => value,
        };

    /// <summary>The value as a variable of a type would hold it.</summary>
    public Expr ForStore(Expr value, DataType declared, SourceSpan span)
    {
        var type = declared.Plain();
        if (value.IsError || type is ErrorType)
        {
            return ErrorExpr.Instance;
        }

        if (type is not ScalarType scalar)
        {
            return ArrayValues.AsCoordinates(value, declared, this, span) ?? ForAggregate(value, type, span);
        }

        if (value is Place { Type: PointerType } pointer && scalar is { IsInteger: true, Bits: >= 32 })
        {
            diagnostics.Add(
                Problem.Narrowing,
                span,
                "as a number, a pointer only counts bytes within its variable, and cannot become a pointer again"
            );
            return Build.Convert(Pointers.Ordinal(pointer), scalar);
        }

        if (value.Type is not ScalarType from || !SuitsEnumeration(value, declared, span))
        {
            return Mismatch(value, declared, span);
        }

        return declared.Range() is { } range && from.IsNumber ? ForRange(value, scalar, range, span) : ForScalar(value, scalar, span);
    }

    /// <summary>The same for a place. A register has no declared sign, so it takes any 16 bits.</summary>
    public Expr ForStore(Expr value, Place target, SourceSpan span) =>
        target
            is (ElementPlace { IsDeclared: false } or AssembledPlace { IsDeclared: false })
                and { Type: ScalarType { IsInteger: true } type }
        && (
            value is Constant constant
                ? constant.IsPatternFor(type)
                : value.Type is ScalarType { IsInteger: true } own && own.Bits == type.Bits
        )
            ? Build.Wrap(value, type)
            : ForStore(value, target.Declared, span);

    public Expr FitLiteral(Constant literal, ScalarType type, SourceSpan span)
    {
        if (literal.IsComplement && !type.IsFloat && type.Holds(~literal.Number))
        {
            return new Constant(type, type.Wrap(literal.Number));
        }

        try
        {
            return new Constant(Literal.Fit(literal.Value, type));
        }
        catch (FormatException failure)
        {
            return Error(Problem.BadLiteral, span, failure.Message);
        }
    }

    public Expr Error(Problem problem, SourceSpan span, string message)
    {
        diagnostics.Add(problem, span, message);
        return ErrorExpr.Instance;
    }

    /// <summary>REAL, unless the literal is beyond it.</summary>
    internal static ScalarType FloatFor(Constant literal) =>
        Math.Abs(literal.Value.LongReal) is var size && (float.IsInfinity((float)size) || (size != 0 && (float)size == 0))
            ? ScalarType.LReal
            : ScalarType.Real;

    private Expr ForScalar(Expr value, ScalarType to, SourceSpan span)
    {
        var from = value.Scalar;
        if (from == ScalarType.AnyInt ? !to.IsTemporal : from == ScalarType.AnyReal && to.IsFloat)
        {
            return FitLiteral((Constant)value, to, span);
        }

        if (from != to && !(from.IsNumber && to.IsNumber))
        {
            return Mismatch(value, to, span);
        }

        bool widens = from == to || (to.IsFloat ? from.Bits < to.Bits : from.IsInteger && to.Holds(from));
        if (!widens && !KeepsValue(value, to))
        {
            var shown = from.IsUntyped ? ScalarType.Real : from;
            diagnostics.Add(
                Problem.Narrowing,
                span,
                $"{shown} to {to} may lose part of the value; write {shown}_TO_{to}(...) if that is meant"
            );
        }

        return Build.Convert(value, to);
    }

    // The check comes before the value is wrapped, which could bring it back into the range.
    // A source of the same subrange is checked too: a panel, a pointer or a FOR may have left it outside.
    private Expr ForRange(Expr value, ScalarType type, (Int128 Low, Int128 High) range, SourceSpan span)
    {
        var whole = value.Scalar.IsFloat ? ForScalar(value, type, span) : value;
        if (whole is Constant constant)
        {
            return constant.Number < range.Low || constant.Number > range.High
                ? Error(Problem.OutOfRange, span, $"{constant.Number} is outside {range.Low}..{range.High}")
                : new Constant(type, constant.Number);
        }

        if (whole.IsError)
        {
            return whole;
        }

        var comparisons = new Comparisons(diagnostics, this);
        Expr Holds(string symbol, Expr held, Int128 limit) =>
            comparisons.Of(symbol, held, Typed(new Constant(ScalarType.AnyInt, limit), span), span)!;
        return Computed.Of(
            type,
            [whole],
            result =>
                Build.Hold(span, [whole], held =>
                    [
                        new Perform(span, Op.Require, [Build.Both(Holds(">=", held[0], range.Low), Holds("<=", held[0], range.High))]),
                        new Assign(span, result, Build.Convert(held[0], type)),
                    ]
                ),
            Effects.Observable
        );
    }

    private bool SuitsEnumeration(Expr value, DataType declared, SourceSpan span)
    {
        if (declared.Enumeration() is not { } wanted || value.Declared.Enumeration() == wanted)
        {
            return true;
        }

        if (value.Declared.Enumeration() != null || !value.Scalar.IsInteger)
        {
            return false;
        }

        if (value is not Constant constant || !wanted.Values.ContainsValue(constant.Number))
        {
            diagnostics.Add(Problem.Narrowing, span, $"this number may be none of the values of {wanted.Name}");
        }

        return true;
    }

    private Expr ForAggregate(Expr value, DataType type, SourceSpan span)
    {
        if (type.HasInstance())
        {
            return Error(Problem.TypeMismatch, span, "an instance of a function block cannot be copied");
        }

        if (type is StringType text && value is TextConstant literal && literal.Bytes.Length > text.Room)
        {
            diagnostics.Add(
                Problem.Narrowing,
                span,
                $"this string has {literal.Bytes.Length} bytes, and is cut to the {text.Room} of its target"
            );
        }

        return (type, value) switch
        {
            (StringType, { Type: StringType }) => value,
            (PointerType, Constant { Scalar.IsInteger: true, IsZero: true }) => Pointers.Null,
            _ => value.Type.IsSameAs(type) ? value : Mismatch(value, type, span),
        };
    }

    private Expr Mismatch(Expr value, DataType type, SourceSpan span)
    {
        static string? NameOf(DataType type) =>
            type switch
            {
                StringType => "STRING",
                ScalarType { IsUntyped: false } => type.Name,
                _ => null,
            };
        string hint =
            value.Type == ScalarType.AnyInt && type == ScalarType.Time ? $"; write T#{((Constant)value).Number}ms"
            : type is PointerType ? "; take an address with ADR(...) or REF(...)"
            : NameOf(value.Declared) is { } from && NameOf(type) is { } to ? $"; convert it with {from}_TO_{to}(...)"
            : string.Empty;
        return Error(Problem.TypeMismatch, span, $"{type} is needed here, but this is {value.Declared}{hint}");
    }
}
