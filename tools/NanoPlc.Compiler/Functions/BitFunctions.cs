namespace NanoPlc.Compiler;

internal static class BitFunctions
{
    public static StandardFunction[] All { get; } =
    [
        NumericFunctions.Operator("AND", "IN1 IN2...", "AND"),
        NumericFunctions.Operator("OR", "IN1 IN2...", "OR"),
        NumericFunctions.Operator("XOR", "IN1 IN2...", "XOR"),
        new("NOT", "IN", "NOT IN", call => call.Checker.Operators.Unary("NOT", call[0], call.Span)) { IsTransparent = true },
        new("SHL", "IN N", "IN shifted left within its type", call => Shift(call, Op.ShiftLeft)) { IsTransparent = true },
        new("SHR", "IN N", "IN shifted right. A signed type fills with its sign, and a register or any other type with zeros", ShiftRight)
        {
            IsTransparent = true,
        },
        new("ROL", "IN N", "IN rotated left within its type", call => Rotate(call, Op.ShiftLeft, Op.ShiftRight)) { IsTransparent = true },
        new("ROR", "IN N", "IN rotated right within its type", call => Rotate(call, Op.ShiftRight, Op.ShiftLeft)) { IsTransparent = true },
        new("TO_BIG_ENDIAN", "IN", "An integer with its bytes in reverse", Reverse) { IsTransparent = true },
        new("FROM_BIG_ENDIAN", "IN", "The same", Reverse) { IsTransparent = true },
        new("TO_LITTLE_ENDIAN", "IN", "IN, as that is how it is kept", call => Build.Bare(call[0])),
        new("FROM_LITTLE_ENDIAN", "IN", "The same", call => Build.Bare(call[0])),
        new("IS_VALID_BCD", "IN", "Whether each four bits are a decimal digit", call =>
            BitsOf(call) is { } bits ? call.Call("__IS_VALID_BCD", bits) : null
        ),
    ];

    // A bare number has no width of its own, so it takes that of the result's target.
    private static Expr Operand(StandardCall call, bool mayBeNarrow) =>
        call[0] is Constant literal
        && literal.Type == ScalarType.AnyInt
        && call.Wanted?.Plain() is ScalarType { IsInteger: true } wanted
        && (mayBeNarrow || wanted.IsWide)
        && wanted.Holds(literal.Number)
            ? new Constant(wanted, literal.Number)
            : call.Typed(0);

    private static Expr? BitsOf(Expr value) =>
        value.Type is ScalarType { IsInteger: true } type ? Build.Wrap(value, ScalarType.BitString(type.Bits)) : null;

    private static Expr? BitsOf(StandardCall call) => BitsOf(call.Typed(0));

    private static Expr Apply(Op op, Expr bits, Expr other) =>
        Build.Apply(Instructions.For(op, bits.Scalar), bits.Scalar.IsWide ? ScalarType.LWord : ScalarType.DWord, bits, other);

    private static Expr? Shift(StandardCall call, Op op)
    {
        var value = Operand(call, mayBeNarrow: false);
        return BitsOf(value) is { } bits && call.Count(1) is { } places ? Build.Wrap(Apply(op, bits, places), value.Scalar) : null;
    }

    // As in CODESYS, a sum is not wrapped first: SHR(a + b, 1) is the mean.
    private static Expr? ShiftRight(StandardCall call)
    {
        var value = Operand(call, mayBeNarrow: false);
        return
            value is not ElementPlace { IsDeclared: false } && value.Type is ScalarType { IsInteger: true } && call.Count(1) is { } places
            ? ShiftRight(value, places)
            : Shift(call, Op.ShiftRight);
    }

    /// <summary>Fills a signed value with its sign.</summary>
    public static Expr ShiftRight(Expr value, Expr places)
    {
        var type = value.Scalar;
        Expr Step(Op op, Expr a, Expr b) => Build.Fold(new Operation(Instructions.For(op, type), type, [a, b], value.FitsType));
        if (value.ComputesUnsigned)
        {
            return Step(Op.ShiftRight, value, places);
        }

        var signed = type.IsWide ? ScalarType.LInt : ScalarType.DInt;
        return Build.Let(value, number =>
            Build.Let(
                Build.Choose(Comparisons.Compare("<", number, new Constant(signed, 0)), new Constant(signed, -1), new Constant(signed, 0)),
                sign => Step(Op.Xor, Step(Op.ShiftRight, Step(Op.Xor, number, sign), places), sign)
            )
        );
    }

    private static Expr? Rotate(StandardCall call, Op forth, Op back)
    {
        var value = Operand(call, mayBeNarrow: true);
        if (BitsOf(value) is not { } bits || call.Typed(1) is not { Type: ScalarType { IsInteger: true } } count)
        {
            return null;
        }

        int width = value.Scalar.Bits;
        var places = Build.Apply(Op.And, ScalarType.DInt, Build.Wrap(count, ScalarType.DInt), Build.Number(width - 1));
        return Build.Let(bits, word =>
            Build.Let(places, n =>
                Build.Wrap(
                    Apply(
                        Op.Or,
                        Apply(forth, word, n),
                        Apply(back, word, Build.Apply(Op.Subtract, ScalarType.DInt, Build.Number(width), n))
                    ),
                    value.Scalar
                )
            )
        );
    }

    private static Expr? Reverse(StandardCall call)
    {
        var value = Operand(call, mayBeNarrow: true);
        if (BitsOf(value) is not { } bits)
        {
            return null;
        }

        int last = value.Scalar.Bits - 8;
        Expr Moved(Expr word, int from) =>
            Apply(
                Op.ShiftLeft,
                Apply(Op.And, Apply(Op.ShiftRight, word, Build.Number(from)), new Constant(word.Scalar, 0xFF)),
                Build.Number(last - from)
            );
        return Build.Let(bits, word =>
            Build.Wrap(
                Enumerable.Range(0, (last / 8) + 1).Select(i => Moved(word, i * 8)).Aggregate((a, b) => Apply(Op.Or, a, b)),
                value.Scalar
            )
        );
    }
}
