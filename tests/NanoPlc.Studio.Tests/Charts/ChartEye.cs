namespace NanoPlc.Tests;

/// <summary>Reads a chart back from its lines alone, by the rules of IEC 61131-3.</summary>
internal sealed class ChartEye(Scene scene)
{
    /// <summary>Each as "A,B > C : condition", sorted.</summary>
    public List<string> Transitions()
    {
        var exits = scene
            .All("step")
            .Concat(scene.All("echo"))
            .Select(step => (Step: step, Ends: Below(new(step.Box().Middle.X, step.Box().Bottom), ofStep: true)))
            .ToList();
        Assert.All(exits.SelectMany(exit => exit.Ends), end => Assert.True(end.Kind is "transition" or "join"));

        // A step that is shown again says so at its own place.
        Assert.Equal(
            exits.Where(exit => exit.Step.Kind == "echo").Select(exit => $"{exit.Step.Name} {Assert.Single(exit.Ends).Name}").Order(),
            exits.SelectMany(exit => exit.Ends.Where(end => end.Kind == "join").Select(end => $"{exit.Step.Name} {end.Name}")).Order()
        );
        string Read(ScenePart transition)
        {
            var sources = exits.Where(exit => exit.Ends.Exists(end => ReferenceEquals(end, transition))).Select(exit => exit.Step.Words());
            var targets = Below(transition.Box().Middle, ofStep: false);
            Assert.All(targets, target => Assert.True(target.Kind is "step" or "jump"));
            return Line(sources, targets.Select(Drawn.Words), transition.Marks.OfType<SceneText>().First().Text);
        }

        return [.. scene.All("transition").Select(Read).Order(StringComparer.Ordinal)];
    }

    public static string Line(IEnumerable<string> sources, IEnumerable<string> targets, string condition) =>
        $"{string.Join(',', sources.Order(StringComparer.Ordinal))} > {string.Join(',', targets.Order(StringComparer.Ordinal))} : {condition}";

    public void SeesNoCrossing()
    {
        var pieces = scene.Wires.SelectMany(Drawn.Pieces).ToList();
        foreach (var (index, piece) in pieces.Index())
        {
            Assert.DoesNotContain(pieces.Skip(index + 1), other =>
                piece.Meets(other) && !IsFork(piece, other) && !IsFork(other, piece) || piece.RunsAlong(other)
            );
        }
    }

    private static bool IsFork(SceneBox bar, SceneBox upright) => bar.Height == 0 && (upright.Y == bar.Y || upright.Bottom == bar.Y);

    private static bool IsBar(SceneWire wire) => wire.Points is [var left, var right] && left.Y == right.Y;

    private List<ScenePart> Below(ScenePoint start, bool ofStep) =>
        [.. scene.Wires.Where(wire => !IsBar(wire) && wire.Points[0] == start).SelectMany(wire => Along(wire, ofStep))];

    private List<ScenePart> Along(SceneWire wire, bool ofStep)
    {
        var end = wire.Points[^1];
        if (wire.Points.Count > 2)
        {
            return Along(Assert.Single(scene.Wires, other => other.Points.Count == 2 && other.Pieces().Single().Has(end)), ofStep);
        }

        if (scene.Wires.SingleOrDefault(other => IsBar(other) && other.Pieces().Single().Has(end)) is not { } bar)
        {
            return [Assert.Single(scene.Parts, part => part.Kind is "step" or "transition" or "jump" or "join" && part.Box().Has(end))];
        }

        var onBar = scene.Wires.Where(other => !IsBar(other)).ToList();
        var leaving = onBar.FindAll(other => bar.Pieces().Single().Has(other.Points[0]));
        int arriving = onBar.Count(other => bar.Pieces().Single().Has(other.Points[^1]));

        // Double lines are those that start several steps, or wait for several.
        Assert.True((leaving.Count > 1) != (arriving > 1));
        Assert.Equal(ofStep == (arriving > 1), bar.Style.Contains("double", StringComparison.Ordinal));
        return [.. leaving.SelectMany(next => Along(next, ofStep))];
    }
}
