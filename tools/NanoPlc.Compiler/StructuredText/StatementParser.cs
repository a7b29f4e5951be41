namespace NanoPlc.Compiler;

/// <summary>Parses statements. After an error it carries on with the next one.</summary>
internal sealed class StatementParser(TokenStream tokens, ExpressionParser expressions)
{
    private static readonly string[] Starters = ["IF", "CASE", "FOR", "WHILE", "REPEAT", "EXIT", "CONTINUE", "RETURN"];
    private static readonly string[] Closers = ["ELSIF", "ELSE", "END_IF", "END_CASE", "END_FOR", "END_WHILE", "UNTIL", "END_REPEAT"];

    // The words that the open statements are waiting for. Any other closer is a stray.
    private readonly List<string> _awaited = [];

    // How many CASE statements may still get a label.
    private int _openCases;

    public List<StatementSyntax> Body() => Block();

    private bool AtCaseLabel() =>
        tokens.Current.Kind == TokenKind.Literal
        || tokens.At("-", "+")
        || (
            tokens.Current.Kind == TokenKind.Name
            && !expressions.AtView
            && tokens.Peek(tokens.Peek(1).Is(".") ? 3 : 1) is { Kind: TokenKind.Symbol, Text: ":" or "," or ".." or "+" or "-" or "*" }
        );

    private bool AtBoundary() => tokens.At(Starters) || tokens.At(Closers) || Boundaries.AtBodyEnd(tokens);

    private List<StatementSyntax> Block(params string[] closers) =>
        tokens.Nested(() =>
        {
            _awaited.AddRange(closers);
            List<StatementSyntax> statements = [];
            while (!Boundaries.AtBodyEnd(tokens) && !(tokens.At(Closers) && _awaited.Contains(tokens.Current.Text)))
            {
                if (_openCases > 0 && AtCaseLabel())
                {
                    break;
                }

                tokens.Recovered();
                if (Statement() is { } statement)
                {
                    statements.Add(statement);
                }
            }

            _awaited.RemoveRange(_awaited.Count - closers.Length, closers.Length);
            return statements;
        });

    private StatementSyntax? Statement()
    {
        if (tokens.Accept(";"))
        {
            return null;
        }

        if ((tokens.Current.IsWord("GOTO") || tokens.Current.IsWord("LABEL")) && tokens.Peek(1).Kind is TokenKind.Name or TokenKind.Literal)
        {
            var (word, label) = (tokens.Take(), tokens.Take());
            EndStatement();
            return word.IsWord("GOTO") ? new GoToSyntax(word.Span, label) : new LabelSyntax(label);
        }

        if (tokens.Current.Kind is TokenKind.Name or TokenKind.Address)
        {
            return AssignmentOrCall();
        }

        if (!tokens.At(Starters))
        {
            SkipStray();
            return null;
        }

        var keyword = tokens.Take();
        switch (keyword.Text)
        {
            case "IF":
                return If(keyword);
            case "CASE":
                return Case(keyword);
            case "FOR":
                return For(keyword);
            case "WHILE":
                return While(keyword);
            case "REPEAT":
                return Repeat(keyword);
            default:
                EndStatement();
                return new JumpSyntax(keyword);
        }
    }

    private void SkipStray()
    {
        bool isCloser = tokens.At(Closers);
        if (isCloser)
        {
            tokens.Error(Problem.Syntax, tokens.Current.Span, $"{tokens.Current} has nothing to belong to");
        }
        else
        {
            tokens.Expected("a statement");
        }

        bool isDeclaration = tokens.Take() is { Kind: TokenKind.Keyword } word && word.Text.StartsWith("VAR", StringComparison.Ordinal);
        if (isDeclaration)
        {
            tokens.SkipUntil(() => tokens.Accept("END_VAR") || AtBoundary());
        }
        else if (!isCloser)
        {
            EndStatement();
        }
    }

    private StatementSyntax? AssignmentOrCall()
    {
        var target = expressions.Reference();
        StatementSyntax? statement = null;
        if (tokens.At(":="))
        {
            List<ExpressionSyntax> chain = [target];
            while (!tokens.IsLost && tokens.Accept(":="))
            {
                chain.Add(
                    chain.Count <= Limits.Nesting
                        ? expressions.Expression()
                        : throw tokens.Abandon($"a chain has at most {Limits.Nesting} assignments")
                );
            }

            statement = chain.Count > 1 ? new AssignmentSyntax(chain[..^1], chain[^1]) : null;
        }
        else if ((tokens.Current.IsWord("S") || tokens.Current.IsWord("R")) && tokens.Peek(1).Is("="))
        {
            var value = new LiteralSyntax(new Token(TokenKind.Literal, tokens.Current.IsWord("S") ? "TRUE" : "FALSE", tokens.Take().Span));
            tokens.Take();
            statement = new IfSyntax(target.Span, [(expressions.Expression(), [new AssignmentSyntax([target], value)])], []);
        }
        else if (target is CallSyntax call)
        {
            statement = new CallStatementSyntax(call);
        }
        else if (tokens.At("="))
        {
            tokens.Error(Problem.Syntax, tokens.Current.Span, "an assignment is written ':='; '=' compares");
        }
        else if (
            target is NameSyntax name
            && Spelling.Hint(name.Name.Text, [.. Starters, .. Closers]) is { Length: > 0 } hint
            && name.Name.Text.Length > 3
        )
        {
            tokens.Error(Problem.Syntax, name.Span, $"{name.Name} does not start a statement{hint}");
        }
        else
        {
            tokens.Expect(":=");
        }

        EndStatement();
        return statement;
    }

    private void EndStatement()
    {
        bool wasLost = tokens.IsLost;
        if (!tokens.Expect(";") && (wasLost || !tokens.AtNewLine))
        {
            tokens.SkipUntil(() =>
                tokens.Accept(";") || AtBoundary() || (tokens.AtNewLine && tokens.Peek(1).Is(":=") && !tokens.Previous.Is(","))
            );
        }
    }

    /// <summary>Takes the word that ends a statement's heading, skipping whatever is in the way.</summary>
    private void EndHeading(string word)
    {
        if (!tokens.Expect(word))
        {
            tokens.SkipUntil(() => tokens.Accept(word) || tokens.AtNewLine || tokens.At(";") || AtBoundary());
        }
    }

    private void Close(Token opener, string closer)
    {
        tokens.Recovered();
        if (!tokens.Accept(closer))
        {
            tokens.Error(
                Problem.Syntax,
                opener.Span,
                $"this {opener.Text} is not closed: expected '{closer}' before {tokens.Current} on line {tokens.Current.Span.Line}"
            );
        }
    }

    private IfSyntax If(Token keyword)
    {
        List<(ExpressionSyntax, List<StatementSyntax>)> branches = [];
        do
        {
            tokens.Recovered();
            var condition = expressions.Expression();
            EndHeading("THEN");
            branches.Add((condition, Block("ELSIF", "ELSE", "END_IF")));
        } while (tokens.Accept("ELSIF"));

        var otherwise = tokens.Accept("ELSE") ? Block("END_IF") : [];
        Close(keyword, "END_IF");
        return new IfSyntax(keyword.Span, branches, otherwise);
    }

    private CaseSyntax Case(Token keyword)
    {
        var selector = expressions.Expression();
        EndHeading("OF");
        List<(List<RangeSyntax>, List<StatementSyntax>)> branches = [];
        _openCases++;
        if (!AtCaseLabel() && !tokens.At("ELSE", "END_CASE"))
        {
            tokens.Expected("a label such as '1:' or '2..5:'");
            Block("ELSE", "END_CASE");
        }

        while (AtCaseLabel())
        {
            tokens.Recovered();
            var labels = expressions.Separated(expressions.Range);
            EndHeading(":");
            branches.Add((labels, Block("ELSE", "END_CASE")));
        }

        _openCases--;
        var otherwise = tokens.Accept("ELSE") ? Block("END_CASE") : [];
        Close(keyword, "END_CASE");
        return new CaseSyntax(keyword.Span, selector, branches, otherwise);
    }

    private ForSyntax For(Token keyword)
    {
        var counter = expressions.Reference();
        var from = After(":=");
        var to = After("TO");
        var by = tokens.Accept("BY") ? expressions.Expression() : null;
        EndHeading("DO");
        var body = Block("END_FOR");
        Close(keyword, "END_FOR");
        return new ForSyntax(keyword.Span, counter, from, to, by, body);
    }

    private WhileSyntax While(Token keyword)
    {
        var condition = expressions.Expression();
        EndHeading("DO");
        var body = Block("END_WHILE");
        Close(keyword, "END_WHILE");
        return new WhileSyntax(keyword.Span, condition, body);
    }

    private RepeatSyntax Repeat(Token keyword)
    {
        var body = Block("UNTIL", "END_REPEAT");
        tokens.Recovered();
        var until = After("UNTIL");
        tokens.Accept(";");
        if (tokens.IsLost)
        {
            tokens.SkipUntil(AtBoundary);
        }

        Close(keyword, "END_REPEAT");
        return new RepeatSyntax(keyword.Span, body, until);
    }

    private ExpressionSyntax After(string word) =>
        tokens.Expect(word) ? expressions.Expression() : new BrokenExpressionSyntax(tokens.Current.Span);
}
