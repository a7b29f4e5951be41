namespace NanoPlc.Studio;

/// <summary>Gives the cells of a network their places. A block grows until the wires into it are straight, and feedbacks run below.</summary>
internal sealed class NetworkLayout
{
    private const double Pitch = NetworkCell.Pitch;

    private readonly NetworkGrid _grid;
    private readonly double[] _bottoms;
    private readonly double[] _lefts;
    private readonly (double Before, double Width)[] _rooms;

    /// <summary>One before each column, and one after the last.</summary>
    private readonly WireChannel[] _channels;

    private readonly Dictionary<NetworkPin, NetworkPin> _lanes = [];

    public NetworkLayout(NetworkGrid grid, double top)
    {
        _grid = grid;
        int columns = grid.Cells.Max(cell => cell.Column) + 1;
        _bottoms = [.. Enumerable.Repeat(Math.Ceiling(top / (Pitch / 2)) * (Pitch / 2), columns)];
        HashSet<NetworkCell> feeding =
        [
            .. grid.Cells.SelectMany(cell => cell.Inputs).SelectMany(pin => pin.Sources).Select(pin => pin.Cell),
        ];
        grid.Cells.Where(cell => !feeding.Contains(cell)).ToList().ForEach(cell => Place(cell, 0));

        Bottom = _bottoms.Max();
        _channels = [.. Enumerable.Range(0, columns + 1).Select(_ => new WireChannel())];
        foreach (var (_, from, to) in grid.Backward)
        {
            if (!_lanes.TryGetValue(from, out var lane))
            {
                _lanes[from] = lane = new NetworkPin(from.Cell) { Y = Bottom += Pitch / 2 };
                _channels[from.Cell.Column + 1].Add(lane, [from]);
            }
        }

        var fedBack = grid.Backward.ToLookup(link => link.To, link => _lanes[link.From]);
        foreach (var input in grid.Cells.SelectMany(cell => cell.Inputs).Where(input => input.Sources.Count > 0 || fedBack.Contains(input)))
        {
            _channels[input.Cell.Column].Add(input, [.. input.Sources, .. fedBack[input]]);
        }

        (_lefts, _rooms) = (new double[columns], new (double, double)[columns]);
        var byColumn = grid.Cells.ToLookup(cell => cell.Column);
        double x = 0;
        for (int column = 0; column < columns; column++)
        {
            var cells = byColumn[column];
            double before = cells.Where(cell => !cell.IsOperand).Max(cell => (double?)cell.Before) ?? 0;
            _rooms[column] = (before, cells.Max(cell => (double?)(cell.IsOperand ? cell.Before : before) + cell.Width + cell.After) ?? 0);
            _lefts[column] = _channels[column].Route(x);
            x = _lefts[column] + _rooms[column].Width;
        }

        _channels[columns].Route(x);
    }

    public double Bottom { get; }

    public IEnumerable<ScenePart> Parts()
    {
        if (_grid.RailCells.Count > 0)
        {
            (double top, double bottom) = (_grid.RailCells.Min(cell => cell.Y!.Value), _grid.RailCells.Max(cell => cell.Y!.Value));
            yield return new ScenePart(
                "rail",
                string.Empty,
                [
                    new SceneRect(
                        "solid",
                        new SceneBox(
                            _lefts[0] - DiagramPainter.RailWidth,
                            top - Pitch,
                            DiagramPainter.RailWidth,
                            bottom - top + (2 * Pitch)
                        )
                    ),
                ]
            );
        }

        foreach (var cell in _grid.Cells)
        {
            if (cell.Element is { } element)
            {
                var places = element
                    .Inputs.Zip(cell.Inputs.Select(Entry))
                    .Concat(element.Outputs.Zip(cell.Outputs.Select(Exit)))
                    .ToDictionary();
                yield return new DiagramPainter(element, cell.BoxAt(LeftOf(cell)), port => places[port]).Draw();
            }
        }
    }

    public IEnumerable<(DiagramLink, IReadOnlyList<ScenePoint>)> Courses()
    {
        foreach (var (link, steps) in _grid.Forward)
        {
            yield return (
                link,
                [
                    Exit(steps[0].From),
                    .. steps.SelectMany(step => _channels[step.To.Cell.Column].Course(step.From, step.To)),
                    Entry(steps[^1].To),
                ]
            );
        }

        foreach (var (link, from, to) in _grid.Backward)
        {
            var lane = _lanes[from];
            yield return (
                link,
                [
                    Exit(from),
                    .. _channels[from.Cell.Column + 1].Course(from, lane),
                    .. _channels[to.Cell.Column].Course(lane, to),
                    Entry(to),
                ]
            );
        }
    }

    private double LeftOf(NetworkCell cell) =>
        _lefts[cell.Column]
        + (
            cell.Element == null ? 0
            : cell.IsOperand ? _rooms[cell.Column].Width - cell.After - cell.Width
            : _rooms[cell.Column].Before
        );

    private ScenePoint Entry(NetworkPin input) => new(LeftOf(input.Cell), input.Y);

    private ScenePoint Exit(NetworkPin output) => new(LeftOf(output.Cell) + output.Cell.Width, output.Y);

    /// <summary>Places a cell with its first row no higher than asked, after all that feeds it.</summary>
    private void Place(NetworkCell cell, double highest)
    {
        double y = Math.Max(highest, _bottoms[cell.Column] + cell.Above);
        foreach (var (row, input) in cell.Inputs.Index())
        {
            bool follows = row == 0 || input.Sources is [{ Cell.Y: null }, ..];
            foreach (var source in input.Sources.Where(source => source.Cell.Y == null))
            {
                Place(source.Cell, y - (Array.IndexOf(source.Cell.Outputs, source) * Pitch));
            }

            input.Y = follows && input.Sources is [var first, ..] ? Math.Max(y, first.Y) : y;
            y = input.Y + Pitch;
        }

        cell.Y = cell.Inputs is [var top, ..] ? top.Y : y;
        foreach (var (row, output) in cell.Outputs.Index())
        {
            output.Y = cell.Y.Value + (row * Pitch);
        }

        _bottoms[cell.Column] = cell.LastRow + cell.Below;
    }
}
