namespace NanoPlc.Compiler;

internal static class LadderLabels
{
    /// <summary>P7, K7 and 7 are one label.</summary>
    public static string KeyOf(SourceSpan label) =>
        label.Text.ToUpperInvariant() is var text && int.TryParse(text.AsSpan(text is ['P' or 'K', ..] ? 1 : 0), out int number)
            ? $"P{number}"
            : text;

    /// <summary>The name of a subroutine that has only a label, such as P0, and so belongs to its file.</summary>
    public static string LocalName(SourceSpan label) => $"{label.File.Name} {KeyOf(label)}";
}
