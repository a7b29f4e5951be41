using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using Xunit.Abstractions;

namespace NanoPlc.Tests;

public sealed class ShareTests(ITestOutputHelper output)
{
    private const string Flags = "present = 'M0-M31'\nrunning = 'M100-M131'\nerrors = 'D0'\n";

    private readonly Workshop _shop = new();

    // From the SH manual's tables and examples.
    [Theory]
    [InlineData(1, 0, 7700, 7701, 1400, 1415)]
    [InlineData(1, 31, 7762, 7763, 1896, 1911)]
    [InlineData(2, 15, 7760, 7763, 1880, 1911)]
    [InlineData(3, 1, 7708, 7715, 1464, 1527)]
    [InlineData(4, 3, 7748, 7763, 1784, 1911)]
    [InlineData(5, 1, 7732, 7763, 1656, 1911)]
    [InlineData(6, 15, 7730, 7731, 1640, 1655)]
    [InlineData(9, 1, 7716, 7731, 1528, 1655)]
    [InlineData(10, 0, 7732, 7733, 1656, 1671)]
    [InlineData(11, 7, 7760, 7763, 1880, 1911)]
    [InlineData(14, 31, 7748, 7755, 1896, 1911)]
    [InlineData(18, 1, 7628, 7755, 1656, 1911)]
    public void A_station_owns_the_manual_s_area(int mode, int station, int firstWord, int lastWord, int firstBit, int lastBit)
    {
        string reserve = $"[plc]\nreserve = ['D7499-D7764', 'M1399-M1912']\n";
        string settings = $"mode = {mode}\nbaud = 115200\ntimeout = '2ms'\n{reserve}";
        var owner = Add(station, "D1 := 1;", settings);
        var other = Add(station == 0 ? 1 : 0, "D1 := 1;", settings);
        owner.Set(Enumerable.Range(firstWord - 1, lastWord - firstWord + 3).Select(index => ($"D{index}", -index)));
        owner.Set(Enumerable.Range(firstBit - 1, lastBit - firstBit + 3).Select(index => ($"M{index}", 1)));
        _shop.Play(other, "", 500, $"D{firstWord - 1}=0 D{firstWord}=-{firstWord} D{lastWord}=-{lastWord} D{lastWord + 1}=0");
        other.Expect($"M{firstBit - 1}=0 M{firstBit}=1 M{lastBit}=1 M{lastBit + 1}=0");
    }

    [Theory]
    [InlineData(1, 32, 19_200)]
    [InlineData(1, 32, 115_200)]
    [InlineData(14, 32, 115_200)]
    [InlineData(3, 8, 19_200)]
    [InlineData(3, 8, 115_200)]
    [InlineData(3, 2, 19_200)]
    [InlineData(3, 2, 115_200)]
    public void All_stations_see_each_other_and_the_line_is_well_used(int mode, int stations, int baud)
    {
        var format = new SerialFormat(baud, 8, SerialParity.Even, 1);
        int first = mode == 14 ? 7500 : 7700;
        int words = mode == 1 ? 2 : 8;
        var plcs = Enumerable
            .Range(0, stations)
            .Select(station =>
                Add(
                    station,
                    $"D{first + (station * words)} := {100 + station};",
                    $"mode = {mode}\nstations = {stations}\nbaud = {baud}\n{Flags}"
                )
            )
            .ToList();
        _shop.Run(1000);
        plcs.ForEach(plc =>
            plc.Expect(
                "D0=0 "
                    + string.Join(' ', Enumerable.Range(0, stations).Select(k => $"D{first + (k * words)}={100 + k} M{k}=1 M{100 + k}=1"))
            )
        );
        double cycleMs = CycleMs(format, mode, 2000);
        output.WriteLine($"mode {mode}, {stations} stations, {baud} baud: {cycleMs:F1} ms");

        // Each frame is followed by a gap of two characters, and by two looks at the port at the most.
        int dataBytes = 8 + (2 * words) + (mode == 3 ? 8 : 2);
        double wireMs = ((stations * dataBytes) + ((stations - 1) * 8)) * 11_000.0 / baud;
        Assert.InRange(cycleMs, wireMs, wireMs + (2 * stations * ((22_000.0 / baud) + 0.5)));
        Assert.Equal(0, _shop.Bus.Collisions);
    }

    [Fact]
    public void The_frames_are_those_of_the_manual()
    {
        var master = _shop.Bus.Join(Workshop.Usual);
        var plc = Add(1, "D7702 := 16#1234; D7703 := -2; M1416 := TRUE; M1425 := TRUE;", "mode = 1");
        _shop.Run(20);
        master.Say([.. Frame("4E020001 0100FFFF 0280"), .. Frame("4E010101")]);
        _shop.Play(plc, "", 40, "D7700=1 D7701=-1 M1400=0 M1401=1 M1415=1");
        Assert.Equal(Frame("4E020101 3412FEFF 0102"), master.Heard());
        plc.Client.Stop();
        master.Say(Frame("4E010101"));
        _shop.Run(40);
        Assert.Equal(Frame("4E030101"), master.Heard());
    }

    [Fact]
    public void A_poll_is_not_answered_once_the_master_has_moved_on()
    {
        var master = _shop.Bus.Join(Workshop.Usual);
        Add(1, "D1 := 1;", "mode = 1");
        _shop.Run(20);
        master.Say([.. Frame("4E010101"), .. Frame("4E010201")]);
        _shop.Clock.Advance(50_000);
        _shop.Run(100);
        Assert.Empty(master.Heard());
    }

    [Fact]
    public void Noise_never_gives_a_wrong_or_torn_area_and_nothing_is_allocated()
    {
        const string Variables = "all AT D7700 : ARRAY[0..2, 0..7] OF INT; bits AT M1400 : ARRAY[0..191] OF BOOL; i, k, n : INT;";
        static string Body(int own) =>
            $"""
                n := n + 1;
                FOR i := 0 TO 7 DO all[{own}, i] := n; END_FOR;
                bits[{(own * 64) + 63}] := n.0;
                FOR k := 0 TO 2 DO FOR i := 1 TO 7 DO M500 S= all[k, i] <> all[k, 0] OR bits[k * 64 + 63] <> all[k, 0].0; END_FOR; END_FOR;
                """;
        var plcs = Enumerable
            .Range(0, 3)
            .Select(own => Add(own, Body(own), $"stations = 3\n{Flags}[retain]\nelements = []", Variables))
            .ToList();
        var noise = _shop.Bus.Join(Workshop.Usual);
        var random = new Random(3);
        byte[] junk = [0x4E, 2, 1, 3, 0x4E, 1, 2, 3, 0, 0xFF, 0x55];
        Action disturb = () => _ = random.Next(300) == 0 ? noise.Write(junk, random.Next(5), random.Next(1, 7)) : 0;
        _shop.Run(500, disturb);
        Assert.Equal(0, Allocated.By(() => _shop.Run(20_000, disturb)));
        _shop.Run(500);
        foreach (var plc in plcs)
        {
            plc.Expect("M500=0 M100=1 M101=1 M102=1");
            Assert.InRange(plc.Number("D0"), 50, 2000);
            Assert.All(Enumerable.Range(0, 3), k => Assert.InRange(plc.Number("n") - plc.Number($"all[{k},0]"), 0, 10));
        }
    }

    [Fact]
    public void A_jammed_line_loses_every_station_until_it_is_clear()
    {
        var plcs = Three();
        var jammer = _shop.Bus.Join(Workshop.Usual);
        jammer.Say(new byte[2000]);
        _shop.Run(600);
        plcs[0].Expect("M1=0 M2=0 D7708=0");
        plcs[2].Expect("M0=0 M1=0 M2=1 D7700=0");
        _shop.Play(plcs[2], "", 1500, "M0=1 M1=1 D7700=100 D7708=101");
    }

    [Theory]
    [InlineData("", "D7708=0 M1464=0")]
    [InlineData("on-loss = 'hold'", "D7708=101 M1464=1")]
    public void A_station_that_stops_faults_or_is_lost_is_reported_to_all(string setting, string area)
    {
        const string Back = "M1=1 M101=1 D7708=101 M1464=1";
        var plcs = Three(setting);
        plcs[1].Client.Stop();
        _shop.Play(plcs[2], "", 100, $"M1=1 M101=0 {area}");
        plcs[1].Client.Start();
        _shop.Play(plcs[2], "", 100, Back);
        plcs[1].Board.Plc.Trip(FaultCode.Watchdog);
        _shop.Play(plcs[2], "", 100, $"M1=1 M101=0 {area}");
        plcs[1].Client.Start();
        _shop.Play(plcs[2], "", 100, Back);

        _shop.Plcs.Remove(plcs[1]);
        _shop.Play(plcs[2], "", 400, Back);
        _shop.Play(plcs[2], "", 150, $"M0=1 M1=0 M101=0 {area}");
        plcs[0].Expect($"M1=0 M2=1 {area}");
        _shop.Plcs.Add(plcs[1]);
        _shop.Play(plcs[2], "", 400, Back);
    }

    [Fact]
    public void A_master_polls_in_STOP_and_without_it_all_are_lost()
    {
        var plcs = Three();
        plcs[0].Client.Stop();
        _shop.Play(plcs[2], "", 1000, "M0=1 M100=0 D7700=0 D7708=101");
        _shop.Plcs.Remove(plcs[0]);
        _shop.Play(plcs[2], "", 560, "M0=0 M1=0 D7708=0");
    }

    [Fact]
    public void Thirty_absent_stations_take_a_fifth_of_the_time_and_one_that_comes_is_found()
    {
        const string Settings = "mode = 1\n" + Flags;
        var master = Add(0, "D1 := 1;", Settings);
        Add(1, "D1 := 1;", Settings);
        _shop.Run(1500);

        // Two frames of 14 characters and one of 8, with their gaps, take 24 ms.
        Assert.InRange(CycleMs(Workshop.Usual, 1, 2000), 24, 25 * 1.25);
        Add(20, "D7740 := 5;", Settings);
        _shop.Play(master, "", 6000, "M20=1 D7740=5 M19=0");
    }

    [Fact]
    public void A_station_beyond_the_count_only_listens_and_one_in_another_mode_is_absent()
    {
        var master = Add(0, "D7700 := 7;", $"stations = 2\n{Flags}");
        var stranger = Add(1, "D7704 := 1; D7708 := 1;", $"mode = 2\n{Flags}");
        var listener = Add(9, "D1 := 1;", $"stations = 2\n{Flags}");
        _shop.Play(listener, "", 500, "D7700=7 M0=1 M1=0");
        master.Expect("M1=0 D7708=0");
        stranger.Expect("M0=0 D7700=0");
    }

    [Fact]
    public void One_PLC_joins_two_layers()
    {
        var upper = new SerialBus(_shop.Clock);
        Add(0, "D7700 := 42;", "mode = 9");
        _shop.Add(Image(1, "D7748 := D7700;", "mode = 9\n[serial.COM2]\nprotocol = 'n:n'\naddress = 1\nmode = 13"), ports =>
            ports.Wire(2, upper)
        );
        var far = _shop.Add(Image(0, "D1 := 1;", "mode = 13"), ports => ports.Wire(1, upper));
        _shop.Play(far, "", 400, "D7748=42");
    }

    [Fact]
    public void An_online_change_drops_no_station()
    {
        var plcs = Three();
        plcs[2]
            .Change(
                Image(
                    2,
                    "pad[D5] := 1; M500 S= NOT M1 OR D7708 <> 101; D7716 := 9;",
                    $"stations = 3\n{Flags}",
                    "pad : ARRAY[0..50] OF INT;"
                )
            );
        _shop.Play(plcs[2], "", 200, "M500=0");
        plcs[0].Expect("D7716=9");
        Assert.Contains(
            "n:n",
            Assert.ThrowsAny<Exception>(() => plcs[2].Change(Image(2, "D1 := 1;", "mode = 4"))).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(false, "M101=0 D7708=0")]
    [InlineData(true, "M101=1 D7708=101")]
    public void A_pause_neither_sends_nor_takes_half_a_scan(bool keepsOutputs, string seen)
    {
        var master = Add(0, "D7700 := D1;", $"stations = 2\n{Flags}");
        var plc = Add(1, "D7708 := -1;\nD7708 := 101;", "stations = 2");
        _shop.Run(200);
        var debugger = new PlcDebugger(plc.Client);
        debugger.Enter(keepsOutputs);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        _shop.Play(plc, "", 20, "D7708=-1");
        _shop.Play(master, "D1=5", 1000, seen);
        plc.Expect("D7700=0");
    }

    [Theory]
    [InlineData("", "give COM1 its station")]
    [InlineData("address = 32", "from 0 to 31")]
    [InlineData("address = 1\nmode = 19", "from 1 to 18")]
    [InlineData("address = 1\nstations = 5\nmode = 4", "from 2 to 4 in mode 4")]
    [InlineData("address = 1\npresent = 'M0-M3'", "each of the 8 stations")]
    [InlineData("address = 1\npresent = 'D0-D7'", "each of the 8 stations")]
    [InlineData("address = 1\npresent = 'X0-X7'", "each of the 8 stations")]
    [InlineData("address = 1\npresent = 5", "a name in quotes")]
    [InlineData("address = 1\nrunning = 'M1400-M1407'", "already uses")]
    [InlineData("address = 1\nerrors = 'M0'", "one INT")]
    [InlineData("address = 1\n[serial.COM2]\nprotocol = 'freeport'\nmode = 1", "for protocol = \"n:n\"")]
    [InlineData("address = 1\nstations = 2\n[serial.COM2]\nprotocol = 'n:n'\naddress = 1\nmode = 14", "already uses")]
    public void Bad_settings_are_explained(string settings, string message)
    {
        var compilation = Sources.Compile(("main.il", "NOP"), ("plc.toml", $"[serial.COM1]\nprotocol = 'n:n'\n{settings}"));
        Assert.NotEmpty(compilation.Diagnostics);
        Assert.All(compilation.Diagnostics, error =>
            Assert.True(error.Span.File.Name == "plc.toml" && error.Message.Contains(message, StringComparison.Ordinal), $"{error}")
        );
    }

    [Fact]
    public void Hostile_settings_are_refused_or_harmless()
    {
        var plc = Add(0, "D1 := 1;", $"stations = 2\n{Flags}");
        var module = plc.Board.Plc.Board.Modules.Single(module => module.Name == "n:n");
        var memory = plc.Board.Plc.Program!.Memory;
        int refused = 0;
        for (int word = 0; word < 16; word++)
        {
            foreach (int value in (int[])[int.MinValue, -2, -1, 0, 1, 18, 31, 32, 5000, int.MaxValue])
            {
                int[] settings = [1, 19_200, 8, 2, 1, 0, 3, 2, 30, 500, 0, 0, 16, -1, -1, -1];
                settings[word] = value;
                if (Record.Exception(() => module.Check(settings, memory)) is { } thrown)
                {
                    Assert.IsType<RefusedException>(thrown);
                    refused++;
                    continue;
                }

                module.Configure(settings, memory);
                module.Start();
                module.Poll(0);
                Assert.Equal(0, plc.Board.Plc.Faults.Count);
            }
        }

        Assert.InRange(refused, 60, 140);
    }

    private static byte[] Frame(string hex)
    {
        byte[] bytes = Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));
        return [.. bytes, .. System.IO.Hashing.Crc32.Hash(bytes)];
    }

    private static byte[] Image(int station, string body, string settings, string variables = "") =>
        Sources.St(variables, body, $"[serial.COM1]\nprotocol = 'n:n'\naddress = {station}\n{settings}");

    private TestPlc Add(int station, string body, string settings, string variables = "") =>
        _shop.Add(Image(station, body, settings, variables));

    private List<TestPlc> Three(string settings = "")
    {
        List<TestPlc> plcs =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(k => Add(k, $"D{7700 + (8 * k)} := {100 + k}; M{1400 + (64 * k)} := TRUE;", $"stations = 3\n{Flags}{settings}")),
        ];
        _shop.Play(plcs[2], "", 200, "D7700=100 D7708=101");
        return plcs;
    }

    /// <summary>The mean time from one of the master's own frames to the next, as a listener hears it.</summary>
    private double CycleMs(SerialFormat format, int mode, int milliseconds)
    {
        var listener = _shop.Bus.Join(format);
        List<long> times = [];
        var next = new byte[1];
        int header = 0;
        _shop.Run(milliseconds, () =>
        {
            while (listener.Read(next, 0, 1) > 0)
            {
                header = (header << 8) | next[0];
                times.AddRange(header == 0x4E02_0000 + mode ? [_shop.NowUs] : []);
            }
        });
        return (times[^1] - times[0]) / 1000.0 / (times.Count - 1);
    }
}
