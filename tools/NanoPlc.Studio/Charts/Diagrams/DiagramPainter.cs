namespace NanoPlc.Studio;

/// <summary>Draws one element of a diagram, in the box and with the ports that a layout has given it.</summary>
internal sealed class DiagramPainter(DiagramElement element, SceneBox box, Func<DiagramPort, ScenePoint> placeOf)
{
    public const double Pad = 6;
    public const double Tip = 10;
    public const double RailWidth = 3;

    private const int MostLetters = 40;
    private const double Dot = 3.5;

    private readonly List<SceneMark> _marks = [];

    public static string TextOf(DiagramElement element) => Clipping.Cut(element.Text, MostLetters);

    public static string InstanceOf(DiagramElement block) =>
        block.Operand == null ? string.Empty : Clipping.Cut(Lettering.Of(block.Operand), MostLetters);

    public static string NameOf(DiagramPort? port) => Clipping.Cut(port?.Name ?? string.Empty, MostLetters);

    public static List<string> CodeOf(DiagramElement block) => Lettering.Lines(block.Code, MostLetters, 6);

    public static bool ShowsValue(DiagramElement element) =>
        element.Operand is not (null or LiteralSyntax or BrokenExpressionSyntax or UnarySyntax { Operand: LiteralSyntax });

    public ScenePart Draw()
    {
        switch (element.Shape)
        {
            case DiagramShape.Rail:
                _marks.Add(
                    new SceneRect("solid", box with { X = element.Outputs.Count > 0 ? box.Right - RailWidth : box.X, Width = RailWidth })
                );
                break;
            case DiagramShape.Contact or DiagramShape.Coil:
                Switch();
                break;
            case DiagramShape.Block:
                Block();
                break;
            case DiagramShape.Variable:
                Variable();
                break;
            default:
                Arrow();
                break;
        }

        element.Inputs.ForEach(port => Port(port, -1));
        element.Outputs.ForEach(port => Port(port, 1));
        if (element.Turn is { } turn)
        {
            Turn(turn);
        }

        string name = element is { Shape: DiagramShape.Block, Operand: not null }
            ? $"{InstanceOf(element)} : {element.Text}"
            : element.Text;
        string?[] details = [element.Turn == null ? null : $"Runs as number {element.Turn}", element.Comment, element.Code];
        return new ScenePart(element.Shape.ToString().ToLowerInvariant(), name, _marks)
        {
            Sources = [element.Source],
            Detail = string.Join('\n', details.OfType<string>()),
        };
    }

    private static string LettersOf(Modifier modifier) =>
        modifier.Edge switch
        {
            EdgeKind.Rising => "P",
            EdgeKind.Falling => "N",
            _ => null,
        }
        + modifier.Stores switch
        {
            true => "S",
            false => "R",
            _ => null,
        };

    private void Variable()
    {
        _marks.Add(new SceneRect("box variable", box, 3));
        _marks.Add(new SceneText("code", box.Middle, TextOf(element), SceneAnchor.Middle, Math.Max(box.Width - 4, 1)));
        if (ShowsValue(element))
        {
            // On the side that has no wire.
            _marks.Add(
                element.Inputs.Count == 0 ? new SceneValue(element.Operand!, box.Middle with { X = box.X - 4 }, SceneAnchor.End)
                : element.Outputs.Count == 0 ? new SceneValue(element.Operand!, box.Middle with { X = box.Right + Tip })
                : new SceneValue(element.Operand!, box.Middle with { Y = box.Bottom + 9 }, SceneAnchor.Middle)
            );
        }
    }

    private void Switch()
    {
        var (operand, modifier, middle) = (element.Operand, element.Modifier, box.Middle with { Y = placeOf(element.Inputs[0]).Y });
        bool isContact = element.Shape == DiagramShape.Contact;
        (double left, double right, double top, double bottom) = (middle.X - 9, middle.X + 9, middle.Y - 9, middle.Y + 9);
        string Side(double x, int bow) =>
            isContact ? ScenePath.DataOf([new(x, top), new(x, bottom)]) : $"{ScenePath.DataOf([new(x - (bow * 4), top)])}q{bow * 8} 9 0 18";

        // A contact is lit while it is closed, and a coil while its variable is on.
        SceneSignal? isOn =
            isContact && modifier.Edge != null
                ? null
                : values => isContact && modifier.IsNegated ? ExactLogic.Not(values.Of(operand)) : values.Of(operand);
        _marks.Add(new SceneRect("glow", new SceneBox(left + 2, top, 14, 18), isContact ? 0 : 6) { Lit = isOn });
        _marks.Add(
            new ScenePath(
                "line",
                box,
                ScenePath.DataOf([middle with { X = box.X }, middle with { X = left }])
                    + ScenePath.DataOf([middle with { X = right }, middle with { X = box.Right }])
            )
        );
        _marks.Add(new ScenePath("line strong", box, Side(left, -1) + Side(right, 1)) { Lit = isOn });
        _marks.Add(new SceneText("code", middle, (modifier.IsNegated ? "/" : null) + LettersOf(modifier), SceneAnchor.Middle, 12));
        _marks.Add(new SceneText("code", middle with { Y = top - 8 }, TextOf(element), SceneAnchor.Middle));
        if (ShowsValue(element))
        {
            _marks.Add(new SceneValue(operand!, middle with { Y = bottom + 9 }, SceneAnchor.Middle, Letters: 5));
        }
    }

    private void Block()
    {
        _marks.Add(new SceneRect("box block", box, 2));

        // Some files leave no room above the first pin.
        bool isFull = element.Inputs.Concat(element.Outputs).Any(port => placeOf(port).Y < box.Y + 22);
        var type = box.Middle with { Y = box.Y + (isFull ? -11 : 11) };
        _marks.Add(new SceneText("name", type, TextOf(element), SceneAnchor.Middle, Math.Max(box.Width - 4, 1)));
        _marks.AddRange(
            element.Operand == null ? [] : [new SceneText("code", type with { Y = type.Y - 20 }, InstanceOf(element), SceneAnchor.Middle)]
        );

        // The names in one row share the width.
        double RoomOf(DiagramPort port, List<DiagramPort> opposite)
        {
            double own = Lettering.WidthOf(NameOf(port));
            double other = Lettering.WidthOf(
                NameOf(opposite.Find(facing => Math.Abs(placeOf(facing).Y - placeOf(port).Y) < Lettering.Line))
            );
            return Math.Max(box.Width - Tip, 1) * own / Math.Max(own + other, 1);
        }

        _marks.AddRange(
            element.Inputs.Select(port => new SceneText(
                "code pin",
                placeOf(port) with
                {
                    X = box.X + 3,
                },
                NameOf(port),
                Room: RoomOf(port, element.Outputs)
            ))
        );
        _marks.AddRange(
            element.Outputs.Select(port => new SceneText(
                "code pin",
                placeOf(port) with
                {
                    X = box.Right - 3,
                },
                NameOf(port),
                SceneAnchor.End,
                RoomOf(port, element.Inputs)
            ))
        );
        double below = element.Inputs.Concat(element.Outputs).Select(port => placeOf(port).Y).Append(box.Y + 11).Max() + Tip;
        _marks.AddRange(Lettering.Block("code", box.X + Pad, below, CodeOf(element).Take((int)((box.Bottom - below) / Lettering.Line))));
    }

    /// <summary>A connector, a continuation, a jump, a return or a label.</summary>
    private void Arrow()
    {
        double y = box.Middle.Y;
        double notch = element.Shape == DiagramShape.Connector ? 0 : Tip / 2;
        _marks.Add(
            element.Shape == DiagramShape.Label
                ? ScenePath.Line("line", new(box.X, box.Bottom), new(box.Right, box.Bottom))
                : ScenePath.Outline(
                    element.Shape is DiagramShape.Jump or DiagramShape.Return ? "box block" : "box",
                    new(box.X, box.Y),
                    new(box.Right - Tip, box.Y),
                    new(box.Right, y),
                    new(box.Right - Tip, box.Bottom),
                    new(box.X, box.Bottom),
                    new(box.X + (element.Inputs.Count > 0 ? 0 : notch), y)
                )
        );
        bool isControl = element.Shape is not (DiagramShape.Connector or DiagramShape.Continuation);
        string text = (element.Shape == DiagramShape.Jump ? ">> " : null) + TextOf(element);
        _marks.Add(
            new SceneText(
                isControl ? "name" : "code",
                box.Middle with
                {
                    X = box.Middle.X - 2,
                },
                text,
                SceneAnchor.Middle,
                Math.Max(box.Width - Tip - Pad, 1)
            )
        );
    }

    /// <param name="port">Of this element.</param>
    /// <param name="side">-1 for the left, and 1 for the right.</param>
    private void Port(DiagramPort port, int side)
    {
        var at = placeOf(port);
        double x = at.X;
        SceneBox Next(double width, double height)
        {
            x += side * width;
            return new SceneBox(Math.Min(x, x - (side * width)), at.Y - (height / 2), width, height);
        }

        if (port.Links.Count == 0 && element.Shape is DiagramShape.Block or DiagramShape.Contact or DiagramShape.Coil)
        {
            _marks.Add(ScenePath.Line("line", at, at with { X = at.X + (side * Tip) }));
        }

        _marks.AddRange(port.Modifier.IsNegated ? [new SceneRect("box negation", Next(2 * Dot, 2 * Dot), Dot)] : []);
        if (LettersOf(port.Modifier) is { Length: > 0 } letters)
        {
            var tag = Next(Lettering.WidthOf(letters) + 4, 12);
            _marks.Add(new SceneRect("box", tag, 2));
            _marks.Add(new SceneText("small strong", tag.Middle, letters, SceneAnchor.Middle));
        }

        if (port.Shown is { } variable)
        {
            _marks.Add(new SceneValue(variable, new ScenePoint(x + (side * 3), at.Y - 9), side < 0 ? SceneAnchor.End : SceneAnchor.Start));
        }
    }

    private void Turn(int turn)
    {
        double width = Math.Max(SceneValue.WidthOf($"{turn}".Length), 13);
        var badge =
            element.Shape == DiagramShape.Coil
                ? new SceneBox(box.Middle.X + 19, box.Middle.Y + 3, width, 12)
                : new SceneBox(box.Right - width + 7, box.Y - 4, width, 12);
        _marks.Add(new SceneRect("turn", badge, 6));
        _marks.Add(new SceneText("small", badge.Middle, $"{turn}", SceneAnchor.Middle));
    }
}
