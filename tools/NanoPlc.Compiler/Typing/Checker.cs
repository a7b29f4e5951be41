namespace NanoPlc.Compiler;

/// <summary>The one type checker, as every front end uses it.</summary>
internal sealed class Checker
{
    public Checker(Profile profile, DiagnosticBag diagnostics)
    {
        Diagnostics = diagnostics;
        Conversions = new Conversions(diagnostics);
        Operators = new Operators(diagnostics, Conversions);
        Elements = new Elements(profile, diagnostics);
        DoubleCoils = new DoubleCoils(diagnostics);
        Allowance AtMost(int most, string what) => new(diagnostics, most, $"a project has at most {most} {what}");
        Expansions = AtMost(Limits.Expansions, "applied instructions, and timers and counters in zones");
        CalledVariables = AtMost(Limits.CalledVariables, "variables in what its calls run, counted for each call");
        ImpliedValues = AtMost(
            Limits.ImpliedValues,
            "inputs that calls of functions leave out, where a pointer that a C function sets up counts as ten"
        );
    }

    public DiagnosticBag Diagnostics { get; }

    public Conversions Conversions { get; }

    public Operators Operators { get; }

    public Elements Elements { get; }

    public DoubleCoils DoubleCoils { get; }

    public References References { get; } = new();

    public Allowance Expansions { get; }

    public Allowance CalledVariables { get; }

    public Allowance ImpliedValues { get; }

    public ErrorExpr Error(Problem problem, SourceSpan span, string message)
    {
        Diagnostics.Add(problem, span, message);
        return ErrorExpr.Instance;
    }

    public Place Writable(Expr target, SourceSpan span)
    {
        References.Mark(span, Access.Write);
        return target switch
        {
            Place { ReadOnlyBecause: null } place => place,
            Place place => Error(Problem.NotWritable, span, $"'{span.Text}' cannot be written: {place.ReadOnlyBecause}"),
            _ => Error(
                Problem.NotWritable,
                span,
                $"'{span.Text}' cannot be written: it is {(target is Constant ? "a constant" : "not a variable")}"
            ),
        };
    }

    /// <summary>The value of a constant integer expression; null after an error.</summary>
    public Int128? WholeConstant(Expr value, SourceSpan span)
    {
        if (value is Constant { Scalar.IsInteger: true } constant)
        {
            return constant.Number;
        }

        if (!value.IsError)
        {
            Error(Problem.NotConstant, span, "a constant whole number is needed here");
        }

        return null;
    }
}
