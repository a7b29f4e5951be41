namespace NanoPlc.Tests;

/// <summary>The slide jogs at 10 units a second, and brakes from that within 10 ms.</summary>
public class AxisControlTests
{
    private const string Settings = """
        [[axis]]
        name = "Slide"
        pulse = "Y0"
        direction = "Y1"
        counts-per-turn = 100
        max-velocity = 100
        max-acceleration = 1000
        soft-limits = [-5, 200]
        limit-negative = "X0"
        home.switch = "X2"
        home.method = 27
        home.velocity = 10
        home.acceleration = 1000
        simulate.home = [-20, -15]
        simulate.limit-negative = -30

        [[axis]]
        name = "Bare"
        """;

    private const string Source = "PROGRAM Main VAR stop : MC_Stop; END_VAR stop(Axis := Slide, Execute := M1); END_PROGRAM";

    private readonly SteppedPlc _plc = new(Source, Settings);
    private AxisControl _control = null!;
    private HandPace _pace = new();

    public AxisControlTests() => Take("Slide");

    private double Now => AxisControl.StampOf(_plc);

    private AxisStatus Axis => OnlineAxis.Named(_plc.Client, _control.Name).Read();

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_jog_lasts_as_long_as_it_is_held(int direction)
    {
        Beats(1000, press: 1, direction);
        Assert.Equal(10 * direction, Axis.Velocity, 1e-6);
        Beats(500, press: 1, 0);
        Assert.Equal(("Standstill", true, null), (Axis.State, _control.IsHeld, _control.Remark));
        Assert.Equal(10 * direction, Axis.Position, 0.11);
    }

    // A crashed or frozen page, a cut WebSocket and a killed studio are all this to the PLC.
    [Theory]
    [InlineData("jog")]
    [InlineData("move")]
    [InlineData("home")]
    public void Silence_ends_any_motion_and_nothing_that_comes_later_restarts_it(string motion)
    {
        int direction = Begin(motion);
        double lastStamp = Now;
        Send(lastStamp, 1, direction);
        double start = Axis.Position;
        _plc.Pass(600);
        Assert.Equal("Standstill", Axis.State);
        double end = Axis.Position;
        Assert.Equal(5, Math.Abs(end - start), 0.3);

        Send(lastStamp, 1, direction);
        Beats(200, press: 1, direction);
        Beats(200, press: 2, 1);
        Move(50);
        _plc.Pass(200);
        Assert.Equal((end, false), (Axis.Position, _control.IsHeld));
        Assert.Contains("heard nothing for half a second", _control.Remark);
    }

    [Theory]
    [InlineData("jog")]
    [InlineData("move")]
    [InlineData("home")]
    public void Beats_that_were_queued_keep_nothing_moving(string motion)
    {
        int direction = Begin(motion);
        var (stamp, start) = (Now, Axis.Position);
        for (int beat = 0; beat < 40; beat++)
        {
            Send(stamp, 1, direction);
            _plc.Pass(50);
        }

        // The beat after 350 ms is the first that is too old.
        double end = Axis.Position;
        Assert.Equal(3.5, Math.Abs(end - start), 0.2);
        Assert.Contains("the page was late", _control.Remark);
        Beats(500, press: 1, direction);
        Assert.Equal(end, Axis.Position);
    }

    [Theory]
    [InlineData("jog")]
    [InlineData("move")]
    [InlineData("home")]
    public void The_loss_of_the_focus_stops_for_good(string motion)
    {
        int direction = Begin(motion);
        double start = Axis.Position;
        Send(Now, 1, direction, hasFocus: false);
        Beats(1000, press: 1, direction);
        Assert.Equal(start, Axis.Position, 0.2);
        Assert.Equal(("Standstill", true), (Axis.State, _control.IsHeld));
    }

    [Theory]
    [InlineData(-301)]
    [InlineData(1)]
    [InlineData(double.NaN)]
    public void A_press_whose_first_beat_proves_nothing_never_counts(double offset)
    {
        Send(Now + offset, 1, 1);
        Beats(500, press: 1, 1);
        Assert.Equal(0, Axis.Position);
        Beats(500, press: 2, 1);
        Assert.Equal(10, Axis.Velocity, 1e-6);
    }

    [Fact]
    public void A_beat_that_its_release_has_overtaken_starts_nothing()
    {
        Send(Now, 1, 0);
        Beats(500, press: 1, 1);
        Assert.Equal(0, Axis.Position);
    }

    [Fact]
    public void A_button_that_is_held_while_control_is_taken_starts_nothing()
    {
        Begin("jog");
        _control.GiveBack();
        _plc.Pass(200);
        double end = Axis.Position;
        _control = new AxisControl(_plc.Client, "Slide", _plc, null);
        Beats(500, press: 1, 1);
        Assert.Equal(("Standstill", end), (Axis.State, Axis.Position));
    }

    [Fact]
    public void Stop_ends_a_jog_that_is_still_held_and_cancels_what_waits()
    {
        Begin("jog");
        int waiting = _control.Stops;
        _control.CancelWaiting();
        _control.Stop();
        Beats(200, press: 1, 1);
        double end = Axis.Position;
        _control.Move(50, isRelative: true, _pace, waiting);
        _control.Beat(new PageBeat(Now, 2, 1, true), () => _pace, waiting);
        Beats(500, press: 2, 1);
        Assert.Equal(("Standstill", end), (Axis.State, Axis.Position));
    }

    [Fact]
    public void A_double_click_moves_once()
    {
        Move(5);
        Beats(200);
        Move(5);
        Beats(1500);
        Assert.Equal(5, Axis.Position, 1e-6);
    }

    [Fact]
    public void An_order_needs_a_recent_beat()
    {
        _plc.Pass(350);
        Move(50);
        Assert.Contains("nothing was done", _control.Remark);
        Beats(500);
        Assert.Equal(0, Axis.Position);
    }

    [Fact]
    public void A_jog_that_the_program_has_stopped_does_not_resume()
    {
        Begin("jog");
        _plc.Write("M1", "1");
        Beats(300, press: 1, 1);
        double end = Axis.Position;
        _plc.Write("M1", "0");
        Beats(500, press: 1, 1);
        Assert.Equal((end, "the program has stopped Slide"), (Axis.Position, _control.Remark));
    }

    [Fact]
    public void Homing_brings_the_soft_limits_and_moves_keep_to_them_and_to_the_top_speed()
    {
        Assert.Equal(AxisSetup.NoLimit, _control.Setup.High);
        _control.Home(0, _control.Stops);
        Beats(8000);
        Assert.Equal((true, true, -5, 200), (Axis.Homed, _control.IsHeld, _control.Setup.Low, _control.Setup.High));

        _pace = new(500);
        _control.Move(150, isRelative: false, _pace, _control.Stops);
        Beats(800);
        Assert.Equal(100, Axis.Velocity, 1e-6);
        Assert.Equal("Slide keeps to its max-velocity of 100.", _control.Remark);
        Beats(1500);
        Move(51);
        Assert.Equal("Slide may not pass its soft limits: -5 and 200", _control.Remark);
        Move(-20);
        Beats(1000);
        Assert.Equal(130, Axis.Position, 1e-6);
    }

    [Fact]
    public void A_limit_switch_is_explained_and_reset()
    {
        Beats(4000, press: 1, -1);
        Assert.Equal(("ErrorStop", true, 0), (Axis.State, Axis.LimitNegative, _control.JogDirection));
        Assert.EndsWith("Reset ends it", _control.Remark);
        _control.Reset(_control.Stops);
        Beats(500, press: 1, -1);
        Assert.Equal("Standstill", Axis.State);
    }

    [Fact]
    public void An_axis_with_no_defaults_asks_for_its_speeds()
    {
        _control.GiveBack();
        Take("Bare");
        Beats(200, press: 1, 1);
        Assert.Contains("give a velocity and an acceleration", _control.Remark);
        _pace = new(4, 400);
        Beats(200, press: 2, 1);
        Assert.Equal(4, Axis.Velocity, 1e-6);
    }

    [Fact]
    public void A_second_page_is_refused_and_a_stop_of_the_PLC_ends_the_control()
    {
        Assert.Contains("somebody else", Assert.Throws<PlcException>(() => new AxisControl(_plc.Client, "Bare", _plc, null)).Message);
        _plc.Client.Stop();
        Beats(100);
        Assert.False(_control.IsHeld);
    }

    private void Take(string name)
    {
        _control = new AxisControl(_plc.Client, name, _plc, new PageBeat(Now, 0, 0, true));
        _control.Power(isOn: true, _control.Stops);
        Beats(200);
    }

    /// <summary>Returns the direction that the page holds meanwhile.</summary>
    private int Begin(string motion)
    {
        int direction = motion == "jog" ? 1 : 0;
        Send(Now, 1, direction);
        if (motion == "move")
        {
            Move(100);
        }
        else if (motion == "home")
        {
            _control.Home(0, _control.Stops);
        }

        Beats(300, press: 1, direction);
        Assert.Equal(10, Math.Abs(Axis.Velocity), 1e-6);
        return direction;
    }

    private void Move(double distance) => _control.Move(distance, isRelative: true, _pace, _control.Stops);

    private void Send(double stamp, int press, int direction, bool hasFocus = true) =>
        _control.Beat(new PageBeat(stamp, press, direction, hasFocus), () => _pace, _control.Stops);

    private void Beats(int milliseconds, int press = 0, int direction = 0)
    {
        for (int passed = 0; passed < milliseconds; passed += 50)
        {
            Send(Now, press, direction);
            _plc.Pass(50);
        }
    }
}
