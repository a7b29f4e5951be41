using NanoPlc.Fieldbus;

namespace NanoPlc.EtherNetIp;

/// <summary>What peers may ask for.</summary>
internal sealed class AdapterLimits(SectionReader words)
{
    public readonly int Clients = words.Next(1, AdapterFormat.MostClients);

    /// <summary>The largest class 3 connection.</summary>
    public readonly int MessageBytes = words.Next(AdapterFormat.SmallMessageBytes, AdapterFormat.LargeMessageBytes);

    /// <summary>0 for ever.</summary>
    public readonly int InactivitySeconds = words.Next(0, AdapterFormat.MostInactivitySeconds);
    public readonly int ShortestRpiUs = words.Next(AdapterFormat.ShortestRpiUs, AdapterFormat.LongestRpiUs);

    // The header and the items of a message, and an Unconnected Send around it.
    private const int WrappingBytes = 128;

    /// <summary>The largest encapsulation message.</summary>
    public int PacketBytes => MessageBytes + WrappingBytes;
}
