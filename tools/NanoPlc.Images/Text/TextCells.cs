using System.Globalization;
using System.Text;

namespace NanoPlc.Images;

/// <summary>Measures and wraps text in the cells of a terminal, of which an East Asian character takes two.</summary>
public static class TextCells
{
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : Pieces(text).Sum(WidthOfPiece);

    /// <summary>On one line, and without what could steer a terminal, turn the direction of a line or be illegal in XML.</summary>
    public static string Clean(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    Rune.IsWhiteSpace(rune) ? " "
                    : Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format || rune.Value is 0xFFFE or 0xFFFF
                        ? "?"
                    : rune.ToString()
                )
        );

    /// <summary>Clean lines, broken at blanks, and within a word that is too long for one.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        var line = new StringBuilder();
        int used = 0;
        void Break()
        {
            lines.AddRange(line.Length > 0 ? [line.ToString()] : []);
            (used, line.Length) = (0, 0);
        }

        foreach (string word in Clean(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (used + 1 + Width(word) > width)
            {
                Break();
            }

            foreach (string piece in Pieces(used > 0 ? $" {word}" : word))
            {
                if (used + WidthOfPiece(piece) > width)
                {
                    Break();
                }

                line.Append(piece);
                used += WidthOfPiece(piece);
            }
        }

        Break();
        return lines;
    }

    /// <summary>The characters, each with its accents.</summary>
    private static IEnumerable<string> Pieces(string text)
    {
        var pieces = StringInfo.GetTextElementEnumerator(text);
        while (pieces.MoveNext())
        {
            yield return pieces.GetTextElement();
        }
    }

    // The large blocks that Unicode's East Asian Width gives as wide or full, and the pictographs.
    private static int WidthOfPiece(string piece) =>
        piece.EnumerateRunes().First().Value
            is (>= 0x1100 and <= 0x115F)
                or (>= 0x2E80 and <= 0xA4CF and not 0x303F)
                or (>= 0xAC00 and <= 0xD7A3)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFE30 and <= 0xFE6F)
                or (>= 0xFF01 and <= 0xFF60)
                or (>= 0xFFE0 and <= 0xFFE6)
                or (>= 0x1F300 and <= 0x1FAFF)
                or (>= 0x20000 and <= 0x3FFFD)
            ? 2
            : 1;
}
