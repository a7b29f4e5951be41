namespace NanoPlc.Studio;

/// <summary>Draws a diagram where its file has the elements and the wires.</summary>
internal static class FileLayout
{
    /// <summary>The tools set their texts in narrower letters.</summary>
    private const double Scale = 1.2;

    private const double Farthest = 1_000_000;
    private const double Tolerance = 2;
    private const double Stub = 12;

    /// <summary>Whether every element has a place and a size, and no two lie on each other.</summary>
    public static bool Suits(DiagramModel diagram)
    {
        if (diagram.Code == null || !diagram.Elements.All(HasPlace))
        {
            return false;
        }

        List<SceneBox> open = [];
        foreach (
            var box in diagram
                .Elements.Where(element => element.Shape != DiagramShape.Rail)
                .Select(element => element.InFile!.Value.Grown(-Tolerance))
                .OrderBy(box => box.Y)
        )
        {
            open.RemoveAll(above => above.Bottom <= box.Y);
            if (open.Exists(box.Meets))
            {
                return false;
            }

            open.Add(box);
        }

        return true;
    }

    public static Scene Draw(DiagramModel diagram) =>
        new(
            [
                .. diagram.Code!.All("comment").Select(Comment).OfType<ScenePart>(),
                .. diagram.Elements.Select(element =>
                    new DiagramPainter(element, Scaled(element.InFile!.Value), port => Scaled(PlaceOf(port))).Draw()
                ),
            ],
            [.. DiagramWires.Of(diagram.Links.Select(link => (link, (IReadOnlyList<ScenePoint>)[.. CourseOf(link).Select(Scaled)])))]
        );

    private static bool IsNear(SceneBox box) => Math.Max(Math.Abs(box.X) + box.Width, Math.Abs(box.Y) + box.Height) <= Farthest;

    private static bool HasPlace(DiagramElement element) =>
        element.InFile is { } box
        && IsNear(box)
        && element
            .Inputs.Concat(element.Outputs)
            .All(port =>
                port.InFile is { } place
                    ? element.Shape == DiagramShape.Rail
                        || (box with { X = 0, Y = 0 }).Grown(Tolerance).Meets(new SceneBox(place.X, place.Y, 0, 0))
                    : element.Shape != DiagramShape.Block
            );

    private static ScenePoint Scaled(ScenePoint point) => new(point.X * Scale, point.Y * Scale);

    private static SceneBox Scaled(SceneBox box) => new(box.X * Scale, box.Y * Scale, box.Width * Scale, box.Height * Scale);

    private static ScenePoint PlaceOf(DiagramPort port)
    {
        var box = port.Owner.InFile!.Value;
        return new ScenePoint(
            port.Owner.Inputs.Contains(port) ? box.X : box.Right,
            box.Y + Math.Clamp(port.InFile?.Y ?? box.Height / 2, 0, box.Height)
        );
    }

    // A course that does not end at its pins would show another connection than the one that runs.
    private static IReadOnlyList<ScenePoint> CourseOf(DiagramLink link)
    {
        var (start, to) = (PlaceOf(link.From), PlaceOf(link.To));
        if (link.From.Owner is { Shape: DiagramShape.Rail, InFile: { } rail })
        {
            start = start with { Y = Math.Clamp(link.InFile is [var own, ..] ? own.Y : to.Y, rail.Y, rail.Bottom) };
        }

        static bool IsAt(ScenePoint a, ScenePoint b) => Math.Abs(a.X - b.X) <= 2 * Tolerance && Math.Abs(a.Y - b.Y) <= Tolerance;
        if (link.InFile is [var first, .., var last] && IsAt(first, start) && IsAt(last, to) && IsNear(SceneBox.Around(link.InFile)))
        {
            return [first with { X = start.X }, .. link.InFile.Take(1..^1), last with { X = to.X }];
        }

        double middle = (start.X + to.X) / 2;
        double below = Math.Max(link.From.Owner.InFile!.Value.Bottom, link.To.Owner.InFile!.Value.Bottom) + Stub;
        return start.X <= to.X
            ? [start, new(middle, start.Y), new(middle, to.Y), to]
            : [start, new(start.X + Stub, start.Y), new(start.X + Stub, below), new(to.X - Stub, below), new(to.X - Stub, to.Y), to];
    }

    private static ScenePart? Comment(XmlTag tag)
    {
        const double Letter = 6.4;
        if (tag.Child("content")?.Text is not { IsBlank: false, Value: var text })
        {
            return null;
        }

        var (x, y) = Canvas.PlaceOf(tag);
        var own = DiagramSource.BoxOf(tag) ?? new SceneBox(x, y, 240, 40);
        var box = Scaled(IsNear(own) ? own : new SceneBox(0, 0, 240, 40));
        double room = Math.Max(box.Width - (2 * DiagramPainter.Pad), Letter * 4);
        var lines = Lettering.Lines(text, (int)(room / Letter), Math.Max((int)((box.Height - DiagramPainter.Pad) / Lettering.Line), 1));
        return new ScenePart(
            "comment",
            string.Empty,
            [
                new SceneRect("note", box, 3),
                .. Lettering.Block("remark", box.X + DiagramPainter.Pad, box.Y + (DiagramPainter.Pad / 2), lines),
            ]
        )
        {
            Sources = [DrawnXml.ExtentOf(tag)],
            Detail = text,
        };
    }
}
