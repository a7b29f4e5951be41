using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Turns the drawing of a chart into steps, transitions and actions.</summary>
internal sealed class ChartReader(XmlTag code, PouReader pou)
{
    private readonly Snippets _snippets = pou.Snippets;
    private readonly DiagnosticBag _diagnostics = pou.Snippets.Diagnostics;
    private readonly Canvas _canvas = new(code, pou.Snippets);
    private readonly OrderedDictionary<string, ActionSyntax> _actions = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<StatementSyntax> _eachRun = [];

    private ILookup<XmlTag, XmlTag> Followers =>
        field ??= code
            .Children.Where(tag => IsOfChart(tag) || tag.Name == "actionBlock")
            .SelectMany(tag => Before(tag).Select(before => (before, tag)))
            .ToLookup(pair => pair.before, pair => pair.tag);

    /// <summary>The contacts and blocks that are wired to its transitions.</summary>
    public DiagramReader Logic => field ??= new DiagramReader(code, pou, _canvas);

    public static bool IsOfChart(XmlTag tag) => tag.Name is "step" or "macroStep" or "jumpStep" or "transition" || IsBranch(tag);

    public BodySyntax Read() => CodesysChart.WithFlags(Chart(), code, pou);

    /// <summary>As it is drawn, without the flags that reset or hold it.</summary>
    public ChartSyntax Chart()
    {
        foreach (var tag in code.All("macroStep"))
        {
            _diagnostics.Add(Problem.Unsupported, tag.Span, "a macro step is not supported; put its steps into the chart");
        }

        foreach (var tag in code.All("actionBlock").Where(tag => !Before(tag).Any(before => before.Name == "step")))
        {
            _diagnostics.Add(Problem.LeftOut, tag.Span, "these actions belong to no step, and are left out");
        }

        // Alternatives are tried from left to right.
        List<TransitionSyntax> transitions = [.. code.All("transition").OrderBy(tag => Canvas.PlaceOf(tag).X).SelectMany(Transitions)];
        List<StepSyntax> steps = [.. code.All("step").Select(Step).OfType<StepSyntax>()];
        _eachRun.Insert(0, Logic.Read());
        pou.Transitions.AddMentioned(_eachRun);

        var actions =
            pou.Tag.Added(Additions.OrderedActions) != null
                ? _actions.Values.OrderBy(action => pou.Actions.IndexOf(action.Name.Text))
                : CodesysChart.InOrder(_actions.Values, code);
        return new ChartSyntax(code.Span, steps, transitions, [.. actions]) { Conditions = _eachRun };
    }

    private static bool IsBranch(XmlTag tag) =>
        tag.Name is "selectionDivergence" or "selectionConvergence" or "simultaneousDivergence" or "simultaneousConvergence";

    private IEnumerable<XmlTag> Before(XmlTag tag) => tag.All("connectionPointIn", "connection").Select(_canvas.SourceOf).OfType<XmlTag>();

    private IEnumerable<XmlTag> After(XmlTag tag) => Followers[tag].Where(follower => IsOfChart(follower.Visited()));

    /// <summary>What lies next to a transition, through any branches.</summary>
    private static List<XmlTag> Ends(XmlTag transition, Func<XmlTag, IEnumerable<XmlTag>> next, Func<XmlTag, bool> goesOn)
    {
        List<XmlTag> ends = [];
        HashSet<XmlTag> seen = [];
        Stack<XmlTag> waiting = new([transition]);
        while (waiting.TryPop(out var tag))
        {
            foreach (var neighbour in next(tag).Where(seen.Add))
            {
                if (goesOn(neighbour))
                {
                    waiting.Push(neighbour);
                }
                else
                {
                    ends.Add(neighbour);
                }
            }
        }

        return ends;
    }

    private IEnumerable<TransitionSyntax> Transitions(XmlTag tag)
    {
        var from = Ends(tag, Before, branch => IsBranch(branch) && branch.Name != "selectionConvergence");
        var to = Ends(tag, After, branch => IsBranch(branch) && branch.Name != "selectionDivergence");
        if (
            from.Count == 0
            || to.Count == 0
            || !from.TrueForAll(end => end.Name is "step" or "macroStep")
            || !to.TrueForAll(end => end.Name is "step" or "jumpStep" or "macroStep")
        )
        {
            _diagnostics.Add(Problem.BadChart, tag.Span, "a transition needs a step before it, and a step or a jump after it");
            return [];
        }

        List<Token> NamesOf(List<XmlTag> ends) =>
            [
                .. ends.Where(end => end.Name != "macroStep")
                    .Select(end => _snippets.Name(end, end.Name == "step" ? "name" : "targetName"))
                    .OfType<Token>(),
            ];
        int? priority = int.TryParse(tag["priority"]?.Value, CultureInfo.InvariantCulture, out int number) ? number : null;
        return [new TransitionSyntax(tag.Span, NamesOf(from), NamesOf(to), Condition(tag), priority)];
    }

    private ExpressionSyntax Condition(XmlTag transition)
    {
        var tag = transition.Child("condition");
        var condition =
            tag?.Child("reference")?["name"] is { } name ? pou.Transitions.Referenced(name, _eachRun)
            : tag?.Child("inline") is { } inline ? pou.Transitions.Inline(inline, _eachRun)
            : tag != null ? Logic.Condition(tag.Child("connectionPointIn") ?? tag)
            : null;
        if (condition == null)
        {
            _diagnostics.Add(Problem.BadChart, transition.Span, "this transition has no condition");
            return new BrokenExpressionSyntax(transition.Span);
        }

        return tag!.IsSet("negated") ? new UnarySyntax(Snippets.Keyword("NOT", tag.Span), condition) : condition;
    }

    private StepSyntax? Step(XmlTag tag)
    {
        if (_snippets.Name(tag) is not { } name)
        {
            return null;
        }

        var blocks = Followers[tag].Where(follower => follower.Name == "actionBlock").ToList();
        foreach (var negated in blocks.Append(tag).Where(part => part.IsSet("negated")))
        {
            _diagnostics.Add(Problem.Unsupported, negated.Span, "a negated step or action block is not supported");
        }

        var own = CodesysChart
            .ActionsOf(tag, _diagnostics)
            .Select(action => new AssociationSyntax(Referenced(action.Name), action.Qualifier, null));
        var drawn = blocks
            .SelectMany(block => block.All("action"))
            .Select((action, index) => Association(action, $"__{name.Text}_{index + 1}"));
        return new StepSyntax(name, tag.IsSet("initialStep"), [.. own, .. drawn.OfType<AssociationSyntax>()]);
    }

    private AssociationSyntax? Association(XmlTag tag, string inlineName)
    {
        string letters = tag["qualifier"]?.Value ?? "N";
        if (
            !char.IsLetter(letters[0])
            || !Enum.TryParse(letters, ignoreCase: true, out Qualifier qualifier)
            || letters.Contains(',', StringComparison.Ordinal)
        )
        {
            _diagnostics.Add(
                Problem.BadChart,
                tag["qualifier"]!.Span,
                $"a qualifier is one of {string.Join(", ", Enum.GetNames<Qualifier>())}"
            );
            return null;
        }

        ExpressionSyntax action;
        if (tag.Child("reference")?["name"] is { } reference)
        {
            action = Referenced(reference);
        }
        else if (tag.Child("inline") is { } inline)
        {
            var name = Snippets.Named(inlineName, tag.Span);
            _actions[inlineName] = new ActionSyntax(name.Name, pou.Actions.Read([inline]), inline.Span);
            action = name;
        }
        else
        {
            _diagnostics.Add(Problem.BadChart, tag.Span, "an action needs a name, or code of its own");
            return null;
        }

        var association = new AssociationSyntax(action, qualifier, null);
        return association.IsTimed && tag["duration"] is { } duration
            ? association with
            {
                Duration = _snippets.Expression(duration),
            }
            : association;
    }

    private ExpressionSyntax Referenced(XmlText text)
    {
        var action = _snippets.Expression(text);
        if (action is NameSyntax { Name: var name } && pou.Actions.Has(name.Text) && !_actions.ContainsKey(name.Text))
        {
            _actions[name.Text] = new ActionSyntax(name, [pou.Actions.Run(name)], name.Span);
        }

        return action;
    }
}
