namespace NanoPlc.Hal;

/// <summary>The network interfaces behind a board's <see cref="ISockets"/>, for protocols that tell a peer about them.</summary>
public interface IInterfaces
{
    /// <summary>The one that serves this address, or the main one for 0; null if there is none. Only the first call may take long.</summary>
    InterfaceFacts? Towards(int peer);
}

/// <summary>An address has its first number in the top byte. What is not known is 0.</summary>
public sealed class InterfaceFacts
{
    public int Address;
    public int Mask;
    public int Gateway;
    public byte[] Mac = new byte[6];
    public int Megabits;
    public bool UsesDhcp;

    /// <summary>Whether a datagram for a multicast group leaves through this one.</summary>
    public bool SendsMulticast;

    public bool IsNeighbour(int peer) => ((peer ^ Address) & Mask) == 0;
}
