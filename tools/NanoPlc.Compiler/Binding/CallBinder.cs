namespace NanoPlc.Compiler;

/// <summary>Binds one call: finds the function or instance, and handles the EN and ENO that any call may have.</summary>
internal sealed class CallBinder(ExpressionBinder expressions, CallSyntax call, DataType? wanted = null)
{
    private readonly Declarations _declarations = expressions.Declarations;
    private readonly Checker _checker = expressions.Declarations.Checker;
    private readonly Arguments _arguments = new(expressions);
    private readonly string _name = call.CalleeName;
    private Expr? _enable;
    private ArgumentSyntax? _success;
    private Place? _eno;
    private bool _isChosen;
    private bool _isKept;

    /// <summary>A function that EN holds back gives its type's initial value.</summary>
    public Expr AsValue()
    {
        var value = Value();
        if (value.IsError || (_enable == null && _success == null))
        {
            return value;
        }

        value = _checker.Conversions.Typed(value, call.Span);
        return Computed.Of(
            value.Declared,
            [],
            result =>
                [
                    new Initialize(call.Span, ((VariablePlace)result).Variable),
                    .. Enabled([new Assign(call.Span, result, _checker.Conversions.ForStore(value, result, call.Span))]),
                ],
            Effects.Calls
        );
    }

    /// <summary>As the whole right side of an assignment, which EN holds back with it.</summary>
    public IEnumerable<Stmt> Into(Func<Expr, IEnumerable<Stmt>> store)
    {
        var value = Value();

        // ENO is read before the target, whose subscript may call the same function.
        return _success == null || value.IsError
            ? Enabled([.. store(value)])
            : Guarded([.. Build.Hold(call.Span, [value], held => [.. Report(_eno ?? (Expr)Constant.True), .. store(held[0])])]);
    }

    public IEnumerable<Stmt> AsStatements()
    {
        if (FindInstance() is not { } instance)
        {
            var value = CallFunction();
            return Enabled(
                value is Procedure procedure
                    ? procedure.Statements
                    : [new Evaluate(call.Span, _checker.Conversions.Typed(value, call.Span))]
            );
        }

        if (instance.Type is BlockType block)
        {
            return CallBlock(_checker.Writable(instance, call.Callee.Span), block);
        }

        Abandon();
        return [];
    }

    private Expr Value()
    {
        if (FindInstance() is { } instance)
        {
            return instance.IsError
                ? Abandon()
                : Abandon(Problem.Misplaced, $"'{_name}' is an instance: call it as a statement, then read its outputs");
        }

        var value = CallFunction();
        return value is FunctionCall { Function.Result: null } or Procedure
            ? _checker.Error(Problem.TypeMismatch, call.Callee.Span, $"'{_name}' has no result")
            : value;
    }

    /// <summary>The instance that is called, an error, or null if the callee is a function's name.</summary>
    private Place? FindInstance()
    {
        if (call.Callee is NameSyntax { Name: var name })
        {
            if (expressions.Scope.Owner?.ImpliedInstances.GetValueOrDefault(name.Span.Start) is { } implied)
            {
                expressions.Declarations.Resolve(implied).Site = new StateSite(name.Span);
                return (Place)expressions.Read(implied);
            }

            if (expressions.Scope.Find(name.Text) is not { } declaration)
            {
                return null;
            }

            if (
                _declarations.Resolve(declaration).Type is not (BlockType or ErrorType)
                && (_declarations.Library.Function(name.Text) != null || _declarations.FindPou(name.Text) is { IsFunction: true })
            )
            {
                return null;
            }
        }

        var callee = expressions.Bind(call.Callee);
        return callee is Place { Type: BlockType or ErrorType } instance
            ? instance
            : _checker.Error(Problem.BadCall, call.Callee.Span, $"'{_name}' is {callee.Type}, and cannot be called");
    }

    private Expr CallFunction()
    {
        if (
            _declarations.Pous.GetValueOrDefault(_name) is not { IsFunction: true }
            && (expressions.Scope.Functions?.Invoke(_name) ?? _declarations.Library.Function(_name)) is { } standard
        )
        {
            return new FunctionBinder(expressions, WithoutEnable([], output => new VariablePlace(output))).Call(standard, wanted)
                ?? Abandon();
        }

        var pou = _declarations.IsStandard ? _declarations.Pous.GetValueOrDefault(_name) : _declarations.FindPou(_name);
        if (pou is { IsFunction: true })
        {
            var function = _declarations.RoutineOf(pou);
            return new FunctionBinder(expressions, WithoutEnable(function.Variables, output => new VariablePlace(output))).Call(function)
                ?? Abandon();
        }

        if (pou is { IsProgram: true })
        {
            return Abandon(Problem.BadCall, $"'{_name}' is a program; the scan runs it, and it cannot be called");
        }

        if (pou != null || StandardBlocks.Named(_name) != null)
        {
            return Abandon(
                Problem.BadCall,
                $"'{_name}' is a function block: declare an instance, such as 'my{_name} : {_name};', and call that"
            );
        }

        if (TestStatements.Statements.ContainsKey(_name))
        {
            return Abandon(Problem.Misplaced, $"'{_name}' is a statement of a TEST");
        }

        var known = _declarations
            .Pous.Keys.Concat(expressions.Scope.VisibleNames)
            .Concat(_declarations.Library.FunctionNames())
            .Concat(_declarations.Standard.Pous.Keys.Where(name => !SymbolTable.IsHidden(name)));
        return Abandon(Problem.UnknownName, $"'{_name}' is not a known function or instance{Spelling.Hint(_name, known)}");
    }

    private Stmt[] CallBlock(Place instance, BlockType block)
    {
        if (block.Body != null)
        {
            expressions.Routine.Callees.TryAdd(block.Body, call.Callee.Span);
        }

        List<Stmt> statements = [];
        _isChosen = instance.Effects != Effects.None;
        if (_isChosen)
        {
            // The subscripts are evaluated once, however many pins there are.
            var chosen = new VariablePlace(new Variable(_name, block, VariableKind.Reference));
            statements.Add(new Refer(call.Span, chosen, instance));
            instance = chosen;
        }

        if (
            _arguments.Match(
                WithoutEnable(block.Members, output => new MemberPlace(instance, output)),
                block.Members,
                needsAll: false,
                block.Find
            )
            is not { } given
        )
        {
            Abandon();
            return [];
        }

        foreach (var (parameter, argument) in given.Where(pair => Arguments.IsPassed(pair.Key)))
        {
            var (pin, value) = (new MemberPlace(instance, parameter), _arguments.Passed(parameter, argument.Value));
            statements.Add(
                parameter.Kind == VariableKind.Reference ? new Refer(call.Span, pin, (Place)value) : new Assign(call.Span, pin, value)
            );
        }

        var outputs = given
            .Where(pair => pair.Key.Kind == VariableKind.Output)
            .Select(pair => _arguments.Output(pair.Value, new MemberPlace(instance, pair.Key)));
        if (call.Callee is NameSyntax { Name.Text: var name } && expressions.Scope.Find(name)?.Eno is { } kept && block.Find("ENO") == null)
        {
            _eno = (Place)expressions.Read(kept);
            _isKept = true;
            statements.Add(new Assign(call.Span, _eno, Constant.True));
        }

        return Enabled([.. statements, new Invoke(call.Span, instance), .. _arguments.Returns, .. outputs]);
    }

    /// <summary>Takes EN and ENO out of the arguments. A callee that declares an EN of its own gets both as ordinary pins.</summary>
    private CallSyntax WithoutEnable(IReadOnlyList<Variable> pins, Func<Variable, Place> read)
    {
        ArgumentSyntax? Given(string name, bool isOutput) =>
            call.Arguments.FirstOrDefault(argument => argument.Name?.IsWord(name) == true && argument.IsOutput == isOutput);
        Variable? Pin(string name) =>
            pins.FirstOrDefault(pin => pin.Kind != VariableKind.Local && pin.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var (enable, success) = (Given("EN", false), Given("ENO", true));
        if ((enable == null && success == null) || Pin("EN") != null)
        {
            return call;
        }

        _enable = enable == null ? null : expressions.BindAs(enable.Value, ScalarType.Bool);
        _success = success;
        _eno = Pin("ENO") is { Kind: VariableKind.Output } own && own.Type == ScalarType.Bool ? read(own) : null;
        return call with
        {
            Arguments = [.. call.Arguments.Where(argument => !ReferenceEquals(argument, enable) && !ReferenceEquals(argument, success))],
        };
    }

    private Stmt[] Report(Expr outcome) => _success == null ? [] : [_arguments.Output(_success, outcome)];

    private Stmt[] Enabled(IReadOnlyList<Stmt> statements) => Guarded([.. statements, .. Report(_eno ?? (Expr)Constant.True)]);

    // An instance that a subscript chooses is not even looked for while EN is off.
    private Stmt[] Guarded(Stmt[] run)
    {
        Stmt[] cleared =
            _eno != null && (_isKept || (_eno is MemberPlace && !_isChosen)) ? [new Assign(call.Span, _eno, Constant.False)] : [];
        return _enable == null ? run : [new If(call.Span, _enable, run, [.. cleared, .. Report(Constant.False)])];
    }

    private ErrorExpr Abandon(Problem problem, string message)
    {
        _checker.Error(problem, call.Callee.Span, message);
        return Abandon();
    }

    // The arguments may hold errors of their own.
    private ErrorExpr Abandon()
    {
        foreach (var argument in call.Arguments)
        {
            expressions.Bind(argument.Value);
        }

        return ErrorExpr.Instance;
    }
}
