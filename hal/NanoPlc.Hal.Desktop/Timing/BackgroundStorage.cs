namespace NanoPlc.Hal.Desktop;

/// <summary>
/// Keeps a disk from holding up a motion cycle. The files that a PLC saves as it runs or stops are taken into memory, and another
/// thread writes them one at a time. Each has a twin, so a power cut finds one of the two whole, if a little older.
/// </summary>
public sealed class BackgroundStorage : IStorage, IDisposable
{
    private const int RetryMs = 200;

    // The runtime's names for the retained values, the recipes and the fault log.
    private static readonly string[] Deferred = ["retain", "recipe", "faults"];

    private readonly IStorage _disk;
    private readonly Thread _writer;
    private readonly Dictionary<string, Copy> _copies = [];

    // It is also the lock of what the two threads share.
    private readonly Queue<Copy> _waiting = new(64);
    private Copy? _writing;
    private Exception? _failure;
    private bool _isEnding;

    public BackgroundStorage(IStorage disk)
    {
        _disk = disk;
        _writer = new Thread(WriteAll) { Name = "storage", IsBackground = true };
        _writer.Start();
    }

    /// <summary>Whether the PLC must not wait at present. Otherwise all goes straight to the disk.</summary>
    public Func<bool> Defers { get; set; } = () => false;

    public int Length(string name) => _copies.TryGetValue(name, out var copy) ? (int)copy.Latest.Length : _disk.Length(name);

    public void Read(string name, int position, byte[] buffer, int count)
    {
        if (!_copies.TryGetValue(name, out var copy))
        {
            _disk.Read(name, position, buffer, count);
            return;
        }

        copy.Latest.Position = position;
        copy.Latest.ReadExactly(buffer, 0, count);
    }

    public void Create(string name)
    {
        if (!IsDeferred(name) || !Defers())
        {
            Drain();
            _copies.Remove(name);
            _disk.Create(name);
            return;
        }

        if (!_copies.TryGetValue(name, out var copy))
        {
            _copies[name] = copy = new Copy(name);
        }

        copy.Latest.SetLength(0);
    }

    public void Append(string name, byte[] data, int offset, int count)
    {
        if (!_copies.TryGetValue(name, out var copy))
        {
            _disk.Append(name, data, offset, count);
            return;
        }

        copy.Latest.Position = copy.Latest.Length;
        copy.Latest.Write(data, offset, count);
    }

    /// <summary>A file that is deferred only joins the queue. It fails if an earlier one could not be written.</summary>
    public void Sync(string name)
    {
        if (!_copies.TryGetValue(name, out var copy))
        {
            Drain();
            _disk.Sync(name);
            return;
        }

        lock (_waiting)
        {
            ThrowIfFailing();
            copy.Whole.SetLength(0);
            copy.Latest.WriteTo(copy.Whole);
            if (!_waiting.Contains(copy))
            {
                _waiting.Enqueue(copy);
            }

            Monitor.PulseAll(_waiting);
        }
    }

    /// <summary>Waits for what is queued, and throws if the disk fails.</summary>
    public void Drain()
    {
        lock (_waiting)
        {
            while (_writing != null || _waiting.Count > 0)
            {
                ThrowIfFailing();
                Monitor.Wait(_waiting);
            }
        }
    }

    /// <summary>Waits for what is queued, unless the disk fails.</summary>
    public void Dispose()
    {
        lock (_waiting)
        {
            _isEnding = true;
            Monitor.PulseAll(_waiting);
        }

        _writer.Join();
    }

    private static bool IsDeferred(string name)
    {
        foreach (string start in Deferred)
        {
            if (name.StartsWith(start, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private void ThrowIfFailing()
    {
        if (_failure != null)
        {
            throw new IOException(_failure.Message, _failure);
        }
    }

    // A file that has failed is tried until it is whole, as the next may be its twin and the only good one.
    private void WriteAll()
    {
        using var content = new MemoryStream();
        while (TakeNext(content) is { } name)
        {
            Exception? failure = null;
            try
            {
                _disk.Create(name);
                _disk.Append(name, content.GetBuffer(), 0, (int)content.Length);
                _disk.Sync(name);
            }
            catch (Exception thrown) when (thrown is IOException or UnauthorizedAccessException)
            {
                failure = thrown;
            }

            lock (_waiting)
            {
                _failure = failure;
                _writing = failure == null ? null : _writing;
                Monitor.PulseAll(_waiting);
                if (failure != null && !_isEnding)
                {
                    Monitor.Wait(_waiting, RetryMs);
                }
            }
        }
    }

    private string? TakeNext(MemoryStream content)
    {
        lock (_waiting)
        {
            while (_writing == null && _waiting.Count == 0 && !_isEnding)
            {
                Monitor.Wait(_waiting);
            }

            if (_writing == null && _waiting.TryDequeue(out _writing))
            {
                content.SetLength(0);
                _writing.Whole.WriteTo(content);
            }

            return _isEnding && _failure != null ? null : _writing?.Name;
        }
    }

    /// <summary>What the PLC has written so far, and what it had at its last sync.</summary>
    private sealed record Copy(string Name)
    {
        public MemoryStream Latest { get; } = new();

        public MemoryStream Whole { get; } = new();
    }
}
