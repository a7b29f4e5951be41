namespace NanoPlc.Compiler;

/// <summary>Pairs the arguments of a call with its parameters, and checks what is passed each way.</summary>
internal sealed class Arguments(ExpressionBinder expressions)
{
    private readonly Checker _checker = expressions.Declarations.Checker;

    /// <summary>What copies the VAR_IN_OUTs back that were passed as copies.</summary>
    public List<Stmt> Returns { get; } = [];

    public static bool IsPassed(Variable variable) => variable.Kind is VariableKind.Input or VariableKind.Reference;

    /// <summary>In the order in which they are written. Null after an error.</summary>
    public OrderedDictionary<Variable, ArgumentSyntax>? Match(
        CallSyntax call,
        IReadOnlyList<Variable> variables,
        bool needsAll,
        Func<string, Variable?>? find = null
    )
    {
        find ??= name => variables.FirstOrDefault(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        string callee = call.CalleeName;
        _checker.CalledVariables.Spend(variables.Count, call.Span);
        var passed = variables.Where(IsPassed).ToList();

        // IEC's call without names lists the outputs too, and CODESYS's does not.
        var pins = variables
            .Where(pin => pin.Kind != VariableKind.Local && !pin.Name.Equals("ENO", StringComparison.OrdinalIgnoreCase))
            .ToList();
        var positions = call.Arguments.Count == pins.Count && call.Arguments.All(argument => argument.Name == null) ? pins : passed;
        var given = new OrderedDictionary<Variable, ArgumentSyntax>();
        bool sound = true;
        foreach (var (position, argument) in call.Arguments.Index())
        {
            var parameter = argument.Name is { } name ? find(name.Text) : positions.ElementAtOrDefault(position);
            string? objection = parameter switch
            {
                null or { Kind: VariableKind.Local } when argument.Name is { } unknown =>
                    $"'{callee}' has no pin {unknown}{Spelling.Hint(unknown.Text, variables.Where(pin => pin.Kind != VariableKind.Local).Select(pin => pin.Name))}",
                null => $"'{callee}' takes {passed.Count} argument(s)",
                _ when argument.Name == null && position > 0 && call.Arguments[position - 1].Name != null =>
                    "after a named argument, the rest need names too",
                _ when argument.Name != null && argument.IsOutput != (parameter.Kind == VariableKind.Output) =>
                    $"'{parameter.Name}' is an {(argument.IsOutput ? "input: write ':='" : "output: write '=>'")}",
                _ => given.TryAdd(parameter, argument) ? null : $"'{parameter.Name}' is given twice",
            };
            if (objection != null)
            {
                _checker.Error(Problem.BadCall, argument.Name?.Span ?? argument.Value.Span, objection);
            }

            sound &= objection == null;
        }

        if (
            sound
            && passed.Find(parameter => (needsAll || parameter.Kind == VariableKind.Reference) && !given.ContainsKey(parameter))
                is { } missing
        )
        {
            _checker.Error(Problem.BadCall, call.Callee.Span, $"this call lacks '{missing.Name}'");
            return null;
        }

        return sound ? given : null;
    }

    public Expr Passed(Variable parameter, ExpressionSyntax syntax) =>
        Passed(parameter, expressions.Bind(syntax, parameter.Declared), syntax.Span);

    /// <summary>A value for an input, or a place in cells for a VAR_IN_OUT.</summary>
    public Expr Passed(Variable parameter, Expr value, SourceSpan span)
    {
        if (parameter.Kind != VariableKind.Reference || value.IsError || parameter.Type is ErrorType)
        {
            return _checker.Conversions.ForStore(value, parameter.Declared, span);
        }

        bool isInCells =
            value is not (BitPlace or AssembledPlace or ElementPlace { IsPlainCell: false } or PackedPlace { Registers: not null });
        if (parameter.IsReadOnly && !parameter.Type.HasInstance())
        {
            return ForReading(parameter, value, isInCells, span);
        }

        var place = parameter.IsReadOnly && value is Place any ? any : expressions.Writable(value, span);
        if (place.IsError)
        {
            return place;
        }

        _checker.References.Mark(span, Access.Both);
        if (place.Type is StringType actual && parameter.Type is StringType formal && actual.Room > formal.Room)
        {
            _checker.Diagnostics.Add(
                Problem.Narrowing,
                span,
                $"'{parameter.Name}' reaches only the first {formal.Room} bytes of this {actual}"
            );
        }
        else if (!place.Declared.IsSameAs(parameter.Declared))
        {
            return _checker.Error(
                Problem.TypeMismatch,
                span,
                $"the VAR_IN_OUT '{parameter.Name}' needs exactly {parameter.Declared}, but this is {place.Declared}"
            );
        }

        if (isInCells)
        {
            return place is PackedPlace packed ? Packing.InCells(packed, writes: true) : place;
        }

        if (place is not (ElementPlace or AssembledPlace or BitPlace { Word: ElementPlace } or PackedPlace { Offset: Constant }))
        {
            return _checker.Error(
                Problem.TypeMismatch,
                span,
                "a bit of a word, or registers with a computed subscript, cannot be a VAR_IN_OUT; copy it to a variable"
            );
        }

        var copy = new VariablePlace(new Variable(parameter.Name, place.Declared));
        if (place.Type is not ScalarType)
        {
            Returns.Add(new Assign(span, place, copy));
            return new Computed([new Assign(span, copy, place)], copy, place.Effects);
        }

        // An unchanged copy must not undo what the callee has written by another name.
        var before = new VariablePlace(new Variable(parameter.Name, place.Declared));
        static Expr BitsOf(Place value) =>
            value.IsReal
                ? Build.Apply(Op.RealToBits, ScalarType.DInt, value)
                : Build.Retype(value, value.Scalar.IsWide ? ScalarType.LInt : ScalarType.DInt);
        Returns.Add(new If(span, Comparisons.Compare("<>", BitsOf(copy), BitsOf(before)), [new Assign(span, place, copy)]));
        return new Computed([new Assign(span, copy, place), new Assign(span, before, copy)], copy, place.Effects);
    }

    /// <summary>Hands an output over to the target of its '=>'.</summary>
    public Assign Output(ArgumentSyntax argument, Expr value)
    {
        var span = argument.Value.Span;
        var target = expressions.BindTarget(argument.Value);
        if (target.Effects == Effects.Calls)
        {
            _checker.Error(Problem.BadCall, span, "the target of an output cannot contain a call");
        }

        return new Assign(
            span,
            target,
            _checker.Conversions.ForStore(argument.IsNegated ? _checker.Operators.Unary("NOT", value, span) : value, target, span)
        );
    }

    // Anything else than a variable of just that type is copied to one, which lasts through the call.
    private Place ForReading(Variable parameter, Expr value, bool isInCells, SourceSpan span)
    {
        bool areTexts = value.Type is StringType && parameter.Type is StringType;
        if (
            value is TextConstant or Place { ReadOnlyBecause: not Place.NotAVariable } and not PackedPlace
            && isInCells
            && (areTexts || value.Declared.IsSameAs(parameter.Declared))
        )
        {
            return (Place)value;
        }

        var copy = new VariablePlace(new Variable(parameter.Name, areTexts ? value.Type : parameter.Declared));
        var stored = _checker.Conversions.ForStore(value, copy.Declared, span);
        return stored.IsError ? ErrorExpr.Instance : new Computed([new Assign(span, copy, stored)], copy, stored.Effects);
    }
}
