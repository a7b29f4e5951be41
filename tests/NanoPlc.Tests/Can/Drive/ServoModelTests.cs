using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>Expected words are from CiA 402's tables, and times and distances from the equations of a trapezoid.</summary>
public sealed class ServoModelTests
{
    private const int Reached = 0x0400;
    private const int Bit12 = 0x1000;
    private const int Bit13 = 0x2000;

    private readonly ServoModel _drive = new()
    {
        ProfileVelocity = 1000,
        ProfileAcceleration = 10_000,
        ProfileDeceleration = 5000,
        QuickStopDeceleration = 20_000,
    };

    private int ModeBits => _drive.Statusword & (Reached | Bit12 | Bit13);

    [Theory]
    [InlineData("", 0x40)]
    [InlineData("07", 0x40)]
    [InlineData("0F", 0x40)]
    [InlineData("86", 0x40)]
    [InlineData("06", 0x21)]
    [InlineData("06 07", 0x23)]
    [InlineData("06 0F", 0x27)]
    [InlineData("06 07 0F", 0x27)]
    [InlineData("06 07 0F 07", 0x23)]
    [InlineData("06 07 06", 0x21)]
    [InlineData("06 00", 0x40)]
    [InlineData("06 02", 0x40)]
    [InlineData("06 0F 0E", 0x21)]
    [InlineData("06 0F 0D", 0x40)]
    [InlineData("06 07 05", 0x40)]
    [InlineData("06 07 03", 0x40)]
    [InlineData("06 0F 0B", 0x07)]
    [InlineData("06 0F 0B 00", 0x40)]
    [InlineData("06 0F 0B 06", 0x07)]
    [InlineData("06 0F 0B 0F", 0x27)]
    public void Controlwords_lead_through_the_states(string words, int status)
    {
        Assert.Equal(0, _drive.Statusword & 0x4F);
        _drive.QuickStopOption = 6;
        Run(1);
        Command([.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Convert.ToInt32(word, 16))]);
        Assert.Equal(status, _drive.Statusword & 0x6F);
    }

    [Fact]
    public void A_quick_stop_takes_its_own_ramp_and_then_switches_off()
    {
        double from = Cruise();
        Command(0x02, 0x0F);
        Assert.Equal(ServoPower.QuickStopActive, _drive.Power);
        Run(50);
        Assert.Equal(ServoPower.SwitchOnDisabled, _drive.Power);
        Assert.Equal(25, _drive.Motor.Position - from, 1e-6);
    }

    [Fact]
    public void A_fault_brakes_and_is_reset_only_by_an_edge_once_its_cause_is_gone()
    {
        Cruise();
        _drive.LastingFault = 0x4310;
        Run(10);
        Assert.Equal(0x0F, _drive.Statusword & 0x4F);
        Run(50);
        Command(0x80);
        _drive.LastingFault = 0;
        Command(0x80);
        Assert.Equal((0x08, 0x4310, 0), (_drive.Statusword & 0x4F, _drive.ErrorCode, _drive.ActualVelocity));
        Command(0, 0x80);
        Assert.Equal((0x40, 0), (_drive.Statusword & 0x4F, _drive.ErrorCode));
    }

    [Fact]
    public void A_mode_is_shown_late_and_one_that_it_lacks_never()
    {
        _drive.Mode = 6;
        Command(0);
        Run(13);
        Assert.Equal(0, _drive.ModeDisplay);
        Run(1);
        _drive.Mode = 4;
        Command(0);
        Run(100);
        Assert.Equal(6, _drive.ModeDisplay);
    }

    [Theory]
    [InlineData(1000, 1150)]
    [InlineData(-1000, 1150)]
    [InlineData(6, 60)]
    public void A_profile_move_takes_the_time_of_its_trapezoid(int target, int milliseconds)
    {
        Enable(1);
        _drive.TargetPosition = target;
        Command(0x1F);
        Assert.Equal(Bit12, ModeBits);
        Command(0x0F);
        Assert.InRange(2 + RunUntil(Reached), milliseconds - 1, milliseconds + 2);
        Assert.Equal(target, _drive.ActualPosition);
    }

    [Theory]
    [InlineData(0x1F, 1000, 100)]
    [InlineData(0x3F, 550, 100)]
    [InlineData(0x5F, 1100, 1100)]
    [InlineData(0x7F, 1100, 1100)]
    public void A_second_set_point_waits_or_works_at_once(int word, int furthest, int end)
    {
        Enable(1);
        _drive.TargetPosition = 1000;
        Command(0x1F, 0x0F);
        Run(498);
        _drive.TargetPosition = 100;
        Command(word, 0x0F);
        Assert.Equal((word & 0x20) == 0 ? Bit12 : 0, ModeBits);
        int seen = 0;
        RunUntil(Reached, () => seen = Math.Max(seen, _drive.ActualPosition));
        Assert.Equal((furthest, end), (seen, _drive.ActualPosition));
    }

    [Fact]
    public void A_halt_brakes_and_the_move_goes_on_after_it()
    {
        Enable(1);
        _drive.TargetPosition = 1000;
        Command(0x1F, 0x0F);
        Run(498);
        Command(0x10F);
        RunUntil(Reached);
        Assert.Equal(550, _drive.ActualPosition);
        Command(0x0F);
        RunUntil(Reached);
        Assert.Equal(1000, _drive.ActualPosition);
    }

    [Fact]
    public void Random_moves_keep_to_their_ramps_and_end_on_target()
    {
        var random = new Random(402);
        Enable(1);
        for (int round = 0; round < 200; round++)
        {
            _drive.TargetPosition = random.Next(-300, 300);
            _drive.ProfileAcceleration = random.Next(1000, 1_000_000);
            _drive.ProfileDeceleration = random.Next(1000, 100_000);
            Command(0x3F, 0x0F);
            Run(random.Next(50));
            _drive.TargetPosition = random.Next(-300, 300);
            Command(0x3F, 0x0F);
            double before = _drive.Motor.Velocity;
            RunUntil(Reached, () =>
            {
                double gain = (Math.Abs(_drive.Motor.Velocity) - Math.Abs(before)) * 1000;
                Assert.InRange(gain, -_drive.ProfileDeceleration * 1.001, _drive.ProfileAcceleration * 1.001);
                before = _drive.Motor.Velocity;
            });
            Assert.Equal(_drive.TargetPosition, _drive.ActualPosition);
        }
    }

    [Theory]
    [InlineData(17, 0, -5000)]
    [InlineData(18, 0, 9000)]
    [InlineData(1, 0, -4096)]
    [InlineData(2, 0, 8192)]
    [InlineData(19, 0, 2000)]
    [InlineData(19, 2500, 2000)]
    [InlineData(21, 6000, 3000)]
    [InlineData(3, 0, 0)]
    [InlineData(4, 0, 4096)]
    [InlineData(24, 6000, 2000)]
    [InlineData(26, 0, 3000)]
    [InlineData(27, 0, 3000)]
    [InlineData(33, 100, 0)]
    [InlineData(34, 100, 4096)]
    [InlineData(35, 123, 123)]
    [InlineData(37, -7, -7)]
    public void Homing_ends_on_the_home_position(int method, int start, int home)
    {
        StartHoming(method, start);
        RunUntil(Reached | Bit12);
        Assert.Equal((home, 50), (_drive.Motor.Position, _drive.ActualPosition));
    }

    [Theory]
    [InlineData(19, 6000)]
    [InlineData(15, 0)]
    public void Homing_fails_on_a_limit_or_with_an_unknown_method(int method, int start)
    {
        StartHoming(method, start);
        RunUntil(Reached | Bit13);
        Assert.Equal((0, ServoPower.OperationEnabled), (_drive.ActualVelocity, _drive.Power));
    }

    [Fact]
    public void Homing_is_interrupted_when_its_bit_goes_off()
    {
        StartHoming(18, 0);
        Assert.Equal(0, ModeBits);
        Command(0x0F);
        RunUntil(Reached);
        Assert.InRange(_drive.Motor.Position, 0, 10);
    }

    [Theory]
    [InlineData(8, 0x0F)]
    [InlineData(7, 0x1F)]
    public void Cyclic_positions_wrap_and_a_jump_is_a_following_error(int mode, int word)
    {
        _drive.PowerUp(int.MaxValue - 500);
        Enable(mode);
        Command(word);
        _drive.TargetPosition = _drive.ActualPosition;
        Enumerable.Repeat(400, 3).ToList().ForEach(Cycle);
        Assert.Equal((int.MinValue + 699, 1200, Bit12), (_drive.ActualPosition, _drive.Motor.Position, ModeBits));
        Cycle(1002);
        Run(50);
        Assert.Equal((ServoPower.Fault, 0x8611, Bit13), (_drive.Power, _drive.ErrorCode, ModeBits & Bit13));
    }

    [Fact]
    public void It_faults_when_its_SYNC_stays_away()
    {
        _drive.SyncTimeoutUs = 30_000;
        Enable(8);
        Cycle(0);
        Run(29);
        Assert.Equal(0, _drive.ErrorCode);
        Run(1);
        Assert.Equal(0x8700, _drive.ErrorCode);
    }

    private void Cycle(int step)
    {
        _drive.QuickStopDeceleration = 1e8;
        _drive.TargetPosition = unchecked(_drive.TargetPosition + step);
        _drive.BeginCycle();
        Run(1);
        _drive.EndCycle();
    }

    private void StartHoming(int method, int start)
    {
        var motor = _drive.Motor;
        (motor.Position, motor.HomeFrom, motor.HomeTo, motor.NegativeLimit, motor.PositiveLimit) = (start, 2000, 3000, -5000, 9000);
        (_drive.HomingMethod, _drive.HomeOffset) = (method, 50);
        Enable(6);
        Command(0x1F);
    }

    private double Cruise()
    {
        Enable(3);
        Assert.Equal(Reached | Bit12, ModeBits);
        _drive.TargetVelocity = 1000;
        Assert.Equal(100, RunUntil(Reached));
        return _drive.Motor.Position;
    }

    private void Enable(int mode)
    {
        _drive.Mode = mode;
        Command(0, 0x06);
        Run(20);
        Command(0x0F);
    }

    private void Command(params int[] words)
    {
        foreach (int word in words)
        {
            _drive.Controlword = word;
            _drive.Obey();
            Run(1);
        }
    }

    private void Run(int milliseconds) => _drive.Advance(milliseconds * 1000L);

    private int RunUntil(int bits, Action? each = null)
    {
        int milliseconds = 0;
        for (; ModeBits != bits; milliseconds++)
        {
            Assert.True(milliseconds < 20_000, $"the statusword stays {_drive.Statusword:X4}");
            Run(1);
            each?.Invoke();
        }

        return milliseconds;
    }
}
