namespace NanoPlc.Motion;

/// <summary>What System.Math would give, which stock firmware computes in single precision.</summary>
internal static class Numbers
{
    public const double Largest = 1e15;

    public static bool IsUsable(double value) => -Largest <= value && value <= Largest;

    public static double Abs(double value) => value < 0 ? -value : value;

    public static int Sign(double value) =>
        value < 0 ? -1
        : value == 0 ? 0
        : 1;

    public static double Min(double a, double b) => a < b ? a : b;

    public static double Max(double a, double b) => a < b ? b : a;

    /// <summary>Within plus and minus a limit.</summary>
    public static double Within(double value, double limit) =>
        value < -limit ? -limit
        : limit < value ? limit
        : value;

    /// <summary>A limit of 0 is none.</summary>
    public static double Capped(double value, double limit) => limit == 0 ? value : Within(value, limit);

    public static long Floor(double value)
    {
        long whole = (long)Within(value, 4e18);
        return value < whole ? whole - 1 : whole;
    }
}
