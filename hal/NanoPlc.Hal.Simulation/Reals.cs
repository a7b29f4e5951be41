namespace NanoPlc.Hal.Simulation;

/// <summary>The core library has no Math.</summary>
internal static class Reals
{
    public const double Huge = 1e18;

    public static double Clamp(double value, double lowest, double highest) =>
        value < lowest ? lowest
        : highest < value ? highest
        : value;

    public static long Floor(double value)
    {
        long whole = (long)Clamp(value, -Huge, Huge);
        return value < whole ? whole - 1 : whole;
    }

    public static double Abs(double value) => value < 0 ? -value : value;
}
