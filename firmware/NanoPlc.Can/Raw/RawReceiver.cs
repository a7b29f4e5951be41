using NanoPlc.Hal;

namespace NanoPlc.Can;

/// <summary>The filter and the queue of one CAN_Receive.</summary>
internal sealed class RawReceiver
{
    /// <summary>0 while it is free.</summary>
    public int Ticket;

    /// <summary>Its block has not called since an online change, and may be gone.</summary>
    public bool IsInDoubt;

    private readonly CanQueue _queue = new(RawCanModule.QueuedFrames);
    private int _id;
    private int _mask;
    private bool _isExtended;
    private int _lost;

    public void Begin(int ticket)
    {
        Ticket = ticket;
        _queue.Clear();
        _lost = 0;
    }

    public void Hear(CanFrame frame)
    {
        if (Ticket != 0 && ((frame.Id ^ _id) & _mask) == 0 && frame.IsExtended == _isExtended && !_queue.Add(frame))
        {
            _lost += _lost < int.MaxValue ? 1 : 0;
        }
    }

    public RawOutcome Serve(int[] cells, int at, CanFrame frame)
    {
        IsInDoubt = false;
        if (cells[at + RawCell.Id] != _id || cells[at + RawCell.Mask] != _mask || (cells[at + RawCell.Extended] != 0) != _isExtended)
        {
            _id = cells[at + RawCell.Id];
            _mask = cells[at + RawCell.Mask];
            _isExtended = cells[at + RawCell.Extended] != 0;
            _queue.Clear();
        }

        bool hasFrame = _queue.Take(frame);
        if (hasFrame)
        {
            cells[at + RawCell.Id] = frame.Id;
            cells[at + RawCell.Remote] = frame.IsRemote ? 1 : 0;
            cells[at + RawCell.Length] = frame.Length;
            cells[at + RawCell.LowData] = (int)frame.Data;
            cells[at + RawCell.HighData] = (int)(frame.Data >> 32);
        }

        cells[at + RawCell.Ticket] = Ticket;
        cells[at + RawCell.Waiting] = _queue.Count;
        cells[at + RawCell.Lost] = _lost;
        return hasFrame ? RawOutcome.Done : RawOutcome.Busy;
    }
}
