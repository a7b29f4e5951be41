namespace NanoPlc.Compiler;

/// <summary>As on an FX, a timer does not count the scans in which its rung is jumped over.</summary>
internal sealed class TimerPauses(Checker checker, Routine ladder)
{
    private readonly Dictionary<Element, Place> _lastSeen = [];
    private readonly Place _lastRun = Clock(ladder, "the ladder's last run");
    private readonly Place _thisRun = Clock(ladder, "the ladder's present run");

    /// <summary>What goes before the first rung.</summary>
    public IEnumerable<Stmt> Start(SourceSpan span) =>
        _lastSeen.Count == 0
            ? []
            : [new Assign(span, _lastRun, _thisRun), new Assign(span, _thisRun, Build.Retype(Build.Now, ScalarType.DInt))];

    public Stmt Before(Element timer, SourceSpan span)
    {
        static Expr Apply(Op op, Expr a, Expr b) => Build.Apply(op, op is Op.Add or Op.Subtract ? ScalarType.DInt : ScalarType.Bool, a, b);
        _lastSeen[timer] = _lastSeen.GetValueOrDefault(timer) ?? Clock(ladder, $"{timer} last run");
        var (seen, stamp) = (_lastSeen[timer], checker.Elements.StateCell(timer, LadderTimer.Stamp, span));
        var isRunning = Apply(Op.Equal, checker.Elements.StateCell(timer, LadderTimer.Phase, span), Build.Number(LadderTimer.Running));

        // A stamp after the last run here means that another ladder has run the timer since.
        var isOurs = Checks.AtMost(Build.Number(0), Apply(Op.Subtract, seen, stamp));
        var skipped = Apply(Op.Subtract, _lastRun, seen);
        return new If(
            span,
            Apply(Op.NotEqual, seen, _thisRun),
            [
                new If(span, Build.Both(isRunning, isOurs), [new Assign(span, stamp, Apply(Op.Add, stamp, skipped))]),
                new Assign(span, seen, _thisRun),
            ]
        );
    }

    private static VariablePlace Clock(Routine ladder, string name) => ladder.Keep(name, ScalarType.DInt);
}
