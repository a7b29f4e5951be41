using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class SdoServerTests
{
    private const string Variables = "text : STRING[20] := 'old'; big : LINT; on : BOOL; level : INT(-5..100); count : DINT := -2;";
    private const string Settings = """
        vendor-id = 0xF0000001
        parameters = { 0x2000 = 'text', 0x2001 = ['big', 'on', 'level'] }
        sent.0x2100 = 'count'
        """;

    private readonly SlaveRig _rig = new(Settings, Variables);

    [Theory]
    [InlineData("40 0021 00 00000000", "43 0021 00 FEFFFFFF")]
    [InlineData("40 0020 00 00000000", "47 0020 00 6F6C6400")]
    [InlineData("40 0120 00 00000000", "4F 0120 00 03000000")]
    [InlineData("40 1810 01 00000000", "43 1810 01 010000F0")]
    [InlineData("40 0012 02 00000000", "43 0012 02 85050000")]
    [InlineData("40 0210 00 00000000", "80 0210 00 00000206")]
    [InlineData("40 0210 01 00000000", "80 0210 01 00000206")]
    [InlineData("40 0414 00 00000000", "80 0414 00 00000206")]
    [InlineData("40 FFFF FF 00000000", "80 FFFF FF 00000206")]
    [InlineData("40 0010 01 00000000", "80 0010 01 11000906")]
    [InlineData("40 0018 04 00000000", "80 0018 04 11000906")]
    [InlineData("40 0120 04 00000000", "80 0120 04 11000906")]
    [InlineData("40 0021 01 00000000", "80 0021 01 11000906")]
    [InlineData("23 0021 00 01000000", "80 0021 00 02000106")]
    [InlineData("2F 0120 00 01000000", "80 0120 00 02000106")]
    [InlineData("23 0120 03 01000000", "80 0120 03 12000706")]
    [InlineData("2F 0120 03 01000000", "80 0120 03 13000706")]
    [InlineData("22 0120 01 01000000", "80 0120 01 13000706")]
    [InlineData("22 0120 03 6400EEEE", "60 0120 03 00000000")]
    [InlineData("2B 0120 03 65000000", "80 0120 03 31000906")]
    [InlineData("2B 0120 03 FAFF0000", "80 0120 03 32000906")]
    [InlineData("2F 0120 02 02000000", "80 0120 02 31000906")]
    [InlineData("21 0020 00 15000000", "80 0020 00 12000706")]
    [InlineData("21 0020 00 FFFFFFFF", "80 0020 00 12000706")]
    [InlineData("23 0510 00 80000040", "80 0510 00 30000906")]
    [InlineData("23 0510 00 05070000", "80 0510 00 30000906")]
    [InlineData("23 1410 00 86000000", "80 1410 00 30000906")]
    [InlineData("23 1610 01 64000101", "80 1610 01 30000906")]
    [InlineData("A4 0020 00 7F000000", "80 0020 00 01000405")]
    [InlineData("C6 0020 00 05000000", "80 0020 00 01000405")]
    [InlineData("E0 0020 00 00000000", "80 0020 00 01000405")]
    [InlineData("60 0000 00 00000000", "80 0000 00 01000405")]
    [InlineData("00 6162 63 64656667", "80 0000 00 01000405")]
    public void A_request_gets_the_standard_s_answer(string request, string answer) => _rig.Play($"605#{request} > 585#{answer}");

    [Fact]
    public void Segments_carry_a_text_both_ways_and_it_changes_only_at_the_end()
    {
        _rig.Play("605#21 0020 00 09000000 > 585#60 0020 00 00000000\n605#00 31323334353637 > 585#20 00000000000000");
        _rig.Plc.Expect("text='old'");
        _rig.Play(
            """
            605#1B 3839EEEEEEEEEE > 585#30 00000000000000
            605#40 0020 00 00000000 > 585#41 0020 00 09000000
            605#60 00000000000000 > 585#00 31323334353637
            605#70 00000000000000 > 585#1B 38390000000000
            """
        );
        _rig.Plc.Expect("text='123456789'");
        Assert.Empty(_rig.Pass(1100));
    }

    [Fact]
    public void An_empty_text_and_a_number_of_eight_bytes_go_in_segments()
    {
        _rig.Play(
            """
            605#21 0020 00 00000000 > 585#60 0020 00 00000000
            605#0F 00000000000000 > 585#20 00000000000000
            605#40 0020 00 00000000 > 585#41 0020 00 00000000
            605#60 00000000000000 > 585#0F 00000000000000
            605#20 0120 01 00000000 > 585#60 0120 01 00000000
            605#00 01000000000000 > 585#20 00000000000000
            605#1D 80000000000000 > 585#30 00000000000000
            """
        );
        Assert.Equal(long.MinValue + 1, _rig.Plc.Number("big"));
    }

    [Theory]
    [InlineData("605#00 31323334353637 > 585#80 0020 00 00000305")]
    [InlineData("605#10 31323334353637 > 585#80 0020 00 12000706")]
    [InlineData("605#1D 38000000000000 > 585#80 0020 00 13000706")]
    [InlineData("605#70 00000000000000 > 585#80 0020 00 01000405")]
    [InlineData("605#80 0020 00 00000008 >")]
    [InlineData("605#40 0010 00 00000000 > 585#43 0010 00 00000000")]
    [InlineData("000#0205 >\n000#8005 >")]
    public void A_download_that_goes_astray_ends_and_writes_nothing(string astray)
    {
        _rig.Play(
            $"""
            605#21 0020 00 09000000 > 585#60 0020 00 00000000
            605#00 31323334353637 > 585#20 00000000000000
            {astray}
            605#1B 38390000000000 > 585#80 0000 00 01000405
            """
        );
        Assert.Empty(_rig.Pass(1100));
        _rig.Plc.Expect("text='old'");
    }

    [Fact]
    public void An_upload_refuses_a_wrong_toggle_and_times_out()
    {
        _rig.Play(
            """
            605#40 0120 01 00000000 > 585#41 0120 01 08000000
            605#70 00000000000000 > 585#80 0120 01 00000305
            605#40 0120 01 00000000 > 585#41 0120 01 08000000
            605#60 >
            605#R8 >
            """
        );
        Assert.Empty(_rig.Pass(960));
        Assert.Equal("585#8001200100000405", _rig.Pass(10));
    }

    [Fact]
    public void Lost_doubled_and_late_frames_never_hang_it_or_store_a_wrong_text()
    {
        string[] requests = ["605#2100200010000000", "605#0031323334353637", "605#1038393041424344", "605#0B45460000000000"];
        HashSet<string> outcomes = [];
        _rig.Can.StepUs = 1000;
        for (int seed = 1; seed <= 60; seed++)
        {
            _rig.Plc.Set("text='old'");
            _rig.Can.Bus.Meddler = new RandomCanFaults(seed)
            {
                LostPercent = 10,
                DuplicatedPercent = 10,
                DelayedPercent = 15,
            }.Meddle;
            string replies = string.Join(' ', requests.Select(request => _rig.Send(request)));
            _rig.Can.Bus.Meddler = null;
            replies += " " + _rig.Pass(1050);
            outcomes.UnionWith(
                replies.Split(' ').Where(reply => reply.StartsWith("585#80", StringComparison.Ordinal)).Select(reply => reply[12..])
            );
            outcomes.Add(_rig.Plc.Read(["text"])[0].Text!);
            _rig.Play("605#60 00000000000000 > 585#80 0000 00 01000405");
        }

        Assert.Superset(new HashSet<string> { "old", "1234567890ABCDEF", "00000305", "00000405", "01000405" }, outcomes);
        Assert.Subset(
            new HashSet<string> { "old", "1234567890ABCDEF", "00000305", "00000405", "01000405", "12000706", "13000706" },
            outcomes
        );
    }

    [Fact]
    public void Random_frames_neither_fault_nor_allocate()
    {
        var rig = new SlaveRig(
            Settings + "\nmaster = 1\nmaster-timeout = '20ms'\nrpdo1.values = ['D0', 'M0', 'D2:R']\ntpdo1.values = ['count']",
            Variables
        );
        var random = new Random(1);
        int[] ids = [0, 0x80, 0x185, 0x205, 0x605, 0x605, 0x605, 0x605, 0x701, 0x705];
        long[] indices =
        [
            0x1003,
            0x1005,
            0x1008,
            0x100C,
            0x100D,
            0x1014,
            0x1016,
            0x1017,
            0x1400,
            0x1600,
            0x1800,
            0x1A00,
            0x2000,
            0x2001,
            0x5000,
        ];
        long[] values = [0, 1, 2, 255, 0x80000205, 0x205, 0x80000185, 0x185, 0x50000110, 0x21000020];
        long[] commands = [0x40, 0x22, 0x22, 0x22, 0x21, 0x20, 0x60, 0x70, 0x00, 0x10];
        long[] nmt = [1, 1, 1, 1, 2, 128, 129, 130];
        var frame = CanRig.Frame("000#");
        int replies = 0;
        rig.Can.Bus.Tap = null;
        void Flood(int count)
        {
            for (int i = 0; i < count; i++)
            {
                bool isWild = random.Next(5) == 0;
                frame.Id = random.Next(20) == 0 ? random.Next(0x800) : random.Pick(ids);
                frame.IsRemote = random.Next(12) == 0;
                frame.Length = isWild
                    ? random.Next(9)
                    : frame.Id switch
                    {
                        0 => 2,
                        0x80 => 0,
                        > 0x700 => 1,
                        _ => 8,
                    };
                long data =
                    isWild ? random.NextInt64(long.MinValue, long.MaxValue)
                    : frame.Id == 0 ? random.Pick(nmt)
                    : random.Pick(commands) | (random.Pick(indices) << 8) | (random.NextInt64(4) << 24) | (random.Pick(values) << 32);
                frame.Data =
                    frame.IsRemote ? 0
                    : frame.Length == 8 ? data
                    : data & ((1L << (8 * frame.Length)) - 1);
                rig.Master.Send(frame);
                rig.Can.Clock.Advance(1000);
                rig.Plc.Board.Plc.Poll();
                while (rig.Master.Receive(frame))
                {
                    replies++;
                }
            }
        }

        Flood(20_000);
        Assert.Equal(0, Allocated.By(() => Flood(80_000)));
        Assert.True(replies > 20_000, $"{replies}");
        Assert.Equal(PlcState.Run, rig.Plc.Status.State);
        Assert.EndsWith("705#00", rig.Send("000#8105"), StringComparison.Ordinal);
    }
}
