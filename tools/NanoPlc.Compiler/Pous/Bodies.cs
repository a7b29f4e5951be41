namespace NanoPlc.Compiler;

/// <summary>Tells from its first words which of IEC's textual languages a body is in, and parses it.</summary>
internal static class Bodies
{
    public static List<StatementSyntax> Any(TokenStream tokens, ExpressionParser expressions) =>
        ChartParser.Starts(tokens) ? [new ChartParser(tokens, expressions).Chart()] : IlParser.ListOrStatements(tokens, expressions);
}
