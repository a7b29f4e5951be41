using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>Orders that overtake a drive's answers, and limits that lie behind what was ordered.</summary>
public sealed class ServoHazardTests
{
    private const int ScanMs = 10;
    private const int FirstTpdo = 0x182;

    public static TheoryData<string> Modes => ["cyclic", "profile"];

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_blink_of_Enable_is_a_whole_stop_and_no_error(string mode)
    {
        var rig = new ServoRig(mode).Start("abs", "Position=500 Velocity=100").Wait(300);
        rig.Do("power.Enable=0").Do("power.Enable=1").Until("power.Status");
        rig.ExpectRest().Expect("A.State=mcStandstill");
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_start_right_after_STOP_moves_nothing(string mode)
    {
        var rig = new ServoRig(mode).Run("abs", "Position=5 Velocity=100");
        rig.Plc.Client.Stop();
        rig.Plc.Client.Start();
        rig.Do("power.Enable=1").Until("power.Status").ExpectRest().Expect("A.State=mcStandstill A.Position=5");
        Assert.Equal(5, rig.Steel, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void An_immediate_stop_is_Done_only_at_rest(string mode) =>
        new ServoRig(mode).Start("vel", "Velocity=100").Wait(300).Run("now").ExpectRest();

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    [InlineData(30)]
    public void A_move_that_overtakes_an_unanswered_change_of_mode_ends_on_its_target(int gapMs)
    {
        var rig = new ServoRig("profile").Start("abs", "Position=500 Velocity=100").Wait(100).Run("halt").Do("abs.Execute=0");
        rig.Can.Bus.Meddler = (frame, _) => frame.Id == FirstTpdo ? CanFate.Lost : CanFate.Arrives;
        rig.Do("vel.Velocity=-10 vel.Execute=1", gapMs).Do("abs.Position=-5 abs.Execute=1", 2 * ScanMs);
        rig.Can.Bus.Meddler = null;
        Assert.Equal(-5, rig.Until("abs.Done").ExpectRest().Steel, 1e-9);
    }

    [Theory]
    [InlineData("cyclic", "halt", "Deceleration=20")]
    [InlineData("profile", "halt", "Deceleration=20")]
    [InlineData("profile", "rel", "Distance=-5 Velocity=50 Deceleration=20")]
    [InlineData("profile", "rel", "Distance=5 Velocity=100 Deceleration=20")]
    [InlineData("profile", "vel", "Velocity=-50 Deceleration=20")]
    public void A_gentle_ramp_is_cut_short_by_the_limits_ahead(string mode, string block, string inputs)
    {
        ServoRig Braking(string keys) => new ServoRig(mode, keys).Start("abs", "Position=100 Velocity=100").Wait(300).Start(block, inputs);

        // From 100 a second, a ramp of 20 takes 250 units.
        Assert.InRange(Braking("soft-limits = [-100, 100]").Wait(2000).Expect("A.ErrorID=103").ExpectRest().Steel, 80, 100.001);
        Braking("limit-positive = 'M0'").Wait(100).Do("M0=1", 200).Expect("A.ErrorID=101").ExpectRest();
    }

    [Theory]
    [InlineData("cyclic", 1)]
    [InlineData("cyclic", 2)]
    [InlineData("cyclic", 7)]
    [InlineData("profile", 1)]
    [InlineData("profile", 2)]
    [InlineData("profile", 7)]
    public void Under_random_orders_Standstill_is_rest_and_Done_is_on_target(string mode, int seed)
    {
        var rig = new ServoRig(mode, "home = { method = 19, velocity = 50, creep = 20, timeout = '2s', required = false }");
        var random = new Random(seed);
        var model = rig.Drive.Model;
        List<string> story = [];
        int target = 0;
        bool wasDone = false;

        void Check(bool holds, string claim) =>
            Assert.True(holds, holds ? null : $"{claim}, at {rig.Steel} after {string.Join("; ", story.TakeLast(14))}");

        void Watch(int scans)
        {
            for (int scan = 0; scan < scans; scan++)
            {
                rig.Wait(ScanMs);
                bool isDone = rig.Plc.Number("abs.Done") == 1;
                bool isStill = rig.Plc.Number("A.State") == (int)AxisState.Standstill;

                // A buffered move may have made its first step, which at 1000 a second squared is 50 counts.
                Check(!isDone || wasDone || Math.Abs(model.ActualPosition - (target * 1000)) <= (isStill ? 0 : 50), "Done off the target");
                wasDone = isDone;
                bool isFailing = model.Power is ServoPower.Fault or ServoPower.FaultReactionActive;
                Check(isFailing || !isStill || rig.Motor.Velocity == 0, "Standstill in motion");
                Check(model.ErrorCode != ServoModel.FollowingError, "A jump");
                Check(
                    isFailing || (AxisError)rig.Plc.Number("A.ErrorID") is not (AxisError.DriveDisabled or AxisError.DriveUnwilling),
                    "An error with no cause"
                );
            }
        }

        void Pulse(string block, string inputs = "")
        {
            story.Add($"{block} {inputs}");
            rig.Plc.Set(AxisRig.Pins(block, $"{inputs} Execute=1".Trim()));
            Watch(1);
            rig.Plc.Set($"{block}.Execute=0");
        }

        void Set(string assignments)
        {
            story.Add(assignments);
            rig.Plc.Set(assignments);
        }

        void Recover()
        {
            Set("power.Enable=1 over.Enable=1 over.VelFactor=1 jog.JogForward=0 jog.JogBackward=0");
            Watch(1);
            Pulse("reset");
        }

        Action[] orders =
        [
            () =>
            {
                Watch(wasDone || story[^2].StartsWith("abs", StringComparison.Ordinal) ? 1 : 0);
                Pulse("abs", $"Position={target = random.Next(-5, 15)} Velocity={random.Next(50, 200)}");
            },
            () => Pulse("rel", $"Distance={random.Next(-5, 5)} Velocity=100 BufferMode={random.Next(2)}"),
            () => Pulse("vel", $"Velocity={random.Next(-3, 4) * 20} BufferMode={random.Next(2)}"),
            () => Pulse("halt", $"Deceleration={random.Next(300, 1000)}"),
            () => Pulse(random.Next(2) == 0 ? "s" : "now"),
            () => Pulse("home", $"BufferMode={random.Next(2)}"),
            () => Set($"jog.Velocity=40 jog.JogForward={random.Next(2)} jog.JogBackward={random.Next(2)}"),
            () => Set($"over.Enable=1 over.VelFactor={random.Next(3)}"),
            Recover,
        ];
        Action[] upsets =
        [
            () => Set("power.Enable=0"),
            () => Set("power.Enable=0"),
            () =>
            {
                story.Add("fault");
                model.Fail(0x2310);
            },
            () =>
            {
                story.Add("STOP");
                rig.Plc.Client.Stop();
                rig.Wait(random.Next(3) * ScanMs).Plc.Client.Start();
            },
            () =>
            {
                story.Add("unplugged");
                rig.Drive.Unplug();
                rig.Wait(1500).Drive.Replug();
                wasDone = rig.Wait(4000).Plc.Number("abs.Done") == 1;
            },
        ];
        story.AddRange(["start", "0"]);
        for (int step = 0; step < 150; step++)
        {
            bool isUpset = random.Next(10) == 0;
            (isUpset ? upsets[random.Next(upsets.Length)] : orders[random.Next(orders.Length)])();
            int scans = random.Next(3) == 0 ? random.Next(60) : random.Next(4);
            story.Add($"{scans}");
            Watch(scans);
            if (isUpset)
            {
                Recover();
            }
        }

        Recover();
        Watch(100);
        Pulse("s");
        Watch(100);
        Recover();
        Watch(100);
        Assert.Equal(PlcState.Run, rig.Plc.Board.Plc.State);
        rig.Expect("A.State=mcStandstill").ExpectRest();
    }
}
