namespace NanoPlc.Studio;

/// <summary>Puts items into the text and takes them out, with their commas, indents and blank lines. No comment is lost.</summary>
internal sealed class TomlLayout(TomlText toml)
{
    private readonly string _text = toml.Text;

    public string WithValue(TomlItem item, string literal) => WithCommentsOf(item, _text[..item.ValueStart] + literal + _text[item.End..]);

    /// <summary>Into a section, an inline table or a list, as the item of this number.</summary>
    public string WithItem(TomlItem owner, int index, string item)
    {
        if (owner.Shape == TomlShape.Section)
        {
            var before = index > 0 ? owner.Items[index - 1] : owner;
            return before.End == 0 ? $"{item}\n{_text}" : _text.Insert(LineEnd(_text, before.End), $"\n{IndentOf(before)}{item}");
        }

        if (index < owner.Items.Count)
        {
            var next = owner.Items[index];
            return IndentOf(next) is { } indent ? _text.Insert(TopOf(next), $"{indent}{item},\n") : _text.Insert(next.Start, $"{item}, ");
        }

        if (owner.Items is [.., var last])
        {
            int lineEnd = LineEnd(_text, last.End);
            return IndentOf(last) is not { } indent || owner.End <= lineEnd || last.Comma > lineEnd ? _text.Insert(last.End, $", {item}")
                : last.Comma == null ? _text.Insert(lineEnd, $"\n{indent}{item}").Insert(last.End, ",")
                : _text.Insert(lineEnd, $"\n{indent}{item},");
        }

        int inside = owner.ValueStart + 1;
        return _text.Insert(inside, owner.Shape == TomlShape.List ? item : $" {item}{(_text[inside] == '}' ? " " : null)}");
    }

    /// <summary>After another section, or else at the end.</summary>
    public string WithSectionAfter(TomlItem? section, string lines) =>
        section != null ? _text.Insert(BottomOf(section), $"\n\n{lines}")
        : _text.Length == 0 || _text.EndsWith("\n\n", StringComparison.Ordinal) ? $"{_text}{lines}\n"
        : $"{_text}{(_text[^1] == '\n' ? null : "\n")}\n{lines}\n";

    public string WithSectionBefore(TomlItem section, string lines) => _text.Insert(TopOf(section), $"{lines}\n\n");

    /// <summary>Headers, and pairs that have lines of their own, in the order of the text.</summary>
    public string WithoutLines(IEnumerable<TomlItem> items) =>
        items
            .Reverse()
            .Aggregate(_text, (text, item) =>
                item.Shape == TomlShape.Section
                    ? WithoutGapAt(Cut(text, item.Start, item.End, hasComma: false), LineStart(text, item.Start))
                    : WithCommentsOf(item, Cut(text, item.Start, item.End, hasComma: false))
            );

    /// <summary>An item of an inline table or of a list.</summary>
    public string WithoutInner(TomlItem item)
    {
        string text;
        if (item.Comma is not { } comma)
        {
            text = Cut(_text, item.Start, item.End, hasComma: false);
            text = item.Owner!.Items is [.., { Comma: { } earlier }, _] ? text.Remove(earlier, 1) : text;
        }
        else
        {
            text = IsBlank(_text, item.End, comma)
                ? Cut(_text, item.Start, comma + 1, hasComma: true)
                : Cut(_text.Remove(comma, 1), item.Start, item.End, hasComma: true);
        }

        return WithCommentsOf(item, text);
    }

    /// <summary>With the comments right above and below each, which are taken to be about it.</summary>
    public string WithSectionsBefore(TomlItem target, IReadOnlyList<TomlItem> later)
    {
        var blocks = later.Select(section => (Start: TopOf(section), End: BottomOf(section))).ToList();
        string rest = Enumerable
            .Reverse(blocks)
            .Aggregate(_text, (text, block) =>
                WithoutGapAt(text.Remove(block.Start, Math.Min(block.End + 1, text.Length) - block.Start), block.Start)
            );
        return rest.Insert(TopOf(target), string.Concat(blocks.Select(block => $"{_text[block.Start..block.End]}\n\n")));
    }

    private static int LineStart(string text, int at) => text.AsSpan(0, at).LastIndexOf('\n') + 1;

    private static int LineEnd(string text, int at) => text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;

    private static bool IsBlank(string text, int from, int to) => !text.AsSpan(from..to).ContainsAnyExcept(' ', '\t');

    private static string Cut(string text, int start, int end, bool hasComma)
    {
        var (lineStart, lineEnd) = (LineStart(text, start), LineEnd(text, end));
        var (isFirst, isLast) = (IsBlank(text, lineStart, start), IsBlank(text, end, lineEnd));
        return isFirst && isLast ? text[..lineStart] + text[Math.Min(lineEnd + 1, text.Length)..]
            : isFirst || (hasComma && !isLast) ? text[..start] + text[end..].TrimStart(' ', '\t')
            : text[..start].TrimEnd(' ', '\t') + text[end..];
    }

    /// <summary>Of the two blank lines around a section that has gone, one is enough.</summary>
    private static string WithoutGapAt(string text, int at)
    {
        bool isAfterGap = at == 0 || text.AsSpan(0, at).EndsWith("\n\n");
        return !isAfterGap || text.Length == 0 ? text
            : at == text.Length ? text[..^1]
            : text[at] == '\n' ? text.Remove(at, 1)
            : text;
    }

    /// <summary>The comments within a value that has gone get lines of their own, above its key.</summary>
    private string WithCommentsOf(TomlItem item, string changed) =>
        changed.Insert(
            LineStart(_text, item.Outermost.Start),
            string.Concat(
                toml.Comments.Where(comment => comment.Key > item.Start && comment.Key < item.End)
                    .Select(comment => $"{_text.AsSpan(comment.Key, comment.Value)}\n")
            )
        );

    /// <summary>Null unless it starts its line.</summary>
    private string? IndentOf(TomlItem item) =>
        LineStart(_text, item.Start) is var start && IsBlank(_text, start, item.Start) ? _text[start..item.Start] : null;

    private bool IsCommentLine(int start) => toml.Comments.ContainsKey(start + _text.AsSpan(start).IndexOfAnyExcept(' ', '\t'));

    /// <summary>The start of its line, or of the comments right above that.</summary>
    private int TopOf(TomlItem item)
    {
        int top = LineStart(_text, item.Start);
        while (top > 0 && IsCommentLine(LineStart(_text, top - 1)))
        {
            top = LineStart(_text, top - 1);
        }

        return top;
    }

    /// <summary>The end of its last line, or of the comments right below that unless they lead to a header.</summary>
    private int BottomOf(TomlItem section)
    {
        int end = LineEnd(_text, (section.Items.LastOrDefault() ?? section).End);
        int bottom = end;
        while (bottom + 1 < _text.Length && IsCommentLine(bottom + 1))
        {
            bottom = LineEnd(_text, bottom + 1);
        }

        return bottom + 1 >= _text.Length || IsBlank(_text, bottom + 1, LineEnd(_text, bottom + 1)) ? bottom : end;
    }
}
