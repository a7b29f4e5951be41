namespace NanoPlc.Studio;

/// <summary>An entry of a PLC's stored log, with its place if that program is still there.</summary>
internal sealed record LoggedFault(StoredFault Stored, SourceSpan? Span, bool IsEarlier)
{
    /// <param name="client">Of the PLC.</param>
    /// <param name="known">An earlier reading, whose places need not be fetched again.</param>
    public static List<LoggedFault> Read(PlcClient client, IEnumerable<LoggedFault> known)
    {
        var (status, previous) = (client.Status(), new Lazy<ImageFile?>(client.Previous));
        var places = known.ToLookup(entry => (entry.Stored.ImageId, entry.Stored.Fault.Position), entry => entry.Span);
        SourceSpan? Fetch(StoredFault entry)
        {
            try
            {
                return PlcClient.Explained(() =>
                    entry.Fault.Position <= FaultLog.NoPosition ? null
                    : entry.ImageId == status.ImageId ? client.Program(status).Image.PlaceOf(entry.Fault.Position)
                    : entry.ImageId == previous.Value?.Id ? previous.Value.PlaceOf(entry.Fault.Position)
                    : null
                );
            }
            catch (PlcException refusal) when (refusal.Reason is not (Vm.Refusal.None or Vm.Refusal.ProgramChanged))
            {
                // A program that cannot be read must not hide the log.
                return null;
            }
        }

        return
        [
            .. from entry in client.Faults()
            let key = (entry.ImageId, entry.Fault.Position)
            select new LoggedFault(
                entry,
                places.Contains(key) ? places[key].First() : Fetch(entry),
                entry.ImageId != 0 && entry.ImageId != status.ImageId
            ),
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
