using System.Text.Json.Nodes;
using NanoPlc.CanOpen;
using NanoPlc.Compiler;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

/// <summary>The words for what a CANopen master knows of its nodes.</summary>
internal static class NodePrinter
{
    /// <summary>Null for an event of another kind.</summary>
    public static string? EventOf(FaultCode code, int detail)
    {
        var (node, low) = (detail >> MasterFormat.DetailNodeShift, detail & ((1 << MasterFormat.DetailNodeShift) - 1));
        return code switch
        {
            FaultCode.NodeFailed => $"CANopen node {node} {Meanings.Of((NodeStatus)low)}",
            FaultCode.NodeEmergency => $"CANopen node {node} has sent the emergency 0x{low:X4}{ClassOf(low)}",
            FaultCode.NodeRefused =>
                $"CANopen node {detail >> MasterFormat.DetailAddressShift} {Meanings.Of(NodeStatus.Refused)} at {NodeObject.TextOf(detail & ((1 << MasterFormat.DetailAddressShift) - 1))}",
            _ => null,
        };
    }

    public static string AbortOf(SdoAbort abort) =>
        $"abort code 0x{(int)abort:X8}{(Enum.IsDefined(abort) ? $": {Meanings.Of(abort)}" : null)}";

    public static void Write(NetworkReport report, bool asJson, TextWriter output) =>
        Write(
            report.Nodes.Select(node => new JsonObject
            {
                ["node"] = node.Id,
                ["state"] = node.State switch
                {
                    null => null,
                    NmtState.Operational => "operational",
                    NmtState.PreOperational => "pre-operational",
                    NmtState.Stopped => "stopped",
                    _ => $"{(int)node.State}",
                },
                ["required"] = node.IsRequired,
                ["online"] = node.Status == NodeStatus.Well,
                ["status"] = (int)node.Status,
                ["emergency"] = Emergency.CodeOf(node.LastEmergency) is not 0 and var code ? Number(code, 4, asJson) : null,
                ["emergencyData"] =
                    node.LastEmergency == 0 ? null : Convert.ToHexString(ObjectValues.LowBytes(node.LastEmergency, Emergency.FrameBytes)),
                ["message"] = MessageOf(node),
            }),
            asJson,
            output
        );

    public static void Write(IEnumerable<FoundNode> found, bool asJson, TextWriter output) =>
        Write(
            found.Select(node => new JsonObject
            {
                ["node"] = node.Id,
                ["deviceType"] = Number(node.DeviceType, 8, asJson),
                ["vendorId"] = Number(node.Vendor, 8, asJson),
                ["productCode"] = Number(node.Product, 8, asJson),
                ["revision"] = Number(node.Revision, 8, asJson),
                ["serial"] = Number(node.Serial, 8, asJson),
                ["name"] = node.Name,
            }),
            asJson,
            output
        );

    private static JsonValue? Number(long? value, int digits, bool asJson) =>
        value == null ? null
        : asJson ? JsonValue.Create(value)
        : JsonValue.Create("0x" + value.Value.ToString($"X{digits}", System.Globalization.CultureInfo.InvariantCulture));

    private static string MessageOf(NodeState node) =>
        Meanings.Of(node.Status)
        + node.Status switch
        {
            NodeStatus.WrongDevice => $": {NodeObject.TextOf(node.FailedAddress)} gives 0x{node.FailedWith:X8}",
            NodeStatus.Refused => $" at {NodeObject.TextOf(node.FailedAddress)}, with {AbortOf((SdoAbort)node.FailedWith)}",
            _ => null,
        };

    private static string? ClassOf(int code) =>
        (code >> 12) switch
        {
            2 => " (current)",
            3 => " (voltage)",
            4 => " (temperature)",
            5 => " (hardware)",
            6 => " (software)",
            8 when code >> 8 is 0x81 or 0x82 => " (communication)",
            8 => " (monitoring)",
            9 => " (external)",
            _ => null,
        };

    private static void Write(IEnumerable<JsonObject> objects, bool asJson, TextWriter output)
    {
        var rows = objects.ToList();
        if (asJson)
        {
            rows.ForEach(row => output.WriteLine(row.ToJsonString(ValuePrinter.Json)));
        }
        else if (rows.Count > 0)
        {
            Columns.Write(
                output,
                [
                    [.. rows[0].Select(cell => cell.Key)],
                    .. rows.Select(row => row.Select(cell => SourceSpan.Printable(cell.Value?.ToString() ?? "-")).ToArray()),
                ]
            );
        }
    }
}
