namespace NanoPlc.Studio;

/// <summary>A step or a transition.</summary>
internal abstract class ChartNode
{
    /// <summary>A step's transitions in the order in which they are tried, or a transition's targets.</summary>
    public List<ChartNode> Next { get; } = [];

    public List<ChartNode> Before { get; } = [];

    public string? Comment { get; set; }

    public IReadOnlyList<SourceSpan> Sources { get; set; } = [];

    public void LeadTo(ChartNode next)
    {
        Next.Add(next);
        next.Before.Add(this);
    }
}

internal sealed class ChartStep(Token name) : ChartNode
{
    public string Name => name.Text;

    public bool IsInitial { get; init; }

    /// <summary>Whether a transition names it, and no step has that name.</summary>
    public bool IsMissing { get; init; }

    public IReadOnlyList<ChartAction> Actions { get; init; } = [];

    public ExpressionSyntax Active => ChartSource.Member(new NameSyntax(name), "X");

    public ExpressionSyntax Time => ChartSource.Member(new NameSyntax(name), "T");
}

internal sealed class ChartTransition(ChartCondition condition) : ChartNode
{
    public ChartCondition Condition => condition;

    public string Name =>
        $"{string.Join(", ", Before.Cast<ChartStep>().Select(step => step.Name))} → {string.Join(", ", Next.Cast<ChartStep>().Select(step => step.Name))}";
}

/// <param name="Text">What is written beside the transition.</param>
/// <param name="Value">What the PLC works out.</param>
/// <param name="Operands">The variables in it.</param>
/// <param name="Opens">Its own drawing.</param>
internal sealed record ChartCondition(
    string Text,
    ExpressionSyntax Value,
    IReadOnlyList<ExpressionSyntax> Operands,
    SourceSpan? Opens = null
);

/// <summary>One row of an action block.</summary>
/// <param name="Qualifier">With its time.</param>
/// <param name="Text">Its name, or its code.</param>
/// <param name="Flag">On while the action is.</param>
/// <param name="Sources">Its body first, if it has one.</param>
internal sealed record ChartAction(string Qualifier, string Text, ExpressionSyntax Flag, IReadOnlyList<SourceSpan> Sources)
{
    /// <summary>Whether it is a BOOL, and so has no code.</summary>
    public bool IsVariable { get; init; }

    public string? Code { get; init; }

    public SourceSpan? Opens { get; init; }
}

/// <summary>A chart as a graph, with its texts.</summary>
internal sealed record ChartModel(IReadOnlyList<ChartStep> Steps, IReadOnlyList<ChartTransition> Transitions, IReadOnlyList<string> Notes)
{
    public Scene Draw(LayoutWishes wishes) => new ChartLayout(this, wishes).Draw();
}
