namespace NanoPlc.Hal.Simulation;

/// <summary>The levels after so many edges upwards from both off.</summary>
internal static class Quadrature
{
    public static bool First(long edges) => ((edges + 1) & 2) != 0;

    public static bool Second(long edges) => (edges & 2) != 0;
}
