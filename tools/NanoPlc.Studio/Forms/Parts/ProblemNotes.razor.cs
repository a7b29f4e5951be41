namespace NanoPlc.Studio;

/// <summary>The compiler's words, below the field that they are about.</summary>
public partial class ProblemNotes
{
    [Parameter]
    public IEnumerable<Diagnostic> Problems { get; set; } = [];
}
