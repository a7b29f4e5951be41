using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>The functions that call on the runtime.</summary>
internal static class RuntimeFunctions
{
    public static StandardFunction[] All { get; } =
    [
        new("EI", string.Empty, "Lets [interrupts](../tasks.md) in, and those that have waited", call => Tell(call, RuntimeService.Enable)),
        new("DI", string.Empty, "Makes interrupts wait until the next EI", call => Tell(call, RuntimeService.Disable)),
        new("REFRESH", "FIRST N", "Reads N inputs, or writes N outputs, from FIRST on, at once", Refresh),
        new("STOP", string.Empty, "Goes to STOP once this scan has ended; its outputs are not written", call =>
            Tell(call, RuntimeService.Stop)
        ),
    ];

    /// <summary>Those that only the standard library can call.</summary>
    public static StandardFunction[] Private { get; } =
    [
        Own("__ZONE_OFFSET", string.Empty, call => Build.Number(call.Expressions.Declarations.Settings.Zone.OffsetSeconds)),
        Own("__SUMMER_RULE", string.Empty, call => Build.Number(call.Expressions.Declarations.Settings.Zone.SummerRule)),
        Own("__MODULE", "OPERATION CELLS", call =>
            Tell(call, (RuntimeService)ModuleCalls.Service, call.As(0, ScalarType.DInt), new AddressOf((Place)call[1]))
        ),
        Own("__SET_UTC", "IN", call => Tell(call, RuntimeService.SetCalendar, call[0])),
        Own("__RECIPE", "NUMBER SAVES", call => Tell(call, RuntimeService.Recipe, call[0], call[1])),
        Own("__RECIPE_TICKET", string.Empty, _ => Build.Ask(RuntimeService.RecipeTicket, ScalarType.DInt)),
        Own("__RECIPE_OUTCOME", "TICKET", call => Build.Ask(RuntimeService.RecipeOutcome, ScalarType.Int, call[0])),
    ];

    public static Stmt Order(SourceSpan span, RuntimeService service, Expr? first = null, Expr? second = null) =>
        new Perform(span, Op.Tell, [first ?? Build.Number(0), second ?? Build.Number(0)], (int)service);

    private static Procedure Tell(StandardCall call, RuntimeService service, Expr? first = null, Expr? second = null) =>
        new([Order(call.Span, service, first, second)]);

    private static StandardFunction Own(string name, string pins, Func<StandardCall, Expr> bind) =>
        new(name, pins, string.Empty, call =>
            call.Expressions.Declarations.IsStandard
                ? bind(call)
                : call.Checker.Error(Problem.UnknownName, call.Span, $"'{name}' is for the standard library alone")
        );

    private static Expr? Refresh(StandardCall call)
    {
        var profile = call.Checker.Elements.Profile;
        if (call[0] is not ElementPlace { Element: var first } || !profile.IsTerminal(first))
        {
            return call.Checker.Error(
                Problem.BadCall,
                call.Spans[0],
                "only inputs and outputs can be refreshed; name the first, with no index"
            );
        }

        return call.Count(1) is { } count
            ? Tell(
                call,
                first.Area == profile.Inputs ? RuntimeService.RefreshInputs : RuntimeService.RefreshOutputs,
                Build.Number(first.Index),
                count
            )
            : null;
    }
}
