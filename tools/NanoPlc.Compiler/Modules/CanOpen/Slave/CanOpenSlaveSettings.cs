using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>One index and its values. A list has sub-indices even if it has one value.</summary>
internal sealed record ExposedSettings(int Index, ObjectRole Role, IReadOnlyList<TomlValue> Names, bool IsList, SourceSpan Span);

/// <summary>One <c>[canopen.rpdo1]</c> or <c>[canopen.tpdo1]</c>. They count from 0 here.</summary>
internal sealed class SlavePdoSettings(bool isSent, int number, SourceSpan span)
{
    public bool IsSent => isSent;

    public int Number => number;

    public SourceSpan Span => span;

    public string Name => NameOf(isSent, number);

    public IReadOnlyList<TomlValue> Values { get; set; } = [];

    /// <summary>With 0 for the predefined identifier.</summary>
    public PdoParameters Parameters { get; set; } = new(0);

    public static string NameOf(bool isSent, int number) => $"{(isSent ? 't' : 'r')}pdo{number + 1}";
}

/// <summary>What plc.toml says of the slave.</summary>
internal sealed class CanOpenSlaveSettings
{
    /// <summary>The first of its keys that is set.</summary>
    public (string Name, SourceSpan Span)? FirstKey { get; set; }

    public string DeviceName { get; set; } = "nanoPLC";

    public int DeviceType { get; set; }

    /// <summary>Vendor, product, revision and serial number.</summary>
    public int[] Identity { get; } = new int[SlaveFormat.IdentityEntries];

    public (int Node, SourceSpan Span)? Master { get; set; }

    public (int Ms, SourceSpan Span)? MasterTimeout { get; set; }

    public (int Ms, SourceSpan Span)? GuardTime { get; set; }

    public int? LifeFactor { get; set; }

    public TomlValue? State { get; set; }

    public TomlValue? Online { get; set; }

    public List<ExposedSettings> Objects { get; } = [];

    public List<SlavePdoSettings> Pdos { get; } = [];

    /// <summary>Stop values of what is sent, and values on loss of what is received.</summary>
    public List<(ObjectRole Role, string Name, SourceSpan Span, TomlValue Value)> Safes { get; } = [];

    /// <summary>As 0x1016 has it.</summary>
    public int Consumer => ((Master?.Node ?? 0) << 16) | (MasterTimeout?.Ms ?? 0);

    public int GuardMs => GuardTime?.Ms ?? 0;

    public int Factor => LifeFactor ?? (GuardMs == 0 ? 0 : 3);
}
