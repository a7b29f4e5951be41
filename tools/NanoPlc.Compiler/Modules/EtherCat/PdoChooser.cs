namespace NanoPlc.Compiler;

/// <summary>Finds PDOs of one direction that carry the objects that are wanted: as they are assigned, mapped anew, or other fixed ones.</summary>
internal sealed class PdoChooser(EtherCatSlave slave, bool isToDevice)
{
    private const int ObjectsInUnknownPdo = 8;

    private readonly SlaveDescription _file = slave.Description!;
    private readonly List<ListedPdo>? _listed = slave.Listed.GetValueOrDefault(isToDevice);

    /// <summary>All that plc.toml and the file describe.</summary>
    public List<EtherCatPdo> Known => field ??= [.. (_listed ?? []).Select(item => item.Pdo).Concat(Described)];

    /// <summary>Those that are assigned before any object is looked for.</summary>
    public List<EtherCatPdo> Usual => field ??= _listed?.ConvertAll(item => Seated(item.Pdo)) ?? Preset();

    private List<EtherCatPdo> Described => field ??= [.. _file.Pdos.Where(pdo => pdo.IsToDevice == isToDevice)];

    private bool MayAssign => _file.CanAssignPdos && _listed == null;

    private bool IsDrive => slave.Drives.Count > 0;

    // Kollmorgen's AKD takes eight bytes in a PDO, and an even number in all. Its files do not say so.
    private bool IsAkd => _file is { VendorId: 0x6A, ProductCode: 0x41_4B44 };

    // Drives that copy words show it by filling their own PDOs up with a byte.
    private bool NeedsWords =>
        IsAkd
        || (
            IsDrive
            && _file.Pdos.All(pdo => pdo.Bits % 16 == 0)
            && _file.Pdos.Any(pdo => pdo.Entries.Any(entry => entry is { Index: 0, Type.Bits: 8 }))
        );

    public static int FirstIndex(bool isToDevice) => isToDevice ? 0x1600 : 0x1A00;

    public static bool Carries(IEnumerable<EtherCatPdo> pdos, NodeObject wanted) =>
        pdos.Any(pdo => pdo.Objects.Any(entry => Is(entry, wanted)));

    public static bool Is(DeviceEntry entry, NodeObject wanted) => entry.Index == wanted.Index && entry.Sub == wanted.Sub;

    public bool IsFree(EtherCatPdo pdo) => _file.CanConfigurePdos && !pdo.IsFixed;

    /// <summary>Whether these are the PDOs that the slave has with no assignment.</summary>
    public bool IsAsBuilt(IEnumerable<EtherCatPdo> pdos)
    {
        static IEnumerable<(int?, int)> Seats(IEnumerable<EtherCatPdo> all) =>
            all.Where(pdo => pdo.SyncManager != null).OrderBy(pdo => pdo.SyncManager).Select(pdo => (pdo.SyncManager, pdo.Index));
        return Seats(pdos.Select(Seated)).SequenceEqual(Seats(Described.OrderBy(pdo => pdo.Group)));
    }

    /// <summary>The best that there are, which may lack some of the objects.</summary>
    public List<EtherCatPdo> Choose(List<NodeObject> wanted)
    {
        // A drive obeys every output that it is sent, and a limit of 0 would keep it from moving.
        bool hasIdleOutputs =
            IsDrive && isToDevice && Usual.SelectMany(pdo => pdo.Objects).Any(entry => !wanted.Exists(item => Is(entry, item)));
        var chosen = Lacking(Usual, wanted) == 0 && !hasIdleOutputs ? Usual : Remapped(wanted) ?? Reassigned(wanted);
        return _listed != null
            ? chosen
            : [.. chosen.OrderBy(pdo => pdo.Group).ThenBy(pdo => Described.FindIndex(known => known.Index == pdo.Index))];
    }

    /// <summary>Null unless they have all of the objects.</summary>
    public List<EtherCatPdo>? Fitting(List<NodeObject> wanted) => Choose(wanted) is var pdos && Lacking(pdos, wanted) == 0 ? pdos : null;

    /// <summary>Whether the file says that the object can be in a PDO of this direction; null if it does not say.</summary>
    public bool? CanMap(NodeObject wanted) =>
        Carries(Known, wanted) ? true : _file.Objects.Find(wanted.Index, wanted.Sub)?.CanMap(isToDevice);

    public string WhyNot(NodeObject wanted)
    {
        string key = PdoListReader.KeyOf(isToDevice);
        return Described.Find(pdo => Carries([pdo], wanted)) is { } other && !Known.Exists(IsFree)
            ? !_file.CanAssignPdos
                ? $"{wanted} is in {other}, and {slave} cannot be assigned other PDOs than it has"
                : _listed != null
                    ? $"{wanted} is in none of the {key}; {other} has it"
                    : $"{wanted} is in {other}, which cannot be assigned beside the PDOs that have the other objects"
            : CanMap(wanted) == false
                ? $"by its file {wanted} cannot be an {(isToDevice ? "output" : "input")} in a PDO"
                : !(_listed == null ? Known : Usual).Exists(IsFree) && (Known.Count > 0 || !_file.CanConfigurePdos)
                    ? $"the {(_listed == null ? "PDOs" : key)} of {slave} are fixed, and none has {wanted}"
                    : $"no PDO of {slave} has room for {wanted}; if one has, give its entries under {key}";
    }

    private static int Lacking(List<EtherCatPdo> pdos, List<NodeObject> wanted) =>
        wanted
            .Select(item => (item.Index, item.Sub))
            .Except(pdos.SelectMany(pdo => pdo.Objects).Select(entry => (entry.Index, entry.Sub)))
            .Count();

    private static int? ChannelOf(int index) => index is >= 0x6000 and < 0xA000 ? (index - 0x6000) / SlaveDrive.ChannelStep : null;

    private static bool Excludes(EtherCatPdo one, EtherCatPdo other) =>
        one.Excludes.Contains(other.Index) || other.Excludes.Contains(one.Index);

    // Whole bytes start at a byte, behind any odd bits.
    private static DeviceEntry[] GapBefore(NodeObject added, EtherCatPdo pdo) =>
        added.Type!.Bits % 8 == 0 && pdo.Bits % 8 != 0 ? [EtherCatPdo.Gap(8 - (pdo.Bits % 8))] : [];

    private List<EtherCatPdo> Preset()
    {
        var ofMode = _file.CanAssignPdos ? slave.Mode?.Pdos ?? [] : [];
        return
        [
            .. Described.Where(pdo => pdo.SyncManager != null && !ofMode.Any(seat => seat.SyncManager == pdo.SyncManager)),
            .. ofMode.Join(Described, seat => seat.Index, pdo => pdo.Index, (seat, pdo) => pdo with { SyncManager = seat.SyncManager }),
        ];
    }

    /// <summary>On the sync manager of a PDO that it replaces, or else the first.</summary>
    private EtherCatPdo Seated(EtherCatPdo pdo) =>
        pdo with
        {
            SyncManager = pdo.SyncManager
                ?? Described.Find(other => other.SyncManager != null && Excludes(pdo, other))?.SyncManager
                ?? _file.ManagersOf(isToDevice).FirstOrDefault()?.Number,
        };

    /// <summary>The axis of a drive that a PDO is meant for, by what the file has in it.</summary>
    private int? ChannelOf(EtherCatPdo pdo) =>
        Known
            .Find(known => known.Index == pdo.Index)
            ?.Objects.Select(entry => ChannelOf(entry.Index))
            .FirstOrDefault(channel => channel != null);

    /// <summary>How many members the dictionary gives a mapping or an assignment; null if it has none.</summary>
    private int? RoomIn(int index) =>
        Enumerable.Range(1, EtherCatPdo.MostEntries).TakeWhile(sub => _file.Objects.Find(index, sub) != null).Count() is > 0 and var listed
            ? listed
            : null;

    private int CapacityOf(EtherCatPdo pdo) =>
        RoomIn(pdo.Index) ?? Known.Select(known => known.Entries.Count).Append(ObjectsInUnknownPdo).Max();

    /// <summary>Many drives take only one PDO each way, and say so only by the length of their assignment.</summary>
    private bool CanAssign(EtherCatPdo added, List<EtherCatPdo> pdos) =>
        pdos.Count(other => other.SyncManager == added.SyncManager && !Excludes(added, other) && IsAssigned(other))
        < (RoomIn(StartPlan.FirstAssignment + (added.SyncManager ?? 0)) ?? EtherCatPdo.MostEntries);

    private bool IsAssigned(EtherCatPdo pdo) => pdo.Entries.Count > 0 || pdo.IsMandatory || !MayAssign;

    private bool Takes(EtherCatPdo pdo, NodeObject wanted)
    {
        bool isForAnother =
            IsDrive
            && ChannelOf(wanted.Index) is { } channel
            && ChannelOf(pdo) is { } own
            && own != channel
            && Known.Exists(other => IsFree(other) && ChannelOf(other) == channel);
        return IsFree(pdo)
            && !isForAnother
            && pdo.Entries.Count + GapBefore(wanted, pdo).Length < CapacityOf(pdo)
            && (!IsAkd || pdo.Bits + wanted.Type!.Bits <= 64);
    }

    /// <summary>A drive's PDOs start afresh, so that each has only what is wanted.</summary>
    private List<EtherCatPdo> Cleared(List<NodeObject> wanted)
    {
        bool IsKept(EtherCatPdo pdo) =>
            !IsDrive
            || _listed?.Exists(item => item.HasEntries && item.Pdo.Index == pdo.Index) == true
            || (ChannelOf(pdo) is { } channel && !wanted.Exists(item => ChannelOf(item.Index) == channel));
        return
        [
            .. Usual
                .Where(pdo => IsKept(pdo) || IsFree(pdo) || pdo.IsMandatory || !MayAssign)
                .Select(pdo => IsKept(pdo) || !IsFree(pdo) ? pdo : pdo with { Entries = [] }),
        ];
    }

    private List<EtherCatPdo>? Remapped(List<NodeObject> wanted)
    {
        var pdos = Cleared(wanted);
        var spare = (MayAssign ? Described.Where(IsFree) : []).Select(pdo => Seated(pdo) with { Entries = [] }).ToList();
        if (Known.Count == 0 && _listed == null && _file.IsFromEeprom)
        {
            spare.Add(Seated(new EtherCatPdo(isToDevice, FirstIndex(isToDevice), $"0x{FirstIndex(isToDevice):X4}", [])));
        }

        // The widest go first, so that each lies at a multiple of its size.
        foreach (var item in wanted.OrderByDescending(item => item.Type!.Bits).Where(item => !Carries(pdos, item)))
        {
            bool Yields(EtherCatPdo pdo) => !pdo.IsMandatory && !wanted.Exists(other => Carries([pdo], other));
            var home = pdos.Find(pdo => Takes(pdo, item))
                ?? spare.Find(pdo =>
                    Takes(pdo, item)
                    && CanAssign(pdo, pdos)
                    && pdos.TrueForAll(other => other.Index != pdo.Index && (!Excludes(pdo, other) || Yields(other)))
                );
            if (home == null || CanMap(item) == false || item.Type!.Bits is 0 or > byte.MaxValue)
            {
                return null;
            }

            var entry = EtherCatPdo.Entry(isToDevice, home.Name, item.Index, item.Sub, item.Entry?.Name ?? string.Empty, item.Type);
            var filled = home with { Entries = [.. home.Entries, .. GapBefore(item, home), entry] };
            int at = pdos.FindIndex(pdo => pdo.Index == home.Index);
            pdos = at < 0 ? [.. pdos.Where(other => !Excludes(home, other)), filled] : [.. pdos[..at], filled, .. pdos[(at + 1)..]];
        }

        if (
            NeedsWords
            && pdos.Sum(pdo => pdo.Bits % 16) % 16 == 8
            && pdos.FindLastIndex(pdo => IsFree(pdo) && pdo.Bits % 16 == 8) is >= 0 and var odd
        )
        {
            if (pdos[odd].Entries.Count >= CapacityOf(pdos[odd]))
            {
                return null;
            }

            pdos[odd] = pdos[odd] with { Entries = [.. pdos[odd].Entries, EtherCatPdo.Gap(8)] };
        }

        return pdos.FindAll(IsAssigned);
    }

    // PDOs that share an object stand for each other, whether or not the file says so.
    private List<EtherCatPdo> Reassigned(List<NodeObject> wanted)
    {
        static bool Clash(EtherCatPdo one, EtherCatPdo other) =>
            one.Index == other.Index || Excludes(one, other) || one.Objects.Any(entry => Carries([other], NodeObject.Of(entry)));

        // A PDO may push out an object that another one brings back, so each gets one try, even if it gains nothing.
        var (pdos, best) = (Usual, Usual);
        HashSet<int> tried = [];
        while (MayAssign && tried.Count < EtherCatPdo.MostEntries && wanted.FindAll(item => !Carries(pdos, item)) is [_, ..] lacking)
        {
            var next = Described
                .Where(pdo => !tried.Contains(pdo.Index))
                .Where(pdo => lacking.Exists(item => Carries([pdo], item)) && !pdos.Exists(other => other.IsMandatory && Clash(pdo, other)))
                .Select(pdo => pdos.Where(other => !Clash(pdo, other)).Append(Seated(pdo)).ToList())
                .MinBy(candidate => (Lacking(candidate, wanted), candidate.Sum(pdo => (long)pdo.Bits)));
            if (next == null)
            {
                break;
            }

            tried.Add(next[^1].Index);
            pdos = next;
            best = Lacking(next, wanted) < Lacking(best, wanted) ? next : best;
        }

        return best;
    }
}
