using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>Reads the keys of a <c>[[slave]]</c> that say which device it is.</summary>
internal sealed class SlaveIdentityReader(SettingTable table, SlaveShelf shelf)
{
    /// <summary>The description, with what plc.toml puts in the place of the file's; null after an error.</summary>
    public SlaveDescription? Read()
    {
        long? vendor = table.Read<long?>("vendor", null, value => Number(value));
        long? product = table.Read<long?>("product", null, value => Number(value));
        long? revision = table.Read("revision", null, DeviceKeys.Identity);
        long? usualMask =
            revision != null ? SlaveDescription.WholeRevision
            : table["revision"] != null ? 0
            : null;
        long? mask = table.Read("revision-mask", usualMask, value => Number(value));
        long serial = table.Read("serial", null, DeviceKeys.Identity) ?? 0;
        int? mailboxMs = table.Read<int?>("sdo-timeout", null, value => SettingValues.Milliseconds(value, 1, BusFormat.LongestMs));
        bool? isComplete = table.Read<bool?>("complete-access", null, value => SettingValues.Flag(value));
        string? type = table.Read("type", null, value => SettingValues.Name(value).Text);
        table.Refuse(table["esi"] == null ? ["type", "modules"] : [], "this needs an ESI file, as in esi = \"devices/coupler.xml\"");
        table.Refuse(table["esi"] == null ? [] : ["sii"], "a slave has an ESI file or an image, but not both");
        _ = table["modules"];
        if (table["sii"] == null && table["esi"] == null)
        {
            table.Error("esi", "say what this slave is, with esi = \"its ESI file.xml\" or sii = \"an image of its EEPROM.bin\"");
        }

        var found = table["esi"] == null ? table.Read("sii", null, shelf.OpenImage) : FromEsi(type, product, revision);
        return found == null
            ? null
            : found with
            {
                VendorId = vendor ?? found.VendorId,
                ProductCode = product ?? found.ProductCode,
                Revision = revision ?? found.Revision,
                RevisionMask = mask ?? found.RevisionMask,
                Serial = serial,
                MailboxMs = mailboxMs ?? found.MailboxMs,
                HasCompleteAccess = found.HasCoe && (isComplete ?? found.HasCompleteAccess),
            };
    }

    private static long Number(TomlValue value) =>
        value.Number is >= 0 and <= uint.MaxValue
            ? value.Number.Value
            : throw new FormatException("this is a number of 32 bits, such as 0x191");

    private static List<EsiModule?> ModulesOf(TomlValue list, EsiFile file) =>
        [
            .. (
                list.Items ?? throw new FormatException("this is a list of modules by their types or idents, from the first slot on")
            ).Select(item => item is { Text: "" } or { Number: 0 } ? null : ModuleOf(item, file)),
        ];

    private static EsiModule ModuleOf(TomlValue item, EsiFile file)
    {
        var fitting = file
            .Modules.Where(module =>
                module.Ident == item.Number || module.Type.Equals(item.Text?.Trim(), StringComparison.OrdinalIgnoreCase)
            )
            .DistinctBy(module => module.Ident)
            .ToList();
        return fitting switch
        {
            [var only] => only,
            [] => throw new FormatException(
                $"{file.Source.Name} has no module {item.Span.Text}{file.Excuse ?? Spelling.Hint(item.Text ?? string.Empty, file.Modules.Select(module => module.Type))}"
            ),
            _ => throw new FormatException(
                $"several modules are called {item.Span.Text}; give the ident: {string.Join(", ", fitting.Take(8).Select(module => $"0x{module.Ident:X8}"))}"
            ),
        };
    }

    private SlaveDescription? FromEsi(string? type, long? product, long? revision)
    {
        if (table.Read("esi", null, shelf.OpenEsi) is not { } file)
        {
            return null;
        }

        string chooser = Array.Find(["type", "product"], key => table[key] != null) ?? "esi";
        return table.Read(chooser, null, _ => file.Choose(type, product, revision)) is not { } device ? null
            : table["modules"] == null ? table.Read("esi", null, _ => device.Describe(null))
            : table.Read("modules", null, list => device.Describe(ModulesOf(list, file)));
    }
}
