namespace NanoPlc.Studio;

/// <summary>Chooses the links of a chart that can be drawn downwards, and cuts the others. What is left has no loops.</summary>
internal sealed class ChartFlow
{
    private readonly HashSet<(ChartNode From, ChartNode To)> _cut = [];
    private readonly Dictionary<ChartNode, ChartNode> _rootOf = [];
    private readonly Dictionary<ChartNode, int> _order = [];
    private readonly Dictionary<ChartNode, ChartNode> _dominator = [];

    public ChartFlow(ChartModel chart)
    {
        var nodes = chart.Steps.Concat<ChartNode>(chart.Transitions).OrderBy(node => (!IsInitial(node), node.Before.Count > 0));
        foreach (var root in nodes.Where(node => !_rootOf.ContainsKey(node)))
        {
            Roots.Add(root);
            Visit(root, root);
        }

        foreach (var node in _order.Keys.OrderBy(OrderOf))
        {
            CutEscapesTo(node);
            _dominator[node] = Uncut(node).DefaultIfEmpty(node).Aggregate(Common);
        }
    }

    /// <summary>The initial steps, and then the first of each part that they do not lead to.</summary>
    public List<ChartNode> Roots { get; } = [];

    public bool IsCut(ChartNode from, ChartNode to) => _cut.Contains((from, to));

    public void Cut(ChartNode from, ChartNode to) => _cut.Add((from, to));

    /// <summary>What leads to a node by a line.</summary>
    public IEnumerable<ChartNode> Uncut(ChartNode node) => node.Before.Where(before => !IsCut(before, node));

    /// <summary>Grows along every line.</summary>
    public int OrderOf(ChartNode node) => _order[node];

    /// <summary>The last node that all ways to a node pass, which is where its branches began.</summary>
    public ChartNode ForkOf(ChartNode node) => _dominator[node];

    private static bool IsInitial(ChartNode node) => node is ChartStep { IsInitial: true };

    private void Visit(ChartNode node, ChartNode root)
    {
        _rootOf[node] = root;
        foreach (var next in node.Next)
        {
            if (IsInitial(next) || (_rootOf.TryGetValue(next, out var other) && (other != root || !_order.ContainsKey(next))))
            {
                Cut(node, next);
            }
            else if (other == null)
            {
                Visit(next, root);
            }
        }

        _order[node] = -_order.Count;
    }

    // A step that many others can leave for, as on a fault, would need a line beside all of them.
    private void CutEscapesTo(ChartNode node)
    {
        bool IsEscape(ChartNode transition) =>
            transition is { Before: [var step], Next: [_] }
            && step.Next.Exists(other => other.Next.Exists(target => target != node && !IsCut(other, target)));
        List<ChartNode> before = node is ChartStep ? [.. Uncut(node).OrderBy(OrderOf)] : [];
        var escapes = before.Count > 2 ? before.FindAll(IsEscape) : [];
        if (escapes.DistinctBy(transition => transition.Before[0]).Count() > 1)
        {
            escapes.Skip(escapes.Count == before.Count ? 1 : 0).ToList().ForEach(transition => Cut(transition, node));
        }
    }

    private ChartNode Common(ChartNode a, ChartNode b)
    {
        while (a != b)
        {
            (a, b) = OrderOf(a) > OrderOf(b) ? (_dominator[a], b) : (a, _dominator[b]);
        }

        return a;
    }
}
