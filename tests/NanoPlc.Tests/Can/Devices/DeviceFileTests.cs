using System.Text;

namespace NanoPlc.Tests;

public sealed class DeviceFileTests
{
    private const string Valves = """
        [DeviceInfo]
        VendorName=Müller & Söhne
        VendorNumber=0x2A
        BaudRate_250=1
        BaudRate_500=0
        [2000]
        ParameterName=Valve
        ObjectType=8
        DataType=6
        AccessType=RWW
        PDOMapping=1
        DefaultValue=7
        CompactSubObj=12
        [2000Name]
        NrOfEntries=1
        10=Drain
        [2000Value]
        NrOfEntries=1
        11=0x20
        [2001]
        ParameterName=Tank
        ObjectType=9
        [2001sub1A]
        ParameterName=Drain
        DataType=3
        AccessType=ro
        """;

    [Theory]
    [InlineData(7, "0x1F", 31)]
    [InlineData(7, "017", 15)]
    [InlineData(7, "17 ; seventeen", 17)]
    [InlineData(7, "$NODEID+0x200", 0x205)]
    [InlineData(7, "512 + $NodeId", 0x205)]
    [InlineData(7, "0x80000000+$nodeid+0400", 0x8000_0105)]
    [InlineData(5, "$NODEID", 5)]
    [InlineData(2, "0xFD", -3)]
    [InlineData(2, "-128", -128)]
    [InlineData(0x10, "0x800000", -8_388_608)]
    [InlineData(0x15, "0xFFFFFFFFFFFFFFF6", -10)]
    [InlineData(0x1B, "18446744073709551615", -1)]
    [InlineData(8, "1.5", 0x3FC0_0000)]
    [InlineData(8, "0x3FC00000", 0x3FC0_0000)]
    [InlineData(0x11, "2", 0x4000_0000_0000_0000)]
    public void Values_are_read_by_their_type(int type, string text, long ofNode5) =>
        Assert.Equal(ofNode5, Variable(type, text).Find(0x2000)!.Default!.For(5));

    [Theory]
    [InlineData(5, "256")]
    [InlineData(5, "-1")]
    [InlineData(2, "-129")]
    [InlineData(1, "2")]
    [InlineData(7, "1 2")]
    [InlineData(7, "$NODEID+")]
    [InlineData(8, "1e99")]
    [InlineData(0xA, "xyz")]
    public void A_value_that_does_not_fit_is_left_out_with_a_warning(int type, string text)
    {
        var file = Variable(type, text);
        Assert.Null(file.Find(0x2000)!.Default);
        Assert.StartsWith("a.eds:5:1: warning", Assert.Single(file.Warnings).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(9, "007; x", "3030373B2078")]
    [InlineData(0xB, "aé", "6100E900")]
    [InlineData(0xA, "01a1 FF", "01A1FF")]
    [InlineData(0x16, "0x10203", "030201")]
    public void Bytes_are_those_of_an_SDO(int type, string text, string bytes) =>
        Assert.Equal(bytes, Convert.ToHexString(Variable(type, text).Find(0x2000)!.Default!.BytesFor(1)));

    [Fact]
    public void Compact_sub_objects_are_written_out()
    {
        var file = DeviceFiles.Of(Valves, "a.DCF");
        Assert.Empty(file.Warnings);
        Assert.Equal(
            (12, 7, "Valve.Valve12"),
            (file.Find(0x2000)!.Default!.For(1), file.Find(0x2000, 12)!.Default!.For(1), file.Find(0x2000, 12)!.FullName)
        );
        Assert.Null(file.Find(0x2000, 13));
        Assert.Equal((true, false), (file.Find(0x2000, 1)!.CanMap(isToDevice: true), file.Find(0x2000, 1)!.CanMap(isToDevice: false)));
        Assert.Equal([(11, 32L)], file.Configured.Select(entry => (entry.Sub, entry.Value!.For(1))));
        Assert.Empty(DeviceFiles.Of(Valves).Configured);
    }

    [Fact]
    public void Compact_PDOs_fill_the_places_that_are_not_described()
    {
        var file = DeviceFiles.Of(
            "[DeviceInfo]\nCompactPDO=0x13\nNrOfRXPDO=5\nNrOfTXPDO=1\nGranularity=16\n[1401]\n[1401sub1]\nDataType=7\nDefaultValue=9"
        );
        Assert.Equal([0x203, 9, 0x403, 0x503, 0x8000_0000], file.Pdos(isToDevice: true).Select(pdo => pdo.CobId!.For(3)));
        Assert.Equal([(0x183L, 4)], file.Pdos(isToDevice: false).Select(pdo => (pdo.CobId!.For(3), pdo.Capacity)));
        Assert.Equal([0, 1, 2, 5], file.Objects.Single(found => found.Index == 0x1800).Entries.Select(entry => entry.Sub));
    }

    [Theory]
    [InlineData("valve.DRAIN", 0x2000, 10)]
    [InlineData(" Tank.Drain", 0x2001, 0x1A)]
    [InlineData("valve3", 0x2000, 3)]
    [InlineData("2001SUB1a", 0x2001, 0x1A)]
    [InlineData("0x2000:0xB", 0x2000, 11)]
    [InlineData("16#2000.2", 0x2000, 2)]
    public void An_entry_is_found_by_name_or_address(string name, int index, int sub)
    {
        var entry = DeviceFiles.Of(Valves).Named(name);
        Assert.Equal((index, sub), (entry.Index, entry.Sub));
    }

    [Theory]
    [InlineData("drain", "0x2000subA (Valve.Drain), 0x2001sub1A (Tank.Drain)")]
    [InlineData("Tank.Drian", "did you mean 'Tank.Drain'?")]
    [InlineData("Tank", "as in 'Tank.Drain'")]
    [InlineData("0x2000", "has sub-objects")]
    [InlineData("0x2000:10", "0x2000subA for 10")]
    [InlineData("0x2002", "a.eds has no object 0x2002")]
    public void A_name_that_finds_no_single_entry_gets_a_hint(string name, string hint) =>
        Assert.Contains(hint, Assert.Throws<FormatException>(() => DeviceFiles.Of(Valves).Named(name)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_sloppy_file_is_read_with_warnings_at_its_lines()
    {
        var file = DeviceFiles.Of(
            """
            Exported by some tool
            [optionalobjects]
            1=0x6041
            ; a comment
              [ 6040 ]  ; another
            parametername = Control
            DATATYPE=0x0005
            [6040]
            DataType=0x0006
            LowLimit=
            [6099Sub01
            DataType=UNSIGNED32
            AccessType=RO
            """
        );
        Assert.Equal([1, 3, 5, 8, 9, 11, 11, 11], file.Warnings.Select(warning => warning.Span.Line));
        Assert.Equal(("UNSIGNED16", "rw"), (file.Named("control").Type.Name, file.Named("control").AccessWord));
        Assert.Equal(32, file.Find(0x6099, 1)!.Type.Bits);
    }

    [Fact]
    public void Any_encoding_gives_the_same()
    {
        string text = Valves.ReplaceLineEndings("\r\n");
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        Assert.All(
            encodings.SelectMany<Encoding, byte[]>(encoding =>
                [encoding.GetBytes(text), [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]]
            ),
            bytes =>
            {
                var file = new DeviceFile(new SourceFile("a.eds", "a.eds", bytes));
                Assert.Equal(("Müller & Söhne", 42, 250_000), (file.Info.VendorName, file.Info.VendorId, file.Info.BitRates.Single()));
                Assert.Empty(file.Warnings);
            }
        );
    }

    [Fact]
    public void Files_beyond_the_limits_are_refused()
    {
        static string Refusal(string text) => Assert.Throws<FormatException>(() => DeviceFiles.Of(text)).Message;
        Assert.Equal("a.eds is larger than 8 MB", Refusal(new string(';', (8 << 20) + 1)));
        Assert.Equal("a.eds has more than 500000 lines", Refusal(new string('\n', 500_000)));
        Assert.Equal(
            "a.eds has more than 100000 objects and sub-objects",
            Refusal(string.Concat(Enumerable.Range(0x2000, 9000).Select(index => $"[{index:X}]\nCompactSubObj=254\n")))
        );
    }

    [Fact]
    public void Mangled_files_are_described_or_refused()
    {
        using var folder = new TempFolder();
        var random = new Random(306);
        string[] scraps =
        [
            "",
            "[",
            "]",
            "=",
            "-1",
            "0xFFFFFFFFFFFFFFFF",
            "99999999999999999999999",
            "$NODEID",
            "\0",
            "sub",
            "0x1B",
            "255",
            "\n[1600sub0]\nDataType=7\nDefaultValue=0xFFFFFFFF",
        ];
        for (int round = 0; round < 150; round++)
        {
            string[] lines = $"{SimulatedDrive.Eds}\n{Valves}".Split('\n');
            for (int count = random.Next(1, 150); count > 0; count--)
            {
                ref string line = ref lines[random.Next(lines.Length)];
                line = random.Next(3) switch
                {
                    0 => random.Pick(lines),
                    1 => line[..(line.IndexOf('=', StringComparison.Ordinal) + 1)] + random.Pick(scraps),
                    _ => line.Insert(random.Next(line.Length + 1), random.Pick(scraps)),
                };
            }

            string path = folder.Write("a.dcf", string.Join('\n', lines));
            Assert.NotEmpty((round % 2 == 0 ? Nanoplc.Run("device", path) : Nanoplc.Run("device", path, "--json")).Succeeded().Out);
        }
    }

    private static DeviceFile Variable(int type, string text) =>
        DeviceFiles.Of($"[2000]\nParameterName=A\nDataType={type}\nAccessType=rw\nDefaultValue={text}");
}
