using NanoPlc.Link;

namespace NanoPlc.Fieldbus;

/// <summary>The places in which the requests of blocks, or those of the link, wait to be fetched. A ticket names each.</summary>
public sealed class RequestPool(Request[] requests)
{
    // One that nobody asks after must not keep its place for ever.
    private const int KeptUs = 2_000_000;

    private readonly int[] _tickets = new int[requests.Length];
    private readonly long[] _askedUs = new long[requests.Length];

    /// <summary>That of the request that was taken last.</summary>
    public int LastTicket { get; private set; }

    /// <summary>A request that is to be begun at once, or null if all are taken.</summary>
    /// <param name="nowUs">The time.</param>
    /// <param name="capacity">Its room. More than it was made with is allocated.</param>
    public Request? Take(long nowUs, int capacity = 0)
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            Request request = requests[i];
            if (request.Outcome != SdoOutcome.Waiting && (_tickets[i] == 0 || nowUs - _askedUs[i] > KeptUs))
            {
                _tickets[i] = LastTicket = LastTicket == int.MaxValue ? 1 : LastTicket + 1;
                _askedUs[i] = nowUs;
                request.Data = request.Data.Length < capacity ? new byte[capacity] : request.Data;
                return request;
            }
        }

        return null;
    }

    /// <summary>Null if it has been forgotten.</summary>
    internal Request? Find(int ticket, long nowUs)
    {
        for (int i = 0; i < _tickets.Length && ticket != 0; i++)
        {
            if (_tickets[i] == ticket)
            {
                _askedUs[i] = nowUs;
                return requests[i];
            }
        }

        return null;
    }

    internal void Release(int ticket)
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            _tickets[i] = _tickets[i] == ticket ? 0 : _tickets[i];
        }
    }

    internal void ReleaseAll()
    {
        for (int i = 0; i < _tickets.Length; i++)
        {
            _tickets[i] = 0;
        }
    }

    /// <summary>Answers the link's question after a ticket, with the piece of the data from an offset on.</summary>
    public void Fetch(MessageReader question, MessageWriter reply, long nowUs)
    {
        int ticket = question.Read32();
        int offset = question.Read16();
        Request? request = Find(ticket, nowUs);
        reply.Write16((int)(request == null ? SdoOutcome.Forgotten : request.Outcome));
        if (request == null || request.Outcome == SdoOutcome.Waiting)
        {
            return;
        }

        int length = request is { IsWrite: false, Outcome: SdoOutcome.Done } ? request.Length : 0;
        int left = length - offset;
        reply.Write32(request.AbortCode);
        reply.Write16(length);
        if (left > 0)
        {
            reply.WriteBytes(request.Data, offset, left < Request.LinkPieceBytes ? left : Request.LinkPieceBytes);
        }

        if (left <= Request.LinkPieceBytes)
        {
            Release(ticket);
        }
    }
}
