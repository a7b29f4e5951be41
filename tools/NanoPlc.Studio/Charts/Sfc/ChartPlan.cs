namespace NanoPlc.Studio;

/// <summary>
/// Nests a chart into branches. A node is placed once all its lines have come together. Lines that cannot do that without
/// crossing are cut, and end in a reference.
/// </summary>
internal sealed class ChartPlan
{
    private readonly ChartFlow _flow;

    public ChartPlan(ChartModel chart)
    {
        _flow = new ChartFlow(chart);
        Trunks = [.. _flow.Roots.Select(root => new ChartBranch { Next = root })];
        Trunks.ForEach(Grow);
    }

    public List<ChartBranch> Trunks { get; }

    public bool IsJumpedTo(ChartStep step) => step.Before.Exists(before => _flow.IsCut(before, step));

    private bool IsComplete(ChartNode node, int arrived) => !_flow.Uncut(node).Skip(arrived).Any();

    private void Grow(ChartBranch branch)
    {
        while (branch.Next is { } node && IsComplete(node, branch.From.Count))
        {
            branch.Items.Add(new ChartItem.Node(node, [.. node.Before.OfType<ChartStep>().Where(step => _flow.IsCut(step, node))]));
            branch.Steps += node is ChartStep ? 1 : 0;
            branch.Next = null;
            if (node.Next is [var only])
            {
                Follow(branch, node, only);
            }
            else if (node.Next.Count > 1)
            {
                var branches = node.Next.Select(
                    (next, index) => Follow(new ChartBranch { Rank = node is ChartStep ? index + 1 : null }, node, next)
                );
                Split(branch, node is ChartTransition, Settled([.. branches], node is ChartTransition));
            }
        }
    }

    private ChartBranch Follow(ChartBranch branch, ChartNode from, ChartNode to)
    {
        (branch.Next, branch.From) = (to, [from]);
        if (_flow.IsCut(from, to))
        {
            End(branch);
        }

        return branch;
    }

    private void End(ChartBranch branch)
    {
        branch.From.ForEach(from => _flow.Cut(from, branch.Next!));
        branch.Items.Add(new ChartItem.Reference(branch.Next!));
        branch.Next = null;
    }

    /// <summary>Grows, joins and ends branches until all that are open lead to one node.</summary>
    private List<ChartBranch> Settled(List<ChartBranch> branches, bool isSimultaneous)
    {
        while (true)
        {
            branches.ForEach(Grow);
            var groups = branches.Where(branch => branch.Next != null).GroupBy(branch => branch.Next!).ToList();
            var complete = groups.FindAll(group => IsComplete(group.Key, group.Sum(branch => branch.From.Count)));

            // A cut within one branch may have freed another.
            if (complete.Exists(group => group.Count() == 1))
            {
                continue;
            }

            if (groups.Count <= 1)
            {
                return branches;
            }

            foreach (var group in complete)
            {
                var nested = new ChartBranch();
                Split(nested, isSimultaneous, [.. group]);
                branches[branches.IndexOf(group.First())] = nested;
                branches.RemoveAll(group.Contains);
            }

            if (complete.Count == 0)
            {
                // A jump is more usual than a step that is drawn twice, and the nearest branches should be the ones that close.
                var kept = groups.MaxBy(group =>
                    (group.Key is ChartTransition, _flow.OrderOf(_flow.ForkOf(group.Key)), -_flow.OrderOf(group.Key))
                );
                groups.Where(group => group != kept).SelectMany(group => group).ToList().ForEach(End);
            }
        }
    }

    // The line that goes on, or else the longest, stays below its step.
    private static void Split(ChartBranch owner, bool isSimultaneous, List<ChartBranch> branches)
    {
        var open = branches.FindAll(branch => branch.Next != null);
        var main = open.Count > 0 || isSimultaneous ? null : branches.MaxBy(branch => branch.Steps);
        owner.Next = open.FirstOrDefault()?.Next;
        owner.From = [.. open.SelectMany(branch => branch.From)];
        owner.Steps += branches.Sum(branch => branch.Steps);
        owner.Items.Add(
            new ChartItem.Split(isSimultaneous, [.. branches.OrderBy(branch => branch.Next == null && branch != main)], owner.Next)
        );
    }
}
