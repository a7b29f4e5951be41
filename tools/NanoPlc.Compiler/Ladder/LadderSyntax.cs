namespace NanoPlc.Compiler;

/// <summary>A body in ladder.</summary>
internal sealed record LadderSyntax(SourceSpan Span, IReadOnlyList<Instruction> Instructions) : BodySyntax(Span)
{
    /// <summary>Where a function block needs a bit of memory in each instance.</summary>
    public IEnumerable<Token> Implied =>
        Instructions.Where(instruction => instruction.Remembers).Select(instruction => ExpressionParser.MemoryAt(instruction.Span));

    public override IEnumerable<Stmt> Bind(ExpressionBinder expressions) => RungBuilder.Lower(this, expressions);
}
