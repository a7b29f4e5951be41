using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>The transfers of the boot-up, the blocks and the link. A node has one at a time, in the order in which they were asked for.</summary>
internal sealed class SdoQueue(MasterPort port)
{
    /// <summary>Null while there is nothing to do.</summary>
    public SdoTransfer? First;

    private const long NotTried = long.MaxValue;
    private const int AddressBits = 24;
    private const int OwedUs = 2_000_000;

    // For each node, the object of an answer that may still come, and above that until which millisecond.
    private readonly long[] _owed = new long[CobId.LastNode + 1];

    /// <summary>Takes one that has been prepared, and is not in the queue.</summary>
    public void Add(SdoTransfer transfer)
    {
        transfer.EndsAtUs = NotTried;
        transfer.Next = null;
        SdoTransfer? last = First;
        while (last?.Next != null)
        {
            last = last.Next;
        }

        if (last == null)
        {
            First = transfer;
        }
        else
        {
            last.Next = transfer;
        }
    }

    /// <summary>Drops a transfer without a word to the node, which starts afresh with the next.</summary>
    public void Cancel(SdoTransfer transfer)
    {
        if (transfer.Outcome == SdoOutcome.Waiting)
        {
            GiveUp(transfer);
        }

        transfer.Outcome = SdoOutcome.Forgotten;
        Remove(transfer);
    }

    public void Hear(int nodeId, long answer)
    {
        _owed[nodeId] = Sdo.AddressOf(answer) == OwedAddress(nodeId) ? 0 : _owed[nodeId];
        if (FirstFor(nodeId) is not { MustSend: false } transfer)
        {
            return;
        }

        transfer.Hear(answer);
        if (transfer.Outcome != SdoOutcome.Waiting)
        {
            End(transfer);
        }
        else if (transfer.MustSend)
        {
            transfer.EndsAtUs = NotTried;
        }
    }

    public void Poll(long nowUs)
    {
        for (SdoTransfer? transfer = First; transfer != null; transfer = transfer.Next)
        {
            if (nowUs >= transfer.EndsAtUs && port.HasTurn(nowUs))
            {
                GiveUp(transfer);
                transfer.Break(port.IsUp ? SdoOutcome.NoAnswer : SdoOutcome.BusDown, SdoAbort.TimedOut);
                End(transfer);
            }
            else if (transfer.MustSend && port.HasTurn(nowUs) && FirstFor(transfer.NodeId) == transfer && !MayMistake(transfer, nowUs))
            {
                Send(transfer);
                if (!transfer.MustSend || transfer.EndsAtUs == NotTried)
                {
                    transfer.EndsAtUs = nowUs + transfer.TimeoutUs;
                }
            }
        }
    }

    // An answer names only its object, so a late one would pass for that of the next request there, with an old value or a false "written".
    private void GiveUp(SdoTransfer transfer)
    {
        if (!transfer.MustSend && !transfer.IsOfBootUp)
        {
            _owed[transfer.NodeId] = (((transfer.EndsAtUs + OwedUs) / 1000) << AddressBits) + transfer.Address;
        }
    }

    private int OwedAddress(int nodeId) => (int)_owed[nodeId] & ((1 << AddressBits) - 1);

    private bool MayMistake(SdoTransfer transfer, long nowUs) =>
        !transfer.IsOfBootUp && transfer.Address == OwedAddress(transfer.NodeId) && nowUs / 1000 < _owed[transfer.NodeId] >> AddressBits;

    private void Send(SdoTransfer transfer) =>
        transfer.MustSend = !port.SendInTurn(CobId.SdoRequest + transfer.NodeId, Sdo.FrameBytes, transfer.Frame);

    // An abort gets one try, as the node's own time-out or the next transfer does as well.
    private void End(SdoTransfer transfer)
    {
        if (transfer.MustSend)
        {
            Send(transfer);
        }

        Remove(transfer);
    }

    // It keeps its link, as a loop over the queue may be standing on it.
    private void Remove(SdoTransfer transfer)
    {
        First = First == transfer ? transfer.Next : First;
        for (SdoTransfer? before = First; before != null; before = before.Next)
        {
            before.Next = before.Next == transfer ? transfer.Next : before.Next;
        }
    }

    private SdoTransfer? FirstFor(int nodeId)
    {
        SdoTransfer? transfer = First;
        while (transfer != null && transfer.NodeId != nodeId)
        {
            transfer = transfer.Next;
        }

        return transfer;
    }
}
