using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>A sync manager of process data, with its PDOs, and where its bytes are among the slave's.</summary>
internal sealed record ProcessArea(SyncManager Manager, IReadOnlyList<EtherCatPdo> Pdos, int FirstByte, int Bits)
{
    public int Bytes => (Bits + 7) / 8;
}

/// <summary>The outputs or the inputs of one slave: its PDOs on their sync managers, and the place of each entry.</summary>
internal sealed class ProcessLayout
{
    private readonly SlaveDescription _file;

    /// <exception cref="FormatException">The PDOs do not go with the sync managers, or into a frame.</exception>
    public ProcessLayout(EtherCatSlave slave, bool isToDevice)
    {
        (_file, IsToDevice, Chooser) = (slave.Description!, isToDevice, new PdoChooser(slave, isToDevice));
        Pdos = ChooseForMost(WantedOf(slave, Chooser, isToDevice));
        IsDescribed = Pdos.Count + Chooser.Known.Count > 0 || slave.Listed.ContainsKey(isToDevice);
        if (Pdos.Find(pdo => pdo.Bits > 0 && !_file.ManagersOf(isToDevice).Any(manager => manager.Number == pdo.SyncManager)) is { } stray)
        {
            throw new FormatException(
                $"{stray} needs a sync manager {(stray.SyncManager is { } number ? $"{number} " : null)}for {(isToDevice ? "outputs" : "inputs")}, and {_file.FileName} has none"
            );
        }

        foreach (var manager in _file.ManagersOf(isToDevice))
        {
            var pdos = Aligned(Pdos.FindAll(pdo => pdo.SyncManager == manager.Number));

            // An ESI file that has PDOs has all of them, so with none in this direction the slave expects no data.
            bool isKnown = IsDescribed || _file is { IsFromEeprom: false, Pdos.Count: > 0 };
            long bits = isKnown ? pdos.Sum(pdo => (long)pdo.Bits) : manager.Length * 8;
            if (Bytes + ((bits + 7) / 8) is > BusFormat.MostDataBytes and var bytes)
            {
                throw new FormatException(
                    $"its {(isToDevice ? "outputs" : "inputs")} have {bytes} bytes, and a frame holds {BusFormat.MostDataBytes}"
                );
            }

            int bit = Bytes * 8;
            foreach (var entry in pdos.SelectMany(pdo => pdo.Entries))
            {
                Places.Add((entry, bit));
                bit += entry.Type.Bits;
            }

            Areas.Add(new ProcessArea(manager, pdos, Bytes, (int)bits));
        }
    }

    public bool IsToDevice { get; }

    public PdoChooser Chooser { get; }

    public List<EtherCatPdo> Pdos { get; }

    /// <summary>If not, the sync managers may have their default lengths, and what is in them is not known.</summary>
    public bool IsDescribed { get; }

    public List<ProcessArea> Areas { get; } = [];

    public List<(DeviceEntry Entry, int Bit)> Places { get; } = [];

    public int Bytes => Areas.Sum(area => area.Bytes);

    /// <summary>The objects of the slave's links, with those of its axes first.</summary>
    public static List<NodeObject> WantedOf(EtherCatSlave slave, PdoChooser chooser, bool isToDevice) =>
        [
            .. slave
                .Links.Where(item => item.Link.IsToDevice == isToDevice)
                .OrderBy(item => item.Link.Group == null)
                .SelectMany(item => item.Pattern?.Among(chooser.Usual).Select(entry => NodeObject.Of(entry)) ?? [item.Link.Object])
                .DistinctBy(found => found.Address),
        ];

    // If not all fit, those that do still get their PDOs, so that the error is at the one too many.
    private List<EtherCatPdo> ChooseForMost(List<NodeObject> wanted) =>
        Chooser.Fitting(wanted)
        ?? Chooser.Choose(
            wanted.Aggregate(new List<NodeObject>(), (kept, next) => Chooser.Fitting([.. kept, next]) == null ? kept : [.. kept, next])
        );

    // Padding that has no index of its own is the slave's business, and is not assigned.
    private List<EtherCatPdo> Aligned(List<EtherCatPdo> pdos)
    {
        List<EtherCatPdo> aligned = [];
        foreach (var (at, pdo) in pdos.Index())
        {
            aligned.Add(pdo);
            if (
                pdos.ElementAtOrDefault(at + 1)?.Group != pdo.Group
                && _file.PdoGroups.ElementAtOrDefault(pdo.Group) is { Alignment: > 0 } group
            )
            {
                int bits = group.Alignment * 8;
                int spare = (bits - (aligned.Sum(earlier => earlier.Bits % bits) % bits)) % bits;
                int index = IsToDevice ? group.RxPdo : group.TxPdo;
                bool isOwn = index != 0 && !Chooser.Known.Concat(aligned).Any(other => other.Index == index);
                aligned.AddRange(
                    spare == 0
                        ? []
                        : [new EtherCatPdo(IsToDevice, isOwn ? index : 0, "Padding", [EtherCatPdo.Gap(spare)]) { IsFixed = !isOwn }]
                );
            }
        }

        return aligned;
    }
}
