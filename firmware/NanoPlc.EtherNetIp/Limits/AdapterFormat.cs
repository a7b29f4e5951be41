namespace NanoPlc.EtherNetIp;

/// <summary>What the compiler and the adapter agree on. docs/ethernet-ip.md gives the section's words.</summary>
public static class AdapterFormat
{
    public const string ModuleName = "ethernet-ip";
    public const int Version = 1;

    public const int MessagePort = 44_818;
    public const int IoPort = 2222;

    public const int MostNameBytes = 32;
    public const int MostRevision = 127;
    public const int MostClients = 32;
    public const int MostInactivitySeconds = 3600;

    /// <summary>The sizes of a class 3 connection: all that a plain Forward Open can ask for, and what Logix clients ask for.</summary>
    public const int SmallMessageBytes = 511;
    public const int LargeMessageBytes = 4002;

    public const int MostConnections = 16;
    public const int MostAssemblyBytes = 500;
    public const int ShortestRpiUs = 5000;
    public const int LongestRpiUs = 10_000_000;

    /// <summary>Assemblies without data: the configuration, and the heartbeats of input-only and listen-only connections.</summary>
    public const int ConfigurationInstance = 1;
    public const int InputOnlyInstance = 198;
    public const int ListenOnlyInstance = 199;

    /// <summary>What one value of an assembly, or one run of a tag's values, takes of the board's memory for a program.</summary>
    public const int BytesOfValue = 200;

    public const int MostDimensions = 3;
    public const int MostTagBytes = 1 << 24;
    public const int LastTemplate = 0xFFF;

    /// <summary>A STRING starts with its length.</summary>
    public const int TextHeadBytes = 4;

    /// <summary>Those of the longest STRING.</summary>
    internal const int LargestValueBytes = (TextHeadBytes + Fieldbus.ProcessText.MostBytes + 3) & ~3;
}
