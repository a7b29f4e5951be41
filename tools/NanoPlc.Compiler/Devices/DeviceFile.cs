using System.Text;

namespace NanoPlc.Compiler;

/// <summary>A CANopen device as an EDS or a DCF describes it (CiA 306).</summary>
/// <remarks>It notes what it is asked for, since an image carries only that: ask for no more than the project needs.</remarks>
public sealed class DeviceFile
{
    private const int IdentityIndex = 0x1018;

    private readonly SortedDictionary<int, DeviceObject> _objects = [];
    private readonly Dictionary<(int Index, int Sub), DeviceEntry> _entries = [];
    private readonly HashSet<(int Index, int Sub)> _asked = [];
    private readonly IniFile _ini;

    /// <exception cref="FormatException">It is no EDS or DCF, or is too large.</exception>
    public DeviceFile(SourceFile source)
    {
        Source = source;
        Require(source.Bytes.Length <= Limits.DeviceFileBytes, $"is larger than {Limits.DeviceFileBytes >> 20} MB");
        Require(source.LineCount <= Limits.DeviceFileLines, $"has more than {Limits.DeviceFileLines} lines");
        Require(
            !source.Text.AsSpan().TrimStart().StartsWith('<'),
            "is XML, and no EDS or DCF; XDD files are not supported, and an ESI file is for a [[slave]]"
        );
        _ini = new IniFile(source);
        Info = new DeviceInfo(_ini);
        foreach (var found in new DeviceObjectReader(_ini).Read().Concat(CompactPdos.Of(_ini, Info)))
        {
            _objects.Add(found.Index, found);
            found.Entries.ToList().ForEach(entry => _entries.Add((entry.Index, entry.Sub), entry));
            Require(_entries.Count <= Limits.DeviceEntries, $"has more than {Limits.DeviceEntries} objects and sub-objects");
        }

        Require(_objects.Count > 0 || _ini["DeviceInfo"] != null, "is no EDS or DCF: it has neither [DeviceInfo] nor an object");
        CheckIdentity();
    }

    public SourceFile Source { get; }

    public DeviceInfo Info { get; }

    /// <summary>Whether it is a DCF, by its name. Some vendors leave another node's values in an EDS.</summary>
    public bool IsConfiguration => Source.Name.EndsWith(".dcf", StringComparison.OrdinalIgnoreCase);

    public IReadOnlyList<Diagnostic> Warnings => [.. _ini.Warnings.Select(found => found.Warning).OrderBy(warning => warning.Span.Start)];

    /// <summary>All of them, by index. A project that asks carries the whole dictionary in its image.</summary>
    public IReadOnlyList<DeviceObject> Objects
    {
        get
        {
            _asked.UnionWith(_entries.Keys);
            return [.. _objects.Values];
        }
    }

    /// <summary>The writable entries to which a DCF gives a value, by index; none in an EDS.</summary>
    public IReadOnlyList<DeviceEntry> Configured =>
        [.. All.Where(entry => IsConfiguration && entry is { IsWritable: true, Value: not null }).Select(Noted)];

    /// <summary>The number of the CiA profile that its device type gives, as 402 for a drive.</summary>
    public int? Profile => ValueOf(0x1000, 0)?.For(0) is { } type && (ushort)type != 0 ? (ushort)type : null;

    /// <summary>The entries that have been asked for, by index.</summary>
    internal IEnumerable<DeviceEntry> Asked => All.Where(entry => _asked.Contains((entry.Index, entry.Sub)));

    /// <summary>A DCF's value that cannot be read is never asked for, but the device then goes without it.</summary>
    internal IEnumerable<Diagnostic> WarningsOfAsked =>
        _ini
            .LostValues.Where(_ => IsConfiguration)
            .Select(span => new Diagnostic(
                Problem.SloppyDeviceFile,
                span,
                "this is no value of its object's type, so the device does not get it"
            ))
            .Concat(_ini.Warnings.IntersectBy(_asked.Select(entry => entry.Index), found => found.Index).Select(found => found.Warning));

    private IEnumerable<DeviceEntry> All => _objects.Values.SelectMany(found => found.Entries);

    private DeviceNames Names => field ??= new DeviceNames([.. All]);

    private string ExcerptHint =>
        Source.Text.StartsWith(DeviceExcerpt.Heading, StringComparison.Ordinal)
            ? "; this file came from a PLC, with only what the project used: put the vendor's file in its place"
            : string.Empty;

    public static bool HasExtension(string name) => Path.GetExtension(name).ToUpperInvariant() is ".EDS" or ".DCF";

    /// <exception cref="FormatException">It cannot be read, is no EDS or DCF, or is too large.</exception>
    public static DeviceFile Load(string path, string? name = null, Encoding? codePage = null) => new(Read(path, name, codePage));

    /// <exception cref="FormatException">It cannot be read, or is too large.</exception>
    public static SourceFile Read(string path, string? name = null, Encoding? codePage = null) =>
        new(path, name ?? Path.GetFileName(path), UserFile.Read(path, Limits.DeviceFileBytes), codePage);

    /// <summary>Reads 0x6040, 6040h, 16#6040, 6040sub1 and 0x6040:1; null for a name.</summary>
    /// <exception cref="FormatException">The sub-index could be decimal or hexadecimal.</exception>
    public static (int Index, int Sub)? AddressOf(string text) =>
        DeviceNames.AddressOf(text.Trim()) is var (index, sub) ? (index, sub ?? 0) : null;

    public DeviceEntry? Find(int index, int sub = 0) => _entries.TryGetValue((index, sub), out var entry) ? Noted(entry) : null;

    /// <summary>By its address, its name, or Object.Sub, in any letter case.</summary>
    /// <exception cref="FormatException">There is none, or more than one.</exception>
    public DeviceEntry Named(string name)
    {
        name = name.Trim();
        if (DeviceNames.AddressOf(name) is var (index, sub))
        {
            return sub == null && _objects.GetValueOrDefault(index)?.Entries is [_, .., var last]
                ? throw new FormatException($"0x{index:X4} has sub-objects: name one, as in {last.Address}")
                : Find(index, sub ?? 0) ?? throw new FormatException($"{Source.Name} has no object {name}{ExcerptHint}");
        }

        return Names.Matching(name) switch
        {
            [var only] => Noted(only),
            [] => throw new FormatException($"{Source.Name} has no object '{name}'{(ExcerptHint is "" ? Names.Hint(name) : ExcerptHint)}"),
            var all => throw new FormatException(
                $"{Source.Name} has {all.Count} objects called '{name}'; name one in full or by its address: "
                    + string.Join(", ", all.Take(4).Select(entry => $"{entry.Address} ({entry.FullName})"))
                    + (all.Count > 4 ? ", ..." : string.Empty)
            ),
        };
    }

    /// <summary>What the device should answer for the vendor (1), the product (2) or the revision (3): by 0x1018, or else by [DeviceInfo].</summary>
    public long? IdentityOf(int sub) => ValueOf(IdentityIndex, sub)?.For(0) is { } own and not 0 ? own : StatedIdentity(sub);

    /// <summary>The PDOs that the device receives, or else those that it sends.</summary>
    public IReadOnlyList<DevicePdo> Pdos(bool isToDevice) =>
        [
            .. Enumerable
                .Range(1, DevicePdo.Most)
                .Select(number => new DevicePdo(isToDevice, number))
                .Where(pdo => Find(pdo.CommunicationIndex, 1) != null)
                .Select(Described),
        ];

    private DevicePdo Described(DevicePdo pdo)
    {
        var slots = Enumerable.Range(1, 64).Select(sub => Find(pdo.MappingIndex, sub)).TakeWhile(slot => slot != null).ToList();
        return pdo with
        {
            CobId = ValueOf(pdo.CommunicationIndex, 1),
            TransmissionType = (int?)ValueOf(pdo.CommunicationIndex, 2)?.For(0),
            Mapped =
            [
                .. slots
                    .Take((int?)ValueOf(pdo.MappingIndex, 0)?.For(0) ?? slots.Count)
                    .Select(slot => ValueOf(pdo.MappingIndex, slot!.Sub)?.For(0) ?? 0)
                    .Where(word => word != 0)
                    .Select(word => ((int)(word >> 16) & 0xFFFF, (int)(word >> 8) & 0xFF, (int)word & 0xFF)),
            ],
            Capacity = slots.Count,
            IsRemappable = Find(pdo.MappingIndex) is { IsWritable: true } && slots is [{ IsWritable: true }, ..],
        };
    }

    private DeviceValue? ValueOf(int index, int sub) =>
        Find(index, sub) is not { } entry ? null
        : IsConfiguration ? entry.Value ?? entry.Default
        : entry.Default ?? entry.Value;

    private long? StatedIdentity(int sub) =>
        sub switch
        {
            1 => Info.VendorId,
            2 => Info.ProductCode,
            3 => Info.Revision,
            _ => null,
        };

    private void CheckIdentity()
    {
        foreach (var (at, key) in ((string[])["VendorNumber", "ProductNumber", "RevisionNumber"]).Index())
        {
            if (StatedIdentity(at + 1) is { } stated && IdentityOf(at + 1) is { } own && own != stated)
            {
                _ini.Warn(
                    -1,
                    _ini["DeviceInfo"]![key]!.Value.Span,
                    $"0x1018sub{at + 1} has {own} for this, which the device is taken to answer"
                );
            }
        }

        _asked.Clear();
    }

    private DeviceEntry Noted(DeviceEntry entry)
    {
        _asked.Add((entry.Index, entry.Sub));
        return entry;
    }

    private void Require(bool isSound, string otherwise)
    {
        if (!isSound)
        {
            throw new FormatException($"{Source.Path} {otherwise}");
        }
    }
}
