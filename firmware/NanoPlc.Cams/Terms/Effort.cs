namespace NanoPlc.Cams;

/// <summary>What a step of work costs, in about 150 CIL instructions.</summary>
internal static class Effort
{
    /// <summary>What all blocks together may spend in one scan.</summary>
    public const int PerScan = 60;

    public const int Least = 1;
    public const int Small = 2;
    public const int Medium = 4;
    public const int Large = 8;
}
