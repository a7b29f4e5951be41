namespace NanoPlc.Studio;

/// <summary>Says why a view has nothing live to show.</summary>
public partial class NoProgram
{
    [Parameter]
    public Online Online { get; set; } = null!;
}
