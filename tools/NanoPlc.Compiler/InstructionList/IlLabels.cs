namespace NanoPlc.Compiler;

/// <summary>The labels of an instruction list. Each has a variable for the current result that its jumps bring along.</summary>
internal sealed class IlLabels
{
    private readonly Checker _checker;
    private readonly CurrentResult _result;
    private readonly Dictionary<string, Target> _targets = new(StringComparer.OrdinalIgnoreCase);

    public IlLabels(IReadOnlyList<IlLine> lines, Checker checker, CurrentResult result)
    {
        (_checker, _result) = (checker, result);
        bool isNeeded = true;
        foreach (var line in lines.Reverse())
        {
            if (line.Operator != null)
            {
                isNeeded = line.Operator is not ("LD" or "LDN" or "RET") && line.Call == null;
            }
            else if (!_targets.TryAdd(line.Word.Text, new Target(line, isNeeded)))
            {
                checker.Error(Problem.Duplicate, _targets[line.Word.Text].Line.Span, $"there is already a label {line.Word}");
            }
        }
    }

    /// <summary>The statements of a jump. The current result has been settled.</summary>
    public List<Stmt> Jump(IlLine line)
    {
        string name = line.Operands[0].Span.Text;
        if (!_targets.TryGetValue(name, out var target))
        {
            _checker.Error(Problem.UnknownName, line.Operands[0].Span, $"there is no label '{name}'{Spelling.Hint(name, _targets.Keys)}");
            return [];
        }

        List<Stmt> statements = [new GoTo(line.Span, target.Label)];
        if (!target.IsPassed)
        {
            target.Ways.Add((_result.Value, statements));
        }
        else if (target.Carried is { } carried)
        {
            statements.Insert(
                0,
                new Assign(line.Span, carried, _checker.Conversions.ForStore(_result.Take(line.Span), carried, line.Span))
            );
        }

        return statements;
    }

    /// <param name="line">The label.</param>
    /// <param name="isReached">Whether the line before goes on to it.</param>
    public void Pass(IlLine line, bool isReached)
    {
        var target = _targets[line.Word.Text];
        if (target.IsPassed)
        {
            return;
        }

        List<Stmt> falling = [];
        _result.Settle(line.Span);
        target.Ways.AddRange(isReached ? [(_result.Value, falling)] : []);
        target.IsPassed = true;
        if (target.IsNeeded && CommonType([.. target.Ways.Select(way => way.Value)], line.Span) is { } type)
        {
            target.Carried = type is ErrorType ? ErrorExpr.Instance : new VariablePlace(new Variable("current result", type));
            foreach (var (value, statements) in target.Ways)
            {
                statements.Insert(0, new Assign(line.Span, target.Carried, _checker.Conversions.ForStore(value!, type, line.Span)));
            }
        }

        _result.Statements.AddRange([.. falling, new Mark(line.Span, target.Label)]);
        _result.Value = target.Carried;
    }

    private DataType? CommonType(List<Expr?> values, SourceSpan span)
    {
        if (values.Count == 0 || values.Contains(null) || values.Exists(value => value!.Type.HasInstance()))
        {
            return null;
        }

        var typed = values.OfType<Expr>().Where(value => value.Type is not ScalarType { IsUntyped: true }).ToList();
        if (typed.Exists(value => value.IsError))
        {
            return ErrorType.Instance;
        }

        if (typed.Count == 0)
        {
            var literals = values.OfType<Constant>().ToList();
            return literals.TrueForAll(literal => literal.Scalar.IsInteger && ScalarType.Int.Holds(literal.Number))
                ? ScalarType.Int
                : _checker.Conversions.Typed(literals.MaxBy(literal => (literal.Scalar.IsFloat, Int128.Abs(literal.Number)))!, span).Type;
        }

        if (typed.TrueForAll(value => value.Type is StringType))
        {
            return typed.MaxBy(Texts.RoomOf)!.Type;
        }

        return typed.TrueForAll(value => value.Type.IsSameAs(typed[0].Type))
            ? typed[0].Declared
            : typed
                .Select(value => value.Type as ScalarType)
                .Distinct()
                .FirstOrDefault(wide =>
                    wide is { IsInteger: true }
                    && typed.TrueForAll(value => value.Type is ScalarType { IsInteger: true } own && wide.Holds(own))
                );
    }

    private sealed record Target(IlLine Line, bool IsNeeded)
    {
        public Label Label { get; } = new();

        /// <summary>The ways to it from above: the current result of each, and its statements, which get the store later.</summary>
        public List<(Expr? Value, List<Stmt> Statements)> Ways { get; } = [];

        public bool IsPassed { get; set; }

        public Place? Carried { get; set; }
    }
}
