namespace NanoPlc.Compiler;

/// <summary>Changes the type of an elementary value, and folds a constant one.</summary>
internal static partial class Build
{
    /// <summary>The same cells as another type.</summary>
    public static Expr Retype(Expr value, ScalarType type) =>
        value.Type == type ? value
        : value is Constant constant ? new Constant(type, type.Bits >= 32 ? type.Wrap(constant.Number) : constant.Number)
        : new Retyped(value, type);

    /// <summary>The value alone: no variable, and of no enumeration.</summary>
    public static Expr Bare(Expr value) =>
        value is Constant constant ? (constant.Declared == constant.Type ? constant : new Constant(constant.Value))
        : value.Type is ScalarType type && (value is Place || value.Declared != type) ? new Retyped(value, type)
        : value;

    /// <summary>The value of an integer type that has the same low bits.</summary>
    public static Expr Wrap(Expr value, ScalarType type)
    {
        if (value is Constant constant)
        {
            return new Constant(type, type.Wrap(constant.Number));
        }

        if (value.Scalar.IsWide != type.IsWide)
        {
            return value.Scalar.IsWide ? Wrap(Apply(Op.LowHalf, ScalarType.DInt, value), type)
                : value.ComputesUnsigned ? Apply(Op.JoinHalves, type, value, Number(0))
                : Apply(Op.Extend, type, value);
        }

        if (type.Bits >= 32 || (value.FitsType && type.Holds(value.Scalar)))
        {
            return Retype(value, type);
        }

        if (type.IsUnsigned)
        {
            return new Operation(Op.And, type, [value, new Constant(type, type.Max)], fitsType: true);
        }

        if (type.Bits == 8)
        {
            return Apply(Op.Wrap8, type, value);
        }

        return value is Operation { Op: Op.Add or Op.Subtract } sum
            ? Apply(sum.Op == Op.Add ? Op.Add16 : Op.Subtract16, type, [.. sum.Operands])
            : Apply(Op.Wrap16, type, value);
    }

    /// <summary>What the conversion functions do. Times and dates count as their numbers.</summary>
    public static Expr Convert(Expr value, ScalarType type)
    {
        if (value.Type == type)
        {
            return type.IsInteger ? Wrap(value, type) : value;
        }

        if (value is Constant { Scalar.IsUntyped: true } literal)
        {
            return FromLiteral(literal.Value, type);
        }

        if (type == ScalarType.Bool)
        {
            return Not(Apply(Instructions.For(Op.Equal, value.Scalar), type, value, new Constant(value.Scalar, 0)));
        }

        return type.IsFloat ? ToFloat(value, type)
            : value.Scalar.IsFloat ? Round(value, type)
            : Wrap(value, type);
    }

    /// <summary>An integer as a DINT, with values beyond it taken as the nearest that it has.</summary>
    public static Expr Saturated(Expr value)
    {
        if (value is Constant constant)
        {
            return new Constant(ScalarType.DInt, Int128.Clamp(constant.Number, int.MinValue, int.MaxValue));
        }

        var signedType = value.Scalar.IsWide ? ScalarType.LInt : ScalarType.DInt;
        Expr Narrow(Expr signed) => value.Scalar.IsWide ? Limited(Op.LimitWide, signed, ScalarType.DInt) : signed;
        return !NeedsUnsigned(value)
            ? Narrow(Retype(value, signedType))
            : Let(Retype(value, signedType), signed =>
                Choose(
                    Apply(Instructions.For(Op.Less, signedType), ScalarType.Bool, signed, new Constant(signedType, 0)),
                    Number(int.MaxValue),
                    Narrow(signed)
                )
            );
    }

    public static Expr Limited(Op op, Expr value, ScalarType type) =>
        Fold(new Operation(op, type, [value], fitsType: true) { Numbers = [(int)type.Min, (int)type.Max] });

    private static Expr FromLiteral(PlcValue literal, ScalarType type)
    {
        bool isWhole = literal.Type.IsInteger;
        if (type.IsFloat && (isWhole || Math.Abs(literal.LongReal) <= float.MaxValue))
        {
            return new Constant(Literal.Fit(literal, type));
        }

        return !isWhole ? Convert(new Constant(ScalarType.LReal, literal.Number), type)
            : type == ScalarType.Bool ? new Constant(type, literal.Number == 0 ? 0 : 1)
            : new Constant(type, type.Wrap(literal.Number));
    }

    private static Expr ToFloat(Expr value, ScalarType type)
    {
        var from = value.Scalar;
        if (from.IsFloat)
        {
            return Apply(type.IsReal ? Op.LongRealToReal : Op.RealToLongReal, type, value);
        }

        if (!from.IsWide)
        {
            return type.IsReal
                ? Apply(NeedsUnsigned(value) ? Op.UnsignedToReal : Op.IntToReal, type, value)
                : ToFloat(Wrap(value, ScalarType.LInt), type);
        }

        var op = type.IsReal
            ? (from.IsUnsigned ? Op.UnsignedWideToReal : Op.WideToReal)
            : (from.IsUnsigned ? Op.UnsignedWideToLongReal : Op.WideToLongReal);
        return Apply(op, type, value);
    }

    private static Expr Round(Expr value, ScalarType type) =>
        type.IsWide ? Apply(type.IsUnsigned ? Op.RoundLongRealUnsigned : Op.RoundLongReal, type, Convert(value, ScalarType.LReal))
        : value.IsReal ? Limited(Op.RoundReal, value, type)
        : Limited(Op.LimitWide, Round(value, ScalarType.LInt), type);
}
