namespace NanoPlc.Studio;

/// <summary>The frame of the page.</summary>
public partial class Shell
{
    [Inject]
    private Workspace Workspace { get; set; } = null!;

    [Inject]
    private Desk Desk { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        var build = await Workspace.CurrentBuild();
        var programs = build.Project?.Model.Programs.Select(program => program.Span.File.Name) ?? [];
        string? first = Workspace.Files.Where(ProjectFiles.IsSource).OrderBy(file => !programs.Contains(file)).FirstOrDefault();
        if (Desk.Active == null && (first ?? Workspace.SettingsName) is { } file)
        {
            Desk.Open(file);
        }

        Desk.Dock(build.HasErrors ? Views.Problems : Desk.Docked);
    }
}
