using System.Globalization;

namespace NanoPlc.Studio;

/// <summary>The way to a value in plc.toml, by keys and by places in lists. As for the compiler, letter case does not count.</summary>
internal sealed class TomlPath : IEquatable<TomlPath>
{
    private readonly TomlPath? _parent;
    private readonly int _hash;

    private TomlPath(TomlPath? parent, string? key, int index)
    {
        (_parent, Key, Index, Count) = (parent, key, index, parent == null ? 0 : parent.Count + 1);
        _hash = HashCode.Combine(parent?._hash, key?.GetHashCode(StringComparison.OrdinalIgnoreCase), index);
    }

    public static TomlPath Root { get; } = new(null, null, -1);

    public int Count { get; }

    /// <summary>Of the last step; null if that is a place in a list.</summary>
    public string? Key { get; }

    /// <summary>Of the last step; -1 if that is a key.</summary>
    public int Index { get; }

    public TomlPath Parent => _parent ?? this;

    /// <summary>From the first step to the whole.</summary>
    public IEnumerable<TomlPath> Prefixes => _parent == null ? [] : _parent.Prefixes.Append(this);

    public bool IsInList => Prefixes.Any(step => step.Key == null);

    /// <summary>One key on, whatever is in it.</summary>
    public TomlPath this[string key] => new(this, key, -1);

    public TomlPath this[int index] => new(this, null, index);

    /// <summary>As many keys on as the dots part.</summary>
    public TomlPath Dotted(string keys) => keys.Split('.', StringSplitOptions.RemoveEmptyEntries).Aggregate(this, (path, key) => path[key]);

    public TomlPath Take(int count) => count >= Count ? this : Parent.Take(count);

    public bool StartsWith(TomlPath other) => Take(other.Count).Equals(other);

    /// <summary>The keys after so many steps, as TOML writes them.</summary>
    public string KeysAfter(int steps) =>
        string.Join('.', Prefixes.Skip(steps).Select(step => step.Key).OfType<string>().Select(TomlLiteral.Key));

    /// <summary>The same path, with its start spelt as the other is.</summary>
    public TomlPath SpeltAs(TomlPath start) =>
        Prefixes.Skip(start.Count).Aggregate(start, (path, step) => new TomlPath(path, step.Key, step.Index));

    public bool Equals(TomlPath? other) =>
        ReferenceEquals(this, other)
        || (
            other != null
            && (Count, Index) == (other.Count, other.Index)
            && string.Equals(Key, other.Key, StringComparison.OrdinalIgnoreCase)
            && Parent.Equals(other.Parent)
        );

    public override bool Equals(object? obj) => Equals(obj as TomlPath);

    public override int GetHashCode() => _hash;

    public override string ToString() =>
        _parent == null ? string.Empty
        : Key == null ? string.Create(CultureInfo.InvariantCulture, $"{_parent}[{Index}]")
        : $"{_parent}{(Count > 1 ? "." : null)}{TomlLiteral.Key(Key)}";
}
