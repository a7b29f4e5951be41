using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>What drives do that the model by itself does not.</summary>
public sealed class ServoQuirkTests
{
    private const int Reached = 0x400;
    private const int Follows = 0x1000;
    private const int FollowingError = 0x2000;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(Reached, 0)]
    [InlineData(Reached, Reached)]
    public void A_quick_stop_in_which_the_drive_stays_runs_to_rest_and_ends_whatever_bit_10_does(int even, int odd)
    {
        var rig = ModeRig.Of(string.Empty, 1000).Start("vel", "Velocity=100").Wait(150);
        (rig.Model.QuickStopOption, rig.Model.QuickStopDeceleration) = (6, 200_000);
        double from = rig.Steel;
        rig.Plc.Set("power.Enable=0");
        for (int cycle = 0; cycle < 2000; cycle++)
        {
            rig.Showing(ServoCell.Statusword, rig.Model.Statusword | (cycle % 2 == 0 ? even : odd), 1);
        }

        // 100 squared over twice 200.
        Assert.Equal(25, rig.Steel - from, 0.3);
        Assert.False(rig.Model.HasTorque);
        rig.Do("power.Enable=1").Until("power.Status");
    }

    [Fact]
    public void Power_waits_for_a_drive_to_follow_but_not_for_ever()
    {
        var rig = ModeRig.Of(string.Empty, 1000).Do("power.Enable=0").Wait(100).Do("power.Enable=1");
        Assert.True(Ignoring(rig, 300).Expect("power.Status=0").Model.HasTorque);
        rig.Wait(3).Expect("power.Status=1").Do("power.Enable=0").Wait(100).Do("power.Enable=1");
        Ignoring(rig, 600).Expect("power.Status=1").Plc.Set("abs.Position=3 abs.Velocity=100 abs.Execute=1");
        Ignoring(rig, 300).Expect("abs.Done=1");
    }

    [Fact]
    public void A_move_that_the_drive_has_ceased_to_follow_is_not_done()
    {
        var rig = Ignoring(ModeRig.Of(string.Empty, 1000), 100).Expect("A.ErrorID=0").Start("abs", "Position=20 Velocity=100").Wait(20);
        Ignoring(rig, 10).Wait(5).Expect("abs.Busy=1");
        Ignoring(rig, 30).Expect("abs.ErrorID=116 A.Powered=0").Run("reset").ExpectRest();
    }

    [Theory]
    [InlineData("Velocity=100")]
    [InlineData("Velocity=0")]
    public void A_following_error_is_a_quick_stop_that_no_prompt_reset_undoes(string inputs)
    {
        var rig = ModeRig.Of(string.Empty, 1000).Start("vel", inputs).Wait(150);
        rig.Showing(ServoCell.Statusword, rig.Model.Statusword | FollowingError, 1).Start("reset").Expect("reset.Done=0");
        Assert.Equal(0x02, rig.Model.Controlword);
        Assert.InRange(rig.Until("reset.Done").ExpectRest().Roughness, 0, 1.1);
    }

    [Theory]
    [InlineData("s")]
    [InlineData("halt")]
    [InlineData("")]
    public void A_stop_does_not_wait_for_a_drive_that_is_slow_to_leave_its_torque(string block)
    {
        var rig = ModeRig.Of("limit-positive = 'drive'", 1000).Start("push", "Torque=10 Velocity=100").Wait(200);
        double from = rig.Steel;
        rig.Model.ModeDelayUs = 800_000;
        rig.Motor.PositiveLimit = block.Length == 0 ? 0 : 1e9;

        // The wait takes under 3 units, and the ramp 5.
        Assert.InRange((block.Length == 0 ? rig : rig.Start(block)).Wait(900).ExpectRest().Steel - from, 7, 8);
    }

    [Fact]
    public void A_lower_velocity_under_a_torque_is_reached_on_the_stop_ramp()
    {
        var rig = ModeRig.Of(string.Empty, 1000).Start("push", "Torque=10 Velocity=200").Wait(300);
        Assert.Equal(150_000, rig.Start("push", "Velocity=20").Wait(50).Motor.Velocity, 4000.0);
    }

    [Fact]
    public void A_motor_that_is_far_faster_than_its_velocity_says_is_stopped()
    {
        var rig = ModeRig.Of("csv = true", 1000).Start("vel", "Velocity=200").Wait(300);

        // Once, it may be the travel of cycles that were missed.
        rig.Motor.Position += 20_000;
        rig.Wait(100).Expect("A.ErrorID=0");
        for (int cycle = 0; cycle < 80; cycle++)
        {
            rig.Cycles(1).Motor.Position += 100;
        }

        Assert.Equal(ServoPower.QuickStopActive, rig.Expect("vel.ErrorID=124 A.Powered=0").Model.Power);
    }

    [Fact]
    public void A_late_cycle_does_not_spoil_a_velocity_that_is_taken_from_positions()
    {
        var rig = ModeRig.Of("cst = false", 1000, eeprom: EepromBuilder.Drive().Build()).Start("vel", "Velocity=100").Wait(150);
        rig.Plc.Advance(rig.Plc.Board.Plc.DueUs - rig.Plc.NowUs + 700);
        rig.Plc.Poll();
        for (int cycle = 0; cycle < 3; cycle++, rig.Cycles(1))
        {
            Assert.Equal(100, rig["A.ActualVelocity"], 1.0);
        }
    }

    private static ModeRig Ignoring(ModeRig rig, int cycles)
    {
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            rig.Showing(ServoCell.Statusword, rig.Model.Statusword & ~Follows, 1);
        }

        return rig;
    }
}
