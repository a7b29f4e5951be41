namespace NanoPlc.Studio;

/// <summary>
/// The smallest edits that change a plc.toml, in the style of what stands there. One that cannot be made is a
/// <see cref="FormatException"/>. Values are given as <see cref="TomlLiteral"/> spells them.
/// </summary>
internal static class TomlEdits
{
    public static TomlText Set(this TomlText toml, TomlPath path, string literal)
    {
        if (toml[path] is { } node)
        {
            return node.Item is { Shape: not TomlShape.Section } item
                ? toml.Become(new TomlLayout(toml).WithValue(item, literal))
                : toml.Remove(path).Set(path, literal);
        }

        if (path.Key == null)
        {
            return toml.Insert(path.Parent, path.Index, literal);
        }

        var known = toml.NearestTable(path);
        bool isDirect = known.Path.Count == path.Parent.Count;
        var style = isDirect ? null : toml.StyleOfTablesIn(known, path.IsInList ? null : TomlShape.Section);
        return toml.HomeOf(known) == null || style == TomlShape.Section
                ? toml.AddSection(path.Parent, $"\n{TomlLiteral.Key(path.Key)} = {literal}")
            : style == TomlShape.InlineTable ? toml.AddPair(known, path.Parent, TomlLiteral.Table([(path.Key, literal)]))
            : toml.AddPair(known, path, literal);
    }

    /// <summary>An empty one, unless it is there.</summary>
    public static TomlText AddTable(this TomlText toml, TomlPath path)
    {
        if (toml[path] != null)
        {
            return toml;
        }

        var known = toml.NearestTable(path);
        bool isInline =
            toml.HomeOf(known) is var (owner, _)
            && (
                owner.Shape != TomlShape.Section || (!path.IsInList && toml.StyleOfTablesIn(known, TomlShape.Section) != TomlShape.Section)
            );
        return isInline ? toml.AddPair(known, path, "{}") : toml.AddSection(path, string.Empty);
    }

    /// <summary>An empty table at the end of a list of tables, such as one more <c>[[axis]]</c>.</summary>
    public static TomlText AddEntry(this TomlText toml, TomlPath list) =>
        toml[list] switch
        {
            { Value: not null } or { IsTable: true } => toml.Insert(list, toml.ListAt(list).Count, "{}"),
            var known => toml.Become(
                new TomlLayout(toml).WithSectionAfter(
                    toml.SectionsOf(known?.Path ?? list.Parent).LastOrDefault(_ => known != null || list.Count > 1),
                    $"[[{(known?.Path ?? list).KeysAfter(0)}]]"
                )
            ),
        };

    public static TomlText Insert(this TomlText toml, TomlPath list, int index, string literal) =>
        toml[list] switch
        {
            null => toml.Set(list, TomlLiteral.List([literal])),
            { Value: { Shape: TomlShape.List } owner } => toml.Become(new TomlLayout(toml).WithItem(owner, index, literal)),
            _ => throw new FormatException($"{list} is no list; change it in the text of plc.toml"),
        };

    /// <summary>Item by item, so that those that stay keep their lines and their comments.</summary>
    public static TomlText SetList(this TomlText toml, TomlPath list, IReadOnlyList<string> literals)
    {
        if (toml[list]?.Value is not { Shape: TomlShape.List, Items: var items })
        {
            return toml.Set(list, TomlLiteral.List(literals));
        }

        var old = items.ConvertAll(item => item.Text == null ? toml.LiteralOf(item) : TomlLiteral.Text(item.Text));
        int same = old.Zip(literals).TakeWhile(pair => pair.First == pair.Second).Count();
        int sameAtEnd = old.Skip(same).Reverse().Zip(literals.Skip(same).Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var (oldEnd, newEnd) = (old.Count - sameAtEnd, literals.Count - sameAtEnd);
        for (int at = same; at < Math.Max(oldEnd, newEnd); at++)
        {
            toml =
                at >= newEnd ? toml.Remove(list[newEnd])
                : at >= oldEnd ? toml.Insert(list, at, literals[at])
                : old[at] == literals[at] ? toml
                : toml.Set(list[at], literals[at]);
        }

        return toml;
    }

    /// <summary>A key, a table with all that is in it, or an item of a list. Their comments stay.</summary>
    public static TomlText Remove(this TomlText toml, TomlPath path)
    {
        var items = toml.Items.FindAll(item =>
            item.Path.StartsWith(path) && !(item.Owner is { Shape: not TomlShape.Section } owner && owner.Path.StartsWith(path))
        );
        if (items.FindLast(item => item.Owner is { Shape: not TomlShape.Section }) is not { } inner)
        {
            return items.Count == 0 ? toml : toml.Become(new TomlLayout(toml).WithoutLines(items));
        }

        var changed = toml.Become(new TomlLayout(toml).WithoutInner(inner));
        return items.Count > 1 && path.Key != null ? changed.Remove(path) : changed;
    }

    /// <summary>Also the tables that this leaves empty, as far as they lie below <paramref name="kept"/>.</summary>
    public static TomlText Clear(this TomlText toml, TomlPath path, TomlPath kept)
    {
        while (path.Parent.Count > kept.Count && toml[path] != null && toml[path.Parent]!.Children.Count == 1)
        {
            path = path.Parent;
        }

        return toml.Remove(path);
    }

    /// <summary>As <see cref="Clear"/>, but a table that only this key has made stays too.</summary>
    public static TomlText ClearWithin(this TomlText toml, TomlPath path, TomlPath table) =>
        toml[table] == null ? toml : toml.Clear(path, table).AddTable(table);

    public static TomlText Rename(this TomlText toml, TomlPath path, string key)
    {
        if (toml[path.Parent[key]] is { } other && !other.Path.Equals(path))
        {
            throw new FormatException($"there is a '{key}' already");
        }

        var places = toml
            .Items.SelectMany(item => item.Keys)
            .Where(part => (part.Path.Key == null ? part.Path.Parent : part.Path).Equals(path));
        return toml.Become(
            places.Reverse().Aggregate(toml.Text, (text, part) => text[..part.Start] + TomlLiteral.Key(key) + text[part.End..])
        );
    }

    /// <summary>Turns a value into an inline table that has it under a key.</summary>
    public static TomlText Wrap(this TomlText toml, TomlPath path, string key) =>
        toml[path]?.Value is { } value
            ? toml.Become(toml.Text.Insert(value.End, " }").Insert(value.ValueStart, $"{{ {TomlLiteral.Key(key)} = "))
            : toml;

    /// <summary>Lets an entry of a list change places with the one before it.</summary>
    public static TomlText MoveUp(this TomlText toml, TomlPath entry)
    {
        var before = entry.Parent[entry.Index - 1];
        var (first, second) = (toml[before]!.Item!, toml[entry]!.Item!);
        return toml.Become(
            first.Shape == TomlShape.Section
                ? new TomlLayout(toml).WithSectionsBefore(first, toml.SectionsOf(entry))
                : toml.Text[..first.Start]
                    + toml.LiteralOf(second)
                    + toml.Text[first.End..second.Start]
                    + toml.LiteralOf(first)
                    + toml.Text[second.End..]
        );
    }

    private static TomlText Become(this TomlText toml, string text) =>
        (toml.Errors.Count > 0 ? toml : new TomlText(text)) switch
        {
            { Errors: [var error, ..] } => throw new FormatException($"plc.toml cannot take this: {error.Message}"),
            var changed => changed,
        };

    private static List<TomlItem> SectionsOf(this TomlText toml, TomlPath path) =>
        toml.Items.FindAll(item => item is { Shape: TomlShape.Section, Path.Count: > 0 } && item.Path.StartsWith(path));

    private static TomlNode NearestTable(this TomlText toml, TomlPath path) =>
        toml[path.Parent] switch
        {
            { IsTable: true } table when path.Key != null => table,
            null when path.Key != null => toml.NearestTable(path.Parent),
            _ => throw new FormatException($"{path.Parent} is no table; change it in the text of plc.toml"),
        };

    /// <summary>Where a table's next pair goes. Null for one that only follows from the headers of its inner tables.</summary>
    private static (TomlItem Owner, int Index)? HomeOf(this TomlText toml, TomlNode table) =>
        table.Item is { } own ? (own, own.Items.Count)
        : toml.Items.FindLast(item => item.Owner?.Path.Count < table.Path.Count && item.Path.StartsWith(table.Path)) is { } dotted
            ? (dotted.Owner!, dotted.Owner!.Items.FindIndex(item => item.Start == dotted.Start) + 1)
        : null;

    /// <summary>How the last of its inner tables is written; null for dotted keys.</summary>
    private static TomlShape? StyleOfTablesIn(this TomlText toml, TomlNode table, TomlShape? usual) =>
        table.Path.Count == 0 ? TomlShape.Section
        : table.Item?.Shape != TomlShape.Section ? null
        : table.Children.FindLast(child => child.IsTable) is not { } last ? usual
        : last.Item?.Shape ?? (toml.HomeOf(last) == null ? TomlShape.Section : null);

    private static TomlText AddPair(this TomlText toml, TomlNode table, TomlPath path, string literal)
    {
        var (owner, index) = toml.HomeOf(table)!.Value;
        return toml.Become(
            new TomlLayout(toml).WithItem(owner, index, $"{path.SpeltAs(table.Path).KeysAfter(owner.Path.Count)} = {literal}")
        );
    }

    /// <summary>Beside its relatives: before its inner tables, or after the others of its outer one.</summary>
    private static TomlText AddSection(this TomlText toml, TomlPath path, string pairs)
    {
        var known = toml[path] ?? toml.NearestTable(path);
        string lines = $"[{path.SpeltAs(known.Path).KeysAfter(0)}]{pairs}";
        var relatives = path.Prefixes.Take(known.Path.Count).Select(toml.SectionsOf).LastOrDefault(sections => sections.Count > 0) ?? [];
        var layout = new TomlLayout(toml);
        return toml.Become(
            toml[path] != null ? layout.WithSectionBefore(relatives[0], lines) : layout.WithSectionAfter(relatives.LastOrDefault(), lines)
        );
    }
}
