namespace NanoPlc.Studio;

/// <summary>All that one rung's picture is made from.</summary>
public sealed class RungScene
{
    internal RungScene(int unit, RungPlan plan, LiveRung? live, IReadOnlyList<Diagnostic> problems) =>
        (Unit, Plan, Live, Problems) = (unit, plan, live, problems);

    internal int Unit { get; }

    internal RungPlan Plan { get; }

    /// <summary>Null while offline.</summary>
    internal LiveRung? Live { get; }

    /// <summary>Errors first.</summary>
    internal IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>What is said below it.</summary>
    internal (string Class, string Text)? Footnote =>
        Problems is [var first, ..]
            ? (ClassOf(first), Sentence.Of(first.Message) + (Problems.Count > 1 ? $" And {Problems.Count - 1} more." : null))
        : IsAbsent ? ("warning", "The PLC does not have this rung as it is drawn.")
        : Live?.Flow?.Note is { } note ? ("note", note)
        : null;

    internal bool IsAbsent => ReferenceEquals(Live, LiveRung.Absent);

    internal static string ClassOf(Diagnostic problem) =>
        problem.IsError && problem.Span.Text != OperandReader.Missing ? "error" : "warning";

    internal static string Word(bool? power) =>
        power switch
        {
            true => "on",
            false => "off",
            null => "unknown",
        };

    internal Diagnostic? ProblemOf(int cell) =>
        cell < 0 ? null : Problems.FirstOrDefault(problem => Plan.Rung.CellAt(problem.Span.Start) == cell);

    /// <summary>Its wires by their power, as one path each. Without a flow, all are plain.</summary>
    internal IEnumerable<(string Class, string Path)> Wires()
    {
        var flow = Live?.Flow;
        var passed = flow == null ? [] : Plan.Cells.Zip(flow.Passed).ToDictionary(pair => pair.First.Cell, pair => pair.Second);
        return Plan
            .Strokes.Append(new RungStroke(Plan.StepRail, [null]))
            .GroupBy(stroke => flow == null ? false : stroke.Sources.Aggregate((bool?)false, (power, source) => power
                        | (
                            source != null ? passed[source]
                            : stroke.IsOnMainRail ? flow.MainRail
                            : flow.Rail
                        )))
            .OrderBy(group => group.Key)
            .Select(group => (Word(group.Key), string.Concat(group.Select(stroke => stroke.Path))));
    }

    internal bool LooksLike(RungScene? other) =>
        other != null
        && (Unit, Plan, IsAbsent) == (other.Unit, other.Plan, other.IsAbsent)
        && (Live?.LooksLike(other.Live) ?? other.Live == null)
        && Problems.SequenceEqual(other.Problems);
}
