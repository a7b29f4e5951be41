namespace NanoPlc.Studio;

/// <summary>What the user has chosen for the drawings of one file.</summary>
internal sealed class DrawingState
{
    public string? Drawing { get; set; }

    /// <summary>By the name of the unit.</summary>
    public Dictionary<string, string> Instances { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>By the name of the drawing.</summary>
    public Dictionary<string, DrawingPort> Ports { get; } = [];

    public bool Arranges { get; set; }

    public bool Follows { get; set; }
}
