using System.Text;

namespace NanoPlc.Images;

/// <summary>The project's files. Each byte is stored as the character of that number, which keeps any encoding whole.</summary>
public sealed record SourceArchive(IReadOnlyDictionary<string, string> Files)
{
    internal const string SettingsName = "plc.toml";

    private readonly Dictionary<string, SourceFile> _opened = [];

    private Lazy<Encoding?> CodePage =>
        field ??= new(() =>
            CodePages.OfProject(
                Decoded(Files.Keys.FirstOrDefault(name => name.Equals(SettingsName, StringComparison.OrdinalIgnoreCase)), null)
            )
        );

    public static SourceArchive Of(IEnumerable<SourceFile> files) =>
        new(
            new SortedDictionary<string, string>(
                files.ToDictionary(file => file.Name, file => Encoding.Latin1.GetString(file.Bytes)),
                StringComparer.Ordinal
            )
        );

    /// <summary>In the code page that the plc.toml among them gives, as the compiler read it.</summary>
    public SourceFile? Open(string name)
    {
        if (!_opened.ContainsKey(name) && Decoded(name, CodePage.Value) is { } file)
        {
            _opened[name] = file;
        }

        return _opened.GetValueOrDefault(name);
    }

    private SourceFile? Decoded(string? name, Encoding? codePage) =>
        name != null && Files.GetValueOrDefault(name) is { } content ? new(name, name, Encoding.Latin1.GetBytes(content), codePage) : null;
}
