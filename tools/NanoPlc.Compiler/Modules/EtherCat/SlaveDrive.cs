using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>One channel of a CiA 402 drive on EtherCAT, as its axis sets it up.</summary>
internal sealed class SlaveDrive(EtherCatSlave slave, int channel, SourceSpan axis) : IServoNode
{
    public const int ChannelStep = 0x800;
    public const int Controlword = 0x6040;

    // No drive is without it, and none may start in another mode than its axis expects.
    private const int ModeOfOperation = 0x6060;

    private const int InterpolationPeriod = 0x60C2;

    private static readonly ServoGroup Group = new(0, 0);

    private readonly SlaveDescription _file = slave.Description!;

    // What the axis would have left out, had the file told whether the drive has it.
    private readonly HashSet<int> _assumed = [];

    // Asked at once, so that a bad dictionary is reported where the axis names its drive.
    private readonly bool _hasDictionary = HasDictionary(slave.Description!, (channel - 1) * ChannelStep);

    public int Channel => channel;

    public TomlValue? Online { get; private set; }

    public TomlValue? BusFailed { get; private set; }

    public List<SlaveStep> Writes { get; } = [];

    public bool Has(ServoObject entry)
    {
        bool isKnown = EntryOf(entry) != null;
        if (!isKnown && !_hasDictionary && entry.Index != ModeOfOperation)
        {
            _assumed.Add(entry.Index);
        }

        return isKnown || !_hasDictionary;
    }

    // Where the file does not tell its direction, there must be room in both.
    public bool CanMap(ServoObject entry)
    {
        var found = EntryOf(entry) is { } known ? NodeObject.Of(known) : Plain(entry) with { Type = DeviceDataType.Named("INTEGER8") };
        bool[] ways = [true, false];
        return found.Entry == null
            ? !_hasDictionary && Array.TrueForAll(ways, isToDrive => Fits(found, isToDrive))
            : Array.Exists(ways, isToDrive => new PdoChooser(slave, isToDrive).CanMap(found) == true && Fits(found, isToDrive));
    }

    public long? DefaultOf(ServoObject entry) => EntryOf(entry)?.Default?.For(0);

    public void Configure(ServoObject entry, int bytes, long value)
    {
        var found = ObjectOf(entry);

        // Such a drive measures the period itself.
        if (entry.Index == InterpolationPeriod && found.Entry is { IsWritable: false })
        {
            return;
        }

        int size = found.Type?.Bytes is > 0 and var own ? own : bytes;
        byte[] data = size < bytes ? ObjectValues.Encode(value, found.Type!) : ObjectValues.LowBytes(value, size);
        found.CheckWrite(data, 0);
        Writes.Add(SlaveStep.Download(found.Index, found.Sub, data, _assumed.Contains(entry.Index) ? DownloadOptions.MayFail : 0));
    }

    public void Map(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive) =>
        slave.Links.AddRange([.. group.Select(item => LinkOf(item, isToDrive))]);

    // A guess that is wrong would keep the drive from starting, so a file that has PDOs must vouch for the object.
    public IReadOnlyList<ServoObject> MapOptional(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive)
    {
        var chooser = new PdoChooser(slave, isToDrive);
        List<ServoObject> mapped = [];
        foreach (var item in group.Where(item => chooser.CanMap(Plain(item.Entry)) ?? (chooser.Known.Count == 0 && !_hasDictionary)))
        {
            if (
                (EntryOf(item.Entry)?.Type.Bytes ?? item.Bytes) == item.Bytes
                && LinkOf(item, isToDrive) is var link
                && Fits(link.Link.Object, isToDrive)
            )
            {
                slave.Links.Add(link);
                mapped.Add(item.Entry);
            }
        }

        return mapped;
    }

    public void ShowOnline(string variable) => Online = NameOf(variable);

    public void ShowBusFailure(string variable) => BusFailed = NameOf(variable);

    // A drive's file may list only the objects of an option, or those of its maker. That says nothing of its mode.
    private static bool HasDictionary(SlaveDescription file, int offset) =>
        file.Objects.AreListed
        && (
            (file.Objects.Find(Controlword + offset) ?? file.Objects.Find(ModeOfOperation + offset)) != null
            || !PdoChooser.Carries(file.Pdos, new NodeObject(Controlword + offset, 0))
        );

    /// <summary>Beside all that is mapped so far.</summary>
    private bool Fits(NodeObject added, bool isToDrive)
    {
        var chooser = new PdoChooser(slave, isToDrive);
        return chooser.Fitting([.. ProcessLayout.WantedOf(slave, chooser, isToDrive), added]) != null;
    }

    private TomlValue NameOf(string variable) => new(axis, variable, null, null, null);

    private NodeObject Plain(ServoObject entry) => new(entry.Index + ((channel - 1) * ChannelStep), entry.Sub);

    private DeviceEntry? EntryOf(ServoObject entry) =>
        _file.Objects.Find(Plain(entry).Index, entry.Sub)
        ?? slave
            .Listed.Values.SelectMany(list => list.Select(item => item.Pdo))
            .Concat(_file.Pdos)
            .SelectMany(pdo => pdo.Objects)
            .FirstOrDefault(known => PdoChooser.Is(known, Plain(entry)));

    private NodeObject ObjectOf(ServoObject entry) =>
        EntryOf(entry) is { } known ? NodeObject.Of(known)
        : _hasDictionary ? throw new FormatException($"{_file.FileName} has no object {Plain(entry)}")
        : Plain(entry);

    private SlaveLink LinkOf((ServoObject Entry, int Bytes, string Variable) item, bool isToDrive)
    {
        var found = ObjectOf(item.Entry);
        var typed = found.Type is { Kind: not DeviceDataKind.Bytes }
            ? found
            : found with
            {
                Type = DeviceDataType.Named($"INTEGER{item.Bytes * 8}"),
            };
        return (found.Type ?? typed.Type)!.Bits == item.Bytes * 8 && typed.Type!.Kind != DeviceDataKind.Real
            ? new SlaveLink(new ObjectLink(typed, isToDrive, [NameOf(item.Variable)], axis) { Group = Group }, IsCyclic: true)
            : throw new FormatException($"{found} is {found.Type!.Name}, and must be an integer of {item.Bytes * 8} bits");
    }
}
