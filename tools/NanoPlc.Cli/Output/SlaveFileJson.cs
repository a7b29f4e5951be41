using System.Text.Json.Nodes;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class SlaveFileJson
{
    public static JsonObject Of(SlaveFile file) =>
        new()
        {
            ["format"] = file.Format,
            ["vendorId"] = file.VendorId,
            ["vendorName"] = file.VendorName,
            ["productCode"] = file.Only?.ProductCode,
            ["productName"] = file.Only?.Name ?? string.Empty,
            ["revision"] = file.Only?.Revision,
            ["orderCode"] = file.Only?.Type ?? string.Empty,
            ["profile"] = file.Only?.Profile,
            ["pdos"] = Of(file.Only?.Pdos ?? []),
            ["objects"] = List(file.Only?.Objects.All ?? [], DeviceJson.Of),
            ["devices"] = List(file.Devices, Of),
            ["modules"] = List(file.Modules, module => new JsonObject
            {
                ["type"] = module.Type,
                ["ident"] = module.Ident,
                ["class"] = module.Class,
                ["name"] = module.Name,
                ["pdos"] = Of(module.Pdos),
            }),
        };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> convert) => new([.. items.Select(convert)]);

    private static JsonObject Of(ShownSlave shown) =>
        new()
        {
            ["productCode"] = shown.Slave.ProductCode,
            ["productName"] = shown.Slave.Name,
            ["revision"] = shown.Slave.Revision,
            ["orderCode"] = shown.Slave.Type,
            ["profile"] = shown.Slave.Profile,
            ["features"] = List(SlaveFilePrinter.FeaturesOf(shown.Slave), feature => feature),
            ["configData"] = Convert.ToHexString([.. shown.Slave.ConfigData]),
            ["syncManagers"] = List(shown.Slave.SyncManagers, manager => new JsonObject
            {
                ["use"] = $"{manager.Use}",
                ["start"] = manager.Start,
                ["length"] = manager.Length,
                ["control"] = manager.Control,
            }),
            ["pdos"] = Of(shown.Slave.Pdos),
            ["dcModes"] = List(shown.Slave.DcModes, mode => new JsonObject
            {
                ["name"] = mode.Name,
                ["description"] = mode.Description,
                ["assignActivate"] = mode.AssignActivate,
            }),
            ["slots"] = List(shown.Slots, slot => new JsonObject
            {
                ["name"] = slot.Name,
                ["least"] = slot.Least,
                ["most"] = slot.Most,
                ["idents"] = List(slot.Idents, ident => ident),
                ["classes"] = List(slot.Classes, name => name),
                ["default"] = slot.Default,
            }),
        };

    private static JsonArray Of(IReadOnlyList<EtherCatPdo> pdos)
    {
        var keys = SlaveFilePrinter.KeysOf(pdos);
        return List(pdos, pdo => new JsonObject
        {
            ["name"] = pdo.Name,
            ["index"] = pdo.Index,
            ["direction"] = pdo.IsToDevice ? "outputs" : "inputs",
            ["syncManager"] = pdo.SyncManager,
            ["fixed"] = pdo.IsFixed,
            ["mandatory"] = pdo.IsMandatory,
            ["excludes"] = List(pdo.Excludes, index => index),
            ["maps"] = List(pdo.Entries, entry => new JsonObject
            {
                ["index"] = entry.Index,
                ["sub"] = entry.Sub,
                ["bits"] = entry.Type.Bits,
                ["name"] = entry.Index == 0 ? null : entry.Name,
                ["type"] = entry.Index == 0 ? null : entry.Type.Name,
                ["key"] = entry.Index == 0 ? null : keys[pdo.IsToDevice].Of(entry),
            }),
        });
    }
}
