namespace NanoPlc.EtherNetIp;

/// <summary>A class 3 connection. It ends with its session.</summary>
internal sealed class MessageConnection
{
    public readonly Triad Triad = new();

    public int ReceivedId;
    public int SentId;

    /// <summary>The longest reply, with its sequence count.</summary>
    public int SentBytes;

    /// <summary>That of the last request, or -1.</summary>
    public int Sequence;
    public long TimeoutUs;
    public long EndUs = long.MinValue;

    public bool IsOpen(long nowUs) => nowUs < EndUs;
}
