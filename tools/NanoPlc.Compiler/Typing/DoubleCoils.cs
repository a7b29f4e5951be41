namespace NanoPlc.Compiler;

/// <summary>Warns of a bit that two coils drive anywhere in the project, unless they are in different steps.</summary>
internal sealed class DoubleCoils(DiagnosticBag diagnostics)
{
    private readonly Dictionary<object, Coils> _coils = [];

    public void Add(Place coil, SourceSpan span, SourceSpan? step)
    {
        if (KeyOf(coil) is not { } key)
        {
            return;
        }

        _coils.TryAdd(key, new Coils(span, []));
        var (first, byStep) = _coils[key];
        var own = step ?? default;
        SourceSpan? other =
            step == null ? first
            : byStep.TryGetValue(own, out var found) || byStep.TryGetValue(default, out found) ? found
            : null;
        byStep.TryAdd(own, span);
        if (other is { } earlier && earlier != span)
        {
            diagnostics.Add(Problem.DoubleCoil, span, $"{span.Text} has another coil at {earlier}; the one that runs last wins");
        }
    }

    // Null if it is chosen at run time.
    private static object? KeyOf(Place place) =>
        place switch
        {
            ElementPlace element => element.Element,
            VariablePlace variable => variable.Variable,
            BitPlace bit when KeyOf(bit.Word) is { } word => (word, bit.Bit),
            MemberPlace member when KeyOf(member.Instance) is { } owner => (owner, member.Member),
            IndexPlace { Array: ViewPlace { First: ElementPlace first, Type: ArrayType array }, Subscripts: [(Constant at, _)] } =>
                first.Element.Offset((int)at.Number - array.Dimensions[0].Low),
            IndexPlace { Effects: Effects.None } item when KeyOf(item.Array) is { } owner => (
                owner,
                string.Join(',', item.Subscripts.Select(subscript => ((Constant)subscript.Value).Number))
            ),
            _ => null,
        };

    /// <summary>The first of all, and the first in each step; those outside steps are under the empty span.</summary>
    private sealed record Coils(SourceSpan First, Dictionary<SourceSpan, SourceSpan> ByStep);
}
