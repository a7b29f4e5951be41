namespace NanoPlc.Studio;

/// <summary>One channel against another. It follows the zoom and the cursors of the lanes beside it.</summary>
public partial class ScopeXy
{
    [Parameter]
    public double Width { get; set; }

    [Parameter]
    public double Height { get; set; }
}
