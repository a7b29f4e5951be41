namespace NanoPlc.Studio;

/// <summary>A step, a block or the like: what is pointed at, marked and revealed as one.</summary>
/// <param name="Kind">Such as "step".</param>
/// <param name="Name">Tells it from the others of its kind.</param>
/// <param name="Marks">From the bottom layer up.</param>
internal sealed record ScenePart(string Kind, string Name, IReadOnlyList<SceneMark> Marks)
{
    public SceneBox Bounds { get; } = SceneBox.Around(Marks.Select(mark => mark.Bounds));

    /// <summary>What is pointed at and marked, which is not the room for its values.</summary>
    public SceneBox Reach => SceneBox.Around(Marks.Where(mark => mark is not SceneValue).Select(mark => mark.Bounds)).Grown(3);

    /// <summary>Its whole text, where the drawing may have cut that short.</summary>
    public string? Detail { get; init; }

    /// <summary>The stretches of the file that belong to it. A double click goes to the first.</summary>
    public IReadOnlyList<SourceSpan> Sources { get; init; } = [];

    /// <summary>The <see cref="FileDrawing.Extent"/> of a drawing that a double click opens instead.</summary>
    public SourceSpan? Opens { get; init; }

    /// <summary>While this is TRUE, it is active.</summary>
    public SceneSignal? Active { get; init; }
}

/// <summary>A line from an output to an input, or a link or a bar of a chart.</summary>
internal sealed record SceneWire(IReadOnlyList<ScenePoint> Points, string Style = "wire", SceneSignal? Carries = null)
{
    public SceneBox Bounds { get; } = SceneBox.Around(Points).Grown(1);

    public string Data => field ??= ScenePath.DataOf(Points);

    /// <summary>Where it branches.</summary>
    public IReadOnlyList<ScenePoint> Dots { get; init; } = [];
}

/// <summary>A drawing that has been laid out.</summary>
internal sealed record Scene(IReadOnlyList<ScenePart> Parts, IReadOnlyList<SceneWire> Wires)
{
    private const double Margin = 20;

    public SceneBox Bounds { get; } =
        SceneBox.Around(Parts.Select(part => part.Bounds).Concat(Wires.Select(wire => wire.Bounds))).Grown(Margin);

    /// <summary>Why there is nothing to see.</summary>
    public string? Failure { get; init; }

    /// <summary>Whether the file has places for its elements that can be used.</summary>
    public bool HasOwnPlaces { get; init; }

    /// <summary>The smallest part on a line of the file, or else the last one before it.</summary>
    public ScenePart? PartAt(int line)
    {
        var spans = Parts.SelectMany(part => part.Sources.Select(span => (Part: part, Span: span))).Where(pair => pair.Span.Line <= line);
        return spans
            .OrderByDescending(pair => Math.Min(pair.Span.File.LineOf(pair.Span.End), line))
            .ThenByDescending(pair => pair.Span.Line)
            .ThenBy(pair => pair.Span.Start)
            .Select(pair => pair.Part)
            .FirstOrDefault();
    }

    /// <summary>Each problem goes to the parts that enclose it most closely.</summary>
    public ILookup<ScenePart, Diagnostic> Assign(IEnumerable<Diagnostic> problems) =>
        problems
            .SelectMany(problem =>
                Parts
                    .SelectMany(part => part.Sources.Where(span => Holds(span, problem)).Select(span => (Part: part, span.Length)))
                    .GroupBy(pair => pair.Length, pair => (pair.Part, Problem: problem))
                    .MinBy(group => group.Key)
                    ?.AsEnumerable()
                ?? []
            )
            .ToLookup(pair => pair.Part, pair => pair.Problem, (IEqualityComparer<ScenePart>)ReferenceEqualityComparer.Instance);

    public static bool Holds(SourceSpan span, Diagnostic problem) => span.Start <= problem.Span.Start && problem.Span.Start <= span.End;
}
