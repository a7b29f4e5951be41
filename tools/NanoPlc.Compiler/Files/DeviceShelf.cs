using System.Text;

namespace NanoPlc.Compiler;

/// <summary>The device files that plc.toml names, by paths from the project's folder.</summary>
/// <param name="slaves">Those of EtherCAT.</param>
/// <param name="open">Reads the file of such a path, or throws a <see cref="FormatException"/>.</param>
internal sealed class DeviceShelf(Func<string, DeviceFile> open, SlaveShelf slaves)
{
    private readonly SortedDictionary<string, DeviceFile> _files = new(StringComparer.Ordinal);

    public SlaveShelf Slaves => slaves;

    /// <summary>What an image carries in their place, once the plans have made their sections.</summary>
    public IEnumerable<SourceFile> Excerpts => _files.Values.Select(DeviceExcerpt.Of).Concat(slaves.Excerpts);

    /// <summary>Doubts about their encodings, and one for each object in use that has any; <c>nanoplc device</c> gives them all.</summary>
    public IEnumerable<Diagnostic> Warnings =>
        _files
            .Values.Select(file => file.Source)
            .Concat(slaves.Texts)
            .Select(file => Diagnostic.OfEncoding(file, isOnlyWarning: true))
            .OfType<Diagnostic>()
            .Concat(_files.Values.SelectMany(file => file.WarningsOfAsked));

    public static DeviceShelf InFolder(string project, Encoding? codePage = null) =>
        new(
            name => DeviceFile.Load(NamedFiles.PathOf(project, name), name, codePage),
            new(name => EsiFile.Open(NamedFiles.PathOf(project, name), name, codePage))
        );

    public static DeviceShelf InMemory(IReadOnlyCollection<SourceFile> files) =>
        new(name => new DeviceFile(NamedFiles.Among(files, name)), new(name => NamedFiles.Among(files, name)));

    /// <summary>Any number of nodes may name one file.</summary>
    /// <exception cref="FormatException">There is no such file, or it is no EDS or DCF.</exception>
    public DeviceFile Open(TomlValue path)
    {
        if (path.Text is not { } text || !DeviceFile.HasExtension(NamedFiles.Checked(text)))
        {
            throw new FormatException("this is the path of an .eds or a .dcf file, as in \"devices/drive.eds\"");
        }

        string name = NamedFiles.NameOf(text);
        if (!_files.TryGetValue(name, out var file))
        {
            file =
                _files.Count < Limits.DeviceFiles
                    ? open(name)
                    : throw new FormatException($"a project has at most {Limits.DeviceFiles} device files");
            _files.Add(name, file);
        }

        return file;
    }
}
