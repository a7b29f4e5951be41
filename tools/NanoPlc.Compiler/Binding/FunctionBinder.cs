namespace NanoPlc.Compiler;

/// <summary>Binds the arguments of a call of a function. Each method gives null if they do not match its parameters.</summary>
internal sealed class FunctionBinder(ExpressionBinder expressions, CallSyntax call)
{
    private readonly Arguments _arguments = new(expressions);

    /// <summary>The user's, or one of the prelude.</summary>
    public Expr? Call(Routine function)
    {
        expressions.Routine.Callees.TryAdd(function, call.Callee.Span);
        if (_arguments.Match(call, function.Variables, needsAll: call.Arguments is [{ Name: null }, ..]) is not { } given)
        {
            return null;
        }

        var passed = given
            .Where(pair => Arguments.IsPassed(pair.Key))
            .Select(pair => (pair.Key, _arguments.Passed(pair.Key, pair.Value.Value)));
        var omitted = function
            .Variables.Where(variable => variable.Kind == VariableKind.Input && !given.ContainsKey(variable))
            .Select(variable => (variable, variable.Type is ScalarType ? (Expr)variable.InitialValue : variable.Template()))
            .ToList();
        expressions.Declarations.Checker.ImpliedValues.Spend(omitted.Count, call.Span);
        var outputs = given
            .Where(pair => pair.Key.Kind == VariableKind.Output)
            .Select(pair => _arguments.Output(pair.Value, new VariablePlace(pair.Key)));
        return Build.Call(new FunctionCall(function, [.. passed, .. omitted], [.. _arguments.Returns, .. outputs]), call.Span);
    }

    public Expr? Call(StandardFunction function, DataType? wanted)
    {
        if (
            function.Name == "SIZEOF"
            && call.Arguments is [{ Value: NameSyntax { Name.Text: var name } }]
            && expressions.Scope.Find(name) == null
        )
        {
            if (
                (
                    name.Equals("STRING", StringComparison.OrdinalIgnoreCase)
                        ? StringType.Default
                        : new TypeBinder(expressions.Scope).Find(name)
                ) is
                { } type
            )
            {
                return new Constant(ScalarType.AnyInt, Layout.Memory.SizeOf(type));
            }
        }

        var parameters = function
            .InputsFor(call.Arguments.Count)
            .Select(pin => new Variable(pin, ErrorType.Instance, VariableKind.Input))
            .ToList();
        if (_arguments.Match(call, parameters, needsAll: true) is not { } given)
        {
            return null;
        }

        wanted = (function.IsTransparent ? expressions.Scout.WideTypeIn(call) : null) ?? wanted;
        var context = function.InputType ?? (function.IsTransparent ? wanted : null);
        var syntax = parameters.Select(parameter => given[parameter].Value).ToArray();
        var inputs = new Expr[syntax.Length];
        foreach (var (i, input) in syntax.Index())
        {
            // The type of a selector or a count says nothing of the values.
            inputs[i] = expressions.Bind(input, parameters[i].Name is "G" or "K" or "N" ? null : context);
            context =
                function.IsTransparent && parameters[i].Name != "K" && inputs[i].Declared.Enumeration() != null
                    ? inputs[i].Declared
                    : context;
        }

        return inputs.Any(input => input.IsError)
            ? ErrorExpr.Instance
            : function.Bind(new StandardCall(expressions, inputs, [.. syntax.Select(input => input.Span)], call.Span, wanted))
                ?? expressions.Declarations.Checker.Error(
                    Problem.TypeMismatch,
                    call.Span,
                    $"{function.Name} does not apply to {string.Join(" and ", inputs.Select(input => input.Declared))}"
                );
    }
}
