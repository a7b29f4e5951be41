namespace NanoPlc.EtherNetIp;

/// <summary>The CIP request that is being served, and its reply. The adapter has one, as it serves one at a time.</summary>
internal sealed class CipRequest
{
    public readonly Packet Packet = new();
    public readonly PathReader Path = new();
    public readonly WireReader Data = new();
    public readonly WireWriter Reply = new();

    public int Service;
    public int Instance;
    public long NowUs;

    /// <summary>The sender's address.</summary>
    public int Peer;

    /// <summary>A Forward Open sets it to the group that its reply is to name.</summary>
    public int MulticastGroup;

    /// <summary>How many more bytes of assemblies the message may have packed. A reply that fails gives its room back, but not these.</summary>
    public int AssemblyBytes;

    /// <summary>Null for a datagram, which carries no CIP.</summary>
    public Client? Client;

    /// <summary>Takes the service and the path from the start of <see cref="Data"/>. False if the path does not fit.</summary>
    public bool ReadHead()
    {
        Service = Data.Byte();
        return Path.Open(Data, Data.Byte());
    }
}
