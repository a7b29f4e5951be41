namespace NanoPlc.Compiler;

/// <summary>What must hold before one instruction runs. If it does not, the instruction is skipped and the event logged.</summary>
internal sealed class Checks
{
    private readonly List<(Stmt? Before, Expr? Holds, LadderError Error)> _steps = [];
    private readonly Dictionary<string, List<Variable>> _cells = [];
    private readonly Dictionary<string, int> _taken = [];

    public SourceSpan Span { get; private set; }

    public bool IsEmpty => _steps.Count == 0;

    public static Expr AtMost(Expr value, Expr limit) => Build.Apply(Op.LessOrEqual, ScalarType.Bool, value, limit);

    public static Stmt Report(SourceSpan span, LadderError error) => new Perform(span, Op.Report, [], (int)error);

    /// <summary>Starts on another instruction.</summary>
    public void Begin(SourceSpan span)
    {
        Span = span;
        _steps.Clear();
        _taken.Clear();
    }

    /// <summary>A variable that lasts to the end of the instruction. The next one uses it again.</summary>
    public VariablePlace Cell(DataType type)
    {
        _cells.TryAdd(type.Name, []);
        int taken = _taken[type.Name] = _taken.GetValueOrDefault(type.Name) + 1;
        if (_cells[type.Name].Count < taken)
        {
            _cells[type.Name].Add(new Variable("operand", type));
        }

        return new VariablePlace(_cells[type.Name][taken - 1]);
    }

    /// <summary>A value as it is now, as the instruction may write what it was read from.</summary>
    public Expr Steady(Expr value)
    {
        if (value is Constant or ErrorExpr)
        {
            return value;
        }

        var cell = Cell(value.Type);
        _steps.Add((new Assign(Span, cell, value), null, default));
        return cell;
    }

    public void Require(Expr holds, LadderError error) => _steps.Add((null, holds, error));

    public IReadOnlyList<Stmt> Around(IReadOnlyList<Stmt> body)
    {
        for (int i = _steps.Count - 1; i >= 0; i--)
        {
            body = _steps[i] is ({ } before, _, _)
                ? [before, .. body]
                : [new If(Span, _steps[i].Holds!, body, [Report(Span, _steps[i].Error)])];
        }

        return body;
    }

    /// <summary>A contact, which is open if it is skipped.</summary>
    public Expr Around(Expr contact) =>
        IsEmpty || contact.IsError
            ? contact
            : Computed.Of(
                ScalarType.Bool,
                [],
                result => [new Assign(Span, result, Constant.False), .. Around([new Assign(Span, result, contact)])],
                Effects.Observable
            );
}
