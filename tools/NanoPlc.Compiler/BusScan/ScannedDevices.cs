namespace NanoPlc.Compiler;

/// <summary>Finds the keys that describe each scanned slave: the best that the compiler takes.</summary>
internal sealed class ScannedDevices
{
    private const int TrialCycleUs = 1000;

    private readonly IReadOnlyList<EsiFile> _files;
    private readonly DeviceShelf _shelf;
    private readonly Dictionary<string, (string Name, byte[] Bytes)> _made = [];
    private readonly SortedDictionary<string, byte[]> _images = new(StringComparer.Ordinal);

    public ScannedDevices(IReadOnlyList<EsiFile> files)
    {
        _files = files;
        var slaves = new SlaveShelf(name => new SourceFile(name, name, _made.Values.First(image => image.Name == name).Bytes), files);
        _shelf = new DeviceShelf(name => throw new FormatException($"there is no file {name}"), slaves);
    }

    public IReadOnlyDictionary<string, byte[]> Images => _images;

    /// <summary>The lines, and the slave that they make.</summary>
    public (List<string> Keys, EtherCatSlave Slave) Describe(ScannedSlave scanned)
    {
        List<string> notes = [];
        var bare = SiiImage.Bare(scanned.Sii);
        (List<string>, EtherCatSlave)? Tried(string what, Func<List<string>> keys)
        {
            try
            {
                var lines = keys();
                var slave = Read(lines);
                lines.AddRange(new ScannedPdos(slave.Description!, scanned.Pdos).Lines());
                slave = Read(lines);
                _ = new StartPlan(slave, [new(slave, isToDevice: true), new(slave, isToDevice: false)]).Steps(0, TrialCycleUs, 0);
                return ([.. notes, .. lines], slave);
            }
            catch (FormatException failure)
            {
                notes.Add($"# {EsiTags.Printable($"{what} could not be used: {failure.Message}")}");
                return null;
            }
        }

        var (keys, found) = (DeviceOf(bare.Description) is { } device ? Tried("Its ESI file", () => KeysOf(device, scanned.Modules)) : null)
            ?? Tried("Its EEPROM", () => KeysOf(SiiImage.Of(scanned.Sii, "it")))
            ?? ([.. notes, "# So it is listed only to keep its place.", .. KeysOf(bare)], Read(KeysOf(bare)));
        _made.Values.Where(image => image.Name == found.Description!.FileName).ToList().ForEach(image => _images[image.Name] = image.Bytes);
        return (keys, found);
    }

    private static List<string> KeysOf(EsiDevice device, IReadOnlyList<uint>? idents)
    {
        var file = device.File;
        var namesakes = file.Devices.Where(other => other.Type.Equals(device.Type, StringComparison.OrdinalIgnoreCase)).ToList();
        var modules = (device.Slots.Count == 0 ? null : idents)
            ?.Select(ident =>
                ident == 0
                    ? null
                    : file.Modules.FirstOrDefault(module => module.Ident == ident)
                        ?? throw new FormatException($"it has no module 0x{ident:X8}{file.Excuse}")
            )
            .ToList();
        string NameOf(EsiModule? module) =>
            module == null ? "\"\""
            : module.Type.Length > 0
            && file.Modules.All(other => other.Ident == module.Ident || !other.Type.Equals(module.Type, StringComparison.OrdinalIgnoreCase))
                ? EntryKeys.Quoted(module.Type)
            : $"0x{module.Ident:X8}";
        return
        [
            $"esi = {EntryKeys.Quoted(file.Source.Name)}",
            .. device.Type.Length > 0 ? (string[])[$"type = {EntryKeys.Quoted(device.Type)}"] : [],
            .. device.Type.Length == 0 || namesakes.Exists(other => other.ProductCode != device.ProductCode)
                ? (string[])[$"product = 0x{device.ProductCode:X8}"]
                : [],
            .. namesakes.Exists(other => other.Revision > device.Revision)
                ? (string[])[$"revision = 0x{device.Revision:X8}", $"revision-mask = 0x{device.RevisionMask:X}"]
                : [],
            .. modules == null ? [] : (string[])["modules = [", .. modules.Select(module => $"  {NameOf(module)},"), "]"],
        ];
    }

    /// <summary>Of its own revision, or else the latest that it can stand in for.</summary>
    private EsiDevice? DeviceOf(SlaveDescription slave) =>
        _files
            .Where(file => file.VendorId == slave.VendorId)
            .SelectMany(file => file.Devices)
            .Where(device =>
                device.ProductCode == slave.ProductCode
                && device.Revision <= slave.Revision
                && ((device.Revision ^ slave.Revision) & device.RevisionMask) == 0
            )
            .MaxBy(device => device.Revision);

    // Slaves that differ only in their serial numbers and aliases share a file.
    private List<string> KeysOf(SiiImage image)
    {
        if (!_made.TryGetValue(image.Fingerprint, out var file))
        {
            string stem = $"devices/{BusScan.WordOf(image.Description.Type).ToLowerInvariant()}-{image.Description.Revision:x8}";
            int earlier = _made.Values.Count(other => other.Name.StartsWith(stem, StringComparison.Ordinal));
            _made[image.Fingerprint] = file = ($"{stem}{(earlier == 0 ? null : $"-{earlier + 1}")}.bin", image.Bytes);
        }

        return [$"sii = \"{file.Name}\""];
    }

    private EtherCatSlave Read(List<string> keys)
    {
        var diagnostics = new DiagnosticBag();
        var file = SourceFile.OfText(ProjectFiles.SettingsName, string.Join('\n', ["[[slave]]", .. keys]));
        var slaves = new SettingsReader(diagnostics, _shelf).Read(file).Module<EtherCatPlan>().Slaves;
        return diagnostics.ErrorCount == 0 ? slaves[0] : throw new FormatException(diagnostics.Sorted[0].Message);
    }
}
