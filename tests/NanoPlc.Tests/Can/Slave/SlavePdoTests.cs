namespace NanoPlc.Tests;

/// <summary>The PDO engine of both roles, through the slave.</summary>
public sealed class SlavePdoTests
{
    private const string Start = "000#0105";
    private const string Sync = "080#";

    [Fact]
    public void Stop_values_hold_until_the_first_scan_after_a_start()
    {
        var rig = new SlaveRig("tpdo1.values = ['Main.n']", "n : INT := 7;", "n := 9;");
        rig.Send(Start);
        rig.Plc.Client.Stop();
        rig.Pass(20);

        // As when the scan waits for the beat of an EtherCAT bus.
        rig.Plc.Client.Start();
        rig.Plc.Advance(20_000);
        rig.Plc.Board.Plc.Board.Modules.OfType<CanOpen.CanOpenSlave>().Single().Poll(0);
        Assert.Equal("185#0900", rig.Pass(2));
    }

    [Theory]
    [InlineData("v : BOOL;", "v", "TRUE", "01")]
    [InlineData("v : SINT;", "v", "-2", "FE")]
    [InlineData("v : USINT;", "v", "254", "FE")]
    [InlineData("v : INT;", "v", "-32768", "0080")]
    [InlineData("v : WORD;", "v", "65535", "FFFF")]
    [InlineData("v : DINT;", "v", "-70000", "90EEFEFF")]
    [InlineData("v : UDINT;", "v", "4000000000", "00286BEE")]
    [InlineData("v : LINT;", "v", "-4294967297", "FFFFFFFFFEFFFFFF")]
    [InlineData("v : ULINT;", "v", "9223372036854775809", "0100000000000080")]
    [InlineData("v : REAL;", "v", "-1.5", "0000C0BF")]
    [InlineData("v : LREAL;", "v", "0.1", "9A9999999999B93F")]
    [InlineData("v : TIME;", "v", "T#1s", "E8030000")]
    [InlineData("v : DATE;", "v", "D#1970-01-02", "80510100")]
    [InlineData("v : TOD;", "v", "TOD#00:00:01", "E8030000")]
    [InlineData("v : LWORD;", "v.40", "TRUE", "01")]
    [InlineData("v : INT;", "D7", "-2", "FEFF")]
    [InlineData("v : INT;", "D7:D", "-70000", "90EEFEFF")]
    [InlineData("v : INT;", "D7:R", "-1.5", "0000C0BF")]
    [InlineData("v : INT;", "C200:V", "70000", "70110100")]
    [InlineData("v AT D8 : LREAL;", "v", "0.1", "9A9999999999B93F")]
    [InlineData("v AT D8 : UINT;", "v", "65534", "FEFF")]
    public void Every_type_goes_both_ways(string variables, string name, string literal, string bytes)
    {
        var rig = new SlaveRig($"rpdo1.values = '{name}'\ntpdo1.values = '{name}'", variables);
        rig.Play($"{Start} > 185#{new string('0', bytes.Length)}\n205#{bytes} > 185#{bytes}");
        rig.Plc.Expect($"{name}={literal}");
    }

    [Fact]
    public void Bits_lie_side_by_side_and_a_program_sees_the_sign_of_their_word()
    {
        var rig = new SlaveRig(
            "rpdo1.values = ['M0-M2', 'a', 'D1.15', 'b.15', 'u.15']\ntpdo1.values = ['M2', 'a', 'D1']",
            "a : SINT; b : INT := 1; u : UINT; sum : DINT;",
            "sum := INT_TO_DINT(b) + INT_TO_DINT(D1) + UINT_TO_DINT(u) + SINT_TO_DINT(a);"
        );
        rig.Send(Start);

        // 5 + (0xFD << 3) + (7 << 11), and 1 + (0xFD << 1) + (0x8000 << 9).
        rig.Play("205#ED3F > 185#FB010001");
        rig.Pass(10);
        rig.Plc.Expect("M0=1 M1=0 M2=1 a=-3 D1=-32768 b=-32767 sum=-32770");
    }

    [Fact]
    public void Bytes_of_registers_and_of_bit_elements_leave_their_neighbours()
    {
        var rig = new SlaveRig("rpdo1.values = ['%VB1', '%MB1']\ntpdo1.values = ['%VW0', '%MW0']\n[plc]\nprofile = 'ks'");
        rig.Plc.Set("%VB0=1 %MB0=2");
        rig.Play($"{Start} > 185#01000200\n205#F0A5 > 185#01F002A5");
    }

    [Theory]
    [InlineData(0, "x..x..")]
    [InlineData(1, "xxxxxx")]
    [InlineData(3, "..x..x")]
    [InlineData(252, "......")]
    public void A_synchronous_one_goes_at_its_syncs(int type, string pattern)
    {
        var rig = new SlaveRig($"tpdo1 = {{ values = 'D0', transmission = {type} }}");
        rig.Play($"{Sync} >\n{Start} >");
        foreach (var (at, mark) in pattern.Index())
        {
            rig.Plc.Set($"D0={at / 3}");
            Assert.Equal(mark == 'x' ? $"185#0{at / 3}00" : string.Empty, rig.Send(Sync));
        }
    }

    [Fact]
    public void A_cyclic_one_waits_for_its_start_value()
    {
        var rig = new SlaveRig("tpdo1 = { values = 'D0', transmission = 2 }");
        Assert.Equal([0u, 0u, 0u], [rig.Write(0x1800, 1, 4, 0x80000185), rig.Write(0x1800, 6, 1, 3), rig.Write(0x1800, 1, 4, 0x185)]);
        rig.Play($"{Start} >\n080#01 >\n080#02 >\n080#03 > 185#0000\n080#04 >\n080#01 > 185#0000");
    }

    [Theory]
    [InlineData(252, "185#0100")]
    [InlineData(253, "185#0200")]
    [InlineData(254, "185#0200")]
    public void A_remote_frame_gets_the_sample_of_the_sync_or_a_fresh_one(int type, string answer)
    {
        var rig = new SlaveRig($"tpdo1 = {{ values = 'D0', transmission = {type} }}");
        rig.Plc.Set("D0=1");
        rig.Send(Start, Sync);
        rig.Plc.Set("D0=2");
        rig.Pass(20);
        rig.Play($"185#R2 > {answer}\n605#23 0018 01 85010040 > 585#60 0018 01 00000000\n185#R2 >");
    }

    [Theory]
    [InlineData("inhibit = '35ms'", "n := n + 1;", 35_000)]
    [InlineData("event-timer = '45ms'", "", 45_000)]
    [InlineData("event-timer = '5ms', inhibit = '25ms'", "", 25_000)]
    public void Inhibit_time_and_event_timer_set_the_pace(string keys, string body, int paceUs)
    {
        var rig = new SlaveRig($"tpdo1 = {{ values = 'n', {keys} }}", body: body);
        rig.Send(Start);
        rig.Pass(300);
        long[] times = [.. rig.Can.Traffic.Where(seen => seen.Frame[0] == '1').Select(seen => seen.Us)];
        Assert.Equal(1 + (311_000 / paceUs), times.Length);
        Assert.All(times.Zip(times.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, paceUs - 50, paceUs + 300));
    }

    [Fact]
    public void A_synchronous_rpdo_waits_for_the_sync_and_never_outlives_a_stop()
    {
        var rig = new SlaveRig("rpdo1 = { values = 'D0', transmission = 'sync' }");
        rig.Send(Start, "205#0100", "205#0200");
        rig.Plc.Expect("D0=0");
        rig.Send(Sync);
        rig.Plc.Expect("D0=2");
        rig.Send("205#0300", "000#8005", Start, Sync);
        rig.Plc.Expect("D0=0");
        Assert.Equal(0u, rig.Write(0x1005, 0, 4, 0x90));
        rig.Send("205#0400", Sync);
        rig.Plc.Expect("D0=0");
        rig.Send("090#");
        rig.Plc.Expect("D0=4");
    }

    [Fact]
    public void A_short_or_late_rpdo_is_an_emergency_and_a_value_out_of_range_is_dropped()
    {
        var rig = new SlaveRig("online = 'M0'\nrpdo1 = { values = ['D0', 'v'], timeout = '100ms' }", "v : INT(0..9);");
        rig.Play($"{Start} >\n205#01000200FF >\n205#070007 > 085#1082110000000000");
        rig.Plc.Expect("D0=1 v=2");
        rig.Play("205#03000A00 > 085#0000001082000000");
        Assert.Empty(rig.Pass(85));
        rig.Plc.Expect("D0=3 v=2 M0=1");
        Assert.Equal("085#5082110000000000", rig.Pass(16));
        rig.Plc.Expect("D0=0 v=0 M0=0");
        rig.Play("205#04000500 > 085#0000005082000000");
        rig.Plc.Expect("D0=4 M0=1");
        Assert.Equal([FaultCode.CanOpenPdoFailed, FaultCode.CanOpenPdoFailed], rig.Plc.Status.Log.Select(entry => entry.Code));
    }

    [Fact]
    public void Stop_values_go_out_in_stop_and_what_was_received_outlasts_a_start()
    {
        var rig = new SlaveRig(
            "tpdo1.values = ['D0', 'D1', 'D2', 'Y0', 'Y1', 'X0']\nrpdo1.values = ['D10', 'X100']\nstop = { D1 = 0x1234, D2 = 'hold' }\n[output.Y1]\nsafe = 'on'",
            body: "D0 := 1; D1 := 2; D2 := 3; Y0 := TRUE; Y1 := FALSE; Y2 := X100;"
        );
        rig.Plc.Io.SetInput(0, true);
        rig.Pass(20);
        rig.Play($"{Start} > 185#01000200030005\n205#090001 >");
        rig.Plc.Client.Stop();
        Assert.Equal("185#00003412030006", rig.Pass(25));
        rig.Play("605#40 0051 02 00000000 > 585#4B 0051 02 34120000");
        rig.Plc.Client.Start();
        Assert.Equal("185#01000200030005", rig.Pass(25));
        rig.Plc.Expect("D10=9 Y2=1");
    }

    [Fact]
    public void An_online_change_moves_the_cells_and_keeps_the_state()
    {
        const string Keys = "rpdo1.values = 'a'\ntpdo1.values = 'b'\nstate = 's'";
        var rig = new SlaveRig(Keys, "a, b, s : INT;", "b := a + 1;");
        rig.Send(Start, "205#0100");
        rig.Pass(20);
        rig.Plc.Change(Sources.St("more : ARRAY[0..9] OF INT; s, b, a : INT;", "more[1] := a; b := a + 2;", SlaveRig.Head + Keys));
        Assert.Equal("185#0300", rig.Pass(20));
        Assert.Equal("185#0700", rig.Send("205#0500") + rig.Pass(10));
        rig.Plc.Expect("s=5");
        Assert.ThrowsAny<PlcException>(() =>
            rig.Plc.Change(Sources.St("a, b, s : INT;", string.Empty, SlaveRig.Head + Keys + "\nheartbeat = '1s'"))
        );
    }

    [Fact]
    public void A_master_remaps_by_the_standard_s_steps()
    {
        var rig = new SlaveRig(
            "received.0x2000 = ['D0', 'M0', 'M1']\nsent.0x2100 = ['D0', 'big']\nparameters.0x2200 = 'D5'",
            "big : LINT;"
        );
        (int Index, int Sub, int Bytes, long Value, uint Abort)[] steps =
        [
            (0x1400, 1, 4, 0x205, 0x06090030),
            (0x1600, 1, 4, 0x21000110, 0x06040041),
            (0x1600, 1, 4, 0x22000010, 0x06040041),
            (0x1600, 1, 4, 0x20000108, 0x06040041),
            (0x1600, 1, 4, 0x20000008, 0x06040041),
            (0x1600, 1, 4, 0x30000110, 0x06020000),
            (0x1600, 1, 4, 0x00060010, 0),
            (0x1600, 2, 4, 0x20000208, 0),
            (0x1600, 3, 4, 0x20000301, 0),
            (0x1600, 0, 1, 4, 0x06020000),
            (0x1600, 4, 4, 0x20000110, 0),
            (0x1600, 0, 1, 11, 0x06040042),
            (0x1600, 0, 1, 4, 0),
            (0x1600, 1, 4, 0x20000110, 0x06010000),
            (0x1400, 2, 1, 252, 0x06090030),
            (0x1400, 1, 4, 0x605, 0x06090030),
            (0x1400, 1, 4, 0x20000333, 0x06090030),
            (0x1400, 1, 4, 0x333, 0),
            (0x1400, 1, 4, 0x334, 0x06090030),
            (0x1600, 0, 1, 0, 0x06010000),
            (0x1A01, 1, 4, 0x00060010, 0x06040041),
            (0x1A01, 1, 4, 0x21000110, 0),
            (0x1A01, 2, 4, 0x21000240, 0),
            (0x1A01, 0, 1, 2, 0x06040042),
            (0x1A01, 0, 1, 1, 0),
            (0x1801, 2, 1, 241, 0x06090030),
            (0x1801, 3, 2, 10, 0),
            (0x1801, 6, 1, 241, 0x06090030),
            (0x1801, 1, 4, 0x285, 0),
            (0x1801, 3, 2, 20, 0x06090030),
        ];
        Assert.All(steps, step => Assert.Equal(step.Abort, rig.Write(step.Index, step.Sub, step.Bytes, step.Value)));
        rig.Play($"{Start} > 285#0000\n333#FFFF 01 692400 > 285#3412");
        rig.Plc.Expect("M0=1 M1=1");
        rig.Play("605#23 0014 01 33030080 > 585#60 0014 01 00000000, 285#0000\n333#FFFF01692400 >");
    }
}
