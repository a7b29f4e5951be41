using static NanoPlc.Tests.ModbusRig;

namespace NanoPlc.Tests;

public sealed class MapTests
{
    private const string Variables =
        "count : DINT; speed : REAL; total : LINT; name : STRING[3]; small : SINT; mode : (Idle, Busy); share : UDINT(5..4000000000); on : BOOL; list : ARRAY[1..2] OF UINT; flags : INT;";

    // As the three manuals give them.
    [Theory]
    [InlineData("ts600", "Y10", 1, 45064)]
    [InlineData("sh", "Y10", 1, 8)]
    [InlineData("ts600", "X17", 2, 40975)]
    [InlineData("sh", "X17", 2, 1215)]
    [InlineData("ts600", "M2048", 1, 2048)]
    [InlineData("sh", "M2048", 1, 12000)]
    [InlineData("ts600", "R0", 3, 32768)]
    [InlineData("sh", "R0", 3, 13000)]
    [InlineData("ts600", "C201:V", 3, 58058)]
    [InlineData("sh", "C201:V", 3, 9702)]
    [InlineData("ks", "%M4095.7", 1, 33087)]
    [InlineData("ks", "%VW16382", 4, 8291)]
    [InlineData("fx3u", "Y1", 1, 0x3301)]
    public void An_element_lies_where_its_vendor_has_it(string profile, string element, int function, int address)
    {
        using var rig = new ModbusRig(Sources.St("n : INT;", ";", $"{Tcp}plc.profile = '{profile}'"));
        string request = $"{function:X2} {address:X4} {(element.Contains(':', StringComparison.Ordinal) ? 2 : 1):X4}";
        Assert.EndsWith("00", rig.Ask(request), StringComparison.Ordinal);
        rig.Plc.Set($"{element}=1");
        Assert.EndsWith("01", rig.Pass(10).Ask(request), StringComparison.Ordinal);
    }

    [Fact]
    public void A_subrange_on_a_register_refuses_what_is_beyond_it()
    {
        using var rig = new ModbusRig(Sources.St("share AT D10 : INT(0..100);", ";", $"{Tcp}modbus.holding-registers.100 = ['share']"));
        Assert.Equal("06 00 64 00 64", rig.Ask("06 00 64 00 64"));
        Assert.Equal("86 03", rig.Ask("06 00 64 00 65"));
        Assert.Equal("86 03", rig.Ask("06 00 64 FF FF"));
        rig.Plc.Expect("share=100");
    }

    // 1.5 is 3FC00000 in IEEE 754.
    [Theory]
    [InlineData("high-first", "11 22 33 44 3F C0 00 00 00 01 00 02 00 03 00 04 12 34 56 78")]
    [InlineData("low-first", "33 44 11 22 00 00 3F C0 00 04 00 03 00 02 00 01 56 78 12 34")]
    public void Wide_values_have_the_chosen_word_order_both_ways(string order, string bytes)
    {
        const string Values = "count=16#11223344 speed=1.5 total=16#0001000200030004 D0:D=16#12345678";
        byte[] image = Mapped($"modbus.word-order = '{order}'\nmodbus.holding-registers.100 = ['count', 'speed', 'total', 'D0:D']");
        using var read = new ModbusRig(image);
        read.Plc.Set(Values);
        Assert.Equal($"03 14 {bytes}", read.Ask("03 00 64 00 0A"));

        using var written = new ModbusRig(image);
        Assert.Equal("10 00 64 00 0A", written.Ask($"10 00 64 00 0A 14 {bytes}"));
        written.Plc.Expect(Values);
    }

    [Theory]
    [InlineData("06 00 00 FF 80", "small=-128")]
    [InlineData("06 00 01 00 01", "mode=Busy")]
    [InlineData("10 00 02 00 02 04 EE 6B 28 00", "share=4000000000")]
    [InlineData("06 00 04 00 01", "on=1")]
    [InlineData("10 00 05 00 02 04 FF FF 00 02", "list[1]=65535 list[2]=2")]
    [InlineData("10 00 07 00 02 04 62 61 64 63", "name='abc'")]
    [InlineData("0F 00 00 00 02 01 03", "flags=-32767")]
    public void Narrow_values_strings_and_bits_can_be_written(string request, string values)
    {
        using var rig = Narrow();
        Assert.Equal(request[..14], rig.Ask(request));
        rig.Plc.Expect(values);
    }

    [Theory]
    [InlineData("06 00 00 00 80", "86 03")]
    [InlineData("10 00 00 00 02 04 00 01 00 02", "90 03")]
    [InlineData("10 00 02 00 02 04 EE 6B 28 01", "90 03")]
    [InlineData("10 00 02 00 02 04 00 00 00 04", "90 03")]
    [InlineData("06 00 02 00 01", "86 03")]
    [InlineData("06 00 03 00 09", "86 02")]
    [InlineData("06 00 04 00 02", "86 03")]
    [InlineData("03 00 08 00 02", "83 02")]
    public void A_value_that_does_not_fit_or_half_of_one_is_refused_whole(string request, string reply)
    {
        using var rig = Narrow();
        Assert.Equal(reply, rig.Ask(request));
        rig.Plc.Expect("small=0 mode=Idle share=5 on=0");
    }

    [Fact]
    public void Only_what_is_listed_as_writable_can_be_written()
    {
        using var rig = new ModbusRig(
            Mapped(
                "modbus = { port = 502, profile-map = true, writable = ['D10-D19', 'M5', 'speed'], holding-registers.50000 = ['count', 'speed'] }",
                string.Empty
            )
        );
        string[] requests =
        [
            "06 00 09 00 01",
            "06 00 0A 00 01",
            "10 00 13 00 02 04 00 01 00 01",
            "05 00 05 FF 00",
            "05 B0 00 FF 00",
            "10 C3 50 00 02 04 00 00 00 01",
            "10 C3 52 00 02 04 3F 80 00 00",
        ];
        Assert.Equal(["86", "06", "90", "05", "85", "90", "10"], requests.Select(request => rig.Ask(request)[..2]));
        rig.Plc.Expect("D9=0 D10=1 D19=0 M5=1 count=0 speed=1.0");
        Assert.Equal("03 04 00 00 00 01", rig.Ask("03 00 09 00 02"));
    }

    [Fact]
    public void The_map_is_exported_as_CSV()
    {
        using var folder = new TempFolder();
        folder.Write(
            "main.st",
            Sources.Program("speed : REAL; grid : ARRAY[0..0, 0..0] OF INT; total AT D10 : DINT;", "total := total + 1;")
        );
        folder.Write("plc.toml", "modbus.input-registers.0x10 = ['speed', 'grid']");
        Assert.Equal(
            [
                "Table,Address,Count,Reference,Name,Type,Access",
                "holding-registers,61440,136,4x61441,(fault log),WORD,read",
                "input-registers,16,2,3x00017,speed,\"REAL, high word first\",read",
                "input-registers,18,1,3x00019,\"grid[0,0]\",INT,read",
                "input-registers,61440,136,3x61441,(fault log),WORD,read",
            ],
            Nanoplc.Run("map", folder.Path).Succeeded().Out.ReplaceLineEndings("\n").TrimEnd().Split('\n')
        );

        folder.Write("plc.toml", "modbus.writable = ['total']");
        Nanoplc.Run("map", folder.Path, "-o", folder["map.csv"]).Succeeded();
        Assert.Superset(
            new HashSet<string>
            {
                "holding-registers,0,10,4x00001,D0-D9,INT,read",
                "holding-registers,10,2,4x00011,Main.total,\"DINT, low word first\",read/write",
            },
            File.ReadLines(folder["map.csv"]).ToHashSet()
        );
    }

    [Fact]
    public void The_soft_PLC_does_not_open_a_port_for_a_program_without_a_map() =>
        Nanoplc.Run("sim", Repository.PathOf("examples/kc868-a6"), "--modbus-port", "0").Failed(1, "has a Modbus map only if");

    [Theory]
    [InlineData("[modbus.holding-registers]\n0 = 'D0:D'\n¦1 = 'D5'", "both lie at address 1")]
    [InlineData("[modbus]\nprofile-map = true\nholding-registers.¦7 = 'R5'", "the profile's D0-D32767")]
    [InlineData("[modbus.coils]\n0 = ¦'D0'", "only a BOOL")]
    [InlineData("[modbus.holding-registers]\n65535 = ¦'D0:R'", "beyond address 65535")]
    [InlineData("[modbus.holding-registers]\n400001 = ¦'D0'", "not an address")]
    [InlineData("[serial.COM1]\nprotocol = 'modbus-rtu-slave'\naddress = ¦0", "broadcasts")]
    [InlineData("[serial.COM1]\nprotocol = 'modbus-rtu-slave'\nformat = ¦'7E1'", "8 data bits")]
    [InlineData("[serial.¦COM1]\nbaud = 9600", "say what COM1 speaks")]
    [InlineData("[modbus.slave.a]\nhost = ¦'192.168.1'", "IPv4")]
    [InlineData("[modbus.slave.a]\nport = ¦'COM1'", "is no master")]
    [InlineData("[modbus.slave.a]\nhost = '10.0.0.2'\nstatus = ¦'M0'", "one INT")]
    [InlineData("[modbus.poll.¦p]\nfunction = 3", "needs a slave")]
    [InlineData("[modbus.poll.p]\nslave = ¦'b'\nfunction = 3\naddress = 0\nvalues = 'D0'", "there is no [modbus.slave.b]")]
    [InlineData(
        "modbus.slave.a.host = '10.0.0.2'\nmodbus.poll.¦p = { slave = 'a', function = 16, address = 0, values = 'D0-D123' }",
        "takes 124 registers"
    )]
    [InlineData(
        "modbus.slave.a.host = '10.0.0.2'\nmodbus.poll.p = { slave = 'a', function = 3, address = 0, values = ['D0', ¦'D0'] }",
        "already filled"
    )]
    [InlineData(
        "modbus.slave.a.host = '10.0.0.2'\nmodbus.poll.p = { slave = 'a', function = 15, address = 0, values = 'Y0-Y1', stop = ¦[1] }",
        "a list of 2"
    )]
    public void A_bad_setting_is_named(string settings, string message) =>
        Marked.AssertOnly("plc.toml", settings, Problem.BadSetting, message);

    [Theory]
    [InlineData(Tcp, "network")]
    [InlineData("serial.COM2.protocol = 'modbus-rtu-slave'", "COM2")]
    public void A_board_that_lacks_a_port_refuses_the_program_by_its_name(string settings, string name)
    {
        using var plc = new TestPlc(
            (clock, io) => new Board("bare", clock, io, new Flash()) { MakeModules = own => [new Modbus.SlaveModule(own)] }
        );
        Assert.Contains(
            $"'{name}'",
            Assert.Throws<PlcException>(() => plc.Start(Sources.Ladder("NOP", settings))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Any_word_of_the_settings_may_be_wrong_without_harm()
    {
        byte[] image = Mapped(
            """
            modbus.holding-registers.0 = ['name', 'speed', 'count', 'D0']
            modbus.coils.0 = ['on', 'flags.3', 'Y0']
            serial.COM1.protocol = 'modbus-rtu-master'
            modbus.slave.a = { port = 'COM1', status = 'D5', timeout = '5ms' }
            modbus.poll.r = { slave = 'a', function = 3, address = 0, values = 'list', on-loss = 'zero' }
            modbus.poll.w = { slave = 'a', function = 15, address = 0, values = 'M0-M3' }
            """
        );
        var sections = new ImageFile(image).Sections.ToList();
        int accepted = 0;
        foreach (var (at, section) in sections.Index().Where(section => section.Item.Kind == SectionKind.Module))
        {
            int[] words = new ImageFile(ImageWriter.Write([section])).Words(SectionKind.Module);
            foreach (
                var (word, value) in Enumerable
                    .Range(words[0] + 1, words.Length - words[0] - 1)
                    .SelectMany(word => new[] { -1, 0, words[word] + 1, 70_000, int.MaxValue }.Select(value => (word, value)))
            )
            {
                var changed = Section.OfWords(SectionKind.Module, [.. words[..word], value, .. words[(word + 1)..]]);
                try
                {
                    using var rig = new ModbusRig(ImageWriter.Write([.. sections[..at], changed, .. sections[(at + 1)..]]), isLarge: false);
                    var client = rig.Peer.Connect(rig.Sockets.Address, 502);
                    string[] requests =
                    [
                        "03 0000 0007",
                        "10 0000 0007 0E 0101 0101 0101 0101 0101 0101 0101",
                        "01 0000 0003",
                        "0F 0000 0003 01 07",
                        "03 F000 007D",
                    ];
                    byte[] all = [.. requests.SelectMany(request => Framed(request))];
                    client.Write(all, 0, all.Length);
                    Assert.True(rig.Pass(80).Plc.Status.Cause is FaultCode.None or FaultCode.SlaveLost, $"word {word} as {value}");
                    accepted++;
                }
                catch (PlcException refusal)
                {
                    Assert.True(refusal.Reason is Refusal.BadSection, $"word {word} as {value}: {refusal.Message}");
                }
            }
        }

        Assert.InRange(accepted, 100, 600);
    }

    private static byte[] Mapped(string settings, string port = Tcp) => Sources.St(Variables, ";", port + settings);

    private static ModbusRig Narrow() =>
        new(
            Mapped(
                "modbus.holding-registers.0 = ['small', 'mode', 'share', 'on', 'list', 'name']\nmodbus.coils.0 = ['flags.0', 'flags.15']"
            )
        );
}
