namespace NanoPlc.Tests;

public sealed class CamSwitchTests
{
    private const string Blocks = "sw:DigitalCamSwitch@M vel:MoveVelocity@M abs:MoveAbsolute@M name:SetPosition@M";
    private const string Counting = "IF sw.Outputs.0 AND NOT M0 THEN D0 := D0 + 1; END_IF; M0 := sw.Outputs.0;";

    [Theory]
    [InlineData("", 20, 30, 100, 20, 29)]
    [InlineData("", -30, -20, -100, -21, -30)]
    [InlineData("modulo = 60", 20, 30, 100, 20, 29)]
    [InlineData("modulo = 60", 55, 3, -100, 2, 55)]
    public void A_track_is_on_between_its_positions(string keys, int first, int last, int speed, int firstOn, int lastOn)
    {
        using var rig = Moving(
            keys,
            speed,
            10.5 * Math.Sign(speed),
            Row(1, $"FirstOnPosition={first} LastOnPosition={last} TrackNumber=31")
        );
        var on = Watch(rig, 58).Where(seen => seen.Outputs != 0).ToList();
        Assert.All(on, seen => Assert.Equal(1L << 31, seen.Outputs & 0xFFFFFFFF));
        Assert.Equal((firstOn + 0.5, lastOn + 0.5), (Math.Round(on[0].Position, 6), Math.Round(on[^1].Position, 6)));
        Assert.Equal((last - first + 60) % 60, on.Count);
    }

    [Fact]
    public void On_a_linear_axis_edges_the_other_way_round_leave_a_gap()
    {
        using var rig = Moving(string.Empty, 100, 10.5, Row(1, "FirstOnPosition=30 LastOnPosition=20"));
        Assert.All(Watch(rig, 40), seen => Assert.Equal(seen.Position is < 20 or > 30 ? 1 : 0, seen.Outputs));
    }

    [Theory]
    [InlineData(100, 15.5, 27.5)]
    [InlineData(-100, 34.5, 22.5)]
    public void Each_edge_comes_early_by_its_lead(int speed, double firstOn, double lastOn)
    {
        using var rig = Moving(
            string.Empty,
            speed,
            speed > 0 ? 0.5 : 49.5,
            Row(1, "FirstOnPosition=20 LastOnPosition=30 OnLead=0.05 OffLead=0.02")
        );
        var on = Watch(rig, 45).Where(seen => seen.Outputs != 0).ToList();
        Assert.Equal((firstOn, lastOn), (Math.Round(on[0].Position, 6), Math.Round(on[^1].Position, 6)));
    }

    [Theory]
    [InlineData(700, "mcBothWays", 7)]
    [InlineData(-700, "mcBothWays", 7)]
    [InlineData(-700, "mcForwardsOnly", 0)]
    public void A_cam_that_is_passed_within_a_scan_gives_one_scan(int speed, string ways, int pulses)
    {
        using var rig = Moving("modulo = 60", speed, 0.5, Row(1, $"FirstOnPosition=20.1 LastOnPosition=20.2 AxisDirection={ways}"));
        Assert.Equal(pulses, Watch(rig, 60).Sum(seen => seen.Outputs));
    }

    [Fact]
    public void Motion_case_21_a_tappet_that_is_on_for_a_time()
    {
        using var rig = Moving(string.Empty, 20, 40.1, Row(1, "FirstOnPosition=51 CamSwitchMode=mcByTime Duration=T#2s"));
        var on = Watch(rig, 300).Where(seen => seen.Outputs != 0).ToList();
        Assert.Equal((200, 51.1, 90.9), (on.Count, Math.Round(on[0].Position, 6), Math.Round(on[^1].Position, 6)));
    }

    [Fact]
    public void Tappets_set_reset_and_toggle_by_direction()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Do(
            Row(1, "FirstOnPosition=10 CamSwitchMode=mcSetTrack AxisDirection=mcForwardsOnly")
                + Row(2, "FirstOnPosition=5 CamSwitchMode=mcResetTrack AxisDirection=mcBackwardsOnly")
                + Row(3, "FirstOnPosition=20 CamSwitchMode=mcToggleTrack TrackNumber=1")
                + " sw.Count=3 sw.Enable=1 sw.Hysteresis=0.5"
        );
        foreach (var (position, outputs) in new[] { (9, 0), (11, 1), (20.1, 3), (19.9, 3), (20.1, 3), (19, 1), (6, 1), (4, 0), (30, 3) })
        {
            rig.Run("abs", $"Position={AxisRig.Text(position)} Velocity=500 Acceleration=5000").Expect($"sw.Outputs={outputs}");
        }

        rig.Run("name", "Position=0").Scan().Expect("sw.Outputs=3").Do("sw.EnableMask=2").Expect("sw.Outputs=2");
        rig.Do("sw.Enable=0").Expect("sw.Outputs=0 sw.InOperation=0").Do("sw.Enable=1").Expect("sw.Outputs=0 sw.InOperation=1");
    }

    [Fact]
    public void Tappets_go_by_the_phase_of_a_cam_from_its_very_start()
    {
        const string Cam = "[[cam]]\nname = 'Index'\nlaw = 'cycloid'\npoints = [[0, 0], [100, 40]]";
        using var rig = new CouplingRig("sw:DigitalCamSwitch c:CamIn vel:MoveVelocity@M", master: Cam);
        rig.Do(
            Row(1, "CamSwitchMode=mcByTime")
                + Row(2, "FirstOnPosition=50 LastOnPosition=75 TrackNumber=1")
                + " sw.Count=2 sw.ValueSource=mcCamPhase sw.Enable=1"
        );
        rig.Cruise(500).Expect("sw.Busy=1 sw.InOperation=0");
        rig.Start("c", "CamTableID.Table=1 CamTableID.Periodic=1 MasterScaling=2 Trigger=mcAtMasterPosition TriggerPosition=201");
        var seen = Watch(rig, 130).Where(one => one.Position > 201).ToList();
        Assert.All(seen, one => Assert.Equal(
                ((one.Position - 201) % 200) switch
                {
                    < 5 => 1,
                    >= 100 and < 150 => 2,
                    _ => 0,
                },
                one.Outputs
            ));
        Assert.Equal(3, seen.Count(one => one.Outputs == 1));
    }

    [Fact]
    public void A_tappet_with_a_lead_fires_once_although_the_axis_stops_short_of_it()
    {
        using var rig = new CouplingRig(Blocks, body: Counting);
        rig.Do(Row(1, "FirstOnPosition=50 OnLead=0.1 CamSwitchMode=mcByTime") + " sw.Count=1 sw.Enable=1");
        rig.Run("abs", "Position=45 Velocity=100 Acceleration=5000").Scan(2).Expect("D0=1").Run("abs", "Position=70").Expect("D0=1");
    }

    [Theory]
    [InlineData(0, "mcByTime")]
    [InlineData(10, "mcByTime")]
    [InlineData(10, "mcByPosition")]
    public void A_switch_that_is_moved_past_the_axis_does_not_fire(int speed, string mode)
    {
        using var rig = new CouplingRig(Blocks, body: Counting);
        rig.Run("name", "Position=30")
            .Cruise(speed)
            .Do(Row(1, $"FirstOnPosition=50 LastOnPosition=51 CamSwitchMode={mode}") + " sw.Count=1 sw.Enable=1");
        rig.Do(Row(1, "FirstOnPosition=10 LastOnPosition=11")).Do(Row(1, "FirstOnPosition=60 LastOnPosition=61")).Scan(2).Expect("D0=0");
        rig.Cruise(700).Expect("D0=1");
    }

    [Theory]
    [InlineData("FirstOnPosition=59.99", "skip.Enable=1 skip.FromPhase=60 skip.ToPhase=80", 3)]
    [InlineData("FirstOnPosition=70", "skip.Enable=1 skip.FromPhase=60 skip.ToPhase=80", 0)]
    [InlineData("FirstOnPosition=81 OnLead=0.03", "skip.Enable=1 skip.FromPhase=60 skip.ToPhase=80", 3)]
    [InlineData("FirstOnPosition=99.99", "next.Execute=1", 2)]
    [InlineData("FirstOnPosition=1 OnLead=0.03", "next.Execute=1", 3)]
    public void A_tappet_beside_a_start_or_a_jump_fires_once_in_each_period(string tappet, string leap, int times)
    {
        const string Cam = "[[cam]]\nname = 'Index'\nlaw = 'cycloid'\npoints = [[0, 0], [100, 40]]";
        const string Periodic = "CamTableID.Table=1 CamTableID.Periodic=1";
        using var rig = new CouplingRig(
            "sw:DigitalCamSwitch c:CamIn next:CamIn skip:CamJump abs:MoveAbsolute@M",
            master: Cam,
            body: Counting
        );
        rig.Do(Row(1, $"{tappet} CamSwitchMode=mcByTime") + " sw.Count=1 sw.ValueSource=mcCamPhase sw.Enable=1");
        rig.Start("c", $"{Periodic} Trigger=mcAtMasterPosition TriggerPosition=50");

        // The cam covers 221.5 of the master: two periods and a bit, or two of 80 and just past the third jump.
        rig.Do($"{AxisRig.Pins("next", $"{Periodic} BufferMode=mcBuffered")} {leap}");
        rig.Run("abs", "Position=271.5 Velocity=137 Acceleration=5000").Scan(2).Expect($"D0={times}");
    }

    [Theory]
    [InlineData("sw.Count=0", 15)]
    [InlineData("sw.Count=5", 15)]
    [InlineData("Rows[2].TrackNumber=32", 15)]
    [InlineData("Rows[2].OnLead=1e16", 15)]
    [InlineData("sw.Hysteresis=-1", 2)]
    public void A_bad_table_switches_everything_off(string fault, int error)
    {
        using var rig = new CouplingRig(Blocks);
        rig.Do(Row(1, "FirstOnPosition=-1 LastOnPosition=1") + " sw.Count=4 sw.Enable=1").Expect("sw.Outputs=1");
        rig.Do(fault).Expect($"sw.Outputs=0 sw.InOperation=0 sw.ErrorID={error}");
    }

    [Fact]
    public void An_axis_that_has_yet_to_be_homed_switches_nothing()
    {
        using var rig = new CouplingRig(
            Blocks,
            master: "home.method = 19\nhome.switch = 'M1'\nhome.velocity = 10\nhome.acceleration = 100"
        );
        rig.Do(Row(1, "FirstOnPosition=-1 LastOnPosition=1") + " sw.Count=1 sw.Enable=1").Expect("sw.Outputs=0 sw.ErrorID=7");
    }

    private static string Row(int index, string members) => $" {AxisRig.Pins($"Rows[{index}]", members)}";

    private static CouplingRig Moving(string keys, int speed, double from, string row)
    {
        var rig = new CouplingRig(Blocks, master: keys);
        return rig.Cruise(speed).Start("name", $"Position={AxisRig.Text(from)}").Do($"{row} sw.Count=1 sw.Enable=1");
    }

    /// <summary>The outputs of each scan, with the position that its program saw.</summary>
    private static List<(double Position, long Outputs)> Watch(CouplingRig rig, int scans) =>
        [.. Enumerable.Range(0, scans).Select(_ => (rig.Master, rig.Scan().Plc.Number("sw.Outputs")))];
}
