namespace NanoPlc.Studio;

/// <summary>Draws the elements of a chart as IEC 61131-3 has them.</summary>
internal sealed class ChartPainter(ChartModel chart, LayoutWishes wishes)
{
    public const double StepHeight = 40;

    private const int NameLetters = 32;
    private const int TextLetters = 40;
    private const int MostLines = 6;
    private const int MostValues = 12;
    private const double Pad = 6;
    private const double Lamp = 10;
    private const double HalfBar = 11;

    public double StepWidth { get; } = Math.Max(2 * Math.Ceiling(Lettering.WidthOf(chart.Steps.Select(Named)) / 2) + 24, 100);

    public static double HeightOf(ChartStep step) =>
        Math.Max(
            StepHeight,
            (step.Actions.Count == 0 ? 0 : TopOfActions(step) + step.Actions.Sum(HeightOf) + 2)
                + (Lines(step.Comment).Count * Lettering.Line)
        );

    public static ScenePart Note(string text, double x, double top) =>
        new("comment", string.Empty, [.. Lettering.Block("remark", x, top, Lettering.Lines(text, 2 * TextLetters, 3 * MostLines))])
        {
            Detail = text,
        };

    public static ScenePart Rank(int rank, double x, double bar) =>
        new("priority", $"{rank}", [new SceneText("small", new ScenePoint(x + 4, bar + 10), $"{rank}")])
        {
            Detail = "Alternatives are tried in the order of these numbers",
        };

    public static ScenePart Entry(ChartStep step, double x, double y) =>
        new("entry", step.Name, [ScenePath.Outline("solid", new(x - 9, y - 4), new(x - 1, y), new(x - 9, y + 4))])
        {
            Detail = "A jump or a loop leads here",
        };

    public static ScenePart LoopArrow(double x, double y) =>
        new("loop", string.Empty, [ScenePath.Outline("solid", new(x - 4, y + 4), new(x, y - 4), new(x + 4, y + 4))]);

    public static ScenePart Reference(ChartNode target, double x, double end)
    {
        (string kind, string name) = target is ChartStep step ? ("jump", step.Name) : ("join", ((ChartTransition)target).Name);
        SceneMark[] marks =
        [
            ScenePath.Outline(target is ChartStep ? "solid" : "box", new(x - 7, end), new(x + 7, end), new(x, end + 10)),
            new SceneText(
                target is ChartStep ? "name" : "remark",
                new ScenePoint(x + 12, end + 5),
                Clipping.Cut(target is ChartStep ? name : $"joins: {name}", TextLetters)
            ),
        ];
        return new ScenePart(kind, name, marks) { Opens = target.Sources[0] };
    }

    /// <summary>From its bar down.</summary>
    public double HeightOf(ChartTransition transition) => Transition(transition, 0, 0).Bounds.Bottom + 2;

    /// <summary>The step, and then its actions and its comment.</summary>
    public IEnumerable<ScenePart> Step(ChartStep step, double x, double top)
    {
        var box = new SceneBox(x - (StepWidth / 2), top, StepWidth, StepHeight);
        var (isActive, middle) = (IsActive(step), box.Middle);
        double left = box.Right + 18;
        bool hasTime = wishes.ShowsValues;
        SceneMark?[] marks =
        [
            step.Actions.Count > 0 ? ScenePath.Line("line", new(box.Right, middle.Y), new(left, middle.Y)) : null,
            new SceneRect(step.IsMissing ? "box echo" : "box", box) { Lit = isActive },
            step.IsInitial ? new SceneRect("line", box.Grown(-3)) { Lit = isActive } : null,
            new SceneText("name", middle with { Y = middle.Y - (hasTime ? 7 : 0) }, Named(step), SceneAnchor.Middle),
            hasTime
                ? new SceneValue(step.Time, middle with { Y = middle.Y + 8 }, SceneAnchor.Middle, Letters: 14)
                {
                    Lit = isActive,
                    IsEditable = false,
                }
                : null,
        ];
        yield return new ScenePart("step", step.Name, [.. marks.OfType<SceneMark>()])
        {
            Sources = step.Sources,
            Active = isActive,
            Detail =
                step.IsMissing ? "There is no such step"
                : step.IsInitial ? "Initial step"
                : null,
        };

        double qualifiers = Lettering.WidthOf(step.Actions.Select(QualifierOf)) + (2 * Pad);
        double names = Math.Max(Lettering.WidthOf(step.Actions.SelectMany(action => Lines(action.Text))), 56) + (2 * Pad);
        double y =
            top
            + (step.Actions.Count > 0 ? TopOfActions(step) : Math.Max((StepHeight - (Lines(step.Comment).Count * Lettering.Line)) / 2, 0));
        foreach (var action in step.Actions)
        {
            yield return Action(action, isActive, new SceneBox(left, y, qualifiers, HeightOf(action)), names);
            y += HeightOf(action);
        }

        if (Lines(step.Comment) is [_, ..] comment)
        {
            yield return new ScenePart(
                "comment",
                step.Name,
                [.. Lettering.Block("remark", left, y + (step.Actions.Count > 0 ? 2 : 0), comment)]
            )
            {
                Detail = step.Comment,
            };
        }
    }

    /// <summary>A step that stands in another place, shown again above a transition that waits for it.</summary>
    public ScenePart Echo(ChartStep step, double x, double top)
    {
        var box = new SceneBox(x - (StepWidth / 2), top, StepWidth, 26);
        return new ScenePart(
            "echo",
            step.Name,
            [new SceneRect("box echo", box) { Lit = IsActive(step) }, new SceneText("name", box.Middle, Named(step), SceneAnchor.Middle)]
        )
        {
            Opens = step.Sources[0],
            Detail = "This step is drawn in another place",
        };
    }

    public ScenePart Transition(ChartTransition transition, double x, double y)
    {
        var condition = transition.Condition;
        SceneSignal holds = values => values.Of(condition.Value);
        var lines = Lines(condition.Text);
        double left = x + HalfBar + Pad + 2;
        double top = y - (Lettering.Line / 2);
        List<SceneMark> marks = [new SceneRect("solid", new SceneBox(x - HalfBar, y - 2, 2 * HalfBar, 4)) { Lit = holds }];
        marks.AddRange(Lettering.Block("code", left, top, lines));
        top += lines.Count * Lettering.Line;

        var operands = condition
            .Operands.Where(wishes.HasValue)
            .DistinctBy(Lettering.Of, StringComparer.OrdinalIgnoreCase)
            .Take(MostValues)
            .ToList();
        if (operands is [var only] && only == condition.Value && lines is [var line])
        {
            marks.Add(new SceneValue(only, new ScenePoint(left + Lettering.WidthOf(line) + Pad, y), Letters: 5));
            operands = [];
        }

        var labels = operands.ConvertAll(operand => Clipping.Cut(Lettering.Of(operand), NameLetters));
        marks.AddRange(Lettering.Block("code faint", left, top, labels));
        marks.AddRange(
            operands.Select(
                (operand, row) =>
                    new SceneValue(operand, new ScenePoint(left + Lettering.WidthOf(labels) + Pad, top + ((row + 0.5) * Lettering.Line)))
            )
        );
        marks.AddRange(Lettering.Block("remark", left, top + (operands.Count * Lettering.Line), Lines(transition.Comment)));
        return new ScenePart("transition", transition.Name, marks)
        {
            Sources = transition.Sources,
            Opens = condition.Opens,
            Detail = $"{condition.Text}\n{transition.Comment}".Trim(),
        };
    }

    private static string Named(ChartStep step) => Clipping.Cut(step.Name, NameLetters);

    private static string QualifierOf(ChartAction action) => Clipping.Cut(action.Qualifier, NameLetters);

    private static List<string> Lines(string? text) => Lettering.Lines(text, TextLetters, MostLines);

    private static double HeightOf(ChartAction action) => (Math.Max(Lines(action.Text).Count, 1) * Lettering.Line) + Pad;

    private static double TopOfActions(ChartStep step) => Math.Max((StepHeight - step.Actions.Sum(HeightOf)) / 2, 0);

    private static SceneSignal IsActive(ChartStep step)
    {
        var flag = step.Active;
        return values => values.Of(flag);
    }

    // A stored action is on without its step, and another step may run the same one: the lamp tells that, and the row that this step does.
    private ScenePart Action(ChartAction action, SceneSignal isActive, SceneBox qualifier, double width)
    {
        SceneSignal isOn = values => values.Of(action.Flag);
        SceneSignal? isRun = action.Qualifier == "R" ? null : values => ExactLogic.All(isActive(values), isOn(values));
        var name = qualifier with { X = qualifier.Right, Width = width };
        var indicator = name with { X = name.Right, Width = SceneValue.WidthOf(5) + Pad };
        List<SceneMark> marks =
        [
            new SceneRect("box", qualifier) { Lit = isActive },
            new SceneRect("box", name) { Lit = isRun },
            .. Lettering.Block("code", qualifier.X + Pad, qualifier.Y + (Pad / 2), [QualifierOf(action)]),
            .. Lettering.Block("code", name.X + Pad, name.Y + (Pad / 2), Lines(action.Text)),
        ];
        if (wishes.ShowsValues)
        {
            marks.Add(new SceneRect("box", indicator) { Lit = isRun });
            marks.Add(
                action.IsVariable
                    ? new SceneValue(action.Flag, indicator.Middle, SceneAnchor.Middle, Letters: 5)
                    : new SceneRect("lamp", new SceneBox(indicator.Middle.X, indicator.Middle.Y, 0, 0).Grown(Lamp / 2), Lamp / 2)
                    {
                        Lit = isOn,
                    }
            );
        }

        return new ScenePart("action", $"{action.Qualifier} {Clipping.Cut(action.Text, TextLetters)}", marks)
        {
            Sources = action.Sources,
            Opens = action.Opens,
            Active = isRun,
            Detail = action.Code ?? (action.Text.Length > TextLetters ? action.Text : null),
        };
    }
}
