namespace NanoPlc.Compiler;

/// <summary>The values of <c>can</c> in a board.toml.</summary>
internal static class CanHardware
{
    /// <summary>On the pins that plc.toml gives it.</summary>
    public const string Mcp2515 = "mcp2515";

    /// <summary>The port is named on the soft PLC's command line.</summary>
    public const string System = "system";
}
