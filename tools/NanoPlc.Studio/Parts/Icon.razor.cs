namespace NanoPlc.Studio;

/// <summary>A line drawing on a grid of 16, in the colour of its text.</summary>
public partial class Icon
{
    /// <summary>One of <see cref="Icons"/>.</summary>
    [Parameter]
    public string Name { get; set; } = string.Empty;

    /// <summary>Or else the drawing itself.</summary>
    [Parameter]
    public string? Path { get; set; }
}
