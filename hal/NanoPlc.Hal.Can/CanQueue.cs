namespace NanoPlc.Hal;

/// <summary>Copies of frames, oldest first.</summary>
public sealed class CanQueue(int capacity)
{
    private const int Extended = 0x10;
    private const int Remote = 0x20;
    private const int LengthMask = 0x0F;

    private readonly int[] _ids = new int[capacity];
    private readonly byte[] _forms = new byte[capacity];
    private readonly long[] _data = new long[capacity];
    private int _first;
    private int _count;

    public int Count => _count;

    /// <summary>False if it is full.</summary>
    public bool Add(CanFrame frame)
    {
        if (_count == _ids.Length)
        {
            return false;
        }

        int at = (_first + _count++) % _ids.Length;
        _ids[at] = frame.Id;
        _forms[at] = (byte)(frame.Length | (frame.IsExtended ? Extended : 0) | (frame.IsRemote ? Remote : 0));
        _data[at] =
            frame.IsRemote ? 0
            : frame.Length < CanFrame.MostBytes ? frame.Data & ((1L << (8 * frame.Length)) - 1)
            : frame.Data;
        return true;
    }

    /// <summary>Fills in the oldest, if there is one, and keeps it.</summary>
    public bool Peek(CanFrame frame)
    {
        if (_count == 0)
        {
            return false;
        }

        int form = _forms[_first];
        frame.Id = _ids[_first];
        frame.Length = form & LengthMask;
        frame.IsExtended = (form & Extended) != 0;
        frame.IsRemote = (form & Remote) != 0;
        frame.Data = _data[_first];
        return true;
    }

    public bool Take(CanFrame frame)
    {
        if (!Peek(frame))
        {
            return false;
        }

        DropOldest();
        return true;
    }

    /// <summary>There must be one.</summary>
    public void DropOldest()
    {
        _first = (_first + 1) % _ids.Length;
        _count--;
    }

    public void Clear() => _count = 0;
}
