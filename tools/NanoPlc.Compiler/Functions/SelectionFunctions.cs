namespace NanoPlc.Compiler;

internal static class SelectionFunctions
{
    public static StandardFunction[] All { get; } =
    [
        new("SEL", "G IN0 IN1", "IN1 if G is TRUE, else IN0", Select) { IsTransparent = true },
        new("MUX", "K IN0 IN1...", "The input numbered K; the last if there is none", Multiplex) { IsTransparent = true },
        new("MIN", "IN1 IN2...", "The smallest", call => Extreme(call, "<", call.Inputs)) { IsTransparent = true },
        new("MAX", "IN1 IN2...", "The largest", call => Extreme(call, ">", call.Inputs)) { IsTransparent = true },
        new("LIMIT", "MN IN MX", "IN kept within MN..MX; a NaN gives MN", call =>
            Extreme(call, ">", call.Inputs[..2]) is { } raised ? Extreme(call, "<", [raised, call[2]]) : null
        )
        {
            IsTransparent = true,
        },
        Chain("GT", "IN1 IN2...", ">"),
        Chain("GE", "IN1 IN2...", ">="),
        Chain("EQ", "IN1 IN2...", "="),
        Chain("LE", "IN1 IN2...", "<="),
        Chain("LT", "IN1 IN2...", "<"),
        Chain("NE", "IN1 IN2", "<>"),
    ];

    private static StandardFunction Chain(string name, string pins, string symbol) =>
        new(name, pins, $"Whether IN1 {symbol} IN2{(name == "NE" ? null : ", and so on for each next pair")}", call =>
            call.Inputs.Length == 2
                ? call.Apply(symbol, call[0], call[1])
                : Outcome(call, ScalarType.Bool, call.Inputs, (result, held) =>
                    new Assign(
                        call.Span,
                        result,
                        held.Zip(held[1..], (a, b) => call.Apply(symbol, a, b)).Aggregate((a, b) => call.Apply("AND", a, b))
                    )
                )
        );

    private static Computed Outcome(StandardCall call, DataType type, Expr[] operands, Func<Place, Expr[], Stmt> fill) =>
        Computed.Of(type, operands, result => Build.Hold(call.Span, Computed.Steady(operands, call.Span), held => [fill(result, held)]));

    private static Expr? Extreme(StandardCall call, string beats, Expr[] inputs) =>
        inputs[1..].Aggregate((Expr?)inputs[0], (best, next) => best == null ? null : Better(call, beats, best, next));

    private static Expr? Better(StandardCall call, string beats, Expr first, Expr second)
    {
        if (first.Type is StringType && second.Type is StringType)
        {
            return Pick(call, [first, second], held => [call.Apply(beats, held[1], held[0])], held => [held[1], held[0]]);
        }

        if (first is Constant { Scalar.IsUntyped: true } && second is Constant { Scalar.IsUntyped: true })
        {
            return Build.Choose(call.Apply(beats, second, first), second, first);
        }

        if ((first.MayBeHuge && IsSigned(second)) || (second.MayBeHuge && IsSigned(first)))
        {
            (first, second) = (Build.Wrap(first, ScalarType.LInt), Build.Wrap(second, ScalarType.LInt));
        }

        if (call.Checker.Operators.Unify(first, second, call.Span) is not var (best, next))
        {
            return null;
        }

        if (
            !best.Scalar.IsWide
            && first.FitsType
            && second.FitsType
            && !Build.NeedsUnsigned(best, next)
            && best.Declared.Enumeration() == null
        )
        {
            return Build.Apply(
                best.IsReal ? (beats == "<" ? Op.MinReal : Op.MaxReal) : (beats == "<" ? Op.Min : Op.Max),
                best.Scalar,
                best,
                next
            );
        }

        // Integers are compared as they are, since the common type may not hold both.
        (first, second) = (
            first is Constant || best.Scalar.IsFloat ? best : first,
            second is Constant || best.Scalar.IsFloat ? next : second
        );
        return Build.Let(first, a =>
            Build.Let(second, b =>
                call.Checker.Operators.Unify(a, b, call.Span) is var (x, y)
                    ? Build.Choose(call.Apply(beats, b, a), y, x)
                    : ErrorExpr.Instance
            )
        );
    }

    private static bool IsSigned(Expr value) => value.Type is ScalarType { IsInteger: true, IsUntyped: false } && !value.ComputesUnsigned;

    private static Expr? Select(StandardCall call) =>
        call.As(0, ScalarType.Bool) is { IsError: false } condition ? Choose(call, condition, (g, _) => Build.Not(g)) : ErrorExpr.Instance;

    private static Expr? Multiplex(StandardCall call) =>
        call.Count(0) is { } number ? Choose(call, number, (k, i) => Comparisons.Compare("=", k, Build.Number(i))) : null;

    /// <summary>Evaluates all inputs, and gives the first that the selector picks, or else the last.</summary>
    private static Expr? Choose(StandardCall call, Expr selector, Func<Expr, int, Expr> picks)
    {
        Expr[] Conditions(Expr[] held) => [.. Enumerable.Range(0, held.Length - 2).Select(i => picks(held[0], i))];
        var inputs = call.Inputs[1..];
        if (inputs.Any(input => input.Type is not ScalarType))
        {
            return
                inputs.All(input => (input.Type is StringType && inputs[0].Type is StringType) || input.Type.IsSameAs(inputs[0].Type))
                && !inputs[0].Type.HasInstance()
                ? Pick(call, [selector, .. inputs], Conditions, held => held[1..])
                : null;
        }

        if (Alike(call, inputs) is not { } values)
        {
            return null;
        }

        Expr[] operands = [selector, .. values];
        Expr HoldFrom(int i) => i < operands.Length ? Build.Let(operands[i], held =>
                {
                    operands[i] = held;
                    return HoldFrom(i + 1);
                }) : Conditions(operands).Zip(operands[1..]).Reverse().Aggregate(operands[^1], (other, pair) => Build.Choose(pair.First, pair.Second, other));
        return HoldFrom(0);
    }

    private static Computed Pick(StandardCall call, Expr[] operands, Func<Expr[], Expr[]> conditions, Func<Expr[], Expr[]> choices) =>
        Outcome(call, choices(operands).MaxBy(choice => Footprint.Of(choice.Type).Span)!.Type, operands, (result, held) =>
        {
            Stmt[] Take(Expr choice) => [new Assign(call.Span, result, choice)];
            return new If(
                call.Span,
                [.. conditions(held).Zip(choices(held), (condition, choice) => new Branch(call.Span, condition, Take(choice)))],
                Take(choices(held)[^1])
            );
        });

    /// <summary>The values in one type; null if there is none.</summary>
    private static Expr[]? Alike(StandardCall call, Expr[] values)
    {
        var leader = Array.Find(values, value => !value.Scalar.IsUntyped) ?? Widest(call, values);
        foreach (var value in values)
        {
            if (leader.IsError || call.Checker.Operators.Unify(leader, value, call.Span) is not var (common, _))
            {
                return null;
            }

            leader = common;
        }

        Expr[] alike = [.. values.Select(value => call.Checker.Operators.Unify(leader, value, call.Span)?.Right ?? ErrorExpr.Instance)];
        return alike.Any(value => value.IsError) ? null : alike;
    }

    private static Expr Widest(StandardCall call, Expr[] literals) =>
        call.Wanted?.Plain() is ScalarType { Bits: < 32 } narrow
        && literals.All(literal => literal is Constant { Scalar.IsInteger: true } whole && narrow.Holds(whole.Number))
            ? new Constant(narrow, 0)
            : call.Checker.Conversions.Typed(
                literals.OrderBy(literal => literal.Scalar.IsFloat).ThenBy(literal => ((Constant)literal).Number).Last(),
                call.Span
            );
}
