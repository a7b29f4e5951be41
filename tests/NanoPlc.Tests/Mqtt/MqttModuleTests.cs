using System.Text;
using System.Text.Json.Nodes;
using NanoPlc.Hal;
using NanoPlc.Mqtt;
using static NanoPlc.Tests.MqttRig;

namespace NanoPlc.Tests;

public sealed class MqttModuleTests
{
    private const string Kinds = """
        TYPE Mode : (Idle, Auto := 5); Percent : INT (0..100); END_TYPE
        PROGRAM Main VAR
          b : BOOL; si : SINT; us : USINT; n : INT; w : WORD; ud : UDINT; li : LINT; ul : ULINT; r : REAL; lr : LREAL; t : TIME; clock : TOD;
          first : STRING(2) := 'ab'; s : STRING(6); last : STRING(2) := 'yz'; mode : Mode; p : Percent; grid : ARRAY[1..2, -1..0] OF INT;
          label AT %MW20 : STRING(4); wide AT %MW30 : LREAL;
        END_VAR
        END_PROGRAM
        """;

    private const string Counting = "[mqtt.publish.g]\nvalues = ['n']\ngap = '0ms'\n";

    [Theory]
    [InlineData("b", "ON", "TRUE", "true")]
    [InlineData("b", " True\r\n", "TRUE", "true")]
    [InlineData("si", "-128", "-128", "-128")]
    [InlineData("us", "255", "255", "255")]
    [InlineData("n", "1.2e3", "1200", "1200")]
    [InlineData("n.15", "1", "TRUE", "true")]
    [InlineData("w", "65535.0", "65535", "65535")]
    [InlineData("ud", "4294967295", "4294967295", "4294967295")]
    [InlineData("li", "-9223372036854775808", "-9223372036854775808", "-9223372036854775808")]
    [InlineData("ul", "18446744073709551615", "18446744073709551615", "18446744073709551615")]
    [InlineData("r", "-1e-8", "-1E-08", "-1.0e-8")]
    [InlineData("lr", "0.30000000000000004", "0.30000000000000004", "0.30000000000000004")]
    [InlineData("t", "-1500", "T#-1s500ms", "-1500")]
    [InlineData("s", "a\"\\é", "'a\"\\é'", "\"a\\u0022\\u005cé\"")]
    [InlineData("s", "123456", "'123456'", "\"123456\"")]
    [InlineData("mode", "auto", "Auto", "\"Auto\"")]
    [InlineData("mode", "5", "Auto", "\"Auto\"")]
    [InlineData("grid[2,-1]", "7", "7", "7")]
    [InlineData("label", "héh", "'héh'", "\"héh\"")]
    [InlineData("wide", "-2.5", "-2.5", "-2.5")]
    [InlineData("Y1", "1", "TRUE", "true")]
    [InlineData("D0", "-32768", "-32768", "-32768")]
    [InlineData("D0.15", "1", "TRUE", "true")]
    [InlineData("D0:D", "-100000", "-100000", "-100000")]
    [InlineData("D0:R", "-0.1", "-0.1", "-0.1")]
    [InlineData("K2M0", "200", "200", "200")]
    public void A_value_is_written_as_the_link_reads_it_and_comes_back(string name, string payload, string read, string json)
    {
        var (plc, port) = WithKinds(name, "true");
        port.Set(name, payload);
        plc.Scan(20);
        Assert.Equal(plc.Program.Names.ResolveValue(name).Parse(read).ToString(), plc.Read([name])[0].ToString());
        Assert.StartsWith($"{{\"values\":{{\"{name}\":{json}}},", port.On("data/g")[^1], StringComparison.Ordinal);
        plc.Expect("first='ab' last='yz'");
    }

    [Theory]
    [InlineData("b", "true", WriteRefusal.Malformed, "2", "yes", "", "truee")]
    [InlineData("n", "true", WriteRefusal.Malformed, "1.5", "", "-", "1 2", "0x10", "1e", "1.", "true", "{\"n\":1}", "1\0", "１")]
    [InlineData("n", "true", WriteRefusal.OutOfRange, "32768", "-32769", "65537", "18446744073709551617", "1e400")]
    [InlineData("n", "[-5, 1_500]", WriteRefusal.OutOfRange, "-6", "1501")]
    [InlineData("ul", "[0, 10]", WriteRefusal.OutOfRange, "-1", "18446744073709551615")]
    [InlineData("r", "true", WriteRefusal.Malformed, "NaN", "Infinity", "null", "1,5")]
    [InlineData("r", "true", WriteRefusal.OutOfRange, "3.5e38", "-1e39")]
    [InlineData("r", "[-0.5, 2.5]", WriteRefusal.OutOfRange, "-0.50001", "2.50001")]
    [InlineData("lr", "[-2, -1]", WriteRefusal.OutOfRange, "-2.0000000001", "-0.99", "1.5")]
    [InlineData("t", "['T#1s', 'T#2s']", WriteRefusal.OutOfRange, "999", "2001")]
    [InlineData("clock", "true", WriteRefusal.OutOfRange, "86400000")]
    [InlineData("p", "true", WriteRefusal.OutOfRange, "101", "-1")]
    [InlineData("mode", "true", WriteRefusal.OutOfRange, "1")]
    [InlineData("mode", "true", WriteRefusal.Malformed, "Manual")]
    [InlineData("s", "true", WriteRefusal.OutOfRange, "12345é")]
    [InlineData("s", "true", WriteRefusal.Malformed, "", "a\0b")]
    [InlineData("K1M0", "true", WriteRefusal.OutOfRange, "16", "-1")]
    public void A_bad_value_changes_nothing(string name, string limits, WriteRefusal why, params string[] payloads)
    {
        var (plc, port) = WithKinds(name, limits);
        var before = plc.Read([name]);
        foreach (var (count, payload) in payloads.Index())
        {
            port.Set(name, payload);
            plc.Scan(2);
            Assert.Equal((payload, count + 1, why), (payload, plc.Client.Mqtt().Refused, plc.Client.Mqtt().LastRefusal));
            Assert.Equal(before, plc.Read([name]));
        }
    }

    [Fact]
    public void The_limits_themselves_may_be_written_and_a_bit_leaves_its_neighbours()
    {
        var (plc, port) = Connected("r : REAL; n : INT := 5;", string.Empty, "[mqtt.write]\nr = [-0.1, 0.1]\n'n.15' = true\n'n.0' = true");
        port.Set("r", "-0.1");
        port.Set("n.15", "on");
        port.Set("n.0", "off");
        plc.Scan();
        plc.Expect("r=-0.1 n=-32764");
        port.Set("r", "0.1");
        plc.Scan();
        plc.Expect("r=0.1");
    }

    [Fact]
    public void Only_a_live_command_for_a_listed_name_moves_a_running_PLC()
    {
        var (plc, port) = Connected("n : INT; other : INT; count : DINT;", "other := other;", "refused = 'count'\n[mqtt.write]\nn = true");
        WriteRefusal Outcome(string name, bool isRetained = false)
        {
            port.Set(name, "1", isRetained);
            plc.Scan(2);
            return plc.Client.Mqtt().LastRefusal;
        }

        Assert.Equal(WriteRefusal.Retained, Outcome("n", isRetained: true));
        Assert.Equal(WriteRefusal.NotListed, Outcome("other"));
        plc.Client.Stop();
        Assert.Equal(WriteRefusal.NotRunning, Outcome("n"));
        plc.Client.Start();
        plc.Scan(2);
        plc.Expect("n=0 other=0 count=3");
        Assert.Equal(["RUN", "STOP", "RUN"], port.On("state"));
    }

    [Fact]
    public void Half_a_scan_at_a_breakpoint_is_neither_sent_nor_written_to()
    {
        var (plc, port) = Connected("n : INT; m : INT;", "n := 1;\nn := 0;", Counting + "[mqtt.write]\nm = true");
        var debugger = new PlcDebugger(plc.Client);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:3"));
        port.Close();
        plc.Scan(110);
        port.Set("m", "5");
        plc.Scan(5);
        plc.Expect("n=1 m=0");
        Assert.Equal((2, WriteRefusal.NotRunning), (port.Requests.Count, plc.Client.Mqtt().LastRefusal));
        Assert.DoesNotContain(1, Values<int>(port, "n"));
    }

    [Fact]
    public void The_program_sees_each_of_two_quick_commands()
    {
        var (plc, port) = Connected("b : BOOL; n : INT;", "IF b THEN n := n + 1; END_IF;", "[mqtt.write]\nb = true");
        port.Set("b", "1");
        port.Set("b", "0");
        plc.Scan(4);
        plc.Expect("b=0 n=1");
    }

    [Fact]
    public void A_pulse_of_one_scan_is_sent_and_its_end_waits_for_the_gap()
    {
        var (plc, port) = Connected("n : INT; b : BOOL;", "n := n + 1; b := n = 31;", "[mqtt.publish.g]\nvalues = 'b'");
        port.Published.Clear();
        plc.Scan(20);
        Assert.Equal([true], Values<bool>(port, "b"));
        plc.Scan();
        Assert.Equal([true, false], Values<bool>(port, "b"));
        plc.Scan(100);
        Assert.Equal(2, port.Published.Count);
    }

    [Fact]
    public void A_period_keeps_its_grid_and_ignores_changes()
    {
        var (plc, port) = Connected("n : INT;", "n := n + 1;", "[mqtt.publish.g]\nvalues = ['n']\nperiod = '255ms'\nretain = false");
        port.Published.Clear();
        plc.Scan(90);

        // The first scans at or after 255, 510, 765 and 1020 ms; scan 0 gives 1.
        Assert.Equal([27, 52, 78, 103], Values<int>(port, "n"));
        Assert.DoesNotContain(port.Published, message => message.Retain);
    }

    [Fact]
    public void With_no_time_to_spare_a_message_takes_many_scans_and_holds_one()
    {
        var port = new FakeMqtt();
        Plc(port, isHurried: true)
            .Start(
                Sources.St(
                    "a : ARRAY[1..8] OF INT; i : INT;",
                    "FOR i := 1 TO 8 DO a[i] := a[i] + 1; END_FOR;",
                    Broker + "publish.g = { values = 'a', gap = '0ms' }"
                )
            )
            .Scan(80);

        // One value a scan, after the state and the greeting.
        Assert.Equal(9, port.On("data/g").Count);
        Assert.All(port.On("data/g"), text =>
            Assert.Single(JsonNode.Parse(text)!["values"]!.AsObject().Select(pair => (int)pair.Value!).Distinct())
        );
    }

    [Fact]
    public void An_outage_keeps_the_newest_messages_and_counts_the_rest()
    {
        var (plc, port) = Connected(
            "n : INT; up : BOOL; lost : DINT;",
            "IF n < 120 THEN n := n + 1; END_IF;",
            "buffer = 8\nconnected = 'up'\ndropped = 'lost'\n" + Counting
        );
        plc.Expect("up=1 lost=0");
        (port.IsUp, port.Status) = (false, MqttStatus.Lost);
        port.Published.Clear();
        plc.Scan(110);
        plc.Expect("up=0 lost=92");
        port.IsUp = true;
        plc.Scan(300);

        // The connection's own fresh sample pushes one more out.
        Assert.Equal([114, 115, 116, 117, 118, 119, 120, 120], Values<int>(port, "n"));
        plc.Expect("up=1 lost=93");
        long[] ages = [.. port.On("data/g").Select(text => (long)JsonNode.Parse(text)!["age"]!)];
        Assert.Equal((60, 0), (ages[0] - ages[6], ages[7]));
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Fact]
    public void A_message_that_was_not_acknowledged_is_sent_again()
    {
        var (plc, port) = Connected("n : INT;", string.Empty, Counting);
        port.Published.Clear();
        port.Acknowledges = false;
        plc.Set("n=1");
        plc.Scan();
        plc.Set("n=2");
        (port.Acknowledges, port.Status) = (true, MqttStatus.Lost);
        plc.Scan(110);
        Assert.Equal([1, 2, 2], Values<int>(port, "n"));
    }

    [Fact]
    public void Attempts_slow_down_and_a_fleet_spreads_them()
    {
        static int Attempts(string id)
        {
            var port = new FakeMqtt { IsUp = false };
            Plc(port, id).Start(Sources.St("n : INT;", string.Empty, "plc.period = '200ms'\n" + Broker + Counting)).Scan(5 * 600);
            return port.Requests.Count;
        }

        // Five short waits, and then 16 to 32 s each, in ten minutes.
        int[] attempts = [.. Enumerable.Range(0, 6).Select(i => Attempts($"plc{i}"))];
        Assert.All(attempts, count => Assert.InRange(count, 22, 43));
        Assert.True(attempts.Distinct().Count() > 2);
    }

    [Fact]
    public void A_PLC_with_no_id_never_connects()
    {
        var port = new FakeMqtt();
        var plc = Plc(port, id: null).Start(Sources.St("n : INT;", string.Empty, Broker + Counting));
        plc.Scan(300);
        Assert.Equal((0, Obstacle.NoId), (port.Requests.Count, plc.Client.Mqtt().Obstacle));
    }

    [Theory]
    [InlineData("mqtts://localhost:8884")]
    [InlineData("mqtt://localhost:8883")]
    [InlineData("mqtts://127.0.0.1")]
    public void A_login_outlasts_a_power_cut_and_goes_to_no_other_broker(string other)
    {
        static byte[] Image(string broker) => Sources.St("n : INT;", string.Empty, $"[mqtt]\nbroker = '{broker}'\n" + Counting);
        var port = new FakeMqtt();
        var plc = Plc(port).Start(Image("MQTTS://LocalHost"));
        string authorities = new('x', BrokerLogin.MaxAuthorities);
        plc.Client.SetMqttLogin(Login("mqtts://localhost:8883", "anna", "sésame", authorities));
        plc.PowerCycle();
        plc.Scan(5);
        var request = Assert.Single(port.Requests);
        Assert.Equal(
            (Id, "sésame", authorities),
            (request.ClientId, Encoding.UTF8.GetString(request.Password), Encoding.UTF8.GetString(request.Authorities))
        );
        Assert.Equal(new StoredLogin("mqtts://localhost:8883", "anna", true, true), plc.Client.MqttLogin());

        plc.Start(Image(other)).Scan(300);
        Assert.Equal((1, Obstacle.OtherBroker), (port.Requests.Count, plc.Client.Mqtt().Obstacle));
        plc.Client.SetMqttLogin(null);
        plc.Scan(5);
        Assert.Equal((2, 0, 0), (port.Requests.Count, port.Requests[1].User.Length, port.Requests[1].Password.Length));
    }

    [Fact]
    public void No_answer_of_the_link_holds_the_password()
    {
        var (plc, _) = Connected("n : INT;", string.Empty, Counting);
        plc.Client.SetMqttLogin(Login("mqtt://127.0.0.1:1883", "anna", "sesame"));
        string answers = string.Concat(
            Enumerable.Range(0, 128).Select(command => Encoding.Latin1.GetString(plc.Exchange(Wire.Request((Link.Command)command))))
        );
        Assert.Contains("anna", answers, StringComparison.Ordinal);
        Assert.DoesNotContain("sesame", answers, StringComparison.Ordinal);
        Assert.Throws<PlcException>(() => plc.Client.SetMqttId("a/#"));
    }

    [Theory]
    [InlineData("mqtts://127.0.0.1")]
    [InlineData("mqtt://localhost")]
    public void A_board_that_would_halt_its_scan_needs_leave(string broker)
    {
        byte[] Image(string leave) => Sources.St("n : INT;", string.Empty, $"[mqtt]\nbroker = '{broker}'\n{leave}\n" + Counting);
        var plc = Plc(new FakeMqtt { HaltsForNamesAndTls = true }).Start(Sources.St("n : INT;", string.Empty, Broker + Counting));
        Assert.Contains(
            "may-halt-scan",
            Assert.Throws<PlcException>(() => plc.Start(Image(string.Empty))).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(PlcState.Run, plc.Start(Image("may-halt-scan = true")).Status.State);
    }

    [Fact]
    public void An_online_change_moves_the_cells_and_keeps_the_connection()
    {
        const string Settings = Counting + "[mqtt.write]\nn = true";
        var (plc, port) = Connected("n : INT;", string.Empty, Settings);
        plc.Change(Sources.St("before : ARRAY[0..9] OF INT; n : INT;", "before[0] := n + 1;", Broker + Settings));
        port.Set("n", "7");
        plc.Scan(3);
        plc.Expect("n=7 before[0]=8");
        Assert.Equal((1, 7), (port.Requests.Count, Values<int>(port, "n")[^1]));
        var refusal = Assert.Throws<PlcException>(() => plc.Change(Sources.St("n : INT;", string.Empty, Broker + Counting)));
        Assert.Contains("cannot change online", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Sampling_sending_and_writing_allocate_nothing()
    {
        var (plc, port) = Connected(
            "n : INT; r : LREAL; s : STRING := 'x';",
            "n := n + 1;",
            "[mqtt.publish.g]\nvalues = ['n', 'r', 's']\ngap = '0ms'\n[mqtt.write]\nr = true"
        );
        port.Records = false;
        long allocated = 0;
        for (int i = 0; i < 200; i++)
        {
            port.Set("r", $"{i}.1");
            long bytes = Allocated.By(() => plc.Board.Plc.Poll());
            allocated += i < 100 ? 0 : bytes;
            plc.Advance(10_000);
        }

        Assert.Equal((0, 200), (allocated, plc.Client.Mqtt().Written));
    }

    [Fact]
    public void Mangled_settings_are_refused_or_run()
    {
        byte[] image = KindsImage(
            "home-assistant = true\nconnected = 'M0'\n[mqtt.publish.g]\nvalues = ['b', 'ul', 'r', 's', 'mode', 'label', 'K2M8']\n[mqtt.write]\ns = true\nr = true\n'n.3' = true"
        );
        var (plc, port) = Connected(image);
        int[] words = plc.Board.Plc.Program!.Image.Modules.Cast<int[]>().Single(section => section is [4, 'm', 'q', 't', 't', ..]);
        byte[] bare = ImageWriter.Write([.. new ImageFile(image).Sections.Where(section => section.Kind != SectionKind.Module)]);
        int[] places = [.. Enumerable.Range(5, 180), .. Enumerable.Range(words.Length - 24, 24)];
        var random = new Random(4);
        int refused = 0;
        for (int i = 0; i < 600; i++)
        {
            int[] mangled = [.. words];
            mangled[random.Pick(places)] = random.Pick(-1, 0, 1, 2, 3, 4, 16, 31, 32, 64, 255, 9000, int.MinValue, int.MaxValue);
            try
            {
                plc.Start(bare.Plus(Section.OfWords(SectionKind.Module, mangled)));
            }
            catch (PlcException failure)
            {
                Assert.DoesNotContain("firmware failed", failure.Message, StringComparison.Ordinal);
                refused++;
                continue;
            }

            port.Records = false;
            plc.Scan(3);
            Array.ForEach(["s", "r", "n.3"], name => port.Set(name, "1"));
            plc.Scan(15);
            Assert.Equal(PlcState.Run, plc.Status.State);
        }

        Assert.InRange(refused, 100, 550);
    }

    private static byte[] KindsImage(string settings) => Sources.Image(("main.st", Kinds), ("plc.toml", Broker + settings));

    private static (TestPlc Plc, FakeMqtt Port) WithKinds(string name, string limits) =>
        Connected(KindsImage($"[mqtt.publish.g]\nvalues = ['{name}']\n[mqtt.write]\n'{name}' = {limits}"));

    private static List<T> Values<T>(FakeMqtt port, string name) =>
        [.. port.On("data/g").Select(text => JsonNode.Parse(text)!["values"]![name]!.GetValue<T>())];
}
