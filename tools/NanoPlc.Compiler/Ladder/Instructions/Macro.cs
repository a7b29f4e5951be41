namespace NanoPlc.Compiler;

internal enum OperandUse
{
    In,

    /// <summary>A run that is read, or a constant in place of each of its values.</summary>
    Any,
    Out,
    InOut,
}

/// <summary>An operand or a local variable of a <see cref="Macro"/>.</summary>
/// <param name="Name">As its body spells it.</param>
/// <param name="Use">Whether it is written.</param>
/// <param name="Type">An elementary type, one of the names in <see cref="Macros"/>, or a range of INT such as 1..8.</param>
/// <param name="Count">For a run, an expression of the other operands; it is empty if the body checks for itself.</param>
internal sealed record MacroOperand(Token Name, OperandUse Use, string Type, SourceSpan? Count);

/// <summary>An instruction that is written in Structured Text, and is compiled anew in each place that uses it.</summary>
internal sealed class Macro(IReadOnlyList<MacroOperand> operands, IReadOnlyList<MacroOperand> locals, SourceSpan body)
{
    private readonly Lazy<List<StatementSyntax>> _body = new(() =>
        Parsed(body, (tokens, expressions) => new StatementParser(tokens, expressions).Body())
    );

    public IReadOnlyList<MacroOperand> Operands => operands;

    public IReadOnlyList<MacroOperand> Locals => locals;

    public List<StatementSyntax> Body => _body.Value;

    public static ExpressionSyntax Expression(SourceSpan text) => Parsed(text, (_, expressions) => expressions.Expression());

    private static T Parsed<T>(SourceSpan text, Func<TokenStream, ExpressionParser, T> parse)
    {
        var diagnostics = new DiagnosticBag();
        var tokens = new TokenStream(text, diagnostics);
        T syntax = parse(tokens, new ExpressionParser(tokens));
        return diagnostics.ErrorCount == 0 && tokens.AtEnd
            ? syntax
            : throw new InvalidOperationException($"{text}: {string.Join('\n', diagnostics.Sorted)}");
    }
}
