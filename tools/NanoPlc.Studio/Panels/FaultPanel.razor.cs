using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>The PLC's stored log, linked to the sources.</summary>
public partial class FaultPanel
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private (PlcLink Link, List<LoggedFault> Entries)? _read;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _ = Follow();
    }

    private static string TimeOf(StoredFault entry) =>
        entry.Time?.ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? $"scan {entry.Fault.Scan}";

    private async Task Follow()
    {
        for (; !IsDisposed; await Task.Delay(Interval))
        {
            await Read();
        }
    }

    private async Task Read()
    {
        try
        {
            if (Online.Link is { } link)
            {
                var known = _read?.Link == link ? _read.Value.Entries : [];
                _read = (link, await link.Use(client => LoggedFault.Read(client, known)));
                Redraw();
            }
        }
        catch (PlcException)
        {
            // The status bar tells of a lost connection.
        }
    }

    private void Show(LoggedFault entry) =>
        Desk.Try(() =>
        {
            var span = entry.Span!.Value;
            var place = entry.PlaceIn(Workspace.Open(span.File.Name).Text);
            Desk.GoTo(place ?? Place.Of(span));
            if (place == null)
            {
                Desk.Notify($"That line has been changed since. It was: {span.LineText.Trim()}", isError: true);
            }
        });

    private async Task Clear()
    {
        if (
            Online.Link is { } link
            && await Dialogs.Confirm("Clear the fault log?", "Clear", $"The entries are erased from {link.Target}.")
        )
        {
            await Desk.Try(() => link.Use(client => client.Erase(Link.Erasure.FaultHistory)));
            await Read();
        }
    }
}
