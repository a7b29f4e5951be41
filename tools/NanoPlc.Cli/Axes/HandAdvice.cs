using NanoPlc.Motion;

namespace NanoPlc.Cli;

/// <summary>Why an order by hand has not been carried out. The errors' own remedies name blocks, so these name commands instead.</summary>
internal static class HandAdvice
{
    public static string For(HandReport report, AxisStatus axis, AxisSetup setup)
    {
        string name = axis.Name;
        string Run(string action) => $"'nanoplc axis {name} {action}'";
        return report switch
        {
            { Outcome: HandOutcome.NotHeld } => $"the PLC heard nothing for half a second, or was restarted, and has stopped {name}",
            { Outcome: HandOutcome.Aborted } => axis.Powered ? $"the program has stopped {name}" : $"the program has switched {name} off",
            _ when axis.Error != AxisError.None => $"{name} is in ErrorStop: {AxisPrinter.Explain(axis.Error)}. {Run("reset")} ends it",
            { Error: AxisError.NotPowered or AxisError.KeptOff } => setup.IsPoweredByProgram
                ? $"the program keeps {name} switched off; its MC_Power must be enabled"
                : $"{name} is not powered; {Run("on")} switches it on",
            { Error: AxisError.HeldByStop } => $"the program holds {name} with MC_Stop",
            { Error: AxisError.NotHomed } => $"{name} is not homed; {Run("home")} homes it, and --by works without",
            { Error: AxisError.BeyondLimit } => $"{name} may not pass its soft limits: {Limits(setup)}",
            _ => $"{name}: {AxisPrinter.Explain(report.Error)}",
        };
    }

    private static string Limits(AxisSetup setup) =>
        string.Join(
            " and ",
            new[] { setup.Low, setup.High }.Where(limit => Math.Abs(limit) < AxisSetup.NoLimit).Select(AxisPrinter.Number)
        );
}
