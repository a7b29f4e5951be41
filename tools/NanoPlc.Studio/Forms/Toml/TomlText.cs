using Tomlyn.Syntax;

namespace NanoPlc.Studio;

/// <summary>The text of a plc.toml, and where everything stands in it. <see cref="TomlEdits"/> makes changed ones.</summary>
internal sealed class TomlText
{
    private readonly Dictionary<TomlPath, TomlNode> _nodes = new() { [TomlPath.Root] = new(TomlPath.Root) };
    private readonly TomlDocument _reader;

    public TomlText(string text)
    {
        var diagnostics = new DiagnosticBag();
        (Text, File) = (text, SourceFile.OfText(ProjectFiles.SettingsName, text));
        _reader = new TomlDocument(File, diagnostics);
        Add(new TomlItem(TomlPath.Root, TomlShape.Section, null, 0, 0));
        try
        {
            if (text.Length > Limits.SettingsBytes || File.Text != text)
            {
                diagnostics.Add(Problem.Toml, File.SpanAt(1, 1), $"this is no plain text of up to {Limits.SettingsBytes >> 20} MB");
            }
            else if (_reader.Parse() is { } document)
            {
                Read(document);
            }
        }
        catch (CompilationAbandonedException)
        {
            // The limit is among the diagnostics.
        }

        Errors = diagnostics.Sorted;
    }

    public string Text { get; }

    /// <summary>With any, it is no TOML and has no values.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; }

    public SourceFile File { get; }

    /// <summary>In the order of the text. The first is the section before any header.</summary>
    public List<TomlItem> Items { get; } = [];

    /// <summary>The length of each comment, by its start.</summary>
    public SortedDictionary<int, int> Comments { get; } = [];

    public TomlNode? this[TomlPath path] => _nodes.GetValueOrDefault(path);

    public string LiteralOf(TomlItem item) => Text[item.ValueStart..item.End];

    /// <summary>A string without its quotes, and another value as it is written. Null for a table.</summary>
    public string? TextAt(TomlPath path) => this[path]?.Value is { } value ? value.Text ?? LiteralOf(value) : null;

    public IReadOnlyList<TomlNode> ListAt(TomlPath path) => this[path] is { IsList: true } list ? list.Children : [];

    public IReadOnlyList<TomlNode> TableAt(TomlPath path) => this[path] is { IsTable: true } table ? table.Children : [];

    /// <summary>The line on which something at or below a path first stands, or else its nearest table.</summary>
    public int LineOf(TomlPath path) =>
        Items.Find(item => item.Path.StartsWith(path)) is { } item ? File.LineOf(item.Start)
        : path.Count == 0 ? 1
        : LineOf(path.Parent);

    /// <summary>What stands at an offset.</summary>
    public TomlPath PathAt(int offset) =>
        Items.FindLast(item => item.Start <= offset && offset < item.End) is { } item
            ? item.Keys.FirstOrDefault(key => key.Start <= offset && offset < key.End).Path ?? item.Path
            : TomlPath.Root;

    private static int EndOf(SyntaxNode node) => node.Span.Offset + node.Span.Length;

    private void Read(DocumentSyntax document)
    {
        AddPairs(Items[0], document.KeyValues);
        foreach (var table in document.Tables)
        {
            var keys = HeaderKeys(table);
            var header = new TomlItem(keys[^1].Path, TomlShape.Section, null, table.OpenBracket!.Span.Offset, EndOf(table.CloseBracket!));
            AddPairs(Add(header with { Keys = keys }), table.Items);
        }

        foreach (var comment in document.Tokens().OfType<SyntaxTrivia>().Where(trivia => trivia.Kind == Tomlyn.Syntax.TokenKind.Comment))
        {
            Comments[comment.Span.Offset] = comment.Text!.Length;
        }
    }

    /// <summary>A header means the latest table of each list on its way, and in double brackets one more.</summary>
    private List<(TomlPath Path, int Start, int End)> HeaderKeys(TableSyntaxBase table)
    {
        var names = _reader.PathOf(table.Name!).ToList();
        var path = TomlPath.Root;
        List<(TomlPath, int, int)> keys = [];
        foreach (var (name, span) in names)
        {
            path = path[name];
            int count = ListAt(path).Count;
            path =
                table is TableArraySyntax && keys.Count == names.Count - 1 ? path[count]
                : count > 0 ? path[count - 1]
                : path;
            keys.Add((path, span.Start, span.End));
        }

        return keys;
    }

    private void AddPairs(TomlItem section, IEnumerable<KeyValueSyntax> pairs) =>
        pairs.ToList().ForEach(pair => AddPair(section, pair, null));

    private void AddPair(TomlItem owner, KeyValueSyntax pair, SyntaxToken? comma)
    {
        var path = owner.Path;
        List<(TomlPath, int, int)> keys =
        [
            .. _reader.PathOf(pair.Key!).Select(key => (path = path[key.Name], key.Span.Start, key.Span.End)),
        ];
        AddValue(owner, path, keys, pair.Value!, comma);
    }

    private void AddValue(
        TomlItem owner,
        TomlPath path,
        List<(TomlPath Path, int Start, int End)> keys,
        ValueSyntax value,
        SyntaxToken? comma
    )
    {
        var shape = value switch
        {
            InlineTableSyntax => TomlShape.InlineTable,
            ArraySyntax => TomlShape.List,
            StringValueSyntax => TomlShape.Text,
            _ => TomlShape.Bare,
        };
        var item = Add(
            new TomlItem(path, shape, owner, keys is [var first, ..] ? first.Start : value.Span.Offset, EndOf(value))
            {
                ValueStart = value.Span.Offset,
                Comma = comma?.Span.Offset,
                Text = value is StringValueSyntax text ? text.Value ?? string.Empty : null,
                Number = (value as FloatValueSyntax)?.Value ?? (value as IntegerValueSyntax)?.Value,
                Keys = keys,
            }
        );
        foreach (var inner in (value as InlineTableSyntax)?.Items.ToList() ?? [])
        {
            AddPair(item, inner.KeyValue!, inner.Comma);
        }

        foreach (var inner in (value as ArraySyntax)?.Items.ToList() ?? [])
        {
            AddValue(item, path[item.Items.Count], [], inner.Value!, inner.Comma);
        }
    }

    private TomlItem Add(TomlItem item)
    {
        Items.Add(item);
        item.Owner?.Items.Add(item);
        NodeOf(item.Path).Item ??= item;
        return item;
    }

    private TomlNode NodeOf(TomlPath path)
    {
        if (!_nodes.TryGetValue(path, out var node))
        {
            NodeOf(path.Parent).Children.Add(_nodes[path] = node = new TomlNode(path));
        }

        return node;
    }
}
