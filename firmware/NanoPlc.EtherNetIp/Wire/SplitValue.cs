namespace NanoPlc.EtherNetIp;

/// <summary>The start of a value at the end of a client's fragment. It waits for the rest, so that no scan sees half a value.</summary>
internal sealed class SplitValue
{
    public readonly byte[] Data = new byte[AdapterFormat.LargestValueBytes];
    public int Offset;
    public int Bytes;
}
