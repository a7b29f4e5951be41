namespace NanoPlc.Images;

/// <summary>A stretch of a source file.</summary>
public readonly record struct SourceSpan(SourceFile File, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => File.Text.Substring(Start, Length);

    public int Line => File.LineOf(Start);

    public int Column => Start - File.Line(Line).Start + 1;

    public string LineText => File.Line(Line).Text;

    /// <summary>The place of a message about a whole file or folder.</summary>
    public static SourceSpan OfPath(string path) => new(SourceFile.OfText(path, string.Empty), 0, 0);

    /// <summary>Replaces control characters, so that a user's text cannot drive the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\t' ? '?' : c));

    public SourceSpan To(SourceSpan last) => new(File, Start, Math.Max(last.End - Start, 0));

    /// <summary>Two lines: the source, cut down if it is very long, and a caret under this span.</summary>
    public string Excerpt()
    {
        const int Context = 120;
        var line = File.Line(Line);
        int from = Math.Max(line.Start, Start - Context);
        int to = Math.Min(line.End, Start + Context);
        string indent = string.Join('\t', File.Text[from..Start].Split('\t').Select(part => new string(' ', TextCells.Width(part))));
        int width = TextCells.Width(File.Text[Start..Math.Min(End, to)]);
        return $"{Printable(File.Text[from..to])}{Environment.NewLine}{indent}^{new string('~', Math.Max(width - 1, 0))}";
    }

    public override string ToString() => $"{Printable(File.Path)}:{Line}:{Column}";
}
