using System.Text.Json.Nodes;
using NanoPlc.Can;
using NanoPlc.CanOpen;
using NanoPlc.Motion;

namespace NanoPlc.Cli;

/// <summary>Shows faults and events at their place in the sources that the image carries.</summary>
internal sealed class FaultPrinter(Func<ImageFile?> image, string folder = "")
{
    public static FaultPrinter For(PlcClient client, PlcStatus status) => new(() => client.Program(status).Image);

    public static bool IsFault(FaultCode code) => code < FaultCode.DivisionByZero;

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
        return $"{place}{(IsFault(fault.Code) ? "FAULT" : "event")} {(int)fault.Code}: {MessageOf(fault)} ({when})";
    }

    public JsonObject AsJson(PlcFault fault)
    {
        var span = SpanOf(fault.Position);
        return new JsonObject
        {
            ["code"] = (int)fault.Code,
            ["message"] = MessageOf(fault),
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

    private static string MessageOf(PlcFault fault) =>
        (fault.Code, FaultLog.FirstDetail - fault.Position) switch
        {
            (FaultCode.AxisFailed, >= 0 and var detail)
                when (AxisError)(detail & ((1 << MotionModule.DetailAxisShift) - 1)) is var error
                    && Enum.IsDefined(error)
                    && error != AxisError.None =>
                $"axis {(detail >> MotionModule.DetailAxisShift) + 1} has gone to ErrorStop with error {(int)error}: {Meanings.Of(error)}",
            (FaultCode.SavedCamDropped, > 0 and var cam) => $"cam {cam}: {Meanings.Of(fault.Code)}",
            (FaultCode.CanDown, > 0 and var detail) when Enum.IsDefined((CanOutage)detail) => Meanings.Of((CanOutage)detail),
            (_, >= 0 and var detail)
                when (NodePrinter.EventOf(fault.Code, detail) ?? SlavePrinter.EventOf(fault.Code, detail)) is { } message => message,
            (FaultCode.CanOpenMasterLost, > 0 and var detail) when Enum.IsDefined((MasterLoss)detail) => Meanings.Of((MasterLoss)detail),
            (FaultCode.CanOpenPdoFailed, >= 0 and var detail) =>
                $"RPDO {(detail >> 1) + 1} of the CANopen slave {((detail & 1) == 0 ? "is shorter than its mapping" : "has timed out")}",
            _ => Meanings.Of(fault.Code),
        };

    private void Write(PlcFault fault, TextWriter output)
    {
        output.WriteLine(Describe(fault));
        if (ExcerptOf(fault.Position) is { } excerpt)
        {
            output.WriteLine(excerpt);
        }
    }
}
