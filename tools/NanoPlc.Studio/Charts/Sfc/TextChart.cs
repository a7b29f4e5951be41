namespace NanoPlc.Studio;

/// <summary>A chart in IEC's textual form.</summary>
/// <param name="chart">As it was parsed.</param>
/// <param name="body">Its text; null within XML, where that is escaped.</param>
internal sealed class TextChart(ChartSyntax chart, SourceSpan? body) : ChartSource
{
    private readonly ChartComments? _comments = body is { } text ? new ChartComments(chart, text) : null;

    protected override ChartSyntax Chart => chart;

    protected override void Describe(ChartStep step, StepSyntax syntax)
    {
        step.Comment = _comments?.Of(syntax.Name.Span);
        step.Sources = [syntax.Name.Span, .. _comments?.ExtentOf(syntax.Name.Span) ?? []];
    }

    protected override ChartTransition TransitionOf(TransitionSyntax syntax)
    {
        var condition = syntax.Condition;
        var operands = condition is SuppliedSyntax && body != null ? OperandsOf(ListAt(condition.Span)) : OperandsOf(condition);
        return new ChartTransition(new ChartCondition(Lettering.Of(condition), condition, [.. operands]))
        {
            Comment = _comments?.Of(syntax.Span),
            Sources = [syntax.Span.To(condition.Span), .. _comments?.ExtentOf(syntax.Span) ?? []],
        };
    }

    protected override ChartAction WithBody(ChartAction action, ActionSyntax body) =>
        action with
        {
            Code = _comments == null ? null : $"{_comments.Of(body.Name.Span)}\n{body.Text.Text.Trim('\n')}".Trim('\n'),
            Sources = [body.Name.Span.To(body.Text), .. action.Sources],
        };

    protected override IEnumerable<string> Notes() => _comments?.Loose ?? [];

    // The syntax keeps no lines of a condition that is an instruction list.
    private static IlSyntax ListAt(SourceSpan span)
    {
        var tokens = new TokenStream(span, new DiagnosticBag());
        return new IlParser(tokens, new ExpressionParser(tokens)).Body();
    }
}
