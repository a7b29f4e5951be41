namespace NanoPlc.CanOpen;

/// <summary>The places in which the transfers of blocks, or those of the link, wait to be fetched. A ticket names each.</summary>
internal sealed class RequestPool
{
    // One that nobody asks after must not keep its place for ever.
    private const int KeptUs = 2_000_000;

    private readonly SdoQueue _queue;
    private readonly SdoTransfer[] _transfers;
    private readonly int[] _tickets;
    private readonly long[] _askedUs;

    public RequestPool(SdoQueue queue, int places, int capacity)
    {
        _queue = queue;
        _transfers = new SdoTransfer[places];
        _tickets = new int[places];
        _askedUs = new long[places];
        for (int i = 0; i < places; i++)
        {
            _transfers[i] = new SdoTransfer(capacity);
        }
    }

    /// <summary>That of the transfer that was taken last.</summary>
    public int LastTicket { get; private set; }

    public static bool IsSound(int nodeId, int address, int size, int mostBytes, int timeoutMs) =>
        nodeId >= 1
        && nodeId <= CobId.LastNode
        && address >> 24 == 0
        && size >= 1
        && size <= mostBytes
        && timeoutMs >= 1
        && timeoutMs <= MasterFormat.LongestMs;

    /// <summary>A transfer that is to be prepared and queued at once, or null if all are taken.</summary>
    /// <param name="nowUs">The time.</param>
    /// <param name="capacity">Its room. More than the pool was made with is allocated.</param>
    public SdoTransfer? Take(long nowUs, int capacity = 0)
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            if (_transfers[i].Outcome != SdoOutcome.Waiting && (_tickets[i] == 0 || nowUs - _askedUs[i] > KeptUs))
            {
                _tickets[i] = LastTicket = LastTicket == int.MaxValue ? 1 : LastTicket + 1;
                _askedUs[i] = nowUs;
                return _transfers[i] = _transfers[i].Data.Length < capacity ? new SdoTransfer(capacity) : _transfers[i];
            }
        }

        return null;
    }

    /// <summary>Null if it has been forgotten.</summary>
    public SdoTransfer? Find(int ticket, long nowUs)
    {
        for (int i = 0; i < _tickets.Length && ticket != 0; i++)
        {
            if (_tickets[i] == ticket)
            {
                _askedUs[i] = nowUs;
                return _transfers[i];
            }
        }

        return null;
    }

    public void Release(int ticket)
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            _tickets[i] = _tickets[i] == ticket ? 0 : _tickets[i];
        }
    }

    /// <summary>Nobody will fetch them, and what has not left must not.</summary>
    public void Abandon()
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            _tickets[i] = 0;
            _queue.Cancel(_transfers[i]);
        }
    }
}
