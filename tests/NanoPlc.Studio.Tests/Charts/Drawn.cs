namespace NanoPlc.Tests;

/// <summary>Draws texts, and looks at the result as a reader would.</summary>
internal static class Drawn
{
    public static readonly LayoutWishes WithValues = new(ShowsValues: true);

    public static Scene Chart(string body, LayoutWishes? wishes = null) =>
        Assert.Single(FileDrawings.In("main.st", $"PROGRAM Main\n{body}\nEND_PROGRAM")).Draw(wishes ?? new());

    public static Scene Body(string body, string parts = "") =>
        FileDrawings.In("plc.xml", Xml.Project(Xml.MainPou(string.Empty, body, parts)))[0].Draw(new());

    public static IEnumerable<ScenePart> All(this Scene scene, string kind) => scene.Parts.Where(part => part.Kind == kind);

    public static ScenePart Part(this Scene scene, string kind, string name) => Assert.Single(scene.All(kind), part => part.Name == name);

    public static string Words(this ScenePart part) =>
        string.Join(' ', part.Marks.OfType<SceneText>().Select(line => line.Text).Where(text => text.Length > 0));

    /// <summary>Its outline, without the texts and values around it.</summary>
    public static SceneBox Box(this ScenePart part) =>
        part.Marks.First(mark => mark is SceneRect or ScenePath { Style: not "line" }).Bounds;

    public static IEnumerable<SceneBox> Pieces(this SceneWire wire) =>
        wire.Points.Zip(wire.Points.Skip(1), (a, b) => SceneBox.Around([a, b]));

    public static bool Has(this SceneBox box, ScenePoint point) => box.Grown(0.01).Meets(new SceneBox(point.X, point.Y, 0, 0));

    /// <summary>Whether two straight pieces share more than a point.</summary>
    public static bool RunsAlong(this SceneBox a, SceneBox b) =>
        (a.Height == 0 && b.Height == 0 && a.Y == b.Y && Math.Min(a.Right, b.Right) > Math.Max(a.X, b.X))
        || (a.Width == 0 && b.Width == 0 && a.X == b.X && Math.Min(a.Bottom, b.Bottom) > Math.Max(a.Y, b.Y));

    /// <summary>No part lies on another, and no wire runs through a box, a text or the room of a value.</summary>
    public static void HasNoOverlap(this Scene scene)
    {
        var marks = scene
            .Parts.SelectMany(part => part.Marks.Where(mark => mark is not ScenePath).Select(mark => (Part: part, mark.Bounds, Mark: mark)))
            .OrderBy(mark => mark.Bounds.Y)
            .ToList();
        foreach (var (index, (part, bounds, _)) in marks.Index())
        {
            var other = marks
                .Skip(index + 1)
                .TakeWhile(next => next.Bounds.Y < bounds.Bottom)
                .FirstOrDefault(next => !ReferenceEquals(next.Part, part) && next.Bounds.Grown(-0.01).Meets(bounds));
            Assert.True(other.Part == null, $"{part.Kind} {part.Name} lies on {other.Part?.Kind} {other.Part?.Name}");
        }

        // A transition's bar and a pin's marks stand on their wire.
        var obstacles = marks.FindAll(mark =>
            mark.Mark.Style is not ("solid" or "box negation" or "small strong") && mark.Bounds.Height != 12
        );
        foreach (var piece in scene.Wires.SelectMany(Pieces))
        {
            var hit = obstacles.Find(mark => mark.Bounds.Grown(-0.01).Meets(piece));
            Assert.True(hit.Part == null, $"a wire runs through {hit.Part?.Kind} {hit.Part?.Name}");
        }
    }
}
