using System.Globalization;

namespace NanoPlc.Studio;

internal static class RungSearch
{
    /// <summary>The rung of this number in the cursor's unit; or else the next cell with this operand or mnemonic; or else the next with the text anywhere.</summary>
    /// <exception cref="FormatException">There is none.</exception>
    public static LadderCursor Next(LadderFile file, LadderCursor from, LadderNames names, string text)
    {
        text = text.Trim();
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            int count = file.Units[from.Unit].Rungs.Count;
            return number >= 1 && number <= count
                ? new LadderCursor(from.Unit, number - 1, 0)
                : throw new FormatException($"This ladder has {Sentence.Count(count, "rung")}.");
        }

        // An element is found under its name too, and the other way round.
        var caption = names.CaptionOf(text, file.Units[from.Unit]);
        string[] spellings = [.. new[] { text, caption.Text, caption.Name }.Where(word => word.Length > 0).Select(ElementNames.Plain)];
        bool Is(string word) => spellings.Contains(ElementNames.Plain(word));
        bool Holds(string? words) => words?.Contains(text, StringComparison.OrdinalIgnoreCase) == true;

        var places = file
            .Units.SelectMany(
                (unit, at) =>
                    unit.Rungs.SelectMany(rung =>
                        Enumerable.Range(LadderCursor.None, rung.Glyphs.Count + 1).Select(cell => new LadderCursor(at, rung.Index, cell))
                    )
            )
            .OrderBy(place =>
                (place.Unit, place.Rung, place.Cell).CompareTo((from.Unit, from.Rung < 0 ? int.MaxValue : from.Rung, from.Cell)) <= 0
            )
            .ToList();
        return places.Find(place =>
            place.GlyphIn(file) is { } glyph && (Is(glyph.Source?.Name ?? glyph.Title) || glyph.Operands.Any(operand => Is(operand.Text)))
        )
            ?? places.Find(place =>
                place.GlyphIn(file) is { } glyph
                    ? Holds(glyph.Remark) || Holds(glyph.Written ?? LadderLine.Code(glyph.Source!))
                    : place.RungIn(file)!.CommentLines.Concat(place.RungIn(file)!.Notes).Any(Holds)
            )
            ?? throw new FormatException($"This file has no '{text}'.");
    }
}
