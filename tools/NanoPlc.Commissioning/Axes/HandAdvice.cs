using NanoPlc.Motion;

namespace NanoPlc.Commissioning;

/// <summary>Why an order by hand has not been carried out. The errors' own remedies name blocks, so these name the tool's controls instead.</summary>
internal static class HandAdvice
{
    public static string For(HandReport report, AxisStatus axis, AxisSetup setup, HandWords words)
    {
        string name = axis.Name;
        return report switch
        {
            { Outcome: HandOutcome.NotHeld } => $"the PLC heard nothing for half a second, or was restarted, and has stopped {name}",
            { Outcome: HandOutcome.Aborted } => axis.Powered ? $"the program has stopped {name}" : $"the program has switched {name} off",
            _ when axis.Error != AxisError.None => $"{name} is in ErrorStop: {AxisText.Explain(axis.Error)}. {words.Reset} ends it",
            { Error: AxisError.NotPowered or AxisError.KeptOff } => setup.IsPoweredByProgram
                ? $"the program keeps {name} switched off; its MC_Power must be enabled"
                : $"{name} is not powered; {words.PowerOn} switches it on",
            { Error: AxisError.HeldByStop } => $"the program holds {name} with MC_Stop",
            { Error: AxisError.NotHomed } => $"{name} is not homed; {words.Home} homes it, and {words.MoveBy} works without",
            { Error: AxisError.BeyondLimit } => $"{name} may not pass its soft limits: {Limits(setup)}",
            _ => $"{name}: {AxisText.Explain(report.Error)}",
        };
    }

    public static string OnlyMeasures(string axis) => $"{axis} is an encoder, and cannot be moved";

    public static string KeptOn(string axis) => $"the program keeps {axis} switched on; its MC_Power must be disabled";

    public static string HomedInPlace(string axis, double position) =>
        $"{axis} has no home.method, so it has not moved: where it stands is now {AxisText.Number(position)}.";

    private static string Limits(AxisSetup setup) =>
        string.Join(" and ", new[] { setup.Low, setup.High }.Where(limit => Math.Abs(limit) < AxisSetup.NoLimit).Select(AxisText.Number));
}
