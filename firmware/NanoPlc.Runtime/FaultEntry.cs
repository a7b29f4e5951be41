namespace NanoPlc.Runtime;

/// <summary>One kind of fault at one place, however often it happened.</summary>
public sealed class FaultEntry
{
    public FaultCode Code;

    /// <summary>A code word of the instruction at fault, or <see cref="FaultLog.NoPosition"/>.</summary>
    public int Position;

    public int Count;

    /// <summary>The scan in which it last happened, counted from the start.</summary>
    public long Scan;
}
