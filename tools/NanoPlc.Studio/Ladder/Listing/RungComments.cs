namespace NanoPlc.Studio;

/// <summary>Writes comments in the style that they have.</summary>
internal static class RungComments
{
    /// <summary>What takes the place of the text from a rung's top to its start. A comment that is still there stays as it was written.</summary>
    public static string Above(ListedRung rung, string text)
    {
        string[] lines = string.IsNullOrWhiteSpace(text) ? [] : [.. text.Trim().ReplaceLineEndings("\n").Split('\n').Select(OneLine)];
        var file = rung.Lines[0].Span.File;
        string Indent(int offset) => file.Text[LadderFile.WithIndent(file, offset)..offset];
        string mark = rung.Comments is [{ Text: [';', ..] }, ..] ? ";" : "//";
        string indent = Indent(rung.Comments is [var first, ..] ? first.Start : rung.Lines[0].Written!.Whole.Start);
        List<SourceSpan> unused = [.. rung.Comments];
        string written = lines.Length == 0 || LadderFile.StartsLine(file, rung.Top) ? string.Empty : "\n";
        for (int at = 0; at < lines.Length;)
        {
            int same = unused.FindIndex(comment => lines.AsSpan(at).StartsWith(LadderReader.LinesOf(comment)));
            written += same < 0 ? $"{indent}{mark} {lines[at]}".TrimEnd() : Indent(unused[same].Start) + unused[same].Text;
            written += "\n";
            at += same < 0 ? 1 : LadderReader.LinesOf(unused[same]).Length;
            unused.RemoveRange(0, same + 1);
        }

        return written;
    }

    /// <summary>A comment for the end of a line, with the marks of the one that it replaces.</summary>
    public static string Remark(SourceSpan? old, string text) =>
        old?.Text switch
        {
            [';', ..] => $"; {OneLine(text)}",
            ['(', ..] => text.Contains("*)", StringComparison.Ordinal)
                ? throw new FormatException("This remark is in brackets, and cannot hold '*)'.")
                : $"(* {OneLine(text)} *)",
            _ => $"// {OneLine(text)}",
        };

    private static string OneLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) && letter != '\t' ? ' ' : letter)).Trim();
}
