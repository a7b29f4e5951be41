using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Turns a value of plc.toml into what its field shows, and what is typed there into an edit.</summary>
internal static partial class FieldText
{
    /// <summary>Null for a value that is too rich for the field.</summary>
    public static string? Shown(FormField field, TomlText toml, TomlItem value)
    {
        if (value.Shape != TomlShape.List)
        {
            return field is { IsText: true, Count: FieldCount.One } ? value.Text ?? toml.LiteralOf(value) : Item(field, toml, value);
        }

        return field.Count == FieldCount.One || value.Items.Exists(item => item.Shape is TomlShape.List or TomlShape.InlineTable) ? null
            : value.Items.Count == 0 ? "[]"
            : string.Join(", ", value.Items.Select(item => Item(field, toml, item)));
    }

    /// <summary>A list stays a list, as some keys mean another thing by one value alone.</summary>
    public static TomlText Write(FormField field, TomlText toml, TomlPath path, string typed) =>
        Items(field, typed, wasList: toml[path]?.IsList == true) is { } items
            ? toml.SetList(path, items)
            : toml.Set(path, Literal(field, typed));

    public static string Literal(FormField field, string typed) =>
        Items(field, typed, wasList: false) is { } items ? TomlLiteral.List(items)
        : field is not { IsText: true, Count: FieldCount.One } ? ItemLiteral(field, typed)
        : TomlLiteral.Text(TomlLiteral.Number(typed) == null ? typed : typed + field.Suffix);

    /// <summary>Null for one value that is no list.</summary>
    private static List<string>? Items(FormField field, string typed, bool wasList)
    {
        bool hasBrackets = typed is ['[', .., ']'];
        List<string> items =
        [
            .. Piece().Matches(hasBrackets ? typed[1..^1] : typed).Select(piece => piece.Value.Trim()).Where(piece => piece.Length > 0),
        ];
        return
            field.Count == FieldCount.One
            || (field.Count == FieldCount.OneOrMore && items.Count == 1 && !hasBrackets && !wasList && items[0] == typed)
            ? null
            : items.ConvertAll(item => ItemLiteral(field, item));
    }

    private static string ItemLiteral(FormField field, string typed) =>
        typed is ['"', .. var inner, '"'] ? TomlLiteral.Text(inner.Replace("\"\"", "\"", StringComparison.Ordinal))
        : field.IsText ? TomlLiteral.Text(typed)
        : typed.ToLowerInvariant() is ("true" or "false") and var flag ? flag
        : TomlLiteral.Number(typed) ?? TomlLiteral.Text(typed);

    /// <summary>A text has quotes only where it would be taken for something else without them.</summary>
    private static string Item(FormField field, TomlText toml, TomlItem item) =>
        item.Text is not { } text ? toml.LiteralOf(item)
        : text is [not '[', ..] && Piece().Match(text).Value.Trim() == text && ItemLiteral(field, text) == TomlLiteral.Text(text) ? text
        : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    // Commas part the items, but not those within quotes or within a subscript.
    [GeneratedRegex("""(?>"[^"]*"|\[[^\[\]]*\]|[^,])+""")]
    private static partial Regex Piece();
}
