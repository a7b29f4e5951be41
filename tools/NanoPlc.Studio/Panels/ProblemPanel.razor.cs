namespace NanoPlc.Studio;

/// <summary>The compiler's errors and warnings.</summary>
public partial class ProblemPanel
{
    private bool IsInProject(Diagnostic problem) => Workspace.Files.Contains(problem.Span.File.Name);

    private void Show(Diagnostic problem)
    {
        if (IsInProject(problem))
        {
            Desk.GoTo(Place.Of(problem.Span));
        }
        else
        {
            Desk.Notify($"{problem.Span} is not in a file that the studio can open.");
        }
    }
}
