using NanoPlc.EtherCat;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>A drive that runs at 100 units a second, and an analog slave behind it.</summary>
public sealed class BusFaultTests
{
    private const int DriveLost = 114;
    private const int BusFailed = 123;

    private readonly DriveSlave _drive = new();
    private readonly SimulatedSlave _analog = BusRig.Analog();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void One_lost_frame_is_named_stops_the_axis_and_needs_no_new_start(bool hasPassedTheSlaves)
    {
        using var rig = Moving();
        (rig.Segment.DropAnswers, rig.Segment.DropFrames) = hasPassedTheSlaves ? (1, 0) : (0, 1);
        rig.Segment.Writes.Clear();
        rig.Run(20).Expect($"A.ErrorID={DriveLost} D20=264 D0=-1");
        Assert.Equal([0, 0, 0, 0], _analog.Outputs);

        // A simulated drive that has missed a set-point takes the next at twice the speed, and brakes from that.
        ExpectStopAndRecovery(rig, (FaultCode.EtherCatFrameLost, 0), hasPassedTheSlaves ? 6 : 21);
        Assert.Equal(1, rig.Report.LostFrames);
        Assert.Empty(rig.Segment.Writes);
    }

    [Fact]
    public void Tolerated_losses_are_only_counted_and_the_next_one_fails()
    {
        using var rig = Moving("tolerate = 2");
        for (int i = 0; i < 3; i++)
        {
            rig.Segment.DropAnswers = 2;
            rig.Run(40).Expect("A.ErrorID=0 D20=0 D0=5");
        }

        Assert.Equal((6, 0), (rig.Report.LostFrames, rig.Events.Length));
        rig.Segment.DropAnswers = 3;
        rig.Run(40).Expect($"A.ErrorID={DriveLost}");
    }

    [Fact]
    public void A_frame_that_is_only_late_is_no_failure()
    {
        using var rig = Moving();
        rig.Segment.AnswerDelayUs = 6000;
        rig.Run(100).Expect("A.ErrorID=0 D20=0");
        Assert.InRange(rig.Report.LateFrames, 20, 25);
    }

    [Fact]
    public void A_wrong_working_counter_names_its_slave_and_brakes_the_axes_of_the_others()
    {
        using var rig = Moving();
        _analog.Inputs = [99, 0, 0, 0];
        _analog.UncountedDatagrams = 1;
        rig.Run(20).Expect($"A.ErrorID={BusFailed} D20=262 D0=-1");
        _analog.Inputs = [5, 0, 0, 0];
        Assert.Equal(0, rig.Statuses[0]);
        ExpectStopAndRecovery(rig, (FaultCode.EtherCatWrongCounter, 1));
    }

    [Fact]
    public void A_slave_that_does_not_stop_axes_comes_and_goes_while_they_run()
    {
        using var rig = Moving(keys: "stops-axes = false");
        _analog.IsPlugged = false;
        rig.Run(500).Expect("D20=256");
        _analog.IsPlugged = true;
        rig.UntilWell().Expect("A.ErrorID=0 vel.InVelocity=1 D0=5");
        Assert.Equal(0, (int)_drive.MissedSyncs);
    }

    [Theory]
    [InlineData(0, DriveLost, SlaveStatus.NoLink)]
    [InlineData(1, BusFailed, SlaveStatus.Missing)]
    public void A_pulled_cable_names_the_slave_behind_it(int before, int error, SlaveStatus status)
    {
        using var rig = Moving();
        rig.Segment.Slaves[before].IsPlugged = false;
        rig.Run(2500).Expect($"A.ErrorID={error} D20={(int)status} D0=-1");
        Assert.Equal(PlcState.Run, rig.Plc.Status.State);
        rig.Segment.Slaves[before].IsPlugged = true;
        ExpectStopAndRecovery(rig, (FaultCode.EtherCatSlaveMissing, before));
    }

    [Fact]
    public void A_slave_that_loses_its_supply_for_a_moment_is_configured_again()
    {
        using var rig = Moving();
        _drive.PowerCycle();
        rig.Run(20).Expect($"A.ErrorID={DriveLost}");
        ExpectStopAndRecovery(rig, (FaultCode.EtherCatWrongCounter, 0));
    }

    [Fact]
    public void A_slave_that_leaves_Op_and_refuses_it_gives_its_code_and_keeps_the_axes_stopped()
    {
        using var rig = Moving();
        _analog.Refuse(AlState.Op, 0x0080);
        _analog.Leave(AlState.SafeOp, 0x0080);
        rig.Run(2000).Expect($"A.ErrorID={BusFailed} D20=261").Call("reset").Run(20).Expect($"A.ErrorID={BusFailed}");
        Assert.Equal(
            "has refused or left Op, with code 0x0080: its supply voltage is out of range",
            Cli.SlavePrinter.MessageOf(rig.Report.Slaves[1])
        );
        _analog.Refuse(AlState.Op, 0);
        ExpectStopAndRecovery(rig, (FaultCode.EtherCatStateRefused, 1));
    }

    [Theory]
    [InlineData(2, 0x0016)]
    [InlineData(4, 0x001D)]
    [InlineData(8, 0x0019)]
    public void A_state_refused_at_the_start_is_logged_once_and_tried_until_it_is_taken(int state, int code)
    {
        using var rig = new BusRig();
        rig.Add(_analog).Refuse((AlState)state, code);
        rig.Start().Run(3500);
        Assert.Equal(
            (SlaveStatus.WrongState, state, code),
            (rig.Report.Slaves[0].Status, rig.Report.Slaves[0].FailedAt, rig.Report.Slaves[0].StateCode)
        );
        Assert.Equal(1, rig.Plc.Status.Log.Single().Count);
        _analog.Refuse((AlState)state, 0);
        rig.UntilWell();
    }

    [Fact]
    public void A_coupler_with_no_process_data_is_missed_too()
    {
        using var rig = new BusRig();
        rig.Add(_analog);
        var coupler = rig.Add(BusRig.Coupler());
        rig.Start().UntilWell();
        coupler.PowerCycle();
        rig.UntilFailed(1, SlaveStatus.Missing, 40).UntilWell();
        coupler.IsPlugged = false;
        rig.UntilFailed(1, SlaveStatus.Missing, 40);
        coupler.IsPlugged = true;
        rig.UntilWell();
        _analog.IsPlugged = false;
        Assert.All(rig.Run(24).Report.Slaves, slave => Assert.Equal((SlaveStatus.NoLink, 0), (slave.Status, slave.State)));
    }

    [Fact]
    public void A_required_slave_faults_the_PLC_before_a_scan_acts_on_its_lost_inputs()
    {
        using var rig = new BusRig();
        var outputs = rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'");
        var inputs = rig.Add(BusRig.Inputs(), "inputs = 'X100-X107'\nonline = 'M0'");
        inputs.Inputs = [1];
        rig.Start(body: "Y100 := X100; M1 := M1 OR M0; Y101 := M1 AND NOT X100; M2 := M2 OR Y101;").UntilWell();
        inputs.IsPlugged = false;
        rig.Run(12).Expect("M2=0 X100=0");
        Assert.Equal([0], outputs.Outputs);
        Assert.Equal((PlcState.Fault, FaultCode.EtherCatLost), (rig.Plc.Status.State, rig.Plc.Board.Plc.Faults.Cause));
        Record.Exception(rig.Plc.Client.Start);
        Assert.Equal(PlcState.Fault, rig.Plc.Status.State);
        inputs.IsPlugged = true;
        rig.UntilWell().Plc.Client.Start();
        rig.Run(12).Expect("M2=0");
        Assert.Equal([1], outputs.Outputs);
    }

    [Fact]
    public void Slaves_may_be_switched_on_after_the_PLC_but_only_within_the_boot_time()
    {
        using var rig = new BusRig();
        var outputs = rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'");
        outputs.IsPowered = false;
        rig.Start(bus: "boot-time = '1s'").Run(900);
        Assert.Equal((PlcState.Run, -1), (rig.Plc.Status.State, rig.Statuses[0]));
        outputs.IsPowered = true;
        rig.UntilWell(300);
        outputs.IsPowered = false;
        rig.Plc.PowerCycle();
        rig.Run(2500);
        Assert.Equal((PlcState.Fault, 258), (rig.Plc.Status.State, rig.Statuses[0]));
    }

    [Fact]
    public void A_slave_whose_firmware_is_slow_to_boot_has_the_boot_time_too()
    {
        using var rig = new BusRig(null!);
        rig.Add(_analog, "required = true").IsHung = true;
        rig.Start().Run(6000);
        _analog.IsHung = false;
        rig.UntilWell();
        Assert.Equal((PlcState.Run, 0), (rig.Plc.Status.State, rig.Events.Length));
    }

    [Fact]
    public void An_old_acknowledge_that_a_terminal_still_shows_is_no_refusal()
    {
        using var rig = new BusRig();
        rig.Add(BusRig.Outputs(), "outputs = 'Y100-Y107'");
        var (isAsked, shown) = (false, 0);
        rig.Segment.Filter = frame =>
        {
            // The first datagram's command is at 16, its register at 20, and its data at 26.
            isAsked |= frame[16] == 5 && frame[20] == 0x20 && frame[21] == 1 && frame[26] == 2;
            if (isAsked && frame[16] == 4 && frame[20] == 0x30 && frame[21] == 1 && shown++ < 3)
            {
                frame[26] = 0x11;
            }

            return true;
        };
        rig.Start().UntilWell(500);
        Assert.True(shown > 3);
        Assert.Empty(rig.Events);
    }

    [Fact]
    public void A_port_that_has_failed_is_opened_again()
    {
        using var rig = new BusRig();
        rig.Add(_analog);
        rig.Start().UntilWell().Segment.HasFailed = true;
        rig.Until(() => rig.Statuses[0] != 0, 100).Run(1500).Segment.HasFailed = false;
        rig.UntilWell();
    }

    [Fact]
    public void A_download_lets_a_moving_drive_end_its_quick_stop_before_Init()
    {
        using var rig = Moving();
        rig.Plc.Start(rig.Compile(settings: BusRig.Axis).Checked());
        double at = _drive.Servo.Motor.Position;
        rig.Run(300);

        // From 100 units a second, at 1000 a second squared.
        Assert.InRange((_drive.Servo.Motor.Position - at) / 1000, 4.5, 6);
        Assert.Equal(AlState.Op, _drive.State);
        rig.UntilWell();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_storm_of_faults_the_bus_recovers_and_no_slave_ever_gets_anothers_outputs(int seed)
    {
        using var rig = new BusRig(seed == 1 ? nameof(BusFaultTests) : null!);
        var random = new Random(seed);
        rig.Add(BusRig.Coupler());
        var analogs = Enumerable.Range(0, 3).Select(n => rig.Add(BusRig.Analog(), $"outputs = 'D{2 * n}-D{(2 * n) + 1}'")).ToList();
        rig.Add(_drive, "name = 'Servo'");
        rig.Start(body: "D0 := 1; D2 := 2; D4 := 3;", settings: BusRig.Axis);
        for (int i = 0; i < (seed == 1 ? 15 : 150); i++)
        {
            var slave = rig.Segment.Slaves[random.Next(5)];
            Action[] faults =
            [
                () => slave.IsPlugged = false,
                () => rig.Segment.Slaves.ToList().ForEach(each => each.IsPlugged = true),
                () => rig.Segment.Slaves.ToList().ForEach(each => each.IsPlugged = true),
                slave.PowerCycle,
                () => slave.UncountedDatagrams = random.Next(4),
                () => rig.Segment.DropAnswers = random.Next(12),
                () => rig.Segment.DropFrames = random.Next(12),
            ];
            faults[random.Next(faults.Length)]();
            rig.Run(random.Next(2) == 0 ? random.Next(30) : random.Next(600));
            Assert.All(analogs, (analog, n) => Assert.Contains(analog.Outputs.FirstOrDefault(), new[] { 0, n + 1 }));
        }

        rig.Segment.Slaves.ToList().ForEach(each => each.IsPlugged = true);
        rig.Run(200).UntilWell(20_000).Run(200);
        Assert.Equal([1, 2, 3], analogs.Select(analog => (int)analog.Outputs[0]));
        Assert.Equal((PlcState.Run, 0), (rig.Plc.Status.State, rig.Statuses.Sum()));
    }

    private BusRig Moving(string bus = "", string keys = "", [System.Runtime.CompilerServices.CallerMemberName] string name = "")
    {
        var rig = new BusRig(name);
        rig.Add(_drive, "name = 'Servo'");
        rig.Add(_analog, $"status = 'D20'\n{keys}\noutputs = 'D10-D11'\n[slave.inputs]\n'0x6000:1' = {{ variable = 'D0', on-loss = -1 }}");
        _analog.Inputs = [5, 0, 0, 0];
        rig.Start(
            "power : MC_Power; vel : MC_MoveVelocity; reset : MC_Reset;",
            "power(Axis := A, Enable := TRUE); vel(Axis := A, Velocity := 100); reset(Axis := A); D10 := 9;",
            BusRig.Axis,
            bus
        );
        return rig.UntilWell().Until(() => rig.Plc.Number("power.Status") == 1).Do("vel.Execute=1", 200).Expect("vel.InVelocity=1");
    }

    private void ExpectStopAndRecovery(BusRig rig, (FaultCode, int) named, double mostUnits = 6)
    {
        double at = _drive.Servo.Motor.Position;
        rig.UntilWell(10_000).Run(200).Expect("D20=0 D0=5");
        Assert.Contains(named, rig.Events);
        Assert.Equal(0, _drive.Servo.Motor.Velocity);
        Assert.InRange((_drive.Servo.Motor.Position - at) / 1000, 0, mostUnits);
        Assert.Equal(9, _analog.Outputs[0]);
        rig.Call("reset").Expect("reset.Done=1").Do("vel.Execute=0").Do("vel.Execute=1", 200).Expect("vel.InVelocity=1");
        Assert.Equal(100_000, _drive.Servo.Motor.Velocity, 500.0);
    }
}
