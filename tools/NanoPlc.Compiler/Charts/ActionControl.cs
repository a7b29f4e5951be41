namespace NanoPlc.Compiler;

/// <summary>Decides from its associations whether each action runs, as IEC's ACTION_CONTROL does, without a final scan.</summary>
internal sealed class ActionControl(ChartSyntax chart, ExpressionBinder expressions, Expr elapsed)
{
    private readonly Checker _checker = expressions.Declarations.Checker;
    private readonly ChartMemory _memory = new(chart, expressions);

    public IEnumerable<Stmt> Bind(IEnumerable<(StepSyntax Syntax, StepState State)> steps)
    {
        var uses = steps
            .SelectMany(step => step.Syntax.Associations.Select((_, index) => new Use(step.Syntax, step.State, index)))
            .ToLookup(use => ChartMemory.KeyOf(use.Syntax), StringComparer.OrdinalIgnoreCase);
        var bodies = chart.Actions.Select(action => action.Name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var idle in chart.Actions.Where(action => !uses.Contains(action.Name.Text)))
        {
            _checker.Diagnostics.Add(Problem.Unused, idle.Name.Span, $"no step has the action {idle.Name}");
        }

        // What a step does on leaving comes before what the next one does.
        var ordered = chart.Actions.OrderBy(action => !uses[action.Name.Text].Any(use => use.Syntax.Qualifier == Qualifier.P0));
        return
        [
            .. uses.SelectMany(group => Control([.. group], bodies.Contains(group.Key) ? FlagOf(group.Key) : Variable(group))),
            .. ordered.Select(action => new If(
                action.Name.Span,
                FlagOf(action.Name.Text),
                StatementBinder.BindPart(expressions, action.Body, action.Text)
            )),
        ];
    }

    private static Expr Any(IEnumerable<Expr> conditions) =>
        conditions.Aggregate((Expr)Constant.False, (all, next) => Build.Choose(all, Constant.True, next));

    private Place FlagOf(string action) => ChartMemory.Part(_memory.Named(action), "Q");

    // Each is bound, so that the cross-reference has it; an error is reported once.
    private Place Variable(IEnumerable<Use> uses) =>
        uses.Aggregate((Place?)null, (known, use) => known is { IsError: true } ? known : Variable(use.Syntax))!;

    private Place Variable(AssociationSyntax use)
    {
        var span = use.Action.Span;
        if (
            use.Action is NameSyntax { Name: var name }
            && expressions.Scope.Find(name.Text) == null
            && _checker.Elements.Named(name.Text, span) == null
        )
        {
            var known = chart.Actions.Select(action => action.Name.Text).Concat(expressions.Scope.VisibleNames);
            return _checker.Error(Problem.UnknownName, span, $"{name} is not an action or a variable{Spelling.Hint(name.Text, known)}");
        }

        var target = expressions.BindTarget(use.Action);
        return target.IsError || target.Type == ScalarType.Bool
            ? target
            : _checker.Error(Problem.TypeMismatch, span, $"an action is an ACTION or a BOOL, but this is {target.Type}");
    }

    private List<Stmt> Control(List<Use> uses, Place output)
    {
        var span = uses[0].Syntax.Action.Span;
        var reset = Any(uses.Where(use => use.Syntax.Qualifier == Qualifier.R).Select(use => use.State.Active));
        List<Stmt> statements = [];
        List<Expr> reasons = [];
        List<Expr> edges = [];
        List<Place> stores = [];
        foreach (var (step, state, index) in uses)
        {
            var use = step.Associations[index];
            Expr HasLasted(Place time) =>
                use.Duration == null
                    ? _checker.Error(Problem.BadChart, use.Action.Span, $"the qualifier {use.Qualifier} needs a time")
                    : _checker.Operators.Binary(">=", time, expressions.BindAs(use.Duration, ScalarType.Time), use.Duration.Span);
            switch (use.Qualifier)
            {
                case Qualifier.N:
                    reasons.Add(state.Active);
                    break;
                case Qualifier.L:
                    reasons.Add(Build.Both(state.Active, Build.Not(HasLasted(state.Time))));
                    break;
                case Qualifier.D:
                    reasons.Add(Build.Both(state.Active, HasLasted(state.Time)));
                    break;
                case Qualifier.P:
                    reasons.Add(state.Entered);
                    break;
                case Qualifier.P1 or Qualifier.P0:
                    edges.Add(use.Qualifier == Qualifier.P1 ? state.Entered : state.Left);
                    break;
                case Qualifier.S or Qualifier.DS:
                    var stored = _memory.Stored(use);
                    var sets = use.Qualifier == Qualifier.S ? state.Active : Build.Both(state.Active, HasLasted(state.Time));
                    statements.Add(new If(span, sets, [state.Set(stored, true)]));
                    stores.Add(stored);
                    reasons.Add(stored);
                    break;
                case Qualifier.SD or Qualifier.SL:
                    var timer = new StepState(_memory.Timer(step, index), span);
                    statements.Add(
                        new If(span, timer.Active, [.. timer.Count(elapsed)], [new If(span, state.Active, [.. timer.Restart()])])
                    );
                    stores.Add(timer.Active);
                    reasons.Add(
                        Build.Both(timer.Active, use.Qualifier == Qualifier.SD ? HasLasted(timer.Time) : Build.Not(HasLasted(timer.Time)))
                    );
                    break;
            }
        }

        return
        [
            .. statements,
            new If(span, reset, [.. stores.Select(store => new Assign(span, store, Constant.False))]),
            new Assign(span, output, Any([Build.Both(Build.Not(reset), Any(reasons)), .. edges])),
        ];
    }

    private sealed record Use(StepSyntax Step, StepState State, int Index)
    {
        public AssociationSyntax Syntax => Step.Associations[Index];
    }
}
