namespace NanoPlc.CanOpen;

/// <summary>The limits of the master, and the numbers that the compiler and the PC share with it. docs/canopen.md gives its settings.</summary>
public static class MasterFormat
{
    public const int Version = 1;
    public const int MostNodes = 32;

    /// <summary>Of one node, each way.</summary>
    public const int MostPdos = 64;
    public const int MostSteps = 2000;

    /// <summary>In a transfer of the boot-up.</summary>
    public const int MostBytes = 256;
    public const int LongestMs = 600_000;

    /// <summary>A step's first word has its kind above the address of its object.</summary>
    public const int StepShift = 24;

    /// <summary>The details of events have the node above a status or an error code.</summary>
    public const int DetailNodeShift = 16;

    /// <summary>Or, for a refused configuration, above the address of the object.</summary>
    public const int DetailAddressShift = 24;

    /// <summary>In the place of an NMT state.</summary>
    public const int UnknownState = -1;

    public const int LinkTransfers = 8;
}
