namespace NanoPlc.Compiler;

/// <summary>Parses sections of variables, the members of a structure, and the declarations of types, which all look alike.</summary>
internal sealed class VariableParser(TokenStream tokens, ExpressionParser expressions)
{
    public static readonly string[] Sections =
    [
        "VAR",
        "VAR_INPUT",
        "VAR_OUTPUT",
        "VAR_IN_OUT",
        "VAR_TEMP",
        "VAR_STAT",
        "VAR_EXTERNAL",
        "VAR_GLOBAL",
    ];

    private static readonly string[] Ends = ["END_VAR", "END_STRUCT", "END_TYPE"];

    // Those of the structures so far. One that is written out in a declaration is made anew for each of its names.
    private long _members;

    public TypeParser Types => field ??= new TypeParser(tokens, expressions, keyword => List(keyword, "END_STRUCT", null));

    public bool AtSection =>
        tokens.At(Sections)
        || (
            tokens.Current.Kind == TokenKind.Name
            && tokens.Current.Text.StartsWith("VAR", StringComparison.OrdinalIgnoreCase)
            && (tokens.Peek(1).Kind == TokenKind.Name || tokens.Peek(1).Is("CONSTANT"))
        );

    public List<VariableSyntax> Section()
    {
        tokens.Recovered();
        var section = tokens.Take();
        if (section.Kind == TokenKind.Name)
        {
            string meant = Spelling.Nearest(section.Text, Sections) ?? "VAR";
            tokens.Error(Problem.Syntax, section.Span, $"{section} does not start a section; did you mean '{meant}'?");
            section = new Token(TokenKind.Keyword, meant, section.Span);
        }

        Token? qualifier = null;
        while (tokens.At("CONSTANT", "RETAIN", "NON_RETAIN", "PERSISTENT"))
        {
            var next = tokens.Take();
            qualifier = qualifier?.Is("CONSTANT") == true ? qualifier : next;
        }

        return List(section, "END_VAR", qualifier);
    }

    public List<VariableSyntax> TypeSection() => List(new Token(TokenKind.Keyword, "TYPE", tokens.Take().Span), "END_TYPE", null);

    private List<VariableSyntax> List(Token section, string closer, Token? qualifier)
    {
        List<VariableSyntax> variables = [];
        while (!tokens.Accept(closer))
        {
            tokens.Recovered();
            bool atStatement =
                tokens.At("IF", "CASE", "FOR", "WHILE", "REPEAT") || tokens.Peek(1).Is("(") || (tokens.Peek(1).Is(":=") && !EndFollows());
            if (tokens.AtEnd || AtBoundary() || (atStatement && !tokens.Peek(1).Is(":")))
            {
                tokens.Expect(closer);
                break;
            }

            if (!tokens.Accept(";"))
            {
                Declaration(variables, section, qualifier);
            }
        }

        // The section's token reaches to its end, so that it can be cut out of a library's file.
        section = section with { Span = section.Span.To(tokens.Previous.Span) };
        variables.ForEach(variable => variable.Section = section);
        return variables;
    }

    private bool AtBoundary() => tokens.At(Ends) || tokens.At(Sections) || Boundaries.AtPou(tokens);

    // Tells a declaration that lacks its type from the first statement after a forgotten END_VAR.
    private bool EndFollows() =>
        Ends.Contains(
            Enumerable
                .Range(0, 500)
                .Select(tokens.Peek)
                .FirstOrDefault(token =>
                    token.Kind == TokenKind.Keyword
                    && (Ends.Contains(token.Text) || Boundaries.PouEnds.Contains(token.Text) || Sections.Contains(token.Text))
                )
                .Text
        );

    private void Declaration(List<VariableSyntax> variables, Token section, Token? qualifier)
    {
        int start = tokens.Position;
        var names = expressions.Separated(() => tokens.ExpectName(section.Is("TYPE") ? "a type's name" : "a variable's name"));
        var at = tokens.Accept("AT") ? Location() : null;
        if (tokens.At("*") || tokens.Current.IsWord("EXTENDS"))
        {
            tokens.Error(
                Problem.Unsupported,
                tokens.Current.Span,
                tokens.At("*") ? "an open address is not supported; name the element" : "EXTENDS is not supported"
            );
            tokens.SkipUntil(() => tokens.At(":", ";"));
            at = null;
        }

        if (at != null && names.Count > 1)
        {
            tokens.Error(Problem.Syntax, tokens.Previous.Span, "AT places one variable, not several");
        }

        var typeStart = tokens.Peek(1).Span;
        long before = _members;
        var type = tokens.Expect(":") ? Types.Type() : new BrokenTypeSyntax(tokens.Current.Span);
        _members = before + (names.Count * (_members - before + (section.Is("STRUCT") ? 1 : 0)));
        if (_members > Limits.Members)
        {
            throw tokens.Abandon($"the structures of a file have at most {Limits.Members} members; name a type that variables share");
        }

        var typeText = typeStart.To(tokens.Previous.Span);
        bool mayBeEdge = section.Is("VAR_INPUT") && type is NamedTypeSyntax named && named.Name.IsWord("BOOL");
        Token? edge = mayBeEdge && (tokens.AcceptWord("R_EDGE") || tokens.AcceptWord("F_EDGE")) ? tokens.Previous : null;
        var initialStart = tokens.Peek(1).Span;
        var initial = tokens.Accept(":=") ? Types.Initial(type) : null;
        (SourceSpan, SourceSpan?) written = (typeText, initial == null ? null : initialStart.To(tokens.Previous.Span));
        variables.AddRange(
            names
                .OfType<Token>()
                .Select(name => new VariableSyntax(name, section, qualifier, at, type, initial) { Edge = edge, Written = written })
        );

        bool wasLost = tokens.IsLost;
        bool mayEnd = tokens.Position > start && (tokens.Previous.Is("END_STRUCT") || tokens.At("END_TYPE"));
        if (!mayEnd && !tokens.Expect(";") && (wasLost || !tokens.AtNewLine))
        {
            if (tokens.Position == start)
            {
                tokens.Take();
            }

            tokens.SkipUntil(() => tokens.Accept(";") || AtBoundary());
        }
    }

    private LocationSyntax? Location() =>
        (tokens.Current.Kind == TokenKind.Address ? tokens.Take() : tokens.ExpectName("an element or an address")) is { } name
            ? new LocationSyntax(name, tokens.Accept(".") ? tokens.Take() : null)
            : null;
}
