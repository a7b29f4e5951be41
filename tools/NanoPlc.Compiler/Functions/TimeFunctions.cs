namespace NanoPlc.Compiler;

internal static class TimeFunctions
{
    public static StandardFunction[] All { get; } =
    [
        new("TIME", string.Empty, "The PLC's clock at the start of this scan. It wraps, so use only differences", _ => Build.Now),
        Of("ADD_TIME", ScalarType.Time, "+", ScalarType.Time),
        Of("ADD_TOD_TIME", ScalarType.TimeOfDay, "+", ScalarType.Time),
        Of("ADD_DT_TIME", ScalarType.DateAndTime, "+", ScalarType.Time),
        Of("SUB_TIME", ScalarType.Time, "-", ScalarType.Time),
        Of("SUB_DATE_DATE", ScalarType.Date, "-", ScalarType.Date),
        Of("SUB_TOD_TIME", ScalarType.TimeOfDay, "-", ScalarType.Time),
        Of("SUB_TOD_TOD", ScalarType.TimeOfDay, "-", ScalarType.TimeOfDay),
        Of("SUB_DT_TIME", ScalarType.DateAndTime, "-", ScalarType.Time),
        Of("SUB_DT_DT", ScalarType.DateAndTime, "-", ScalarType.DateAndTime),
        Of("MUL_TIME", ScalarType.Time, "*", null),
        Of("DIV_TIME", ScalarType.Time, "/", null),
        Of("MULTIME", ScalarType.Time, "*", null),
        Of("DIVTIME", ScalarType.Time, "/", null),
    ];

    private static StandardFunction Of(string name, ScalarType left, string symbol, ScalarType? right) =>
        new(name, "IN1 IN2", $"{left} {symbol} {right?.Name ?? "a number"}", call =>
            call.Apply(symbol, call.As(0, left), right == null ? call[1] : call.As(1, right))
        );
}
