namespace NanoPlc.Compiler;

/// <summary>One use of a <see cref="Macro"/>: the names and functions that its body sees, and its statements.</summary>
internal sealed class Expansion
{
    private const string FirstAlarm = "S900";
    private const int Alarms = 100;

    private readonly LadderOperands _operands;
    private readonly Mnemonic _form;
    private readonly SourceSpan _span;
    private readonly Label _end = new();
    private readonly Scope _scope;

    public Expansion(LadderOperands operands, Mnemonic form)
    {
        (_operands, _form, _span) = (operands, form, operands.Checks.Span);
        Value = form.Width;
        _scope = new Scope(operands.Expressions.Declarations.Standard, operands.Expressions.Declarations.System.Scope)
        {
            Functions = Function,
        };
        foreach (var flag in Enum.GetValues<Flag>())
        {
            Declaration.Alias(_scope, Name($"{flag}"), ErrorType.Instance, () => FlagAt(flag));
        }

        Declare("WIDTH", new Constant(ScalarType.AnyInt, form.Width.Bits));
        Declaration.Alias(_scope, Name(nameof(Alarms)), ErrorType.Instance, AlarmRun);
    }

    /// <summary>What <see cref="Macros.Value"/> stands for.</summary>
    public ScalarType Value { get; set; }

    public bool SetsDone { get; private set; }

    private ExpressionBinder Expressions => new(_scope, _operands.Expressions.Routine);

    /// <summary>The statements of a shared part, for an instruction that has read its operands itself. Their checks are left to it.</summary>
    public static IReadOnlyList<Stmt> Part(
        LadderOperands operands,
        Instruction instruction,
        string name,
        List<(string Name, Expr Value)> names
    )
    {
        operands.Checker.Expansions.Spend(1, instruction.Span);
        var expansion = new Expansion(operands, instruction.Mnemonic!);
        names.ForEach(known => expansion.Declare(known.Name, known.Value));
        return [expansion.Unchecked(expansion.Bind(Macros.Parts[name]))];
    }

    public DataType TypeOf(MacroOperand operand) =>
        operand.Type switch
        {
            Macros.Value => Value,
            Macros.Wide => Value.Bits == 16 ? ScalarType.DInt : ScalarType.LInt,
            Macros.Bits or Macros.Whole => Value.IsReal ? Value
            : Value.Bits == 16 ? ScalarType.Word
            : ScalarType.DWord,
            Macros.Text => TextOperands.Longest,
            var name => ScalarType.Named(name) ?? ScalarType.Int,
        };

    public void Declare(string name, Expr value) => Declaration.Alias(_scope, Name(name), value.Type, () => value);

    public Expr Evaluate(SourceSpan text) => Pinned(() => Expressions.Bind(Macro.Expression(text)));

    /// <summary>The statements of a macro, in which RETURN ends the whole instruction.</summary>
    public List<Stmt> Bind(Macro macro)
    {
        foreach (var local in macro.Locals)
        {
            Declare(local.Name.Text, _operands.Checks.Cell(TypeOf(local)));
        }

        return Pinned(() => new StatementBinder(Expressions) { End = _end }.Bind(macro.Body));
    }

    public IReadOnlyList<Stmt> Finish(IEnumerable<Stmt> statements) => _operands.Checks.Around([Unchecked(statements)]);

    /// <summary>The same without the checks of the operands, for what must happen whatever they are.</summary>
    public Stmt Unchecked(IEnumerable<Stmt> statements) => new Inlined(_span, [.. statements, new Mark(_span, _end)]);

    private T Pinned<T>(Func<T> bind) => _operands.Checker.Diagnostics.Pinned(_span, bind);

    private Token Name(string name) => new(TokenKind.Name, name, _span);

    private Place FlagAt(Flag flag)
    {
        SetsDone |= flag == Flag.Done;
        return _operands.Flag(flag);
    }

    private Expr AlarmRun() =>
        _operands.Checker.Elements.Named(FirstAlarm, _span) is { } first
            ? _operands.Runs.Of(new Operand(_span, first), ScalarType.Bool, Build.Number(Alarms))
            : _operands.Error(_span, $"the profile {_operands.Profile.Name} has no S relays");

    private StandardFunction? Function(string name)
    {
        StandardFunction Of(string pins, Func<StandardCall, Expr> bind) => new(name, pins, string.Empty, bind);
        static RunPlace From(StandardCall call, int run) => ((RunPlace)call[run]).From(call.Count(run + 1)!);
        var runs = new RunStatements(_operands.Checks);
        return name switch
        {
            "REQUIRE" => Of("Holds Else", call => Require(call[0], LadderError.BadOperand, ((TextConstant)call[1]).Bytes)),
            "NEED" => Of("Run Count", call =>
                Require(Checks.AtMost(call.Count(1)!, ((RunPlace)call[0]).Room), LadderError.BadIndex, "an operand has too little room")
            ),
            "ROOM" => Of("Run", call => ((RunPlace)call[0]).Room),
            "IS_WORD" => Of("Run", call => ((RunPlace)call[0]).IsWord ? Constant.True : Constant.False),
            "HOLDS" => Of("A B", call => call.Apply(_form.Comparison!, call[0], call[1])),
            "COPY" => Of("Target To Source From Count", call => new Procedure(runs.Copy(From(call, 0), From(call, 2), call.Count(4)!))),
            "FILL" => Of("Target Value Count", call => new Procedure(
                runs.Fill((RunPlace)call[0], call.As(1, ((ArrayType)call[0].Type).Element), call.Count(2)!)
            )),
            _ => Macros.Parts.TryGetValue(name, out var part) ? Of(string.Empty, _ => new Procedure(Bind(part))) : null,
        };
    }

    private Procedure Require(Expr holds, LadderError error, string otherwise)
    {
        if (holds is Constant { IsZero: true })
        {
            _operands.Error(_span, otherwise);
        }

        return new Procedure(
            holds is Constant ? [] : [new If(_span, Build.Not(holds), [Checks.Report(_span, error), new GoTo(_span, _end)])]
        );
    }
}
