using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>An encapsulation message that has come: its header, and for the two that carry CIP, their items.</summary>
internal sealed class Packet
{
    public const int HeaderBytes = 24;
    public const int LengthAt = 2;
    public const int SessionAt = 4;
    public const int StatusAt = 8;
    public const int SocketBytes = 16;

    /// <summary>What follows the header; after <see cref="ReadItems"/>, the CIP message.</summary>
    public readonly WireReader Body = new();

    public EncapCommand Command;
    public int Length;
    public int Session;
    public int Status;
    public int Options;

    /// <summary>Those of SendUnitData.</summary>
    public int ConnectionId;
    public int Sequence;

    /// <summary>Where the originator wants its class 1 data.</summary>
    public int IoPort;

    private const int OptionsAt = 20;
    private const int HandleAndTimeoutBytes = 6;

    private readonly WireReader _items = new();
    private readonly WireReader _item = new();

    /// <summary>It has at least a header.</summary>
    public void Open(byte[] data, int size)
    {
        Command = (EncapCommand)LittleEndian.Read16(data, 0);
        Length = LittleEndian.Read16(data, LengthAt);
        Session = LittleEndian.Read32(data, SessionAt);
        Status = LittleEndian.Read32(data, StatusAt);
        Options = LittleEndian.Read32(data, OptionsAt);
        Body.Open(data, HeaderBytes, size);
    }

    /// <summary>False unless they are an address and data that suit the command.</summary>
    public bool ReadItems()
    {
        bool isConnected = Command == EncapCommand.SendUnitData;
        Body.Lend(Body.Left, _items);
        _items.Skip(HandleAndTimeoutBytes);
        int count = _items.Word();
        bool isSound =
            count >= 2
            && NextItem(_item) == (isConnected ? ItemType.ConnectedAddress : ItemType.NullAddress)
            && _item.Left == (isConnected ? 4 : 0)
            && NextItem(Body) == (isConnected ? ItemType.ConnectedData : ItemType.UnconnectedData);
        ConnectionId = _item.Int();
        Sequence = isConnected ? Body.Word() : 0;
        IoPort = AdapterFormat.IoPort;
        for (int i = 2; isSound && i < count && !_items.IsShort; i++)
        {
            if (NextItem(_item) == ItemType.TargetToOriginatorSocket && _item.Left == SocketBytes)
            {
                _item.Skip(2);
                int port = (_item.Byte() << 8) | _item.Byte();
                IoPort = port == 0 ? IoPort : port;
            }
        }

        return isSound && !_items.IsShort && Body.Left >= 2;
    }

    private ItemType NextItem(WireReader into)
    {
        var type = (ItemType)_items.Word();
        _items.Lend(_items.Word(), into);
        return type;
    }
}
