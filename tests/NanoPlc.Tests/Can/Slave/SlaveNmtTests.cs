namespace NanoPlc.Tests;

/// <summary>States, error control and emergencies, by the bytes of CiA 301.</summary>
public sealed class SlaveNmtTests
{
    private const string Watched =
        "master = 1\nmaster-timeout = '100ms'\nstate = 'D0'\nonline = 'M0'\non-loss = { R501 = -7, R502 = 'hold' }\n";
    private const string FourPdos = "185#0000000000000000, 285#0000000000000000, 385#0000000000000000, 485#0000000000000000";

    [Fact]
    public void Three_keys_make_it_boot_beat_and_answer()
    {
        var rig = new SlaveRig("heartbeat = '100ms'");
        Assert.Equal("705#00", rig.First);
        rig.Play("605#40 1710 00 00000000 > 585#4B 1710 00 64000000");
        Assert.Equal("705#7F 705#7F 705#7F", rig.Pass(300));
        long[] times = [.. rig.Can.Traffic.Where(seen => seen.Frame[0] == '7').Select(seen => seen.Us)];
        Assert.All(times.Zip(times.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 99_700, 100_300));
    }

    [Theory]
    [InlineData("ts600", "R500", "R515", "R531")]
    [InlineData("fx3u", "R500", "R515", "R531")]
    [InlineData("sh", "SD400", "SD415", "SD447")]
    [InlineData("ks", "%VW500", "%VW530", "%VW562")]
    public void Each_profile_has_a_data_area(string profile, string first, string last, string lastSent)
    {
        var rig = new SlaveRig($"[plc]\nprofile = '{profile}'");
        rig.Play($"000#0105 > {FourPdos}\n205#FEFF 0000 0000 0000 >\n505#0000 0000 0000 3412 >");
        Assert.Equal((0xFFFE, 0x1234), (rig.Plc.Number(first) & 0xFFFF, rig.Plc.Number(last)));
        rig.Plc.Set($"{lastSent}=258");
        Assert.Equal("485#0000000000000201", rig.Pass(12));
    }

    [Fact]
    public void Each_state_has_its_services() =>
        new SlaveRig().Play(
            $"""
            705#R1 > 705#7F
            205#0100000000000000 >
            605#40 0020 01 00000000 > 585#4B 0020 01 00000000
            000#0106 >
            000#01 >
            000#010500 >
            000#0305 >
            00000000#0105 >
            705#R1 > 705#FF
            000#0100 > {FourPdos}
            000#0105 >
            705#R1 > 705#05
            000#0205 >
            705#R1 > 705#84
            605#40 0010 00 00000000 >
            185#R8 >
            000#8005 >
            705#R1 > 705#7F
            000#8205 > 705#00
            705#R1 > 705#7F
            """
        );

    [Theory]
    [InlineData("81")]
    [InlineData("82")]
    public void A_reset_undoes_the_configuration_and_leaves_the_program_running(string command)
    {
        var rig = new SlaveRig(body: "n := n + 1;");
        rig.Play(
            $"""
            605#23 0018 01 85010080 > 585#60 0018 01 00000000
            605#2F 001A 00 00000000 > 585#60 001A 00 00000000
            605#2B 0020 01 09000000 > 585#60 0020 01 00000000
            605#2B 1710 00 E8030000 > 585#60 1710 00 00000000, 705#7F
            000#{command}05 > 705#00
            605#40 1710 00 00000000 > 585#4B 1710 00 00000000
            000#0105 > {FourPdos}
            """
        );
        rig.Plc.Expect("R500=0 n=9");
    }

    [Theory]
    [InlineData("000#0205", 4)]
    [InlineData("000#8005", 127)]
    [InlineData("000#8105", 127)]
    public void Received_values_are_safe_once_it_is_not_operational(string frame, int state)
    {
        var rig = Operational(Watched);
        rig.Send(frame);
        rig.Plc.Expect($"R500=0 R501=-7 R502=3 D0={state} M0=0");
    }

    [Fact]
    public void A_silent_master_makes_them_safe_until_it_starts_the_node_again()
    {
        var rig = Operational(Watched);
        Assert.Empty(rig.Pass(500));
        rig.Send("701#05");
        Assert.Empty(rig.Send("702#05") + rig.Pass(75));
        rig.Plc.Expect("R500=1");
        Assert.Equal("085#3081110000000000", rig.Pass(3));
        rig.Plc.Expect("R500=0 R501=-7 R502=3 D0=127 M0=0");
        Assert.Equal((FaultCode.CanOpenMasterLost, PlcState.Run), (rig.Plc.Status.Log.Single().Code, rig.Plc.Status.State));
        rig.Play(
            """
            205#0100020003000400 >
            605#40 0110 00 00000000 > 585#4F 0110 00 11000000
            701#05 > 085#0000 00 3081000000
            605#40 0310 01 00000000 > 585#43 0310 01 30810000
            """
        );
        rig.Plc.Expect("R500=0");
    }

    [Fact]
    public void A_master_that_restarts_is_lost()
    {
        var rig = Operational(Watched);
        rig.Play("701#00 >\n701#05 >\n701#00 > 085#3081110000000000");
        rig.Plc.Expect("R500=0");
    }

    [Fact]
    public void Life_guarding_starts_with_the_first_request()
    {
        var rig = Operational("guard-time = '50ms'\nstate = 'D0'\nonline = 'M0'");
        Assert.Empty(rig.Pass(400));
        rig.Play("705#R1 > 705#05");
        Assert.Empty(rig.Pass(137));
        Assert.Equal("085#3081110000000000", rig.Pass(3));
        rig.Plc.Expect("R500=0");
        rig.Play(
            """
            705#R1 > 705#FF, 085#0000003081000000
            605#2B 1710 00 E8030000 > 585#60 1710 00 00000000, 705#7F
            705#R1 >
            """
        );
        Assert.Empty(rig.Pass(400));
    }

    [Fact]
    public void A_fault_is_an_emergency_that_a_reset_repeats_and_a_stopped_node_keeps()
    {
        var rig = new SlaveRig(variables: "a : ARRAY[0..1] OF INT; i : INT;", body: "a[i] := 1;");
        rig.Plc.Set("i=2");
        Assert.Equal("085#02FF810000000000", rig.Pass(25));
        rig.Play(
            """
            605#40 0110 00 00000000 > 585#4F 0110 00 81000000
            605#40 0310 00 00000000 > 585#4F 0310 00 01000000
            605#40 0310 01 00000000 > 585#43 0310 01 02FF0000
            605#40 0310 02 00000000 > 585#80 0310 02 24000008
            605#2F 0310 00 01000000 > 585#80 0310 00 30000906
            605#2F 0310 00 00000000 > 585#60 0310 00 00000000
            605#40 0310 00 00000000 > 585#4F 0310 00 00000000
            000#8205 > 705#00, 085#02FF810000000000
            000#0205 >
            """
        );
        rig.Plc.Client.Start();
        Assert.Empty(rig.Pass(25));
        rig.Play("000#8005 > 085#0000 00 02FF000000");
    }

    [Fact]
    public void The_history_keeps_the_latest_eight()
    {
        var rig = Operational(Watched);
        for (int i = 0; i < 10; i++)
        {
            rig.Play("205#00 > 085#1082110000000000\n205#0000000000000000 > 085#0000001082000000");
        }

        rig.Play("701#05 >\n701#00 > 085#3081110000000000");
        Assert.Equal(["08", "30810000", "10820000"], ((int[])[0, 1, 8]).Select(sub => Convert.ToHexString(rig.Read(0x1003, sub).Bytes)));
    }

    [Fact]
    public void Bus_off_makes_them_safe_and_the_heartbeat_then_says_so()
    {
        var rig = Operational("heartbeat = '100ms'\nstate = 'D0'\nonline = 'M0'");
        rig.Can.ControllerOf(rig.Plc).ForceBusOff();
        rig.Pass(1);
        rig.Plc.Expect("R500=0 M0=0");
        Assert.Equal(["705#7F"], rig.Pass(400).Split(' ').Distinct());
    }

    [Fact]
    public void A_boot_up_that_nobody_has_heard_is_sent_again()
    {
        var can = new CanRig();
        can.Plc(Sources.St("n : INT;", string.Empty, SlaveRig.Head));
        can.Run(1300);
        var late = can.Node();
        can.Run(600);
        Assert.Equal(["705#00"], CanRig.Drain(late));
    }

    private static SlaveRig Operational(string settings)
    {
        var rig = new SlaveRig(settings);
        rig.Send("000#0105", "205#0100020003000400");
        rig.Plc.Expect("R500=1 R501=2 R502=3 D0=5 M0=1");
        return rig;
    }
}
