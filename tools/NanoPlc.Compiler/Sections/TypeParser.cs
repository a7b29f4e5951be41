namespace NanoPlc.Compiler;

/// <summary>Parses types and initial values.</summary>
internal sealed class TypeParser(TokenStream tokens, ExpressionParser expressions, Func<Token, List<VariableSyntax>> members)
{
    public TypeSyntax Type() => tokens.Nested(Unlimited);

    /// <summary>What follows a ':='. Old CODESYS writes an array's values without brackets.</summary>
    public ExpressionSyntax Initial(TypeSyntax type) =>
        type is ArrayTypeSyntax && !tokens.At("[") && !tokens.Peek(1).Is(";") && !tokens.Peek(1).Is(".")
            ? new ListSyntax(tokens.Current.Span, expressions.Separated(ListItem))
            : Initial();

    private TypeSyntax Unlimited()
    {
        var first = tokens.Current;
        if (tokens.Accept("ARRAY"))
        {
            return Array(first);
        }

        if (tokens.At("("))
        {
            return Enumeration(null);
        }

        if (tokens.ExpectName("a type") is not { } name)
        {
            return new BrokenTypeSyntax(first.Span);
        }

        switch (name.Text.ToUpperInvariant())
        {
            case "STRING":
                string? closer =
                    tokens.Accept("(") ? ")"
                    : tokens.Accept("[") ? "]"
                    : null;
                var room = closer == null ? null : expressions.Expression();
                return closer == null || tokens.Expect(closer) ? new StringTypeSyntax(first.Span, room) : new BrokenTypeSyntax(first.Span);
            case "REF_TO":
            case "POINTER" when tokens.Accept("TO"):
                var target = Type();
                return new PointerTypeSyntax(first.Span.To(tokens.Previous.Span), target);
            case "POINTER":
                return new PointerTypeSyntax(first.Span, null);
            case "STRUCT":
                return new StructTypeSyntax(first.Span, members(new Token(TokenKind.Keyword, "STRUCT", first.Span)));
            case "WSTRING" or "UNION":
            case "REFERENCE" when tokens.At("TO"):
                return Unsupported(first, $"{first.Text} is not supported");
            default:
                return !tokens.At("(") ? new NamedTypeSyntax(name)
                    : tokens.Peek(1).Kind == TokenKind.Name && tokens.Peek(2) is { Text: ":=" or "," or ")" } ? Enumeration(name)
                    : Subrange(name);
        }
    }

    private BrokenTypeSyntax Unsupported(Token first, string message)
    {
        tokens.Error(Problem.Unsupported, first.Span, message);
        tokens.SkipUntil(() => first.IsWord("UNION") ? tokens.AcceptWord("END_UNION") : tokens.At(";") || tokens.AtNewLine);
        return new BrokenTypeSyntax(first.Span);
    }

    private TypeSyntax Subrange(Token name)
    {
        tokens.Take();
        var range = expressions.Range();
        if (ReferenceEquals(range.Low, range.High))
        {
            tokens.Expected("'..'");
        }

        return tokens.Expect(")") && !tokens.IsLost ? new SubrangeTypeSyntax(name, range) : new BrokenTypeSyntax(name.Span);
    }

    // IEC writes the base type before the values, and CODESYS after them.
    private TypeSyntax Enumeration(Token? basis)
    {
        var first = tokens.Take();
        var values = expressions.Separated(() =>
            (tokens.ExpectName("a value's name") ?? first, tokens.Accept(":=") ? expressions.Expression() : null)
        );
        if (!tokens.Expect(")") || tokens.IsLost)
        {
            return new BrokenTypeSyntax(first.Span);
        }

        basis ??= tokens.Current.Kind == TokenKind.Name && ScalarType.Named(tokens.Current.Text) != null ? tokens.Take() : null;
        return new EnumTypeSyntax(first.Span, basis, values);
    }

    private TypeSyntax Array(Token first)
    {
        if (!tokens.Expect("["))
        {
            return new BrokenTypeSyntax(first.Span);
        }

        if (tokens.At("*"))
        {
            return Unsupported(tokens.Current, "arrays of variable length are not supported; pass a pointer and a count");
        }

        var dimensions = expressions.Separated(expressions.Range);
        if (dimensions.Find(range => ReferenceEquals(range.Low, range.High)) is { } single)
        {
            tokens.Error(Problem.Syntax, single.Low.Span, "an array's dimension is a range such as 0..9");
            return new BrokenTypeSyntax(first.Span);
        }

        return tokens.Expect("]") && tokens.Expect("OF")
            ? new ArrayTypeSyntax(first.Span, dimensions, Type())
            : new BrokenTypeSyntax(first.Span);
    }

    private ExpressionSyntax Initial() =>
        tokens.Nested(() =>
        {
            var first = tokens.Current;
            if (tokens.Accept("["))
            {
                var items = expressions.Separated(ListItem);
                return tokens.Expect("]") ? new ListSyntax(first.Span, items) : new BrokenExpressionSyntax(first.Span);
            }

            if (!first.Is("(") || !tokens.Peek(2).Is(":="))
            {
                return expressions.Expression();
            }

            tokens.Take();
            var fields = expressions.Separated(() =>
                (tokens.ExpectName("a variable's name") ?? first, tokens.Expect(":=") ? Initial() : new BrokenExpressionSyntax(first.Span))
            );
            return tokens.Expect(")") && !tokens.IsLost ? new FieldsSyntax(first.Span, fields) : new BrokenExpressionSyntax(first.Span);
        });

    private (ExpressionSyntax? Count, ExpressionSyntax? Value) ListItem()
    {
        var first = tokens.Current;
        bool mayCount = first.Kind == TokenKind.Literal || (first.Kind == TokenKind.Name && StandardFunctions.Named(first.Text) == null);
        if (!mayCount || !tokens.Peek(1).Is("("))
        {
            return (null, Initial());
        }

        ExpressionSyntax count = first.Kind == TokenKind.Name ? new NameSyntax(tokens.Take()) : new LiteralSyntax(tokens.Take());
        tokens.Take();
        var value = tokens.At(")") ? null : Initial();
        tokens.Expect(")");
        return (count, value);
    }
}
