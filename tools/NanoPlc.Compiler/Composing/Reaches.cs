namespace NanoPlc.Compiler;

/// <summary>Decides which elements get cells because a pointer, an index or a count may lead to them.</summary>
internal sealed class Reaches(Settings settings, IReadOnlyList<Routine> routines)
{
    // A whole area takes up to 128 KB.
    private const int LargeBoardBytes = 512 * 1024;
    private const int SimulatedPoints = 64;

    private bool IsSmall => settings.Board is { ProgramBytes: < LargeBoardBytes };

    private IEnumerable<KeyValuePair<Element, SourceSpan>> Open => routines.SelectMany(routine => routine.OpenElements);

    public IEnumerable<Element> Elements =>
        routines
            .SelectMany(routine => routine.Areas)
            .Where(_ => !IsSmall)
            .Select(area => new ElementRun(new Element(area, 0), area.Size))
            .Concat(Open.Select(open => RunOf(open.Key)).OfType<ElementRun>())
            .Distinct()
            .SelectMany(run => run.Elements);

    public void Warn(DiagnosticBag diagnostics)
    {
        foreach (var (element, span) in Open.Where(open => RunOf(open.Key) == null && !settings.Reserved.ContainsKey(open.Key)))
        {
            var last = element with { Index = Math.Min(element.Index + 7, element.Area.Size - 1) };
            diagnostics.Add(
                Problem.ShortReach,
                span,
                $"on {settings.Board!.Name} this reaches only those neighbours of {element} that the program names; under [plc], write reserve = [\"{element}-{last}\"] or the like"
            );
        }
    }

    // Each terminal that a program reserves needs a pin.
    private ElementRun? RunOf(Element element) =>
        settings.Profile.IsTerminal(element)
            ? (
                settings.Board == null
                    ? new ElementRun(element with { Index = element.Index / SimulatedPoints * SimulatedPoints }, SimulatedPoints)
                    : null
            )
        : !IsSmall || element.Area.Size <= SimulatedPoints ? new ElementRun(element with { Index = 0 }, element.Area.Size)
        : null;
}
