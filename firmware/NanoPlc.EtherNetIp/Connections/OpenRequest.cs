namespace NanoPlc.EtherNetIp;

internal enum Delivery
{
    Null,
    Multicast,
    PointToPoint,
}

/// <summary>One direction of a connection, as a Forward Open asks for it.</summary>
internal sealed class Flow
{
    public int Id;

    /// <summary>Below 0 from 36 minutes on.</summary>
    public int RpiUs;
    public int Bytes;
    public Delivery Delivery;
    public bool IsRedundant;

    public void Read(WireReader data, bool isLarge)
    {
        RpiUs = data.Int();
        Bytes = data.Word();
        int flags = isLarge ? data.Word() : Bytes;
        Bytes &= isLarge ? 0xFFFF : 0x1FF;
        Delivery = (Delivery)((flags >> 13) & 3);
        IsRedundant = flags >> 15 != 0;
    }
}

/// <summary>A Forward Open up to its path, and then why it is refused.</summary>
internal sealed class OpenRequest
{
    public const int LargestMultiplier = 7;

    public readonly Triad Triad = new();

    /// <summary>From the originator to the target, and back.</summary>
    public readonly Flow Received = new();
    public readonly Flow Sent = new();

    public int Multiplier;
    public int Transport;
    public int PathWords;

    /// <summary>From the path, where it stands before the key or after it.</summary>
    public int InhibitMs;

    /// <summary>The size or the RPI that would have done, for the refusals that tell it.</summary>
    public int Acceptable;

    public int Class => Transport & 0x0F;

    public int Trigger => (Transport >> 4) & 7;

    public bool IsServer => Transport >> 7 != 0;

    public long TimeoutUs => (Received.RpiUs & 0xFFFF_FFFFL) << (Multiplier + 2);

    public void Read(WireReader data, bool isLarge)
    {
        // The time that routers may take.
        data.Skip(2);
        Received.Id = data.Int();
        Sent.Id = data.Int();
        Triad.Read(data);
        Multiplier = data.Int() & 0xFF;
        Received.Read(data, isLarge);
        Sent.Read(data, isLarge);
        Transport = data.Byte();
        PathWords = data.Byte();
    }

    public OpenRefusal Refuse(OpenRefusal refusal, int acceptable)
    {
        Acceptable = acceptable;
        return refusal;
    }
}
