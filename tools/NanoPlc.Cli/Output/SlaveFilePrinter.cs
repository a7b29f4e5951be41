using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>An ESI file or an EEPROM's image as tables, with the words that plc.toml takes.</summary>
internal static class SlaveFilePrinter
{
    public static void Write(TextWriter output, SlaveFile file)
    {
        string[][] vendor =
        [
            ["Vendor", file.VendorName],
            ["Vendor ID", DevicePrinter.Hex(file.VendorId)],
        ];
        if (file.Devices is [var only])
        {
            Write(output, only, vendor);
            Table(output, DevicePrinter.ObjectHeadings, only.Slave.Objects.All.Select(DevicePrinter.Row));
        }
        else
        {
            Columns.Write(output, [.. vendor.Where(row => row[1].Length > 0)]);
            Table(
                output,
                ["type", "product", "revision", "Name"],
                file.Devices.Select(shown => shown.Slave)
                    .Select(slave => (string[])[slave.Type, $"0x{slave.ProductCode:X8}", $"0x{slave.Revision:X8}", slave.Name])
            );
            foreach (var revisions in file.Devices.GroupBy(shown => (shown.Slave.Type, shown.Slave.ProductCode)))
            {
                output.WriteLine();
                Write(output, revisions.MaxBy(shown => shown.Slave.Revision)!, []);
            }
        }

        foreach (var module in file.Modules)
        {
            output.WriteLine();
            Columns.Write(
                output,
                [
                    ["Module", module.Type],
                    ["Ident", DevicePrinter.Hex(module.Ident)],
                    ["Class", module.Class],
                    ["Name", module.Name],
                ]
            );
            Write(output, module.Pdos);
        }
    }

    public static IEnumerable<string> FeaturesOf(SlaveDescription slave) =>
        new (bool Has, string Name)[]
        {
            (slave.HasCoe, "CoE"),
            (slave.CanAssignPdos, "PdoAssign"),
            (slave.CanConfigurePdos, "PdoConfig"),
            (slave.HasCompleteAccess, "CompleteAccess"),
            (slave.ReadsApart, "UseLrdLwr"),
        }
            .Where(feature => feature.Has)
            .Select(feature => feature.Name);

    /// <summary>Of the outputs for true.</summary>
    public static Dictionary<bool, EntryKeys> KeysOf(IReadOnlyList<EtherCatPdo> pdos) =>
        pdos.GroupBy(pdo => pdo.IsToDevice).ToDictionary(group => group.Key, group => new EntryKeys(group));

    private static void Table(TextWriter output, string[] headings, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is [_, ..] all)
        {
            output.WriteLine();
            Columns.Write(output, [headings, .. all]);
        }
    }

    private static void Write(TextWriter output, ShownSlave shown, string[][] vendor)
    {
        var slave = shown.Slave;
        string[][] identity =
        [
            .. vendor,
            ["Product", slave.Name],
            ["Product code", DevicePrinter.Hex(slave.ProductCode)],
            ["Revision", DevicePrinter.Hex(slave.Revision)],
            ["Order code", slave.Type],
            ["Profile", $"{slave.Profile}"],
            ["Features", string.Join(", ", FeaturesOf(slave))],
        ];
        Columns.Write(output, [.. identity.Where(row => row[1].Length > 0)]);
        Write(output, slave.Pdos);
        Table(
            output,
            ["sync", "AssignActivate", "Description"],
            slave.DcModes.Select(mode => (string[])[EntryKeys.Quoted(mode.Name), $"0x{mode.AssignActivate:X4}", mode.Description])
        );
        Table(
            output,
            ["Slots", "Count", "Take"],
            shown.Slots.Select(slot =>
                (string[])
                    [
                        slot.Name,
                        $"{slot.Least}..{slot.Most}",
                        string.Join(", ", slot.Idents.Select(ident => $"0x{ident:X8}").Concat(slot.Classes)),
                    ]
            )
        );
    }

    private static void Write(TextWriter output, IReadOnlyList<EtherCatPdo> pdos)
    {
        var keys = KeysOf(pdos);
        Table(
            output,
            ["PDO", "Of", "Sync manager", "Bits", "Name", "Notes"],
            pdos.Select(pdo =>
                (string[])[$"{pdo}", pdo.IsToDevice ? "rxpdos" : "txpdos", $"{pdo.SyncManager}", $"{pdo.Bits}", pdo.Name, NotesOf(pdo)]
            )
        );
        Table(
            output,
            ["PDO", "Of", "Object", "Type", "Key"],
            from pdo in pdos
            from entry in pdo.Objects
            select (string[])
                [
                    $"{pdo}",
                    pdo.IsToDevice ? "outputs" : "inputs",
                    NodeObject.TextOf((entry.Index << 8) | entry.Sub),
                    entry.Type.Name,
                    EntryKeys.Quoted(keys[pdo.IsToDevice].Of(entry)),
                ]
        );
    }

    private static string NotesOf(EtherCatPdo pdo) =>
        string.Join(
            ", ",
            new[]
            {
                pdo.IsFixed ? "fixed" : null,
                pdo.IsMandatory ? "mandatory" : null,
                pdo.Excludes.Count > 0 ? $"excludes {string.Join(' ', pdo.Excludes.Select(index => $"0x{index:X4}"))}" : null,
            }.OfType<string>()
        );
}
