namespace NanoPlc.Studio;

/// <summary>The panels below the editor.</summary>
public partial class Dock
{
    private int CountOf(View view) =>
        view == Views.Problems ? Workspace.Build.Diagnostics.Count
        : view == Views.Faults ? Online.Status?.Log.Count ?? 0
        : 0;
}
