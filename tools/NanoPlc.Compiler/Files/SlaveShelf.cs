namespace NanoPlc.Compiler;

/// <summary>The ESI files and EEPROM images that plc.toml names. What is wrong with one is a <see cref="FormatException"/>.</summary>
/// <param name="open">Reads the file of a name.</param>
/// <param name="loaded">Files that have been read already.</param>
public sealed class SlaveShelf(Func<string, SourceFile> open, IEnumerable<EsiFile>? loaded = null)
{
    private readonly Dictionary<string, Lazy<EsiFile>> _files = [];
    private readonly Dictionary<string, (SourceFile File, SiiImage Image)> _images = [];

    /// <summary>All that have been asked for, also in vain.</summary>
    internal HashSet<string> Names { get; } = [];

    /// <summary>What an image carries in their place, once the plans have made their sections.</summary>
    internal IEnumerable<SourceFile> Excerpts =>
        [
            .. _files.Values.Where(file => file.IsValueCreated).Select(file => new EsiExcerpt(file.Value).ToFile()),
            .. _images.Values.Select(found => new SourceFile(found.File.Path, found.File.Name, found.Image.Bytes)),
        ];

    internal IEnumerable<SourceFile> Texts => _files.Values.Where(file => file.IsValueCreated).Select(file => file.Value.Source);

    internal EsiFile OpenEsi(TomlValue path)
    {
        const string Expected = "this is the path of an ESI file, as in \"devices/drive.xml\"";
        string name =
            path.Text?.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) == true
                ? NameOf(path.Text)
                : throw new FormatException(Expected);

        // A bad file, too, is read only once.
        _files.TryAdd(
            name,
            new Lazy<EsiFile>(() => loaded?.FirstOrDefault(file => file.Source.Name == name) ?? new EsiFile(open(name), open))
        );
        return _files[name].Value;
    }

    internal SlaveDescription OpenImage(TomlValue path)
    {
        string name =
            path.Text is [_, ..] text
            && !ProjectFiles.IsProjectFile(Path.GetFileName(text))
            && !DeviceFile.HasExtension(text)
            && !DataShelf.IsData(text)
                ? NameOf(text)
                : throw new FormatException(
                    "this is the path of an image of a slave's EEPROM, as in \"devices/el2828.bin\"; an ESI file goes under esi"
                );
        if (!_images.TryGetValue(name, out var found))
        {
            var file = open(name);
            _images[name] = found = (file, SiiImage.Of(file));
        }

        return found.Image.Description with
        {
            FileName = name,
        };
    }

    private string NameOf(string path)
    {
        string name = NamedFiles.NameOf(NamedFiles.Checked(path));
        Names.Add(name);
        return name;
    }
}
