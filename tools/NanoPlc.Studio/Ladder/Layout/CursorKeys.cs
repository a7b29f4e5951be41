namespace NanoPlc.Studio;

/// <summary>Where the arrows and their like take the cursor.</summary>
internal sealed class CursorKeys(LadderPage page, LadderCursor cursor, int viewHeight)
{
    private const int None = LadderCursor.None;

    private readonly int _row = page.IndexOf(cursor);
    private readonly List<PlacedCell> _cells = CellsOf(page, cursor.RungIn(page.File));

    private PlacedCell? Here => _cells.FirstOrDefault(cell => cell.Number == cursor.Cell);

    /// <summary>Null for any other key.</summary>
    public LadderCursor? After(string key) =>
        key switch
        {
            "ArrowLeft" => Sideways(-1),
            "ArrowRight" => Sideways(1),
            "ArrowUp" => Vertically(-1),
            "ArrowDown" => Vertically(1),
            "Home" => At(_cells.Count > 0 ? _cells[0] : null),
            "End" => At(_cells.Where(cell => cell.Cell.Glyph.IsOutput).MinBy(cell => Math.Abs(cell.Cell.Row - (Here?.Cell.Row ?? 0)))),
            "PageUp" => Paged(-1),
            "PageDown" => Paged(1),
            "Ctrl+Home" => Into(page.Rows.FirstOrDefault(row => !row.IsHeading), 1),
            "Ctrl+End" => Into(page.Rows.LastOrDefault(row => !row.IsHeading), 1),
            _ => null,
        };

    private static List<PlacedCell> CellsOf(LadderPage page, ListedRung? rung) =>
        rung == null ? [] : [.. page.PlanOf(rung).Cells.Where(cell => cell.Number != None)];

    private LadderCursor At(PlacedCell? cell) => new(cursor.Unit, cursor.Rung, cell?.Number ?? None);

    private LadderCursor Sideways(int direction)
    {
        if (Here is not { } here)
        {
            return At(direction > 0 && _cells.Count > 0 ? _cells[0] : null);
        }

        // Along the wires: to a cell that this one feeds, or that feeds it.
        var next = _cells
            .Where(cell =>
                direction > 0
                    ? cell.Cell.Column > here.Cell.Column && !here.Cell.Glyph.IsOutput
                    : cell.Cell.Column < here.Cell.Column && !cell.Cell.Glyph.IsOutput
            )
            .MinBy(cell =>
                (
                    cell.Cell.Row != here.Cell.Row,
                    !(direction > 0 ? cell.Cell.Inputs.Contains(here.Cell) : here.Cell.Inputs.Contains(cell.Cell)),
                    Math.Abs(cell.Cell.Column - here.Cell.Column)
                )
            );
        return At(next ?? (direction > 0 ? here : null));
    }

    private LadderCursor Vertically(int direction)
    {
        if (Here is { } here)
        {
            int pin = Math.Min(cursor.Pin, here.Plan.Pins.Count - 1) + direction;
            if (pin >= None && pin < here.Plan.Pins.Count)
            {
                return At(here) with { Pin = pin };
            }

            if (
                Nearest(
                    _cells.Where(cell =>
                        cell.Cell.Glyph.IsOutput == here.Cell.Glyph.IsOutput && Math.Sign(cell.Cell.Row - here.Cell.Row) == direction
                    ),
                    direction
                ) is
                { } next
            )
            {
                return Entered(At(next), next, direction);
            }
        }

        return Into(
            (direction > 0 ? page.Rows.Skip(_row + 1) : page.Rows.Take(_row).Reverse()).FirstOrDefault(row => !row.IsHeading),
            direction
        );
    }

    private LadderCursor Paged(int direction)
    {
        int y = page.AreaOf(cursor).Y + (direction * viewHeight);
        var rows = (direction > 0 ? page.Rows.Skip(_row + 1) : page.Rows.Take(_row)).Where(row => !row.IsHeading);
        return Into(rows.MinBy(row => Math.Abs(row.Top - y)), 1);
    }

    private LadderCursor Into(LadderRow? row, int direction)
    {
        bool isInMargin = Here == null && cursor.Rung != None;
        return row == null ? cursor with { Listing = null }
            : !isInMargin && Nearest(CellsOf(page, row.Rung), direction) is { } cell
                ? Entered(row.Cursor with { Cell = cell.Number }, cell, direction)
            : row.Cursor;
    }

    // Contacts lead to contacts and outputs to outputs, so that a column can be followed down the page.
    private PlacedCell? Nearest(IEnumerable<PlacedCell> cells, int direction)
    {
        bool isOutput = Here?.Cell.Glyph.IsOutput == true;
        return cells.MinBy(cell =>
            (cell.Cell.Glyph.IsOutput != isOutput, direction * cell.Cell.Row, isOutput ? 0 : Math.Abs(cell.Area.X - (Here?.Area.X ?? 0)))
        );
    }

    private static LadderCursor Entered(LadderCursor place, PlacedCell cell, int direction) =>
        place with
        {
            Pin = direction < 0 ? cell.Plan.Pins.Count - 1 : None,
        };
}
