using System.Text;

namespace NanoPlc.Compiler;

/// <summary>The CSV files that plc.toml names. An image carries them whole, as it does the sources.</summary>
/// <param name="open">Reads the file of such a name, or throws a <see cref="FormatException"/>.</param>
internal sealed class DataShelf(Func<string, SourceFile> open)
{
    private const int MostBytes = 1 << 20;

    private readonly SortedDictionary<string, SourceFile> _files = new(StringComparer.Ordinal);

    public IEnumerable<SourceFile> Files => _files.Values;

    /// <summary>A spreadsheet gives its Unicode text the ending .txt.</summary>
    public static bool IsData(string name) =>
        Path.GetExtension(name).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" && !ProjectFiles.IsSource(name);

    public static DataShelf InFolder(string project, Encoding? codePage, IReadOnlyDictionary<string, byte[]>? drafts) =>
        new(name =>
        {
            string path = NamedFiles.PathOf(project, name);
            byte[]? draft = drafts?.GetValueOrDefault(NamedFiles.NameOf(Path.GetRelativePath(project, path)));
            return new SourceFile(path, name, draft ?? UserFile.Read(path, MostBytes), codePage);
        });

    public static DataShelf InMemory(IReadOnlyCollection<SourceFile> files) => new(name => NamedFiles.Among(files, name));

    /// <exception cref="FormatException">There is no such file, or it is of another kind.</exception>
    public SourceFile Open(TomlValue path)
    {
        if (path.Text is not { } text || !IsData(NamedFiles.Checked(text)))
        {
            throw new FormatException("this is the path of a .csv file that is no table of elements, as in \"cams/lift.csv\"");
        }

        string name = NamedFiles.NameOf(text);
        var file = _files.GetValueOrDefault(name) ?? open(name);
        return _files[name] =
            file.Bytes.Length <= MostBytes ? file : throw new FormatException($"{name} is larger than {MostBytes >> 20} MB");
    }
}
