namespace NanoPlc.Compiler;

/// <summary>Parses IEC's instruction list, in which an instruction ends with its line unless a comma or a call's bracket goes on.</summary>
internal sealed class IlParser(TokenStream tokens, ExpressionParser expressions)
{
    private static readonly string[] Openers = ["LD", "LDN", "CAL", "JMP"];

    public static bool Starts(TokenStream tokens)
    {
        int at = 0;
        while (tokens.Peek(at).Kind == TokenKind.Name && tokens.Peek(at + 1).Is(":") && at < Limits.Nesting)
        {
            at += 2;
        }

        var operand = tokens.Peek(at + 1);
        return Openers.Any(tokens.Peek(at).IsWord)
            && (
                operand.Kind is TokenKind.Name or TokenKind.Literal or TokenKind.String or TokenKind.Address
                || operand.Is("-")
                || operand.Is("+")
            )
            && !tokens.Peek(at + 2).Is("=");
    }

    public static List<StatementSyntax> ListOrStatements(TokenStream tokens, ExpressionParser expressions) =>
        Starts(tokens) ? [new IlParser(tokens, expressions).Body()] : new StatementParser(tokens, expressions).Body();

    public IlSyntax Body()
    {
        var first = tokens.Current.Span;
        List<IlLine> lines = [];
        while (!Boundaries.AtBodyEnd(tokens))
        {
            tokens.Recovered();
            if (tokens.Current.Kind is TokenKind.Name or TokenKind.Literal && tokens.Peek(1).Is(":"))
            {
                lines.Add(new IlLine(tokens.Take(), null, []));
                tokens.Take();
                continue;
            }

            lines.Add(Line());
            tokens.Accept(";");
            if (!tokens.AtNewLine && !Boundaries.AtBodyEnd(tokens))
            {
                tokens.Expected("the end of the line");
                tokens.SkipUntil(() => tokens.AtNewLine || Boundaries.AtBodyEnd(tokens));
            }

            lines[^1] = tokens.IsLost
                ? lines[^1] with
                {
                    Operator = "LD",
                    Operands = [new BrokenExpressionSyntax(lines[^1].Span)],
                    Opens = false,
                }
                : lines[^1];
        }

        return new IlSyntax(first.To(tokens.Previous.Span), lines);
    }

    public ExpressionSyntax Condition() => Body().AsCondition();

    private bool AtOperand() => !tokens.AtNewLine && !Boundaries.AtBodyEnd(tokens) && !tokens.At(";");

    private IlLine Line()
    {
        var word = tokens.Take();
        bool isInverted =
            word.Is("&") && tokens.Current.IsWord("N") && tokens.Current.Span.Start == word.Span.End && tokens.AcceptWord("N");
        string name = word.Is("&") ? (isInverted ? "ANDN" : "AND") : word.Text.ToUpperInvariant();
        if (word.Kind is not (TokenKind.Name or TokenKind.Keyword) && !word.Is("&") && !word.Is(")"))
        {
            tokens.Error(Problem.Syntax, word.Span, $"expected an instruction, but found {word}");
        }

        if (
            name is "R_TRIG" or "F_TRIG" or "CTD"
            || Mnemonic.BySpelling.GetValueOrDefault(name) is { IsPulse: true } or { Definition.Remembers: true }
        )
        {
            expressions.Remember(word.Span);
        }

        if (tokens.At("(") && AtOperand() && !IlOperators.IsBinary(name))
        {
            return new IlLine(word, name, [])
            {
                Call = expressions.Call(new NameSyntax(word with { Kind = TokenKind.Name })) as CallSyntax,
            };
        }

        bool opens = AtOperand() && tokens.Accept("(");
        return new IlLine(word, name, AtOperand() ? expressions.Separated(expressions.Operand) : [], opens);
    }
}
