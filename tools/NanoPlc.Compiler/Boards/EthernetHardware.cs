namespace NanoPlc.Compiler;

/// <summary>The values of <c>ethercat</c> in a board.toml.</summary>
internal static class EthernetHardware
{
    /// <summary>On the pins that plc.toml gives it.</summary>
    public const string W5500 = "w5500";

    /// <summary>The interface is named on the soft PLC's command line.</summary>
    public const string System = "system";
}
