using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>An axis through the master, a line of simulated slaves and their clocks.</summary>
public sealed class BusDriveTests : IDisposable
{
    private const string Inputs = "[[slave]]\nsii = 'inputs.bin'";

    private readonly BusRig _bus = new();
    private readonly DriveSlave _drive = new(ModeRig.Eeprom);

    public static TheoryData<int, int> CyclesAndScans => new() { { 250, 2000 }, { 1000, 0 } };

    public void Dispose() => _bus.Dispose();

    [Theory]
    [MemberData(nameof(CyclesAndScans))]
    public void It_homes_and_changes_among_position_velocity_and_torque_on_the_move(int cycleUs, int scanUs)
    {
        _drive.Servo.Motor.HomeFrom = 3000;
        var rig = Rig("csv = true\nhome = { method = 19, velocity = 50, creep = 20 }", cycleUs, scanUs);
        Assert.Equal(3 + 5, rig.Run("home").Run("abs", "Position=5 Velocity=100").Steel, 0.002);
        rig.Places.Clear();
        rig.Start("abs", "Position=900").Wait(150).ExpectMode(ServoModel.CyclicPosition);
        rig.Start("vel", "Velocity=150").Wait(100).ExpectMode(ServoModel.CyclicVelocity);
        rig.Start("push", "Torque=-5 Velocity=200")
            .Wait(100)
            .ExpectMode(ServoModel.CyclicTorque)
            .Expect("push.InTorque=1 A.ActualTorque=-5");
        Assert.Equal(3 + 70, rig.Run("abs", "Position=70").ExpectMode(ServoModel.CyclicPosition).ExpectRest().Steel, 0.002);
        Assert.InRange(rig.Roughness, 0, 2);
    }

    [Theory]
    [InlineData("csv = true", 1000, 11)]
    [InlineData("mode = 'velocity'\nfollowing-error = 2", 2000, 12)]
    public void Random_changes_of_mode_make_no_jump(string keys, int cycleUs, int seed) =>
        ServoModeTests.ShakeUp(Rig(keys, cycleUs), seed, lagCycles: 3, steps: 60);

    [Theory]
    [MemberData(nameof(CyclesAndScans))]
    public void A_probe_latches_its_mark_and_the_drives_limit_switch_stops_the_axis(int cycleUs, int scanUs)
    {
        var rig = Rig("probes = ['drive both']\nlimit-positive = 'drive'", cycleUs, scanUs);
        (rig.Model.FirstProbe.From, rig.Model.FirstProbe.To, rig.Motor.PositiveLimit) = (3210, 7654, 12_000);
        rig.Start("vel", "Velocity=100").Run("probe").Expect("probe.RecordedPosition=3.21");
        rig.Run("probe", "TriggerEdge=1").Expect("probe.RecordedPosition=7.654").Until("vel.Error").Expect("A.ErrorID=101");
    }

    [Theory]
    [InlineData("vel", "Velocity=100")]
    [InlineData("push", "Torque=10 Velocity=100")]
    public void A_lost_frame_is_a_quick_stop_from_which_a_reset_brings_it_back(string block, string inputs)
    {
        var rig = Rig(string.Empty, 1000).Start(block, inputs).Wait(200);
        rig.Places.Clear();
        _bus.Segment.DropAnswers = 1;
        rig.Wait(300).Expect($"{block}.ErrorID=114").ExpectRest();
        Assert.Equal(rig.Places.Order(), rig.Places);
        Assert.InRange(rig.Roughness, 0, 1.1);
        _bus.UntilWell();
        Assert.Equal(1, rig.Run("reset").ExpectRest().Run("abs", "Position=1 Velocity=200").Steel, 1e-9);
    }

    [Fact]
    public void Another_slaves_failure_brakes_a_torque_and_holds_the_axis_until_that_is_back()
    {
        var inputs = BusRig.Inputs();
        _bus.Segment.Add(_drive);
        _bus.Segment.Add(inputs);
        var rig = Attach(ModeRig.EtherCatImage($"{Inputs}\nrequired = false", 1000), 1000)
            .Start("push", "Torque=10 Velocity=100")
            .Wait(200);
        inputs.IsPlugged = false;
        rig.Wait(200).Expect("push.ErrorID=123 A.Powered=1").ExpectRest().Start("reset").Expect("reset.ErrorID=123");
        inputs.IsPlugged = true;
        _bus.UntilWell();
        rig.Run("reset").Run("abs", "Position=1 Velocity=200");
    }

    [Theory]
    [InlineData("csv = true", "vel", "Velocity=100", false)]
    [InlineData("mode = 'velocity'\nfollowing-error = 2", "abs", "Position=900 Velocity=100", false)]
    [InlineData("", "push", "Torque=10 Velocity=100", false)]
    [InlineData("mode = 'profile'", "vel", "Velocity=100", false)]
    [InlineData("csv = true", "abs", "Position=900 Velocity=100", true)]
    public void No_drive_runs_on_through_a_pause_that_is_to_keep_the_outputs(string keys, string block, string inputs, bool keepsPower)
    {
        var rig = Rig(keys, 1000).Start(block, inputs).Wait(200);
        var debugger = new PlcDebugger(rig.Plc.Client);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:2"));
        Assert.Equal(keepsPower, rig.Wait(200).ExpectRest().Model.HasTorque);
        Assert.True(rig.Plc.Board.Plc.Debugger.IsPaused);
    }

    private ModeRig Rig(string keys, int cycleUs, int scanUs = 0)
    {
        _bus.Segment.Add(_drive);
        return Attach(ModeRig.EtherCatImage(keys, cycleUs, scanUs: scanUs), cycleUs, scanUs);
    }

    private ModeRig Attach(byte[] image, int cycleUs, int scanUs = 0)
    {
        _bus.Plc.Start(image);
        _bus.UntilWell();
        return new(_bus.Plc, _drive.Servo, cycleUs, () => _ = (_bus.Run(cycleUs / 1000.0), _drive.Servo))
        {
            CyclesInScan = Math.Max(scanUs / cycleUs, 1),
        };
    }
}
