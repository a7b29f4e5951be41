using System.Text.Json.Nodes;
using NanoPlc.CanOpen;
using NanoPlc.Compiler;
using NanoPlc.Fieldbus;
using static NanoPlc.Cli.ObjectPrinter;

namespace NanoPlc.Cli;

/// <summary>The words for what a CANopen master knows of its nodes.</summary>
internal static class NodePrinter
{
    public static void Write(NetworkReport report, bool asJson, TextWriter output) =>
        WriteRows(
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
        WriteRows(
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

    private static string MessageOf(NodeState node) =>
        Meanings.Of(node.Status)
        + node.Status switch
        {
            NodeStatus.WrongDevice => $": {NodeObject.TextOf(node.FailedAddress)} gives 0x{node.FailedWith:X8}",
            NodeStatus.Refused => $" at {NodeObject.TextOf(node.FailedAddress)}, with {AbortOf((SdoAbort)node.FailedWith)}",
            _ => null,
        };
}
