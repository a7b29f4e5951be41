namespace NanoPlc.Studio;

/// <summary>An entry of a PLC's stored log, with its place if that program is still there.</summary>
internal sealed record LoggedFault(StoredFault Stored, SourceSpan? Span, bool IsEarlier)
{
    public static List<LoggedFault> Read(PlcClient client, RunningProgram? program)
    {
        var previous = new Lazy<ImageFile?>(client.Previous);
        SourceSpan? SpanOf(StoredFault entry) =>
            entry.Fault.Position <= FaultLog.NoPosition ? null
            : entry.ImageId == program?.Id ? client.Program().Image.PlaceOf(entry.Fault.Position)
            : entry.ImageId == previous.Value?.Id ? previous.Value.PlaceOf(entry.Fault.Position)
            : null;
        return
        [
            .. client.Faults().Select(entry => new LoggedFault(entry, SpanOf(entry), entry.ImageId != 0 && entry.ImageId != program?.Id)),
        ];
    }

    /// <summary>Where its line is in a text that may have been edited since. Null if the line is gone.</summary>
    public Place? PlaceIn(string text)
    {
        var span = Span!.Value;
        if (text == span.File.Text || string.IsNullOrWhiteSpace(span.File.Text))
        {
            return Place.Of(span);
        }

        // Of equal lines, it is the one with the longest stretch of equal lines around it.
        var (old, now) = (span.File.Text.Split('\n'), text.Split('\n'));
        int Run(int at, int step) =>
            Enumerable
                .Range(1, 50)
                .TakeWhile(n => now.ElementAtOrDefault(at + (n * step)) == old.ElementAtOrDefault(span.Line - 1 + (n * step)))
                .Count();
        return Enumerable
            .Range(0, now.Length)
            .Where(at => now[at] == span.LineText)
            .OrderByDescending(at => Run(at, 1) + Run(at, -1))
            .Select(at => Place.Of(span) with { Line = at + 1 })
            .FirstOrDefault();
    }
}
