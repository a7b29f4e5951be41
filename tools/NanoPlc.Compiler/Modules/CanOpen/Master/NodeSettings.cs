using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>A step of a node's boot-up.</summary>
internal sealed record NodeStep(BootStep Kind, int Address, byte[] Bytes)
{
    public NodeStep(BootStep kind, int index, int sub, int bytes, long value)
        : this(kind, Sdo.Address(index, sub), ObjectValues.LowBytes(value, bytes)) { }
}

/// <summary>What one of a node's tables such as <c>[node.tpdo1]</c> says.</summary>
internal sealed record PdoKeys(SourceSpan Span, int? Type = null, int? Id = null, int? InhibitTime = null, int? EventMs = null);

/// <summary>One <c>[[node]]</c>, and what an axis has added to it.</summary>
internal sealed class NodeSettings(SettingTable table) : IServoNode
{
    public SettingTable Table => table;

    public string? Name { get; set; }

    public int Id { get; set; }

    public DeviceFile? File { get; set; }

    public NmtCommand Reset { get; set; }

    public int HeartbeatMs { get; set; }

    /// <summary>0 if it has a heartbeat.</summary>
    public int GuardMs { get; set; }

    public int TimeoutMs { get; set; }

    /// <summary>How long the node waits for a sign of the master; 0 for ever.</summary>
    public int MasterTimeoutMs { get; set; }

    public bool CanWatchMaster => Has(GuardMs == 0 ? new(ObjectIndex.ConsumerHeartbeat, 1) : new(ObjectIndex.LifeTimeFactor));

    public int SdoTimeoutMs { get; set; }

    public int BootMs { get; set; }

    public bool? IsRequired { get; set; }

    /// <summary>Of the PDOs that have none of their own.</summary>
    public int? Type { get; set; }

    public TomlValue? Status { get; set; }

    public TomlValue? Online { get; set; }

    public TomlValue? AxisOnline { get; private set; }

    /// <summary>The axis whose drive it is.</summary>
    public SourceSpan? Axis { get; set; }

    public List<NodeStep> Identity { get; } = [];

    public List<NodeStep> AxisWrites { get; } = [];

    public List<NodeStep> Writes { get; } = [];

    public List<ObjectLink> Links { get; } = [];

    public Dictionary<DevicePdoName, PdoKeys> Pdos { get; } = [];

    public LinkOwner AsOwner => new("node", $"{this}", "CANOPEN_READ or CANOPEN_WRITE", PdoMapping.MostBits, File?.Info.Granularity ?? 1);

    public override string ToString() => Name ?? $"node {Id}";

    public bool Has(ServoObject entry) => File == null || File.Find(entry.Index, entry.Sub) != null;

    public bool CanMap(ServoObject entry) => File == null || File.Find(entry.Index, entry.Sub) is { IsMappable: true };

    public long? DefaultOf(ServoObject entry) => File?.Find(entry.Index, entry.Sub)?.Default?.For(Id);

    public void Configure(ServoObject entry, int bytes, long value)
    {
        var found = ObjectOf(entry, null);
        var step = new NodeStep(BootStep.Write, entry.Index, entry.Sub, found.Type?.Bytes is > 0 and var own ? own : bytes, value);
        if (step.Bytes.Length < bytes)
        {
            ObjectValues.Encode(value, found.Type!);
        }

        found.CheckWrite(step.Bytes, Id);
        AxisWrites.Add(step);
    }

    public void Map(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive)
    {
        var shared = new ServoGroup(Links.Count, Type: 1);
        Links.AddRange([
            .. group.Select(item => new ObjectLink(ObjectOf(item.Entry, item.Bytes), isToDrive, [NameOf(item.Variable)], Axis!.Value)
            {
                Group = shared,
            }),
        ]);
    }

    public IReadOnlyList<ServoObject> MapOptional(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive)
    {
        var possible = group
            .Where(item =>
                File == null
                || (File.Find(item.Entry.Index, item.Entry.Sub) is { } found && found.CanMap(isToDrive) && found.Type.Bytes == item.Bytes)
            )
            .ToList();
        Map(possible, isToDrive);
        return [.. possible.Select(item => item.Entry)];
    }

    public void ShowOnline(string variable) => AxisOnline = NameOf(variable);

    // Nodes fail one by one, and a required one is a FAULT.
    public void ShowBusFailure(string variable) { }

    private TomlValue NameOf(string variable) => new(Axis!.Value, variable, null, null, null);

    private NodeObject ObjectOf(ServoObject wanted, int? bytes)
    {
        var plain = new NodeObject(wanted.Index, wanted.Sub, bytes == null ? null : DeviceDataType.Named($"INTEGER{bytes * 8}"));
        if (File == null)
        {
            return plain;
        }

        var entry = File.Find(wanted.Index, wanted.Sub) ?? throw new FormatException($"{File.Source.Name} has no object {plain}");
        var found = plain with { Type = entry.Type, Entry = entry };
        return bytes == null || entry.Type.Bytes == bytes
            ? found
            : throw new FormatException($"{found} is {entry.Type.Name}, and must have {bytes * 8} bits");
    }
}

/// <summary>A PDO as its node sees it, from 1 on.</summary>
internal readonly record struct DevicePdoName(bool IsToDevice, int Number)
{
    public override string ToString() => $"{(IsToDevice ? 'r' : 't')}pdo{Number}";
}
