namespace NanoPlc.Fieldbus;

/// <summary>A read or a write that a master makes of a node. It is used again and again.</summary>
public abstract class Request(int capacity)
{
    /// <summary>In a transfer of a block.</summary>
    public const int MostBlockBytes = 256;
    public const int MostLinkReadBytes = 1024;

    /// <summary>What fits the smallest message: the most that the link writes, or fetches at once.</summary>
    public const int LinkPieceBytes = 200;
    public const int LongestMs = 600_000;

    public byte[] Data = new byte[capacity];

    /// <summary>For an object, the index times 256, plus the sub-index.</summary>
    public int Address;

    public bool IsWrite;

    /// <summary>The bytes to write, or the most to read.</summary>
    public int Size;

    /// <summary>The bytes that have been moved.</summary>
    public int Length;

    public int TimeoutUs;
    public SdoOutcome Outcome = SdoOutcome.Forgotten;

    /// <summary>The code that the node has sent, or the one that it is sent; else 0.</summary>
    public int AbortCode;

    public static bool IsSound(int size, int mostBytes, int timeoutMs) =>
        size >= 1 && size <= mostBytes && timeoutMs >= 1 && timeoutMs <= LongestMs;

    /// <summary>For a write, the data must be in place.</summary>
    protected void Begin(int address, bool isWrite, int size, int timeoutUs)
    {
        Address = address;
        IsWrite = isWrite;
        Size = size;
        TimeoutUs = timeoutUs;
        Length = AbortCode = 0;
        Outcome = SdoOutcome.Waiting;
    }
}
