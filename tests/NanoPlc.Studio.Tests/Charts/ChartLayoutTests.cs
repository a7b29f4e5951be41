namespace NanoPlc.Tests;

public class ChartLayoutTests
{
    [Fact]
    public void Any_tangle_is_shown_truly_and_nothing_overlaps()
    {
        var random = new Random(13);
        for (int round = 0; round < 250; round++)
        {
            int steps = random.Next(1, 12);
            int[] Some() => [.. Enumerable.Range(0, random.Pick(1, 1, 1, 1, 2, 3)).Select(_ => random.Next(steps)).Distinct()];
            Check(
                random,
                steps,
                [.. Enumerable.Range(0, random.Next(2 * steps)).Select(_ => (Some(), Some()))],
                initial: random.Pick(0, 1, 1, 1, 2)
            );
        }
    }

    [Fact]
    public void A_nested_chart_with_a_few_stray_transitions_is_shown_truly()
    {
        var random = new Random(14);
        for (int round = 0; round < 25; round++)
        {
            var chart = new NestedChart(random, depth: 3);
            int Any() => random.Next(chart.Steps);
            Check(
                random,
                chart.Steps,
                [
                    .. chart.Links,
                    .. Enumerable
                        .Range(0, 3)
                        .Select(_ => (new[] { Any(), Any() }.Distinct().Take(random.Next(1, 3)).ToArray(), new[] { Any() })),
                ]
            );
        }
    }

    [Fact]
    public void A_well_nested_chart_is_drawn_with_lines_alone()
    {
        var random = new Random(15);
        for (int round = 0; round < 25; round++)
        {
            var chart = new NestedChart(random, depth: 3);
            var scene = Check(random, chart.Steps, chart.Links);
            Assert.DoesNotContain(scene.Parts, part => part.Kind is "jump" or "join" or "echo");
            Assert.Single(scene.All("loop"));
        }
    }

    [Fact]
    public void A_sequence_that_can_be_left_at_every_step_stays_in_one_column()
    {
        const int Fault = 30;
        var scene = Check(
            new Random(1),
            Fault + 1,
            [
                .. Enumerable
                    .Range(0, Fault)
                    .SelectMany(step => new (int[], int[])[] { ([step], [Fault]), ([step], [(step + 1) % Fault]) }),
                ([Fault], [0]),
            ]
        );
        Assert.Single(scene.All("step").Where(step => step.Name != $"S{Fault}").DistinctBy(step => step.Box().X));
    }

    [Fact]
    public void Alternatives_are_numbered_as_they_are_tried()
    {
        var scene = Drawn.Chart(
            """
            INITIAL_STEP A: END_STEP STEP B: END_STEP STEP C: END_STEP STEP D: END_STEP
            TRANSITION FROM A TO B := last; END_TRANSITION
            TRANSITION (PRIORITY := 7) FROM A TO C := second; END_TRANSITION
            TRANSITION (PRIORITY := 2) FROM A TO A := first; END_TRANSITION
            """
        );
        string Below(ScenePart number) =>
            scene.All("transition").MinBy(transition => Math.Abs(transition.Box().Middle.X - number.Bounds.X))!.Words();
        Assert.Equal(["first", "second", "last"], scene.All("priority").OrderBy(number => number.Words()).Select(Below));
    }

    [Fact]
    public void Three_thousand_steps_are_laid_out_and_only_those_near_the_window_are_drawn()
    {
        const int Steps = 3000;
        string Step(int n) =>
            $"STEP S{n}: Y0(N); END_STEP TRANSITION FROM S{n} TO S0 := X0; END_TRANSITION TRANSITION FROM S{n} TO S{n + 1} := X1; END_TRANSITION\n";
        var scene = Drawn.Chart($"INITIAL_{string.Concat(Enumerable.Range(0, Steps).Select(Step))} STEP S{Steps}: END_STEP");
        Assert.Equal(Steps + 1, scene.All("step").Count());

        var middle = scene.Part("step", "S1500").Bounds;
        var shown = new SceneFrame(scene, new DrawingPort(new SceneBox(0, middle.Y, 1140, 640), 1), null)
            .Parts.Where(part => part.Kind == "step")
            .ToList();
        Assert.Contains(shown, step => step.Name == "S1500");
        Assert.InRange(shown.Count, 4, 20);
    }

    private static Scene Check(Random random, int steps, List<(int[] From, int[] To)> links, int initial = 1)
    {
        string Comment() => random.Next(6) == 0 ? $"(* {string.Join(' ', Enumerable.Repeat("word", random.Next(1, 30)))} *)" : string.Empty;
        string Actions() =>
            string.Concat(
                Enumerable
                    .Range(0, random.Pick(0, 0, 1, 4))
                    .Select(_ => $"{new string('a', random.Next(1, 50))}({random.Pick("N", "SD, T#20s")});")
            );
        string Names(int[] list) => $"({string.Join(", ", list.Select(step => $"S{step}"))})";
        string text =
            string.Concat(
                Enumerable
                    .Range(0, steps)
                    .Select(step => $"{(step < initial ? "INITIAL_" : null)}STEP S{step}: {Actions()} END_STEP {Comment()}\n")
            )
            + string.Concat(
                links.Select(
                    (link, index) =>
                        $"TRANSITION FROM {Names(link.From)} TO {Names(link.To)} := c{index}{random.Pick("", "\nAND other OR third")}; END_TRANSITION {Comment()}\n"
                )
            );
        var scene = Drawn.Chart(text, random.Pick(Drawn.WithValues, new LayoutWishes()));
        var eye = new ChartEye(scene);
        Assert.Equal(
            links
                .Select(
                    (link, index) => ChartEye.Line(link.From.Select(step => $"S{step}"), link.To.Select(step => $"S{step}"), $"c{index}")
                )
                .Order(StringComparer.Ordinal),
            eye.Transitions()
        );
        Assert.Equal(steps, scene.All("step").Count());
        eye.SeesNoCrossing();
        scene.HasNoOverlap();
        return scene;
    }

    /// <summary>Sequences, alternatives and simultaneous branches within each other, and a loop around all.</summary>
    private sealed class NestedChart
    {
        private readonly Random _random;

        public NestedChart(Random random, int depth)
        {
            _random = random;
            Links.Add(([From(Steps++, depth)], [0]));
        }

        public int Steps { get; private set; }

        public List<(int[] From, int[] To)> Links { get; } = [];

        /// <summary>Goes on from a step, and returns the last one.</summary>
        private int From(int step, int depth)
        {
            for (int part = depth == 0 ? 0 : _random.Next(1, 3); part > 0; part--)
            {
                int[] firsts = [.. Enumerable.Range(0, _random.Pick(1, 2, 2, 3)).Select(_ => Steps++)];
                int[] lasts = [.. firsts.Select(first => From(first, _random.Next(depth)))];
                int next = Steps++;
                Links.AddRange(
                    _random.Next(2) == 0
                        ? [([step], firsts), (lasts, [next])]
                        : firsts.Zip(lasts).SelectMany(ends => new (int[], int[])[] { ([step], [ends.First]), ([ends.Second], [next]) })
                );
                step = next;
            }

            return step;
        }
    }
}
