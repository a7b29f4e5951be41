namespace NanoPlc.Hal;

/// <summary>An MCP2515's bit timing, with the sample point as near to CiA 301's 87.5 % as the crystal allows.</summary>
public static class Mcp2515Timing
{
    public const int None = 0;

    private const int MostPrescaler = 64;
    private const int LongestSegments = 16;
    private const int ShortestLastSegment = 2;
    private const int LastSegmentIsSet = 0x80;

    /// <summary>CNF3, CNF2 and CNF1 from the lowest byte up, or <see cref="None"/> if the crystal cannot make the rate exactly.</summary>
    public static int For(int crystalHertz, int bitRate)
    {
        // Their sample points are at 87.5, 85, 80 and 75 %.
        foreach (int quanta in new[] { 16, 20, 10, 8 })
        {
            long hertzPerStep = 2L * quanta * bitRate;
            long prescaler = bitRate > 0 && crystalHertz % hertzPerStep == 0 ? crystalHertz / hertzPerStep : 0;
            if (prescaler >= 1 && prescaler <= MostPrescaler)
            {
                int last = quanta - 1 - ShortestLastSegment > LongestSegments ? quanta - 1 - LongestSegments : ShortestLastSegment;
                int phase = (quanta - 1 - last) / 2;
                int propagation = quanta - 1 - last - phase;
                return (last - 1) | ((LastSegmentIsSet | ((phase - 1) << 3) | (propagation - 1)) << 8) | (((int)prescaler - 1) << 16);
            }
        }

        return None;
    }
}
