namespace NanoPlc.Compiler;

/// <summary>A glyph in its place.</summary>
public sealed class GridCell(Glyph glyph, int column, int row, IReadOnlyList<GridCell?> inputs)
{
    public Glyph Glyph => glyph;

    public int Column => column;

    public int Row => row;

    /// <summary>It has power if any of these gives it. Null is the rail.</summary>
    public IReadOnlyList<GridCell?> Inputs => inputs;

    /// <summary>The second input of a gate, which comes up from the row below.</summary>
    public IReadOnlyList<GridCell?> GateInputs { get; init; } = [];
}

/// <summary>
/// A rung laid out with one glyph in a cell. Edge n is the left edge of column n, and the rail is at edge 0.
/// Nothing is to the right of an output in its row, so a drawing may move it up to the right rail.
/// </summary>
public sealed class RungGrid
{
    private static readonly GridCell?[] Rail = [null];

    private readonly List<GridCell> _cells = [];
    private readonly List<(int Row, int From, int To)> _wires = [];
    private readonly List<(int Edge, int Top, int Bottom)> _links = [];
    private readonly List<(int Column, int Row)> _feeds = [];
    private readonly List<(int Column, int Row)> _arrows = [];
    private readonly List<(int Column, int Row)> _legs = [];

    public RungGrid(RungPart circuit) => (Columns, Rows, _) = Place(circuit, 0, 0, Rail);

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>In the order in which they run, so each comes after its inputs.</summary>
    public IReadOnlyList<GridCell> Cells => _cells;

    /// <summary>Horizontal wires, from edge to edge.</summary>
    public IReadOnlyList<(int Row, int From, int To)> Wires => _wires;

    /// <summary>Vertical wires. Each joins all that touches its edge in its rows.</summary>
    public IReadOnlyList<(int Edge, int Top, int Bottom)> Links => _links;

    /// <summary>Cells that hold a piece of the rail, which feeds the cell to their right.</summary>
    public IReadOnlyList<(int Column, int Row)> Feeds => _feeds;

    /// <summary>Cells that hold a wire along which power might be thought to flow backwards.</summary>
    public IReadOnlyList<(int Column, int Row)> Arrows => _arrows;

    /// <summary>Cells in which a wire turns up to a pin of the block above, in the order of its pins.</summary>
    public IReadOnlyList<(int Column, int Row)> Legs => _legs;

    private static bool TakesPower(RungPart part) =>
        part switch
        {
            Glyph glyph => glyph.HasInput,
            InSeries { Parts: [var first, ..] } => TakesPower(first),
            InParallel parallel => parallel.Branches.Any(TakesPower),
            SideFed fed => TakesPower(fed.Before),
            _ => true,
        };

    private Placed Place(RungPart part, int column, int row, IReadOnlyList<GridCell?> inputs)
    {
        switch (part)
        {
            case Glyph glyph:
                _cells.Add(new GridCell(glyph, column, row, inputs));
                return new Placed(column + 1, row + 1, [_cells[^1]]);
            case InSeries series:
                var placed = new Placed(column, row + 1, inputs);
                foreach (var each in series.Parts)
                {
                    var next = Place(each, placed.Right, row, placed.Outputs);
                    placed = next with { Bottom = Math.Max(placed.Bottom, next.Bottom) };
                }

                return placed;
            case InParallel parallel:
                return Branches(parallel.Branches, column, row, inputs, meet: true);
            case Fork fork:
                return Branches(fork.Branches, column, row, inputs, meet: false);
            case SideFed fed:
                return WithSides(fed, column, row, inputs);
            case FromRail fed when !TakesPower(fed.Circuit):
                return Place(fed.Circuit, column + 1, row, Rail);
            case FromRail fed:
                _feeds.Add((column, row));
                return Place(fed.Circuit, column + 1, row, Rail);
            case Gate gate:
                var own = Place(new FromRail(gate.Circuit), column, row + 1, Rail);
                _wires.Add((row, column, own.Right));
                _cells.Add(new GridCell(new Glyph(GlyphKind.Gate, "&", []), own.Right, row, inputs) { GateInputs = own.Outputs });
                return new Placed(own.Right + 1, own.Bottom, [_cells[^1]]);
            default:
                return new Placed(column, row, []);
        }
    }

    private Placed WithSides(SideFed fed, int column, int row, IReadOnlyList<GridCell?> inputs)
    {
        var before = Place(fed.Before, column, row, inputs);
        List<(int Row, int Right)> ends = [(row, before.Right)];
        int bottom = before.Bottom;
        foreach (var side in fed.Sides)
        {
            var placed = Place(column == 0 ? side : new FromRail(side), column, bottom, Rail);
            ends.Add((bottom, placed.Right));
            bottom = placed.Bottom;
        }

        int right = ends.Max(end => end.Right);
        _wires.AddRange(ends.Where(end => end.Right < right).Select(end => (end.Row, end.Right, right)));
        _legs.AddRange(ends.Skip(1).Select(end => (right, end.Row)));
        return Place(fed.Block, right, row, before.Outputs) with { Bottom = bottom };
    }

    private Placed Branches(IReadOnlyList<RungPart> branches, int column, int row, IReadOnlyList<GridCell?> inputs, bool meet)
    {
        List<(int Row, int Right)> ends = [];
        List<GridCell?> outputs = [];
        int lastFed = row;
        int bottom = row;
        foreach (var branch in branches)
        {
            int start = column;
            if (meet && branch is InSeries { Parts: [] })
            {
                _arrows.Add((start++, bottom));
            }

            var placed = Place(branch, start, bottom, inputs);
            ends.Add((bottom, placed.Right));
            outputs.AddRange(placed.Outputs);
            lastFed = branch is FromRail ? lastFed : bottom;
            bottom = placed.Bottom;
        }

        int right = ends.Select(end => end.Right).Append(column + 1).Max();
        if (lastFed > row)
        {
            _links.Add((column, row, lastFed));
        }

        if (meet && ends.Count > 0)
        {
            _wires.AddRange(ends.Where(end => end.Right < right).Select(end => (end.Row, end.Right, right)));
            _links.Add((right, row, ends[^1].Row));
        }

        return new Placed(right, bottom, meet ? outputs : []);
    }

    private readonly record struct Placed(int Right, int Bottom, IReadOnlyList<GridCell?> Outputs);
}
