namespace NanoPlc.Tests;

/// <summary>The worked examples of the vendors' manuals, through plc.toml and the blocks.</summary>
public sealed class ManualMotionTests
{
    private const string Brisk = "Velocity=100 Acceleration=1000";
    private const string TwoWayPitch = "pitch = [[0, 0, 0], [20, 19, 22], [30, 31, 31], [35, 34, 36], [40, 38, 42]]";

    [Theory]
    [InlineData("counts-per-turn = 8388608", 10, 83_886_080)]
    [InlineData("counts-per-turn = 131072", 10, 1_310_720)]
    [InlineData("counts-per-turn = 131072\ngear = [3, 1]", 1, 393_216)]
    [InlineData("counts-per-turn = 1000\ngear = [1, 10]", 10, 1000)]
    [InlineData("counts-per-turn = 1048576\ngear = [4, 1]\ntravel-per-turn = 6.8", 1, 616_809)]
    [InlineData("counts-per-turn = 1048576\ngear = [4, 1]\ntravel-per-turn = 6.8", 68, 41_943_040)]
    public void Units_become_pulses(string gearing, int distance, long pulses)
    {
        using var rig = new AxisRig($"pulse = 'Y0'\ndirection = 'Y1'\nmax-frequency = '10000kHz'\n{gearing}", "m:MoveRelative");
        var shaft = rig.Plc.Machine.Stepper(output: 0);
        rig.Run("m", $"Distance={distance} {Brisk}").Expect($"A.Position={distance} A.Pulses={pulses}");
        Assert.Equal((pulses, 0), (shaft.PulsesUp, shaft.PulsesDown));
    }

    [Fact]
    public void An_encoder_of_2500_counts_on_a_turn_of_10000_gives_4_units_a_count()
    {
        using var rig = new AxisRig(
            "counter = 'E'\n[[counter]]\nname = 'E'\na = 'X0'\ncounts-per-turn = 2500\ntravel-per-turn = 10000",
            ""
        );
        rig.Do("X0=1").Do("X0=0").Do("X0=1").Expect("A.Position=8 A.ActualPosition=8 A.Pulses=2");
    }

    [Fact]
    public void The_seven_phases_of_an_S_curve_end_where_they_should()
    {
        using var rig = new AxisRig("", "m:MoveAbsolute");
        (int Seconds, double Speed, double Position)[] ends =
        [
            (2, 20_000, 13_333.3),
            (3, 80_000, 163_333.3),
            (2, 100_000, 350_000),
            (6, 100_000, 950_000),
            (2, 80_000, 1_136_666.7),
            (3, 20_000, 1_286_666.7),
            (2, 0, 1_300_000),
        ];
        rig.Plc.Set(AxisRig.Pins("m", "Position=1300000 Velocity=100000 Acceleration=20000 Deceleration=20000 Jerk=10000 Execute=1"));
        foreach (var (seconds, speed, position) in ends)
        {
            rig.Scan(100 * seconds);
            Assert.Equal(speed, rig["A.Velocity"], 1e-6);
            Assert.Equal(position, rig.Position, 0.05);
        }
    }

    [Fact]
    public void A_trapezoid_of_10_turns_at_300_rpm_takes_3_seconds()
    {
        using var rig = new AxisRig("counts-per-turn = 8388608", "m:MoveRelative p:ReadParameter");
        rig.Start("m", "Distance=10 Velocity=5 Acceleration=5 Deceleration=5").Scan(99);
        Assert.Equal(2.5, rig.Position, 1e-9);
        Assert.Equal(7.5, rig.Scan(100).Position, 1e-9);
        Assert.Equal(10 - (2.5 * 1e-4), rig.Scan(99).Position, 1e-9);
        rig.Scan().Do("p.Enable=1 p.ParameterNumber=1001");
        Assert.Equal(83_886_080, rig.Position * rig["p.Value"]);
    }

    [Theory]
    [InlineData(2000, 10_000, 5000, 15_811.39, 2.232456)]
    [InlineData(10_000, 20_000, 6000, 17_320.51, 2.359487)]
    public void A_move_that_never_reaches_its_acceleration_takes_its_time(int from, int to, int speed, double peak, double seconds)
    {
        using var rig = new AxisRig("", "set:SetPosition m:MoveAbsolute");
        rig.Run("set", $"Position={from}").Start("m", $"Position={to} Velocity={speed} Acceleration=25000 Deceleration=25000 Jerk=50000");
        var accelerations = rig.Until("m.Done", "A.Acceleration");
        Assert.InRange(accelerations.Max(), peak - (50_000 * AxisRig.Period / 2), peak + 0.01);
        Assert.Equal(Math.Ceiling(seconds / AxisRig.Period), accelerations.Count);
        rig.Expect($"A.Position={to}");
    }

    [Fact]
    public void A_superimposed_move_adds_to_the_target_but_not_to_the_next()
    {
        const string Ramps = "Acceleration=25000 Deceleration=25000 Jerk=50000";
        using var rig = new AxisRig("", "m:MoveAbsolute s:MoveSuperimposed");
        rig.Start("m", $"Position=50000 Velocity=5000 {Ramps}").Scan(100).Start("s", $"Distance=20000 VelocityDiff=5000 {Ramps}");
        Assert.Equal(10_000, rig.Until("s.Done", "A.Velocity").Max(), 1e-6);
        rig.Expect("s.CoveredDistance=20000 m.Busy=1").Until("m.Done");
        rig.Expect("A.Position=70000").Run("m", "Position=60000").Expect("A.Position=60000");
    }

    [Theory]
    [InlineData("[-70, 100]", -290, 50)]
    [InlineData("[-70, 100]", 290, -50)]
    [InlineData("[-100, 100]", -190, 10)]
    [InlineData("[-100, 100]", 180, -20)]
    [InlineData("[-100, 100]", 270, 70)]
    [InlineData("[-100, 100]", 290, 90)]
    [InlineData("[-100, 100]", 380, -20)]
    public void A_modulo_axis_shows_a_linear_position_wrapped(string range, int target, int shown)
    {
        using var rig = new AxisRig($"{AxisRig.Stepper}modulo = {range}", "m:MoveAbsolute");
        rig.Run("m", $"Position={target} {Brisk} Direction=mcNoWrap").Expect($"A.Position={shown} A.ActualPosition={shown} Steel={target}");
    }

    [Fact]
    public void A_relative_move_on_a_modulo_axis_wraps() =>
        new AxisRig("modulo = [-70, 100]", "set:SetPosition m:MoveRelative")
            .Run("set", "Position=-20")
            .Run("m", $"Distance=300 {Brisk}")
            .Expect("A.Position=-60")
            .Dispose();

    [Theory]
    [InlineData(TwoWayPitch, "32", 31.667)]
    [InlineData(TwoWayPitch, "38 21", 19.091)]
    [InlineData("pitch = [[0, 0], [10, 8], [20, 18], [30, 24]]", "8", 10)]
    [InlineData("pitch = [[0, 0], [10, 8], [20, 18], [30, 24]]", "18", 20)]
    [InlineData("pitch = [[0, 0], [10, 8], [20, 18], [30, 24]]", "24", 30)]
    [InlineData("backlash = 4\nbacklash-rate = 0.5", "6", 6 + 3)]
    [InlineData("backlash = 4\nbacklash-rate = 0.5", "20 14", 14 + 4 - 3)]
    [InlineData("backlash = 10", "100", 110)]
    public void Compensation_moves_the_motor_and_is_hidden_from_the_program(string compensation, string targets, double motor)
    {
        using var rig = new AxisRig(
            $"pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 1000\nsimulate.position = 'Steel'\n{compensation}",
            "m:MoveAbsolute"
        );
        foreach (string target in targets.Split(' '))
        {
            rig.Run("m", $"Position={target} Velocity=50 Acceleration=1000").Expect($"A.Position={target}");
        }

        Assert.Equal(motor, rig["Steel"], 1e-9);
        Assert.Equal(rig.Position, rig["A.ActualPosition"], 0.0005);
    }

    [Fact]
    public void A_table_gives_100_pulses_at_1_kHz_and_200_at_2_kHz_in_200_ms()
    {
        using var plc = TestPlc.Running(
            Sources.Ladder("LD M0 / PLSTAB D0 2 0 Y0", "plc.reserve = ['D0-D7']\n[[axis]]\nname = 'A'\npulse = 'Y0'")
        );
        List<long> times = [];
        plc.Machine.Stepper(output: 0).Pulsed = (_, timeNs) => times.Add(timeNs);
        plc.Set("D0:D=1000 D2:D=100 D4:D=2000 D6:D=200 M0=1");
        plc.Scan(30);

        // Each lies in the middle of its period, after the lead of 20 ms.
        var expected = Enumerable.Range(0, 300).Select(n => 20 + (n < 100 ? n + 0.5 : 100 + ((n - 99.5) / 2)));
        Assert.Equal(expected, times.Select(timeNs => timeNs / 1e6), (a, b) => Math.Abs(a - b) < 0.001);
    }
}
