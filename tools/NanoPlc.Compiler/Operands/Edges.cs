namespace NanoPlc.Compiler;

internal static class Edges
{
    /// <summary>On for the one evaluation in which a bit has risen, or fallen, since the last at this place.</summary>
    public static Expr Of(ExpressionBinder expressions, SourceSpan span, Expr bit, bool isRising)
    {
        if (bit.IsError)
        {
            return bit;
        }

        var was = expressions.Memory(span, isRising);
        if (was is VariablePlace { Variable.IsMember: false })
        {
            return Build.Apply(isRising ? Op.Rising : Op.Falling, ScalarType.Bool, bit, was);
        }

        // Those two instructions cannot reach into an instance.
        return Computed.Of(
            ScalarType.Bool,
            [bit],
            edge =>
                Build.Hold(span, [bit], now =>
                    [
                        new Assign(span, edge, Build.Apply(Op.Less, ScalarType.Bool, isRising ? [was, now[0]] : [now[0], was])),
                        new Assign(span, was, now[0]),
                    ]
                ),
            Effects.Observable
        );
    }
}
