using System.Threading.Channels;

namespace NanoPlc.Language;

/// <summary>Checks the projects a moment after a change, and tells the editor of the files whose problems are not what it has.</summary>
internal sealed class ProblemPublisher(EditorSession session)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly Channel<bool> _changes = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );
    private Dictionary<string, ProblemParams> _told = [];

    public void Outdate() => _changes.Writer.TryWrite(true);

    public async Task Run(Func<ProblemParams, Task> publish, Func<Exception, Task> complain, CancellationToken end)
    {
        while (await _changes.Reader.WaitToReadAsync(end).ConfigureAwait(false))
        {
            await Task.Delay(Pause, end).ConfigureAwait(false);
            _changes.Reader.TryRead(out _);
            try
            {
                foreach (var file in News())
                {
                    await publish(file).ConfigureAwait(false);
                }
            }
            catch (Exception failure) when (!end.IsCancellationRequested)
            {
                await complain(failure).ConfigureAwait(false);
            }
        }
    }

    private List<ProblemParams> News()
    {
        if (session.Check() is not { } files)
        {
            return [];
        }

        var before = _told;
        _told = files.ToDictionary(file => file.Uri);
        bool IsKnown(ProblemParams file) =>
            before.GetValueOrDefault(file.Uri) is { } old && old.Version == file.Version && old.Diagnostics.SequenceEqual(file.Diagnostics);
        return [.. before.Keys.Except(_told.Keys).Select(uri => new ProblemParams(uri, null, [])), .. files.Where(file => !IsKnown(file))];
    }
}
