using System.Runtime.CompilerServices;

namespace NanoPlc.Tests;

/// <summary>Couplings whose master, table or program does the unexpected at an awkward moment.</summary>
public sealed class MishapTests
{
    private const string Cams = """
        [[cam]]
        name = 'Index'
        law = 'cycloid'
        points = [[0, 0], [100, 40]]
        [[cam]]
        name = 'Line'
        law = 'line'
        points = [[0, 0], [100, 100]]
        """;

    private const string Index = "CamTableID.Table=1 CamTableID.Periodic=1";
    private const string Line = "CamTableID.Table=2 CamTableID.Periodic=1";
    private const string Quick = "Velocity=130 Acceleration=1000";
    private const string Stepper = "pulse = 'Y2'\ndirection = 'Y3'\ncounts-per-turn = 100\nsimulate.position = 'SteelM'";

    [Theory]
    [InlineData("g", "")]
    [InlineData("g", "Jerk=1000")]
    [InlineData("c", Line)]
    public void A_master_that_stops_during_a_ramp_does_not_send_the_slave_backwards(string block, string inputs)
    {
        using var rig = Rig();
        double from = rig.Cruise(100).Master;
        rig.Start(block, $"{inputs} Acceleration=50").Scan(10).Start("halt", "Deceleration=1000");

        // The master brakes by 10 a scan, which the differences of one scan can blur by an eighth.
        Assert.InRange(rig.Record(block == "g" ? "g.InGear" : "c.InSync").Speeds().Min(), -1.25, 1);
        Assert.True(block == "g" ? rig.Slave is > -0.02 and < 0.5 : Math.Abs(rig.Master - from - rig.Slave) < 1e-9);
    }

    [Theory]
    [InlineData(25, 10 - (20 / Math.PI))]
    [InlineData(75, 30 + (20 / Math.PI))]
    public void A_long_slip_from_a_bend_of_the_cam_only_slows_the_slave(int phase, double value)
    {
        using var rig = Rig();
        rig.Start("c", Index).Start("leave", $"Trigger=mcAtPhase TriggerPosition={phase} MasterDistance=300");
        Assert.Equal(value + (0.4 * 150), rig.Cruise(130).Until("leave.Done").Slave, 1e-9);
    }

    [Fact]
    public void A_slip_and_an_overlay_end_whichever_way_the_master_sets_off()
    {
        using var rig = Rig("more:Overlay");
        rig.Start("g").Start("more", "Distance=3 MasterDistance=20").Run("abs", $"Position=-30 {Quick}").Expect("more.Done=1");
        rig.Start("leave", "MasterDistance=20").Run("abs", "Position=-100").Expect("leave.Done=1");
        Assert.Equal(-30 + 3 - 10, rig.Slave, 1e-9);
    }

    [Fact]
    public void A_new_ratio_does_not_close_a_clutch_that_is_opening()
    {
        using var rig = Rig("both:CombineAxes two:MoveRelative@N");
        double from = rig.Start("both", "ContinuousUpdate=1").Run("two", $"Distance=7 {Quick}").Cruise(100).Slave;
        rig.Start("leave", "MasterDistance=40").Do("both.GearRatioNumeratorM1=2 both.GearRatioNumeratorM2=3").Scan(50);
        Assert.Equal(from + 20, rig.Expect("leave.Done=1 S.State=mcStandstill").Slave, 1e-9);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(150)]
    public void A_single_cam_ends_although_the_slave_slips_for_all_of_it(int distance)
    {
        using var rig = Rig();
        rig.Start("c", $"CamTableID.Table=1 MasterDistance={distance}").Cruise(130).Scan(80);
        Assert.Equal(40, rig.Expect("c.EndOfProfile=1 c.Busy=0").Slave, 1e-9);
    }

    [Theory]
    [InlineData("CamTableID.Table=1", "", "c.EndOfProfile=1")]
    [InlineData(Index, "leave.Execute=1 leave.Trigger=mcAtEnd leave.Stop=1", "leave.Done=1")]
    public void A_jump_to_the_last_point_comes_to_the_end(string cam, string exit, string outcome)
    {
        using var rig = Rig();
        rig.Start("c", cam).Do($"skip.Enable=1 skip.FromPhase=50 skip.ToPhase=100 {exit}").Cruise(130).Scan(50);
        Assert.Equal(20, rig.Expect($"{outcome} c.Busy=0").Slave, 1e-9);
    }

    [Fact]
    public void A_jump_from_the_first_point_is_taken_in_every_period()
    {
        using var rig = Rig();
        rig.Do("skip.Enable=1 skip.FromPhase=0 skip.ToPhase=50").Start("c", Index).Run("abs", $"Position=125 {Quick}");
        Assert.Equal((2 * 20) + 10 + (20 / Math.PI), rig.Slave, 1e-9);
    }

    [Theory]
    [InlineData("", "c.ErrorID=24 S.Position=0")]
    [InlineData("Acceleration=1000", "c.InSync=1")]
    public void A_slave_does_not_jump_after_a_mark_that_it_learns_of_too_late(string ramp, string outcome)
    {
        using var rig = Rig(master: "probes = ['M1']");
        rig.Cruise(100).Start("c", $"{Line} Trigger=mcAtMark LeadTime=0.1 {ramp}").Plc.Set("M1=1");
        Assert.InRange(rig.Record(100).Steepest(), 0, 1000.001);
        rig.Expect(outcome);
    }

    [Fact]
    public void An_error_stop_is_no_steeper_than_the_axis_allows()
    {
        using var rig = Rig(slave: "max-deceleration = 1000\nlimit-positive = 'M1'");
        double from = rig.Start("g", "Deceleration=50000").Cruise(100).Slave;
        Assert.Equal(100.0 * 100 / (2 * 1000), rig.Do("M1=1").Scan(20).Slave - from, 1e-9);
    }

    [Fact]
    public void A_superimposed_move_counts_towards_the_highest_speed()
    {
        using var rig = Rig("extra:MoveSuperimposed", "max-velocity = 100\nstop-deceleration = 1000");
        rig.Start("g").Start("extra", "Distance=500 VelocityDiff=60 Acceleration=1000").Scan(10);
        Assert.InRange(rig.Start("vel", "Velocity=90 Acceleration=100").Record(100).Speeds().Max(), 99, 100.001);
        rig.Expect("S.ErrorID=119");
    }

    [Fact]
    public void A_superimposed_move_loses_no_step_as_the_cam_is_left()
    {
        using var rig = Rig("extra:MoveSuperimposed");
        rig.Start("c", Line).Start("extra", "Distance=500 VelocityDiff=60 Acceleration=1000").Cruise(100);
        Assert.All(rig.Start("leave", "Trigger=mcAtEnd").Record(120).Speeds(), speed => Assert.Equal(160, speed, 1e-6));
        rig.Expect("leave.Done=1");
    }

    [Fact]
    public void A_master_that_is_cut_off_in_its_last_pulses_does_not_pull_its_slave_back()
    {
        using var rig = Rig(master: Stepper, body: "IF abs.Busy AND M.Position = 20.0 THEN pM.Enable := FALSE; END_IF;");
        rig.Start("g").Start("abs", "Position=20 Velocity=100 Acceleration=10000").Scan(40);
        Assert.Equal(20, rig.Expect("S.ErrorID=120").Slave);
        Assert.InRange(rig["SteelM"], 17, 19.9);
    }

    [Fact]
    public void A_ramp_loses_no_step_as_the_next_cam_takes_over()
    {
        using var rig = Rig("next:CamIn");
        rig.Cruise(130).Start("c", $"{Line} Acceleration=50").Start("next", $"{Line} Acceleration=50 BufferMode=mcBuffered");
        Assert.InRange(rig.Record("next.Active").Concat(rig.Scan().Record(5)).Steepest(), 0, 50.001);
    }

    [Fact]
    public void A_cam_goes_on_if_the_state_of_its_block_is_overwritten()
    {
        using var rig = Rig();
        rig.Start("c", Line).Cruise(100).Do("c.__state=13").Scan().Expect("c.InSync=1");
        Assert.Equal(100, rig.Record(1).Speeds()[0], 1e-9);
    }

    private static CouplingRig Rig(
        string blocks = "",
        string slave = "",
        string master = "",
        string body = "",
        [CallerMemberName] string name = ""
    ) =>
        new(
            $"g:GearIn c:CamIn vel:MoveVelocity@M abs:MoveAbsolute@M halt:Halt@M leave:CamOut skip:CamJump {blocks}",
            slave,
            $"{master}\n{Cams}",
            body,
            name
        );
}
