namespace NanoPlc.Compiler;

/// <summary>Parses a file of programs, functions, function blocks, types, globals, configurations and tests.</summary>
internal sealed class DeclarationParser
{
    private static readonly string[] Openers = ["TYPE", "CONFIGURATION", "TEST", "INTERFACE", "CLASS", "NAMESPACE", "METHOD"];

    private readonly SourceFile _file;
    private readonly TokenStream _tokens;
    private readonly ExpressionParser _expressions;
    private readonly VariableParser _variables;
    private readonly List<VariableSyntax> _globals = [];

    public DeclarationParser(SourceFile file, DiagnosticBag diagnostics)
    {
        _file = file;
        _tokens = new TokenStream(new SourceSpan(file, 0, file.Text.Length), diagnostics);
        _expressions = new ExpressionParser(_tokens);
        _variables = new VariableParser(_tokens, _expressions);
    }

    public FileSyntax File()
    {
        var file = new FileSyntax(_file, _globals, [], [], [], []);
        while (!_tokens.AtEnd)
        {
            _tokens.Recovered();
            if (_tokens.At("VAR_GLOBAL"))
            {
                Globals();
            }
            else if (
                _file.Name.EndsWith(".il", StringComparison.OrdinalIgnoreCase)
                && !_tokens.At(Boundaries.PouKeywords)
                && !AtOpener()
                && !file.Pous.Exists(pou => pou.Keyword.Is(PouSyntax.Ladder))
            )
            {
                file.Pous.Add(BareList());
            }
            else if (_tokens.At(Boundaries.PouKeywords) || _tokens.Current.IsWord("TEST"))
            {
                if (Pou() is { } pou)
                {
                    file.Pous.Add(pou);
                }
            }
            else if (_tokens.Current.IsWord("TYPE"))
            {
                file.Types.AddRange(_variables.TypeSection());
            }
            else if (_tokens.Current.IsWord("CONFIGURATION"))
            {
                file.Configurations.Add(new ConfigurationParser(_tokens, _expressions, Globals).Configuration());
            }
            else if (Array.Find(Openers, _tokens.Current.IsWord) is { } word)
            {
                _tokens.Error(Problem.Unsupported, _tokens.Take().Span, $"{word} is not supported");
                while (!_tokens.AtEnd && !_tokens.AcceptWord($"END_{word}"))
                {
                    file.SkippedWords.Add(_tokens.Take().Text);
                }
            }
            else if (!_tokens.Accept(";"))
            {
                _tokens.Expected("PROGRAM, FUNCTION, FUNCTION_BLOCK, TYPE or VAR_GLOBAL");
                _tokens.SkipUntil(() =>
                    _tokens.At(Boundaries.PouKeywords) || _tokens.At("VAR_GLOBAL") || (_tokens.AtNewLine && AtOpener())
                );
            }
        }

        return file;
    }

    private bool AtOpener() => Openers.Any(_tokens.Current.IsWord) && _tokens.Peek(1).Kind is TokenKind.Name or TokenKind.String;

    private void Globals() => _globals.AddRange(_variables.Section());

    // The KS manual's programs are instructions alone.
    private PouSyntax BareList()
    {
        var first = _tokens.Current.Span;
        var variables = Sections();
        _expressions.Implied.Clear();
        var body = new IlParser(_tokens, _expressions).Body();
        var name = new Token(TokenKind.Name, _file.Name, new SourceSpan(_file, 0, 0));
        var keyword = new Token(TokenKind.Keyword, PouSyntax.Ladder, name.Span);
        return new PouSyntax(first.To(body.Span), keyword, name, null, variables, [body], [.. _expressions.Implied])
        {
            BodyText = body.Span,
        };
    }

    private List<VariableSyntax> Sections()
    {
        List<VariableSyntax> variables = [];
        while (_variables.AtSection || _tokens.At(";"))
        {
            if (!_tokens.Accept(";"))
            {
                (_tokens.At("VAR_GLOBAL") ? _globals : variables).AddRange(_variables.Section());
            }
        }

        return variables;
    }

    private PouSyntax? Pou()
    {
        var first = _tokens.Take();
        var keyword = new Token(TokenKind.Keyword, first.Text.ToUpperInvariant(), first.Span);
        var name =
            keyword.Is("TEST") && _tokens.Current.Kind == TokenKind.String
                ? _tokens.Take()
                : _tokens.ExpectName($"a name for the {keyword.Text}");
        var result = keyword.Is("FUNCTION") && _tokens.Accept(":") ? _variables.Types.Type() : null;
        if (_tokens.Current.IsWord("EXTENDS") || _tokens.Current.IsWord("IMPLEMENTS"))
        {
            _tokens.Error(Problem.Unsupported, _tokens.Current.Span, $"{_tokens.Current.Text} is not supported");
        }

        if (_tokens.IsLost)
        {
            _tokens.SkipUntil(() => _tokens.AtNewLine || _tokens.At(VariableParser.Sections));
        }

        var variables = Sections();
        _expressions.Implied.Clear();
        int start = _tokens.Previous.Span.End;
        var body = Bodies.Any(_tokens, _expressions);
        var text = new SourceSpan(_file, start, Math.Max(_tokens.Current.Span.Start - start, 0));
        _tokens.Recovered();
        if (!_tokens.Expect($"END_{keyword.Text}") && _tokens.At(Boundaries.PouEnds))
        {
            _tokens.Take();
        }

        var span = keyword.Span.To(_tokens.Previous.Span);
        return name is { } known
            ? new PouSyntax(span, keyword, known, result, variables, body, [.. _expressions.Implied]) { BodyText = text }
            : null;
    }
}
