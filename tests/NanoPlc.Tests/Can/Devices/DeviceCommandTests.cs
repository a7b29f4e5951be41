namespace NanoPlc.Tests;

public sealed class DeviceCommandTests : IDisposable
{
    private const string Sensor = """
        [DeviceInfo]
        VendorName=007
        VendorNumber=0xFFFFFFFF
        ProductName=[red]Pt100\e[2J
        [1800]
        ParameterName=TPDO
        [1800sub1]
        ParameterName=COB-ID
        DataType=7
        AccessType=ro
        DefaultValue=$NODEID+0x180
        [1A00]
        ParameterName=Mapping
        CompactSubObj=1
        DataType=7
        AccessType=ro
        DefaultValue=0x20000010
        [2000]
        ParameterName=1e3
        DataType=3
        AccessType=ro
        PDOMapping=1
        LowLimit=0xFF38
        stray text
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_text_has_identity_PDOs_and_objects()
    {
        string path = _folder.Write("s.eds", Sensor.Replace(@"\e", "\e", StringComparison.Ordinal));
        var run = Nanoplc.Run("device", path).Succeeded();
        Assert.Matches(@"Product +\[red]Pt100\?\[2J\n", run.Out);
        Assert.Matches(@"TPDO1 +\$NODEID\+0x180 +1e3 \(16 bits\)\n", run.Out);
        Assert.Matches(@"0x2000 +INTEGER16 +ro +T +0xFF38\.\. +1e3\n", run.Out);
        Assert.StartsWith($"{path}:24:1: warning NP", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void In_JSON_numbers_are_numbers_and_text_is_text()
    {
        var json = Nanoplc.Run("device", _folder.Write("s.eds", Sensor), "--json").Json;
        Assert.Equal((4_294_967_295, "007"), ((long)json["vendorId"]!, (string?)json["vendorName"]));
        Assert.Equal(("1e3", -200), ((string?)json["objects"]![3]!["name"], (int)json["objects"]![3]!["low"]!));
        Assert.Equal(("$NODEID+0x180", 0x2000), ((string?)json["pdos"]![0]!["cobId"], (int)json["pdos"]![0]!["maps"]![0]!["index"]!));
    }

    [Theory]
    [InlineData("<?xml version=\"1.0\"?><ISO15745ProfileContainer/>", "XDD files are not supported")]
    [InlineData("", "is no EDS or DCF")]
    [InlineData("[plc]\nperiod = 1", "is no EDS or DCF")]
    [InlineData(null, "there is no file")]
    public void Other_files_are_refused(string? text, string message) =>
        Nanoplc.Run("device", text == null ? _folder["x.xml"] : _folder.Write("x.xml", text)).Failed(1, message);

    // The counts and the values are those of the Python canopen library, with compact arrays written out.
    [Theory]
    [InlineData("e35.eds", 101, 995, 0x6083, "high", "4294967295")]
    [InlineData("sample.eds", 1, 101 + 23, 0x3040, "low", "-10")]
    [InlineData("datatypes.eds", 0, 28, 0x2014, "default", "-56")]
    [InlineData("DS301_profile.eds", 0, 170, 0x1005, "default", "128")]
    public void The_samples_are_described(string name, int vendor, int entries, int index, string key, string value)
    {
        if (DeviceFiles.Sample(name) is { } path)
        {
            var json = Nanoplc.Run("device", path, "--json").Json;
            var objects = json["objects"]!.AsArray();
            Assert.Equal((vendor, entries), ((int)json["vendorId"]!, objects.Count));
            Assert.Equal(value, objects.Single(entry => (int)entry!["index"]! == index)![key]!.ToJsonString());
        }
    }
}
