namespace NanoPlc.Compiler;

/// <summary>What an output instruction does when its rung is on, and when it is off.</summary>
internal sealed record LadderAction(IReadOnlyList<Stmt> On, IReadOnlyList<Stmt> Off)
{
    public static LadderAction None { get; } = new([], []);

    /// <summary>The same as statements that take the rung as a value, and read it once, where that is possible.</summary>
    public Func<Expr, IReadOnlyList<Stmt>>? Direct { get; init; }

    /// <summary>Whether it has no other form than <see cref="Direct"/>.</summary>
    public bool NeedsRung { get; private init; }

    public static LadderAction When(params IReadOnlyList<Stmt> body) => new(body, []);

    /// <summary>An action for each value of the rung.</summary>
    public static LadderAction Following(Func<Expr, Stmt> statement) =>
        new([statement(Constant.True)], [statement(Constant.False)]) { Direct = rung => [statement(rung)] };

    /// <summary>Runs in every scan, whatever the rung is.</summary>
    public static LadderAction Always(Func<Expr, IReadOnlyList<Stmt>> statements) => new([], []) { Direct = statements, NeedsRung = true };

    /// <summary>Acts once each time that the rung comes on.</summary>
    public LadderAction OnRisingEdge(SourceSpan span, Place wasOn) =>
        new(
            [new If(span, Build.Not(wasOn), [new Assign(span, wasOn, Constant.True), .. On])],
            [new Assign(span, wasOn, Constant.False), .. Off]
        );

    /// <summary>Does nothing unless the checks hold.</summary>
    public LadderAction Behind(Checks checks) => checks.IsEmpty ? this : new(checks.Around(On), Off.Count == 0 ? Off : checks.Around(Off));

    public IReadOnlyList<Stmt> For(SourceSpan span, Expr rung) => Direct?.Invoke(rung) ?? [new If(span, rung, On, Off)];
}
