namespace NanoPlc.Studio;

/// <summary>Makes the graph of a chart from the compiler's syntax. What that has dropped comes from the kind of file.</summary>
internal abstract class ChartSource
{
    protected abstract ChartSyntax Chart { get; }

    public static MemberSyntax Member(ExpressionSyntax owner, string name) => new(owner, new Token(TokenKind.Name, name, owner.Span));

    /// <summary>What is on while an action runs.</summary>
    public static ExpressionSyntax FlagOf(ExpressionSyntax action) => Member(action, "Q");

    public ChartModel Read()
    {
        var bodies = Chart.Actions.ToLookup(action => action.Name.Text, StringComparer.OrdinalIgnoreCase);
        ChartAction ActionOf(AssociationSyntax use)
        {
            var body = use.Action is NameSyntax name ? bodies[name.Name.Text].FirstOrDefault() : null;
            var action = new ChartAction(
                use.Duration == null ? $"{use.Qualifier}" : $"{use.Qualifier} {Lettering.Of(use.Duration)}",
                Lettering.Of(use.Action),
                body == null ? use.Action : FlagOf(use.Action),
                use.Duration == null ? [use.Action.Span] : [use.Action.Span, use.Duration.Span]
            );
            return body == null ? action with { IsVariable = true } : WithBody(action, body);
        }

        List<ChartStep> steps = [];
        Dictionary<string, ChartStep> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach (var syntax in Chart.Steps)
        {
            steps.Add(new ChartStep(syntax.Name) { IsInitial = syntax.IsInitial, Actions = [.. syntax.Associations.Select(ActionOf)] });
            Describe(steps[^1], syntax);
            byName.TryAdd(syntax.Name.Text, steps[^1]);
        }

        ChartStep Named(Token name)
        {
            if (!byName.TryGetValue(name.Text, out var step))
            {
                steps.Add(byName[name.Text] = step = new ChartStep(name) { IsMissing = true, Sources = [name.Span] });
            }

            return step;
        }

        List<ChartTransition> transitions = [];
        foreach (var syntax in Chart.Transitions.OrderBy(transition => transition.Priority ?? int.MaxValue))
        {
            var transition = TransitionOf(syntax);
            syntax.From.Select(Named).Distinct().ToList().ForEach(step => step.LeadTo(transition));
            syntax.To.Select(Named).Distinct().ToList().ForEach(transition.LeadTo);
            transitions.Add(transition);
        }

        return new ChartModel(steps, transitions, [.. Notes()]);
    }

    /// <summary>The variables that an expression reads.</summary>
    protected static IEnumerable<ExpressionSyntax> OperandsOf(ExpressionSyntax expression)
    {
        Stack<ExpressionSyntax> waiting = new([expression]);
        while (waiting.TryPop(out var next))
        {
            ExpressionSyntax[] parts = next switch
            {
                UnarySyntax unary => [unary.Operand],
                BinarySyntax binary => [binary.Right, binary.Left],
                CallSyntax call => [.. call.Arguments.Select(argument => argument.Value).Reverse()],
                IndexSyntax index => [.. index.Subscripts.Reverse()],
                _ => [],
            };
            Array.ForEach(parts, waiting.Push);
            if (next is NameSyntax or MemberSyntax or IndexSyntax or ViewSyntax)
            {
                yield return next;
            }
        }
    }

    protected static IEnumerable<ExpressionSyntax> OperandsOf(IlSyntax list) =>
        list.Lines.SelectMany(line => line.Call == null ? line.Operands : [line.Call]).SelectMany(OperandsOf);

    /// <summary>Gives a step its comment and its sources.</summary>
    protected abstract void Describe(ChartStep step, StepSyntax syntax);

    protected abstract ChartTransition TransitionOf(TransitionSyntax syntax);

    protected abstract ChartAction WithBody(ChartAction action, ActionSyntax body);

    /// <summary>The comments that belong to no step or transition.</summary>
    protected abstract IEnumerable<string> Notes();
}
