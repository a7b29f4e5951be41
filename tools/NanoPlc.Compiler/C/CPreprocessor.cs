namespace NanoPlc.Compiler;

/// <summary>Carries out the directives of a C text, and replaces its macros.</summary>
internal sealed class CPreprocessor(DiagnosticBag diagnostics)
{
    private readonly CMacros _macros = new(diagnostics);
    private readonly HashSet<string> _included = new(StringComparer.OrdinalIgnoreCase);

    // A group is done once one of its branches has been taken, or if all of it is being skipped.
    private readonly Stack<(CToken Opener, bool IsOn, bool IsDone, bool HasElse)> _groups = [];

    private bool IsOn => _groups.Count == 0 || _groups.Peek().IsOn;

    public List<CToken> Run(SourceSpan source)
    {
        DefineAll(CHeaders.Predefined);
        var tokens = new CLexer(source, diagnostics).Tokens();
        List<CToken> output = [];
        for (int start = 0, end; start < tokens.Count; start = end)
        {
            bool isDirective = tokens[start].Is("#");
            end = tokens.FindIndex(start + 1, token => token.StartsLine && (isDirective || token.Is("#")));
            end = end < 0 ? tokens.Count : end;
            if (!isDirective)
            {
                output.AddRange(IsOn ? _macros.Expand(tokens[start..end]) : []);
            }
            else if (end > start + 1)
            {
                Directive(tokens[start + 1], tokens[(start + 2)..end]);
            }
        }

        foreach (var group in _groups)
        {
            diagnostics.Add(Problem.Syntax, group.Opener.Span, $"this #{group.Opener.Text} has no #endif");
        }

        return output;
    }

    private void Directive(CToken word, List<CToken> rest)
    {
        switch (word.Text)
        {
            case "if" or "ifdef" or "ifndef" when _groups.Count == Limits.Nesting:
                throw diagnostics.Abandon(word.Span, $"#if nests more than {Limits.Nesting} deep");
            case "if" or "ifdef" or "ifndef":
                bool holds =
                    IsOn && (word.Is("if") ? Holds(word, rest) : _macros.Defined.ContainsKey(NameIn(word, rest)) == word.Is("ifdef"));
                _groups.Push((word, holds, holds || !IsOn, false));
                break;
            case "elif" or "else" or "endif" when _groups.Count == 0 || (_groups.Peek().HasElse && !word.Is("endif")):
                diagnostics.Add(
                    Problem.Misplaced,
                    word.Span,
                    $"this #{word.Text} {(_groups.Count == 0 ? "has no #if" : "follows an #else")}"
                );
                break;
            case "elif" or "else":
                var group = _groups.Pop();
                bool isTaken = !group.IsDone && (word.Is("else") || Holds(word, rest));
                _groups.Push((group.Opener, isTaken, group.IsDone || isTaken, word.Is("else")));
                RefuseRest(word.Is("else") ? rest : []);
                break;
            case "endif":
                _groups.Pop();
                RefuseRest(rest);
                break;
            case var _ when !IsOn:
            case "pragma" when rest is [{ Text: "once" }]:
                break;
            case "define":
                Define(word, rest, isStandard: false);
                break;
            case "undef":
                _macros.Defined.Remove(NameIn(word, rest));
                break;
            case "include":
                Include(word, rest);
                break;
            case "error":
                diagnostics.Add(Problem.Unsupported, word.Span, $"#error {string.Join(' ', rest.Select(token => token.Text))}");
                break;
            default:
                diagnostics.Add(Problem.Unsupported, word.Span, $"#{word.Text} is not supported");
                break;
        }
    }

    private void RefuseRest(List<CToken> rest)
    {
        if (rest is [var extra, ..])
        {
            diagnostics.Add(Problem.Syntax, extra.Span, $"the end of the line is expected, not {extra}");
        }
    }

    private string NameIn(CToken word, List<CToken> rest)
    {
        if (rest is not [{ Kind: CTokenKind.Name } name, ..])
        {
            diagnostics.Add(Problem.Syntax, word.Span, $"#{word.Text} needs a name");
            return string.Empty;
        }

        RefuseRest(rest[1..]);
        return name.Text;
    }

    private void Include(CToken word, List<CToken> rest)
    {
        string written = string.Concat(rest.Select(token => token.Text));
        string name =
            written is ['"', .. var quoted, '"'] ? quoted
            : written is ['<', .. var angled, '>'] ? angled
            : string.Empty;
        if (!CHeaders.All.TryGetValue(name, out string? header))
        {
            diagnostics.Add(
                Problem.Unsupported,
                rest.Count == 0 ? word.Span : rest[0].Span.To(rest[^1].Span),
                $"this cannot be included; the headers are {string.Join(", ", CHeaders.All.Keys)}"
            );
        }
        else if (_included.Add(name))
        {
            DefineAll(header);
        }
    }

    private void DefineAll(string header)
    {
        foreach (string definition in CHeaders.Definitions(header))
        {
            Define(default, CLexer.Of(definition, diagnostics), isStandard: true);
        }
    }

    private void Define(CToken word, List<CToken> rest, bool isStandard)
    {
        if (NameIn(word, [.. rest.Take(1)]).Length == 0)
        {
            return;
        }

        bool hasParameters = rest is [_, { Text: "(", FollowsSpace: false }, ..];
        int close = hasParameters ? rest.FindIndex(token => token.Is(")")) : 0;
        var parameters = hasParameters ? Parameters(rest[1], close < 0 ? null : rest[2..close]) : null;
        if (hasParameters && parameters == null)
        {
            return;
        }

        var macro = new CMacro(rest[0], parameters, rest[(close + 1)..], isStandard);
        static IEnumerable<string> Words(CMacro macro) =>
            (macro.Parameters?.Keys.Append(")") ?? []).Concat(macro.Body.Select(token => token.Text));
        var earlier = _macros.Defined.GetValueOrDefault(macro.Name.Text);
        if (macro.Body is [{ Text: "##" }, ..] or [.., { Text: "##" }])
        {
            diagnostics.Add(Problem.Syntax, macro.Name.Span, "'##' needs something on both sides");
        }
        else if (earlier == null || earlier.IsStandard)
        {
            _macros.Defined[macro.Name.Text] = macro;
        }
        else if (!isStandard && !Words(earlier).SequenceEqual(Words(macro)))
        {
            diagnostics.Add(Problem.Duplicate, macro.Name.Span, $"{macro.Name} is already defined otherwise at {earlier.Name.Span}");
        }
    }

    /// <summary>Null after an error.</summary>
    private Dictionary<string, int>? Parameters(CToken bracket, List<CToken>? list)
    {
        Dictionary<string, int> parameters = [];
        bool Fits(int at, CToken token) =>
            at % 2 == 1 ? token.Is(",") : token.Kind == CTokenKind.Name && parameters.TryAdd(token.Text, at / 2);
        if (list?.Exists(token => token.Is("...")) == true)
        {
            diagnostics.Add(Problem.Unsupported, bracket.Span, "a variable number of arguments is not supported");
            return null;
        }

        if (list is null or [.., { Text: "," }] || !list.Index().All(pair => Fits(pair.Index, pair.Item)))
        {
            diagnostics.Add(
                Problem.Syntax,
                bracket.Span,
                "a macro's parameters are different names, with commas between them and ')' after"
            );
            return null;
        }

        return parameters;
    }

    private bool Holds(CToken word, List<CToken> condition)
    {
        List<CToken> tokens = [];
        for (int at = 0; at < condition.Count; at++)
        {
            var (token, next) = (condition[at], condition.GetRange(at + 1, Math.Min(3, condition.Count - at - 1)));
            var (name, length) =
                !token.Is("defined") ? (null, 0)
                : next is [{ Kind: CTokenKind.Name } bare, ..] ? (bare.Text, 1)
                : next is [{ Text: "(" }, { Kind: CTokenKind.Name } inner, { Text: ")" }] ? (inner.Text, 3)
                : ((string?)null, 0);
            tokens.Add(name == null ? token : new CToken(CTokenKind.Number, _macros.Defined.ContainsKey(name) ? "1" : "0", token.Span));
            at += length;
        }

        // Here 0xFFFFFFFF is signed, as it has 64 bits, and a name that is left is 0, unless it is true.
        static CToken Widened(CToken token) =>
            token.Kind == CTokenKind.Name && !token.Is("defined")
                ? token with
                {
                    Kind = CTokenKind.Number,
                    Text = token.Is("true") ? "1LL" : "0LL",
                }
            : token.Kind == CTokenKind.Number ? token with { Text = string.Concat(token.Text.Where(c => c is not ('l' or 'L'))) + "LL" }
            : token;
        var end = new CToken(CTokenKind.End, "the end of the line", condition.Count == 0 ? word.Span : condition[^1].Span);
        var syntax = new CParser([.. _macros.Expand(tokens).Select(Widened), end], diagnostics, CScope.IsStandardType).Expressions.Whole();
        return new CContext(diagnostics, CScope.Standard) { IsDirective = true }.WholeConstant(syntax) is { } value && value != 0;
    }
}
