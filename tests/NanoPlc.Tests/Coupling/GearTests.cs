namespace NanoPlc.Tests;

public sealed class GearTests
{
    private const string Blocks = "g:GearIn vel:MoveVelocity@M rel:MoveRelative@M";

    [Fact]
    public void Motion_case_3_a_ratio_of_a_half()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Start("g", "RatioNumerator=1 RatioDenominator=2").Scan().Expect("g.InGear=1 g.Busy=1 g.Active=1 S.State=mcSynchronizedMotion");
        var samples = rig.Start("rel", "Distance=10000 Velocity=5000 Acceleration=25000 Jerk=50000").Record("rel.Done");
        Assert.All(samples, sample => Assert.Equal(sample.Master / 2, sample.Slave));
        Assert.Equal((5000, 2500), (rig.Slave, samples.Max(sample => sample.Velocity)));
    }

    [Fact]
    public void Motion_case_3_a_halt_uncouples_and_brakes()
    {
        using var rig = new CouplingRig($"{Blocks} halt:Halt");
        double from = rig.Start("g").Start("vel", "Velocity=5000 Acceleration=50000").Until("vel.InVelocity").Slave;
        var samples = rig.Start("halt", "Deceleration=3000 Jerk=10000").Record("halt.Done");
        Assert.Equal(4916.667, rig.Slave - from, 0.001);
        Assert.Equal(197, samples.Count(sample => sample.Velocity != 0) + 1);
        rig.Expect("g.CommandAborted=1 g.InGear=0 S.State=mcStandstill");
    }

    [Theory]
    [InlineData("mcAddAxes", 1, 16000)]
    [InlineData("mcSubAxes", 3, -8000)]
    public void Motion_case_3_two_masters(string mode, int second, double expected)
    {
        using var rig = new CouplingRig("both:CombineAxes one:MoveRelative@M two:MoveRelative@N");
        rig.Start("both", $"CombineMode={mode} GearRatioNumeratorM2={second}");
        rig.Start("two", "Distance=6000 Velocity=5000 Acceleration=25000").Run("one", "Distance=10000 Velocity=5000 Acceleration=25000");
        Assert.Equal(expected, rig.Expect("both.InSync=1 two.Done=1").Slave);
    }

    [Fact]
    public void A_master_that_starts_in_the_same_scan_is_followed_from_its_first_step()
    {
        using var rig = new CouplingRig(Blocks, "max-acceleration = 5000");
        rig.Do("g.Execute=1 g.RatioNumerator=3 rel.Execute=1 rel.Distance=10 rel.Velocity=50 rel.Acceleration=1000").Until("rel.Done");
        Assert.Equal(30, rig.Slave);
    }

    [Fact]
    public void A_chain_has_no_lag_whatever_the_order_in_the_settings()
    {
        using var rig = new CouplingRig("last:GearIn@N@S first:GearIn@M@N vel:MoveVelocity@M");
        rig.Start("last", "RatioNumerator=-2").Start("first", "RatioNumerator=3").Cruise(100);
        Assert.All(rig.Record(20), sample => Assert.Equal(-6 * sample.Master, sample.Slave, 1e-9));
    }

    [Theory]
    [InlineData("Acceleration=200", 0.75)]
    [InlineData("Acceleration=200 Jerk=1000", 0.95)]
    public void A_slave_ramps_to_a_running_master_and_then_keeps_its_place(string ramp, double seconds)
    {
        using var rig = new CouplingRig(Blocks);
        var samples = rig.Cruise(100).Start("g", $"RatioNumerator=1.5 {ramp}").Expect("g.Active=1 g.InGear=0").Record("g.InGear");
        Assert.InRange(samples.Count, (seconds * 100) + 1, (seconds * 100) + 2);
        Assert.Equal(200, samples.Steepest(), 1e-6);
        double offset = rig.Slave - (1.5 * rig.Master);
        rig.Run("rel", "Distance=-70 Velocity=80 Acceleration=500");
        Assert.Equal(offset, rig.Slave - (1.5 * rig.Master), 1e-9);
    }

    [Fact]
    public void A_new_ratio_is_ramped_to_by_the_deceleration_if_it_is_lower()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Start("g", "ContinuousUpdate=1 Acceleration=1000 Deceleration=100").Cruise(100);
        var samples = rig.Do("g.RatioNumerator=0.5").Scan().Expect("g.InGear=0").Record("g.InGear");
        Assert.Equal(100, samples.Steepest(), 1e-6);
        Assert.Equal(50, rig["S.Velocity"], 1e-9);
        rig.Do("g.RatioDenominator=0").Expect("g.ErrorID=2").Scan(60).Expect("S.State=mcStandstill");
    }

    [Fact]
    public void A_ratio_that_changes_in_every_scan_is_followed_with_a_jerk_too()
    {
        using var rig = new CouplingRig(Blocks, body: "IF M0 THEN g.RatioNumerator := g.RatioNumerator + 0.001; END_IF;");
        rig.Start("g", "ContinuousUpdate=1 Acceleration=100 Jerk=1000").Cruise(100).Do("M0=1").Scan(299);
        Assert.Equal(130, rig["S.Velocity"], 1.0);
    }

    [Fact]
    public void After_gear_out_the_slave_keeps_its_speed()
    {
        using var rig = new CouplingRig($"{Blocks} free:GearOut");
        rig.Start("free").Expect("free.Error=1 free.ErrorID=20");
        rig.Start("g").Cruise(100).Start("free").Expect("free.Done=1 free.Error=0 S.State=mcContinuousMotion").Cruise(-30);
        Assert.All(rig.Expect("g.CommandAborted=1").Record(5).Speeds(), speed => Assert.Equal(100, speed, 1e-9));
        rig.Do("free.Execute=0").Expect("free.Done=0");
    }

    [Fact]
    public void A_stepper_follows_an_encoder_to_the_count()
    {
        const string Wheel = "counter = 'C'\n[[counter]]\nname = 'C'\na = 'X0'\nb = 'X1'\ncounts-per-turn = 100\nsimulate.rate = 'Speed'";
        using var rig = new CouplingRig(
            "g:GearIn",
            "pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100\nsimulate.position = 'SteelS'",
            Wheel
        );
        rig.Start("g", "RatioNumerator=3");
        foreach (double speed in new[] { 13.7, 51.3, -27.9, 0 })
        {
            rig.Do($"Speed={AxisRig.Text(speed)}").Scan(37);
        }

        Assert.Equal(38 * 0.01 * (13.7 + 51.3 - 27.9), rig.Master, 0.011);
        Assert.Equal(3 * rig.Master, rig.Expect("g.InGear=1")["SteelS"], 1e-9);
    }

    [Fact]
    public void Motion_case_8_a_lead_time_looks_ahead_by_the_speed()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Start("g", "LeadTime=0.00125").Cruise(1000);
        Assert.Equal(1.25, rig.Slave - rig.Master, 1e-9);
    }

    [Fact]
    public void The_actual_value_of_a_stepper_is_behind_its_setpoint_by_the_lead()
    {
        using var rig = new CouplingRig(Blocks, master: "pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100");
        rig.Start("g", "MasterValueSource=mcActualValue").Cruise(100).Scan(10);
        Assert.Equal(rig["M.ActualPosition"], rig.Slave, 1e-9);
        Assert.Equal(3, rig.Master - rig.Slave, 0.011);
    }

    [Fact]
    public void A_one_way_slave_waits_until_its_master_is_back()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Start("g", "MasterWays=mcForwardsOnly").Run("rel", "Distance=10 Velocity=50 Acceleration=1000");
        Assert.All(rig.Start("rel", "Distance=-4").Record("rel.Done"), sample => Assert.Equal((10, 0), (sample.Slave, sample.Velocity)));
        Assert.Equal(11, rig.Run("rel", "Distance=5").Slave);
    }

    [Theory]
    [InlineData("M")]
    [InlineData("S")]
    public void A_new_position_of_either_axis_moves_nothing(string axis)
    {
        using var rig = new CouplingRig($"{Blocks} name:SetPosition@{axis}", "max-velocity = 101");
        double before = rig.Start("g").Cruise(100).Slave;
        rig.Start("name", "Position=1000 Relative=1").Scan(4).Expect("g.InGear=1");
        Assert.Equal(before + 5 + (axis == "S" ? 1000 : 0), rig.Slave, 1e-9);
    }

    [Fact]
    public void Phasing_an_overlay_and_a_superimposed_move_add_up()
    {
        using var rig = new CouplingRig($"{Blocks} shift:Phasing more:Overlay extra:MoveSuperimposed", "modulo = 7");
        rig.Start("g", "RatioNumerator=2").Start("rel", "Distance=350 Velocity=100 Acceleration=1000");
        rig.Start("shift", "PhaseShift=1.5 Velocity=10 Acceleration=100").Start("more", "Distance=-0.75 MasterDistance=50");
        rig.Start("extra", "Distance=14.25 VelocityDiff=20 Acceleration=100").Until("rel.Done");
        Assert.Equal((700 + 3 - 0.75 + 14.25) % 7, rig.Slave, 1e-9);
        rig.Expect("shift.Done=1 shift.AbsolutePhaseShift=1.5 more.Done=1 more.CoveredDistance=-0.75 extra.Done=1 g.InGear=1");
        Assert.Equal(3.5, rig.Run("shift", "PhaseShift=2").Slave, 1e-9);
        Assert.Equal(4.5, rig.Run("shift", "PhaseShift=0.5 Relative=1").Slave, 1e-9);
    }

    [Fact]
    public void Phasing_needs_the_slaves_own_master_and_ends_with_the_coupling()
    {
        using var rig = new CouplingRig($"{Blocks} shift:Phasing wrong:Phasing@N halt:Halt");
        rig.Start("g").Start("wrong", "PhaseShift=1 Velocity=1 Acceleration=1").Expect("wrong.ErrorID=20");
        rig.Start("shift", "PhaseShift=100 Velocity=0 Acceleration=10").Expect("shift.ErrorID=2");
        rig.Start("shift", "Velocity=5")
            .Scan(20)
            .Expect("shift.Busy=1")
            .Run("halt", "Deceleration=100")
            .Expect("shift.CommandAborted=1 shift.Busy=0");
        double at = rig.Slave;
        Assert.Equal(at, rig.Start("g").Scan(5).Slave);
    }

    [Theory]
    [InlineData("mcBothWays", true)]
    [InlineData("mcForwardsOnly", false)]
    public void An_overlay_can_be_kept_from_turning_the_slave_back(string ways, bool reverses)
    {
        using var rig = new CouplingRig($"{Blocks} more:Overlay");
        var samples = rig.Start("g").Cruise(100).Start("more", $"Distance=-40 MasterDistance=50 SlaveWays={ways}").Record("more.Done");
        Assert.Equal(reverses, samples.Speeds().Min() < -1e-9);
        Assert.Equal(-40, rig.Slave - rig.Master, 1e-9);

        // The quintic's own is 5.77 * 40 * (100 / 50)^2.
        Assert.InRange(samples.Steepest(), 0, 1000);
    }

    [Theory]
    [InlineData("", "", 0, 100)]
    [InlineData("modulo = 360", "modulo = 250", 0, 100)]
    [InlineData("", "", 20, -100)]
    public void Gear_in_pos_meets_the_master_at_both_positions(string slave, string master, double startDistance, double speed)
    {
        using var rig = new CouplingRig("meet:GearInPos vel:MoveVelocity@M", slave, master);
        int way = Math.Sign(speed);
        double span = startDistance == 0 ? 100 : 20;
        rig.Cruise(speed)
            .Start(
                "meet",
                $"RatioNumerator=2 MasterSyncPosition={120 * way} SlaveSyncPosition={span * way} MasterStartDistance={startDistance}"
            );
        var samples = rig.Record("meet.InSync");
        Assert.Equal((span * way) + (2 * (rig.Master - (120 * way))), rig.Slave, 1e-9);
        Assert.InRange(Math.Abs(rig.Master), 120, 122.01);
        Assert.All(samples.Where(sample => startDistance != 0 && Math.Abs(sample.Master) <= 100), sample => Assert.Equal(0, sample.Slave));
        Assert.All(samples.Speeds(), velocity => Assert.InRange(velocity * way, 0, 200 + 1e-6));

        // An even ramp takes 200 in the span's time, and a smooth one half as much again.
        Assert.InRange(samples.Steepest(), 0, 1.55 * 200 * 100 / span);
    }

    [Theory]
    [InlineData("MasterSyncPosition=1 SlaveSyncPosition=1", 24)]
    [InlineData("MasterSyncPosition=110 SlaveSyncPosition=50 Acceleration=100", 16)]
    [InlineData("MasterSyncPosition=110 SlaveSyncPosition=500 Velocity=300", 16)]
    [InlineData("MasterSyncPosition=110 MasterStartDistance=-1", 2)]
    public void Gear_in_pos_refuses_what_cannot_be_met(string inputs, int error)
    {
        using var rig = new CouplingRig("meet:GearInPos vel:MoveVelocity@M");
        rig.Cruise(100).Start("meet", inputs).Scan(2).Expect($"meet.Error=1 meet.ErrorID={error} S.Position=0 S.State=mcStandstill");
    }

    [Fact]
    public void A_buffered_command_begins_once_the_gear_is_in()
    {
        using var rig = new CouplingRig($"{Blocks} halt:Halt");
        rig.Cruise(100).Start("g", "Acceleration=200").Start("halt", "Deceleration=200 BufferMode=mcBuffered");
        Assert.Equal(100, rig.Record("halt.Done").Max(sample => sample.Velocity), 1e-9);
        rig.Expect("g.CommandAborted=1");
    }

    [Theory]
    [InlineData("RatioDenominator=0")]
    [InlineData("RatioNumerator=1e16")]
    [InlineData("RatioNumerator=1e15 RatioDenominator=1e-9")]
    [InlineData("Acceleration=-1")]
    [InlineData("LeadTime=1e16")]
    [InlineData("MasterValueSource=mcCamPhase")]
    public void A_bad_input_is_refused(string inputs)
    {
        using var rig = new CouplingRig(Blocks);
        rig.Cruise(100).Start("g", inputs).Expect("g.Error=1 g.ErrorID=2 S.State=mcStandstill");
    }

    [Fact]
    public void No_axis_can_follow_itself()
    {
        using var rig = new CouplingRig("self:GearIn@S@S one:GearIn@M@N two:GearIn@N@S back:GearIn@S@M");
        rig.Start("self").Start("one").Start("two").Start("back").Expect("self.ErrorID=22 one.InGear=1 two.InGear=1 back.ErrorID=22");
    }

    [Theory]
    [InlineData("max-velocity = 60\nstop-deceleration = 300", 119)]
    [InlineData("max-acceleration = 300", 119)]
    [InlineData("soft-limits = [-1, 30]\nstop-deceleration = 2000", 103)]
    public void A_slave_that_cannot_follow_brakes_within_its_limits(string keys, int error)
    {
        using var rig = new CouplingRig(Blocks, keys);
        var samples = rig.Start("g").Start("vel", "Velocity=100 Acceleration=1000").Record(80);
        rig.Expect($"S.ErrorID={error} g.ErrorID={error} g.InGear=0 S.Velocity=0 M.Velocity=100");
        Assert.True(error == 103 ? rig.Slave <= 30 + 1e-9 : samples.Speeds().Max() <= 60);
    }

    [Fact]
    public void A_slave_stays_in_gear_while_its_master_brakes_for_an_error()
    {
        using var rig = new CouplingRig(Blocks, master: "limit-positive = 'M5'\nstop-deceleration = 400");
        rig.Start("g").Cruise(100).Do("M5=1").Scan(40).Expect("M.State=mcErrorStop M.Velocity=0 g.InGear=1");
        Assert.Equal(rig.Master, rig.Slave);
    }

    [Fact]
    public void A_stepper_master_that_is_cut_off_does_not_pull_its_slave_back()
    {
        using var rig = new CouplingRig(
            $"{Blocks} now:ImmediateStop@M",
            "stop-deceleration = 2000",
            "pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100"
        );
        var samples = rig.Start("g").Cruise(100).Scan(10).Record(1).Concat(rig.Start("now").Record(10));
        Assert.All(samples.Speeds(), speed => Assert.InRange(speed, 0, 100 + 1e-9));
        rig.Expect("S.ErrorID=120 S.Velocity=0");
    }

    [Fact]
    public void A_gear_goes_on_through_an_online_change_and_ends_with_a_stop()
    {
        using var rig = new CouplingRig(Blocks);
        rig.Start("g", "RatioNumerator=2").Cruise(100);
        rig.Plc.Change(CouplingRig.Image($"added:Halt {Blocks}"));
        Assert.All(rig.Record(5), sample => Assert.Equal(2 * sample.Master, sample.Slave));
        rig.Expect("g.InGear=1").Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Do("pM.Enable=1 pS.Enable=1").Cruise(100).Expect("S.Position=0 S.State=mcStandstill");
    }

    [Fact]
    public void A_late_scan_leaves_a_stepper_in_step_with_a_virtual_master()
    {
        using var rig = new CouplingRig(Blocks, "pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100\nmax-velocity = 101\nlead = '40ms'");
        rig.Start("g").Cruise(100).Plc.Advance(20_000);
        Assert.All(rig.Record(5), sample => Assert.Equal(sample.Master, sample.Slave));
        rig.Expect("g.InGear=1");
    }
}
