namespace NanoPlc.Compiler;

/// <summary>Finds a slave's objects by what plc.toml calls them. One that is not found is a <see cref="FormatException"/>.</summary>
internal sealed class SlaveNames(EtherCatSlave slave)
{
    private readonly SlaveDescription _file = slave.Description!;

    /// <summary>It is looked for in the assigned PDOs, then in the others, and then in the dictionary.</summary>
    public NodeObject ForPdo(string name, DeviceDataType? type, bool isToDevice)
    {
        var chooser = new PdoChooser(slave, isToDevice);

        // With no CoE an address is only a label, which several channels may share.
        if (
            !_file.HasCoe
            && Fitting(name, EntriesOf(chooser.Usual)) is [var first, _, ..] twins
            && twins.TrueForAll(twin => PdoChooser.Is(twin, NodeObject.Of(first)))
        )
        {
            throw new FormatException(
                $"{slave} has {twins.Count} entries that fit '{name}'; name one in full, as in \"{first.FullName}\", or all with a star"
            );
        }

        var found = Among(name, type, EntriesOf(chooser.Usual)) ?? Among(name, type, EntriesOf(chooser.Known)) ?? InDictionary(name, type);
        if (found == null && Among(name, null, EntriesOf(new PdoChooser(slave, !isToDevice).Known)) is { } opposite)
        {
            throw new FormatException($"{opposite} is an {(isToDevice ? "input" : "output")} of {slave}");
        }

        found ??= Unlisted(name, type, EntriesOf(chooser.Known), "type = \"UINT\"");
        return found.Entry is { Type.Bits: > 0 and var bits } && bits != found.Type!.Bits
            ? throw new FormatException($"{found} has {bits} bits, and {found.Type.Name} has not")
            : found;
    }

    public NodeObject ForSdo(string name, DeviceDataType? type)
    {
        var mapped = EntriesOf(_file.Pdos.Where(pdo => pdo.IsToDevice));
        return InDictionary(name, type) ?? Among(name, type, mapped) ?? Unlisted(name, type, mapped, $"[\"{name}\", 1, \"UINT\"]");
    }

    private static List<DeviceEntry> EntriesOf(IEnumerable<EtherCatPdo> pdos) => [.. pdos.SelectMany(pdo => pdo.Objects)];

    private static List<DeviceEntry> Fitting(string name, List<DeviceEntry> entries) =>
        DeviceFile.AddressOf(name) is var (index, sub)
            ? entries.FindAll(entry => entry.Index == index && entry.Sub == sub)
            : new DeviceNames(entries).Matching(name.Trim());

    private NodeObject? Among(string name, DeviceDataType? type, List<DeviceEntry> entries) => One(name, type, Fitting(name, entries));

    private NodeObject? InDictionary(string name, DeviceDataType? type) =>
        DeviceFile.AddressOf(name) is not var (index, sub) ? One(name, type, _file.Objects.Matching(name.Trim()))
        : _file.Objects.Find(index, sub) is { } entry ? NodeObject.Of(entry, type)
        : null;

    private NodeObject? One(string name, DeviceDataType? type, List<DeviceEntry> fitting) =>
        fitting.DistinctBy(entry => (entry.Index, entry.Sub)).ToList() switch
        {
            [] => null,
            [var only] => NodeObject.Of(only, type),
            var all => throw new FormatException(
                $"{slave} has {all.Count} objects called '{name}'; name one in full or by its address: "
                    + string.Join(", ", all.Take(4).Select(entry => NodeObject.Of(entry)))
                    + (all.Count > 4 ? ", ..." : null)
            ),
        };

    // Few files list all that a slave has.
    private NodeObject Unlisted(string name, DeviceDataType? type, List<DeviceEntry> entries, string example) =>
        DeviceFile.AddressOf(name) is not var (index, sub)
            ? throw new FormatException(
                $"{_file.FileName} has no object '{name}'{(new DeviceNames(entries).Hint(name) is [_, ..] hint ? hint : _file.Objects.Hint(name))}"
            )
        : type == null || index < 0x1000
            ? throw new FormatException($"{_file.FileName} has no object {name}; if the slave has it, give its type, as in {example}")
        : new NodeObject(index, sub, type);
}
