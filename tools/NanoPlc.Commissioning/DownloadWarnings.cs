using NanoPlc.Vm;

namespace NanoPlc.Commissioning;

/// <summary>What a user must be told about a download, beside its <see cref="PinChanges"/>.</summary>
internal static class DownloadWarnings
{
    /// <summary>Sends a program, and says of a refusal that it has changed nothing.</summary>
    public static void Explained(Action send)
    {
        try
        {
            send();
        }
        catch (PlcException refusal) when (refusal.Reason is not (Refusal.None or Refusal.NoDownload))
        {
            throw new PlcException($"the PLC refused the download and keeps its program: {refusal.Message}", refusal.Reason);
        }
    }

    public static IEnumerable<string> OfStorage(PlcStatus after) =>
        after
            .Log.Where(entry => entry.Code is FaultCode.StorageDegraded or FaultCode.ProgramNotKept)
            .Select(entry => Meanings.Of(entry.Code));

    public static List<string> OfRetained(PlcClient client, PlcStatus before, ImageFile next)
    {
        const int Most = 10;
        try
        {
            // The first word says whether there are any, and saves fetching the symbols over a slow line.
            var image = before.HasProgram ? client.Program(before).Image : null;
            var warnings =
                image != null && image.Has(SectionKind.Retain) && image.Words(SectionKind.Retain) is [> 0, ..]
                    ? RetainedChanges.Of(image.Symbols, next.Symbols).Select(SourceSpan.Printable).ToList()
                    : [];
            return warnings.Count <= Most ? warnings : [.. warnings.Take(Most), $"and so for {warnings.Count - Most} more retained values"];
        }
        catch (Exception failure) when (failure is RefusedException or PlcException { Reason: not Refusal.None })
        {
            // A damaged program must still be replaceable.
            return [];
        }
    }
}
