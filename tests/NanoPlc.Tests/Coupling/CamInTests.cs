namespace NanoPlc.Tests;

public sealed class CamInTests
{
    // Those of case 25, of motion case 16, and two whose values are plain arithmetic.
    private const string Cams = """
        [[cam]]
        name = 'Lines'
        law = 'line'
        points = [[0, 0], [80, 30], [160, 50], [240, 20], [360, 0]]
        [[cam]]
        name = 'Quintics'
        law = 'quintic'
        points = [
            { master = 0, slave = 0, slope = 0, curvature = 0 }, { master = 100, slave = 200, slope = 0, curvature = 0 },
            { master = 200, slave = 100, slope = -1, curvature = 0 }, { master = 300, slave = 0, slope = -1, curvature = 0 },
            { master = 400, slave = 200, slope = 0.5, curvature = 0 }, { master = 500, slave = 250, slope = 0.5, curvature = 0 },
        ]
        [[cam]]
        name = 'Index'
        law = 'cycloid'
        points = [[0, 0], [100, 40]]
        [[cam]]
        name = 'Wave'
        law = 'harmonic'
        points = [[0, 0], [35, 10], [70, 0]]
        """;

    private const int Lines = 1;
    private const int Quintics = 2;
    private const int Index = 3;
    private const int Wave = 4;
    private const string Blocks = "c:CamIn vel:MoveVelocity@M rel:MoveRelative@M abs:MoveAbsolute@M leave:CamOut";
    private const string Slow = "Velocity=130 Acceleration=1000";

    [Fact]
    public void Case_25_a_slave_passes_the_values_of_the_table()
    {
        using var rig = Rig("pick:CamTableSelect@Lines", body: "c.CamTableID := pick.CamTableID;");
        rig.Run("pick", "Periodic=1").Start("c");
        foreach (var (phase, value, segment) in new[] { (40, 15, 1), (120, 40, 2), (200, 35, 3), (300, 10, 4), (400, 15, 1), (-60, 10, 4) })
        {
            Assert.Equal(value, rig.Run("abs", $"Position={phase} Velocity=500 Acceleration=5000").Slave, 1e-9);
            rig.Expect($"c.InSync=1 c.Phase={(phase + 360) % 360} c.Segment={segment} c.Periods={Math.Floor(phase / 360.0)}");
        }
    }

    [Theory]
    [InlineData("", 0, 7)]
    [InlineData("MasterAbsolute", 30, 7)]
    [InlineData("MasterAbsolute SlaveAbsolute", 30, double.NaN)]
    [InlineData("SlaveAbsolute", 0, double.NaN)]
    public void The_slave_is_the_scaled_cam_of_the_scaled_master(string modes, double counted, double startsAt)
    {
        using var rig = Rig("own:MoveAbsolute");
        rig.Run("abs", $"Position=30 {Slow}").Run("own", $"Position=7 {Slow}");
        string offset = double.IsNaN(startsAt) ? "SlaveOffset=5 StartMode=mcRampIn Acceleration=500" : string.Empty;
        rig.Start("c", $"{Id(Index, $"Periodic {modes}")} MasterScaling=2 SlaveScaling=-3 MasterOffset=20 {offset}").Until("c.InSync");
        double Law(double master) => -3 * Cycloid((master - 30 + counted + 20) / 2);
        double shift = double.IsNaN(startsAt) ? 5 : startsAt - Law(30);
        var samples = rig.Start("rel", "Distance=700 Velocity=430 Acceleration=1000").Record("rel.Done");
        Assert.All(samples, sample => Assert.Equal(Law(sample.Master) + shift, sample.Slave, 1e-9));
    }

    [Fact]
    public void A_slave_that_is_not_on_an_absolute_cam_never_jumps_there()
    {
        using var rig = Rig();
        rig.Run("abs", $"Position=50 {Slow}").Start("c", Id(Index, "Periodic MasterAbsolute SlaveAbsolute")).Scan();
        rig.Expect("c.ErrorID=23 S.Position=0 S.State=mcStandstill")
            .Start("c", "StartMode=mcRampIn")
            .Scan()
            .Expect("c.ErrorID=2 S.Position=0");
        var samples = rig.Start("c", "Acceleration=100 VelocityDiff=25").Record("c.InSync");
        Assert.Equal(20, rig.Slave, 1e-9);
        Assert.Equal(25, samples.Speeds().Max(), 1e-6);
        Assert.Equal(100, samples.Steepest(), 1e-6);
    }

    [Fact]
    public void A_modulo_slave_catches_up_the_short_way_with_a_running_cam()
    {
        using var rig = Rig(slave: "modulo = 40", master: "modulo = 100");
        rig.Run("rel", $"Distance=70 {Slow}").Cruise(10);
        var samples = rig.Start("c", $"{Id(Index, "Periodic MasterAbsolute SlaveAbsolute")} StartMode=mcRampIn Acceleration=100")
            .Record("c.InSync");
        Assert.All(samples.Skip(20), sample => Assert.InRange(sample.Slave, 30, 40));
        Assert.All(rig.Cruise(330).Record(100), sample => Assert.Equal(Cycloid(sample.Master), sample.Slave, 1e-7));
    }

    [Fact]
    public void A_single_cam_ends_exactly_on_its_last_point_and_lets_the_slave_go()
    {
        using var rig = Rig(slave: "max-acceleration = 3000");
        rig.Cruise(130).Start("c", Id(Index)).Until("c.EndOfProfile").Scan(3);
        rig.Expect("S.Position=40 S.State=mcStandstill c.EndOfProfile=1 c.InSync=0 c.Busy=0 c.Error=0 c.CommandAborted=0");
        rig.Do("c.Execute=0").Expect("c.EndOfProfile=0");
    }

    [Fact]
    public void A_single_cam_that_ends_at_speed_is_braked_from()
    {
        using var rig = Rig(slave: "stop-deceleration = 100");
        var samples = rig.Cruise(300).Start("c", Id(Lines)).Scan(100).Record(100);
        Assert.Equal(100, samples.Steepest(), 1e-6);
        Assert.InRange(rig.Expect("S.State=mcStandstill").Slave, -13, -12.5);
    }

    [Fact]
    public void The_end_of_each_period_shows_once_however_the_master_trembles()
    {
        using var rig = Rig(body: "IF c.EndOfProfile THEN D0 := D0 + 1; END_IF;");
        rig.Start("c", Id(Index, "Periodic"));
        foreach (var (position, ends) in new[] { (-1, 0), (101, 1), (99, 1), (100, 1), (99, 1), (300, 3), (99, 5) })
        {
            rig.Run("abs", $"Position={position} Velocity=500 Acceleration=5000").Scan().Expect($"D0={ends}");
        }
    }

    [Theory]
    [InlineData("Periodic", "c.CommandAborted=1")]
    [InlineData("", "c.EndOfProfile=1")]
    public void A_buffered_cam_takes_over_at_the_very_end_of_a_period(string mode, string outcome)
    {
        using var rig = Rig("next:CamIn");
        rig.Start("c", Id(Index, mode))
            .Cruise(130)
            .Start("next", $"{Id(Wave, "Periodic")} BufferMode=mcBuffered")
            .Expect("next.Busy=1 next.Active=0");
        Assert.All(rig.Record(200), sample =>
            Assert.Equal(sample.Master < 100 ? Cycloid(sample.Master) : 40 + Harmonic(sample.Master - 100), sample.Slave, 1e-9)
        );
        rig.Expect($"{outcome} c.Busy=0 next.InSync=1");
    }

    [Fact]
    public void A_buffered_move_follows_the_period()
    {
        using var rig = Rig("own:MoveRelative");
        rig.Start("c", Id(Index, "Periodic")).Cruise(130).Run("own", $"Distance=5 {Slow} BufferMode=mcBuffered");
        Assert.Equal(45, rig.Slave, 1e-9);
    }

    [Fact]
    public void An_edit_applies_from_the_next_period_of_each_slave()
    {
        using var rig = Rig("edit:TranslateCamPoints@Index");
        rig.Start("c", Id(Index, "Periodic")).Cruise(130).Run("edit", "Index=1 MasterDistance=100 SlaveDistance=-30");

        // The one slave holds the first version and the edit made the second, so there is room for more until it takes that.
        rig.Run("edit", "MasterDistance=-50 SlaveDistance=10");
        Assert.All(rig.Record(350), sample =>
            Assert.Equal(sample.Master < 100 ? Cycloid(sample.Master) : 40 + (Cycloid((sample.Master - 100) / 1.5) / 2), sample.Slave, 1e-9)
        );
        rig.Run("edit", "MasterDistance=0 SlaveDistance=1").Expect("c.InSync=1");
    }

    [Fact]
    public void Motion_case_17_a_clutch_with_slip()
    {
        using var rig = Rig();
        string cam = Id(Quintics, "Periodic MasterAbsolute");
        rig.Start("c", cam).Start("leave", "Trigger=mcAtPhase TriggerPosition=150 Stop=1").Cruise(130).Until("leave.Done");
        Assert.Equal(165.625, rig.Scan(2).Expect("c.CommandAborted=1 S.State=mcStandstill").Slave, 1e-9);
        rig.Start("c", "Trigger=mcAtPhase TriggerPosition=450 MasterDistance=100").Expect("c.Active=1 c.InSync=0");
        var samples = rig.Start("abs", $"Position=550 {Slow}").Record("abs.Done");
        Assert.Equal(290.625, rig.Expect("c.InSync=1 c.Phase=50").Slave, 1e-9);
        Assert.All(samples.Where(sample => sample.Master <= 450), sample => Assert.Equal(165.625, sample.Slave, 1e-9));

        // The master brakes by 1000 where the slope is 3.75; the slip itself takes less.
        Assert.InRange(samples.Steepest(), 0, 3750);
    }

    [Theory]
    [InlineData("Trigger=mcAtPhase TriggerPosition=50", 20 + (0.8 * 15))]
    [InlineData("Trigger=mcAtEnd", 40)]
    public void A_slave_slips_to_rest_over_half_of_what_its_speed_would_cover(string trigger, double rest)
    {
        using var rig = Rig();
        var samples = rig.Start("c", Id(Index, "Periodic")).Start("leave", $"{trigger} MasterDistance=30").Cruise(130).Record("leave.Done");
        Assert.Equal(rest, rig.Scan(2).Expect("S.State=mcStandstill").Slave, 1e-9);
        Assert.InRange(samples.Steepest(), 0, 1.5 * 0.8 * 130 * 130 / 30);
    }

    [Fact]
    public void After_cam_out_the_slave_keeps_its_speed()
    {
        using var rig = Rig();
        rig.Start("c", Id(Index, "Periodic")).Start("leave", "Trigger=mcAtPhase TriggerPosition=50").Cruise(130).Until("leave.Done");
        Assert.All(rig.Record(9), sample => Assert.Equal(20 + (0.8 * (sample.Master - 50)), sample.Slave, 1e-9));
        rig.Expect("S.State=mcContinuousMotion");
    }

    [Fact]
    public void Cam_out_ends_the_wait_for_a_start()
    {
        using var rig = Rig();
        rig.Start("c", $"{Id(Index)} Trigger=mcAtMasterPosition TriggerPosition=20").Run("leave", "Trigger=mcAtEnd").Cruise(130).Scan(50);
        rig.Expect("c.CommandAborted=1 S.Position=0");
    }

    [Theory]
    [InlineData("", 1, 47.3)]
    [InlineData("", -1, -47.3)]
    [InlineData("modulo = 300", 1, 47.3)]
    public void A_cam_starts_at_a_position_between_two_scans(string master, int way, double start)
    {
        using var rig = Rig(master: master);
        rig.Cruise(130 * way)
            .Start("c", $"{Id(Index)} MasterScaling={way} Trigger=mcAtMasterPosition TriggerPosition={AxisRig.Text(start)}");
        Assert.All(rig.Record("c.EndOfProfile"), sample =>
            Assert.Equal(Cycloid(Math.Clamp((sample.Master - start) * way, 0, 100)), sample.Slave, 1e-9)
        );
    }

    [Theory]
    [InlineData(25)]
    [InlineData(0)]
    public void A_cam_starts_at_a_distance_from_a_mark(int distance)
    {
        const string Wheel =
            "counter = 'Wheel'\nprobes = ['X4']\n[[counter]]\nname = 'Wheel'\na = 'X0'\nb = 'X1'\ncounts-per-turn = 1000\n"
            + "simulate.rate = 130\nsimulate.marks.X4 = { at = 33.3, width = 2 }";
        using var rig = Rig(master: Wheel);
        var samples = rig.Start("c", $"{Id(Index)} Trigger=mcAtMark TriggerPosition={distance}").Record("c.EndOfProfile");
        Assert.All(samples, sample => Assert.Equal(Cycloid(Math.Clamp(sample.Master - 33.3 - distance, 0, 100)), sample.Slave, 0.002));
    }

    [Fact]
    public void A_jump_repeats_a_part_so_often_in_each_period()
    {
        using var rig = Rig("again:CamJump");
        rig.Do("again.Enable=1 again.FromPhase=160 again.ToPhase=80 again.Repeats=2").Start("c", Id(Lines, "Periodic"));
        foreach (var (position, value, jumps) in new[] { (200, 60, 1), (300, 85, 2), (360, 75, 2), (520 + 200, 40 + 60, 1) })
        {
            Assert.Equal(value, rig.Run("abs", $"Position={position} Velocity=700 Acceleration=5000").Slave, 1e-9);
            rig.Expect($"again.Jumps={jumps}");
        }
    }

    [Fact]
    public void Of_two_jumps_from_one_phase_the_first_that_is_enabled_counts()
    {
        using var rig = Rig("skip:CamJump again:CamJump");
        rig.Do("again.Enable=1 again.FromPhase=80 again.ToPhase=0 skip.FromPhase=80 skip.ToPhase=240").Start("c", Id(Lines, "Periodic"));
        Assert.Equal(75, rig.Run("abs", "Position=200 Velocity=700 Acceleration=5000").Slave, 1e-9);
        Assert.Equal(80, rig.Do("skip.Enable=1").Run("abs", "Position=300").Slave, 1e-9);
        rig.Expect("c.Phase=300").Do("skip.ToPhase=361").Expect("skip.ErrorID=2");
    }

    [Theory]
    [InlineData("CamTableID.Table=0", 21)]
    [InlineData("CamTableID.Table=9", 21)]
    [InlineData("MasterScaling=0", 2)]
    [InlineData("SlaveOffset=1e16", 2)]
    [InlineData("MasterDistance=-1", 2)]
    [InlineData("Trigger=mcAtEnd", 2)]
    [InlineData("Trigger=mcAtPhase", 2)]
    [InlineData("Trigger=mcAtMark", 11)]
    [InlineData("Trigger=mcAtMasterPosition TriggerPosition=1", 24)]
    [InlineData("SlaveOffset=1", 23)]
    public void What_cannot_be_done_leaves_the_slave_at_rest(string inputs, int error)
    {
        using var rig = Rig();
        rig.Cruise(100)
            .Do($"c.CamTableID.Table={Index}")
            .Start("c", inputs)
            .Scan(2)
            .Expect($"c.ErrorID={error} S.Position=0 S.State=mcStandstill");
    }

    [Fact]
    public void A_cam_that_is_too_steep_for_the_slave_stops_that()
    {
        using var rig = Rig(slave: "max-acceleration = 400");

        // The cycloid's peak is 2 pi * 40 * (speed / 100)^2, which is 400 at 126.2.
        rig.Start("vel", "Velocity=126 Acceleration=1000").Scan(30).Start("c", Id(Index, "Periodic")).Scan(100).Expect("c.InSync=1");
        rig.Start("vel", "Velocity=128 Acceleration=5").Scan(150).Expect("c.ErrorID=119 S.State=mcErrorStop");
    }

    [Fact]
    public void A_master_that_covers_many_periods_in_a_scan_is_still_followed()
    {
        using var rig = Rig();
        rig.Start("c", $"{Id(Index, "Periodic")} MasterScaling=0.0001").Cruise(130);
        Assert.All(rig.Record(10), sample => Assert.Equal(Cycloid(sample.Master * 10_000), sample.Slave, 1e-6));
    }

    private static CouplingRig Rig(
        string blocks = "",
        string slave = "",
        string master = "",
        string body = "",
        [System.Runtime.CompilerServices.CallerMemberName] string name = ""
    ) => new($"{Blocks} {blocks}", slave, $"{master}\n{Cams}", body, name);

    private static string Id(int table, string flags = "") =>
        $"CamTableID.Table={table} {string.Join(' ', flags.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(flag => $"CamTableID.{flag}=1"))}";

    private static double Cycloid(double phase) => 40 * ((phase / 100) - (Math.Sin(2 * Math.PI * phase / 100) / (2 * Math.PI)));

    private static double Harmonic(double phase) => 5 * (1 - Math.Cos(2 * Math.PI * phase / 70));
}
