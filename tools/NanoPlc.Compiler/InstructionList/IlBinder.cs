namespace NanoPlc.Compiler;

/// <summary>Turns IEC's instruction list into the intermediate form.</summary>
internal sealed class IlBinder(ExpressionBinder expressions)
{
    private readonly Checker _checker = expressions.Declarations.Checker;
    private readonly CurrentResult _result = new(expressions.Declarations.Checker);
    private readonly Label _end = new();

    public CurrentResult Bind(IReadOnlyList<IlLine> lines)
    {
        var labels = new IlLabels(lines, _checker, _result);
        var ks = new KsInstructions(expressions, _result, _end);
        bool isReached = true;
        foreach (var line in lines)
        {
            if (_result.Deferred.Count > 0 && (line.Operator == null || line.Operator.StartsWith("JMP", StringComparison.Ordinal)))
            {
                Error(line, "brackets cannot hold a label or a jump");
            }
            else if (line.Operator == null)
            {
                labels.Pass(line, isReached);
            }
            else if (line.Opens || !ks.Run(line))
            {
                Run(line, labels);
            }

            isReached = line.Operator is not ("JMP" or "RET");
            if (_result.Value?.Depth > Limits.Nesting)
            {
                _result.Settle(line.Span);
            }
        }

        _result.Deferred.ForEach(open => Error(open.Line, "this bracket is never closed"));
        if (lines is [.., var last])
        {
            if (_result.Value is { Effects: not Effects.None })
            {
                _result.Settle(last.Span);
            }

            _result.Statements.Add(new Mark(last.Span, _end));
        }

        return _result;
    }

    private void Run(IlLine line, IlLabels labels)
    {
        string name = line.Operator!;
        switch (name)
        {
            case "LD" or "LDN" when Takes(line, 1):
                _result.Replace(Inverted(line, expressions.Bind(line.Operands[0])), line.Span);
                break;
            case "ST" or "STN" when Takes(line, 1):
                Store(line);
                break;
            case "NOT" when line.Call == null && Takes(line, 0):
                _result.Value = _checker.Operators.Unary("NOT", _result.Take(line.Span), line.Span);
                break;
            case ")" when Takes(line, 0):
                Close(line);
                break;
            case "JMP" or "JMPC" or "JMPCN" when Takes(line, 1):
                When(line, name[3..], () => labels.Jump(line));
                break;
            case "RET" or "RETC" or "RETCN" when Takes(line, 0):
                When(line, name[3..], () => [new GoTo(line.Span, _end)]);
                break;
            case "CAL" or "CALC" or "CALCN" when Takes(line, 1):
                var call = line.Operands[0] as CallSyntax ?? new CallSyntax(line.Operands[0].Span, line.Operands[0], []);
                When(line, name[3..], () => [.. new CallBinder(expressions, call).AsStatements()]);
                break;
            case "LD"
            or "LDN"
            or "ST"
            or "STN"
            or ")"
            or "JMP"
            or "JMPC"
            or "JMPCN"
            or "RET"
            or "RETC"
            or "RETCN"
            or "CAL"
            or "CALC"
            or "CALCN":
            case "NOT" when line.Call == null:
                break;
            case var _ when line.Opens:
                Open(line);
                break;
            case var _ when IlOperators.Inputs.Contains(name) && line.Operands.Count == 1:
                Input(line);
                break;
            case var _ when IlOperators.IsBinary(name) && line.Operands.Count == 1:
                _result.Value = Apply(line, _result.Take(line.Span), expressions.Bind(line.Operands[0], _result.Value!.Declared));
                break;
            default:
                Function(line);
                break;
        }
    }

    private bool Takes(IlLine line, int count)
    {
        if (line.Operands.Count != count || line.Opens || line.Call != null)
        {
            _result.Value = Error(line, $"{line.Operator} takes {(count == 0 ? "no" : "one")} operand");
            return false;
        }

        return true;
    }

    private Expr Inverted(IlLine line, Expr value) =>
        IlOperators.InvertsOperand(line.Operator!) ? _checker.Operators.Unary("NOT", value, line.Span) : value;

    private Expr Apply(IlLine line, Expr left, Expr right) =>
        _checker.Operators.Binary(IlOperators.SymbolOf(line.Operator!)!, left, Inverted(line, right), line.Span);

    private void Open(IlLine line)
    {
        if (_result.Deferred.Count == Limits.Nesting)
        {
            throw _checker.Diagnostics.Abandon(line.Span, $"brackets nest more than {Limits.Nesting} deep");
        }

        _result.Deferred.Add((line, _result.Take(line.Span)));
        _result.Value = line.Operands switch
        {
            [] => null,
            [var operand] => expressions.Bind(operand),
            _ => Error(line, "a bracket starts with one operand, or with none"),
        };
    }

    private void Close(IlLine line)
    {
        if (_result.Deferred is not [.., var (opening, left)])
        {
            _result.Value = _result.Value is ErrorExpr ? _result.Value : Error(line, "no bracket is open");
            return;
        }

        _result.Deferred.RemoveAt(_result.Deferred.Count - 1);
        _result.Value = Apply(opening, left, _result.Take(line.Span));
    }

    private void Store(IlLine line)
    {
        var target = expressions.BindTarget(line.Operands[0]);
        _result.Take(line.Span);
        _result.Settle(line.Span);
        _result.Statements.Add(
            new Assign(line.Span, target, _checker.Conversions.ForStore(Inverted(line, _result.Value!), target, line.Operands[0].Span))
        );
    }

    /// <param name="line">The instruction.</param>
    /// <param name="modifier">C, CN or nothing.</param>
    /// <param name="body">Its list may still be added to.</param>
    private void When(IlLine line, string modifier, Func<List<Stmt>> body)
    {
        _result.Settle(line.Span);
        var condition =
            modifier.Length == 0 ? Constant.True : _checker.Conversions.ForStore(_result.Take(line.Span), ScalarType.Bool, line.Span);
        _result.Statements.Add(
            new If(line.Span, modifier == "CN" ? _checker.Operators.Unary("NOT", condition, line.Span) : condition, body())
        );
    }

    private void Input(IlLine line)
    {
        var (operand, name) = (line.Operands[0], line.Operator!);
        var target = expressions.Bind(operand);
        if (name is "S" or "R" && target.Type is not BlockType)
        {
            var bit = expressions.Writable(target, operand.Span);
            var value = _checker.Conversions.ForStore(name == "S" ? Constant.True : Constant.False, bit, operand.Span);
            When(line, "C", () => [new Assign(line.Span, bit, value)]);
            return;
        }

        _result.Take(line.Span);
        When(line, string.Empty, () =>
        {
            var argument = new ArgumentSyntax(line.Word, false, new SuppliedSyntax(line.Span, _result.Value!));
            return
            [
                .. new CallBinder(
                    expressions,
                    new CallSyntax(line.Span, new SuppliedSyntax(operand.Span, target), [argument])
                ).AsStatements(),
            ];
        });
    }

    private void Function(IlLine line)
    {
        if (line.Call is { } formal)
        {
            _result.Replace(expressions.Bind(formal), line.Span);
            return;
        }

        string name = line.Word.Text;
        if (StandardFunctions.Named(name) == null && expressions.Declarations.FindPou(name) == null)
        {
            var known = IlOperators.All.Concat(StandardFunctions.Names).Concat(expressions.Declarations.Pous.Keys);
            string hint = IlOperators.All.Contains(name) ? " with these operands and this current result" : Spelling.Hint(name, known);
            _result.Value =
                _result.Value is ErrorExpr && IlOperators.All.Contains(name)
                    ? _result.Value
                    : _checker.Error(Problem.UnknownInstruction, line.Span, $"'{name}' is not a known instruction or function{hint}");
            return;
        }

        ExpressionSyntax[] inputs = [new SuppliedSyntax(line.Span, _result.Take(line.Span)), .. line.Operands];
        var callee = new NameSyntax(line.Word with { Kind = TokenKind.Name });
        _result.Value = expressions.Bind(
            new CallSyntax(line.Span, callee, [.. inputs.Select(input => new ArgumentSyntax(null, false, input))])
        );
    }

    private ErrorExpr Error(IlLine line, string message) => _checker.Error(Problem.BadList, line.Span, message);
}
