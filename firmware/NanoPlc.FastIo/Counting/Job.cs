namespace NanoPlc.FastIo;

/// <summary>Something that one block at a time has armed. The block keeps the ticket, as the module keeps no address.</summary>
internal sealed class Job
{
    public bool IsArmed;

    /// <summary>The call that armed it.</summary>
    public int Operation;

    /// <summary>How often it has acted since.</summary>
    public int Hits;

    private int _ticket;
    private int _endedTicket;
    private int _endedHits;
    private BlockError _endedWith;

    public int Begin(int operation)
    {
        IsArmed = true;
        Operation = operation;
        Hits = 0;
        return ++_ticket;
    }

    public void End(BlockError error)
    {
        IsArmed = false;
        _endedTicket = _ticket;
        _endedHits = Hits;
        _endedWith = error;
    }

    public bool IsHeldBy(int ticket) => IsArmed && ticket == _ticket;

    /// <summary>Tells a busy block how its job stands, and gives its hits; or <paramref name="known"/> if another has taken over.</summary>
    public int Report(BlockCall block, int known)
    {
        if (IsHeldBy(block.Ticket))
        {
            return Hits;
        }

        bool hasEnded = block.Ticket == _endedTicket;
        block.End(hasEnded ? Phase.Done : Phase.Aborted, hasEnded ? _endedWith : BlockError.None);
        return hasEnded ? _endedHits : known;
    }
}
