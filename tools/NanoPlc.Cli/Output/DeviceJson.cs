using System.Text.Json.Nodes;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class DeviceJson
{
    public static JsonObject Of(DeviceFile file) =>
        new()
        {
            ["format"] = file.IsConfiguration ? "dcf" : "eds",
            ["vendorId"] = file.Info.VendorId ?? file.IdentityOf(1) ?? 0,
            ["vendorName"] = file.Info.VendorName,
            ["productCode"] = file.Info.ProductCode ?? file.IdentityOf(2),
            ["productName"] = file.Info.ProductName,
            ["revision"] = file.Info.Revision ?? file.IdentityOf(3),
            ["orderCode"] = file.Info.OrderCode,
            ["profile"] = file.Profile,
            ["bitRates"] = new JsonArray([.. file.Info.BitRates.Select(rate => (JsonNode)rate)]),
            ["node"] = file.Info.NodeId,
            ["bitRate"] = file.Info.BitRate,
            ["pdos"] = new JsonArray([.. DevicePrinter.PdosOf(file).Select(pdo => Of(file, pdo))]),
            ["objects"] = new JsonArray([.. file.Objects.SelectMany(found => found.Entries).Select(Of)]),
        };

    private static JsonObject Of(DeviceFile file, DevicePdo pdo) =>
        new()
        {
            ["name"] = DevicePrinter.NameOf(pdo),
            ["cobId"] = Of(pdo.CobId),
            ["transmissionType"] = pdo.TransmissionType,
            ["remappable"] = pdo.IsRemappable,
            ["maps"] = new JsonArray([
                .. pdo.Mapped.Select(mapped => new JsonObject
                {
                    ["index"] = mapped.Index,
                    ["sub"] = mapped.Sub,
                    ["bits"] = mapped.Bits,
                    ["name"] = file.Find(mapped.Index, mapped.Sub)?.FullName,
                }),
            ]),
        };

    public static JsonObject Of(DeviceEntry entry) =>
        new()
        {
            ["index"] = entry.Index,
            ["sub"] = entry.Sub,
            ["name"] = entry.Name,
            ["parent"] = entry.Parent,
            ["type"] = entry.Type.Name,
            ["access"] = entry.AccessWord,
            ["mappable"] = entry.IsMappable,
            ["low"] = Of(entry.Low),
            ["high"] = Of(entry.High),
            ["default"] = Of(entry.Default),
            ["value"] = Of(entry.Value),
        };

    // A string of digits, and a sum with $NODEID, stay text.
    private static JsonValue? Of(DeviceValue? value) =>
        value switch
        {
            null => null,
            { Real: { } real } when double.IsFinite(real) => JsonValue.Create(real),
            { DependsOnNode: false, Type.Kind: DeviceDataKind.SignedInteger } => JsonValue.Create(value.For(0)),
            { DependsOnNode: false, Type.Kind: DeviceDataKind.UnsignedInteger or DeviceDataKind.Boolean } => JsonValue.Create(
                (ulong)value.For(0)
            ),
            _ => JsonValue.Create(value.Text),
        };
}
