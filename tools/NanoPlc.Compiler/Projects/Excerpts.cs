using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Cuts library files down to what a project uses. What is kept stays at its line and column.</summary>
internal static class Excerpts
{
    public static IEnumerable<SourceFile> Of(IEnumerable<SourceSpan> needed, IEnumerable<SourceFile> except)
    {
        var whole = except.ToHashSet();
        return
        [
            .. needed
                .Where(span => !whole.Contains(span.File))
                .GroupBy(span => span.File)
                .Select(spans => IsCuttable(spans.Key) ? Cut(spans.Key, spans) : spans.Key),
        ];
    }

    private static bool IsCuttable(SourceFile file) => file.Name.EndsWith(".st", StringComparison.OrdinalIgnoreCase);

    private static SourceFile Cut(SourceFile file, IEnumerable<SourceSpan> spans)
    {
        var text = new StringBuilder();
        int end = 0;
        foreach (var span in spans.OrderBy(span => span.Start).Where(span => span.Start >= end))
        {
            int lines = span.Line - file.LineOf(end);
            text.Append('\n', lines).Append(' ', lines > 0 ? span.Column - 1 : span.Start - end).Append(span.Text);
            end = span.End;
        }

        return SourceFile.OfText(file.Path, file.Name, text.Append('\n').ToString());
    }
}
