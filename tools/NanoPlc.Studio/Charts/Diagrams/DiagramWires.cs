namespace NanoPlc.Studio;

/// <summary>Makes the wires of a scene from the courses of the links, with a dot wherever a signal branches.</summary>
internal static class DiagramWires
{
    private const int MostDottedBranches = 100;

    public static IEnumerable<SceneWire> Of(IEnumerable<(DiagramLink Link, IReadOnlyList<ScenePoint> Points)> courses) =>
        courses
            .GroupBy(course => course.Link.From, course => (course.Link, Points: Straightened(course.Points)))
            .SelectMany(net =>
            {
                // A ladder's branches have no dots.
                bool hasDots =
                    net.Count() <= MostDottedBranches
                    && net.Key.Owner.Shape is not (DiagramShape.Rail or DiagramShape.Contact or DiagramShape.Coil);
                return net.Select(wire => new SceneWire(wire.Points, Carries: wire.Link.Carries)
                {
                    Dots = hasDots
                        ? [.. wire.Points.Where(point => net.SelectMany(other => WaysFrom(point, other.Points)).Distinct().Count() > 2)]
                        : [],
                });
            });

    private static List<ScenePoint> Straightened(IReadOnlyList<ScenePoint> points)
    {
        List<ScenePoint> corners = [];
        foreach (var point in points)
        {
            if (corners is [.., var a, var b] && Holds(a, point, b))
            {
                corners.RemoveAt(corners.Count - 1);
            }

            corners.Add(point);
        }

        return corners;
    }

    private static bool Holds(ScenePoint from, ScenePoint to, ScenePoint point) =>
        (from.X == to.X || from.Y == to.Y) && SceneBox.Around([from, to]).Grown(0.01).Meets(new SceneBox(point.X, point.Y, 0, 0));

    private static IEnumerable<(int X, int Y)> WaysFrom(ScenePoint point, List<ScenePoint> course) =>
        course
            .Zip(course.Skip(1))
            .Where(piece => Holds(piece.First, piece.Second, point))
            .SelectMany(piece => new[] { piece.First, piece.Second })
            .Where(end => end != point)
            .Select(end => (Math.Sign(end.X - point.X), Math.Sign(end.Y - point.Y)));
}
