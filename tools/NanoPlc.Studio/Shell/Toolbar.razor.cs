namespace NanoPlc.Studio;

public partial class Toolbar
{
    private bool _isBusy;

    private async Task Download(bool isOnline)
    {
        if (_isBusy || Online.Link is not { } link)
        {
            return;
        }

        _isBusy = true;
        if (Desk.SaveAll())
        {
            await Desk.Try(() => Offer(link, isOnline));
        }

        _isBusy = false;
    }

    private async Task Offer(PlcLink link, bool isOnline)
    {
        Workspace.Refresh();
        if ((await Workspace.CurrentBuild()).HasErrors)
        {
            Desk.Dock(Views.Problems);
            throw new FormatException("the project has errors, so nothing was sent");
        }

        await Dialogs.Show<DownloadDialog>((nameof(DownloadDialog.Plan), await DownloadPlan.Make(Workspace.Folder, link, isOnline)));
    }
}
