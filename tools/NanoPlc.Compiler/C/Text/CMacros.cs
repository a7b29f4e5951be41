namespace NanoPlc.Compiler;

/// <summary>An object-like macro has no list of parameters.</summary>
internal sealed record CMacro(CToken Name, Dictionary<string, int>? Parameters, List<CToken> Body, bool IsStandard)
{
    public bool IsBeingReplaced { get; set; }
}

/// <summary>The macros of one file, and their replacement.</summary>
internal sealed class CMacros(DiagnosticBag diagnostics)
{
    private readonly Allowance _made = new(diagnostics, Limits.CTokens, $"the macros of a C file make more than {Limits.CTokens} tokens");

    public Dictionary<string, CMacro> Defined { get; } = [];

    public List<CToken> Expand(List<CToken> tokens, int depth = 0)
    {
        if (depth > Limits.Nesting && tokens.Count > 0)
        {
            throw diagnostics.Abandon(tokens[0].Span, $"macros nest more than {Limits.Nesting} deep");
        }

        // An end token stands where the text of the macro that it names ends.
        var input = new Stack<CToken>(Enumerable.Reverse(tokens));
        List<CToken> output = [];
        while (Peek(input) != null)
        {
            var token = Take(input);
            if (
                token is not { Kind: CTokenKind.Name, IsFinal: false }
                || !Defined.TryGetValue(token.Text, out var macro)
                || (macro.Parameters != null && Peek(input)?.Is("(") != true)
            )
            {
                output.Add(token.Is("__LINE__") ? token with { Kind = CTokenKind.Number, Text = $"{token.Span.Line}" } : token);
            }
            else if ((macro.Parameters == null ? [] : Arguments(token, macro.Parameters.Count, input)) is { } arguments)
            {
                var text = Substituted(macro, token, arguments, depth);
                macro.IsBeingReplaced = true;
                input.Push(token with { Kind = CTokenKind.End });
                Enumerable.Reverse(text).ToList().ForEach(input.Push);
            }
        }

        return output;
    }

    private CToken? Peek(Stack<CToken> input)
    {
        while (input.TryPeek(out var next) && next.Kind == CTokenKind.End)
        {
            Defined[input.Pop().Text].IsBeingReplaced = false;
        }

        return input.Count == 0 ? null : input.Peek();
    }

    private CToken Take(Stack<CToken> input)
    {
        var token = input.Pop();
        return token.Kind == CTokenKind.Name && Defined.GetValueOrDefault(token.Text) is { IsBeingReplaced: true }
            ? token with
            {
                IsFinal = true,
            }
            : token;
    }

    /// <summary>Null after an error.</summary>
    private List<List<CToken>>? Arguments(CToken use, int count, Stack<CToken> input)
    {
        List<List<CToken>> arguments =
        [
            [],
        ];
        input.Pop();
        for (int open = 1; Peek(input) != null;)
        {
            var token = Take(input);
            _made.Spend(1, use.Span);
            open +=
                token.Is("(") ? 1
                : token.Is(")") ? -1
                : 0;
            if (open == 0)
            {
                if (arguments.Count == count || (count == 0 && arguments is [[]]))
                {
                    return arguments;
                }

                diagnostics.Add(Problem.BadCall, use.Span, $"the macro {use} takes {count} argument(s)");
                return null;
            }

            if (open == 1 && token.Is(","))
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(token);
            }
        }

        diagnostics.Add(Problem.Syntax, use.Span, $"the arguments of the macro {use} are not closed");
        return null;
    }

    private List<CToken> Substituted(CMacro macro, CToken use, List<List<CToken>> arguments, int depth)
    {
        _made.Spend(macro.Body.Count, use.Span);
        var expanded = new List<CToken>?[arguments.Count];
        List<CToken> text = [];
        bool hasLeft = false;
        foreach (var (i, token) in macro.Body.Index().Where(pair => !pair.Item.Is("##")))
        {
            bool joins = i > 0 && macro.Body[i - 1].Is("##");
            bool isRaw = joins || (i + 1 < macro.Body.Count && macro.Body[i + 1].Is("##"));
            var piece =
                macro.Parameters == null || !macro.Parameters.TryGetValue(token.Text, out int number) ? [token with { Span = use.Span }]
                : isRaw ? arguments[number]
                : expanded[number] ??= Expand(arguments[number], depth + 1);
            _made.Spend(piece.Count, use.Span);
            bool pastes = joins && hasLeft && piece.Count > 0;
            if (pastes)
            {
                text[^1] = Pasted(text[^1], piece[0], use);
            }

            text.AddRange(piece.Skip(pastes ? 1 : 0));
            hasLeft = piece.Count > 0 || (joins && hasLeft);
        }

        return text;
    }

    private CToken Pasted(CToken left, CToken right, CToken use)
    {
        if (
            left.Text.Length + right.Text.Length <= Limits.NameLength
            && CLexer.Of(left.Text + right.Text, new DiagnosticBag()) is [var one]
        )
        {
            return one with { Span = use.Span };
        }

        diagnostics.Add(Problem.Syntax, use.Span, $"'##' cannot make one token of {left} and {right}");
        return left;
    }
}
