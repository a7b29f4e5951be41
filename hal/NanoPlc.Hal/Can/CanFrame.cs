namespace NanoPlc.Hal;

/// <summary>A classic CAN frame. Ports copy it, so one object serves for any number of them.</summary>
public sealed class CanFrame
{
    public const int HighestStandardId = 0x7FF;
    public const int HighestExtendedId = 0x1FFF_FFFF;
    public const int MostBytes = 8;

    public int Id;
    public bool IsExtended;
    public bool IsRemote;

    /// <summary>0 to 8. A remote frame has a length, but no data.</summary>
    public int Length;

    /// <summary>The first byte is the lowest, and those past the length are 0.</summary>
    public long Data;
}
