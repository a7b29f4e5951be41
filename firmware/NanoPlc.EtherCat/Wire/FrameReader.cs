using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Walks through the datagrams of a frame, which may be anything.</summary>
public sealed class FrameReader
{
    public const int EtherType = 0x88A4;
    public const int MostBytes = 1514;

    internal const int NumberAt = 11;
    internal const int HeaderAt = 14;
    internal const int FirstDatagram = 16;
    internal const int OfDatagrams = 0x1000;

    // Within a datagram.
    internal const int IndexAt = 1;
    internal const int AddressAt = 2;
    internal const int LengthAt = 6;
    internal const int DataOffset = 10;
    internal const int More = 0x8000;

    private const int LengthMask = 0x7FF;

    private byte[] _frame = null!;
    private int _next;
    private int _end;

    public DatagramCommand Command { get; private set; }

    public int Index { get; private set; }

    /// <summary>A logical one; or a position or a station, with a register in the upper half.</summary>
    public int Address { get; private set; }

    public int DataAt { get; private set; }

    public int Length { get; private set; }

    public int Counter { get; private set; }

    /// <summary>False unless it is a frame of datagrams.</summary>
    public bool Open(byte[] frame, int length)
    {
        _frame = frame;
        _next = FirstDatagram;
        _end = 0;
        if (length < FirstDatagram || ((frame[12] << 8) | frame[13]) != EtherType)
        {
            return false;
        }

        int header = LittleEndian.Read16(frame, HeaderAt);
        int end = FirstDatagram + (header & LengthMask);
        _end = (header & 0xF000) == OfDatagrams && end <= length ? end : 0;
        return _end != 0;
    }

    /// <summary>False after the last, and for one that is cut short.</summary>
    public bool Next()
    {
        int at = _next;
        int word = at + BusFormat.DatagramOverhead <= _end ? LittleEndian.Read16(_frame, at + LengthAt) : LengthMask;
        _next = at + BusFormat.DatagramOverhead + (word & LengthMask);
        if (_next > _end)
        {
            return false;
        }

        Command = (DatagramCommand)_frame[at];
        Index = _frame[at + IndexAt];
        Address = LittleEndian.Read32(_frame, at + AddressAt);
        DataAt = at + DataOffset;
        Length = word & LengthMask;
        Counter = LittleEndian.Read16(_frame, _next - 2);
        _end = (word & More) == 0 ? 0 : _end;
        return true;
    }
}
