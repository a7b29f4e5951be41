namespace NanoPlc.Studio;

/// <summary>Shows what a download or an online change would do, and then its progress.</summary>
public partial class DownloadDialog
{
    private const int MostLines = 300;

    private bool _starts;
    private int? _sent;

    [Parameter]
    public DownloadPlan Plan { get; set; } = null!;

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;

    private string Title => Plan.Change == null ? "Download" : "Change online";

    private bool IsReal => !Plan.Link.IsSimulator;

    private bool IsRisky => IsReal || Plan.Change?.Losses.Count > 0;

    private bool IsSending => _sent != null;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _starts = !IsReal;
    }

    private IEnumerable<(string Kind, int? Line, string Text)> DifferingLines() =>
        Plan.Differences!.SelectMany(file =>
            file.Changes.SelectMany(change =>
                    change
                        .Old.Select((text, i) => ("old", (int?)change.OldLine + i, $"− {text}"))
                        .Concat(change.New.Select((text, i) => ("new", (int?)change.NewLine + i, $"+ {text}")))
                )
                .Prepend(
                    (
                        "file",
                        null,
                        file.Name
                            + (
                                file.InPlc == null ? " is new"
                                : file.Here == null ? " is removed"
                                : file.Changes.Count == 0 ? " has only another encoding"
                                : null
                            )
                    )
                )
        );

    private async Task Send()
    {
        if (IsSending)
        {
            return;
        }

        _sent = 0;
        await Desk.Try(async () =>
        {
            Connection.Remember(Plan.Image);
            var news = await Plan.Carry(_starts, sent =>
            {
                _sent = sent;
                Redraw();
            });
            await Connection.Refresh();
            Desk.Notify(Plan.Change == null ? "The program is downloaded." : "The program is changed online.");
            news.ForEach(warning => Desk.Notify(warning, isError: true));
        });
        Request.Close();
    }
}
