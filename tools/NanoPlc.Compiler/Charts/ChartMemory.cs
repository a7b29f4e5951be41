namespace NanoPlc.Compiler;

/// <summary>The variables that a chart keeps between scans. They are its POU's, so each instance of a block has its own.</summary>
internal sealed class ChartMemory(ChartSyntax chart, ExpressionBinder expressions)
{
    private const string StepType = "__STEP";
    private const string ActionType = "__ACTION";

    /// <summary>Whether the chart has run before.</summary>
    public Place Started => field ??= Named(NameOf(chart, "STARTED"));

    public Place LastRun => Named(NameOf(chart, "TIME"));

    public static IEnumerable<VariableSyntax> Of(ChartSyntax chart)
    {
        static VariableSyntax Own(Token name, string type) => VariableSyntax.Implied(name, new StandardTypeSyntax(name.Span, type));
        VariableSyntax Hidden(string name, string type) => Own(new Token(TokenKind.Name, name, chart.Span), type);
        var associations = chart.Steps.SelectMany(step => step.Associations).ToList();
        return
        [
            Hidden(NameOf(chart, "STARTED"), "BOOL"),
            Hidden(NameOf(chart, "TIME"), "TIME"),
            .. chart.Steps.Select(step => Own(step.Name, StepType)),
            .. chart.Actions.Select(action => Own(action.Name, ActionType)),
            .. associations
                .Where(use => use.Qualifier is Qualifier.S or Qualifier.DS)
                .Select(StoredName)
                .Distinct()
                .Select(name => Hidden(name, "BOOL")),
            .. chart
                .Steps.SelectMany(step =>
                    step.Associations.Index()
                        .Where(use => use.Item.Qualifier is Qualifier.SD or Qualifier.SL)
                        .Select(use => TimerName(step, use.Index))
                )
                .Select(name => Hidden(name, StepType)),
        ];
    }

    /// <summary>The same for all spellings of one action.</summary>
    public static string KeyOf(AssociationSyntax use) =>
        string.Concat((use.Action is NameSyntax name ? name.Name.Text : use.Action.Span.Text).Where(c => !char.IsWhiteSpace(c)))
            .ToUpperInvariant();

    public static Place Part(Place whole, string name) =>
        whole.Type is RecordType record && record.Find(name) is { } member ? new MemberPlace(whole, member) : ErrorExpr.Instance;

    public Place Named(string name) => expressions.Read(expressions.Scope.Declarations[name]) as Place ?? ErrorExpr.Instance;

    /// <summary>What S and DS set, and R clears.</summary>
    public Place Stored(AssociationSyntax use) => Named(StoredName(use));

    /// <summary>For SD and SL, whose time goes on after their step: a flag and a time, as a step has them.</summary>
    public Place Timer(StepSyntax step, int association) => Named(TimerName(step, association));

    private static string NameOf(ChartSyntax chart, string what) =>
        $"__{(chart.Steps.FirstOrDefault(step => step.IsInitial)?.Name.Text ?? "CHART")}_{what}";

    private static string StoredName(AssociationSyntax use) => $"__{KeyOf(use)}_STORED";

    private static string TimerName(StepSyntax step, int association) =>
        $"__{step.Name.Text}_{association}_{step.Associations[association].Qualifier}";
}
