using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

public class TagTests
{
    public const string Source = """
        TYPE Step : STRUCT on : BOOL; speed : REAL; mark : SINT; END_STRUCT END_TYPE
        TYPE Recipe : STRUCT id : INT; title : STRING[10]; steps : ARRAY[1..2] OF Step; flags : ARRAY[0..2] OF BOOL; END_STRUCT END_TYPE
        VAR_GLOBAL
            flag : BOOL; s8 : SINT; u8 : USINT; s16 : INT; u16 : WORD; s32 : DINT; u32 : UDINT; s64 : LINT; u64 : ULINT;
            r32 : REAL; r64 : LREAL; pause : TIME; percent : INT(0..100);
            text : STRING := 'hello'; essay : STRING[200]; grid : ARRAY[-1..1, 1..3] OF INT; bits : ARRAY[0..39] OF BOOL;
            curve : ARRAY[0..299] OF DINT; job : Recipe; limits : ARRAY[0..2] OF INT(0..9); hidden : INT; fixed : DINT := 42;
        END_VAR
        PROGRAM Main
        VAR count : DINT; secret : INT; END_VAR
        count := count + 1; secret := hidden;
        END_PROGRAM
        """;

    public const string Settings = """
        tags = ['fixed', 'Main.count', 'job', 'X0', 'D0-D2', 'D10:R']
        writable = ['flag', 's8', 'u8', 's16', 'u16', 's32', 'u32', 's64', 'u64', 'r32', 'r64', 'pause', 'percent', 'text', 'essay',
                    'grid', 'bits', 'curve', 'limits', 'job.title', 'job.steps', 'job.flags', 'D1', 'D10:R', 'D100-D103', 'D20.3']
        [ethernet-ip.aliases]
        Table = 'D100-D103'
        Lamp = 'D20.3'

        """;

    private const string Written = "CD 00 00 00";
    private const string StandardText = "A002 CE0F";

    public static byte[] Image => field ??= Sources.Image(("main.st", Source), ("plc.toml", AdapterRig.Head + Settings));

    private static (TestPlc Plc, PlayedScanner Scanner) Client()
    {
        var rig = new AdapterRig(Image);
        return (rig.Plc, rig.Scanner());
    }

    private static string Curve(int first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(i => U32((i * 0x0101_0101) + 1)));

    private static string Fragment(int offset, string data) => Request(0x53, Tag("curve"), $"C400 2C01 {U32(offset)} {data}");

    [Theory]
    [InlineData("flag", "C100", "01", "flag=1")]
    [InlineData("S8", "C200", "80", "s8=-128")]
    [InlineData("u8", "C600", "FF", "u8=255")]
    [InlineData("s16", "C300", "FEFF", "s16=-2")]
    [InlineData("u16", "C700", "FEFF", "u16=65534")]
    [InlineData("s32", "C400", "00000080", "s32=-2147483648")]
    [InlineData("u32", "C800", "FFFFFFFF", "u32=4294967295")]
    [InlineData("s64", "C500", "FEFFFFFF00FFFFFF", "s64=-1095216660482")]
    [InlineData("u64", "C900", "FFFFFFFFFFFFFFFF", "u64=18446744073709551615")]
    [InlineData("r32", "CA00", "0000C0BF", "r32=-1.5")]
    [InlineData("r64", "CB00", "0000000000000440", "r64=2.5")]
    [InlineData("pause", "C400", "E8030000", "pause=T#1s")]
    [InlineData("grid[-1,3]", "C300", "0700", "grid[-1,3]=7 grid[0,1]=0")]
    [InlineData("bits[33]", "C100", "01", "bits[32]=0 bits[33]=1 bits[34]=0")]
    [InlineData("curve[299]", "C400", "05000000", "curve[299]=5")]
    [InlineData("JOB.Steps[2].SPEED", "CA00", "0000803F", "job.steps[2].speed=1.0 job.steps[1].speed=0.0")]
    [InlineData("job.flags[1]", "C200", "01", "job.flags[0]=0 job.flags[1]=1")]
    [InlineData("d1", "C300", "0080", "D0=0 D1=-32768 D2=0")]
    [InlineData("D10", "CA00", "0000C0BF", "D10:R=-1.5")]
    [InlineData("Table[2]", "C300", "FFFF", "D101=0 D102=-1 D103=0")]
    [InlineData("lamp", "C100", "01", "D20=8")]
    public void A_value_is_written_and_read_in_its_own_type(string tag, string type, string data, string expected)
    {
        var (plc, scanner) = Client();
        scanner.Expect(Write(tag, type, data), Written);
        plc.Expect(expected);
        scanner.Expect(Routed(Read(tag)), $"CC 00 00 00 {type} {data}");
    }

    [Theory]
    [InlineData("hidden", 1, "04 00")]
    [InlineData("Main.secret", 1, "04 00")]
    [InlineData("D3", 1, "04 00")]
    [InlineData("fixe", 1, "04 00")]
    [InlineData("fixed.x", 1, "04 00")]
    [InlineData("job.steps.on", 1, "04 00")]
    [InlineData("fixed[0]", 1, "05 00")]
    [InlineData("grid[0]", 1, "05 00")]
    [InlineData("grid[0,0]", 1, "05 00")]
    [InlineData("grid[2,1]", 1, "05 00")]
    [InlineData("curve[2147483647]", 1, "05 00")]
    [InlineData("fixed", 2, "FF 01 0521")]
    [InlineData("grid[1,2]", 3, "FF 01 0521")]
    [InlineData("fixed", 0, "20 00")]
    public void Only_what_is_exposed_can_be_read(string tag, int count, string status) =>
        Client().Scanner.Expect(Read(tag, count), $"CC 00 {status}");

    [Theory]
    [InlineData("fixed", "C400", "01000000", 1, "0F 00")]
    [InlineData("job.id", "C300", "0100", 1, "0F 00")]
    [InlineData("D0", "C300", "0100", 1, "0F 00")]
    [InlineData("X0", "C100", "01", 1, "0F 00")]
    [InlineData("s16", "C400", "01000000", 1, "FF 01 0721")]
    [InlineData("text", "A002 0000", "00", 1, "FF 01 0721")]
    [InlineData("s16", "C300", "01", 1, "13 00")]
    [InlineData("percent", "C300", "6500", 1, "20 00")]
    [InlineData("percent", "C300", "FFFF", 1, "20 00")]
    [InlineData("limits", "C300", "0100 0200 0A00", 3, "20 00")]
    [InlineData("Table[3]", "C300", "0100 0100", 2, "FF 01 0521")]
    public void A_write_that_is_refused_changes_nothing(string tag, string type, string data, int count, string status)
    {
        var (_, scanner) = Client();
        byte[] before = scanner.Ask(Read(tag));
        scanner.Expect(Write(tag, type, data, count), $"CD 00 {status}");
        Assert.Equal(before, scanner.Ask(Read(tag)));
    }

    [Fact]
    public void The_register_under_a_writable_subrange_is_no_way_past_its_limits()
    {
        var rig = new AdapterRig("level AT %MW5 : INT(0..9);", "D0 := level;", "tags = ['D0-D9']\nwritable = ['level']");
        var scanner = rig.Scanner();
        scanner.Expect(Write("D5", "C300", "6400"), "CD 00 0F 00");
        scanner.Expect(Write("level", "C300", "6400"), "CD 00 20 00");
        scanner.Expect(Write("level", "C300", "0900"), Written);
        rig.Plc.Expect("D5=9");
    }

    [Fact]
    public void Arrays_go_from_any_element_on_and_true_may_be_255_with_padding()
    {
        var (plc, scanner) = Client();
        scanner.Expect(Write("grid[-1,3]", "C300", "0100 0200 0300", 3), Written);
        plc.Expect("grid[-1,3]=1 grid[0,1]=2 grid[0,2]=3");
        scanner.Expect(Read("grid", 5), "CC 00 00 00 C300 0000 0000 0100 0200 0300");
        scanner.Expect(Write("bits[1]", "C100", "FF 00 FF 00", 3), Written);
        scanner.Expect(Read("bits", 5), "CC 00 00 00 C100 00 01 00 01 00");
    }

    [Fact]
    public void What_pycomm3_sends_after_its_data_is_ignored()
    {
        var (plc, scanner) = Client();
        string write = Write("percent", "C300", "0500");
        scanner.Expect($"{write} 4900 {write}", Written);
        scanner.Expect(Request(0x4E, Tag("percent"), "0200 0200 FFFFFFFFFFFFFFFF"), "CE 00 00 00");
        plc.Expect("percent=7 s16=0");
    }

    [Fact]
    public void A_programs_variable_has_both_spellings_and_a_packet_sees_one_scan()
    {
        var (plc, scanner) = Client();
        plc.Scan(3);
        byte[] reply = scanner.Ask(Packet(Read("Main.count"), Read("Program:main.COUNT")));
        string count = U32((int)plc.Number("Main.count"));
        Same($"8A 00 00 00 0200 0600 1000 CC000000 C400 {count} CC000000 C400 {count}", reply);
    }

    [Fact]
    public void A_string_is_the_standard_one_and_its_members_are_written_in_either_order()
    {
        var (plc, scanner) = Client();
        scanner.Expect(Read("text"), $"CC 00 00 00 {StandardText} {Text("hello")}");
        scanner.Expect(Write("job.title", StandardText, Text("0123456789")), Written);
        scanner.Expect(Write("job.title", StandardText, Text("0123456789A")), "CD 00 20 00");
        plc.Expect("job.title='0123456789'");
        scanner.Expect(Read("text.LEN"), "CC 00 00 00 C400 05000000");
        scanner.Expect(Read("text.DATA[1]", 2), "CC 00 00 00 C200 656C");
        scanner.Expect(Write("text.DATA", "C200", Ascii("ab"), 2), Written);
        scanner.Expect(Write("text.LEN", "C400", U32(2)), Written);
        plc.Expect("text='ab'");
        scanner.Expect(Write("text.LEN", "C400", U32(4)), Written);
        scanner.Expect(Write("text.DATA", "C200", Ascii("wxyz"), 4), Written);
        plc.Expect("text='wxyz'");
        Assert.Equal(4 + 4 + 4 + 200, scanner.Ask(Read("essay")).Length);
    }

    [Fact]
    public void A_structure_goes_whole_as_its_template_says_and_only_if_all_of_it_is_writable()
    {
        var (plc, scanner) = Client();
        plc.Set("job.id=3 job.title='x' job.flags[2]=1");
        string type = Hex(scanner.Ask(Read("job.steps")).AsSpan(4, 4));
        const string Steps = "01 000000 0000803F FF 000000 00 000000 00000040 05 000000";
        scanner.Expect(Write("job.steps", type, Steps, 2), Written);
        plc.Expect("job.steps[1].on=1 job.steps[1].mark=-1 job.steps[2].speed=2.0");
        byte[] whole = scanner.Ask(Read("job"));
        Same($"0300 0000 {Text("x")} {Steps} 000001 00", whole[8..]);
        scanner.Expect(Write("job", Hex(whole.AsSpan(4, 4)), Hex(whole.AsSpan(8))), "CD 00 0F 00");

        string definition = $"0000 C100 00000000 0000 CA00 04000000 0000 C200 08000000 {Ascii("Step;n\0on\0speed\0mark\0")}";
        scanner.Expect(
            "03 03 20 6C 25 00 0201 0400 0400 0500 0200 0100",
            $"83 00 00 00 0400 0400 0000 11000000 0500 0000 0C000000 0200 0000 0300 0100 0000 {type[4..]}"
        );
        scanner.Expect($"4C 03 20 6C 25 00 0201 00000000 {U16((0x11 * 4) - 23)}", $"CC 00 00 00 {definition}");
    }

    [Fact]
    public void Masks_change_bits_of_a_whole_number()
    {
        var (plc, scanner) = Client();
        plc.Set("s16=16#0FF0");
        scanner.Expect(Request(0x4E, Tag("s16"), "0200 0180 FFF0"), "CE 00 00 00");
        plc.Expect($"s16={unchecked((short)0x80F1)}");
        scanner.Expect(Request(0x4E, Tag("s16"), "0100 01 FF"), "CE 00 FF 01 0721");
        scanner.Expect(Request(0x4E, Tag("r32"), "0400 01000000 FFFFFFFF"), "CE 00 FF 01 0721");
        scanner.Expect(Request(0x4E, Tag("fixed"), "0400 01000000 FFFFFFFF"), "CE 00 0F 00");
    }

    [Fact]
    public void Fragments_may_be_cut_anywhere_and_no_value_is_ever_half_written()
    {
        var (plc, scanner) = Client();
        byte[] all = Bytes(Curve(0, 300));
        scanner.Expect(Fragment(0, Hex(all.AsSpan(0, 402))), "D3 00 00 00");
        plc.Expect($"curve[99]={(99 * 0x0101_0101) + 1} curve[100]=0");
        scanner.Expect(Fragment(402, Hex(all.AsSpan(402, 1))), "D3 00 00 00");
        scanner.Expect(Fragment(403, Hex(all.AsSpan(403, 400))), "D3 00 00 00");
        scanner.Expect(Fragment(803, Hex(all.AsSpan(803))), "D3 00 00 00");
        scanner.Expect(Fragment(2, "AAAA"), "D3 00 FF 01 0421");
        scanner.Expect(Fragment(1196, "AAAAAAAA AAAAAAAA"), "D3 00 15 00");

        // An unconnected reply has 504 bytes, which hold 124 of them.
        scanner.Expect(Read("curve", 300), $"CC 00 06 00 C400 {Curve(0, 124)}");
        scanner.Expect(Request(0x52, Tag("curve"), $"2C01 {U32(496)}"), $"D2 00 06 00 C400 {Curve(124, 124)}");
        scanner.Expect(Request(0x52, Tag("curve"), $"2C01 {U32(992)}"), $"D2 00 00 00 C400 {Curve(248, 52)}");
        scanner.Expect(Request(0x52, Tag("curve"), $"2C01 {U32(1200)}"), "D2 00 FF 01 0421");
        scanner.Open(Opening.ForMessages with { IsLarge = true, SentBytes = 4002 });
        scanner.Expect(Read("curve", 300), $"CC 00 00 00 C400 {Curve(0, 300)}");
    }

    [Fact]
    public void The_list_comes_in_pieces_and_a_tag_is_reached_by_its_instance()
    {
        var (_, scanner) = Client();
        scanner.Open(Opening.ForMessages with { SentBytes = 100 });
        OrderedDictionary<string, (int Instance, string Facts)> tags = [];
        byte[] reply;
        do
        {
            int next = tags.Count == 0 ? 0 : tags.GetAt(tags.Count - 1).Value.Instance + 1;
            reply = scanner.Ask($"55 03 20 6B 25 00 {U16(next)} 0400 0100 0200 0800 0A00");
            for (int at = 4, length; at < reply.Length; at += 21 + length)
            {
                length = reply[at + 4];
                tags.Add(System.Text.Encoding.ASCII.GetString(reply, at + 6, length), (reply[at], Hex(reply.AsSpan(at + 6 + length, 15))));
            }
        } while (reply[2] == 6);

        Assert.Equal(
            "bits curve D0 D1 D10 D2 essay fixed flag grid job Lamp limits Main pause percent r32 r64 s16 s32 s64 s8 Table text u16 u32 u64 u8 X0",
            string.Join(' ', tags.Keys)
        );
        Same("C340 03000000 03000000 00000000 00", Bytes(tags["grid"].Facts));
        Same("CE8F 00000000 00000000 00000000 00", Bytes(tags["text"].Facts));
        Same("C400 00000000 00000000 00000000 02", Bytes(tags["fixed"].Facts));
        scanner.Expect($"4C 02 20 6B 24 {tags["fixed"].Instance:X2} 0100", "CC 00 00 00 C400 2A000000");
        scanner.Expect($"4C 02 20 6B 24 {tags.Count + 1:X2} 0100", "CC 00 05 00");
    }

    [Fact]
    public void Tags_follow_their_variables_through_an_online_change_and_are_served_in_stop()
    {
        var (plc, scanner) = Client();
        plc.Set("curve[7]=77");
        string moved = Source
            .Replace("flag : BOOL;", "more : ARRAY[0..6] OF INT; flag : BOOL;", StringComparison.Ordinal)
            .Replace("secret := hidden;", "secret := more[hidden];", StringComparison.Ordinal);
        plc.Change(Sources.Image(("main.st", moved), ("plc.toml", AdapterRig.Head + Settings)));
        scanner.Expect(Read("curve[7]"), "CC 00 00 00 C400 4D000000");
        plc.Client.Stop();
        scanner.Expect(Write("curve[8]", "C400", U32(88)), Written);
        plc.Expect("curve[8]=88");
    }
}
