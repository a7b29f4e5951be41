namespace NanoPlc.EtherNetIp;

/// <summary>Reads little-endian numbers from a part of a message. Past its end they are 0, and it is short.</summary>
internal sealed class WireReader
{
    public byte[] Data = new byte[0];
    public int At;
    public int End;
    public bool IsShort;

    public int Left => End - At;

    public void Open(byte[] data, int at, int end)
    {
        Data = data;
        At = at;
        End = end;
        IsShort = false;
    }

    public int Byte() => Skip(1) ? Data[At - 1] : 0;

    public int Word() => Skip(2) ? Data[At - 2] | (Data[At - 1] << 8) : 0;

    public int Int() => Word() | (Word() << 16);

    public bool Skip(int count)
    {
        if (count > End - At)
        {
            At = End;
            IsShort = true;
            return false;
        }

        At += count;
        return true;
    }

    /// <summary>Hands the next bytes to another reader, if there are so many.</summary>
    public bool Lend(int count, WireReader other)
    {
        int start = At;
        bool fits = Skip(count);
        other.Open(Data, start, fits ? At : start);
        return fits;
    }
}
