namespace NanoPlc.Studio;

/// <summary>The open files and tools. Only the active one is drawn.</summary>
public partial class Tabs
{
    protected override void OnNews() =>
        Desk
            .Tabs.Where(tab => tab.File != null && !Workspace.Files.Contains(tab.File) && DocumentOf(tab) is not { IsDirty: true })
            .ToList()
            .ForEach(Desk.Close);

    // An edit that is out of sight would go to the machine with the next download.
    private async Task Close(Tab tab)
    {
        if (
            DocumentOf(tab) is not { IsDirty: true } document
            || (
                await Dialogs.Show<UnsavedDialog>((nameof(UnsavedDialog.File), document.Name)) is bool saves
                && Desk.Try(saves ? () => document.Save() : document.Revert)
            )
        )
        {
            Desk.Close(tab);
        }
    }

    private View ViewOf(Tab tab) => tab.View ??= FileViews.Of(DocumentOf(tab)!, Workspace.Build)[0];

    private Document? DocumentOf(Tab tab) => tab.File == null ? null : Workspace.IfOpen(tab.File);
}
