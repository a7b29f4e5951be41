namespace NanoPlc.Compiler;

/// <summary>Checks that a chart's steps and transitions hang together.</summary>
internal sealed class ChartCheck(ChartSyntax chart, Checker checker)
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    public bool IsSound()
    {
        if (chart.Steps.Sum(step => step.Associations.Count) > Limits.Associations)
        {
            throw checker.Diagnostics.Abandon(chart.Span, $"the steps of a chart have at most {Limits.Associations} actions in all");
        }

        var wide = chart.Transitions.FirstOrDefault(each => Math.Max(each.From.Count, each.To.Count) > Limits.ChartBranches);
        if (wide != null)
        {
            throw checker.Diagnostics.Abandon(wide.Span, $"a transition joins at most {Limits.ChartBranches} steps");
        }

        int errors = checker.Diagnostics.ErrorCount;
        var steps = chart.Steps.Select(step => step.Name.Text).ToHashSet(Names);
        var unknown = chart
            .Transitions.SelectMany(transition => transition.From.Concat(transition.To))
            .Where(name => !steps.Contains(name.Text))
            .ToList();
        foreach (var name in unknown)
        {
            checker.Error(Problem.UnknownName, name.Span, $"{name} is not a step{Spelling.Hint(name.Text, steps)}");
        }

        if (!chart.Steps.Any(step => step.IsInitial))
        {
            checker.Error(Problem.BadChart, chart.Span, "a chart needs an initial step");
        }

        if (unknown.Count > 0 || checker.Diagnostics.ErrorCount > errors)
        {
            return false;
        }

        var reached = Reachable();
        foreach (var step in chart.Steps.Where(step => !reached.Contains(step.Name.Text)))
        {
            checker.Diagnostics.Add(Problem.Unused, step.Name.Span, $"no transition can lead to the step {step.Name}");
        }

        return true;
    }

    private HashSet<string> Reachable()
    {
        var exits = chart
            .Transitions.SelectMany(transition => transition.From.Select(name => (name.Text, transition)))
            .ToLookup(pair => pair.Text, pair => pair.transition, Names);
        var waiting = new Queue<string>(chart.Steps.Where(step => step.IsInitial).Select(step => step.Name.Text));
        var reached = waiting.ToHashSet(Names);
        while (waiting.TryDequeue(out string? step))
        {
            var enabled = exits[step].Where(transition => transition.From.All(name => reached.Contains(name.Text)));
            foreach (var next in enabled.SelectMany(transition => transition.To).Where(name => reached.Add(name.Text)))
            {
                waiting.Enqueue(next.Text);
            }
        }

        return reached;
    }
}
