namespace NanoPlc.Studio;

/// <summary>The base of the components from which the forms are drawn.</summary>
public abstract class FormPiece : ComponentBase
{
    [CascadingParameter]
    public FormsView View { get; set; } = null!;

    protected static string SeverityOf(IEnumerable<Diagnostic> problems) => problems.Any(problem => problem.IsError) ? "error" : "warning";
}
