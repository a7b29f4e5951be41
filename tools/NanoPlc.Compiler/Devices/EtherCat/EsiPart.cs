using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>Where a module sits: what its names begin with, and what is added to the indexes that depend on its slot or its slot's group.</summary>
internal sealed record SlotPlace(string Prefix, int Pdo = 0, int Index = 0, int GroupPdo = 0, int GroupIndex = 0)
{
    public int IndexOf(XElement owner, XElement? tag)
    {
        int index = tag.Number(0, ushort.MaxValue) ?? throw owner.Bad($"this {owner.Name.LocalName} has no Index");
        bool isPdo = index is >= 0x1400 and < 0x1C00;
        index += tag.IsSet("DependOnSlot") ? (isPdo ? Pdo : Index) : 0;
        index += tag.IsSet("DependOnSlotGroup") ? (isPdo ? GroupPdo : GroupIndex) : 0;
        return index <= ushort.MaxValue ? index : throw tag!.Bad($"in {Prefix.Trim().ToLowerInvariant()} this index is beyond 0xFFFF");
    }
}

/// <summary>Reads what a device and a module have alike.</summary>
internal sealed class EsiPart(EsiFile file, XElement tag, SlotPlace place)
{
    private const int MostEntryBits = 0x8000;

    public XElement Tag => tag;

    public IEnumerable<EtherCatPdo> Pdos() => tag.All("RxPdo").Concat(tag.All("TxPdo")).Select(PdoOf);

    /// <summary>Those of the ways up; a master that only ever goes back to Init has no use for the others.</summary>
    public IEnumerable<StartCommand> Commands() =>
        from command in tag.All("Mailbox", "CoE", "InitCmd")
        from transition in command.All("Transition")
        let step = Array.IndexOf(["IP", "PS", "SO"], transition.Text().ToUpperInvariant())
        where step >= 0
        select new StartCommand(
            (SlaveTransition)step,
            place.IndexOf(command, command.Child("Index")),
            command.Child("SubIndex").Number(0, byte.MaxValue) ?? 0,
            command.Child("Data").Bytes() ?? throw command.Bad("the Data of this InitCmd must be pairs of hexadecimal digits"),
            command.IsSet("CompleteAccess")
        );

    public IEnumerable<(DeviceEntry, Action)> Objects() =>
        from dictionary in file.DictionariesOf(tag)
        let reader = new EsiDictionary(dictionary, place)
        from found in dictionary.All("Objects", "Object")
        from entry in reader.EntriesOf(found)
        select (entry, (Action)(() => file.Asked.Add(found)));

    private EtherCatPdo PdoOf(XElement pdo)
    {
        bool isToDevice = pdo.Name.LocalName == "RxPdo";
        int index = place.IndexOf(pdo, pdo.Child("Index"));
        string name = place.Prefix + EtherCatPdo.NameOr(pdo.Title(), index);
        var entries =
            from entry in pdo.All("Entry")
            let bits = entry.Child("BitLen").Number(0, MostEntryBits) ?? throw entry.Bad("this Entry has no BitLen")
            where bits > 0
            select EtherCatPdo.Entry(
                isToDevice,
                name,
                entry.Child("Index").Number(0, ushort.MaxValue) > 0 ? place.IndexOf(entry, entry.Child("Index")) : 0,
                entry.Child("SubIndex").Number(0, byte.MaxValue) ?? 0,
                entry.Title(),
                SlaveTypes.Of(entry.Child("DataType").Text(), bits)
            );
        return pdo.All("Entry").Count() > Limits.PdoEntries
            ? throw pdo.Bad($"a PDO has at most {Limits.PdoEntries} entries")
            : new EtherCatPdo(isToDevice, index, name, [.. entries])
            {
                SyncManager = pdo.Number(-1, byte.MaxValue, "Sm") is >= 0 and < SyncManager.Most and var manager ? manager : null,
                IsFixed = pdo.IsSet("Fixed"),
                IsMandatory = pdo.IsSet("Mandatory"),
                Excludes = [.. pdo.All("Exclude").Select(other => place.IndexOf(other, other))],
                Group = tag.Child("Type").Number(0, byte.MaxValue, "ModulePdoGroup") ?? 0,
            };
    }
}
