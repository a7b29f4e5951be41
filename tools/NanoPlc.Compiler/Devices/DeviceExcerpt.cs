using System.Text;

namespace NanoPlc.Compiler;

/// <summary>Writes what a project has asked of a device file as a file of its own. The excerpt of an excerpt is the same.</summary>
internal sealed class DeviceExcerpt
{
    public const string Heading = "; An excerpt: only what the project uses of this device's file.\n";

    private readonly StringBuilder _text = new(Heading);

    public static SourceFile Of(DeviceFile file)
    {
        var excerpt = new DeviceExcerpt();
        excerpt.Write(file.Info);
        foreach (var entries in file.Asked.GroupBy(entry => entry.Index))
        {
            if (entries.First().Parent is { } parent)
            {
                excerpt.Section($"{entries.Key:X4}", [("ParameterName", parent), ("ObjectType", 9)]);
            }

            entries.ToList().ForEach(excerpt.Write);
        }

        return SourceFile.OfText(file.Source.Path, file.Source.Name, excerpt._text.ToString());
    }

    private void Write(DeviceInfo info)
    {
        Section(
            "DeviceInfo",
            [
                ("VendorName", info.VendorName),
                ("VendorNumber", info.VendorId),
                ("ProductName", info.ProductName),
                ("ProductNumber", info.ProductCode),
                ("RevisionNumber", info.Revision),
                ("OrderCode", info.OrderCode),
                ("Granularity", info.Granularity),
                .. info.BitRates.Select(rate => ($"BaudRate_{rate / 1000}", (object?)1)),
            ]
        );
        Section("DummyUsage", [.. info.Dummies.Select(type => ($"Dummy{type:D4}", (object?)1))]);
        Section("DeviceComissioning", [("NodeID", info.NodeId), ("Baudrate", info.BitRate / 1000)]);
    }

    private void Write(DeviceEntry entry) =>
        Section(
            entry.Address[2..],
            [
                ("ParameterName", entry.Name),
                ("DataType", $"0x{entry.Type.Code:X}"),
                ("AccessType", entry.AccessWord),
                ("PDOMapping", entry.IsMappable ? 1 : null),
                ("LowLimit", entry.Low?.Text),
                ("HighLimit", entry.High?.Text),
                ("DefaultValue", entry.Default?.Text),
                ("ParameterValue", entry.Value?.Text),
            ]
        );

    private void Section(string name, (string Key, object? Value)[] keys)
    {
        _text.Append('[').Append(name).Append("]\n");
        foreach (var (key, value) in keys.Where(key => key.Value is not (null or "")))
        {
            _text.Append(key).Append('=').Append(value).Append('\n');
        }
    }
}
