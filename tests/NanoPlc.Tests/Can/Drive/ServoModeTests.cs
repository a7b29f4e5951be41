using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>Cyclic velocities and torques, and the changes among the modes.</summary>
public sealed class ServoModeTests
{
    private const string Loop = "mode = 'velocity'\nfollowing-error = 2\n";

    public static TheoryData<int> CycleTimes => [250, 1000, 10_000];

    [Theory]
    [MemberData(nameof(CycleTimes))]
    public void A_torque_ramps_accelerates_the_inertia_and_keeps_to_its_velocity(int cycleUs)
    {
        var rig = ModeRig.Of(string.Empty, cycleUs).Do("read.Enable=1").Start("push", "Torque=2 TorqueRamp=20 Velocity=80");
        rig.Wait(80).Expect("push.InTorque=0 A.State=mcContinuousMotion").ExpectMode(ServoModel.CyclicTorque);
        Assert.InRange(rig.Model.TargetTorque, 5, 16);
        double velocity = rig.Until("push.InTorque").Wait(40).Expect("read.Torque=2 A.ActualTorque=2").Motor.Velocity;

        // Two per cent give 200 units a second squared.
        Assert.Equal(20_000, rig.Wait(100).Motor.Velocity - velocity, 1.0);
        Assert.Equal(80_000, rig.Wait(400).Motor.Velocity, 1e-6);
        Assert.Equal(80, rig.Expect("A.ActualTorque=0")["A.Velocity"], 1e-6);
    }

    [Fact]
    public void A_torque_starts_from_the_load_is_in_the_unit_of_the_axis_and_presses_on_a_stop()
    {
        const string Keys =
            "invert = true\nrated-torque = 4\nin-torque = 0.1\nsimulate = { load = 1, inertia = 0.001, end-stops = [-5, 5] }";
        var rig = ModeRig.Of(Keys, 1000).Wait(20).Expect("A.ActualTorque=1").Start("push", "Torque=2 TorqueRamp=10 Velocity=20");
        rig.Wait(200).Expect("push.InTorque=0 A.ActualTorque=1").Until("push.InTorque").Wait(50).Expect("A.ActualTorque=2 A.Position=5");
        Assert.Equal((-500, 0), (rig.Model.TargetTorque, rig.Places.Max()));
        rig.Run("abs", "Position=1 Velocity=50").Expect("A.ErrorID=0").ExpectRest();
    }

    [Theory]
    [InlineData("", 250, 15_000)]
    [InlineData("", 1000, 0)]
    [InlineData("", 1000, 15_000)]
    [InlineData("", 4000, 7000)]
    [InlineData("", 10_000, 0)]
    [InlineData(Loop, 1000, 3000)]
    [InlineData("backlash = 0.1\nbacklash-rate = 0.01", 1000, 3000)]
    public void Every_change_of_mode_on_the_move_is_smooth(string keys, int cycleUs, int modeDelayUs)
    {
        int resting = keys == Loop ? ServoModel.CyclicVelocity : ServoModel.CyclicPosition;
        var rig = ModeRig.Of($"csv = true\n{keys}", cycleUs, model => model.ModeDelayUs = modeDelayUs);
        rig.Start("abs", "Position=900 Velocity=100").Wait(150);
        rig.Start("vel", "Velocity=150").Wait(100).ExpectMode(ServoModel.CyclicVelocity);
        rig.Start("abs").Wait(100).ExpectMode(resting);
        rig.Start("push", "Torque=3 Velocity=200").Wait(100).ExpectMode(ServoModel.CyclicTorque);
        rig.Start("vel").Wait(100).ExpectMode(ServoModel.CyclicVelocity);
        rig.Start("push", "Torque=-5").Wait(100).ExpectMode(ServoModel.CyclicTorque);
        rig.Run("abs", "Position=100").Wait(200).ExpectMode(resting).ExpectRest();
        Assert.Equal(100, rig["A.ActualPosition"], 0.0011);

        // A set-point that were a cycle old would come to 10 at 10 ms, and to 400 at 250 us.
        Assert.InRange(rig.Roughness, 0, 2);
    }

    [Fact]
    public void Under_a_velocity_the_position_goes_with_the_motor_and_no_drift_is_made_up()
    {
        var rig = ModeRig.Of("csv = true", 4000).Do("stream.Velocity=50 stream.Enable=1").Wait(200).ExpectMode(ServoModel.CyclicVelocity);
        rig.Motor.Position -= 3000;
        rig.Wait(20).Places.Clear();
        rig.Do("stream.Enable=0").Until("stream.Done").ExpectMode(ServoModel.CyclicPosition).ExpectRest();
        Assert.Equal(rig.Steel, rig["A.Position"], 0.001);
        Assert.InRange(rig.Roughness, 0, 1.1);
    }

    [Fact]
    public void The_PLC_closes_the_loop_of_a_drive_that_takes_only_velocities()
    {
        var rig = ModeRig
            .Of($"{Loop}in-position = 0.002\nhome.method = 37", 4000)
            .Run("home")
            .Start("abs", "Position=30 Velocity=100")
            .Wait(150);
        rig.Motor.Position -= 1000;
        Assert.Equal(30, rig.Until("abs.Done").ExpectMode(ServoModel.CyclicVelocity).Steel, 0.002);

        // The gain is 20 a second, and the lag makes it a little quicker.
        rig.Motor.Position -= 500;
        Assert.InRange(30 - rig.Wait(56).Steel, 0.12, 0.5 / Math.E);
        rig.Motor.Position -= 3000;
        rig.Wait(100).Expect("A.ErrorID=104 A.Powered=0").ExpectRest().Run("reset").ExpectRest();
    }

    public static TheoryData<string, string> Endings()
    {
        TheoryData<string, string> rows = [];
        foreach (string ending in (string[])["s", "now", "halt", "abs", "switch", "soft", "power", "STOP", "FAULT", "bus"])
        {
            rows.Add("vel", ending);
            rows.Add("push", ending);
            rows.Add("loop", ending);
        }

        return rows;
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void Everything_brings_a_velocity_or_a_torque_to_rest(string motion, string ending)
    {
        string keys = $"{(motion == "loop" ? Loop : "csv = true\n")}soft-limits = [-30, 30]\nlimit-positive = 'drive'";
        var rig = ModeRig.Of(keys, 1000, model => model.Motor.PositiveLimit = ending == "switch" ? 15_000 : 1e9);
        (motion == "push" ? rig.Start("push", "Torque=10 Velocity=100") : rig.Start("vel", "Velocity=100")).Wait(150);
        Assert.Equal(100_000, rig.Motor.Velocity, 1.0);
        Action end = ending switch
        {
            "s" or "now" or "halt" => () => rig.Run(ending),
            "abs" => () => rig.Run("abs", "Position=12 Velocity=100"),
            "switch" => () => rig.Wait(200).Expect("A.ErrorID=101 A.LimitPositive=1"),
            "soft" => () => rig.Wait(300).Expect("A.ErrorID=103"),
            "power" => () => rig.Do("power.Enable=0"),
            "STOP" => () => rig.Plc.Client.Stop(),
            "FAULT" => () => rig.Plc.Board.Plc.Trip(FaultCode.Watchdog),
            _ => () => rig.Showing(ServoCell.BusFailed, 1, 1).Expect("A.ErrorID=123"),
        };
        end();

        // Braking takes 5 units, and leaving the torque 2 more.
        Assert.InRange(rig.Wait(150).ExpectRest().Steel, ending == "soft" ? 28 : 8, ending == "soft" ? 30.001 : 22.5);
        Assert.True(ending == "now" || rig.Roughness < 2, $"{rig.Roughness}");
    }

    [Fact]
    public void A_torque_that_accelerates_or_pushes_at_a_limit_stays_inside()
    {
        var rig = ModeRig.Of("soft-limits = [-30, 8]", 1000).Start("push", "Torque=10 Velocity=200").Until("push.Error").Run("reset");
        Assert.InRange(rig.ExpectRest().Places.Max(), 6000, 8001);
        Assert.InRange(rig.Roughness, 0, 2);
        rig.Run("abs", "Position=8 Velocity=50").Start("push").Wait(100).Expect("push.ErrorID=103").ExpectRest();
        Assert.Equal(8, rig.Steel);
    }

    [Fact]
    public void Without_a_limit_in_the_drive_the_PLC_cuts_the_torque_and_catches_a_load_that_runs_away()
    {
        var rig = ModeRig.Of("speed-limit = 'none'\nsimulate.friction = 1", 1000).Start("push", "Torque=5 Velocity=50").Wait(500);
        Assert.InRange(rig.Motor.Velocity, 47_000, 53_000);
        rig.Motor.Load = -110;
        rig.Until("push.Error").Expect("A.ErrorID=124").Run("reset").ExpectRest();
    }

    [Fact]
    public void What_cannot_be_done_is_refused()
    {
        ModeRig.Of("cst = false", 1000).Start("push", "Torque=1 Velocity=1").Expect("push.ErrorID=10");
        var rig = ModeRig.Of(string.Empty, 1000).Start("push", "Torque=4000 Velocity=1").Expect("push.ErrorID=2");
        rig.Start("push", "Torque=1").Wait(50).Do("place.Enable=1").Expect("place.ErrorID=6 push.InTorque=1");
        rig.Run("halt").Model.SupportedModes = 0xE5;
        rig.Start("push").Wait(1100).Expect("push.ErrorID=116").ExpectRest();
    }

    [Theory]
    [InlineData("", 250)]
    [InlineData("", 1000)]
    [InlineData("mode = 'profile'", 1000)]
    public void A_failed_bus_brakes_the_axis_on_its_ramp_and_holds_it(string keys, int cycleUs)
    {
        var rig = ModeRig.Of($"stop-deceleration = 2000\n{keys}", cycleUs).Start("vel", "Velocity=100").Wait(150);
        double from = rig.Steel;
        Assert.InRange(rig.Showing(ServoCell.BusFailed, 1, 100_000 / cycleUs).Steel - from, 2.5, 2.8);
        rig.Expect("vel.ErrorID=123 A.Powered=1").Plc.Set("reset.Execute=1");
        rig.Showing(ServoCell.BusFailed, 1, 3).Expect("reset.ErrorID=123 A.State=mcErrorStop");
        rig.Run("reset").ExpectRest().Run("abs", "Position=5 Velocity=100");
    }

    [Theory]
    [InlineData(250, 1)]
    [InlineData(1000, 1)]
    [InlineData(1000, 30)]
    public void A_drive_that_is_not_heard_for_a_moment_gets_a_quick_stop_and_no_step_back(int cycleUs, int lostCycles)
    {
        var rig = ModeRig.Of("cst = false", cycleUs, model => model.PowerUp(int.MaxValue - 1000)).Start("vel", "Velocity=100").Wait(150);

        // One more set-point is on its way.
        int target = rig.Model.TargetPosition + (cycleUs / 10);
        rig.Showing(ServoCell.Online, 0, lostCycles).Cycles(1).Expect("A.ErrorID=114");
        for (int cycles = 0; rig.Model.HasTorque; rig.Cycles(1), cycles++)
        {
            Assert.Equal((ServoPower.QuickStopActive, target), (rig.Model.Power, rig.Model.TargetPosition));
            Assert.InRange(cycles, 0, 1000);
        }

        rig.Run("reset").Expect("A.State=mcStandstill").ExpectRest();
        Assert.Equal(rig.Steel + ((int.MaxValue - 1000) / 1000.0), rig["A.Position"], 0.001);
        Assert.InRange(rig.Run("rel", "Distance=1 Velocity=50").Roughness, 0, 1.1);
    }

    [Fact]
    public void A_halt_that_the_drive_ignores_ends_in_a_quick_stop()
    {
        var rig = new ServoRig("profile").Start("vel", "Velocity=50").Wait(200);
        rig.Can.Bus.Meddler = (frame, _) =>
        {
            // The halt bit, the statusword's "target reached", and the frame with the target velocity.
            frame.Data &=
                frame.Id == 0x402 ? ~0x100
                : frame.Id == 0x182 ? ~0x400
                : ~0;
            return frame.Id == 0x202 ? CanFate.Lost : CanFate.Arrives;
        };
        rig.Start("halt").Wait(900).Expect("halt.Busy=1").Wait(400).Expect("halt.ErrorID=116").ExpectRest();
    }

    [Theory]
    [InlineData("csv = true", 250, 1)]
    [InlineData("csv = true", 1000, 2)]
    [InlineData("csv = true\nmodulo = 7", 1000, 3)]
    [InlineData("csv = true", 4000, 4)]
    [InlineData(Loop, 1000, 5)]
    public void Random_changes_of_mode_make_no_jump(string keys, int cycleUs, int seed) =>
        ShakeUp(ModeRig.Of(keys, cycleUs), seed, lagCycles: cycleUs < 4000 ? 3 : 2);

    [Theory]
    [InlineData("", "6040 6041 6060 6061 6064 606C 603F 6077 607A")]
    [InlineData("csv = true", "60FF")]
    [InlineData("cst = true", "6071 607F")]
    [InlineData("limit-negative = 'NOT drive'", "60FD")]
    [InlineData("probes = ['X0', 'drive falling']", "60B8 60B9 60BD")]
    public void Objects_are_mapped_only_where_they_are_needed(string keys, string more)
    {
        static IEnumerable<string> Mapped(string keys)
        {
            var compilation = ModeRig.Compile(keys, program: Sources.Program(string.Empty, string.Empty));
            var can = new CanRig();
            var drive = new SimulatedDrive(DeviceFiles.Of(SimulatedDrive.FullEds, "servo.eds"), 2, can.Bus.Join());
            can.Plc(compilation.Checked());
            can.Play(drive.Poll);
            can.RunUntil(() => drive.NmtState == SimulatedDrive.Operational);
            int[] pdos = [0x1600, 0x1601, 0x1602, 0x1603, 0x1A00, 0x1A01, 0x1A02, 0x1A03];
            return pdos.SelectMany(pdo => drive.Objects.Mapping(pdo)).Select(entry => $"{entry.Index:X4}");
        }

        Assert.Equal(more.Split(' ').Order(), Mapped(keys).Except(keys.Length == 0 ? [] : Mapped(string.Empty)).Order());
    }

    [Theory]
    [InlineData("mode = 'velocity'", true, "needs a following-error")]
    [InlineData(Loop + "loop.gain = 51", true, "the most is 50")]
    [InlineData(Loop, false, "no cyclic synchronous velocity mode")]
    [InlineData("loop.gain = 5", true, "needs mode = \"velocity\"")]
    [InlineData("cst = true", false, "no cst mode")]
    [InlineData("csv = true\nmode = 'profile'", true, "needs mode = \"cyclic\"")]
    [InlineData("speed-limit = '6080'", true, "needs object 0x6080")]
    [InlineData("probes = ['drive']", false, "needs object 0x60B8")]
    [InlineData("probes = ['drive up']", true, "rising, falling, both or index")]
    [InlineData("probe-mode = 'continuous'", true, "needs probes")]
    [InlineData("home.switch = 'X0'", true, "can only be \"drive\"")]
    [InlineData("channel = 2", true, "only channel 1")]
    public void Wrong_keys_are_errors(string keys, bool isFull, string message) =>
        Assert.Contains(
            message,
            ModeRig.Compile(keys, eds: isFull ? null : SimulatedDrive.Eds).Diagnostics.First(found => found.IsError).Message,
            StringComparison.Ordinal
        );

    /// <summary>Gives orders at random, while the time that the drive takes for a mode changes too.</summary>
    internal static void ShakeUp(ModeRig rig, int seed, int lagCycles, int steps = 120)
    {
        var random = new Random(seed);
        for (int step = 0; step < steps; step++)
        {
            rig.Model.ModeDelayUs = random.Next(3) == 0 ? 0 : random.Next(15_001);
            var (block, inputs) = random.Next(8) switch
            {
                0 or 1 => ("vel", $"Velocity={random.Next(-4, 5) * 50}"),
                2 => ("rel", $"Distance={random.Next(-40, 40)} Velocity=200 BufferMode={random.Next(2)}"),
                3 => ("halt", string.Empty),
                _ => ("push", $"Torque={random.Next(-10, 11)} TorqueRamp={random.Next(3) * 200} Velocity={random.Next(2, 5) * 50}"),
            };
            rig.Start(block, inputs);
            _ = random.Next(2) == 0 ? rig.Cycles(random.Next(5)) : rig.Wait(random.Next(100));
            Assert.True(
                rig.Plc.Number("A.State") != (int)AxisState.Standstill || Math.Abs(rig.Motor.Velocity) < 1000,
                $"moves in step {step}"
            );
            rig.Expect("A.ErrorID=0");
        }

        rig.Run("s").Wait(300).ExpectRest();
        Assert.Equal(rig["A.ActualPosition"], rig["A.Position"], 0.0011);

        // A torque that has just been reversed is twice max-acceleration that the PLC cannot yet have seen.
        Assert.InRange(rig.Roughness, 0, 1 + ((lagCycles + 1) * (lagCycles + 1)));
    }
}
