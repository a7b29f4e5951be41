using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>The transfers that identify and configure one node, in their order.</summary>
internal sealed class BootPlan(NodeSettings node, int masterId)
{
    private const int StoreParameters = 0x1010;
    private const int RestoreParameters = 0x1011;
    private const int LastPdoIndex = 0x1BFF;

    public List<NodeStep> Steps(IEnumerable<NodePdo> pdos) =>
        [.. node.Identity, .. Configured(), .. pdos.SelectMany(StepsOf), .. Watch(), .. node.AxisWrites, .. node.Writes];

    /// <summary>What the master sets itself, what would part it from the node, and what wears the node's memory out.</summary>
    private static bool IsLeftOut(int index) =>
        index
            is ObjectIndex.ErrorHistory
                or ObjectIndex.SyncId
                or ObjectIndex.SyncPeriod
                or ObjectIndex.GuardTime
                or ObjectIndex.LifeTimeFactor
                or StoreParameters
                or RestoreParameters
                or ObjectIndex.EmergencyId
                or ObjectIndex.ConsumerHeartbeat
                or ObjectIndex.ProducerHeartbeat
                or ObjectIndex.SdoServer
                or (>= ObjectIndex.ReceiveParameters and <= LastPdoIndex);

    // An output's value from the file would reach the terminal ahead of the program's, and in STOP too.
    private IEnumerable<NodeStep> Configured() =>
        (node.File?.Configured ?? [])
            .Where(entry => !IsLeftOut(entry.Index))
            .Select(entry => new NodeStep(BootStep.Write, Sdo.Address(entry.Index, entry.Sub), entry.Value!.BytesFor(node.Id)))
            .Where(step => step.Bytes.Length > 0 && !node.Links.Exists(link => link.IsToDevice && link.Object.Address == step.Address));

    private IEnumerable<NodeStep> StepsOf(NodePdo pdo)
    {
        int index = pdo.Described.CommunicationIndex;
        bool switches = pdo.CanWrite(PdoParameter.CobId);
        if (switches)
        {
            yield return new NodeStep(BootStep.Disable, index, PdoParameter.CobId, 4, 0);
        }

        if (pdo.Objects.Count == 0)
        {
            yield break;
        }

        if (pdo.CanWrite(PdoParameter.Type))
        {
            yield return new NodeStep(BootStep.Ensure, index, PdoParameter.Type, 1, pdo.Type);
        }

        // Those of an RPDO are for the master, which sends it.
        foreach (
            var (sub, value) in new[] { (PdoParameter.InhibitTime, pdo.Keys?.InhibitTime), (PdoParameter.EventTimer, pdo.Keys?.EventMs) }
        )
        {
            if (value != null && pdo.IsEvent && !pdo.Name.IsToDevice)
            {
                yield return new NodeStep(BootStep.Write, index, sub, 2, value.Value);
            }
        }

        foreach (var step in pdo.IsFixed ? [] : Mapping(pdo))
        {
            yield return step;
        }

        if (switches)
        {
            yield return new NodeStep(pdo.RequestMs > 0 ? BootStep.Write : BootStep.Enable, index, PdoParameter.CobId, 4, pdo.Id!.Value);
        }
    }

    private static IEnumerable<NodeStep> Mapping(NodePdo pdo)
    {
        int index = pdo.Described.MappingIndex;
        return
        [
            new(BootStep.Write, index, 0, 1, 0),
            .. pdo.Objects.Select((item, at) => new NodeStep(BootStep.Write, index, at + 1, 4, ((long)item.Address << 8) + item.Bits)),
            new(BootStep.Write, index, 0, 1, pdo.Objects.Count),
        ];
    }

    // A heartbeat rules guarding out, so it is switched off first.
    private IEnumerable<NodeStep> Watch()
    {
        bool isAsked = (node.Table["master-timeout"] != null || node.Axis != null) && node.MasterTimeoutMs > 0;
        IEnumerable<NodeStep> Optional(int index, int sub, int bytes, long value, bool matters) =>
            node.File != null && node.File.Find(index, sub) is not { IsWritable: true }
                ? []
                : [new(matters && (node.File != null || isAsked) ? BootStep.Write : BootStep.Offer, index, sub, bytes, value)];
        if (node.GuardMs == 0)
        {
            int consumer = node.MasterTimeoutMs == 0 ? 0 : (masterId << 16) | node.MasterTimeoutMs;
            return
            [
                new(BootStep.Ensure, ObjectIndex.ProducerHeartbeat, 0, 2, node.HeartbeatMs),
                .. Optional(ObjectIndex.ConsumerHeartbeat, 1, 4, consumer, consumer != 0),
            ];
        }

        int factor = Math.Min((node.MasterTimeoutMs + node.GuardMs - 1) / node.GuardMs, byte.MaxValue);
        return
        [
            .. Optional(ObjectIndex.ProducerHeartbeat, 0, 2, 0, matters: false),
            .. Optional(ObjectIndex.GuardTime, 0, 2, node.GuardMs, factor != 0),
            .. Optional(ObjectIndex.LifeTimeFactor, 0, 1, factor, factor != 0),
        ];
    }
}
