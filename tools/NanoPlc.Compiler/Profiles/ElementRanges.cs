namespace NanoPlc.Compiler;

/// <summary>Reads ranges such as "D0-D99". One of timers or counters brings their values with it.</summary>
internal static class ElementRanges
{
    public static List<ElementRun> Parse(TomlValue list, Profile profile) =>
        [
            .. (list.Items ?? throw new FormatException("this must be a list, as in [\"D0-D99\", \"M100\"]")).SelectMany(item =>
                Parse(item.Text ?? string.Empty, profile)
                ?? throw new FormatException($"{item.Span.Text} is not an element or a range such as \"D0-D99\"")
            ),
        ];

    /// <summary>Null if the text is no range.</summary>
    public static ElementRun[]? Parse(string text, Profile profile)
    {
        var ends = text.Split('-', 2, StringSplitOptions.TrimEntries).Select(name => Element.Parse(name, profile.Areas)).ToList();
        if (ends[0] is not { } first || ends[^1] is not { } last || first.Area != last.Area || first.Index > last.Index)
        {
            return null;
        }

        var run = new ElementRun(first, last.Index - first.Index + 1);
        return first.ValueIn(profile.Areas) is { } values ? [run, run with { First = values }] : [run];
    }

    /// <summary>The same elements in ascending runs that neither overlap nor touch.</summary>
    public static List<ElementRun> Joined(IEnumerable<ElementRun> runs)
    {
        List<ElementRun> joined = [];
        foreach (var run in runs.OrderBy(run => (run.First.Area.Number, run.First.Index)))
        {
            if (joined is [.., var last] && last.First.Area == run.First.Area && run.First.Index <= last.First.Index + last.Count)
            {
                joined[^1] = last with { Count = Math.Max(last.Count, run.First.Index + run.Count - last.First.Index) };
            }
            else
            {
                joined.Add(run);
            }
        }

        return joined;
    }

    public static IEnumerable<ElementRun> Without(ElementRun run, ElementRun gap)
    {
        (int first, int end) = (run.First.Index, run.First.Index + run.Count);
        if (gap.First.Area != run.First.Area)
        {
            return [run];
        }

        int resumes = Math.Max(first, gap.First.Index + gap.Count);
        ElementRun[] parts =
        [
            run with
            {
                Count = Math.Min(end, gap.First.Index) - first,
            },
            new(run.First with { Index = resumes }, end - resumes),
        ];
        return parts.Where(part => part.Count > 0);
    }
}
