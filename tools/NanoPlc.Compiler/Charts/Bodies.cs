namespace NanoPlc.Compiler;

/// <summary>Tells from its first words which of IEC's textual languages a body is in, and parses it.</summary>
internal static class Bodies
{
    public static List<StatementSyntax> Any(TokenStream tokens, ExpressionParser expressions) =>
        ChartParser.Starts(tokens) ? [new ChartParser(tokens, expressions).Chart()] : Statements(tokens, expressions);

    public static List<StatementSyntax> Statements(TokenStream tokens, ExpressionParser expressions) =>
        IlParser.Starts(tokens) ? [new IlParser(tokens, expressions).Body()] : new StatementParser(tokens, expressions).Body();

    /// <summary>Whether a body ends here.</summary>
    public static bool AtEnd(TokenStream tokens) =>
        tokens.AtEnd
        || DeclarationParser.AtPouBoundary(tokens)
        || ((tokens.Current.IsWord("END_ACTION") || tokens.Current.IsWord("END_TRANSITION")) && !tokens.Peek(1).Is(":="));
}
