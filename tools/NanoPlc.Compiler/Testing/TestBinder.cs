namespace NanoPlc.Compiler;

/// <summary>Binds one TEST. To wait, it returns, and in its next turn jumps back to where it was.</summary>
internal sealed class TestBinder(Pou pou, Place outcome) : TestStatements
{
    private readonly VariablePlace _resume = new(new Variable("resume", ScalarType.DInt));
    private readonly List<Label> _pauses = [];
    private readonly List<PlcCheck> _checks = [];

    public PlcTest Bind()
    {
        var (routine, name) = (pou.Routine, pou.Syntax.Name);
        StatementBinder.BindBody(pou, this);
        var span = routine.Span;
        var jumps = _pauses.Select(
            (label, i) => new Branch(span, Comparisons.Compare("=", _resume, Build.Number(i + 1)), [new GoTo(span, label)])
        );
        routine.Body.Insert(0, new If(span, [.. jumps], []));
        routine.Body.AddRange(Pass(span));
        if (_checks.Count == 0 && pou.Scope.Home.Checker.Diagnostics.ErrorCount == 0)
        {
            pou.Scope.Home.Checker.Diagnostics.Add(Problem.Unused, span, "this test asserts nothing");
        }

        var title =
            name.Kind == TokenKind.String
                ? ExpressionBinder.ForConstants(pou.Scope, span).Bind(new LiteralSyntax(name)) as TextConstant
                : null;
        return new PlcTest(title == null ? name.Text : TextLiteral.Decode(title.Bytes), span, routine.Name, _checks);
    }

    public override Stmt[] Pass(SourceSpan span) => End(span, PlcTest.Passed);

    public override IEnumerable<Stmt>? Bind(CallSyntax call, ExpressionBinder expressions)
    {
        if (
            call.Callee is not NameSyntax { Name.Text: var name }
            || pou.Scope.Find(name) != null
            || !Statements.TryGetValue(name, out string[]? pins)
        )
        {
            return null;
        }

        name = name.ToUpperInvariant();
        bool hasMessage = call.Arguments.Count > pins.Length && name is not ("WAIT" or "WAIT_SCANS");
        var parameters = (hasMessage ? pins.Append("Message") : pins)
            .Select(pin => new Variable(pin, ErrorType.Instance, VariableKind.Input))
            .ToList();
        if (new Arguments(expressions).Match(call, parameters, needsAll: true) is not { } given)
        {
            return [];
        }

        var (inputs, span) = (parameters.Select(parameter => given[parameter].Value).ToArray(), call.Span);
        var check = new CheckBinder(expressions, span, hasMessage ? inputs[^1] : null, Fail);
        return name switch
        {
            "WAIT" => Wait(span, expressions.BindAs(inputs[0], ScalarType.Time), isOver => [Leave(span, isOver)]),
            "WAIT_SCANS" => [Scans(span, expressions.BindAs(inputs[0], ScalarType.DInt))],
            "WAIT_UNTIL" => Wait(span, expressions.BindAs(inputs[1], ScalarType.Time), isOver =>
                check.Condition(inputs[0], "this did not come true in time", (holds, fail) =>
                    [Leave(span, holds), new If(span, isOver, fail)]
                )
            ),
            "ASSERT" => check.Condition(inputs[0], "this is not true", check.Assert),
            "ASSERT_EQUAL" => check.Equal(inputs[0], inputs[1]),
            _ => check.Near(inputs[0], inputs[1], inputs[2]),
        };
    }

    private static If Leave(SourceSpan span, Expr condition) => new(span, condition, [new Jump(span, JumpKind.Exit)]);

    private Stmt[] End(SourceSpan span, int code) => [new Assign(span, outcome, Build.Number(code)), new Jump(span, JumpKind.Return)];

    private Stmt[] Fail(PlcCheck check)
    {
        _checks.Add(check);
        return End(check.Span, _checks.Count);
    }

    /// <summary>Lets one scan run.</summary>
    private Stmt[] Pause(SourceSpan span)
    {
        _pauses.Add(new Label());
        return [new Assign(span, _resume, Build.Number(_pauses.Count)), new Jump(span, JumpKind.Return), new Mark(span, _pauses[^1])];
    }

    private For Scans(SourceSpan span, Expr count) =>
        new(span, new VariablePlace(new Variable("scan", ScalarType.DInt)), Build.Number(1), count, Build.Number(1), Pause(span));

    // Time counts from the first scan that sees what the test has set, so that a timer of this length runs out.
    private IEnumerable<Stmt> Wait(SourceSpan span, Expr duration, Func<Expr, IEnumerable<Stmt>> afterEachScan) =>
        duration.IsError ? [] : Build.Hold(span, [duration], length => [.. Pause(span), .. Build.Hold(span, [Build.Now], start =>
                    {
                        var isOver = Comparisons.Compare(">=", Build.Apply(Op.Subtract, ScalarType.Time, Build.Now, start[0]), length[0]);
                        return [new Loop(span, Constant.True, [.. afterEachScan(isOver), .. Pause(span)], Constant.False)];
                    })]);
}
