namespace NanoPlc.Compiler;

/// <summary>Gives the definition of a C variable its place and its initial values.</summary>
internal sealed class CVariableBinder(CContext context, CToken name)
{
    private readonly CInitialValues _initial = new(context);

    /// <summary>Returns the variable without a place, which may yet come from the project.</summary>
    public CVariable Shape(CType type, CExpression? initial)
    {
        type = initial == null || type.IsError ? type : _initial.Spread(type, initial);
        return new CVariable(
            name,
            type.HasSize || type.IsError ? type : context.Error(Problem.TypeMismatch, name.Span, $"{type} has no size").Type
        );
    }

    /// <summary>For one that keeps its value between calls.</summary>
    public void Lasting(CVariable variable, bool isGlobal)
    {
        variable.Own = isGlobal ? null : new Variable(name.Text, variable.Type.Data) { Span = name.Span, Initial = variable.Initial };
        context.Project?.Routine.State.AddRange(variable.Own is { } own && !variable.Type.Leaf.IsConst ? [own] : []);
        var rest = Split(variable, context.ForConstants);
        if (variable.Type.Leaf is not CPointer)
        {
            rest.ForEach(item => context.NotConstant(item.Span));
        }
        else if (rest.Count > 0)
        {
            var isSet = new VariablePlace(new Variable(name.Text, ScalarType.Bool));
            variable.Setup = user =>
            {
                // Each takes about as much code as ten inputs.
                user.Project!.Declarations.Checker.ImpliedValues.Spend(10L * rest.Count, name.Span);
                var home = user with { Scope = context.Scope };
                var place = new CVariableFinder(home).Find(variable, name);
                return new If(
                    name.Span,
                    Build.Not(isSet),
                    [new Assign(name.Span, isSet, Constant.True), .. Assignments(place, Split(variable, home))]
                );
            };
        }
    }

    /// <summary>For one that starts anew each time. Returns the statements that see to that.</summary>
    public List<Stmt> Automatic(CVariable variable)
    {
        var own = variable.Own = new Variable(name.Text, variable.Type.Data)
        {
            Span = name.Span,
            IsTemporary = true,
            Initial = variable.Initial,
        };
        var rest = Split(variable, context);
        if (variable.Type.Leaf.IsConst && rest.Count == 0 && !own.IsUsed)
        {
            variable.Own = new Variable(name.Text, own.Type) { Span = name.Span, Initial = variable.Initial };
            return [];
        }

        // Its own initial value may read it.
        bool needsZero = variable.Type is CArray || rest.Count == 0 || own.IsUsed;
        return
        [
            .. needsZero ? [new Initialize(name.Span, own)] : Array.Empty<Stmt>(),
            .. Assignments(new CValue(new VariablePlace(own), variable.Type), rest),
        ];
    }

    private static IEnumerable<Stmt> Assignments(CValue whole, List<(int Index, Expr Value, SourceSpan Span)> values)
    {
        var row = whole is { Type: CArray, IsError: false }
            ? new ViewPlace(whole.Place, ArrayType.Of((int)whole.Type.LeafCount, whole.Type.Leaf.Data))
            : null;
        return values.Select(item => new Assign(
            item.Span,
            row == null ? whole.Place : new IndexPlace(row, [(Build.Number(item.Index), item.Span)]),
            item.Value
        ));
    }

    /// <summary>Enters the constant values, and returns the others.</summary>
    private List<(int Index, Expr Value, SourceSpan Span)> Split(CVariable variable, CContext within)
    {
        List<(int, Expr, SourceSpan)> rest = [];
        var leaf = variable.Type.Leaf;
        int stride = Footprint.Of(leaf.Data).Span;
        foreach (var (index, syntax) in _initial.Values)
        {
            var value = within.Expressions.Value(syntax, leaf);
            if (value.Expr is Constant constant)
            {
                variable.Initial.AddRange(constant.Number == 0 ? [] : [(index * stride, constant)]);
                variable.Known = variable.Type.IsConst ? constant : null;
            }
            else if (!value.IsError && !value.IsNull)
            {
                rest.Add((index, value.Expr, syntax.Span));
            }
        }

        return rest;
    }
}
