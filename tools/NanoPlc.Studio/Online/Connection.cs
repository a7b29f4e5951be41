using System.Collections.Immutable;

namespace NanoPlc.Studio;

/// <summary>The studio's one PLC, which all pages share.</summary>
internal sealed class Connection(Workspace workspace) : IDisposable
{
    public const string SimulatorName = "Simulator";

    private readonly Lock _gate = new();
    private ImmutableList<LiveValues> _watchers = [];
    private BuiltInSimulator? _simulator;
    private Poller? _poller;
    private byte[]? _sent;

    /// <summary>The link, the PLC's state, its program, its forces or its log have changed. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>There is a new status, about ten times a second.</summary>
    public event Action? Polled;

    /// <summary>The link is about to be given up, and still serves.</summary>
    public event Action? Leaving;

    public Online Online { get; private set; } = new(LinkState.Offline, string.Empty, false);

    public IReadOnlyList<LiveValues> Watchers => _watchers;

    /// <summary>The simulator keeps its program and runs on while another PLC is connected.</summary>
    public Task UseSimulator()
    {
        lock (_gate)
        {
            _simulator ??= new BuiltInSimulator();
        }

        return Use(SimulatorName, isSimulator: true, _simulator.Connect);
    }

    /// <exception cref="PlcException">It cannot be reached, or wants another password. The studio is then offline.</exception>
    /// <exception cref="FormatException">The text is no target.</exception>
    public Task Connect(string target, int baud = Target.DefaultBaud, string? password = null) =>
        Use(
            target,
            isSimulator: false,
            new Target(target, baud) { Password = string.IsNullOrEmpty(password) ? null : new Password(password) }.Connect
        );

    public void Disconnect() => Replace(null, new Online(LinkState.Offline, string.Empty, false));

    /// <summary>Completes once <see cref="Online"/> shows all that was done before.</summary>
    public Task Refresh() => _poller?.PollSoon() ?? Task.CompletedTask;

    /// <param name="changed">Called on any thread when one of the values has.</param>
    public LiveValues Watch(Action changed)
    {
        var values = new LiveValues(this, changed);
        ImmutableInterlocked.Update(ref _watchers, all => all.Add(values));
        return values;
    }

    public void Dispose()
    {
        Disconnect();
        _simulator?.Dispose();
        _simulator = null;
    }

    public void Hurry() => _ = Refresh();

    public void Forget(LiveValues values) => ImmutableInterlocked.Update(ref _watchers, all => all.Remove(values));

    /// <summary>Saves fetching over a slow line what has just been sent.</summary>
    public void Remember(byte[] image) => _sent = image;

    public ImageFile? CopyOf(PlcStatus status) =>
        new[] { _sent, workspace.Build.Image }
            .OfType<byte[]>()
            .Select(bytes => new ImageFile(bytes))
            .FirstOrDefault(image => (image.Id, image.Length) == (status.ImageId, status.ImageLength));

    public void Publish(Poller from, Online online)
    {
        Online before;
        lock (_gate)
        {
            if (from != _poller)
            {
                return;
            }

            (before, Online) = (Online, online);
        }

        if (!Essence(before).Equals(Essence(online)) || !before.Forces.SequenceEqual(online.Forces))
        {
            Changed?.Invoke();
        }

        Polled?.Invoke();
    }

    private static object Essence(Online online) =>
        (
            online.State,
            online.Link,
            online.Program,
            online.Status?.State,
            online.Status?.Debug,
            online.Status?.Cause,
            online.Status?.Log.Count,
            online.Trouble,
            online.IsBusy,
            online.Unknown
        );

    private async Task Use(string target, bool isSimulator, Func<PlcClient> connect)
    {
        var poller = new Poller(this, target, isSimulator, connect);
        await Replace(poller, new Online(LinkState.Connecting, target, isSimulator)).ConfigureAwait(false);
        try
        {
            await poller.Start().ConfigureAwait(false);
        }
        catch (PlcException)
        {
            Publish(poller, new Online(LinkState.Offline, string.Empty, false));
            throw;
        }
    }

    // A serial port must be closed before it can be opened again.
    private Task Replace(Poller? poller, Online online)
    {
        Leaving?.Invoke();
        Poller? old;
        lock (_gate)
        {
            (old, _poller, Online) = (_poller, poller, online);
        }

        var ended = old?.End() ?? Task.CompletedTask;
        Changed?.Invoke();
        return ended;
    }
}
