namespace NanoPlc.Commissioning;

/// <summary>Lines that one text has in the place of another's. Each side starts at a line, counted from 1, and may be empty.</summary>
internal sealed record Change(int OldLine, string[] Old, int NewLine, string[] New);

/// <summary>The fewest lines to remove and add, by Myers's algorithm.</summary>
internal static class LineDiff
{
    /// <summary>Beyond this many, all from the first difference to the last is one change.</summary>
    public const int MostEdits = 2000;

    public static List<Change> Between(string[] old, string[] now)
    {
        int head = old.AsSpan().CommonPrefixLength(now);
        int tail = old[head..].Reverse().Zip(now[head..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        string[] a = old[head..^tail];
        string[] b = now[head..^tail];
        List<Change> changes = [];
        var (x, y) = (0, 0);
        foreach (var (sameX, sameY) in Common(a, b).Append((a.Length, b.Length)))
        {
            if (sameX > x || sameY > y)
            {
                changes.Add(new Change(head + x + 1, a[x..sameX], head + y + 1, b[y..sameY]));
            }

            (x, y) = (sameX + 1, sameY + 1);
        }

        return changes;
    }

    private static Stack<(int X, int Y)> Common(string[] a, string[] b)
    {
        // reach[d][i] is how far into a a path gets with d edits, i of them removals.
        List<int[]> reach = [];
        for (int edits = 0; edits <= MostEdits; edits++)
        {
            reach.Add(new int[edits + 1]);
            for (int removals = 0; removals <= edits; removals++)
            {
                int x = Origin(reach, edits, removals).X;
                int y = x + edits - (2 * removals);
                for (; x < a.Length && y < b.Length && a[x] == b[y]; y++)
                {
                    x++;
                }

                reach[edits][removals] = x;
                if (x == a.Length && y == b.Length)
                {
                    return Retrace(reach, removals);
                }
            }
        }

        return [];
    }

    private static (int X, int Removals) Origin(List<int[]> reach, int edits, int removals) =>
        edits == 0 ? (0, 0)
        : removals == 0 || (removals < edits && reach[edits - 1][removals - 1] < reach[edits - 1][removals])
            ? (reach[edits - 1][removals], removals)
        : (reach[edits - 1][removals - 1] + 1, removals - 1);

    private static Stack<(int X, int Y)> Retrace(List<int[]> reach, int removals)
    {
        Stack<(int, int)> common = [];
        for (int edits = reach.Count - 1; edits >= 0; edits--)
        {
            var origin = Origin(reach, edits, removals);
            for (int x = reach[edits][removals] - 1; x >= origin.X; x--)
            {
                common.Push((x, x + edits - (2 * removals)));
            }

            removals = origin.Removals;
        }

        return common;
    }
}
