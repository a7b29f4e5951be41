using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Draws a chart in one column: each step with its actions beside it, and below it the transitions that leave it.</summary>
internal sealed class ChartWriter
{
    private const int Left = 120;
    private const int Pitch = 260;
    private const int StepWidth = 140;
    private const int LineHeight = 30;
    private const int Gap = 30;

    private readonly ChartSyntax _chart;
    private readonly List<XElement> _elements = [];
    private readonly List<TransitionSyntax> _tried;
    private readonly Dictionary<(TransitionSyntax, string), Outlet> _exits = [];

    public ChartWriter(ChartSyntax chart) =>
        (_chart, _tried) = (chart, [.. chart.Transitions.OrderBy(transition => transition.Priority ?? int.MaxValue)]);

    public static XElement Text(IReadOnlyList<StatementSyntax> body, SourceSpan text) =>
        Formatted(body is [IlSyntax] ? "IL" : "ST", text.Text.TrimStart('\n').TrimEnd());

    public XElement? Actions() =>
        _chart.Actions.Count == 0
            ? null
            : Tag(
                "actions",
                _chart.Actions.Select(action => Tag("action", With("name", action.Name.Text), Tag("body", Text(action.Body, action.Text))))
            );

    public XElement Drawing()
    {
        var leaving = _tried
            .SelectMany(transition => transition.From.Select(name => (Key: KeyOf(name), transition)).Distinct())
            .ToLookup(pair => pair.Key, pair => pair.transition);
        int top = Gap;
        Outlet? entry = null;
        foreach (var (index, step) in _chart.Steps.Index())
        {
            var outlet = Step(step, entry, top);
            top += (Math.Max(step.Associations.Count, 1) * LineHeight) + Gap;
            List<TransitionSyntax> exits = [.. leaving[KeyOf(step.Name)]];
            var branches = exits.Count > 1 ? Divergence("selectionDivergence", outlet, exits.Count, top) : [outlet];
            (entry, int bottom) = (null, top);
            foreach (var (column, transition) in exits.Index())
            {
                _exits[(transition, KeyOf(step.Name))] = branches[column];
                if (transition.From.All(name => _exits.ContainsKey((transition, KeyOf(name)))))
                {
                    var after = Transition(transition, Left + (column * Pitch), top + Gap);
                    bool goesOn =
                        column == 0
                        && transition.To is [var next]
                        && index + 1 < _chart.Steps.Count
                        && next.IsWord(_chart.Steps[index + 1].Name.Text);
                    entry = goesOn ? after : entry;
                    bottom = goesOn ? after.Y : Jumps(transition.To, after);
                    top = transition.To.Count > 1 ? bottom : top;
                }
            }

            top = Math.Max(bottom, top + (exits.Count > 1 ? 4 * Gap : 0)) + Gap;
        }

        return Tag("SFC", _elements);
    }

    private static string KeyOf(Token name) => name.Text.ToUpperInvariant();

    private static XElement In(Outlet? from, int x, int y, int offset) =>
        Tag(
            "connectionPointIn",
            Point("relPosition", offset, 0),
            from is { } source ? Wire(source.Id, null, (source.X, source.Y), (x, y), x) : null
        );

    private static XElement Out(int x, int y, bool isNamed, string name = "connectionPointOut") =>
        Tag(name, With("formalParameter", isNamed ? string.Empty : null), Point("relPosition", x, y));

    private int Add(string name, int x, int y, int width, int height, params object?[] content)
    {
        _elements.Add(
            Tag(name, With("localId", _elements.Count + 1), With("width", width), With("height", height), Point("position", x, y), content)
        );
        return _elements.Count;
    }

    private Outlet Step(StepSyntax step, Outlet? entry, int top)
    {
        const int Half = StepWidth / 2;
        const int Middle = LineHeight / 2;
        int id = Add(
            "step",
            Left - Half,
            top,
            StepWidth,
            LineHeight,
            With("name", step.Name.Text),
            With("initialStep", step.IsInitial),
            In(entry, Left, top, Half),
            Out(Half, LineHeight, isNamed: true),
            step.Associations.Count > 0 ? Out(StepWidth, Middle, isNamed: true, "connectionPointOutAction") : null
        );
        if (step.Associations.Count > 0)
        {
            int x = Left + Half + Gap;
            Add(
                "actionBlock",
                x,
                top,
                Pitch,
                step.Associations.Count * LineHeight,
                Tag(
                    "connectionPointIn",
                    Point("relPosition", 0, Middle),
                    Wire(id, null, (Left + Half, top + Middle), (x, top + Middle), x)
                ),
                step.Associations.Select(
                    (use, line) =>
                        Tag(
                            "action",
                            With("localId", 0),
                            With("qualifier", use.Qualifier.ToString()),
                            With("duration", use.Duration?.Span.Text),
                            Point("relPosition", 0, line * LineHeight),
                            Tag("reference", With("name", use.Action.Span.Text))
                        )
                )
            );
        }

        return new Outlet(id, Left, top + LineHeight);
    }

    private Outlet[] Divergence(string name, Outlet from, int count, int y)
    {
        int id = Add(
            name,
            from.X,
            y,
            (count - 1) * Pitch,
            2,
            In(from, from.X, y, 0),
            Enumerable.Range(0, count).Select(branch => Out(branch * Pitch, 2, isNamed: true))
        );
        return [.. Enumerable.Range(0, count).Select(branch => new Outlet(id, from.X + (branch * Pitch), y + 2))];
    }

    private Outlet Transition(TransitionSyntax transition, int x, int y)
    {
        List<Outlet> from = [.. transition.From.Select(name => _exits[(transition, KeyOf(name))]).Distinct()];
        if (from.Count > 1)
        {
            var inputs = from.Select((outlet, index) => In(outlet, x + (index * Gap), y - 15, index * Gap));
            from =
            [
                new Outlet(
                    Add("simultaneousConvergence", x, y - 15, (from.Count - 1) * Gap, 2, inputs, Out(0, 2, isNamed: false)),
                    x,
                    y - 13
                ),
            ];
        }

        var condition = Formatted(transition.Condition is SuppliedSyntax ? "IL" : "ST", transition.Condition.Span.Text);
        int id = Add(
            "transition",
            x - 10,
            y,
            20,
            2,
            With("priority", _tried.IndexOf(transition) + 1),
            In(from[0], x, y, 10),
            Out(10, 2, isNamed: false),
            Tag("condition", Tag("inline", With("name", string.Empty), condition))
        );
        return new Outlet(id, x, y + 2);
    }

    /// <summary>Returns the lowest point.</summary>
    private int Jumps(IReadOnlyList<Token> targets, Outlet from)
    {
        var branches = targets.Count > 1 ? Divergence("simultaneousDivergence", from, targets.Count, from.Y + Gap) : [from];
        foreach (var (target, branch) in targets.Zip(branches))
        {
            Add("jumpStep", branch.X - 6, branch.Y + Gap, 12, 13, With("targetName", target.Text), In(branch, branch.X, branch.Y + Gap, 6));
        }

        return branches[0].Y + (2 * Gap);
    }

    private readonly record struct Outlet(int Id, int X, int Y);
}
