namespace NanoPlc.EtherNetIp;

internal enum IoRole
{
    Owner,
    InputOnly,
    ListenOnly,
}

/// <summary>The datagrams of one assembly for one address: a connection's own, or those of a group that several share.</summary>
internal sealed class Producer
{
    public int Id;
    public int Address;
    public int Port;
    public int RpiUs;
    public int Sequence;
    public long DueUs;

    public void Begin(int id, int address, int port, int rpiUs, long nowUs)
    {
        Id = id;
        Address = address;
        Port = port;
        RpiUs = rpiUs;
        Sequence = 0;
        DueUs = nowUs;
    }
}

/// <summary>A class 1 connection. It outlasts the session that has opened it.</summary>
internal sealed class IoConnection
{
    public readonly Triad Triad = new();
    public readonly Producer Own = new();

    public AssemblyPair Pair = null!;

    /// <summary>Its own, or that of the pair's group.</summary>
    public Producer Producer = null!;
    public IoRole Role;
    public int Peer;
    public int ReceivedId;
    public bool IsHeard;
    public int Sequence;
    public long TimeoutUs;
    public long EndUs;

    /// <summary>How many datagrams had been read when it was first found to be late; -1 while it is not.</summary>
    public long LateAfter;
    public long LateSinceUs;

    public bool IsMulticast => Producer != Own;
}
