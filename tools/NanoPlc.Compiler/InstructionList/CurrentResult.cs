namespace NanoPlc.Compiler;

/// <summary>
/// The accumulator, and the statements so far. It stays an expression until something could change what that reads, or a
/// jump carries it to a label.
/// </summary>
internal sealed class CurrentResult(Checker checker)
{
    private readonly Dictionary<DataType, Stack<Variable>> _spare = [];
    private readonly List<Variable> _inUse = [];

    public List<Stmt> Statements { get; } = [];

    /// <summary>Null where it is undefined.</summary>
    public Expr? Value { get; set; }

    /// <summary>The operators that wait for their closing bracket, with their left operands.</summary>
    public List<(IlLine Line, Expr Left)> Deferred { get; } = [];

    public Expr Take(SourceSpan span) =>
        Value ??= checker.Error(
            Problem.BadList,
            span,
            "there is no current result here, or it differs in type between the ways to here; start with LD"
        );

    /// <summary>Drops the value, but not what evaluating it does.</summary>
    public void Replace(Expr? value, SourceSpan span)
    {
        if (Value is { Effects: not Effects.None } dropped)
        {
            Statements.Add(new Evaluate(span, dropped));
        }

        if (Deferred.Count == 0)
        {
            _inUse.ForEach(variable => _spare[variable.Declared].Push(variable));
            _inUse.Clear();
        }

        Value = value;
    }

    /// <summary>Evaluates it and the deferred operands now, in their order.</summary>
    public void Settle(SourceSpan span)
    {
        for (int i = 0; i < Deferred.Count; i++)
        {
            Deferred[i] = (Deferred[i].Line, Stored(Deferred[i].Left, span));
        }

        Value = Value == null ? null : Stored(Value, span);
    }

    private Expr Stored(Expr value, SourceSpan span)
    {
        if (
            value is Constant or TextConstant or ErrorExpr
            || value.Type.HasInstance()
            || (value is VariablePlace own && _inUse.LastIndexOf(own.Variable) >= 0)
        )
        {
            return value;
        }

        _spare.TryAdd(value.Declared, []);
        _inUse.Add(_spare[value.Declared].TryPop(out var free) ? free : new Variable("current result", value.Declared));
        var place = new VariablePlace(_inUse[^1]);
        Statements.Add(new Assign(span, place, value.Type is ScalarType type ? Build.Convert(value, type) : value));
        return place;
    }
}
