using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

public class DiagramLayoutTests
{
    [Fact]
    public void Blocks_without_places_are_wired_truly_and_nothing_overlaps()
    {
        var random = new Random(21);
        for (int round = 0; round < 120; round++)
        {
            int blocks = random.Next(1, 9);
            List<string> elements = [.. Enumerable.Range(100, 3).Select(id => In(id, $"v{id}"))];
            List<string> wires = [];
            string Source(string reader, int below)
            {
                int from = random.Next(3) == 0 || below == 0 ? random.Next(100, 103) : random.Next(below);
                string pin = $"Q{random.Next(2)}";
                wires.Add($"{(from < 100 ? $"b{from}.{pin}" : $"v{from}")} > {reader}");
                return from < 100 ? $"{from}.{pin}" : $"{from}";
            }

            for (int block = 0; block < blocks; block++)
            {
                var inputs = Enumerable
                    .Range(0, random.Next(4))
                    .Select(pin => $"I{pin}={Source($"b{block}.I{pin}", random.Next(6) == 0 ? blocks : block)}");
                elements.Add(Block(block, "T", string.Join(',', inputs), "Q0,Q1", $"instanceName='b{block}'"));
            }

            elements.AddRange(Enumerable.Range(200, random.Next(4)).Select(id => Out(id, Source($"v{id}", blocks), $"v{id}")));
            var scene = Drawn.Body(Fbd([.. elements]));
            Assert.Equal(wires.Order(), Wires(scene));
            scene.HasNoOverlap();
            HasNoSharedStretch(scene);
        }
    }

    [Fact]
    public void Ladders_without_places_are_wired_truly_and_nothing_overlaps()
    {
        var random = new Random(22);
        for (int round = 0; round < 80; round++)
        {
            int count = random.Next(2, 12);
            var sources = Enumerable
                .Range(2, count)
                .ToDictionary(
                    id => id,
                    id => Enumerable.Range(0, random.Pick(1, 1, 2, 3)).Select(_ => random.Next(1, id)).Distinct().ToList()
                );
            var scene = Drawn.Body(
                Ld([
                    .. sources.Select(pair =>
                        pair.Key < count
                            ? Contact(pair.Key, string.Join(' ', pair.Value), $"v{pair.Key}")
                            : Coil(pair.Key, string.Join(' ', pair.Value), $"v{pair.Key}")
                    ),
                ])
            );
            Assert.Equal(
                sources.SelectMany(pair => pair.Value.Select(from => $"{(from == 1 ? "rail" : $"v{from}")} > v{pair.Key}")).Order(),
                Wires(scene)
            );
            scene.HasNoOverlap();
        }
    }

    [Theory]
    [InlineData(
        300,
        "<position x='300' y='30'/><position x='250' y='30'/><position x='250' y='110'/><position x='60' y='110'/>",
        true,
        250
    )]
    [InlineData(
        300,
        "<position x='300' y='30'/><position x='250' y='30'/><position x='250' y='400'/><position x='60' y='400'/>",
        true,
        180
    )]
    [InlineData(300, "", true, 180)]
    [InlineData(3e9, "", false, 0)]
    public void The_places_of_the_file_are_used_but_no_course_that_misses_its_pins(double x, string course, bool isUsable, double upright)
    {
        const string Size = "width='60' height='20'";
        string output = FormattableString.Invariant(
            $"<outVariable localId='2' {Size}><position x='{x}' y='20'/><connectionPointIn><connection refLocalId='1'>{course}</connection></connectionPointIn><expression>b</expression></outVariable>"
        );
        var scene = Drawn.Body(Fbd(Node("inVariable", 1, "<expression>a</expression>", Size, y: 100), output));
        Assert.Equal(["a > b"], Wires(scene));
        Assert.Equal(isUsable, scene.HasOwnPlaces);

        // The file's unit is what makes the variable 60 wide.
        Assert.Equal(
            isUsable ? [upright] : [],
            scene
                .Wires[0]
                .Pieces()
                .Where(piece => piece.Height > 0)
                .Select(piece => Math.Round(piece.X * 60 / scene.Part("variable", "a").Box().Width))
        );
    }

    [Fact]
    public void Elements_that_lie_on_each_other_are_laid_out_anew()
    {
        var scene = Drawn.Body(Fbd(In(1, "a", "width='60' height='20'"), Out(2, "1", "b", "width='60' height='20'", y: 5)));
        Assert.False(scene.HasOwnPlaces);
        scene.HasNoOverlap();
    }

    [Fact]
    public void Marks_connectors_jumps_comments_and_the_order_are_shown()
    {
        string cfc = string.Concat(
            Node("comment", 20, "<content>first &lt;b&gt;</content>"),
            In(1, "a", "edge='rising'"),
            Node("connector", 2, From("1"), "name='far'"),
            Node("continuation", 3, "", "name='far'"),
            Out(4, "3", "late", "storage='set' executionOrderId='2'"),
            In(5, "b", "negated='true'"),
            Node("connector", 9, From("5"), "name=''"),
            Block(6, "TON", "IN=9", "Q=>early,ET", "instanceName='t' executionOrderId='1'"),
            Node("jump", 7, From("6.Q"), "label='done' executionOrderId='3'"),
            Node("label", 8, "", "label='done' executionOrderId='4'")
        );
        var scene = Drawn.Body(St("") + Added($"<CFC>{cfc}</CFC>"));
        Assert.Equal(["a > far", "b > t.IN", "far > late", "t.Q > done", "t.Q > early"], Wires(scene));
        Assert.Equal(
            ["a P", "b", "done:", ">> done 4", "early 2", "far", "far", "first <b>", "late S 3", "TON t IN Q ET 1"],
            scene
                .Parts.OrderBy(part => (part.Name.TrimEnd(':') is { Length: > 0 } name ? name : "first", part.Kind != "label"))
                .Select(Drawn.Words)
        );
        Assert.Contains(scene.Part("variable", "b").Marks, mark => mark.Style == "box negation");
    }

    [Fact]
    public void A_broken_drawing_is_drawn_as_far_as_it_goes_with_its_errors_marked()
    {
        string text = Project(MainPou("a", Fbd(In(1, "a"), Block(2, "AND", "IN1=1,IN2=77"), Out(3, "2.OUT", "nobody"))));
        using var folder = TestProject.Of(("plc.xml", text));
        var marked = FileDrawings.In("plc.xml", text)[0].Draw(new()).Assign(Compilation.OfPath(folder.Path).Diagnostics);
        Assert.Equal(["AND", "nobody"], marked.Select(group => group.Key.Name));
    }

    [Fact]
    public void A_chain_of_five_thousand_contacts_is_drawn() =>
        Assert.Equal(
            5000,
            Drawn.Body(Ld([.. Enumerable.Range(2, 5000).Select(id => Contact(id, $"{id - 1}", "a"))])).All("contact").Count()
        );

    [Fact]
    public void A_drawing_beyond_the_limit_says_so() =>
        Assert.Contains(
            "too large",
            Drawn.Body(Fbd([.. Enumerable.Range(1, 20_001).Select(id => In(id, "a"))])).Failure,
            StringComparison.Ordinal
        );

    /// <summary>Each as "a > block.pin", by what is written where it ends.</summary>
    private static List<string> Wires(Scene scene)
    {
        string At(ScenePoint end, bool isOutput)
        {
            var part = Assert.Single(scene.Parts, part =>
                part.Kind != "comment"
                && part.Kind != "label"
                && part.Marks.Take(2).Any(mark => mark is not SceneText && mark.Bounds.Has(end))
            );
            var pin = part
                .Marks.OfType<SceneText>()
                .SingleOrDefault(text => text.Style == "code pin" && text.At.Y == end.Y && text.Anchor == SceneAnchor.End == isOutput);
            return part.Kind == "rail" ? "rail" : part.Name.Split(' ')[0] + (pin == null ? null : $".{pin.Text}");
        }

        return [.. scene.Wires.Select(wire => $"{At(wire.Points[0], isOutput: true)} > {At(wire.Points[^1], isOutput: false)}").Order()];
    }

    private static void HasNoSharedStretch(Scene scene)
    {
        foreach (var wire in scene.Wires)
        {
            var others = scene.Wires.Where(other => other.Points[0] != wire.Points[0]).SelectMany(Drawn.Pieces);
            Assert.DoesNotContain(others, other => wire.Pieces().Any(piece => piece.RunsAlong(other)));
        }
    }
}
