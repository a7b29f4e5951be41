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
    private RunningProgram? _program;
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

    private async Task Open() => _link = new PlcLink(await Task.Run(connect).ConfigureAwait(false), target, isSimulator);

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
        catch (Exception failure)
        {
            Lose(failure is PlcException ? failure.Message : FailureLog.Describe(failure));
            await (_link?.Close() ?? Task.CompletedTask).ConfigureAwait(false);
            (_link, _program) = (null, null);
        }
    }

    private void Poll(PlcLink link, PlcClient client)
    {
        var status = Promptly(client.Status);
        var online = status.HasProgram ? client.Program(status) : null;
        if (online?.Image.Id != _program?.Id)
        {
            _program = online == null ? null : new RunningProgram(online, connection.CopyOf(status));
        }

        var forces = status.Forces == 0 ? [] : Promptly(new PlcForces(client).Names);
        foreach (var values in online == null ? [] : connection.Watchers)
        {
            Promptly(() =>
            {
                values.Read(client, online!, _program!);
                return values;
            });
        }

        connection.Publish(
            this,
            new Online(LinkState.Connected, target, isSimulator)
            {
                Link = link,
                Status = status,
                Program = _program,
                Forces = forces,
            }
        );
    }

    private T Promptly<T>(Func<T> ask)
    {
        using var alarm = isSimulator ? null : new Timer(_ => Lose("the PLC does not answer"), null, Silence, Timeout.InfiniteTimeSpan);
        return ask();
    }

    private void Lose(string why) => connection.Publish(this, new Online(LinkState.Lost, target, isSimulator) { Trouble = why });
}
