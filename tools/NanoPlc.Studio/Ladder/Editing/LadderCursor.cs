using System.Collections.Immutable;

namespace NanoPlc.Studio;

/// <summary>A place in a ladder, counted from 0.</summary>
/// <param name="Unit">Among those of the file.</param>
/// <param name="Rung">Within the unit; <see cref="None"/> for the empty row at its end.</param>
/// <param name="Cell">In the order of the rung's lines; <see cref="None"/> for the rung as a whole.</param>
/// <param name="Pin">Within a box; <see cref="None"/> for its title.</param>
internal sealed record LadderCursor(int Unit, int Rung, int Cell = LadderCursor.None, int Pin = LadderCursor.None)
{
    public const int None = -1;

    /// <summary>
    /// Null unless lines are being typed one after the other, and so mean what they would in a listing.
    /// It holds the cell at which each LD left the rung before, where an ANB or ORB goes on.
    /// </summary>
    public ImmutableStack<int>? Listing { get; init; }

    /// <summary>The nearest place that a file has.</summary>
    public LadderCursor Within(LadderFile file)
    {
        if (file.Units.Count == 0)
        {
            return new LadderCursor(0, None);
        }

        int unit = Math.Clamp(Unit, 0, file.Units.Count - 1);
        var rungs = file.Units[unit].Rungs;
        return Rung < 0 || Rung >= rungs.Count
            ? new LadderCursor(unit, None)
            : this with
            {
                Unit = unit,
                Cell = Math.Clamp(Cell, None, rungs[Rung].Glyphs.Count - 1),
            };
    }

    /// <summary>The same place after a change of the text; null if that has touched its rung, or removed its unit.</summary>
    public LadderCursor? Followed(LadderFile before, LadderFile after)
    {
        var place = Within(before);
        int unit = after.Units.ToList().FindIndex(each => each.Name == before.Units.ElementAtOrDefault(place.Unit)?.Name);
        return unit < 0 ? null
            : place.RungIn(before) is not { } rung ? place with { Unit = unit }
            : new RunningLadder(before, after).TwinOf(rung) is { } twin
            && before.Text.AsSpan(rung.Top..rung.End).Trim().SequenceEqual(after.Text.AsSpan(twin.Top..twin.End).Trim())
                ? place with
                {
                    Unit = unit,
                    Rung = twin.Index,
                }
            : null;
    }

    public ListedRung? RungIn(LadderFile file) => file.Units.ElementAtOrDefault(Unit)?.Rungs.ElementAtOrDefault(Rung);

    public Glyph? GlyphIn(LadderFile file) => RungIn(file)?.Glyphs.ElementAtOrDefault(Cell);

    /// <summary>The cell that has a place of the text, or else the rung that comes next.</summary>
    public static LadderCursor At(LadderFile file, int offset)
    {
        var rungs = file
            .Units.SelectMany((unit, number) => unit.Rungs.Select(rung => (Unit: number, Rung: rung)))
            .OrderBy(each => each.Rung.Start)
            .ToList();
        int at = file.IsList ? rungs.FindLastIndex(each => each.Rung.Start <= offset) : rungs.FindIndex(each => each.Rung.End > offset);
        return at < 0
            ? new LadderCursor(rungs.LastOrDefault().Unit, None)
            : new LadderCursor(rungs[at].Unit, rungs[at].Rung.Index, rungs[at].Rung.CellAt(offset));
    }
}

/// <summary>A file after an edit, and where the cursor is then.</summary>
internal sealed record LadderEdit(LadderFile File, LadderCursor Cursor);
