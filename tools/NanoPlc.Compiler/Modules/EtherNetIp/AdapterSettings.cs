using NanoPlc.EtherNetIp;

namespace NanoPlc.Compiler;

/// <summary>What plc.toml says of one direction of a connection.</summary>
internal sealed class AssemblySettings(bool isSent)
{
    public bool IsSent => isSent;

    /// <summary>Its key, and the start of its other keys.</summary>
    public string Key => KeyOf(isSent);

    public IReadOnlyList<TomlValue> Names { get; set; } = [];

    public (int Number, SourceSpan Span)? Instance { get; set; }

    public (int Bytes, SourceSpan Span)? Size { get; set; }

    public static string KeyOf(bool isSent) => isSent ? "sent" : "received";

    /// <summary>The table of its safe values.</summary>
    public static string SafeTableOf(bool isSent) => isSent ? "stop" : "on-loss";
}

/// <summary>One <c>[ethernet-ip.connection.NAME]</c>.</summary>
internal sealed class ScannerSettings(string name, SourceSpan span)
{
    public string Name => name;

    public SourceSpan Span => span;

    public AssemblySettings Received { get; } = new(isSent: false);

    public AssemblySettings Sent { get; } = new(isSent: true);

    public TomlValue? State { get; set; }

    public TomlValue? Online { get; set; }
}

/// <summary>What plc.toml says of the EtherNet/IP adapter.</summary>
internal sealed class AdapterSettings
{
    public const int CommunicationsAdapter = 12;

    /// <summary>Where the table is; null if the project has none of its keys.</summary>
    public SourceSpan? Span { get; set; }

    public int VendorId { get; set; }

    public int DeviceType { get; set; } = CommunicationsAdapter;

    public int ProductCode { get; set; } = 1;

    public (int Major, int Minor) Revision { get; set; } = (1, 1);

    public int SerialNumber { get; set; }

    public string DeviceName { get; set; } = "nanoPLC";

    public int? Clients { get; set; }

    public int InactivitySeconds { get; set; } = 120;

    public int ShortestRpiUs { get; set; } = AdapterFormat.ShortestRpiUs;

    public TomlValue? Refusal { get; set; }

    public List<ScannerSettings> Connections { get; } = [];

    public List<(bool IsSent, string Name, SourceSpan Span, TomlValue Value)> Safes { get; } = [];

    public IReadOnlyList<TomlValue> Tags { get; set; } = [];

    public IReadOnlyList<TomlValue> Writable { get; set; } = [];

    public List<(string Name, SourceSpan Span, TomlValue Value)> Aliases { get; } = [];
}
