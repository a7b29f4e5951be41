namespace NanoPlc.Studio;

/// <summary>Gives the branches of a chart their places. Each stands just to the right of all that is already beside it.</summary>
internal sealed class ChartLayout
{
    private const double Lead = 12;
    private const double StepLead = 20;
    private const double TransitionLead = 18;
    private const double ReferenceHeight = 36;
    private const double ElsewhereHeight = 52;
    private const double Gap = 28;
    private const double LoopGap = 14;
    private const double Overhang = 14;
    private const double Band = 4;

    private readonly ChartModel _chart;
    private readonly ChartPlan _plan;
    private readonly ChartPainter _painter;
    private readonly List<ScenePart> _parts = [];
    private readonly List<SceneWire> _wires = [];
    private readonly Dictionary<ChartBranch, double> _heights = [];
    private readonly Dictionary<ChartNode, (ChartBranch Trunk, double Top)> _steps = [];

    /// <summary>How far to the right each band of the sheet is taken.</summary>
    private readonly List<double> _taken = [];

    public ChartLayout(ChartModel chart, LayoutWishes wishes) =>
        (_chart, _plan, _painter) = (chart, new ChartPlan(chart), new ChartPainter(chart, wishes));

    private double HalfStep => _painter.StepWidth / 2;

    public Scene Draw()
    {
        foreach (var trunk in _plan.Trunks)
        {
            Place(trunk, trunk, _taken.DefaultIfEmpty().Max() + Gap + HalfStep, 0, null);
        }

        (double left, double top) = (_taken.DefaultIfEmpty().Max() + Gap, StepLead);
        foreach (string note in _chart.Notes)
        {
            _parts.Add(ChartPainter.Note(note, left, top));
            top = _parts[^1].Bounds.Bottom + Lead;
        }

        return new Scene(_parts, _wires);
    }

    private double HeightOf(ChartBranch branch) =>
        _heights.TryGetValue(branch, out double height)
            ? height
            : _heights[branch] = branch.Items.Sum(HeightOf) + (branch.Rank == null ? 0 : Lead);

    private double HeightOf(ChartItem item) =>
        item switch
        {
            ChartItem.Node { Own: ChartStep step } => StepLead + ChartPainter.HeightOf(step),
            ChartItem.Node node => (node.Elsewhere.Count > 0 ? ElsewhereHeight : 0)
                + TransitionLead
                + _painter.HeightOf((ChartTransition)node.Own),
            ChartItem.Split split => Lead + split.Branches.Max(HeightOf) + (split.Branches[1].Next != null ? Lead : 0),
            _ => ReferenceHeight,
        };

    /// <summary>Returns where the branch's line has got to.</summary>
    /// <param name="branch">What to place.</param>
    /// <param name="trunk">The outermost branch on the same line.</param>
    /// <param name="x">Of that line.</param>
    /// <param name="y">The top of its room.</param>
    /// <param name="line">Where the line above it ends; null if there is none.</param>
    private double? Place(ChartBranch branch, ChartBranch trunk, double x, double y, double? line)
    {
        if (branch.Rank is { } rank)
        {
            Add(ChartPainter.Rank(rank, x, y));
            y += Lead;
        }

        foreach (var item in branch.Items)
        {
            line = item switch
            {
                ChartItem.Node { Own: ChartStep step } => Step(step, trunk, x, y + StepLead, line),
                ChartItem.Node node => Transition((ChartTransition)node.Own, node.Elsewhere, x, y, line),
                ChartItem.Split split => Split(split, trunk, x, y + Lead, line),
                _ => Reference(((ChartItem.Reference)item).Target, trunk, x, y, line!.Value),
            };
            y += HeightOf(item);
        }

        return line;
    }

    private double Step(ChartStep step, ChartBranch trunk, double x, double top, double? line)
    {
        _steps[step] = (trunk, top);
        bool isJumpedTo = _plan.IsJumpedTo(step);
        Down(x, line ?? (isJumpedTo ? top - (StepLead / 2) : null), top);
        if (isJumpedTo)
        {
            Add(ChartPainter.Entry(step, x, top - (StepLead / 2)));
        }

        _painter.Step(step, x, top).ToList().ForEach(Add);
        return top + ChartPainter.StepHeight;
    }

    private double Transition(ChartTransition transition, IReadOnlyList<ChartStep> elsewhere, double x, double y, double? line)
    {
        if (elsewhere.Count > 0)
        {
            double bar = y += ElsewhereHeight;
            double at = x - HalfStep;
            foreach (var step in elsewhere)
            {
                Add(_painter.Echo(step, at += _painter.StepWidth + Lead, bar - ElsewhereHeight + Lead));
                Down(at, _parts[^1].Bounds.Bottom, bar);
            }

            Down(x, line, bar);
            Bar(x, at, bar, isDouble: true);
            line = bar;
        }

        Down(x, line, y + TransitionLead);
        Add(_painter.Transition(transition, x, y + TransitionLead));
        return y + TransitionLead;
    }

    private double? Reference(ChartNode target, ChartBranch trunk, double x, double y, double line)
    {
        double end = y + StepLead;
        if (_steps.TryGetValue(target, out var above) && above.Trunk == trunk)
        {
            (double left, double entry) = (x - HalfStep - LoopGap, above.Top - (StepLead / 2));
            Add(new SceneWire([new(x, line), new(x, end), new(left, end), new(left, entry), new(x, entry)], "wire loop"));
            Add(ChartPainter.LoopArrow(left, end - StepLead));
        }
        else
        {
            Down(x, line, end);
            Add(ChartPainter.Reference(target, x, end));
        }

        return null;
    }

    private double? Split(ChartItem.Split split, ChartBranch trunk, double x, double bar, double? line)
    {
        Down(x, line, bar);
        double bottom = bar + split.Branches.Max(HeightOf) + Lead;
        List<(double X, double? Line)> ends = [(x, Place(split.Branches[0], trunk, x, bar, bar))];
        foreach (var branch in split.Branches.Skip(1))
        {
            double taken = Taken(bar + Band, branch.Next == null ? bar + HeightOf(branch) : bottom);
            double at = Math.Max(taken, ends[^1].X + Overhang) + Gap + (branch.Steps > 0 ? HalfStep : 0);
            ends.Add((at, Place(branch, branch, at, bar, bar)));
        }

        Bar(x, ends[^1].X, bar, split.IsSimultaneous);
        var open = ends[..split.Branches.Count(branch => branch.Next != null)];
        if (open.Count < 2)
        {
            return ends[0].Line;
        }

        open.ForEach(end => Down(end.X, end.Line, bottom));
        Bar(x, open[^1].X, bottom, isDouble: split.MeetAt is ChartTransition);
        return bottom;
    }

    private void Down(double x, double? from, double to)
    {
        if (from is { } start)
        {
            Add(new SceneWire([new(x, start), new(x, to)]));
        }
    }

    private void Bar(double left, double right, double y, bool isDouble)
    {
        double overhang = isDouble ? Overhang : 0;
        Add(new SceneWire([new(left - overhang, y), new(right + overhang, y)], isDouble ? "wire double" : "wire"));
    }

    private void Add(ScenePart part)
    {
        _parts.Add(part);
        Take(part.Bounds);
    }

    private void Add(SceneWire wire)
    {
        _wires.Add(wire);
        Take(wire.Bounds);
    }

    private void Take(SceneBox box)
    {
        int last = (int)(box.Bottom / Band);
        _taken.AddRange(Enumerable.Repeat(0.0, Math.Max(last + 1 - _taken.Count, 0)));
        for (int band = Math.Max((int)(box.Y / Band), 0); band <= last; band++)
        {
            _taken[band] = Math.Max(_taken[band], box.Right);
        }
    }

    private double Taken(double top, double bottom) => _taken.Take((int)(top / Band)..((int)(bottom / Band) + 1)).DefaultIfEmpty().Max();
}
