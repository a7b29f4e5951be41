using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>One of a node's PDOs, and what has been put in it.</summary>
internal sealed class NodePdo(NodeSettings node, DevicePdo described)
{
    private const int UsualRequestMs = 100;

    public DevicePdo Described => described;

    public DevicePdoName Name { get; } = new(described.IsToDevice, described.Number);

    public PdoKeys? Keys => node.Pdos.GetValueOrDefault(Name);

    public List<BoundObject> Objects { get; } = [];

    public bool IsFixed => !described.IsRemappable || node.File?.Info.Granularity == 0;

    /// <summary>The transmission type.</summary>
    public int Type { get; set; }

    public bool IsCyclic => Type is > TransmissionType.Acyclic and <= TransmissionType.LastCyclic;

    public bool IsEvent => Type >= TransmissionType.MakersEvent;

    /// <summary>How often the master asks for it; 0 if it need not.</summary>
    public int RequestMs =>
        Type is TransmissionType.SyncOnRequest or TransmissionType.OnRequest
            ? (Keys?.EventMs is > 0 and var given ? given : UsualRequestMs)
            : 0;

    /// <summary>Null if neither the standard, nor the device file, nor plc.toml gives it one.</summary>
    public int? Id =>
        Keys?.Id
        ?? (
            described.CobId is { } own
            && (
                own.DependsOnNode
                || node.File is { IsConfiguration: true } file && file.Info.NodeId == node.Id
                || !CanWrite(PdoParameter.CobId)
            )
            && (int)own.For(node.Id) is var id
            && (id & CobId.ExtendedBits) == 0
            && !CobId.IsRestricted(id & CobId.IdMask)
                ? id & CobId.IdMask
            : described.Number > CobId.PredefinedPdos ? null
            : described.IsToDevice ? CobId.ReceivePdo(described.Number - 1, node.Id)
            : CobId.TransmitPdo(described.Number - 1, node.Id)
        );

    /// <summary>A fixed mapping has gaps for the objects that plc.toml does not name.</summary>
    public IReadOnlyList<MappedValue> Values =>
        IsFixed
            ?
            [
                .. described.Mapped.SelectMany(slot =>
                    Objects.Find(item => item.Address == Sdo.Address(slot.Index, slot.Sub)) is { } item
                        ? Fitted(item, slot.Bits)
                        : [MappedValue.Gap(slot.Bits)]
                ),
            ]
            : [.. Objects.SelectMany(item => item.Values)];

    public int Bytes => (Values.Sum(value => value.Bits) + 7) / 8;

    public SourceSpan Span => Keys?.Span ?? Objects[0].Link.Span;

    public bool CanWrite(int parameter) =>
        node.File == null || node.File.Find(described.CommunicationIndex, parameter) is { IsWritable: true };

    public bool Takes(IReadOnlyList<BoundObject> more) =>
        IsFixed
            ? described.Mapped.Sum(slot => slot.Bits) <= PdoMapping.MostBits
                && more.All(item =>
                    described.Mapped.Any(slot => Sdo.Address(slot.Index, slot.Sub) == item.Address && slot.Bits >= UsedBits(item))
                )
            : Objects.Count + more.Count <= described.Capacity
                && Objects.Concat(more).Sum(item => item.Bits) <= PdoMapping.MostBits
                && more.All(item => item.Link.Object.Entry?.CanMap(described.IsToDevice) != false);

    /// <summary>The milliseconds within which it must come again; 0 if it comes only when it changes.</summary>
    public double IntervalMs(int syncUs) =>
        IsCyclic ? syncUs / 1000.0 * Type
        : IsEvent ? Keys?.EventMs ?? 0
        : RequestMs;

    private static int UsedBits(BoundObject item) => item.Values.Where(value => value.Location != null).Sum(value => value.Bits);

    private static IEnumerable<MappedValue> Fitted(BoundObject item, int bits) =>
        item.Values.Where(value => value.Location != null).Concat(bits > UsedBits(item) ? [MappedValue.Gap(bits - UsedBits(item))] : []);
}
