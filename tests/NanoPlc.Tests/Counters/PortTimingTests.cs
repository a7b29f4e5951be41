using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>What only a real board does: its machine moves during a scan, and its drivers can fail.</summary>
public sealed class PortTimingTests : IDisposable
{
    private readonly TestPlc _plc;
    private MeddledIo _io = null!;

    public PortTimingTests() =>
        _plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
                board.FastIo = _io = new MeddledIo((SimulatedMachine)board.FastIo!);
                return board;
            }
        );

    [Fact]
    public void A_preset_edge_just_before_the_count_is_read_makes_no_false_match()
    {
        var shaft = _io.Machine.AddShaft().AddEncoder(0);
        Start(
            "c : HC_ArrayCompare; p : HC_Preset; mark : LREAL := 100;",
            """
            c(Counter := L, Enable := TRUE, Positions := ADR(mark), ArrayLength := 1, Cyclic := TRUE);
            p(Counter := L, Enable := TRUE, Position := 1000, TriggerType := 1);
            """,
            CounterRig.Encoder + "preset = \"X3\""
        );
        shaft.Slip(98);
        _io.BeforeNextRead = () =>
        {
            _io.Machine.SetInput(3, true);
            _plc.Advance(5);
            shaft.Slip(5);
        };

        _plc.Scan(2);

        _plc.Expect("L.Count=1005 L.Matches=0");
    }

    [Fact]
    public void A_clock_that_is_preset_after_the_start_of_the_scan_does_not_go_back()
    {
        Start(
            "p : HC_Preset;",
            "p(Counter := Clock, Enable := TRUE, TriggerType := 1);",
            CounterRig.Encoder
                + CounterRig.Lines("[[counter]] / name = \"Clock\" / mode = \"time\" / time-base = \"1us\" / preset = \"X3\"")
        );
        _io.BeforeNextRead = () =>
        {
            _plc.Advance(50);
            _io.Machine.SetInput(3, true);
        };

        _plc.Scan();

        _plc.Expect("p.Done=1 Clock.Count=0");
    }

    [Fact]
    public void A_driver_that_fails_in_a_stop_leaves_no_other_output_on()
    {
        var shaft = _io.Machine.AddShaft().AddEncoder(0);
        StartHeaters();
        _io.Failures = 1;

        _plc.Board.Plc.Stop();
        shaft.Slip(10);

        Assert.Equal(FaultCode.ModuleFailed, _plc.Board.Plc.Faults.Cause);
        Assert.Equal((false, false), (_io.Machine.GetOutput(0), _io.Machine.GetOutput(3)));
    }

    [Fact]
    public void A_driver_that_fails_to_switch_off_is_asked_again_by_the_fault()
    {
        StartHeaters();
        _io.Failures = 1;

        _plc.Set("M0=1");
        _plc.Scan();

        Assert.Equal(PlcState.Fault, _plc.Status.State);
        Assert.False(_io.Machine.GetOutput(2));
    }

    public void Dispose() => _plc.Dispose();

    private void Start(string variables, string body, string settings) => _plc.Start(Sources.St(variables, body, settings)).Scan();

    private void StartHeaters()
    {
        Start(
            "a, b : PWM_Output; c : HC_Compare;",
            """
            a(Output := P, Enable := NOT M0, Duty := 100); b(Output := Q, Enable := TRUE, Duty := 100);
            c(Counter := L, Enable := TRUE, Position := 5, OutputEnable := TRUE);
            """,
            CounterRig.Encoder
                + CounterRig.Lines("output = \"Y0\" / [[pwm]] / name = \"P\" / output = \"Y2\" / [[pwm]] / name = \"Q\" / output = \"Y3\"")
        );
        Assert.True(_io.Machine.GetOutput(2) && _io.Machine.GetOutput(3));
    }

    private sealed class MeddledIo(SimulatedMachine machine) : IFastIo
    {
        public SimulatedMachine Machine => machine;

        public Action? BeforeNextRead { get; set; }

        /// <summary>How many of the next settings of a PWM output throw.</summary>
        public int Failures { get; set; }

        public string? Lacks(FastChannel[] channels) => machine.Lacks(channels);

        public object[] Open(FastChannel[] channels) =>
            [
                .. machine
                    .Open(channels)
                    .Select((port, i) => channels[i].Kind is FastKind.Counter or FastKind.Pwm ? new Port(this, port) : port),
            ];
    }

    private sealed class Port(MeddledIo io, object inner) : ICount, IPwm
    {
        public long Read()
        {
            (var meddle, io.BeforeNextRead) = (io.BeforeNextRead, null);
            meddle?.Invoke();
            return ((ICount)inner).Read();
        }

        public bool Set(long periodNs, long widthNs) =>
            io.Failures-- > 0 ? throw new IOException("the driver has failed") : ((IPwm)inner).Set(periodNs, widthNs);
    }
}
