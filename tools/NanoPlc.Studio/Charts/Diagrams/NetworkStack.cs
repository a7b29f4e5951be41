namespace NanoPlc.Studio;

/// <summary>Lays a diagram out from its wires: its networks below each other in the order in which they run, each under its comments.</summary>
internal static class NetworkStack
{
    private const int CommentLetters = 110;
    private const int CommentLines = 12;

    public static Scene Draw(DiagramModel diagram)
    {
        var networks = Networks(diagram);
        var headings =
            diagram.Code == null
                ? null
                : new DiagramRemarks(diagram.Code).Headings(
                    networks.ConvertAll(network => network.Select(element => element.Node).OfType<DiagramNode>().ToList())
                );
        List<ScenePart> parts = [];
        List<(DiagramLink, IReadOnlyList<ScenePoint>)> courses = [];
        double top = 0;
        foreach (var (index, network) in networks.Index())
        {
            foreach (string comment in headings?[index] ?? [])
            {
                parts.Add(
                    new ScenePart(
                        "comment",
                        string.Empty,
                        [.. Lettering.Block("remark", 0, top, Lettering.Lines(comment, CommentLetters, CommentLines))]
                    )
                    {
                        Detail = comment,
                    }
                );
                top = Math.Max(top, parts[^1].Bounds.Bottom + 4);
            }

            var layout = new NetworkLayout(new NetworkGrid(network), top);
            parts.AddRange(layout.Parts());
            courses.AddRange(layout.Courses());
            top = layout.Bottom + NetworkCell.Pitch;
        }

        return new Scene(parts, [.. DiagramWires.Of(courses)]);
    }

    private static List<List<DiagramElement>> Networks(DiagramModel diagram)
    {
        var turns = diagram.Elements.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        HashSet<DiagramElement> seen = [];
        bool IsNew(DiagramElement element) => element.Shape != DiagramShape.Rail && seen.Add(element);
        List<List<DiagramElement>> networks = [];
        foreach (var first in diagram.Elements.Where(IsNew))
        {
            List<DiagramElement> network = [first];
            for (int at = 0; at < network.Count; at++)
            {
                network.AddRange(network[at].Sources.Concat(network[at].Readers).Where(IsNew));
            }

            networks.Add([.. network.OrderBy(element => turns[element])]);
        }

        return networks;
    }
}
