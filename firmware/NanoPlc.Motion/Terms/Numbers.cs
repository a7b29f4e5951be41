namespace NanoPlc.Motion;

/// <summary>The range of an axis's positions, speeds and ramps.</summary>
internal static class Numbers
{
    public const double Largest = 1e15;

    public static bool IsUsable(double value) => -Largest <= value && value <= Largest;
}
