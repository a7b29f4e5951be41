namespace NanoPlc.Studio;

/// <summary>A cell in its place within a rung.</summary>
/// <param name="Number">In the order of the rung's lines; <see cref="LadderCursor.None"/> for a gate, which has no line.</param>
/// <param name="Cell">Of the rung's grid.</param>
/// <param name="Plan">What is drawn.</param>
/// <param name="Area">Where.</param>
internal sealed record PlacedCell(int Number, GridCell Cell, CellPlan Plan, LadderRect Area)
{
    /// <summary>A pin's row; or for none, the symbol with its captions, or a box's title.</summary>
    public LadderRect AreaOf(int pin) =>
        (
            Plan.Pins.ElementAtOrDefault(pin)?.Area
            ?? (Plan is { Frame: { } frame, Pins.Count: > 0 } ? frame with { Height = CellPlan.TitleHeight } : null)
        )
            is { } part
            ? part with
            {
                X = Area.X + part.X,
                Y = Area.Y + part.Y,
            }
            : Outline;

    /// <summary>Clear of the wires that run down its edges.</summary>
    public LadderRect Outline => Area with { X = Area.X + 4, Width = Area.Width - 8 };
}

/// <summary>A piece of wire, which has power if any of its sources gives it. Null is the rail: that of its step, unless it leads to the step.</summary>
internal sealed record RungStroke(string Path, IReadOnlyList<GridCell?> Sources, bool IsOnMainRail = false);

/// <summary>A rung laid out in pixels from its own top.</summary>
internal sealed class RungPlan
{
    public const int RailX = 52;
    public const int LineHeight = 16;

    private const int Margin = 18;
    private const int MostCells = 10_000;
    private const int MostLines = 40;
    private const int Letters = 140;

    private readonly List<PlacedCell> _cells = [];
    private readonly List<RungStroke> _strokes = [];

    public RungPlan(ListedRung rung, LadderNames names, int pageWidth)
    {
        Rung = rung;
        var planner = new CellPlanner(names, rung.Unit);
        var steps = rung.Unit.Controls.StepOf(rung)?.Glyphs.Where(RungTree.IsStep) ?? [];
        StepX = RailX + steps.Sum(step => planner.Of(step).Width);
        int left = rung.IsInStep ? StepX : RailX;
        Lines = [.. TextOf(rung).Select((line, at) => new LadderLabel(left + 10, ((at + 1) * LineHeight) + 1, line.Class, line.Text))];
        int top = (Lines.Count * LineHeight) + 6;
        (WireY, RightX) = (IsDrawn(rung) ? top + CellPlan.WireY : LineHeight - 4, pageWidth - 16);
        Height = HeightOf(rung, names);
        if (IsDrawn(rung))
        {
            var plans = rung.Grid.Cells.ToDictionary(cell => cell, cell => planner.Of(cell.Glyph));
            int[] rows = Offsets(top, RowHeights(rung, names));
            var widths = plans.Where(each => !each.Key.Glyph.IsOutput).ToLookup(each => each.Key.Column, each => each.Value.Width);
            int[] edges = Offsets(
                left,
                Enumerable.Range(0, rung.Grid.Columns).Select(column => widths[column].DefaultIfEmpty(CellPlanner.ContactWidth / 2).Max())
            );
            RightX = plans.Select(each => edges[each.Key.Column] + each.Value.Width + 16).Append(edges[^1]).Append(RightX).Max();
            Place(plans, edges, rows);
            Wire(edges, rows);
        }
    }

    public ListedRung Rung { get; }

    public int Height { get; }

    /// <summary>That of its first row.</summary>
    public int WireY { get; }

    public int RightX { get; }

    /// <summary>Where the rail of its step is, if it has one.</summary>
    public int StepX { get; }

    /// <summary>Its comments, and its listing if it has no tree.</summary>
    public IReadOnlyList<LadderLabel> Lines { get; }

    public IReadOnlyList<PlacedCell> Cells => _cells;

    public IReadOnlyList<RungStroke> Strokes => _strokes;

    /// <summary>The part of its step's rail that runs beside it.</summary>
    public string StepRail =>
        (Rung.IsInStep, Rung.Unit.Rungs.ElementAtOrDefault(Rung.Index + 1)?.IsInStep == true) switch
        {
            (true, true) => $"M{StepX} 0V{Height}",
            (true, false) =>
                $"M{StepX} 0V{_cells.Where(cell => cell.Cell.Column == 0).Select(cell => cell.Area.Y + CellPlan.WireY).Append(WireY).Max()}",
            (false, true) => $"M{StepX} {WireY}V{Height}",
            _ => string.Empty,
        };

    public static int HeightOf(ListedRung rung, LadderNames names) =>
        (TextOf(rung).Count * LineHeight) + Margin + (IsDrawn(rung) ? RowHeights(rung, names).Sum() : 8);

    public PlacedCell? CellAt(int number) => number < 0 ? null : _cells.Find(cell => cell.Number == number);

    private static bool IsDrawn(ListedRung rung) => rung.Circuit is not Unshaped && (long)rung.Grid.Rows * rung.Grid.Columns <= MostCells;

    private static List<(string Class, string Text)> TextOf(ListedRung rung)
    {
        static IEnumerable<(string, string)> Styled(string style, IEnumerable<string> lines) =>
            lines
                .SelectMany(line => line.Split('\n'))
                .SelectMany(line => TextCells.Wrap(line, Letters).DefaultIfEmpty(string.Empty))
                .Take(MostLines + 1)
                .Select((line, at) => (style, at < MostLines ? line : "…"));
        List<(string, string)> lines = [.. Styled("note", rung.Notes), .. Styled("heading", rung.CommentLines)];
        if (!IsDrawn(rung))
        {
            var unshaped = rung.Circuit as Unshaped ?? new Unshaped($"it has more than {MostCells} cells", []);
            lines.AddRange([
                ("note", $"This rung is not drawn: {unshaped.Reason}. Edit it in the text view."),
                .. Styled("operand", unshaped.Lines),
            ]);
        }

        return lines;
    }

    private static int[] RowHeights(ListedRung rung, LadderNames names)
    {
        int[] heights = new int[rung.Grid.Rows];
        Array.Fill(heights, CellPlan.RowHeight);
        foreach (var cell in rung.Grid.Cells)
        {
            heights[cell.Row] = Math.Max(heights[cell.Row], CellPlan.HeightOf(cell.Glyph, names.PinsOf(cell.Glyph, rung.Unit).Count));
        }

        return heights;
    }

    private static int[] Offsets(int start, IEnumerable<int> sizes) => [start, .. sizes.Select(size => start += size)];

    private void Place(Dictionary<GridCell, CellPlan> plans, int[] edges, int[] rows)
    {
        int number = 0;
        foreach (var cell in Rung.Grid.Cells)
        {
            var (plan, glyph) = (plans[cell], cell.Glyph);
            var (from, to, y) = (edges[cell.Column], glyph.IsOutput ? RightX : edges[cell.Column + 1], rows[cell.Row] + CellPlan.WireY);
            int x =
                glyph.Kind == GlyphKind.Label ? from
                : glyph.IsOutput ? RightX - plan.Width - (plan.Frame == null ? 0 : 8)
                : (from + to - plan.Width) / 2;
            _cells.Add(
                new PlacedCell(
                    glyph.Kind == GlyphKind.Gate ? LadderCursor.None : number++,
                    cell,
                    plan,
                    new LadderRect(x, rows[cell.Row], plan.Width, plan.Height)
                )
            );
            _strokes.Add(new RungStroke($"M{from} {y}H{x + plan.Inset}", cell.Inputs, glyph.IsStep()));
            if (glyph.Kind != GlyphKind.Label)
            {
                // Nothing is said of the wire from an output to the right rail.
                _strokes.Add(new RungStroke($"M{x + plan.Width - plan.Inset} {y}H{to}", glyph.IsOutput ? [] : [cell]));
            }

            if (glyph.Kind == GlyphKind.Gate)
            {
                _strokes.Add(
                    new RungStroke(
                        $"M{from} {rows[cell.Row + 1] + CellPlan.WireY}H{(from + to) / 2}V{y + (CellPlan.TitleHeight / 2)}",
                        cell.GateInputs
                    )
                );
            }
        }
    }

    /// <summary>Goes from left to right, and notes for each row of each edge which cells feed it.</summary>
    private void Wire(int[] edges, int[] rows)
    {
        var grid = Rung.Grid;
        Dictionary<(int Edge, int Row), List<GridCell?>> feeding = [];
        List<GridCell?> At(int edge, int row) => feeding.GetValueOrDefault((edge, row)) ?? (feeding[(edge, row)] = edge == 0 ? [null] : []);
        int Y(int row) => rows[row] + CellPlan.WireY;
        foreach (var cell in grid.Cells)
        {
            At(cell.Column + 1, cell.Row).Add(cell);
        }

        foreach (var (column, row) in grid.Feeds)
        {
            At(column + 1, row).Add(null);
            _strokes.Add(new RungStroke($"M{edges[column + 1] - 16} {Y(row) - 9}v18m4 0v-18m0 9h12", [null]));
        }

        var links = grid.Links.OrderBy(link => link.Top).ToLookup(link => link.Edge);
        var wires = grid
            .Wires.Concat(grid.Arrows.Select(arrow => (arrow.Row, From: arrow.Column, To: arrow.Column + 1)))
            .ToLookup(wire => wire.From);
        for (int edge = 0; edge < edges.Length; edge++)
        {
            foreach (var (top, bottom) in Joined(links[edge]).Where(_ => edge > 0))
            {
                List<GridCell?> sources = [.. Enumerable.Range(top, bottom - top + 1).SelectMany(row => At(edge, row))];
                Enumerable.Range(top, bottom - top + 1).ToList().ForEach(row => feeding[(edge, row)] = sources);
                _strokes.Add(new RungStroke($"M{edges[edge]} {Y(top)}V{Y(bottom)}", sources));
            }

            foreach (var (row, _, to) in wires[edge])
            {
                string head = grid.Arrows.Contains((edge, row)) ? $"M{(edges[edge] + edges[to]) / 2} {Y(row) - 4}l5 4l-5 4" : string.Empty;
                _strokes.Add(new RungStroke($"M{edges[edge]} {Y(row)}H{edges[to]}{head}", At(edge, row)));
                At(to, row).AddRange(At(edge, row));
            }
        }
    }

    private static List<(int Top, int Bottom)> Joined(IEnumerable<(int Edge, int Top, int Bottom)> links)
    {
        List<(int Top, int Bottom)> joined = [];
        foreach (var (_, top, bottom) in links)
        {
            if (joined is [.., var last] && top <= last.Bottom)
            {
                joined[^1] = (last.Top, Math.Max(last.Bottom, bottom));
            }
            else
            {
                joined.Add((top, bottom));
            }
        }

        return joined;
    }
}
