using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Parses expressions by IEC 61131-3's precedence.</summary>
internal sealed partial class ExpressionParser(TokenStream tokens)
{
    private static readonly string[][] Precedence =
    [
        ["OR", "OR_ELSE"],
        ["XOR"],
        ["AND", "AND_THEN", "&"],
        ["=", "<>"],
        ["<", ">", "<=", ">="],
        ["+", "-"],
        ["*", "/", "MOD"],
        ["**"],
    ];

    private static readonly Dictionary<string, int> Levels = Precedence
        .SelectMany((symbols, level) => symbols.Select(symbol => KeyValuePair.Create(symbol, level)))
        .ToDictionary();

    private static readonly HashSet<string> Undeclared = new(["ENO", "DTON", "DTOF", "DTPR", "DTACR"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The uses so far of names that need no declaration.</summary>
    public List<Token> Implied { get; } = [];

    /// <summary>Whether an element with a view, such as D10:R, comes next. With spaces it is a label or a declaration.</summary>
    public bool AtView =>
        tokens.Current.Kind == TokenKind.Name && tokens.Peek(1).Is(":") && View().IsMatch(tokens.Current.Span.To(tokens.Peek(2).Span).Text);

    /// <summary>Stands among the implied names for a bit that the instruction at a place keeps between scans.</summary>
    public static Token MemoryAt(SourceSpan span) => new(TokenKind.Keyword, "BOOL", span);

    public void Remember(SourceSpan span) => Implied.Add(MemoryAt(span));

    /// <summary>A value without an operator between two others.</summary>
    public ExpressionSyntax Operand() => tokens.Nested(Unary);

    public ExpressionSyntax Expression() => tokens.Nested(() => Binary(0));

    /// <summary>A name with its members, subscripts and arguments.</summary>
    public ExpressionSyntax Reference()
    {
        if (tokens.Current.Kind is not (TokenKind.Name or TokenKind.Address))
        {
            return Missing("a variable");
        }

        if (Undeclared.Contains(tokens.Current.Text) && tokens.Current.IsWord("ENO") != tokens.Peek(1).Is("("))
        {
            Implied.Add(tokens.Current);
        }

        if (tokens.Peek(1).Is(".") && tokens.Peek(2).IsWord("ENO"))
        {
            Implied.Add(tokens.Current with { Text = $"{tokens.Current.Text}.ENO" });
        }

        return Suffixes(
            AtView ? new ViewSyntax(tokens.Take(), tokens.Accept(":") ? tokens.Take() : default) : new NameSyntax(tokens.Take())
        );
    }

    public ExpressionSyntax Call(ExpressionSyntax callee)
    {
        tokens.Take();
        var arguments = tokens.At(")") ? [] : Separated(Argument);
        while (AtNamedArgument(0) && !tokens.IsLost && tokens.ClosesBeforeStatementEnds())
        {
            tokens.Expected("','");
            tokens.Recovered();
            arguments.AddRange(Separated(Argument));
        }

        return tokens.Expect(")")
            ? new CallSyntax(callee.Span.To(tokens.Previous.Span), callee, [.. arguments.OfType<ArgumentSyntax>()])
            : new BrokenExpressionSyntax(callee.Span);
    }

    public RangeSyntax Range()
    {
        var low = Expression();
        return new RangeSyntax(low, tokens.Accept("..") ? Expression() : low);
    }

    public List<T> Separated<T>(Func<T> parse)
    {
        List<T> items = [parse()];
        while (tokens.Accept(","))
        {
            items.Add(parse());
        }

        return items;
    }

    [GeneratedRegex(@"^(?:(?:D|R|W|V|Z|SD|AI|AQ)[0-9]+:[DR]|[TC][0-9]+:V)\z", RegexOptions.IgnoreCase)]
    private static partial Regex View();

    private ExpressionSyntax Binary(int lowest)
    {
        var left = Unary();
        while (
            tokens.Current.Kind is TokenKind.Keyword or TokenKind.Symbol
            && Levels.TryGetValue(tokens.Current.Text, out int level)
            && level >= lowest
        )
        {
            left = tokens.Limited(new BinarySyntax(left, tokens.Take(), Binary(level + 1)));
        }

        return left;
    }

    private ExpressionSyntax Suffixes(ExpressionSyntax result)
    {
        while (tokens.At(".", "[", "(", "^"))
        {
            result = tokens.Limited(
                tokens.At("(") ? Call(result)
                : tokens.Accept("[") ? Subscripts(result)
                : tokens.Accept("^") ? Target(result)
                : tokens.Accept(".") && tokens.Current.Kind is TokenKind.Name or TokenKind.Literal or TokenKind.Address
                    ? new MemberSyntax(result, tokens.Take())
                : Missing("a member or a bit number")
            );
        }

        return result;
    }

    private TargetSyntax Target(ExpressionSyntax pointer)
    {
        bool hasView = tokens.At(":") && tokens.Previous.Span.To(tokens.Peek(1).Span).Text.ToUpperInvariant() is "^:B" or "^:D" or "^:R";
        Token? view = hasView && tokens.Accept(":") ? tokens.Take() : null;
        return new TargetSyntax(pointer.Span.To(tokens.Previous.Span), pointer, view);
    }

    private ExpressionSyntax Unary()
    {
        bool isCallOfNot = tokens.At("NOT") && tokens.Peek(1).Is("(") && AtNamedArgument(2);
        if (tokens.At("-", "+", "NOT") && !isCallOfNot)
        {
            return new UnarySyntax(tokens.Take(), tokens.Nested(Unary));
        }

        if (tokens.Current.Kind is TokenKind.Literal or TokenKind.String)
        {
            return new LiteralSyntax(tokens.Take());
        }

        if (tokens.Current.Kind is TokenKind.Name or TokenKind.Address)
        {
            return Reference();
        }

        if (tokens.At("AND", "OR", "XOR", "MOD", "NOT") && tokens.Peek(1).Is("("))
        {
            return tokens.Limited(Call(new NameSyntax(tokens.Take())));
        }

        if (tokens.At("["))
        {
            return List();
        }

        if (!tokens.At("("))
        {
            return Missing("a value");
        }

        var open = tokens.Take();
        var inner = Expression();
        return tokens.Expect(")")
            ? Bracketed(inner with { Span = open.Span.To(tokens.Previous.Span) })
            : new BrokenExpressionSyntax(inner.Span);
    }

    private ExpressionSyntax List()
    {
        var open = tokens.Take();
        var items = Separated(Expression);
        return tokens.Expect("]")
            ? tokens.Limited(
                new ListSyntax(
                    open.Span.To(tokens.Previous.Span),
                    [.. items.Select(item => ((ExpressionSyntax?)null, (ExpressionSyntax?)item))]
                )
                {
                    Depth = items.Max(item => item.Depth) + 1,
                }
            )
            : new BrokenExpressionSyntax(open.Span);
    }

    private ExpressionSyntax Bracketed(ExpressionSyntax inner) => tokens.At("^") ? Suffixes(inner) : inner;

    private ExpressionSyntax Subscripts(ExpressionSyntax array)
    {
        var subscripts = Separated(Expression);
        return tokens.Expect("]")
            ? new IndexSyntax(array.Span.To(tokens.Previous.Span), array, subscripts)
            : new BrokenExpressionSyntax(array.Span);
    }

    private bool AtNamedArgument(int ahead) =>
        tokens.Peek(ahead).Kind == TokenKind.Name && (tokens.Peek(ahead + 1).Is(":=") || tokens.Peek(ahead + 1).Is("=>"));

    /// <summary>Null for a pin that is named but left open, and after a last comma, as in the calls that CODESYS writes.</summary>
    private ArgumentSyntax? Argument()
    {
        bool isNegated = tokens.Peek(2).Is("=>") && AtNamedArgument(1) && tokens.Accept("NOT");
        if (!AtNamedArgument(0))
        {
            return tokens.At(")") ? null : new ArgumentSyntax(null, false, Expression());
        }

        var (name, isOutput) = (tokens.Take(), tokens.Take().Is("=>"));
        return tokens.At(",", ")") ? null : new ArgumentSyntax(name, isOutput, Expression(), isNegated);
    }

    private BrokenExpressionSyntax Missing(string what)
    {
        tokens.Expected(what);
        return new BrokenExpressionSyntax(tokens.Current.Span);
    }
}
