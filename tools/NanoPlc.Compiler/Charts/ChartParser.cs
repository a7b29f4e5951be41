namespace NanoPlc.Compiler;

/// <summary>Parses a chart in IEC's textual form. Its words are not reserved, as programs often have a variable "step".</summary>
internal sealed class ChartParser(TokenStream tokens, ExpressionParser expressions)
{
    private readonly List<StepSyntax> _steps = [];
    private readonly List<TransitionSyntax> _transitions = [];
    private readonly List<ActionSyntax> _actions = [];

    public static bool Starts(TokenStream tokens) =>
        tokens.Current.IsWord("TRANSITION")
            ? tokens.Peek(1).IsWord("FROM")
                || tokens.Peek(2).IsWord("FROM")
                || tokens.Peek(2).IsWord("PRIORITY")
                || tokens.Peek(3).IsWord("PRIORITY")
            : (tokens.Current.IsWord("INITIAL_STEP") || tokens.Current.IsWord("STEP") || tokens.Current.IsWord("ACTION"))
                && tokens.Peek(1).Kind == TokenKind.Name
                && !tokens.Peek(2).Is("=");

    public ChartSyntax Chart()
    {
        var first = tokens.Current.Span;
        while (!tokens.AtEnd && !Boundaries.AtPou(tokens))
        {
            tokens.Recovered();
            if (tokens.AcceptWord("INITIAL_STEP") || tokens.AcceptWord("STEP"))
            {
                Step(tokens.Previous.IsWord("INITIAL_STEP"));
            }
            else if (tokens.AcceptWord("TRANSITION"))
            {
                Transition(tokens.Previous.Span);
            }
            else if (tokens.AcceptWord("ACTION"))
            {
                Action();
            }
            else if (!tokens.Accept(";"))
            {
                tokens.Expected("STEP, TRANSITION or ACTION");
                tokens.Take();
                tokens.SkipUntil(AtBoundary);
            }
        }

        return new ChartSyntax(first, _steps, _transitions, _actions);
    }

    private bool AtBoundary() => Starts(tokens) || Boundaries.AtPou(tokens);

    private void Close(string word)
    {
        if (!tokens.AcceptWord(word))
        {
            tokens.Expected($"'{word}'");
            tokens.SkipUntil(() => tokens.AcceptWord(word) || AtBoundary());
        }
    }

    private void Step(bool isInitial)
    {
        var name = tokens.ExpectName("a name for the step");
        tokens.Expect(":");
        List<AssociationSyntax> associations = [];
        while (
            !tokens.IsLost
            && tokens.Current.Kind is TokenKind.Name or TokenKind.Address
            && !tokens.Current.IsWord("END_STEP")
            && !AtBoundary()
        )
        {
            associations.AddRange(Association() is { } association ? [association] : []);
            tokens.Accept(";");
        }

        Close("END_STEP");
        _steps.AddRange(name is { } known ? [new StepSyntax(known, isInitial, associations)] : []);
    }

    // It reads like a call.
    private AssociationSyntax? Association()
    {
        var written = expressions.Reference();
        var (action, arguments) = written is CallSyntax call ? (call.Callee, call.Arguments) : (written, []);
        var qualifier = Qualifier.N;
        if (
            arguments is [var first, ..]
            && !(first.Value is NameSyntax { Name.Text: var text } && Enum.TryParse(text, ignoreCase: true, out qualifier))
        )
        {
            tokens.Error(Problem.BadChart, first.Value.Span, $"a qualifier is one of {string.Join(", ", Enum.GetNames<Qualifier>())}");
            return null;
        }

        var association = new AssociationSyntax(action, qualifier, arguments.ElementAtOrDefault(1)?.Value);
        if (arguments.ElementAtOrDefault(association.IsTimed ? 2 : 1) is { } extra)
        {
            tokens.Error(
                Problem.BadChart,
                extra.Value.Span,
                $"the qualifier {qualifier} takes {(association.IsTimed ? "only a" : "no")} time, and no indicator"
            );
        }

        return tokens.IsLost ? null : association;
    }

    private void Transition(SourceSpan keyword)
    {
        if (tokens.Current.Kind == TokenKind.Name && !tokens.Current.IsWord("FROM"))
        {
            tokens.Take();
        }

        int? priority = tokens.Accept("(") ? Priority() : null;
        if (!tokens.AcceptWord("FROM"))
        {
            tokens.Expected("'FROM'");
        }

        var from = Steps();
        tokens.Expect("TO");
        var to = Steps();
        var condition =
            tokens.Accept(":") ? new IlParser(tokens, expressions).Condition()
            : tokens.Expect(":=") ? expressions.Expression()
            : null;
        tokens.Accept(";");
        if (condition != null && !tokens.IsLost)
        {
            _transitions.Add(new TransitionSyntax(keyword, from, to, condition, priority));
        }

        Close("END_TRANSITION");
    }

    private int? Priority()
    {
        if (
            tokens.AcceptWord("PRIORITY")
            && tokens.Accept(":=")
            && int.TryParse(tokens.Take().Text, out int priority)
            && tokens.Accept(")")
        )
        {
            return priority;
        }

        tokens.Expected("a priority, as in (PRIORITY := 1)");
        return null;
    }

    private List<Token> Steps()
    {
        bool isList = tokens.Accept("(");
        var names = isList ? expressions.Separated(() => tokens.ExpectName("a step")) : [tokens.ExpectName("a step")];
        if (isList)
        {
            tokens.Expect(")");
        }

        return [.. names.OfType<Token>()];
    }

    private void Action()
    {
        var name = tokens.ExpectName("a name for the action");
        tokens.Expect(":");
        int start = tokens.Previous.Span.End;
        var body = IlParser.ListOrStatements(tokens, expressions);
        var text = tokens.Previous.Span with { Start = start, Length = Math.Max(tokens.Current.Span.Start - start, 0) };
        tokens.Recovered();
        Close("END_ACTION");
        _actions.AddRange(name is { } known ? [new ActionSyntax(known, body, text)] : []);
    }
}
