namespace NanoPlc.Studio;

/// <summary>A diagnostic that is about no one field, with the way to its line.</summary>
public partial class ProblemLine
{
    [Parameter]
    public Diagnostic Problem { get; set; } = null!;
}
