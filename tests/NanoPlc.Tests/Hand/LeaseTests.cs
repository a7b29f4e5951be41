using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>The PLC's side of moving an axis by hand.</summary>
public sealed class LeaseTests : IDisposable
{
    private static readonly HandReport Done = new(HandOutcome.Done);
    private static readonly HandReport Aborted = new(HandOutcome.Aborted);
    private static readonly HandReport NotHeld = new(HandOutcome.NotHeld);

    private readonly TestPlc _plc = TestPlc.Running(Slide.Image(hasPowerBlock: true), "lease");
    private readonly OnlineAxis _axis;

    public LeaseTests()
    {
        _plc.Set("M0=1");
        _plc.Scan(10);
        _axis = OnlineAxis.Named(_plc.Client, "slide");
    }

    private double Steel => _plc.Real("Steel");

    public void Dispose() => _plc.Dispose();

    [Theory]
    [InlineData(HandAction.Jog, 1)]
    [InlineData(HandAction.MoveBy, 1)]
    [InlineData(HandAction.Home, -1)]
    public void Half_a_second_of_silence_stops_the_axis_and_gives_it_back(HandAction action, int direction)
    {
        var hand = _axis.Take();
        hand.Order(action, 100, 10, 200);
        Assert.True(Hold(hand, 50).IsBusy);
        _plc.Scan(50);
        Assert.Equal(10 * direction, _axis.Read().Velocity, 9);
        _plc.Scan(10);
        _plc.Expect("Slide.State=mcStandstill Slide.Homed=0");

        // 1.01 s at 10, less 10² / (2 · 200) for the start, and 10² / (2 · 1000) to brake.
        Assert.Equal(9.9 * direction, Steel, 0.011);
        Assert.Equal(NotHeld, hand.Hold());
        Assert.Equal(NotHeld, hand.Jog(10, 200));
        _plc.Set("M2=1");
        _plc.Scan(120);
        _plc.Expect("shift.Done=1");
        Assert.Equal((9.9 * direction) + 10, Steel, 0.011);
    }

    [Fact]
    public void An_order_that_comes_late_is_dropped_even_if_no_scan_has_run()
    {
        var hand = _axis.Take();
        _plc.Advance(500_001);
        Assert.Equal(NotHeld, hand.Jog(10, 200));
        _plc.Scan(20);
        Assert.Equal(0, Steel);
    }

    [Fact]
    public void A_second_peer_gets_no_axis_until_the_first_lets_go()
    {
        var late = _axis.Take();
        _plc.Scan(52);
        var first = _axis.Take();
        first.Jog(10, 200);
        Assert.All(OnlineAxis.All(_plc.Client), axis => Assert.Contains("somebody else", Assert.Throws<PlcException>(axis.Take).Message));
        Assert.Equal(NotHeld, late.Jog(-10, 200));
        late.Dispose();
        Assert.True(Hold(first, 10).IsBusy);
        Assert.Equal(10, _axis.Read().Velocity, 9);

        first.Dispose();
        var second = _axis.Take();
        Assert.True(second.Hold().IsBusy);
        Assert.Equal(Done, Hold(second, 10));
        _plc.Expect("Slide.State=mcStandstill");
    }

    [Fact]
    public void Another_peer_does_not_renew_the_lease()
    {
        var late = _axis.Take();
        _plc.Scan(52);
        _axis.Take().Jog(10, 200);
        Hold(late, 60);
        _plc.Expect("Slide.State=mcStandstill");
    }

    [Fact]
    public void The_programs_moves_are_refused_meanwhile()
    {
        var hand = _axis.Take();
        hand.MoveBy(-3, 10, 200);
        _plc.Set("M2=1");
        Assert.Equal(Done, Hold(hand, 50));
        _plc.Expect($"shift.Error=1 shift.ErrorID={(int)AxisError.ByHand} Steel=-3.0");
    }

    [Fact]
    public void An_axis_that_the_program_is_moving_cannot_be_taken()
    {
        _plc.Set("M2=1");
        _plc.Scan(5);
        Assert.Contains("the program is moving Slide", Assert.Throws<PlcException>(_axis.Take).Message);
        _plc.Scan(120);
        _plc.Expect("shift.Done=1 Steel=10.0");
    }

    [Theory]
    [InlineData("M1=1", "M1=0", AxisError.HeldByStop)]
    [InlineData("M0=0", "M0=1", AxisError.NotPowered)]
    public void MC_Stop_and_MC_Power_have_the_last_word(string interlock, string lifted, AxisError refusal)
    {
        var hand = _axis.Take();
        hand.Jog(10, 200);
        Hold(hand, 20);
        _plc.Set(interlock);
        Assert.Equal(Aborted, Hold(hand, 10));
        double stopped = Steel;
        Assert.InRange(stopped, 1.4, 1.81);
        Assert.Equal(new HandReport(HandOutcome.Failed, refusal), hand.Jog(10, 200));
        _plc.Set(lifted);
        Hold(hand, 20);
        Assert.Equal(stopped, Steel);
    }

    [Fact]
    public void A_hand_cannot_switch_against_MC_Power()
    {
        var hand = _axis.Take();
        Assert.Equal(HandOutcome.Failed, hand.Power(isOn: false).Outcome);
        _plc.Expect("Slide.Powered=1");
        _plc.Set("M0=0");
        _plc.Scan();
        Assert.Equal(AxisError.KeptOff, hand.Power(isOn: true).Error);
        _plc.Expect("Slide.Powered=0 Y2=0");
    }

    [Fact]
    public void STOP_ends_the_pulses_and_the_lease()
    {
        var hand = _axis.Take();
        hand.Jog(10, 200);
        Hold(hand, 20);
        _plc.Client.Stop();
        _plc.Scan();
        Assert.Equal(Refusal.NotRunning, Assert.Throws<PlcException>(() => hand.Jog(10, 200)).Reason);
        Assert.Equal(Refusal.NotRunning, Assert.Throws<PlcException>(_axis.Take).Reason);
        _plc.Client.Start();
        _plc.Set("M0=1");
        _plc.Scan(10);
        Assert.Equal(NotHeld, hand.Jog(10, 200));
        _plc.Scan(10);

        // 0.2 s at 10, less 0.25 for the start and the 20 ms of lead.
        Assert.Equal(1.55, Steel, 0.011);
    }

    [Fact]
    public void After_an_online_change_the_lease_runs_out()
    {
        var hand = _axis.Take();
        hand.Jog(10, 200);
        _plc.Change(
            Sources.Image(("main.st", Slide.Source(hasPowerBlock: true) + " VAR_GLOBAL n : INT; END_VAR"), ("plc.toml", Slide.Settings))
        );
        Assert.Equal(Refusal.ProgramChanged, Assert.Throws<PlcException>(() => hand.Hold()).Reason);
        _plc.Scan(60);
        _plc.Expect("Slide.State=mcStandstill");
    }

    [Theory]
    [InlineData(HandAction.Jog, 0, double.NaN, 200, AxisError.BadInput)]
    [InlineData(HandAction.Jog, 0, 10, -1, AxisError.BadInput)]
    [InlineData(HandAction.MoveBy, double.PositiveInfinity, 10, 200, AxisError.BadInput)]
    [InlineData(HandAction.MoveBy, 1, 0, 200, AxisError.BadInput)]
    [InlineData(HandAction.MoveTo, 1, 10, 200, AxisError.NotHomed)]
    [InlineData(HandAction.Home, 0, 0, 0, AxisError.WrongState)]
    [InlineData(HandAction.PowerOff, 0, 0, 0, AxisError.WrongState)]
    [InlineData(HandAction.Reset, 0, 0, 0, AxisError.None)]
    [InlineData((HandAction)200, 0, 10, 200, AxisError.BadInput)]
    public void An_order_that_starts_no_motion_ends_the_one_before(
        HandAction action,
        double position,
        double velocity,
        double acceleration,
        AxisError error
    )
    {
        var hand = _axis.Take();
        hand.Jog(10, 200);
        Hold(hand, 20);
        Assert.True(hand.Order(action, position, velocity, acceleration).IsBusy);
        Assert.Equal(new HandReport(error == AxisError.None ? HandOutcome.Done : HandOutcome.Failed, error), Hold(hand, 10));
        Assert.Equal(1.8, Steel, 0.011);
    }

    private HandReport Hold(AxisHand hand, int scans)
    {
        HandReport report = default;
        for (int i = 0; i < scans; i++)
        {
            _plc.Scan();
            report = hand.Hold();
        }

        return report;
    }
}
