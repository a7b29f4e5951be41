namespace NanoPlc.Studio;

internal static class Clipping
{
    /// <summary>On one line of so many letters, which ends in dots if there was more. An East Asian character counts as two.</summary>
    public static string Cut(string text, int letters)
    {
        string clean = TextCells.Clean(text);
        int used = 0;
        return TextCells.Width(clean) <= letters
            ? clean
            : string.Concat(clean.EnumerateRunes().TakeWhile(rune => (used += TextCells.Width(rune.ToString())) < letters)) + "…";
    }
}
