namespace NanoPlc.Compiler;

/// <summary>What a device file says of the device as a whole. What it leaves out is null or empty.</summary>
public sealed record DeviceInfo
{
    private static readonly int[] Kilobits = [10, 20, 50, 100, 125, 250, 500, 800, 1000];

    internal DeviceInfo(IniFile ini)
    {
        var info = ini["DeviceInfo"];
        VendorName = info?["VendorName"]?.Text ?? string.Empty;
        ProductName = info?["ProductName"]?.Text ?? string.Empty;
        OrderCode = info?["OrderCode"]?.Text ?? string.Empty;
        VendorId = ini.Number(info, "VendorNumber");
        ProductCode = ini.Number(info, "ProductNumber");
        Revision = ini.Number(info, "RevisionNumber");
        BitRates = [.. Kilobits.Where(rate => ini.Number(info, $"BaudRate_{rate}") > 0).Select(rate => rate * 1000)];
        Granularity = (int?)ini.Number(info, "Granularity", 64);
        Dummies = [.. Enumerable.Range(1, 7).Where(type => ini.Number(ini["DummyUsage"], $"Dummy{type:D4}") > 0)];

        // The standard itself has the name with one m.
        var commissioning = ini["DeviceComissioning"] ?? ini["DeviceCommissioning"];
        NodeId = (int?)ini.Number(commissioning, "NodeID", 127);
        BitRate = (int?)ini.Number(commissioning, "Baudrate", 1000) * 1000;
    }

    public string VendorName { get; }

    public string ProductName { get; }

    public string OrderCode { get; }

    /// <summary>What the device itself answers may differ: see <see cref="DeviceFile.IdentityOf"/>.</summary>
    public long? VendorId { get; }

    public long? ProductCode { get; }

    public long? Revision { get; }

    /// <summary>In bits a second.</summary>
    public IReadOnlyList<int> BitRates { get; }

    /// <summary>The fewest bits that a PDO maps, or 0 if mappings are fixed.</summary>
    public int? Granularity { get; }

    /// <summary>The data types that can fill a gap in an RPDO.</summary>
    public IReadOnlyList<int> Dummies { get; }

    /// <summary>That for which a DCF was made.</summary>
    public int? NodeId { get; }

    public int? BitRate { get; }
}
