using System.Text.Json.Nodes;

namespace NanoPlc.Cli;

/// <summary>Shows faults and events at their place in the sources that the image carries.</summary>
internal sealed class FaultPrinter(Func<ImageFile?> image, string folder = "")
{
    public static FaultPrinter For(PlcClient client, PlcStatus status) => new(() => client.Program(status).Image);

    public static void WriteCause(PlcClient client, PlcStatus status, TextWriter output)
    {
        if (status.Cause != FaultCode.None)
        {
            For(client, status).Write(new PlcFault(status.Cause, status.CausePosition, 1, status.Scans), output);
        }
    }

    /// <summary>Null also if the sources cannot be had, as a fault without its place is better than none.</summary>
    public SourceSpan? SpanOf(int position)
    {
        try
        {
            return position <= FaultLog.NoPosition ? null : image()?.PlaceOf(position);
        }
        catch (Exception failure) when (failure is PlcException or Vm.RefusedException)
        {
            return null;
        }
    }

    /// <summary>Null also under the upload ban, which leaves only the place.</summary>
    public string? ExcerptOf(int position) =>
        SpanOf(position) is { } span && !string.IsNullOrWhiteSpace(span.File.Text) ? span.Excerpt() : null;

    public string Describe(PlcFault fault)
    {
        string place = SpanOf(fault.Position) is { } span
            ? $"{SourceSpan.Printable(Path.Join(folder, span.File.Name))}:{span.Line}:{span.Column}: "
            : string.Empty;
        string when = fault.Count > 1 ? $"{fault.Count} times, last in scan {fault.Scan}" : $"scan {fault.Scan}";
        return $"{place}{(FaultText.IsFault(fault.Code) ? "FAULT" : "event")} {(int)fault.Code}: {FaultText.Of(fault)} ({when})";
    }

    public JsonObject AsJson(PlcFault fault)
    {
        var span = SpanOf(fault.Position);
        return new JsonObject
        {
            ["code"] = (int)fault.Code,
            ["message"] = FaultText.Of(fault),
            ["file"] = span?.File.Name,
            ["line"] = span?.Line,
            ["column"] = span?.Column,
            ["count"] = fault.Count,
            ["scan"] = fault.Scan,
        };
    }

    public void WriteLog(PlcStatus status, TextWriter output)
    {
        foreach (var fault in status.Log.Reverse())
        {
            Write(fault, output);
        }
    }

    private void Write(PlcFault fault, TextWriter output)
    {
        output.WriteLine(Describe(fault));
        if (ExcerptOf(fault.Position) is { } excerpt)
        {
            output.WriteLine(excerpt);
        }
    }
}
