using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>Puts a node's objects into its PDOs: first those that name theirs, then those of an axis, then each in the first with room.</summary>
internal sealed class PdoPacker(NodeSettings node, int syncUs, ModuleContext context)
{
    private const int ObjectsInUnknownPdo = 8;

    private int UsualType => node.Type ?? (syncUs == 0 ? TransmissionType.ProfileEvent : 1);

    /// <summary>All of the node's PDOs, also those that stay empty.</summary>
    public List<NodePdo> Pack(IReadOnlyList<BoundObject> objects)
    {
        int errors = context.Diagnostics.ErrorCount;
        List<NodePdo> all = [.. Pack(objects, isToDevice: true), .. Pack(objects, isToDevice: false)];
        foreach (var (name, keys) in node.Pdos.Where(_ => context.Diagnostics.ErrorCount == errors && objects.Count == node.Links.Count))
        {
            if (all.Find(pdo => pdo.Name == name) is not { Objects.Count: > 0 })
            {
                context.Error(
                    keys.Span,
                    all.Exists(pdo => pdo.Name == name) ? $"no object is in {name}; give one pdo = {name.Number}" : $"{node} has no {name}"
                );
            }
        }

        return all;
    }

    private List<NodePdo> Pack(IReadOnlyList<BoundObject> objects, bool isToDevice)
    {
        var own = objects.Where(item => item.Link.IsToDevice == isToDevice).ToList();
        List<NodePdo> pdos = [.. (node.File?.Pdos(isToDevice) ?? UnknownPdos(isToDevice)).Select(pdo => new NodePdo(node, pdo))];
        var placed = new HashSet<int>();
        var units = own.GroupBy(item => (object?)item.Link.Group ?? item).Select(unit => unit.ToList());
        foreach (
            var unit in units.OrderBy(unit =>
                unit[0].Link.Pdo != null ? 0
                : unit[0].Link.Group != null ? 1
                : 2
            )
        )
        {
            var link = unit[0].Link;
            if (unit.Find(item => !placed.Add(item.Address)) is { } twice)
            {
                context.Error(
                    link.Span,
                    $"{twice.Link.Object} is mapped twice{(node.Axis == null ? null : "; its axis maps the objects that it needs")}"
                );
            }
            else if (pdos.OrderByDescending(pdo => pdo.IsFixed).FirstOrDefault(pdo => IsOpenTo(pdo, link) && pdo.Takes(unit)) is { } chosen)
            {
                chosen.Objects.AddRange(unit);
            }
            else
            {
                context.Error(link.Span, WhyNot(unit, pdos));
            }
        }

        foreach (var pdo in pdos.Where(pdo => pdo.Objects.Count > 0))
        {
            pdo.Type = TypeOf(pdo, pdo.Objects.Select(item => item.Link.Group).FirstOrDefault(group => group != null));
            if (ObjectionTo(pdo) is { } objection)
            {
                context.Error(pdo.Span, $"{pdo.Name} of {node} {objection}");
            }
        }

        if (pdos.Count(pdo => pdo.Objects.Count > 0) > MasterFormat.MostPdos)
        {
            context.Error(node.Table.Span, $"a node has at most {MasterFormat.MostPdos} PDOs each way");
        }

        return pdos;
    }

    private IEnumerable<DevicePdo> UnknownPdos(bool isToDevice) =>
        Enumerable
            .Range(1, CobId.PredefinedPdos)
            .Union(node.Pdos.Keys.Where(name => name.IsToDevice == isToDevice).Select(name => name.Number))
            .Order()
            .Select(number => new DevicePdo(isToDevice, number) { Capacity = ObjectsInUnknownPdo, IsRemappable = true });

    private int TypeOf(NodePdo pdo, ServoGroup? group) =>
        pdo.Keys?.Type ?? (pdo.CanWrite(PdoParameter.Type) ? null : pdo.Described.TransmissionType) ?? group?.Type ?? UsualType;

    private bool IsOpenTo(NodePdo pdo, ObjectLink link) =>
        link.Pdo is { } number ? number == pdo.Name.Number
        : pdo.Id == null ? false
        : link.Group is { } group ? (pdo.Objects.Count == 0 || pdo.IsFixed) && TypeOf(pdo, group) == group.Type
        : pdo.IsFixed
            || pdo.Objects.TrueForAll(other => other.Link.Pdo == null && (other.Link.Group == null || other.Link.Group.Type == UsualType));

    private string WhyNot(List<BoundObject> unit, List<NodePdo> pdos)
    {
        var link = unit[0].Link;
        string kind = link.IsToDevice ? "RPDO" : "TPDO";
        var barred = unit.Select(item => item.Link.Object).FirstOrDefault(item => item.Entry?.CanMap(link.IsToDevice) == false);
        var named = pdos.Find(pdo => pdo.Name.Number == link.Pdo);
        string objects = string.Join(", ", unit.Select(item => item.Link.Object));
        return barred is { Entry.IsMappable: false } ? $"{barred} cannot be in a PDO; use CANOPEN_READ, CANOPEN_WRITE or writes"
            : barred != null ? $"{barred} cannot be an {(link.IsToDevice ? "output" : "input")}: its access is {barred.Entry!.AccessWord}"
            : link.Pdo != null && named == null ? $"{node} has no {kind} {link.Pdo}{(node.File == null ? " that has a cob-id" : null)}"
            : named is { IsFixed: true } || (pdos.Count > 0 && pdos.TrueForAll(pdo => pdo.IsFixed))
                ? $"the mapping of {named?.Name.ToString() ?? $"each {kind}"} is fixed, and does not have {objects}"
            : named != null
                ? $"{named.Name} has no room for {objects}: a PDO has 64 bits, and this one up to {named.Described.Capacity} objects"
            : $"no {kind} of {node} has room for {objects}{(pdos.Find(pdo => pdo.Id == null) is { } spare ? $"; give {spare.Name} a cob-id" : null)}";
    }

    private string? ObjectionTo(NodePdo pdo)
    {
        var keys = pdo.Keys;
        bool IsLacking(int? value, int parameter) => value != null && pdo.IsEvent && !pdo.Name.IsToDevice && !pdo.CanWrite(parameter);
        return pdo.Id == null ? "has no predefined identifier; give it a cob-id"
            : !TransmissionType.IsValid(pdo.Type, !pdo.Name.IsToDevice) ? $"has the transmission type {pdo.Type}, which does not exist"
            : pdo.Type <= TransmissionType.SyncOnRequest && syncUs == 0 ? "is synchronous, and sync is off under [canopen]"
            : keys?.Id != null && !pdo.CanWrite(PdoParameter.CobId) ? "has a fixed identifier"
            : pdo.Type != pdo.Described.TransmissionType && keys?.Type != null && !pdo.CanWrite(PdoParameter.Type)
                ? "has a fixed transmission type"
            : keys?.InhibitTime != null && !pdo.IsEvent ? "has an inhibit time, which needs transmission = \"event\""
            : keys?.EventMs != null && pdo.Type <= TransmissionType.LastCyclic ? "has an event timer, which needs transmission = \"event\""
            : IsLacking(keys?.InhibitTime, PdoParameter.InhibitTime) ? "has no inhibit time that can be set"
            : IsLacking(keys?.EventMs, PdoParameter.EventTimer) ? "has no event timer that can be set"
            : keys?.EventMs > 0 && keys.InhibitTime > keys.EventMs * 10 ? "has an inhibit time that is longer than its event timer"
            : pdo.RequestMs > 0 && !pdo.CanWrite(PdoParameter.CobId) && (pdo.Described.CobId?.For(0) & CobId.NoRemoteRequest) > 0
                ? "takes no remote request"
            : null;
    }
}
