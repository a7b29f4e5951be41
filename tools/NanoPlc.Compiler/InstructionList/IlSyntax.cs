namespace NanoPlc.Compiler;

/// <summary>One instruction, or with no operator a label.</summary>
/// <param name="Word">The operator or the label.</param>
/// <param name="Operator">In upper case, with AND for '&amp;'.</param>
/// <param name="Operands">Those after it.</param>
/// <param name="Opens">Whether a bracket defers it.</param>
internal sealed record IlLine(Token Word, string? Operator, IReadOnlyList<ExpressionSyntax> Operands, bool Opens = false)
{
    /// <summary>A function with named arguments, which takes no current result.</summary>
    public CallSyntax? Call { get; init; }

    public SourceSpan Span => Word.Span;
}

/// <summary>A body in IEC's instruction list.</summary>
internal sealed record IlSyntax(SourceSpan Span, IReadOnlyList<IlLine> Lines) : BodySyntax(Span)
{
    public override IEnumerable<Stmt> Bind(ExpressionBinder expressions) => new IlBinder(expressions).Bind(Lines).Statements;

    /// <summary>Its last current result, as the condition of a transition.</summary>
    public SuppliedSyntax AsCondition() => new(Span, expressions =>
        {
            // It would skip what works the last result out.
            foreach (var exit in Lines.Where(line => line.Operator is "RET" or "RETC" or "RETCN" or "END"))
            {
                expressions.Declarations.Checker.Error(Problem.BadList, exit.Span, "a condition cannot return; jump to a label at its end");
            }

            var result = new IlBinder(expressions).Bind(Lines);
            var value = expressions.Declarations.Checker.Conversions.ForStore(result.Take(Span), ScalarType.Bool, Span);
            return Computed.Of(ScalarType.Bool, [], place => [.. result.Statements, new Assign(Span, place, value)], Effects.Calls);
        });
}
