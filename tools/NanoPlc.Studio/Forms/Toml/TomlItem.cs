namespace NanoPlc.Studio;

internal enum TomlShape
{
    /// <summary>A header with the pairs below it, or the pairs before the first header.</summary>
    Section,
    InlineTable,
    List,
    Text,

    /// <summary>A number, a boolean or a date.</summary>
    Bare,
}

/// <summary>A stretch of plc.toml: a header, a key with its value, or an item of a list.</summary>
internal sealed record TomlItem(TomlPath Path, TomlShape Shape, TomlItem? Owner, int Start, int End)
{
    public int ValueStart { get; init; }

    /// <summary>Where the comma after it is, if it has one.</summary>
    public int? Comma { get; init; }

    /// <summary>What a string says.</summary>
    public string? Text { get; init; }

    /// <summary>What a number says, in any of its spellings.</summary>
    public double? Number { get; init; }

    /// <summary>The parts of its key or header, each with what it leads to.</summary>
    public IReadOnlyList<(TomlPath Path, int Start, int End)> Keys { get; init; } = [];

    public List<TomlItem> Items { get; } = [];

    /// <summary>The header or the pair that starts its line.</summary>
    public TomlItem Outermost => Owner is { Shape: not TomlShape.Section } ? Owner.Outermost : this;
}

/// <summary>What plc.toml has at a path, however it is written.</summary>
internal sealed class TomlNode(TomlPath path)
{
    /// <summary>As the file spells it.</summary>
    public TomlPath Path => path;

    /// <summary>Null for a table that only follows from dotted keys or from the headers of its inner tables.</summary>
    public TomlItem? Item { get; set; }

    public List<TomlNode> Children { get; } = [];

    /// <summary>Null for a table, and for a list of tables with headers.</summary>
    public TomlItem? Value => Item is { Shape: not (TomlShape.Section or TomlShape.InlineTable) } ? Item : null;

    public bool IsList => Value?.Shape == TomlShape.List || Children is [{ Path.Key: null }, ..];

    public bool IsTable => Value == null && !IsList;
}
