namespace NanoPlc.Tests;

/// <summary>
/// A stepper slide of 100 steps a unit, on a virtual clock with a period of 10 ms. Its home switch is at -20 to -15, and its limit
/// switches are at -30 and 300. <c>Steel</c> is where it really is.
/// </summary>
internal static class Slide
{
    public const string Settings = """
        [[axis]]
        name = "Slide"
        pulse = "Y0"
        direction = "Y1"
        enable = "Y2"
        enable-delay = "50ms"
        alarm = "X3"
        counts-per-turn = 100
        max-velocity = 100
        max-acceleration = 1000
        soft-limits = [-5, 200]
        limit-negative = "X0"
        limit-positive = "X1"
        home.switch = "X2"
        home.method = 27
        home.velocity = 10
        home.acceleration = 200
        simulate.home = [-20, -15]
        simulate.limit-negative = -30
        simulate.limit-positive = 300
        simulate.position = "Steel"

        [[axis]]
        name = "Bare"

        [[axis]]
        name = "Line"
        counter = "Wheel"

        [[counter]]
        name = "Wheel"
        a = "X4"
        b = "X5"
        simulate.follows = "Slide"
        simulate.ratio = 10
        """;

    /// <summary>M0 and M1 work the program's MC_Power, if it has one, and MC_Stop. M2 moves by 10.</summary>
    public static string Source(bool hasPowerBlock) =>
        $"""
            VAR_GLOBAL Steel : LREAL; Spare : AXIS_REF; END_VAR
            PROGRAM Main
            VAR power : MC_Power; stop : MC_Stop; shift : MC_MoveRelative; END_VAR
            {(hasPowerBlock ? "power(Axis := Slide, Enable := M0);" : null)}
            stop(Axis := Slide, Execute := M1);
            shift(Axis := Slide, Execute := M2, Distance := 10.0, Velocity := 10.0);
            END_PROGRAM
            """;

    public static byte[] Image(bool hasPowerBlock) => Sources.Image(("main.st", Source(hasPowerBlock)), ("plc.toml", Settings));

    public static double Real(this TestPlc plc, string name) => plc.Read([name])[0].LongReal;
}
