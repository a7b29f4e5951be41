namespace NanoPlc.Compiler;

/// <summary>What the parsers of one C text share: its tokens, which end in an end token, and the names of its types.</summary>
internal sealed class CParser(List<CToken> tokens, DiagnosticBag diagnostics, Func<string, bool> isStandardType)
{
    private static readonly HashSet<string> Keywords =
    [
        .. CSpecifierParser.Words,
        .. "if else for while do switch case default break continue goto return sizeof".Split(' '),
    ];

    // For each open scope, whether a name is that of a type.
    private readonly Stack<Dictionary<string, bool>> _scopes = new([
        [],
    ]);
    private int _at;
    private int _depth;

    public DiagnosticBag Diagnostics => diagnostics;

    public CExpressionParser Expressions => field ??= new(this);

    public CStatementParser Statements => field ??= new(this);

    public CDeclarationParser Declarations => field ??= new(this);

    /// <summary>The names in what was skipped after an error; it may have declared any of them.</summary>
    public HashSet<string> SkippedNames { get; } = [];

    public CToken Current => Peek(0);

    public CToken Previous => tokens[Math.Max(_at - 1, 0)];

    public bool AtEnd => Current.Kind == CTokenKind.End;

    public static bool IsName(CToken token) => token.Kind == CTokenKind.Name && !Keywords.Contains(token.Text);

    public CToken Peek(int ahead) => tokens[Math.Min(_at + ahead, tokens.Count - 1)];

    public CToken Next() => AtEnd ? Current : tokens[_at++];

    public bool Accept(string text) => Current.Is(text) && Next().Is(text);

    public CToken Expect(string text) => Current.Is(text) ? Next() : throw Unexpected($"'{text}'");

    public CToken Name() => IsName(Current) ? Next() : throw Unexpected("a name");

    public SourceSpan From(CToken first) => first.Span.To(Previous.Span);

    public Exception Unexpected(string wanted) =>
        Current switch
        {
            { Kind: CTokenKind.Stray, Text: ['"' or '\'', ..] } => Fail(Problem.BadText, Current.Span, "this quote is not closed"),
            { Kind: CTokenKind.Stray } => Fail(Problem.BadText, Current.Span, $"{Current} does not belong in C"),
            { Kind: CTokenKind.String } or { Text: "#", StartsLine: false } => Refuse(Current.Span, "strings are"),
            { Kind: CTokenKind.Character, FollowsSpace: false } when Previous.Text is "L" or "u" or "U" => Refuse(
                Previous.Span,
                "wide characters are"
            ),
            { Text: "..." } => Refuse(Current.Span, "a variable number of arguments is"),
            _ when KeywordInCapitals() is { } word => Fail(
                Problem.Syntax,
                word.Span,
                $"C tells capital letters from small ones; write '{word.Text.ToLowerInvariant()}'"
            ),
            _ when wanted == "';'" && Current.Span.Line > Previous.Span.Line => Fail(
                Problem.Syntax,
                Previous.Span,
                "';' is missing after this"
            ),
            _ => Fail(Problem.Syntax, Current.Span, $"{wanted} is expected, not {Current}"),
        };

    public Exception Refuse(SourceSpan span, string subject) => Fail(Problem.Unsupported, span, $"{subject} not supported");

    public Exception Fail(Problem problem, SourceSpan span, string message)
    {
        diagnostics.Add(problem, span, message);
        return new CSyntaxException();
    }

    public bool IsType(CToken token) =>
        IsName(token) && (_scopes.FirstOrDefault(scope => scope.ContainsKey(token.Text))?[token.Text] ?? isStandardType(token.Text));

    public void Declare(CToken? name, bool isType)
    {
        if (name is { } known)
        {
            _scopes.Peek()[known.Text] = isType;
        }
    }

    public T InScope<T>(Func<T> parse)
    {
        _scopes.Push([]);
        try
        {
            return parse();
        }
        finally
        {
            _scopes.Pop();
        }
    }

    public T Nested<T>(Func<T> parse)
    {
        try
        {
            return ++_depth <= Limits.Nesting
                ? parse()
                : throw diagnostics.Abandon(Current.Span, $"this nests more than {Limits.Nesting} deep");
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>Parses statements or declarations up to an end, and goes on after one with an error.</summary>
    public List<T> Sequence<T>(Func<bool> hasEnded, Func<T> parse)
    {
        List<T> items = [];
        while (!AtEnd && !hasEnded())
        {
            int start = _at;
            try
            {
                items.Add(parse());
            }
            catch (CSyntaxException)
            {
                Skip(start);
            }
        }

        return items;
    }

    // In the statement so far, which is then taken for a call or a declaration.
    private CToken? KeywordInCapitals() =>
        Enumerable
            .Range(1, Math.Min(_at, Limits.ExpressionDepth))
            .Select(back => Peek(-back))
            .TakeWhile(token => token.Text is not (";" or "{" or "}"))
            .Select(token => (CToken?)token)
            .LastOrDefault()
            is { Kind: CTokenKind.Name } first
        && IsName(first)
        && !IsType(first)
        && Keywords.Contains(first.Text.ToLowerInvariant())
            ? first
            : null;

    // To the end of what began at the start, and at least as far as the error.
    private void Skip(int start)
    {
        int error = _at;
        var (braces, brackets) = (0, 0);
        for (_at = start; !AtEnd && !(Current.Is("}") && braces <= 0 && _at >= error && _at > start);)
        {
            var token = Next();
            SkippedNames.UnionWith(IsName(token) ? [token.Text] : []);
            braces +=
                token.Is("{") ? 1
                : token.Is("}") ? -1
                : 0;
            brackets +=
                token.Is("(") && Peek(-Math.Min(_at, 2)).Is("for") ? 2
                : token.Is(";") && brackets >= 0 ? -1
                : 0;
            bool ends = token.Is("}") ? !Current.Is(";") : token.Is(";") && brackets < 0;
            brackets = Math.Max(brackets, 0);
            if (ends && braces <= 0 && _at > error && !Current.Is("else"))
            {
                return;
            }
        }
    }
}

/// <summary>Ends a statement or a declaration whose error has been reported.</summary>
internal sealed class CSyntaxException : Exception;
