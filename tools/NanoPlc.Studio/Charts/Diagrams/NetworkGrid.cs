namespace NanoPlc.Studio;

/// <summary>Puts the elements of one network into columns, so that every wire but a feedback goes from one column to the next.</summary>
internal sealed class NetworkGrid
{
    private readonly Dictionary<DiagramElement, NetworkCell> _cells;
    private readonly HashSet<DiagramLink> _feedbacks = new(ReferenceEqualityComparer.Instance);
    private readonly List<DiagramElement> _sorted = [];
    private readonly Dictionary<(NetworkPin Output, int Column), NetworkCell> _passages = [];

    /// <param name="elements">In the order in which they run, without rails.</param>
    public NetworkGrid(List<DiagramElement> elements)
    {
        _cells = elements.ToDictionary(element => element, element => new NetworkCell(element));
        Cells = [.. elements.Select(element => _cells[element])];
        Dictionary<DiagramElement, bool> isDone = [];

        // From the ends back, so that a loop is cut where it feeds what runs earlier.
        elements
            .OrderBy(element => element.Readers.Any(_cells.ContainsKey))
            .ThenByDescending(element => element.Readers.Any(_cells.ContainsKey) ? element.Turn : null)
            .ToList()
            .ForEach(element => Visit(element, isDone));
        foreach (
            var element in Enumerable
                .Reverse(_sorted)
                .Where(element => element.Shape is not (DiagramShape.Contact or DiagramShape.Coil) && !element.Sources.Any(IsLadder))
        )
        {
            var readers = element
                .Outputs.SelectMany(port => port.Links)
                .Where(link => !_feedbacks.Contains(link) && _cells.ContainsKey(link.To.Owner));
            _cells[element].Column = readers.Min(link => (int?)_cells[link.To.Owner].Column - 1) ?? _cells[element].Column;
        }

        elements.SelectMany(element => element.Inputs).SelectMany(port => port.Links).ToList().ForEach(Lay);
    }

    public List<NetworkCell> Cells { get; }

    /// <summary>Those where wires leave the rail, in the first column.</summary>
    public List<NetworkCell> RailCells { get; } = [];

    /// <summary>Each link that goes forward, with the output and the input of every step from column to column.</summary>
    public List<(DiagramLink Link, List<(NetworkPin From, NetworkPin To)> Steps)> Forward { get; } = [];

    public List<(DiagramLink Link, NetworkPin From, NetworkPin To)> Backward { get; } = [];

    private static bool IsLadder(DiagramElement element) => element.Shape is DiagramShape.Rail or DiagramShape.Contact;

    private void Visit(DiagramElement element, Dictionary<DiagramElement, bool> isDone)
    {
        if (!isDone.TryAdd(element, false))
        {
            return;
        }

        var cell = _cells[element];
        foreach (var link in element.Inputs.SelectMany(port => port.Links))
        {
            var source = link.From.Owner;
            if (source.Shape == DiagramShape.Rail)
            {
                cell.Column = Math.Max(cell.Column, 1);
                continue;
            }

            Visit(source, isDone);
            if (isDone[source])
            {
                cell.Column = Math.Max(cell.Column, _cells[source].Column + 1);
            }
            else
            {
                _feedbacks.Add(link);
            }
        }

        isDone[element] = true;
        _sorted.Add(element);
    }

    private void Lay(DiagramLink link)
    {
        var to = _cells[link.To.Owner].Inputs[link.To.Owner.Inputs.IndexOf(link.To)];
        var source =
            link.From.Owner.Shape == DiagramShape.Rail
                ? NewRailPin()
                : _cells[link.From.Owner].Outputs[link.From.Owner.Outputs.IndexOf(link.From)];
        if (_feedbacks.Contains(link))
        {
            Backward.Add((link, source, to));
            return;
        }

        List<(NetworkPin From, NetworkPin To)> steps = [];
        var from = source;
        for (int column = source.Cell.Column + 1; column < to.Cell.Column; column++)
        {
            if (!_passages.TryGetValue((source, column), out var passage))
            {
                Cells.Add(_passages[(source, column)] = passage = new NetworkCell { Column = column });
                passage.Inputs[0].Sources.Add(from);
            }

            steps.Add((from, passage.Inputs[0]));
            from = passage.Outputs[0];
            if (Cells.Count > Limits.DrawnCells)
            {
                throw new CompilationAbandonedException();
            }
        }

        to.Sources.Add(from);
        Forward.Add((link, [.. steps, (from, to)]));
    }

    private NetworkPin NewRailPin()
    {
        RailCells.Add(new NetworkCell());
        Cells.Add(RailCells[^1]);
        return RailCells[^1].Outputs[0];
    }
}
