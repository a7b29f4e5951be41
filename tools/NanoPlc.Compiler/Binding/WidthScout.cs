namespace NanoPlc.Compiler;

/// <summary>Looks ahead for a 64-bit operand in a calculation, so that the literals before it get that width too.</summary>
internal sealed class WidthScout(ExpressionBinder expressions)
{
    // Operands that had to be bound to learn their type. Binding them twice would double the work at each level.
    private readonly Dictionary<ExpressionSyntax, Expr> _bound = new(ReferenceEqualityComparer.Instance);

    public Expr? TakeBound(ExpressionSyntax syntax) => _bound.Count > 0 && _bound.Remove(syntax, out var value) ? value : null;

    public DataType? WideTypeIn(ExpressionSyntax syntax) =>
        syntax switch
        {
            UnarySyntax unary => WideTypeIn(unary.Operand),
            BinarySyntax binary => Comparisons.Has(binary.Operator.Text) ? null : WideTypeIn(binary.Left) ?? WideTypeIn(binary.Right),
            NameSyntax name => expressions.Scope.Find(name.Name.Text) is { } found
                ? IfWide(expressions.Declarations.Resolve(found).Type)
                : null,
            LiteralSyntax { Token.Text: var text } => text.IndexOf('#', StringComparison.Ordinal) is > 0 and var hash
                ? IfWide(ScalarType.Named(text[..hash]))
                : null,
            CallSyntax call when StandardOf(call) is { IsTransparent: true } => call
                .Arguments.Select(argument => WideTypeIn(argument.Value))
                .FirstOrDefault(type => type != null),
            CallSyntax call when StandardOf(call) is { Name: "TRUNC" } => null,
            _ => IfWide((_bound[syntax] = expressions.Bind(syntax)).Type),
        };

    private static DataType? IfWide(DataType? type) => type is ScalarType { IsWide: true } ? type : null;

    private StandardFunction? StandardOf(CallSyntax call) =>
        call.Callee is NameSyntax { Name.Text: var name }
        && expressions.Declarations.Pous.GetValueOrDefault(name) is not { IsFunction: true }
            ? expressions.Declarations.Library.Function(name)
            : null;
}
