namespace NanoPlc.Compiler;

/// <summary>The values of fast-io in a board.toml.</summary>
public static class FastHardware
{
    /// <summary>The classic ESP32, on stock firmware or with the interop assembly.</summary>
    public const string Esp32 = "esp32";

    /// <summary>PWM on the pins of the analog outputs, and nothing else.</summary>
    public const string Pwm = "pwm";
}
