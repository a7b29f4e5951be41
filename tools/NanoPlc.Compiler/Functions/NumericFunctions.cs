namespace NanoPlc.Compiler;

internal static class NumericFunctions
{
    public static StandardFunction[] All { get; } =
    [
        new("ABS", "IN", "The magnitude", call => Abs(call[0])) { IsTransparent = true },
        Of("SQRT", MathFunction.Sqrt, "The square root"),
        Of("SQT", MathFunction.Sqrt, "SQRT, as the SH manual spells it"),
        Of("LN", MathFunction.Ln, "The natural logarithm"),
        Of("LOG", MathFunction.Log, "The logarithm to base 10"),
        Of("EXP", MathFunction.Exp, "e to the power of IN"),
        Of("SIN", MathFunction.Sin, "The sine; all angles are in radians"),
        Of("COS", MathFunction.Cos, "The cosine"),
        Of("TAN", MathFunction.Tan, "The tangent"),
        Of("ASIN", MathFunction.Asin, "The arc sine"),
        Of("ACOS", MathFunction.Acos, "The arc cosine"),
        Of("ATAN", MathFunction.Atan, "The arc tangent"),
        new("ATAN2", "Y X", "The angle of a point, from -π to π", call => Floating(call, Op.Angle)) { IsTransparent = true },
        Operator("EXPT", "IN1 IN2", "**"),
        Operator("POWER", "IN1 IN2", "**"),
        Operator("ADD", "IN1 IN2...", "+"),
        Operator("SUB", "IN1 IN2", "-"),
        Operator("MUL", "IN1 IN2...", "*"),
        Operator("DIV", "IN1 IN2", "/"),
        Operator("MOD", "IN1 IN2", "MOD"),
        new("MOVE", "IN", "IN", call => call[0].Type.HasInstance() ? null
            : call[0].Type is ScalarType ? Build.Let(call[0], value => value)
            : Computed.CopyOf(call[0], call.Span)) { IsTransparent = true },
        new("TRUNC", "IN", "A real cut toward zero, as a DINT; as a LINT if it is for a 64-bit integer", call =>
            Truncate(call[0], call.Wanted?.Plain() is ScalarType { IsInteger: true, IsWide: true } ? ScalarType.LInt : ScalarType.DInt)
        ),
        new("IS_VALID", "IN", "Whether a real is neither a NaN nor an infinity", call =>
            call.Typed(0) is { Type: ScalarType { IsFloat: true } } real
                ? Build.Let(real, value => call.Apply("=", call.Apply("-", value, value), new Constant(real.Scalar, 0)))
                : null
        ),
    ];

    public static StandardFunction Operator(string name, string pins, string symbol) =>
        new(name, pins, $"IN1 {symbol} IN2", call => call.Inputs.Aggregate((left, right) => call.Apply(symbol, left, right)))
        {
            IsTransparent = true,
        };

    /// <summary>Cuts a real toward zero, and limits it to a type.</summary>
    public static Expr? Truncate(Expr value, ScalarType type)
    {
        if (value.Type is not ScalarType { IsNumber: true })
        {
            return null;
        }

        if (value.IsReal && type == ScalarType.DInt)
        {
            return Build.Apply(Op.TruncateReal, type, value);
        }

        Expr Cut(Expr real) => Build.Apply(Op.TruncateLongReal, ScalarType.LInt, real);
        var wide = Build.Convert(value, ScalarType.LReal);
        if (type is not { IsWide: true, IsUnsigned: true })
        {
            return type.IsWide ? Cut(wide) : Build.Limited(Op.LimitWide, Cut(wide), type);
        }

        // Beyond a LINT every real is whole, and rounding changes nothing.
        var beyond = new Constant(PlcValue.Of(long.MaxValue, ScalarType.LReal));
        return Build.Let(wide, real =>
            Build.Convert(Build.Choose(Comparisons.Compare("<", real, beyond), Build.Convert(Cut(real), ScalarType.LReal), real), type)
        );
    }

    private static StandardFunction Of(string name, MathFunction function, string help) =>
        new(name, "IN", help, call => Floating(call, Op.Function, (int)function)) { IsTransparent = true };

    private static Expr? Floating(StandardCall call, Op op, params int[] numbers) =>
        Operators.Floating(
            op,
            call.Inputs,
            call.Wanted?.Plain() is ScalarType { IsWide: true } ? ScalarType.LReal : ScalarType.Real,
            numbers
        );

    private static Expr? Abs(Expr value) =>
        value switch
        {
            Constant whole when value.Type == ScalarType.AnyInt => new Constant(ScalarType.AnyInt, Int128.Abs(whole.Number)),
            Constant when value.Type == ScalarType.AnyReal => Operators.Floating(Op.AbsLongReal, [value]),
            { Type: ScalarType type } when type.IsNumber || type == ScalarType.Time => value.ComputesUnsigned
                ? Build.Bare(value)
                : Build.Apply(Instructions.For(Op.Abs, type), type, value),
            _ => null,
        };
}
