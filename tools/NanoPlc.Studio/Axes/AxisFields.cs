namespace NanoPlc.Studio;

/// <summary>What is typed into the panel for one axis. The numbers throw a <see cref="FormatException"/> that names their field.</summary>
internal sealed class AxisFields
{
    public string Velocity { get; set; } = string.Empty;

    public string Acceleration { get; set; } = string.Empty;

    public string Target { get; set; } = string.Empty;

    public string Distance { get; set; } = string.Empty;

    public string Reference { get; set; } = string.Empty;

    public HandPace Pace() =>
        new(Optional("the velocity", Velocity, isSize: true), Optional("the acceleration", Acceleration, isSize: true));

    public double Amount(bool isRelative) =>
        AxisText.Parse(isRelative ? "the distance" : "the position", isRelative ? Distance : Target, isSize: false);

    public double HomePosition() => Optional("the home position", Reference, isSize: false) ?? 0;

    private static double? Optional(string field, string text, bool isSize) =>
        string.IsNullOrWhiteSpace(text) ? null : AxisText.Parse(field, text, isSize);
}
