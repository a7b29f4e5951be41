namespace NanoPlc.Compiler;

/// <summary>Code whose variables have been declared.</summary>
internal sealed record NestedBody(SourceSpan Span, Func<ExpressionBinder, IEnumerable<Stmt>> Lower) : BodySyntax(Span)
{
    public override IEnumerable<Stmt> Bind(ExpressionBinder expressions) => Lower(expressions);
}
