namespace NanoPlc.Compiler;

/// <summary>A TASK of a configuration.</summary>
/// <param name="Checker">Takes its errors.</param>
/// <param name="Routine">Runs its programs, if the runtime has to schedule it.</param>
/// <param name="Span">Its name.</param>
/// <param name="IntervalMs">0 if it has none.</param>
/// <param name="Priority">The lowest number runs first.</param>
/// <param name="Single">Its rising edge runs the task, and while it is on the interval does not.</param>
internal sealed record PlcTask(Checker Checker, Routine Routine, SourceSpan Span, int IntervalMs, int Priority, Expr? Single)
{
    public static PlcTask Bind(ExpressionBinder expressions, CallSyntax syntax)
    {
        var checker = expressions.Declarations.Checker;
        Variable single = new("SINGLE", ScalarType.Bool, VariableKind.Input);
        Variable interval = new("INTERVAL", ScalarType.Time, VariableKind.Input);
        Variable priority = new("PRIORITY", ScalarType.UInt, VariableKind.Input);
        var given = new Arguments(expressions).Match(syntax, [single, interval, priority], needsAll: false) ?? [];
        Expr? ValueOf(Variable pin) => given.TryGetValue(pin, out var argument) ? expressions.BindAs(argument.Value, pin.Type) : null;
        int NumberOf(Variable pin)
        {
            var value = ValueOf(pin);
            if (value is Constant constant && constant.Number >= 0)
            {
                return (int)constant.Number;
            }

            if (value is { IsError: false })
            {
                checker.Error(Problem.NotConstant, given[pin].Value.Span, $"{pin.Name} must be a constant, and not negative");
            }

            return 0;
        }

        return new PlcTask(checker, expressions.Routine, syntax.Callee.Span, NumberOf(interval), NumberOf(priority), ValueOf(single));
    }

    public bool IsEveryScan(int periodUs) => Single == null && (IntervalMs == 0 || IntervalMs * 1000L == periodUs);

    /// <summary>For a task with a SINGLE, which is looked at once a scan.</summary>
    public IEnumerable<Stmt> WhenDue(IReadOnlyList<Stmt> body, int periodUs)
    {
        if (Single == null)
        {
            return body;
        }

        if (periodUs > 0 && IntervalMs * 1000L % periodUs != 0)
        {
            Checker.Error(
                Problem.BadSetting,
                Span,
                $"with SINGLE, the interval must be a multiple of the period in plc.toml, {periodUs / 1000m}ms"
            );
        }

        var isDue = Hidden("is due", ScalarType.Bool);
        IEnumerable<Stmt> cyclic =
            IntervalMs == 0 ? [new Assign(Span, isDue, Constant.False)]
            : periodUs == 0 ? ByClock(isDue)
            : ByScans(isDue, IntervalMs * 1000L / periodUs);
        var wasOn = Routine.Keep("was on", ScalarType.Bool, new StateSite(Span, RestsOn: true));
        var triggered = Build.Hold(Span, [Single], held =>
            [
                new Assign(
                    Span,
                    isDue,
                    Apply(
                        "OR",
                        Build.Apply(Op.Rising, ScalarType.Bool, held[0], wasOn),
                        Apply("AND", isDue, Apply("=", held[0], Constant.False))
                    )
                ),
            ]
        );
        return [.. cyclic, .. triggered, new If(Span, isDue, body)];
    }

    private VariablePlace Hidden(string name, ScalarType type) => Routine.Keep(name, type);

    private Expr Apply(string symbol, Expr a, Expr b) => Checker.Operators.Binary(symbol, a, b, Span);

    // Counting scans keeps a task regular when their starts jitter around the interval.
    private Stmt[] ByScans(Place isDue, long scans)
    {
        var left = Hidden("scans left", ScalarType.DInt);
        return
        [
            new Assign(Span, isDue, Apply("=", left, Build.Number(0))),
            new Assign(
                Span,
                left,
                Build.Choose(isDue, Build.Number((int)Math.Min(scans - 1, int.MaxValue)), Apply("-", left, Build.Number(1)))
            ),
        ];
    }

    // The starts keep to a grid, and those that were missed are not made up.
    private Stmt[] ByClock(Place isDue)
    {
        var (last, hasRun) = (Hidden("last start", ScalarType.Time), Hidden("has run", ScalarType.Bool));
        var (interval, elapsed) = (new Constant(ScalarType.Time, IntervalMs), Apply("-", Build.Now, last));
        return
        [
            new Assign(Span, isDue, Apply("OR", Build.Not(hasRun), Apply(">=", elapsed, interval))),
            new If(
                Span,
                isDue,
                [
                    new Assign(Span, last, Build.Choose(hasRun, Apply("-", Build.Now, Apply("MOD", elapsed, interval)), Build.Now)),
                    new Assign(Span, hasRun, Constant.True),
                ]
            ),
        ];
    }
}
