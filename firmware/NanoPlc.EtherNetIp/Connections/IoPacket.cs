using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>A class 1 datagram: a sequenced address item, and a data item that starts with a count.</summary>
internal static class IoPacket
{
    public const int IdAt = 6;
    public const int SequenceAt = 10;
    public const int CountAt = 18;
    public const int CountBytes = 2;
    public const int RunIdleAt = CountAt + CountBytes;
    public const int RunIdleBytes = 4;

    /// <summary>Only what an owner sends has the run/idle header.</summary>
    public const int SentDataAt = RunIdleAt;
    public const int ReceivedDataAt = RunIdleAt + RunIdleBytes;

    private const int AddressItemAt = 2;
    private const int AddressItem = (int)ItemType.SequencedAddress | (8 << 16);
    private const int DataItemAt = 14;

    public static byte[] ForSending(int dataBytes)
    {
        var packet = new byte[SentDataAt + dataBytes];
        packet[0] = 2;
        LittleEndian.Write32(packet, AddressItemAt, AddressItem);
        LittleEndian.Write32(packet, DataItemAt, DataItem(packet.Length));
        return packet;
    }

    public static bool IsSound(byte[] packet, int size) =>
        size >= CountAt
        && LittleEndian.Read16(packet, 0) == 2
        && LittleEndian.Read32(packet, AddressItemAt) == AddressItem
        && LittleEndian.Read32(packet, DataItemAt) == DataItem(size);

    private static int DataItem(int size) => (int)ItemType.ConnectedData | ((size - CountAt) << 16);
}
