using System.Text;

namespace NanoPlc.Studio;

/// <summary>Text that takes the place of a stretch of another. Those of one edit are in order, and count from the old text.</summary>
internal sealed record Splice(int Start, int Length, string Text)
{
    public int End => Start + Length;

    /// <summary>Null if they do not fit the text.</summary>
    public static string? Apply(string text, IEnumerable<Splice> splices)
    {
        var result = new StringBuilder();
        int at = 0;
        foreach (var splice in splices)
        {
            if (splice.Start < at || splice.Length < 0 || splice.Length > text.Length - splice.Start)
            {
                return null;
            }

            result.Append(text, at, splice.Start - at).Append(splice.Text);
            at = splice.End;
        }

        return result.Append(text, at, text.Length - at).ToString();
    }

    /// <summary>Small ones, so that a cursor or a keystroke between two of them stays where it is.</summary>
    public static List<Splice> Between(string old, string now)
    {
        string[] lines = Lines(old);
        List<Splice> splices = [];
        var (line, offset) = (0, 0);
        foreach (var change in LineDiff.Between(lines, Lines(now)))
        {
            for (; line < change.OldLine - 1; line++)
            {
                offset += lines[line].Length;
            }

            splices.Add(Narrowed(offset, string.Concat(change.Old), string.Concat(change.New)));
        }

        return splices;
    }

    /// <summary>Two edits of one text as one. Where they meet, what either has removed goes and what either has added stays.</summary>
    public static string Merge(string common, IEnumerable<Splice> mine, IEnumerable<Splice> theirs)
    {
        int end = 0;
        List<Splice> apart = [];
        foreach (var splice in mine.Concat(theirs.Except(mine)).OrderBy(splice => splice.Start))
        {
            int start = Math.Max(splice.Start, end);
            end = Math.Max(splice.End, end);
            apart.Add(new Splice(start, end - start, splice.Text));
        }

        return Apply(common, apart)!;
    }

    private static string[] Lines(string text)
    {
        string[] lines = text.Split('\n');
        return [.. lines.Select((line, i) => i < lines.Length - 1 ? line + '\n' : line)];
    }

    // Half a character can be neither sent nor shown.
    private static Splice Narrowed(int start, string old, string now)
    {
        int head = old.AsSpan().CommonPrefixLength(now);
        head -= head > 0 && char.IsHighSurrogate(old[head - 1]) ? 1 : 0;
        int tail = 0;
        while (tail < Math.Min(old.Length, now.Length) - head && old[^(tail + 1)] == now[^(tail + 1)])
        {
            tail++;
        }

        tail -= tail > 0 && char.IsLowSurrogate(old[^tail]) ? 1 : 0;
        return new Splice(start + head, old.Length - head - tail, now[head..^tail]);
    }
}
