namespace NanoPlc.EtherNetIp;

/// <summary>The first five are the logical segments, by their numbers.</summary>
internal enum Segment
{
    Class,
    Instance,
    Member,
    ConnectionPoint,
    Attribute,
    Key,
    Symbol,
    Port,
    Inhibit,
    Data,
    End,
    Unknown,
}

/// <summary>Goes through a padded EPATH, one segment at a time.</summary>
internal sealed class PathReader
{
    public const int KeyBytes = 8;

    public Segment Kind;

    /// <summary>A logical value, a port's number, milliseconds, or the bytes of a symbol or of data.</summary>
    public int Value;

    /// <summary>A port's link address.</summary>
    public int Link;

    /// <summary>Where a symbol's letters or a key's fields start in <see cref="Data"/>.</summary>
    public int At;

    private const int FirstLogical = 0x20;
    private const int ElectronicKey = 0x34;
    private const int KeyFormat = 4;
    private const int InhibitTime = 0x43;
    private const int SimpleData = 0x80;
    private const int ExtendedSymbol = 0x91;

    private readonly WireReader _bytes = new();

    public byte[] Data => _bytes.Data;

    /// <summary>Takes so many words from a message, if it has them, and stands on their first segment.</summary>
    public bool Open(WireReader message, int words)
    {
        bool fits = message.Lend(words * 2, _bytes) && !message.IsShort;
        Next();
        return fits;
    }

    public void Next()
    {
        Segment kind = _bytes.Left == 0 ? Segment.End : Read(_bytes.Byte());
        Kind = _bytes.IsShort ? Segment.Unknown : kind;
    }

    /// <summary>The value of a segment of this kind, which it then leaves; or else the fallback.</summary>
    public int Take(Segment kind, int fallback)
    {
        if (Kind != kind)
        {
            return fallback;
        }

        int value = Value;
        Next();
        return value;
    }

    private Segment Read(int first)
    {
        WireReader bytes = _bytes;
        if (first >= FirstLogical && first < ElectronicKey)
        {
            int format = first & 3;
            bytes.Skip(format == 0 ? 0 : 1);
            Value =
                format == 0 ? bytes.Byte()
                : format == 1 ? bytes.Word()
                : bytes.Int();
            return format == 3 ? Segment.Unknown : (Segment)((first >> 2) & 7);
        }

        Value = bytes.Byte();
        At = bytes.At;
        switch (first)
        {
            case ElectronicKey:
                bytes.Skip(KeyBytes);
                return Value == KeyFormat ? Segment.Key : Segment.Unknown;
            case InhibitTime:
                return Segment.Inhibit;
            case SimpleData:
                Value *= 2;
                bytes.Skip(Value);
                return Segment.Data;
            case ExtendedSymbol:
                bytes.Skip((Value + 1) & ~1);
                return Segment.Symbol;
            default:
                // A port with a longer number or address comes out as one above 14. Nobody goes past such a port.
                Link = Value;
                Value = first;
                return first < FirstLogical ? Segment.Port : Segment.Unknown;
        }
    }
}
