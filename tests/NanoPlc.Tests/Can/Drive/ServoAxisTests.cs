using System.Text.RegularExpressions;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>The motion blocks on a CiA 402 drive, through the master and a virtual bus.</summary>
public sealed class ServoAxisTests
{
    private const string Homes = "home = { method = 19, velocity = 50, creep = 25 }";

    public static TheoryData<string> Modes => ["cyclic", "profile"];

    public static TheoryData<string, bool> ModesAndFiles
    {
        get
        {
            bool[] samples = DeviceFiles.Sample("e35.eds") == null ? [false] : [false, true];
            TheoryData<string, bool> rows = [];
            Array.ForEach(samples, isSample => Modes.Cast<object[]>().ToList().ForEach(mode => rows.Add((string)mode[0], isSample)));
            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(ModesAndFiles))]
    public void It_powers_up_homes_moves_is_pulled_off_in_mid_move_and_recovers(string mode, bool isE35)
    {
        var rig = new ServoRig(mode, Homes, isE35 ? File.ReadAllText(DeviceFiles.Sample("e35.eds")!) : null);
        rig.Start("abs", "Position=1 Velocity=1")
            .Expect("abs.ErrorID=7")
            .Run("home", "Position=100")
            .Run("abs", "Position=130 Velocity=100");
        Assert.Equal(10 + 30, rig.Expect("A.Position=130 A.Homed=1").Steel, 0.002);
        rig.Start("abs", "Position=900").Wait(300).Drive.Unplug();
        rig.Until("abs.Error").Expect("A.State=mcErrorStop A.ErrorID=114 A.Homed=0 power.Status=0").Wait(500).ExpectRest();
        rig.Start("reset").Expect("reset.ErrorID=114").Drive.Replug();
        rig.Wait(4000).Run("reset").Wait(10).Expect("A.State=mcStandstill power.Status=1").ExpectRest();
        Assert.Equal(rig.Steel + 90, rig["A.Position"], 0.002);
        Assert.Equal(10 + 5, rig.Run("home").Run("abs", "Position=105").Steel, 0.002);
        Assert.Equal(PlcState.Run, rig.Plc.Board.Plc.State);
        Assert.Empty(rig.Drive.Refused);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void It_starts_at_the_position_of_the_drive_and_does_not_jump(string mode)
    {
        var rig = new ServoRig(mode, prepare: model => model.PowerUp(count: -77_000));
        Assert.Equal(0, rig.Expect("A.Position=-77").ExpectRest().Steel);
        Assert.Equal(7, rig.Run("abs", "Position=-70 Velocity=100").Steel, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void Moves_are_interrupted_halted_and_buffered_and_an_old_target_never_returns(string mode)
    {
        var rig = new ServoRig(mode);
        rig.Start("abs", "Position=500 Velocity=100").Wait(200).Run("halt", "Deceleration=500").Expect("abs.CommandAborted=1").ExpectRest();
        Assert.Equal(rig.Steel, rig["A.Position"], 0.001);
        rig.Start("abs", "Position=-500")
            .Start("abs", "Position=20")
            .Start("rel", "Distance=-5 Velocity=50 BufferMode=mcBuffered")
            .Until("abs.Done");
        Assert.Equal(15, rig.Until("rel.Done").Expect("A.Position=15").ExpectRest().Steel, 1e-9);
        Assert.Equal(-60_000, rig.Start("vel", "Velocity=-60").Until("vel.InVelocity").Wait(30).Motor.Velocity, 1.0);
        Assert.Equal(3, rig.Run("abs", "Position=3").Steel, 1e-9);
        rig.Start("vel").Wait(100).Run("s").Expect("A.State=mcStopping").ExpectRest();
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void The_override_pauses_and_resumes_it(string mode)
    {
        var rig = new ServoRig(mode)
            .Start("abs", "Position=50 Velocity=100")
            .Wait(150)
            .Do("over.Enable=1 over.VelFactor=0", 300)
            .ExpectRest();
        Assert.Equal(50_000, rig.Expect("abs.Busy=1").Do("over.VelFactor=0.5", 200).Motor.Velocity, 1.0);
        Assert.Equal(50, rig.Until("abs.Done").Steel, 1e-9);
    }

    [Theory]
    [InlineData("cyclic", "stop")]
    [InlineData("profile", "stop")]
    [InlineData("cyclic", "power.Enable=0")]
    [InlineData("profile", "power.Enable=0")]
    public void STOP_and_a_loss_of_Enable_are_a_quick_stop_after_which_nothing_resumes(string mode, string cause)
    {
        var rig = new ServoRig(mode).Start("abs", "Position=500 Velocity=100").Wait(300);
        if (cause == "stop")
        {
            rig.Plc.Client.Stop();
        }
        else
        {
            rig.Plc.Set(cause);
        }

        // From 100 at 1000 a second.
        double from = rig.Steel;
        Assert.Equal(ServoPower.QuickStopActive, rig.Wait(40).Drive.Model.Power);
        Assert.InRange(rig.Wait(200).Steel - from, 5, 8);
        rig.Plc.Client.Start();
        rig.Do("power.Enable=1").Until("power.Status").ExpectRest().Expect("A.State=mcStandstill");
        Assert.Equal(rig.Steel, rig["A.Position"], 0.001);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_fault_of_the_drive_has_its_code_and_is_reset_only_once_its_cause_is_gone(string mode)
    {
        var rig = new ServoRig(mode).Start("vel", "Velocity=50").Wait(200);
        rig.Drive.Model.LastingFault = 0x2310;
        rig.Drive.Model.Fail(0x2310);
        rig.Wait(200).Expect("vel.ErrorID=106 A.DriveErrorID=16#2310 power.Error=1").Start("reset").Until("reset.Error");
        rig.Drive.Model.LastingFault = 0;
        rig.Run("reset").Expect("A.DriveErrorID=0 A.State=mcStandstill").ExpectRest();
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_drive_that_reboots_is_lost_and_comes_back_with_its_new_count(string mode)
    {
        var rig = new ServoRig(mode, Homes).Run("home").Run("abs", "Position=5 Velocity=100");
        rig.Drive.PowerCycle();
        double place = rig.Wait(100).Expect("A.ErrorID=114 A.Homed=0").Steel;
        Assert.Equal(place, rig.Wait(2000).Run("reset").Expect("A.Position=0").ExpectRest().Steel);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void Homing_can_be_stopped_and_has_a_time_limit(string mode)
    {
        var rig = new ServoRig(mode, "home = { method = 19, velocity = 5, timeout = '700ms' }");
        rig.Start("home").Wait(300).Run("s").Expect("home.CommandAborted=1 A.Homed=0").ExpectRest().Do("s.Execute=0");
        Assert.Equal(rig.Steel - 1, rig.Run("rel", "Distance=-1 Velocity=50").Steel, 0.002);
        rig.Start("home").Until("home.Error").Expect("A.ErrorID=109").Run("reset").ExpectRest();
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void Soft_limits_and_switches_stop_it(string mode)
    {
        var rig = new ServoRig(mode, "soft-limits = [-10, 20]\nlimit-negative = 'M0'");
        Assert.Equal(20, rig.Do("jog.Velocity=100 jog.JogForward=1").Until("jog.Error").Expect("jog.ErrorID=8").Steel, 1e-9);
        rig.Do("jog.JogForward=0").Start("vel", "Velocity=-100").Until("vel.Error").Expect("A.ErrorID=102").Run("reset").ExpectRest();
        Assert.InRange(rig.Steel, -10, 0);
        rig.Run("abs", "Position=20 Velocity=100")
            .Start("abs", "Position=-10")
            .Wait(100)
            .Do("M0=1", 30)
            .Expect("A.ErrorID=100")
            .Run("reset")
            .ExpectRest();
        Assert.InRange(rig.Steel, 0, 15);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void The_count_may_wrap_under_a_modulo_axis(string mode)
    {
        var rig = new ServoRig(mode, "modulo = 360", prepare: model => model.PowerUp(count: 2_147_400_000));
        rig.Start("vel", "Velocity=200").Wait(1500).Run("halt").Run("abs", "Position=10 Velocity=200 Direction=mcPositiveDirection");
        Assert.Equal(10, (2_147_400 + rig.Expect("A.Position=10 A.ErrorID=0").Steel) % 360, 0.001);
    }

    [Theory]
    [InlineData("cyclic", 0x2000, 104)]
    [InlineData("profile", 0x2000, 104)]
    [InlineData("cyclic", 0x09_0000, 116)]
    public void A_following_error_or_another_mode_in_the_status_stops_it(string mode, long flipped, int error)
    {
        var rig = new ServoRig(mode).Start("abs", "Position=500 Velocity=100").Wait(200);
        rig.Can.Bus.Meddler = (frame, _) =>
        {
            // The statusword, the mode and the position.
            frame.Data ^= frame is { Id: 0x182, Length: 7 } ? flipped : 0;
            return CanFate.Arrives;
        };
        rig.Wait(300).Expect($"abs.ErrorID={error}").ExpectRest();
    }

    [Fact]
    public void A_reset_that_nobody_has_seen_through_does_not_spoil_the_next()
    {
        var rig = new ServoRig("cyclic");
        rig.Drive.Model.LastingFault = 0x2310;
        rig.Drive.Model.Fail(0x2310);
        rig.Wait(100).Start("reset").Do("M9=1", 7000).Drive.Model.LastingFault = 0;
        rig.Do("M9=0").Until("reset.Done");
    }

    [Fact]
    public void Only_cyclic_positions_carry_every_motion()
    {
        new ServoRig("profile").Start("extra", "Distance=1 VelocityDiff=10").Expect("extra.ErrorID=10");
        var rig = new ServoRig("cyclic").Start("abs", "Position=20 Velocity=50 Jerk=5000").Run("extra", "Distance=1 VelocityDiff=10");
        Assert.Equal(21, rig.Until("abs.Done").Steel, 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_frames_lost_and_doubled_a_profile_move_ends_on_its_target_or_in_an_error(int seed)
    {
        var rig = new ServoRig("profile");
        var random = new Random(seed);
        int done = 0;
        rig.Can.Bus.Meddler = (_, _) =>
            random.Next(20) switch
            {
                0 => CanFate.Lost,
                1 => CanFate.Duplicated,
                _ => CanFate.Arrives,
            };
        for (int move = 0; move < 15; move++)
        {
            int target = random.Next(-10, 10);
            rig.Start("abs", $"Position={target} Velocity={random.Next(50, 200)}");
            rig.Can.RunUntil(() => rig.Plc.Number("abs.Busy") == 0);
            if (rig.Plc.Number("abs.Done") == 1)
            {
                Assert.Equal(target, rig.Steel, 1e-9);
                done++;
            }
            else
            {
                rig.Expect("abs.Error=1").Wait(3000).Start("reset").Wait(500);
            }
        }

        Assert.InRange(done, 10, 15);
    }

    [Fact]
    public void The_drive_is_told_the_period_and_the_homing_in_its_own_units()
    {
        var rig = new ServoRig("cyclic", $"{Homes}\nstop-deceleration = 3000");
        var model = rig.Drive.Model;
        Assert.Equal(
            (10_000, 19, 50_000, 25_000, 1e6, 3e6),
            (
                model.CycleUs,
                model.HomingMethod,
                model.HomingSwitchSpeed,
                model.HomingZeroSpeed,
                model.HomingAcceleration,
                model.QuickStopDeceleration
            )
        );
    }

    [Fact]
    public void A_drive_that_cannot_hear_a_heartbeat_is_guarded_and_one_that_can_watch_nothing_is_refused()
    {
        static string Without(string eds, string index) => Regex.Replace(eds, $@"\[{index}\w*\][^\[]*", string.Empty);
        string deaf = Without(SimulatedDrive.Eds, "1016");
        var rig = new ServoRig("profile", eds: deaf).Start("vel", "Velocity=50").Wait(200);
        rig.Drive.Unplug();
        rig.Wait(1000).ExpectRest();
        var error = ServoRig.Compile(string.Empty, Without(deaf, "100D")).Diagnostics.First(found => found.IsError);
        Assert.Contains("would run on after a cut wire", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("retain = true", "has no use for this")]
    [InlineData("mode = 'profile'\nbacklash = 1", "need mode = \"cyclic\"")]
    [InlineData("mode = 'cyclic'\n[plc]\nperiod = '0ms'", "a fixed period")]
    [InlineData("home.method = 200", "from -128 to 127")]
    [InlineData("[[axis]]\nname = 'B'\nnode = 9", "node")]
    [InlineData("[[axis]]\nname = 'B'\nnode = 2", "already")]
    public void Wrong_keys_are_errors(string keys, string message) =>
        Assert.Contains(
            message,
            ServoRig.Compile(keys, SimulatedDrive.Eds).Diagnostics.First(found => found.IsError).Message,
            StringComparison.Ordinal
        );
}
