using System.Text.Json.Nodes;
using NanoPlc.Compiler;
using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;
using static NanoPlc.Cli.ObjectPrinter;

namespace NanoPlc.Cli;

/// <summary>The words for what an EtherCAT master knows of its slaves.</summary>
internal static class SlavePrinter
{
    public static readonly IReadOnlyDictionary<int, string> States = new Dictionary<int, string>
    {
        [Esc.Init] = "Init",
        [Esc.PreOp] = "PreOp",
        [Esc.SafeOp] = "SafeOp",
        [Esc.Op] = "Op",
    };

    private static readonly string[] IdentityParts = ["vendor", "product", "revision", "serial number"];

    public static string SummaryOf(BusReport report) =>
        (
            !report.HasLink ? "The PLC's port has no link."
            : report.SlavesOnBus is { } count ? $"The bus has {count} of {report.Slaves.Count} slaves."
            : "No frame comes back."
        )
        + $" Of {report.Frames} frames in cycles of {report.CycleUs} us, {report.LostFrames} were lost and {report.LateFrames} late;"
        + $" {report.WrongCounters} working counters were wrong.";

    public static void Write(BusReport report, Func<SlaveState, int[]?> damageOf, bool asJson, TextWriter output) =>
        WriteRows(
            report.Slaves.Select(slave => new JsonObject
            {
                ["slave"] = slave.Number,
                ["position"] = slave.Position,
                ["state"] = StateOf(slave.State),
                ["required"] = slave.IsRequired,
                ["online"] = slave.Status == SlaveStatus.Well,
                ["status"] = (int)slave.Status,
                ["emergency"] = (ushort)slave.LastEmergency is not 0 and var code ? Number(code, 4, asJson) : null,
                ["damaged"] =
                    damageOf(slave) is not { } counts ? null
                    : asJson ? new JsonArray([.. counts.Select(count => JsonValue.Create(count))])
                    : string.Join('/', counts),
                ["message"] = MessageOf(slave),
            }),
            asJson,
            output
        );

    public static void Write(IEnumerable<FoundSlave> found, bool asJson, TextWriter output) =>
        WriteRows(
            found.Select(slave => new JsonObject
            {
                ["position"] = slave.Position,
                ["alias"] = slave.Scanned.Alias == 0 ? null : slave.Scanned.Alias,
                ["state"] = StateOf(slave.State),
                ["vendorId"] = Number(slave.Description.VendorId, 8, asJson),
                ["productCode"] = Number(slave.Description.ProductCode, 8, asJson),
                ["revision"] = Number(slave.Description.Revision, 8, asJson),
                ["serial"] = Number(slave.Description.Serial, 8, asJson),
                ["type"] = slave.Description.Type,
                ["name"] = slave.Description.Name,
            }),
            asJson,
            output
        );

    public static string MessageOf(SlaveState slave) =>
        slave.Status switch
        {
            SlaveStatus.WrongState => $"has refused or left {StateOf(slave.FailedAt)}{StateCodes.Describe(slave.StateCode)}",
            SlaveStatus.WrongDevice =>
                $"{Meanings.Of(slave.Status)}: its {IdentityParts[(slave.FailedAt / 2) & 3]} is 0x{slave.FailedWith:X8}",
            SlaveStatus.Refused when slave.FailedAt >> BusFormat.SpaceShift == (int)SlaveSpace.Registers =>
                $"{Meanings.Of(slave.Status)} at register 0x{(ushort)slave.FailedAt:X4}",
            SlaveStatus.Refused =>
                $"{Meanings.Of(slave.Status)} at {NodeObject.TextOf(slave.FailedAt & ((1 << BusFormat.SpaceShift) - 1))}, with {AbortOf((SdoAbort)slave.FailedWith)}",
            _ => Meanings.Of(slave.Status),
        };

    private static string? StateOf(int state) => States.GetValueOrDefault(state & Esc.StateMask);
}
