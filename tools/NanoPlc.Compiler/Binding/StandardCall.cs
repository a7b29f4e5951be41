namespace NanoPlc.Compiler;

/// <summary>A call of a standard function, with its inputs bound.</summary>
/// <param name="Expressions">Those of the calling routine.</param>
/// <param name="Inputs">In the order of the declaration.</param>
/// <param name="Spans">Where each stands.</param>
/// <param name="Span">The whole call.</param>
/// <param name="Wanted">The type that the result is for, if that is known.</param>
internal sealed record StandardCall(ExpressionBinder Expressions, Expr[] Inputs, SourceSpan[] Spans, SourceSpan Span, DataType? Wanted)
{
    public Checker Checker => Expressions.Declarations.Checker;

    public Expr this[int input] => Inputs[input];

    public Expr As(int input, DataType type) => Checker.Conversions.ForStore(Inputs[input], type, Spans[input]);

    public Expr Typed(int input) => Checker.Conversions.Typed(Inputs[input], Spans[input]);

    /// <summary>An input that counts something, as a DINT; null if it is no integer.</summary>
    public Expr? Count(int input) => Inputs[input].Type is ScalarType { IsInteger: true } ? Build.Saturated(Inputs[input]) : null;

    public Expr Apply(string symbol, Expr left, Expr right) => Checker.Operators.Binary(symbol, left, right, Span);

    /// <summary>Assigns a value to an input that is really an output, as the SH manual's instructions have them.</summary>
    public Procedure Into(int output, Expr value)
    {
        var target =
            Inputs[output].Effects == Effects.Calls
                ? Checker.Error(Problem.BadCall, Spans[output], "the target of an output cannot contain a call")
                : Expressions.Writable(Inputs[output], Spans[output]);
        return new Procedure([new Assign(Span, target, Checker.Conversions.ForStore(value, target, Spans[output]))]);
    }

    /// <summary>Calls a function of the <see cref="Prelude"/>.</summary>
    public Expr Call(string name, params Expr[] values)
    {
        var standard = Expressions.Declarations.Standard;
        var function = standard.RoutineOf(standard.Pous[name]);
        Expressions.Routine.Callees.TryAdd(function, Span);
        var arguments = new Arguments(Expressions);
        var passed = function
            .Variables.Where(Arguments.IsPassed)
            .Zip(values, (parameter, value) => (parameter, arguments.Passed(parameter, value, Span)));
        return Build.Call(new FunctionCall(function, [.. passed], []), Span);
    }
}
