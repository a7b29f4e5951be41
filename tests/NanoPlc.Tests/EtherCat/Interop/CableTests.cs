using NanoPlc.Hal;
using NanoPlc.Hal.Desktop;
using NanoPlc.Slaves;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>A real <c>nanoplc sim</c> works simulated slaves across a veth pair, in real time.</summary>
public sealed class CableTests
{
    private const int Target = 500;

    // The program shows in its outputs what it has read: that an SDO has answered, and that the axis has arrived.
    // It tries again if the computer has held it up for so long that a slave has failed.
    private static readonly string Program = $"""
        PROGRAM Main
        VAR bus : ETHERCAT_BUS; power : MC_Power; reset : MC_Reset; move : MC_MoveAbsolute; identity : ETHERCAT_READ; END_VAR
        bus();
        identity(Execute := bus.Operational AND NOT identity.Error, Slave := Servo, Index := 16#1018, SubIndex := 1, Timeout := T#60s);
        power(Axis := Lift, Enable := bus.Operational);
        reset(Axis := Lift, Execute := bus.Operational AND Lift.ErrorID <> 0 AND NOT reset.Done AND NOT reset.Error);
        move(Axis := Lift, Execute := power.Status AND Lift.ErrorID = 0, Position := {Target}, Velocity := 2000);
        M0 := bus.Operational;
        M1 := identity.Done AND identity.Value > 0;
        M2 := move.Done;
        M7 := M100;
        D1 := D0 + 1;
        END_PROGRAM
        """;

    // Nothing may time out on a computer that is busy with other tests.
    private const string Settings = $"""
        {SimProcess.Patient}
        plc.period = '20ms'
        [ethercat]
        timeout = '10s'
        tolerate = 100
        [[axis]]
        name = 'Lift'
        drive = 'ethercat'
        slave = 'Servo'
        counts-per-turn = 1
        travel-per-turn = 1
        max-velocity = 10000
        max-acceleration = 100000
        settle-time = '60s'
        """;

    private const string Patient = "required = false\nwatchdog = '60s'\nsdo-timeout = '60s'\n";

    [NamespaceFact]
    public void Made_up_slaves_reach_op_exchange_data_and_move_an_axis()
    {
        var outputs = new SimulatedSlave(EepromBuilder.DigitalOutputs().Build());
        var inputs = new SimulatedSlave(EepromBuilder.DigitalInputs(1).Build()) { Inputs = [1] };
        var analog = new SimulatedSlave(EepromBuilder.Analog(1, 1).Build()) { Inputs = [0x34, 0x12] };
        Run(
            new DriveSlave(),
            () => outputs.Outputs is [0x87] && analog.Outputs is [0x35, 0x12],
            (new SimulatedSlave(EepromBuilder.Coupler().Build()), ""),
            (outputs, "outputs = 'M0-M7'"),
            (inputs, "inputs = 'M100'"),
            (analog, "inputs = 'D0'\noutputs = 'D1'")
        );
    }

    [SampleNamespaceFact]
    public void Slaves_with_real_eeproms_reach_op_exchange_data_and_move_an_axis()
    {
        SimulatedSlave eight = Capture.Real("el2828.hex");
        SimulatedSlave sixteen = Capture.Real("el2889.hex");
        Run(
            new DriveSlave(File.ReadAllBytes(Capture.Sample("akd.hex"))),
            () => eight.Outputs is [0x07] && sixteen.Outputs is [0x00, 0x07],
            (Capture.Real("ek1100.hex"), ""),
            (eight, "outputs = 'M0-M7'"),
            (sixteen, "outputs = ['M8-M15', 'M0-M7']")
        );
    }

    private static void Run(DriveSlave drive, Func<bool> hasExchanged, params (SimulatedSlave Slave, string Keys)[] others)
    {
        drive.SyncErrorLimit = 0;
        drive.NeedsSync = true;
        var project = new BusProject(
            Program,
            Settings,
            [.. others.Append((Slave: drive, Keys: "name = 'Servo'")).Select(item => (item.Slave, Patient + item.Keys))]
        );
        using var folder = new TempFolder();
        project.Files.ForEach(file => File.WriteAllBytes(folder[file.Name], file.Bytes));
        using var network = new NetworkNamespace();
        var segment = new Segment(new SystemClock(), project.Slaves);
        IEthernetPort far = network.Open(NetworkNamespace.Far, 0x88A4);
        try
        {
            using var serving = segment.Serve(far);
            using var sim = new SimProcess(network, folder.Path, "--ethercat", NetworkNamespace.Near);
            bool HasFinished()
            {
                lock (segment.Gate)
                {
                    return segment.Slaves.All(slave => slave.State == AlState.Op) && drive.Servo.ActualPosition == Target && hasExchanged();
                }
            }

            // The link is inside the namespace too.
            string Ask(params string[] arguments)
            {
                string[] line = network.Command([SimProcess.Host, SimProcess.Assembly, .. arguments, "--target", sim.Target]);
                using var command = new Outsider(line[0], line[1..]);
                return string.Join('\n', command.Output());
            }

            if (!SpinWait.SpinUntil(HasFinished, TimeSpan.FromMinutes(2)))
            {
                Assert.Fail($"{Ask("ethercat", "slaves")}\n{Ask("status")}\n{Ask("read", "M0", "M1", "M2", "Lift")}");
            }

            Assert.Equal(0, segment.MalformedFrames);
        }
        finally
        {
            far.Close();
        }
    }

    private sealed class SampleNamespaceFactAttribute : FactAttribute
    {
        public SampleNamespaceFactAttribute() => Skip = SampleFactAttribute.Missing ?? new NamespaceFactAttribute().Skip;
    }
}
