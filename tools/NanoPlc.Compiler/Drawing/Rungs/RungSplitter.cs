namespace NanoPlc.Compiler;

/// <summary>One line of a list in any dialect: what it does to the rung, and what is drawn for it.</summary>
internal sealed record RungLine(Role Role, SourceSpan Span, string Text, Glyph? Glyph)
{
    public IReadOnlyList<string> Heading { get; init; } = [];

    public string? Remark { get; init; }

    /// <summary>Whether it goes back from a step's rail to the main one.</summary>
    public bool EndsSteps { get; init; }
}

/// <summary>Cuts a list into its rungs.</summary>
internal static class RungSplitter
{
    public static List<Rung> Split(IReadOnlyList<RungLine> list)
    {
        List<Rung> rungs = [];
        bool isInStep = false;
        foreach (var all in Groups(list))
        {
            List<RungLine> lines = [.. all.Where(line => line.Role != Role.Nothing)];
            bool startsStep = lines is [{ Role: Role.Step }, ..];
            isInStep &= !startsStep && lines is not [{ EndsSteps: true }];
            rungs.Add(
                new Rung(RungShaper.Shape(lines))
                {
                    Heading = [.. all.SelectMany(CommentsOf)],
                    Span = (lines.Count > 0 ? lines : all)[0].Span,
                    IsInStep = isInStep,
                }
            );
            isInStep |= startsStep;
        }

        return rungs;
    }

    // A line that is not drawn hands its remark to the rung.
    private static IEnumerable<string> CommentsOf(RungLine line) =>
        line is { Glyph: null, Remark: { } remark } ? line.Heading.Append(remark) : line.Heading;

    private static IEnumerable<List<RungLine>> Groups(IReadOnlyList<RungLine> list)
    {
        var joined = JoinedBlocks(list);
        List<RungLine> group = [];
        List<RungLine> idle = [];
        Role? last = null;
        int branches = 0;
        foreach (var (at, line) in list.Index())
        {
            var role = line.Role;
            if (role == Role.Nothing)
            {
                idle.Add(line);
                continue;
            }

            if (role == Role.Repeat)
            {
                role = last is null or Role.Output or Role.Rail or Role.Step ? Role.Rail : Role.Output;
            }

            bool starts = role switch
            {
                Role.Load => !joined.Contains(at),
                Role.Step => last != Role.Step,
                Role.Rail or Role.End => true,
                _ => last is Role.Rail or Role.End,
            };
            if (starts && branches <= 0 && group.Count > 0)
            {
                yield return group;
                (group, branches) = ([], 0);
            }

            group.AddRange([.. idle, line with { Role = role }]);
            idle.Clear();
            branches += role switch
            {
                Role.Push => 1,
                Role.Pop => -1,
                _ => 0,
            };
            last = role;
        }

        if (group.Count > 0)
        {
            yield return [.. group, .. idle];
        }
    }

    /// <summary>The places of the loads that an ANB or ORB takes up. Any other load starts a rung.</summary>
    private static HashSet<int> JoinedBlocks(IReadOnlyList<RungLine> list)
    {
        HashSet<int> joined = [];
        Stack<int> open = [];
        foreach (var (at, line) in list.Index())
        {
            if (line.Role == Role.Load)
            {
                open.Push(at);
            }
            else if (line.Role is Role.JoinAnd or Role.JoinOr && open.TryPop(out int load))
            {
                joined.Add(load);
            }
            else if (line.Role is not (Role.And or Role.Or or Role.Invert or Role.Push or Role.Nothing))
            {
                open.Clear();
            }
        }

        return joined;
    }
}
