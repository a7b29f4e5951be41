namespace NanoPlc.Studio;

/// <summary>The open files and tools. Only the active one is drawn.</summary>
public partial class Tabs
{
    protected override void OnNews() =>
        Desk
            .Tabs.Where(tab => tab.File != null && !Workspace.Files.Contains(tab.File) && DocumentOf(tab) is not { IsDirty: true })
            .ToList()
            .ForEach(Desk.Close);

    private Document? DocumentOf(Tab tab) => tab.File == null ? null : Workspace.IfOpen(tab.File);
}
