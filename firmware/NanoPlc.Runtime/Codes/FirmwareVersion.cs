namespace NanoPlc.Runtime;

/// <summary>Not constants, which another assembly would copy.</summary>
public static class FirmwareVersion
{
    public static string Text => "0.1.0";

    /// <summary>10000 × major + 100 × minor + patch.</summary>
    public static int Number => 100;
}
