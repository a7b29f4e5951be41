using System.Globalization;
using System.Text;
using NanoPlc.CanOpen;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>The electronic data sheet of a project that is a CANopen slave (CiA 306).</summary>
public sealed class SlaveEds
{
    private const int VariableCode = 7;
    private const int ArrayCode = 8;
    private const int RecordCode = 9;
    private const int FirstProfileIndex = 0x6000;

    private static readonly int[] Kilobits = [10, 20, 50, 125, 250, 500, 800, 1000];

    private readonly StringBuilder _text = new();

    private SlaveEds() { }

    /// <summary>Null if the project is no slave.</summary>
    public static string? Of(Compilation compilation, string fileName, DateTime now)
    {
        if (compilation.Project?.Settings.Module<CanOpenSlavePlan>().Layout is not { } layout)
        {
            return null;
        }

        var eds = new SlaveEds();
        eds.AddHead(layout, fileName, now);
        var lists = new SlaveDictionary(layout).Objects.ToLookup(found => ListOf(found.Index));
        foreach (string list in (string[])["MandatoryObjects", "OptionalObjects", "ManufacturerObjects"])
        {
            eds.Add(
                list,
                [
                    ("SupportedObjects", lists[list].Count()),
                    .. lists[list].Select((found, at) => ($"{at + 1}", (object?)$"0x{found.Index:X4}")),
                ]
            );
            lists[list].ToList().ForEach(eds.AddObject);
        }

        return eds._text.ToString();
    }

    private static string ListOf(int index) =>
        index switch
        {
            ObjectIndex.DeviceType or ObjectIndex.ErrorRegister or ObjectIndex.Identity => "MandatoryObjects",
            >= SlaveFormat.FirstIndex and < FirstProfileIndex => "ManufacturerObjects",
            _ => "OptionalObjects",
        };

    private void AddHead(SlaveLayout layout, string fileName, DateTime now)
    {
        var slave = layout.Slave;
        Add(
            "FileInfo",
            ("FileName", fileName),
            ("FileVersion", 1),
            ("FileRevision", 0),
            ("EDSVersion", "4.0"),
            ("Description", $"{slave.DeviceName} as a CANopen slave"),
            ("CreationTime", now.ToString("hh:mmtt", CultureInfo.InvariantCulture)),
            ("CreationDate", now.ToString("MM-dd-yyyy", CultureInfo.InvariantCulture)),
            ("CreatedBy", $"nanoPLC {FirmwareVersion.Text}")
        );
        Add(
            "DeviceInfo",
            [
                ("VendorName", "nanoPLC"),
                ("VendorNumber", $"0x{slave.Identity[0]:X8}"),
                ("ProductName", slave.DeviceName),
                ("ProductNumber", $"0x{slave.Identity[1]:X8}"),
                ("RevisionNumber", $"0x{slave.Identity[2]:X8}"),
                ("OrderCode", slave.DeviceName),
                .. Kilobits
                    .Union([layout.BitRate / 1000])
                    .Select(rate => ($"BaudRate_{rate}", (object?)(rate * 1000 == layout.BitRate ? 1 : 0))),
                ("SimpleBootUpMaster", 0),
                ("SimpleBootUpSlave", 1),
                ("Granularity", 1),
                ("DynamicChannelsSupported", 0),
                ("GroupMessaging", 0),
                ("NrOfRXPDO", layout.Received.Count),
                ("NrOfTXPDO", layout.Sent.Count),
                ("LSS_Supported", 0),
            ]
        );
        Add("DummyUsage", Enumerable.Range(1, SlaveFormat.LastDummy).Select(type => ($"Dummy{type:D4}", (object?)1)));
        Add("Comments", ("Lines", 1), ("Line1", $"The program makes it node {layout.Node} at {layout.BitRate} bit/s."));
    }

    private void AddObject(DeviceObject found)
    {
        if (found.Entries is [{ Parent: null } only])
        {
            AddEntry($"{found.Index:X4}", only);
            return;
        }

        bool isArray =
            found.Index >= SlaveFormat.FirstIndex
                ? found.Entries.Skip(1).DistinctBy(entry => entry.Type).Count() == 1
                : found.Index is ObjectIndex.ErrorHistory or ObjectIndex.ConsumerHeartbeat;
        Add(
            $"{found.Index:X4}",
            ("ParameterName", found.Name),
            ("ObjectType", $"0x{(isArray ? ArrayCode : RecordCode)}"),
            ("SubNumber", found.Entries.Count)
        );
        foreach (var entry in found.Entries)
        {
            AddEntry($"{found.Index:X4}sub{entry.Sub:X}", entry);
        }
    }

    private void AddEntry(string section, DeviceEntry entry) =>
        Add(
            section,
            ("ParameterName", entry.Name),
            ("ObjectType", $"0x{VariableCode}"),
            ("DataType", $"0x{entry.Type.Code:X4}"),
            ("AccessType", entry.AccessWord),
            ("LowLimit", entry.Low?.Text),
            ("HighLimit", entry.High?.Text),
            ("DefaultValue", entry.Default?.Text),
            ("PDOMapping", entry.IsMappable ? 1 : 0)
        );

    // The format is ASCII, and ';' starts a comment for some readers.
    private void Add(string section, params IEnumerable<(string Key, object? Value)> pairs)
    {
        _text.Append('[').Append(section).Append("]\r\n");
        foreach (var (key, value) in pairs.Where(pair => pair.Value != null))
        {
            _text
                .Append(key)
                .Append('=')
                .AppendJoin(string.Empty, $"{value}".Select(letter => letter is >= ' ' and <= '~' and not ';' ? letter : '_'))
                .Append("\r\n");
        }

        _text.Append("\r\n");
    }
}
