using System.Text;
using System.Xml.Linq;

namespace NanoPlc.Compiler;

/// <summary>An ESI file (ETG.2000), with its devices and modules. What is wrong with it is a <see cref="FormatException"/>.</summary>
/// <remarks>It notes what it is asked for, since an image carries only that.</remarks>
public sealed class EsiFile
{
    private readonly Func<string, SourceFile> _open;
    private readonly Dictionary<string, XElement> _referenced = [];
    private readonly SortedSet<string> _missing = new(StringComparer.Ordinal);
    private long _bytes;

    /// <param name="source">The file.</param>
    /// <param name="open">Reads a file that it refers to, by a name like its own, or throws a <see cref="FormatException"/>.</param>
    public EsiFile(SourceFile source, Func<string, SourceFile> open)
    {
        (Source, _open) = (source, open);
        Root = EsiDocument.Read(source);
        VendorId = Root.Child("Vendor", "Id").Unsigned() ?? throw Root.Bad("this file has no <Vendor> with an <Id>");
        VendorName = Root.Child("Vendor")!.Title();
        Devices = [.. Root.All("Descriptions", "Devices", "Device").Select(tag => new EsiDevice(this, tag))];
    }

    public SourceFile Source { get; }

    public long VendorId { get; }

    public string VendorName { get; }

    public IReadOnlyList<EsiDevice> Devices { get; }

    /// <summary>Its own, and then those of the files that it refers to.</summary>
    public IReadOnlyList<EsiModule> Modules =>
        field ??= [
            .. Root.All("InfoReference")
                .Select(Referenced)
                .OfType<XElement>()
                .Prepend(Root)
                .Distinct()
                .SelectMany(root => root.All("Descriptions", "Modules", "Module").Concat(root.All("Modules", "Module")))
                .Select(tag => new EsiModule(this, tag)),
        ];

    /// <summary>The files that it refers to, which have been looked for and could not be opened.</summary>
    public IReadOnlyCollection<string> MissingFiles => _missing;

    internal XElement Root { get; }

    /// <summary>The devices, modules and objects that have been asked for.</summary>
    internal HashSet<XElement> Asked { get; } = [];

    /// <summary>For what is not found.</summary>
    internal string? Excuse =>
        Root.Attribute(EsiExcerpt.Mark) != null
            ? "; this file came from a PLC, with only what the project used: put the vendor's file in its place"
        : _missing.Count > 0 ? $"; it refers to {_missing.First()}, which is missing"
        : null;

    public static bool Recognises(SourceFile file) => EsiDocument.Recognises(file);

    /// <param name="path">Where it is.</param>
    /// <param name="name">The path that plc.toml has for it.</param>
    /// <param name="codePage">That of a file that declares none.</param>
    public static EsiFile Load(string path, string? name = null, Encoding? codePage = null) =>
        Beside(Open(path, NamedFiles.NameOf(name ?? Path.GetFileName(path)), codePage));

    /// <summary>The bytes of an ESI file or of an image of an EEPROM.</summary>
    public static SourceFile Open(string path, string name, Encoding? codePage = null) =>
        new(path, name, UserFile.Read(path, Limits.EsiBytes), codePage);

    /// <summary>With the files that it refers to read from its folder.</summary>
    public static EsiFile Beside(SourceFile file) =>
        new(file, name =>
            Open(
                NamedFiles.PathOf(Path.GetDirectoryName(Path.GetFullPath(file.Path))!, name[(file.Name.LastIndexOf('/') + 1)..]),
                name,
                file.CodePage
            )
        );

    /// <summary>The latest of those that fit. Null stands for any.</summary>
    public EsiDevice Choose(string? type, long? product, long? revision)
    {
        var named = Devices
            .Where(device => type?.Trim().Equals(device.Type, StringComparison.OrdinalIgnoreCase) != false)
            .Where(device => product == null || device.ProductCode == product)
            .ToList();
        var fitting = named.FindAll(device => revision == null || device.Revision == revision || named.Count == 1);
        static string Some(IEnumerable<string> all) =>
            string.Join(", ", all.Distinct().Take(9).Select((item, at) => at < 8 ? item : "..."));
        string types = Some(Devices.Select(device => device.Type));
        return Devices.Count == 0 ? throw new FormatException($"{Source.Name} describes no device")
            : named.Count == 0
                ? throw new FormatException(
                    $"{Source.Name} has no such device{Excuse ?? (Spelling.Hint(type ?? string.Empty, Devices.Select(device => device.Type)) is [_, ..] hint ? hint : $"; it has {types}")}"
                )
            : fitting.Count == 0
                ? throw new FormatException(
                    $"{Source.Name} has no such revision of {named[0].Type}{Excuse ?? $"; it has {Some(named.Select(device => $"0x{device.Revision:X8}"))}"}"
                )
            : fitting.DistinctBy(device => (device.ProductCode, device.Type)).Count() > 1
                ? throw new FormatException(
                    $"{Source.Name} has several devices that fit; say which with type or product: {Some(fitting.Select(device => $"{device.Type} (0x{device.ProductCode:X8})"))}"
                )
            : fitting.MaxBy(device => device.Revision)!;
    }

    /// <summary>The dictionaries of a device or a module, also from a file of their own.</summary>
    internal IEnumerable<XElement> DictionariesOf(XElement owner, bool mayOpen = true) =>
        owner
            .All("Profile", "Dictionary")
            .Concat(
                owner
                    .All("Profile", "DictionaryFile")
                    .Select(name => mayOpen ? Referenced(name) : _referenced.GetValueOrDefault(NamedFiles.NameOf(name.Text())))
                    .OfType<XElement>()
                    .SelectMany(root => root.All("Dictionary"))
            );

    // A vendor's file names only XML files in or below its own folder.
    private XElement? Referenced(XElement reference)
    {
        string place = NamedFiles.NameOf(reference.Text());
        if (_referenced.ContainsKey(place) || _missing.Contains(place))
        {
            return _referenced.GetValueOrDefault(place);
        }

        if (_referenced.Count + _missing.Count == Limits.DeviceFiles)
        {
            throw reference.Bad($"an ESI file refers to at most {Limits.DeviceFiles} others");
        }

        string folder = Source.Name[..(Source.Name.LastIndexOf('/') + 1)];
        bool isPlain =
            place.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            && !place.Contains(':')
            && !place.Split('/').Any(part => part is "" or "..");
        if (isPlain && (TryOpen(folder + place) ?? TryOpen(folder + place.Split('/')[^1])) is { } file)
        {
            _bytes += file.Bytes.Length;
            return _referenced[place] =
                _bytes <= 2L * Limits.EsiBytes
                    ? EsiDocument.Read(file)
                    : throw reference.Bad($"the files that this one refers to have more than {Limits.EsiBytes >> 19} MB");
        }

        _missing.Add(place);
        return null;
    }

    private SourceFile? TryOpen(string name)
    {
        try
        {
            return _open(name);
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
