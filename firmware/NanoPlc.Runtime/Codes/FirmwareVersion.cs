namespace NanoPlc.Runtime;

public static class FirmwareVersion
{
    public const string Text = "0.1.0";

    /// <summary>10000 × major + 100 × minor + patch.</summary>
    public const int Number = 100;
}
