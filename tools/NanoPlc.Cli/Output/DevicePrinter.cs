using NanoPlc.Compiler;

namespace NanoPlc.Cli;

/// <summary>A device file as three tables. Values are shown as the file writes them.</summary>
internal static class DevicePrinter
{
    // One long text would otherwise widen every row.
    private const int WidestCell = 60;

    public static string[] ObjectHeadings => ["Object", "Type", "Access", "PDO", "Default", "Value", "Limits", "Name"];

    public static string Hex(long? number) => number == null ? string.Empty : $"{number} (0x{number:X8})";

    public static void Write(TextWriter output, DeviceFile file)
    {
        Columns.Write(output, [.. Identity(file).Where(row => row[1].Length > 0)]);
        var pdos = PdosOf(file);
        if (pdos.Count > 0)
        {
            output.WriteLine();
            Columns.Write(
                output,
                [
                    ["PDO", "COB-ID", "Type", "Maps"],
                    .. pdos.Select(pdo => Row(file, pdo)),
                ]
            );
        }

        output.WriteLine();
        Columns.Write(output, [ObjectHeadings, .. file.Objects.SelectMany(found => found.Entries).Select(Row)]);
    }

    public static List<DevicePdo> PdosOf(DeviceFile file) => [.. file.Pdos(isToDevice: true), .. file.Pdos(isToDevice: false)];

    public static string NameOf(DevicePdo pdo) => $"{(pdo.IsToDevice ? 'R' : 'T')}PDO{pdo.Number}";

    private static string[][] Identity(DeviceFile file)
    {
        var info = file.Info;
        return
        [
            ["Vendor", info.VendorName],
            ["Vendor ID", Hex(info.VendorId ?? file.IdentityOf(1))],
            ["Product", info.ProductName],
            ["Product code", Hex(info.ProductCode ?? file.IdentityOf(2))],
            ["Revision", Hex(info.Revision ?? file.IdentityOf(3))],
            ["Order code", info.OrderCode],
            ["Profile", file.Profile is { } profile ? $"CiA {profile}" : string.Empty],
            ["kbit/s", string.Join(", ", info.BitRates.Select(rate => rate / 1000))],
            ["Set to node", $"{info.NodeId}"],
            ["Set to kbit/s", $"{info.BitRate / 1000}"],
        ];
    }

    private static string[] Row(DeviceFile file, DevicePdo pdo) =>
        [
            NameOf(pdo),
            Cell(pdo.CobId),
            $"{pdo.TransmissionType}",
            string.Join(
                ", ",
                pdo.Mapped.Select(mapped =>
                    $"{file.Find(mapped.Index, mapped.Sub)?.FullName ?? $"0x{mapped.Index:X4}sub{mapped.Sub:X}"} ({mapped.Bits} bits)"
                )
            ),
        ];

    public static string[] Row(DeviceEntry entry) =>
        [
            entry.Address,
            entry.Type.Name,
            entry.AccessWord,
            (entry.CanMap(isToDevice: true) ? "R" : string.Empty) + (entry.CanMap(isToDevice: false) ? "T" : string.Empty),
            Cell(entry.Default),
            Cell(entry.Value),
            (entry.Low ?? entry.High) == null ? string.Empty : $"{Cell(entry.Low)}..{Cell(entry.High)}",
            entry.FullName,
        ];

    private static string Cell(DeviceValue? value) =>
        value?.Text is not { } text ? string.Empty
        : text.Length > WidestCell ? text[..WidestCell] + "..."
        : text;
}
