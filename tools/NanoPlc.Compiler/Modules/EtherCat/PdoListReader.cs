using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>A PDO that plc.toml assigns, and whether it also gives its entries.</summary>
internal sealed record ListedPdo(EtherCatPdo Pdo, bool HasEntries);

/// <summary>Reads a slave's rxpdos or txpdos.</summary>
internal sealed class PdoListReader(EtherCatSlave slave, bool isToDevice, DeviceKeys keys)
{
    private static readonly string[] FieldNames = ["index", "name", "entries", "sm", "fixed"];

    private int FirstIndex => PdoChooser.FirstIndex(isToDevice);

    private SlaveDescription File => slave.Description!;

    private IEnumerable<EtherCatPdo> Described => File.Pdos.Where(pdo => pdo.IsToDevice == isToDevice);

    public static string KeyOf(bool isToDevice) => isToDevice ? "rxpdos" : "txpdos";

    public void Read()
    {
        if (slave.Table[KeyOf(isToDevice)] is not { } list)
        {
            return;
        }

        keys.Try(list.Span, () =>
        {
            var items = list.Items is { Count: <= EtherCatPdo.MostEntries } given
                ? given
                : throw new FormatException($"this is a list of up to {EtherCatPdo.MostEntries} PDOs, as in [0x{FirstIndex:X4}]");
            List<ListedPdo> pdos = [];
            items.ToList().ForEach(item => keys.Try(item.Span, () => pdos.Add(item.Fields == null ? new(Find(item), false) : Given(item))));
            if (pdos.Count == items.Count)
            {
                Check(pdos);
                slave.Listed[isToDevice] = pdos;
            }
        });
    }

    private static int? IndexOf(TomlValue value) =>
        value.Number is >= 0 and <= ushort.MaxValue ? (int)value.Number : DeviceFile.AddressOf(value.Text ?? string.Empty)?.Index;

    private EtherCatPdo Find(TomlValue item) =>
        Described
            .Where(pdo => pdo.Index == IndexOf(item) || pdo.Name.Equals(item.Text?.Trim(), StringComparison.OrdinalIgnoreCase))
            .DistinctBy(pdo => pdo.Index)
            .ToList() switch
        {
            [var only] => only,
            [] => throw new FormatException(
                $"{File.FileName} has no such {(isToDevice ? "RxPDO" : "TxPDO")}; if the slave has it, give its entries, as in {{ index = 0x{IndexOf(item) ?? FirstIndex:X4}, entries = [[\"0x6040\", \"UINT\"]] }}"
            ),
            var all => throw new FormatException($"several PDOs are called so; give its index: {string.Join(", ", all.Take(8))}"),
        };

    private ListedPdo Given(TomlValue item)
    {
        string NameOf(TomlEntry field) => string.Join('.', field.Path.Skip(1).Select(part => part.Name)).ToLowerInvariant();
        TomlValue? Field(string name) => item.Fields!.FirstOrDefault(field => NameOf(field) == name)?.Value;
        if (item.Fields!.Select(NameOf).FirstOrDefault(name => !FieldNames.Contains(name)) is { } unknown)
        {
            throw new FormatException($"unknown key '{unknown}'; a PDO has {string.Join(", ", FieldNames)}");
        }

        int index =
            Field("index") is { } number && IndexOf(number) is { } given && given >= FirstIndex && given < FirstIndex + DevicePdo.Most
                ? given
                : throw new FormatException($"this needs an index from 0x{FirstIndex:X4} to 0x{FirstIndex + DevicePdo.Most - 1:X4}");
        var pdo = Field("entries") == null ? Find(Field("index")!) : Described.FirstOrDefault(known => known.Index == index);
        bool isFixed = Field("fixed") is { } flag ? Flag(flag) : false;
        string name = Field("name") is { } named ? Name(named).Text! : pdo?.Name ?? EtherCatPdo.NameOr(string.Empty, index);
        var entries = Field("entries") is { } list
            ? EntriesOf(list, name)
            : [.. pdo!.Entries.Select(entry => entry with { Parent = name })];
        if (pdo is { Entries: [_, ..] } && !isFixed && (pdo.IsFixed || !File.CanConfigurePdos) && Field("entries") != null)
        {
            throw new FormatException($"by its file {pdo} cannot be mapped; if the slave has it so already, add fixed = true");
        }

        pdo ??= new EtherCatPdo(isToDevice, index, name, []);
        return new ListedPdo(
            pdo with
            {
                Name = name,
                Entries = entries,
                IsFixed = isFixed || pdo.IsFixed,
                SyncManager = Field("sm") is { } manager
                    ? Whole(manager, 0, SyncManager.Most - 1, "the number of a sync manager")
                    : pdo.SyncManager,
            },
            Field("entries") != null
        );
    }

    private List<DeviceEntry> EntriesOf(TomlValue list, string pdo) =>
        list.Items is { Count: <= EtherCatPdo.MostEntries } items
            ? [.. items.Select(item => EntryOf(item, pdo))]
            : throw new FormatException($"entries is a list of up to {EtherCatPdo.MostEntries} objects");

    private DeviceEntry EntryOf(TomlValue item, string pdo)
    {
        if (item.Number != null)
        {
            return EtherCatPdo.Gap(Whole(item, 1, byte.MaxValue, "an object in quotes, or a gap of 1 to 255 bits"));
        }

        if ((item.Items ?? [item]) is not ([{ Text: { } name }, ..] and { Count: <= 3 } parts))
        {
            throw new FormatException(
                "an entry is an object's name, or its index with its type or bits and a name, as in [\"0x6040\", \"UINT\", \"Control\"]"
            );
        }

        var type =
            parts is not [_, var kind, ..] ? null
            : kind.Number != null ? SlaveTypes.Plain(Whole(kind, 1, byte.MaxValue, "a type, or 1 to 255 bits"))
            : DeviceKeys.TypeOf(kind);
        var found =
            type != null && DeviceFile.AddressOf(name) is var (index, sub)
                ? new NodeObject(index, sub, type)
                : new SlaveNames(slave).ForPdo(name, type, isToDevice);
        return found.Type is { Bits: > 0 }
            ? EtherCatPdo.Entry(
                isToDevice,
                pdo,
                found.Index,
                found.Sub,
                parts is [_, _, var own] ? Name(own).Text! : found.Entry?.Name ?? string.Empty,
                found.Type
            )
            : throw new FormatException($"{found} has no fixed length; give its bits, as in [\"{name}\", 64]");
    }

    private void Check(List<ListedPdo> listed)
    {
        var pdos = listed.ConvertAll(item => item.Pdo);
        var indexes = pdos.ConvertAll(pdo => pdo.Index);
        var usual = Described.Where(pdo => pdo.SyncManager != null).OrderBy(pdo => pdo.Group).ToList();
        bool isDescription = !Described.Any() || listed.Exists(item => item is { HasEntries: true, Pdo.IsFixed: true });
        string? objection =
            indexes.Distinct().Count() < indexes.Count ? "a PDO is listed twice"
            : usual.Find(pdo => pdo.IsMandatory && !indexes.Contains(pdo.Index)) is { } needed ? $"{needed} ({needed.Name}) is mandatory"
            : pdos.Find(pdo => pdo.Excludes.Any(other => other != pdo.Index && indexes.Contains(other))) is { } rival
                ? $"{rival} excludes 0x{rival.Excludes.First(other => other != rival.Index && indexes.Contains(other)):X4}"
            : !File.CanAssignPdos && !isDescription && !new PdoChooser(slave, isToDevice).IsAsBuilt(pdos)
                ? $"by its file {slave} cannot be assigned other PDOs than [{string.Join(", ", usual)}]"
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }
    }
}
