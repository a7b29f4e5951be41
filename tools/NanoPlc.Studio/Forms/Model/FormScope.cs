namespace NanoPlc.Studio;

/// <summary>A table of plc.toml, as the descriptions of the forms ask about it.</summary>
internal sealed record FormScope(FormProject Project, TomlPath Path)
{
    public FormScope Root => this with { Path = TomlPath.Root };

    /// <summary>The entry that it is or lies in, such as a <c>[[node]]</c>.</summary>
    public FormScope Entry => this with { Path = Path.Take(2) };

    /// <summary>Its own key.</summary>
    public string Name => Path.Key ?? string.Empty;

    /// <summary>Null unless the key has a value.</summary>
    public string? this[string key] => Project.Toml.TextAt(Path.Dotted(key));

    public bool Has(string key) => Project.Toml[Path.Dotted(key)] != null;

    public bool HasTable(string key) => Project.Toml[Path.Dotted(key)] is { IsTable: true };

    public bool Is(string key, params string[] words) => words.Contains(this[key], StringComparer.OrdinalIgnoreCase);
}
