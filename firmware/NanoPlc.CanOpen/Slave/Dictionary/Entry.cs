using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>What the dictionary has found at an address. One serves for every search.</summary>
internal sealed class Entry
{
    /// <summary>Of a number.</summary>
    public int Bytes;
    public bool IsWritable;
    public long Number;

    /// <summary>At most one of these three is set.</summary>
    public ProcessValue? Value;
    public ProcessText? Text;
    public string? Constant;

    public SdoAbort Set(int bytes, long number, bool isWritable)
    {
        Bytes = bytes;
        Number = number;
        IsWritable = isWritable;
        Value = null;
        Text = null;
        Constant = null;
        return SdoAbort.None;
    }

    public SdoAbort Set(string constant)
    {
        Set(0, 0, false);
        Constant = constant;
        return SdoAbort.None;
    }
}
