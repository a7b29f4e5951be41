using NanoPlc.Planning;

namespace NanoPlc.Tests;

public class TrajectoryTests
{
    private readonly Trajectory _axis = new();

    [Fact]
    public void An_S_curve_has_seven_phases()
    {
        Assert.True(_axis.MoveTo(1_300_000, 0, Limits(100_000, 20_000, 20_000, 10_000)));
        Assert.Equal(20, _axis.Duration, 1e-12);
        (double Seconds, double Velocity, double Position)[] phases =
        [
            (2, 20_000, 13_333.3),
            (3, 80_000, 163_333.3),
            (2, 100_000, 350_000),
            (6, 100_000, 950_000),
            (2, 80_000, 1_136_666.7),
            (3, 20_000, 1_286_666.7),
            (2, 0, 1_300_000),
        ];
        foreach (var (seconds, velocity, position) in phases)
        {
            Assert.False(_axis.HasEnded);
            _axis.Advance(seconds);
            Assert.Equal(velocity, _axis.Velocity, 1e-6);
            Assert.Equal(position, _axis.Position, 0.05);
        }

        Assert.True(_axis.HasEnded);
    }

    [Fact]
    public void A_trapezoid_of_three_seconds_takes_three_thousand_cycles()
    {
        const double Turn = 8_388_608;
        Assert.True(_axis.MoveTo(10 * Turn, 0, Limits(5 * Turn, 5 * Turn, 5 * Turn, 0)));
        var positions = new List<double> { 0 };
        while (!_axis.HasEnded)
        {
            _axis.Advance(0.001);
            positions.Add(_axis.Position);
        }

        Assert.Equal(3001, positions.Count);
        Assert.Equal(2.5 * Turn, positions[1000], 1e-6);
        Assert.Equal(7.5 * Turn, positions[2000], 1e-6);
        Assert.Equal(83_886_080, positions[3000]);
    }

    [Theory]
    [InlineData(2000, 10_000, 5000, 0.632456, 15_811.39, 2.232456)]
    [InlineData(10_000, 20_000, 6000, 0.692820, 17_320.51, 2.359487)]
    public void A_short_ramp_stays_below_the_acceleration(double from, double to, double speed, double ramp, double peak, double duration)
    {
        _axis.Set(from, 0, 0);
        Assert.True(_axis.MoveTo(to, 0, Limits(speed, 25_000, 25_000, 50_000)));
        Assert.Equal(duration, _axis.Duration, 1e-6);
        _axis.Advance(ramp / 2);
        Assert.Equal(peak, _axis.Acceleration, 0.03);
    }

    [Fact]
    public void A_stop_ignores_the_limit_of_velocity()
    {
        _axis.Set(0, 5000, 0);
        Assert.True(_axis.RampTo(0, Limits(double.NaN, 1, 3000, 10_000)));
        Assert.Equal(1.966667, _axis.Duration, 1e-6);
        Assert.Equal(4916.667, _axis.End, 1e-3);
    }

    [Fact]
    public void A_trapezoid_has_its_own_deceleration()
    {
        Assert.True(_axis.MoveTo(50, 0, Limits(3, 2, 100, 0)));
        Assert.Equal(17.431667, _axis.Duration, 1e-6);
        _axis.Advance(1.499);
        AssertState(1.499 * 1.499, 2.998, 2);
        _axis.Advance(_axis.Duration - 1.499 - 0.02);
        AssertState(49.98, 2, -100);
    }

    [Theory]
    [InlineData(1, 2, 0, 15)]
    [InlineData(2, 1, 0, 15)]
    // The fast side rises to 2 in 2 s, holds for 3.25 s and falls to 1 in 1 s. The slow side holds for 9.5 s and falls in 1 s.
    [InlineData(1, 2, 1, 16.75)]
    [InlineData(2, 1, 1, 16.75)]
    public void A_ramp_through_zero_keeps_both_limits(double acceleration, double deceleration, double jerk, double duration)
    {
        _axis.Set(0, 10, 0);
        Assert.True(_axis.RampTo(-10, Limits(1, acceleration, deceleration, jerk)));
        Assert.Equal(duration, _axis.Duration, 1e-12);
    }

    [Fact]
    public void An_axis_that_cannot_stop_in_time_overshoots_and_returns()
    {
        // It stops after 5 s at 25, and the 24 back are a triangle with 4 s up to 4 and 2 s down, around 3 s of cruise.
        _axis.Set(0, 10, 0);
        Assert.True(_axis.MoveTo(1, 0, Limits(4, 1, 2, 0)));
        Assert.Equal((14, 0, 25), (_axis.Duration, _axis.Lowest, _axis.Highest));
    }

    [Fact]
    public void An_end_velocity_that_is_out_of_reach_gets_a_run_up()
    {
        // Reaching 4 takes 4 s and 8 units, so the axis first backs off by 4, in a triangle of 4 s.
        Assert.True(_axis.MoveTo(4, 4, Limits(3, 1, 1, 0)));
        Assert.Equal(8, _axis.Duration, 1e-12);
        Assert.Equal(-4, _axis.Lowest, 1e-12);
        Assert.Equal(2, _axis.Advance(10), 1e-12);
        Assert.Equal((4, 4, 0), (_axis.Position, _axis.Velocity, _axis.Acceleration));
    }

    [Fact]
    public void An_axis_beyond_its_limits_comes_back_at_once()
    {
        // The acceleration falls from 4 to -2 in 3 s, holds for 4 s, and is gone after 1 s more: 10 + 3 - 8 - 1.
        _axis.Set(0, 10, 4);
        Assert.True(_axis.MoveTo(1000, 0, Limits(4, 1, 2, 2)));
        _axis.Advance(3);
        AssertState(39, 13, -2);
        _axis.Advance(5);
        Assert.Equal(4, _axis.Velocity, 1e-12);
    }

    [Fact]
    public void A_target_a_little_further_eases_the_braking_without_ending_it()
    {
        // Jerks of 1, -1 and 1 for 0.5, 0.5 and 2 s: the velocity falls by 0.875 twice, then by 2.
        _axis.Set(0, 3.75, -2);
        Assert.True(_axis.MoveTo(2.875 + 4.0 / 3, 0, Limits(10, 5, 5, 1)));
        Assert.Equal(3, _axis.Duration, 1e-9);
    }

    [Fact]
    public void Asking_again_in_every_cycle_changes_no_bit_and_counts_from_then()
    {
        var (plain, limits) = (new Trajectory(), Limits(100_000, 20_000, 20_000, 10_000));
        Assert.True(plain.MoveTo(1_300_000, 0, limits));
        for (int cycle = 0; cycle < 2000; cycle++)
        {
            Assert.True(_axis.MoveTo(1_300_000, 0, limits));
            Assert.Equal(20 - 0.01 * cycle, _axis.Duration, 1e-9);
            Assert.Equal(_axis.Position, _axis.Lowest);
            Assert.Equal(plain.Advance(0.01), _axis.Advance(0.01));
            Assert.Equal((plain.Position, plain.Velocity, plain.HasEnded), (_axis.Position, _axis.Velocity, _axis.HasEnded));
        }
    }

    [Fact]
    public void Limits_that_change_in_the_same_object_give_a_new_plan()
    {
        var limits = Limits(1, 1, 1, 0);
        Assert.True(_axis.MoveTo(10, 0, limits));
        limits.Velocity = 2;
        Assert.True(_axis.MoveTo(10, 0, limits));
        Assert.Equal(7, _axis.Duration);
    }

    [Fact]
    public void A_plan_of_no_length_ends_in_its_first_step()
    {
        _axis.Set(5, 0, 0);
        Assert.True(_axis.MoveTo(5, 0, Limits(1, 1, 1, 1)));
        Assert.False(_axis.HasEnded);
        Assert.Equal((0.25, true, 5), (_axis.Advance(0.25), _axis.HasEnded, _axis.Position));
        Assert.Equal(0, _axis.Advance(0.25));
    }

    [Fact]
    public void A_held_jerk_ends_with_its_acceleration_and_then_coasts()
    {
        _axis.Set(1, 2, 3);
        _axis.Hold(6, 2);
        Assert.Equal(1, _axis.Advance(3));
        AssertState(19, 20, 15);
        _axis.Advance(1);
        AssertState(39, 20, 0);
    }

    [Fact]
    public void A_held_jerk_may_reverse_twice()
    {
        // The velocity is 3 (t - 1) (t - 3), and the position t (t - 3) (t - 3).
        _axis.Set(0, 9, -12);
        _axis.Hold(6, 3.5);
        Assert.Equal(4, _axis.Highest, 1e-12);
        _axis.Advance(2);
        _axis.Hold(6, 1.5);
        Assert.Equal(0, _axis.Lowest, 1e-12);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(9.75)]
    [InlineData(12)]
    public void A_shift_moves_the_state_and_the_plan(double seconds)
    {
        var (plain, limits) = (new Trajectory(), Limits(1, 1, 1, 2));
        Assert.True(plain.MoveTo(10, 1, limits) && _axis.MoveTo(10, 1, limits));
        plain.Advance(seconds);
        _axis.Advance(seconds);
        _axis.Shift(-360);
        Assert.Equal((-360, -350, -350), (_axis.Lowest, _axis.Highest, _axis.End));
        for (int cycle = 0; cycle < 200; cycle++)
        {
            AssertState(plain.Position - 360, plain.Velocity, plain.Acceleration);
            plain.Advance(0.1);
            _axis.Advance(0.1);
        }
    }

    [Fact]
    public void Coasting_for_a_day_gathers_no_rounding()
    {
        _axis.Set(0, 1000, 0);
        for (int cycle = 0; cycle < 8_640_000; cycle++)
        {
            _axis.Advance(0.01);
        }

        Assert.Equal(86_400_000, _axis.Position, 3e-8);
    }

    [Fact]
    public void A_far_target_costs_no_resolution_near_the_start()
    {
        Assert.True(_axis.MoveTo(1e15, 0, Limits(0.001, 1, 1, 0)));
        _axis.Advance(1);
        Assert.Equal(0.001 - 0.0000005, _axis.Position, 1e-17);
    }

    [Theory]
    [InlineData(3, 8, 4, 4)]
    [InlineData(3, 8, 9, 5)]
    [InlineData(5, 4, 1, 3)]
    [InlineData(-5, -4, 1, 3)]
    [InlineData(0, -8, 9, 4)]
    [InlineData(-1, 8, 4, 0)]
    public void The_passing_speed_is_the_nearest_in_reach(double velocity, double target, double wanted, double speed)
    {
        _axis.Set(0, velocity, 0);
        Assert.Equal(speed, _axis.PassingSpeed(target, wanted, Limits(1, 1, 2, 0)), 1e-12);
    }

    [Fact]
    public void No_speed_passes_a_target_that_comes_before_the_acceleration_can_end()
    {
        _axis.Set(0, 1, 1);
        Assert.Equal(0, _axis.PassingSpeed(1, 1, Limits(9, 9, 9, 1)));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(-1e300)]
    public void Unusable_numbers_leave_the_plan_as_it_was(double bad)
    {
        var good = Limits(1, 1, 1, 0);
        Assert.True(_axis.MoveTo(10, 0, good));
        _axis.Advance(1);
        Assert.False(_axis.MoveTo(bad, 0, good) || _axis.MoveTo(1, bad, good) || _axis.RampTo(bad, good));
        Assert.False(_axis.MoveTo(10, 0, Limits(bad, 1, 1, 0)) || _axis.MoveTo(10, 0, Limits(0, 1, 1, 0)));
        foreach (
            var limits in new[] { Limits(1, bad, 1, 0), Limits(1, 1, bad, 0), Limits(1, 1, 1, bad), Limits(1, 0, 1, 0), Limits(1, 1, 0, 0) }
        )
        {
            Assert.False(_axis.MoveTo(10, 0, limits) || _axis.RampTo(0, limits));
            Assert.Equal(0, _axis.PassingSpeed(10, 1, limits));
        }

        _axis.Hold(bad, 1);
        _axis.Advance(double.NaN);
        _axis.Advance(9.5);
        AssertState(9.875, 0.5, -1);
    }

    [Fact]
    public void The_largest_double_is_as_good_as_no_limit()
    {
        Assert.True(_axis.MoveTo(4, 0, Limits(double.MaxValue, 1, 1, double.MaxValue)));
        Assert.Equal(4, _axis.Duration, 1e-12);
    }

    [Fact]
    public void Trajectories_that_share_a_planner_keep_their_own_plans()
    {
        var planner = new Planner();
        var (first, second, limits) = (new Trajectory(planner), new Trajectory(planner), Limits(1, 1, 1, 0));
        Assert.True(first.MoveTo(10, 0, limits) && second.MoveTo(-3, 0, limits) && second.MoveTo(-5, 0, limits));
        first.Advance(3);
        second.Advance(3);
        Assert.Equal((2.5, 11, -2.5, 6), (first.Position, first.Duration, second.Position, second.Duration));
    }

    [Fact]
    public void Planning_and_following_allocate_nothing()
    {
        var limits = Limits(5, 2, 3, 4);
        Work();
        Assert.Equal(0, Allocated.By(Work));

        void Work()
        {
            _axis.Set(0, -1, 1);
            _axis.MoveTo(3, 1, limits);
            _axis.Advance(_axis.Duration / 2);
            _axis.RampTo(_axis.PassingSpeed(_axis.Highest, 9, limits), limits);
            _axis.Hold(1, 1);
            _axis.Advance(2);
        }
    }

    private static Dynamics Limits(double velocity, double acceleration, double deceleration, double jerk) =>
        new()
        {
            Velocity = velocity,
            Acceleration = acceleration,
            Deceleration = deceleration,
            Jerk = jerk,
        };

    private void AssertState(double position, double velocity, double acceleration)
    {
        Assert.Equal(position, _axis.Position, 1e-9);
        Assert.Equal(velocity, _axis.Velocity, 1e-9);
        Assert.Equal(acceleration, _axis.Acceleration, 1e-9);
    }
}
