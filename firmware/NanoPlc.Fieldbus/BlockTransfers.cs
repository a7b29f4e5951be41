namespace NanoPlc.Fieldbus;

/// <summary>Serves __TRANSFER of the standard library, which agrees with it on the cells below. The program can put anything in them.</summary>
public abstract class BlockTransfers(Request[] requests)
{
    /// <summary>A place that a block gives up goes to the next one that waits in the scan, so all get their turn.</summary>
    public const int Places = 4;
    public const int LastCell = Data + (Request.MostBlockBytes / 4) - 1;

    // The ticket is 0 until it has a place, and a cell of the data has four bytes, the lowest first.
    private const int Node = 1;
    private const int Ticket = 2;
    private const int IsWrite = 3;
    private const int Address = 4;
    private const int Size = 5;
    private const int Timeout = 6;
    private const int AbortCode = 7;
    private const int Data = 8;

    private readonly RequestPool _pool = new(requests);

    public SdoOutcome Run(int[] cells, int at, long nowUs) => cells[at + Ticket] == 0 ? Submit(cells, at, nowUs) : Fetch(cells, at, nowUs);

    /// <summary>Nobody will fetch them, and what has not left must not.</summary>
    public void Abandon()
    {
        _pool.ReleaseAll();
        foreach (Request request in requests)
        {
            Cancel(request);
        }
    }

    protected abstract bool IsSound(int node, int address, int size);

    protected abstract void Begin(Request request, int node, int address, bool isWrite, int size, int timeoutUs);

    protected abstract void Cancel(Request request);

    private SdoOutcome Submit(int[] cells, int at, long nowUs)
    {
        int size = cells[at + Size];
        if (!Request.IsSound(size, Request.MostBlockBytes, cells[at + Timeout]) || !IsSound(cells[at + Node], cells[at + Address], size))
        {
            return SdoOutcome.BadRequest;
        }

        if (_pool.Take(nowUs) is { } request)
        {
            bool isWrite = cells[at + IsWrite] != 0;
            for (int i = 0; isWrite && i < size; i++)
            {
                request.Data[i] = (byte)((cells[at + Data + (i >> 2)] >> ((i & 3) << 3)) & 0xFF);
            }

            Begin(request, cells[at + Node], cells[at + Address], isWrite, size, cells[at + Timeout] * 1000);
            cells[at + Ticket] = _pool.LastTicket;
        }

        return SdoOutcome.Waiting;
    }

    private SdoOutcome Fetch(int[] cells, int at, long nowUs)
    {
        Request? request = _pool.Find(cells[at + Ticket], nowUs);
        if (request == null || request.Outcome == SdoOutcome.Waiting)
        {
            return request == null ? SdoOutcome.Forgotten : SdoOutcome.Waiting;
        }

        _pool.Release(cells[at + Ticket]);
        cells[at + AbortCode] = request.AbortCode;
        cells[at + Size] = request.Length;
        cells[at + Data] = 0;
        for (int i = 0; !request.IsWrite && i < request.Length; i++)
        {
            cells[at + Data + (i >> 2)] = ((i & 3) == 0 ? 0 : cells[at + Data + (i >> 2)]) | (request.Data[i] << ((i & 3) << 3));
        }

        return request.Outcome;
    }
}
