namespace NanoPlc.Studio;

/// <summary>Each channel's colour, its range, and its values at the cursors.</summary>
public partial class ScopeLegend
{
    private static string? Frequency(double milliseconds) =>
        milliseconds == 0 ? null : FormattableString.Invariant($"({1000 / Math.Abs(milliseconds):0.###} Hz)");

    private void Toggle(string name) => Change(() => Display.Hidden.SymmetricExceptWith([name]));
}
