namespace NanoPlc.Compiler;

/// <summary>Turns the statements of a POU into the intermediate form.</summary>
internal sealed class StatementBinder(ExpressionBinder expressions, TestStatements? test = null)
{
    private readonly Checker _checker = expressions.Declarations.Checker;
    private readonly HashSet<string> _labelNames = new(StringComparer.OrdinalIgnoreCase);

    // Those of the statement lists that are open. A GOTO may leave a list, but not enter one.
    private readonly Dictionary<string, Label> _labels = new(StringComparer.OrdinalIgnoreCase);
    private int _loopDepth;

    public ExpressionBinder Expressions => expressions;

    /// <summary>Where RETURN goes, if the statements are only a part of their routine.</summary>
    public Label? End { get; init; }

    /// <summary>Statements that a RETURN among them ends, and no more.</summary>
    public static List<Stmt> BindPart(ExpressionBinder expressions, List<StatementSyntax> statements, SourceSpan span)
    {
        var end = new Label();
        return [.. new StatementBinder(expressions) { End = end }.Bind(statements), new Mark(span, end)];
    }

    public static void BindBody(Pou pou, TestStatements? test = null)
    {
        var declarations = pou.Scope.Home;
        foreach (var declaration in pou.Scope.Declarations.Values)
        {
            declarations.Resolve(declaration);
        }

        if (pou.IsBlock)
        {
            declarations.TypeOf(pou);
        }

        var routine = declarations.RoutineOf(pou);
        var fresh = routine.Variables.Where(variable => variable is { IsTemporary: true, Kind: VariableKind.Local or VariableKind.Output });
        routine.Body.AddRange(fresh.Select(variable => new Initialize(routine.Span, variable)));
        if (pou.ImpliedEno?.Variable is { } eno)
        {
            routine.Body.Add(new Assign(routine.Span, new VariablePlace(eno), Constant.True));
        }

        foreach (var input in pou.Scope.Declarations.Values)
        {
            if (input is { Trigger.Variable: { Type: BlockType block } trigger, Variable: { } pin })
            {
                var instance = new VariablePlace(trigger);
                routine.Body.AddRange([
                    new Assign(routine.Span, new MemberPlace(instance, block.Find("CLK")!), new VariablePlace(pin)),
                    new Invoke(routine.Span, instance),
                ]);
            }
        }

        routine.Body.AddRange(
            new StatementBinder(new ExpressionBinder(pou.Scope, routine), test).Bind([.. pou.Prologue, .. pou.Syntax.Body])
        );
    }

    public List<Stmt> Bind(List<StatementSyntax> statements)
    {
        var labels = statements.OfType<LabelSyntax>().Select(label => label.Name).ToList();
        foreach (var name in labels.Where(name => !_labelNames.Add(name.Text) || !_labels.TryAdd(name.Text, new Label())))
        {
            _checker.Error(Problem.Duplicate, name.Span, $"there is already a LABEL {name.Text}");
        }

        List<Stmt> bound = [.. statements.SelectMany(Bind)];
        labels.ForEach(name => _labels.Remove(name.Text));
        return bound;
    }

    public List<Stmt> LoopBody(List<StatementSyntax> statements)
    {
        _loopDepth++;
        var body = Bind(statements);
        _loopDepth--;
        return body;
    }

    public Expr Integer(Expr value, ExpressionSyntax syntax, string role) =>
        value.Type is ErrorType or ScalarType { IsInteger: true }
            ? value
            : _checker.Error(Problem.TypeMismatch, syntax.Span, $"{role} must be an integer, but this is {value.Type}");

    private IEnumerable<Stmt> Bind(StatementSyntax syntax)
    {
        switch (syntax)
        {
            case BodySyntax body:
                return body.Bind(expressions);
            case JumpSyntax { Keyword.Text: "RETURN" } when End != null:
                return [new GoTo(syntax.Span, End)];
            case AssignmentSyntax assignment:
                return Assignment(assignment);
            case CallStatementSyntax statement:
                return test?.Bind(statement.Call, expressions) ?? new CallBinder(expressions, statement.Call).AsStatements();
            case IfSyntax choice:
                var branches = choice.Branches.Select(branch => new Branch(
                    branch.Condition.Span,
                    Condition(branch.Condition),
                    Bind(branch.Body)
                ));
                return [new If(syntax.Span, [.. branches], Bind(choice.Else))];
            case CaseSyntax selection:
                return [new CaseBinder(this, selection).Bind()];
            case ForSyntax loop:
                return new ForBinder(this, loop).Bind();
            case WhileSyntax loop:
                return [new Loop(syntax.Span, Condition(loop.Condition), LoopBody(loop.Body), Constant.False)];
            case RepeatSyntax loop:
                return [new Loop(syntax.Span, Constant.True, LoopBody(loop.Body), Condition(loop.Until))];
            case LabelSyntax label:
                return [new Mark(syntax.Span, _labels.GetValueOrDefault(label.Name.Text) ?? new Label())];
            case GoToSyntax jump when _labels.TryGetValue(jump.Label.Text, out var target):
                return [new GoTo(syntax.Span, target)];
            case GoToSyntax jump:
                _checker.Error(
                    Problem.UnknownName,
                    jump.Label.Span,
                    $"there is no LABEL {jump.Label.Text} beside this statement or one that holds it"
                );
                return [];
            default:
                var keyword = ((JumpSyntax)syntax).Keyword;
                if (_loopDepth == 0 && !keyword.Is("RETURN"))
                {
                    _checker.Error(Problem.Misplaced, syntax.Span, $"{keyword.Text} is not inside a loop");
                }

                return test != null && keyword.Is("RETURN")
                    ? test.Pass(syntax.Span)
                    : [new Jump(syntax.Span, Enum.Parse<JumpKind>(keyword.Text, ignoreCase: true))];
        }
    }

    private IEnumerable<Stmt> Assignment(AssignmentSyntax syntax)
    {
        var targets = syntax.Targets.Select(expressions.BindTarget).ToList();

        // In a chain, each target takes what the one after it has got.
        IEnumerable<Stmt> Store(Expr value, int at)
        {
            var target = targets[at];
            var stored = _checker.Conversions.ForStore(
                value,
                target,
                at + 1 < targets.Count ? syntax.Targets[at + 1].Span : syntax.Value.Span
            );
            if (at == 0 || stored.IsError)
            {
                return [new Assign(syntax.Span, target, stored)];
            }

            var kept = Computed.Of(target.Declared, [stored], copy => [new Assign(syntax.Span, copy, stored)]);
            return Build.Hold(syntax.Span, [stored is Constant ? stored : kept], held =>
                [new Assign(syntax.Span, target, held[0]), .. Store(held[0], at - 1)]
            );
        }

        return syntax.Value is CallSyntax call
            ? new CallBinder(expressions, call, targets[^1].Declared).Into(value => Store(value, targets.Count - 1))
            : Store(expressions.Bind(syntax.Value, targets[^1].Declared), targets.Count - 1);
    }

    private Expr Condition(ExpressionSyntax syntax) => expressions.BindAs(syntax, ScalarType.Bool);
}
