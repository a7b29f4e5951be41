namespace NanoPlc.Tests;

/// <summary>What reaches the motor, and what comes back from an encoder and the probes.</summary>
public sealed class PulseAxisTests
{
    private const string Move = "Velocity=50 Acceleration=500";
    private const string Encoder = "counter = 'E'\nsimulate.stall = 'Jammed'\n";
    private const string Counter = "\n[[counter]]\nname = 'E'\na = 'X4'\nb = 'X5'\ncounts-per-turn = 400";
    private const string Marks = "probes = ['X3']\nsimulate.marks.X3 = { at = 7.25, width = 2, repeat = 20 }\n";

    [Fact]
    public void Done_comes_only_once_the_last_pulse_is_out()
    {
        using var rig = new AxisRig(AxisRig.Stepper + "lead = '100ms'", "m:MoveRelative");
        rig.Run("m", "Distance=5 Velocity=50 Acceleration=1E6").Expect("Steel=5 A.Pulses=500");
    }

    [Fact]
    public void An_inverted_axis_sends_its_pulses_the_other_way()
    {
        using var rig = new AxisRig(AxisRig.Stepper + "invert = true", "m:MoveRelative");
        var shaft = rig.Plc.Machine.Stepper(output: 0);
        rig.Run("m", $"Distance=5 {Move}").Expect("A.ActualPosition=5 A.Pulses=500");
        Assert.Equal((0, 500), (shaft.PulsesUp, shaft.PulsesDown));
    }

    [Fact]
    public void Scans_that_are_late_within_the_lead_leave_no_gap()
    {
        using var rig = new AxisRig(AxisRig.Stepper, "v:MoveVelocity");
        List<long> times = [];
        var random = new Random(1);
        rig.Start("v", Move).Scan(20).Plc.Machine.Stepper(output: 0).Pulsed = (_, timeNs) => times.Add(timeNs);
        for (int scan = 0; scan < 500; scan++)
        {
            // One that is late for its next turn too is followed by one on time.
            rig.Plc.Poll();
            rig.Plc.Advance(rig.Plc.Board.Plc.DueUs - rig.Plc.NowUs + (scan % 2 * random.Next(19_900)));
        }

        rig.Expect("A.ErrorID=0");
        Assert.All(times.Zip(times.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 199_900, 200_100));
    }

    [Fact]
    public void With_no_scan_the_pulses_end_by_themselves_and_the_axis_then_knows_where_it_is()
    {
        using var rig = new AxisRig(AxisRig.Stepper, "h:Home v:MoveVelocity");
        double setpoint = rig.Run("h").Start("v", Move).Scan(20).Position;
        rig.Plc.Advance(5_000_000);
        rig.Scan(3).Expect("A.ErrorID=107 v.Error=1 A.Homed=0");
        Assert.Equal([setpoint, setpoint], [rig["Steel"], rig.Position], (double a, double b) => Math.Abs(a - b) < 0.0051);
    }

    [Theory]
    [InlineData("stop")]
    [InlineData("fault")]
    [InlineData("download")]
    [InlineData("power.Enable=0")]
    [InlineData("i.Execute=1")]
    [InlineData("X7=1")]
    public void No_pulse_follows(string end)
    {
        const string Body = "WHILE M0 DO D0 := D0 + 1; END_WHILE;";
        using var rig = new AxisRig(AxisRig.Stepper + "enable = 'Y2'\nalarm = 'X7'", "v:MoveVelocity i:ImmediateStop", Body);
        var shaft = rig.Plc.Machine.Stepper(output: 0);
        long before = rig.Start("v", Move).Scan(20).Expect("Y2=1").Plc.Machine.Stepper(output: 0).PulsesUp;
        switch (end)
        {
            case "stop":
                rig.Plc.Client.Stop();
                break;
            case "download":
                rig.Plc.Client.Download(Sources.Ladder("NOP"));
                break;
            default:
                rig.Plc.Set(end == "fault" ? "M0=1" : end);
                break;
        }

        rig.Scan(50);
        Assert.Equal((before, end is "i.Execute=1" or "X7=1"), (shaft.PulsesUp, rig.Plc.Io.GetOutput(2)));
        Assert.InRange(before, 500, 1000);
        if (end != "download")
        {
            rig.Expect($"A.Pulses={before} A.Velocity=0");
        }
    }

    [Fact]
    public void The_drive_has_its_delay_and_an_alarm_must_be_gone_for_a_reset()
    {
        using var rig = new AxisRig(AxisRig.Stepper + "enable = 'Y2'\nenable-delay = '50ms'\nalarm = 'NOT M0'", "");
        rig.Expect("Y2=1 power.Status=0").Do("M0=1").Scan(3).Expect("power.Status=0").Scan().Expect("power.Status=1");
        rig.Do("M0=0").Expect("power.Status=0 power.ErrorID=106").Start("reset").Expect("reset.ErrorID=106 A.State=mcErrorStop");
        rig.Do("M0=1").Run("reset").Scan().Expect("power.Status=1 power.Error=0 A.State=mcStandstill");
    }

    [Theory]
    [InlineData("", 7.25, 0)]
    [InlineData("TriggerEdge=mcFallingEdge", 9.26, 0)]
    [InlineData("WindowOnly=1 FirstPosition=20 LastPosition=30", 27.25, 0)]
    [InlineData("", 7.25, 0.5)]
    public void A_probe_records_the_very_step_unless_it_is_polled(string inputs, double position, double lateness)
    {
        using var rig = new AxisRig(AxisRig.Stepper + Marks + (lateness > 0 ? "polled = true" : null), "v:MoveVelocity t:TouchProbe");
        rig.Start("v", Move).Run("t", inputs);
        Assert.InRange(rig["t.RecordedPosition"], position - 1e-9, position + lateness + 1e-9);
    }

    [Fact]
    public void A_window_may_span_the_wrap_and_a_probe_must_exist()
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Marks}modulo = 25", "v:MoveVelocity t:TouchProbe");
        rig.Start("v", Move).Run("t", "WindowOnly=1 FirstPosition=23 LastPosition=3");
        Assert.Equal(2.25, rig["t.RecordedPosition"], 1e-9);
        rig.Start("t", "TriggerInput=1").Expect("t.ErrorID=11");
    }

    [Theory]
    [InlineData("Distance=15 FeedDistance=6", 13.25, 0)]
    [InlineData("Distance=15 FeedDistance=0.5", 7.75, 0)]
    [InlineData("Distance=7.26 FeedDistance=6", 13.25, 0)]
    [InlineData("Distance=-15 FeedDistance=3", -13.75, 0)]
    [InlineData("Distance=50 FeedDistance=6 WindowOnly=1 FirstPosition=10 LastPosition=40", 33.25, 0)]
    [InlineData("Distance=5 FeedDistance=6", 5, 12)]
    public void A_feed_ends_its_distance_past_the_mark(string inputs, double end, int error)
    {
        using var rig = new AxisRig(AxisRig.Stepper + Marks, "f:MoveFeed");
        rig.Start("f", $"{inputs} {Move}")
            .Scan(150)
            .Expect($"f.Busy=0 f.ErrorID={error} f.InFeed={(error == 0 ? 1 : 0)} A.State=mcStandstill");
        Assert.Equal(end, rig["Steel"], 1e-9);
    }

    [Fact]
    public void The_lead_is_no_following_error_but_a_jam_is()
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Encoder}following-error = 0.1{Counter}", "h:Home m:MoveAbsolute");
        rig.Run("h")
            .Run("m", $"Position=20 {Move}")
            .Start("m", "Position=40")
            .Scan(20)
            .Do("Jammed=1")
            .Scan(5)
            .Expect("m.ErrorID=104 A.Homed=1");
        Assert.Equal(rig["Steel"], rig.Position, 1e-9);
        rig.Do("Jammed=0").Run("reset").Run("m").Expect("Steel=40 A.ActualPosition=40");
    }

    [Theory]
    [InlineData("", 9.5)]
    [InlineData("loop.gain = 20", 10)]
    public void A_closed_loop_makes_up_lost_steps(string loop, double end)
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Encoder}following-error = 2\n{loop}{Counter}", "m:MoveAbsolute");
        rig.Start("m", $"Position=10 {Move}").Scan(14).Do("Jammed=1").Do("Jammed=0").Until("m.Done");
        Assert.Equal(end, rig["Steel"], 0.0101);
        Assert.Equal(rig["Steel"], rig.Scan(200)["Steel"]);
    }

    [Fact]
    public void A_loop_with_a_blocked_shaft_gives_up_and_so_does_a_move_that_ends_outside_its_window()
    {
        using var loop = new AxisRig($"{AxisRig.Stepper}{Encoder}following-error = 2\nloop.gain = 20{Counter}", "m:MoveAbsolute");
        loop.Do("Jammed=1").Start("m", $"Position=0.5 {Move}").Scan(120).Expect("m.ErrorID=105");
        using var open = new AxisRig($"{AxisRig.Stepper}{Encoder}in-position = 0.1\nsettle-time = '100ms'{Counter}", "m:MoveAbsolute");
        open.Do("Jammed=1").Start("m", $"Position=0.5 {Move}").Scan(25).Expect("m.ErrorID=105");
    }

    [Fact]
    public void A_disabled_axis_follows_its_encoder_and_does_not_jump_back()
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}{Encoder}following-error = 0.1\nloop.gain = 20{Counter}", "");
        rig.Do("power.Enable=0").Plc.Machine.Stepper(output: 0).Slip(300);
        rig.Scan().Expect("A.Position=3").Do("power.Enable=1").Scan(50).Expect("A.State=mcStandstill Steel=3");
    }

    [Fact]
    public void An_encoder_axis_measures_wraps_and_takes_a_position_but_no_move()
    {
        using var rig = new AxisRig($"counter = 'E'\nmodulo = 30{Counter}\nsimulate.rate = 'Speed'", "set:SetPosition m:MoveRelative");
        rig.Do("Speed=50").Scan(100).Expect("A.Position=20 A.Velocity=50 A.State=mcStandstill");
        rig.Do("Speed=0").Run("set", "Position=1").Expect("A.ActualPosition=1").Start("m", $"Distance=1 {Move}").Expect("m.ErrorID=10");
    }

    [Fact]
    public void The_filter_lags_a_ramp_by_its_time()
    {
        using var rig = new AxisRig($"counter = 'E'\nfilter = '40ms'{Counter}\nsimulate.rate = 'Speed'", "");
        Assert.Equal(50 * (2 - 0.04), rig.Do("Speed=50").Scan(200).Position, 1e-6);
    }
}
