using System.Diagnostics;
using System.Threading.Channels;
using NanoPlc.Vm;

namespace NanoPlc.Studio;

/// <summary>Keeps asking one PLC for its status and the values on show, and connects again if it is lost.</summary>
internal sealed class Poller(Connection connection, string target, bool isSimulator, Func<PlcClient> connect)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    // The link repeats a request for much longer, and old values must not pass for live ones meanwhile.
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(1.5);

    private readonly Channel<TaskCompletionSource> _wishes = System.Threading.Channels.Channel.CreateUnbounded<TaskCompletionSource>();
    private volatile PlcLink? _link;
    private volatile bool _hasEnded;
    private PlcStatus? _status;
    private IReadOnlyList<string> _forces = [];
    private RunningProgram? _program;
    private ImageFile? _copy;
    private (int Id, string? Failure)? _fetched;
    private long _publishedAt;
    private bool _isSilent;
    private Task _loop = Task.CompletedTask;

    /// <exception cref="PlcException">The PLC cannot be reached.</exception>
    public async Task Start()
    {
        try
        {
            await Open().ConfigureAwait(false);
        }
        finally
        {
            _hasEnded |= _link == null;
            _loop = Task.Run(Loop);
        }

        await PollSoon().ConfigureAwait(false);
    }

    public Task PollSoon()
    {
        var wish = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        return _wishes.Writer.TryWrite(wish) ? wish.Task : Task.CompletedTask;
    }

    public Task End()
    {
        _hasEnded = true;
        _ = _link?.Close();
        _wishes.Writer.TryComplete();
        return _loop;
    }

    private static bool IsReadOnly(PlcClient client)
    {
        try
        {
            return client.Channel.Key != null && client.Access().Role == Link.Role.ReadOnly;
        }
        catch (PlcException)
        {
            client.Dispose();
            throw;
        }
    }

    private Task Open() =>
        Task.Run(() =>
        {
            var client = connect();
            var link = new PlcLink(client, target, isSimulator) { IsReadOnly = IsReadOnly(client) };
            if (_copy != null)
            {
                client.Know(_copy);
            }

            // Whoever has the link's turn may be the one to meet a silence, or to hold up the poll.
            if (!isSimulator)
            {
                client.Channel.Waiting = length => NoteWait(link, length);
                link.BetweenRequests += () => KeepStatusLive(link, client);
            }

            (_publishedAt, _link) = (Stopwatch.GetTimestamp(), link);
        });

    private async Task Loop()
    {
        while (!_hasEnded)
        {
            var wishes = TakeWishes();
            await Round().ConfigureAwait(false);
            wishes.ForEach(wish => wish.SetResult());
            await Rest().ConfigureAwait(false);
        }

        _wishes.Writer.TryComplete();
        TakeWishes().ForEach(wish => wish.SetResult());
        await (_link?.Close() ?? Task.CompletedTask).ConfigureAwait(false);
    }

    private List<TaskCompletionSource> TakeWishes()
    {
        List<TaskCompletionSource> wishes = [];
        while (_wishes.Reader.TryRead(out var wish))
        {
            wishes.Add(wish);
        }

        return wishes;
    }

    private async Task Rest()
    {
        using var patience = new CancellationTokenSource(_link == null ? RetryInterval : Interval);
        await ((Task)_wishes.Reader.WaitToReadAsync(patience.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task Round()
    {
        try
        {
            if (_link == null)
            {
                await Open().ConfigureAwait(false);
            }

            var link = _link!;
            await link.Use(client => Poll(link, client)).ConfigureAwait(false);
        }
        catch (PlcException refusal) when (refusal.Reason == Refusal.ProgramChanged)
        {
            // The program was replaced between two requests, and the next round has the new one.
        }
        catch (PlcException refusal) when (_link == null && refusal.Reason is Refusal.WrongPassword or Refusal.LoginRequired)
        {
            // Four more tries would lock everybody out.
            _hasEnded = true;
            const string Why = "the PLC's password has been changed; connect again with the new one";
            connection.Publish(this, new Online(LinkState.Offline, string.Empty, false) { Trouble = Why });
        }
        catch (Exception failure)
        {
            Lose(failure is PlcException ? failure.Message : FailureLog.Describe(failure));
            await (_link?.Close() ?? Task.CompletedTask).ConfigureAwait(false);
            _link = null;
        }
    }

    private void Poll(PlcLink link, PlcClient client)
    {
        var status = _status = client.Status();
        _forces = status.Forces == 0 ? [] : new PlcForces(client).Names();
        if (status.HasProgram && (_program?.Id != status.ImageId || _program.IsHidden))
        {
            Learn(link, client, status);
        }

        if (ProgramOf(status) is { } program)
        {
            foreach (var values in connection.Watchers)
            {
                values.Read(client, client.Program(status), program);
            }
        }

        Publish(link, isBusy: false);
    }

    private RunningProgram? ProgramOf(PlcStatus status) => status.HasProgram && _program?.Id == status.ImageId ? _program : null;

    private void Learn(PlcLink link, PlcClient client, PlcStatus status)
    {
        if (connection.CopyOf(status) is { } copy)
        {
            client.Know(_copy = copy);
            (_program, _fetched) = (new RunningProgram(copy), null);
        }
        else if (_fetched?.Id != status.ImageId)
        {
            // This takes long on a slow line, and Stop must work meanwhile.
            Publish(link, isBusy: true);
            try
            {
                _program = PlcClient.Explained(() => new RunningProgram(client.Program(status).Image));
                _fetched = (status.ImageId, null);
            }
            catch (PlcException refusal) when (refusal.Reason is >= Refusal.NotAnImage and <= Refusal.BadSection)
            {
                // It can still be stopped and replaced.
                _fetched = (status.ImageId, refusal.Message);
            }
        }
    }

    private void KeepStatusLive(PlcLink link, PlcClient client)
    {
        if (Stopwatch.GetElapsedTime(_publishedAt) > Silence)
        {
            _status = client.Status();
            Publish(link, isBusy: true);
        }
    }

    private void NoteWait(PlcLink link, TimeSpan length)
    {
        if (length <= Silence)
        {
            return;
        }

        link.NoteSilence();
        if (!_isSilent)
        {
            _isSilent = true;
            Lose("the PLC does not answer");
        }
    }

    private void Publish(PlcLink link, bool isBusy)
    {
        (_publishedAt, _isSilent) = (Stopwatch.GetTimestamp(), false);
        connection.Publish(
            this,
            new Online(LinkState.Connected, target, isSimulator)
            {
                Link = link,
                Status = _status,
                Program = ProgramOf(_status!),
                Unreadable = _fetched?.Id == _status!.ImageId ? _fetched.Value.Failure : null,
                Forces = _forces,
                IsBusy = isBusy,
            }
        );
    }

    private void Lose(string why) => connection.Publish(this, new Online(LinkState.Lost, target, isSimulator) { Trouble = why });
}
