using NanoPlc.Planning;
using Xunit.Sdk;

namespace NanoPlc.Tests;

/// <summary>NANOPLC_MOVES sets the number of seeds of each test.</summary>
public class RandomMoveTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(18)]
    public void Interrupted_moves_keep_their_limits_and_end_on_their_targets(double decades) => ForEachSeed(decades, draws =>
        {
            var (axis, limits) = (new Trajectory(), draws.Limits());
            axis.Set(draws.Signed(), 0, 0);
            for (int interruptions = 3; interruptions >= 0; interruptions--)
            {
                limits = draws.OneIn(2) ? draws.Limits() : limits;
                double endVelocity = draws.EndVelocity(limits);
                double target = Target(draws, axis, endVelocity, limits);
                bool isRamp = draws.OneIn(6);
                bool isPlanned = isRamp ? axis.RampTo(endVelocity, limits) : axis.MoveTo(target, endVelocity, limits);
                if (!isPlanned && !(Math.Abs(axis.Position) + Math.Abs(target) + Math.Abs(axis.Velocity) < 1e40))
                {
                    return;
                }

                Assert.True(isPlanned, "refused");
                double duration = axis.Duration;
                double until = interruptions == 0 ? double.MaxValue : duration * Math.Pow(draws.Share(), draws.OneIn(2) ? 1 : 4);
                var follower = new Follower(axis, limits, endVelocity);
                target = isRamp ? axis.End : target;
                while (!axis.HasEnded && follower.Seconds <= until)
                {
                    follower.Step(Cycle(draws, follower.Seconds, duration));
                }

                if (axis.HasEnded)
                {
                    Assert.Equal((target, endVelocity, 0), (axis.Position, axis.Velocity, axis.Acceleration));
                    Assert.Equal(duration, follower.Seconds, 1e-12 * duration + 1e-20);
                }
            }
        });

    [Theory]
    [InlineData(2)]
    [InlineData(18)]
    public void A_move_from_rest_to_rest_takes_the_optimal_time(double decades) => ForEachSeed(decades, draws =>
        {
            var (axis, limits, distance) = (new Trajectory(), draws.Limits(), draws.Signed());
            Assert.True(axis.MoveTo(distance, 0, limits));
            double optimal = OptimalSeconds(Math.Abs(distance), limits);
            Assert.Equal(optimal, axis.Duration, 1e-12 * optimal);
            Assert.Equal((Math.Min(0, distance), Math.Max(0, distance)), (axis.Lowest, axis.Highest));
        });

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Planning_afresh_from_any_state_on_the_way_takes_the_time_that_was_left(double decades) => ForEachSeed(decades, draws =>
        {
            var limits = draws.Limits();
            var (axis, fresh) = (draws.Moving(limits), new Trajectory());
            var (target, endVelocity) = (draws.Signed(), draws.EndVelocity(limits));
            Assert.True(axis.MoveTo(target, endVelocity, limits));
            var (duration, lowest, highest) = (axis.Duration, axis.Lowest, axis.Highest);
            double noise = 1e-9 * (Math.Abs(lowest) + Math.Abs(highest));
            double seconds = 0;
            while (!axis.HasEnded)
            {
                fresh.Set(axis.Position, axis.Velocity, axis.Acceleration);
                Assert.True(fresh.MoveTo(target, endVelocity, limits));
                double saved = duration - seconds - fresh.Duration;
                if (saved > 1e-5 * duration && endVelocity * axis.Velocity < 0)
                {
                    // The one exception: a move that ends at speed after a reversal may find a quicker way later.
                    return;
                }

                Assert.Equal(0, saved, 1e-5 * duration);
                Assert.InRange(fresh.Lowest, lowest - noise, highest + noise);
                Assert.InRange(fresh.Highest, lowest - noise, highest + noise);
                double cycle = Cycle(draws, seconds, duration);
                axis.Advance(cycle);
                seconds += cycle;
            }
        });

    [Fact]
    public void A_move_that_is_planned_afresh_in_every_cycle_neither_overshoots_nor_creeps() => ForEachSeed(3, draws =>
        {
            var (axis, plain, limits) = (new Trajectory(), new Trajectory(), draws.Limits());
            double target = draws.OneIn(3) ? 0 : draws.Signed();
            double start = target - draws.Size();
            axis.Set(start, 0, 0);
            plain.Set(start, 0, 0);
            double endVelocity = draws.OneIn(2) ? 0 : plain.PassingSpeed(target, draws.OneIn(3) ? limits.Velocity : draws.Size(), limits);
            Assert.True(plain.MoveTo(target, endVelocity, limits));
            double cycle = plain.Duration / (draws.OneIn(2) ? 40 : 40 + draws.Share());
            Assert.True(axis.MoveTo(target, endVelocity, limits));
            while (!plain.HasEnded && !axis.HasEnded)
            {
                double before = axis.Position;
                axis.Set(before, axis.Velocity, axis.Acceleration);
                Assert.True(axis.MoveTo(target, endVelocity, limits));
                Assert.Equal((before, target), (axis.Lowest, axis.Highest));
                axis.Advance(cycle);
                plain.Advance(cycle);
                Assert.InRange(axis.Position, before, target);
                Assert.True(axis.Velocity >= 0);
                Assert.Equal(plain.Position, axis.Position, 1e-9 * (target - start));
            }

            axis.Advance(axis.HasEnded ? 0 : 1e-3 * cycle);
            Assert.Equal((true, target), (axis.HasEnded, axis.Position));
        });

    [Fact]
    public void The_extremes_are_reached() => ForEachSeed(1, draws =>
        {
            var limits = draws.Limits();
            var axis = draws.Moving(limits);
            double endVelocity = draws.EndVelocity(limits);
            Assert.True(axis.MoveTo(draws.Signed(), endVelocity, limits));
            var (follower, cycle) = (new Follower(axis, limits, endVelocity), axis.Duration / 200);
            var (lowest, highest) = (axis.Lowest, axis.Highest);
            while (!axis.HasEnded)
            {
                follower.Step(cycle);
            }

            // A reversal is at most half a cycle from a sample.
            double between = Math.Max(limits.Acceleration, limits.Deceleration) * cycle * cycle / 8 + 1e-9;
            Assert.Equal(lowest, follower.Low, between);
            Assert.Equal(highest, follower.High, between);
        });

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void A_passing_speed_needs_no_reversal_and_no_nearer_one_fits(double decades) => ForEachSeed(decades, draws =>
        {
            var limits = draws.Limits();
            var (axis, probe) = (draws.Moving(limits), new Trajectory());
            var (start, v, a) = (axis.Position, axis.Velocity, axis.Acceleration);
            double sign = v < 0 ? -1 : 1;
            double wanted = draws.OneIn(8) ? 0 : 2 * draws.Share() * (draws.OneIn(2) ? Math.Abs(v) : limits.Velocity);
            double target = start + sign * (RampLength(wanted) + 1e-6 * Math.Abs(start)) * (0.01 + 1.2 * draws.Share());
            double speed = axis.PassingSpeed(target, wanted, limits);
            if (speed > 0)
            {
                Assert.True(axis.MoveTo(target, sign * speed, limits));
                Assert.Equal((Math.Min(start, target), Math.Max(start, target)), (axis.Lowest, axis.Highest));
            }

            for (int tenths = -9; tenths <= 9; tenths++)
            {
                double nearer = wanted + (speed - wanted) * tenths / 10;
                Assert.True(speed == wanted || nearer < 0 || RampLength(nearer) > sign * (target - start) * (1 - 1e-6));
            }

            double RampLength(double to)
            {
                probe.Set(0, v, a);
                Assert.True(probe.RampTo(sign * to, limits));
                return sign * probe.End;
            }
        });

    [Fact]
    public void A_stop_from_the_stoppable_speed_takes_the_whole_distance() => ForEachSeed(18, draws =>
        {
            var (axis, limits, distance) = (new Trajectory(), draws.Limits(), draws.Size());
            double speed = Trajectory.StoppableSpeed(distance, limits);
            Assert.Equal(distance, speed * RampSeconds(speed, limits.Deceleration, limits.Jerk) / 2, 1e-14 * distance);
            axis.Set(0, speed, 0);
            Assert.True(axis.MoveTo(distance, 0, limits));
            Assert.Equal(distance, axis.Highest);
        });

    [Theory]
    [InlineData(70)]
    [InlineData(600)]
    public void Absurd_scales_are_refused_or_give_a_finite_plan(double decades) => ForEachSeed(decades, draws =>
        {
            var (axis, limits, target, endVelocity) = (
                new Trajectory(),
                draws.Limits(),
                draws.Signed(),
                draws.OneIn(2) ? 0 : draws.Signed()
            );
            var (p, v, a) = (draws.Signed(), draws.Signed(), draws.Signed());
            axis.Set(p, v, a);
            Assert.InRange(axis.PassingSpeed(target, Math.Abs(endVelocity), limits), 0, double.MaxValue);
            bool isPlanned = axis.MoveTo(target, endVelocity, limits);
            Assert.Equal((p, v, a, !isPlanned), (axis.Position, axis.Velocity, axis.Acceleration, axis.HasEnded));
            if (isPlanned)
            {
                Assert.True(double.IsFinite(axis.Duration + axis.Lowest + axis.Highest));
                axis.Advance(2 * axis.Duration);
                Assert.Equal((true, target, endVelocity), (axis.HasEnded, axis.Position, axis.Velocity));
            }
        });

    private static void ForEachSeed(double decades, Action<Draws> check)
    {
        var failures = new List<string>();
        for (int seed = 0; seed < Draws.Moves; seed++)
        {
            try
            {
                check(new Draws(seed, decades));
            }
            catch (XunitException failure)
            {
                failures.Add($"seed {seed}: {failure.Message}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} seeds failed\n{string.Join('\n', failures.Take(4))}");
    }

    /// <summary>Half of the targets lie close to where the ramp to the end velocity ends, where the shape of a move changes.</summary>
    private static double Target(Draws draws, Trajectory axis, double endVelocity, Dynamics limits)
    {
        var probe = new Trajectory();
        probe.Set(axis.Position, axis.Velocity, axis.Acceleration);
        return draws.OneIn(2) && probe.RampTo(endVelocity, limits)
            ? probe.End + (probe.End - axis.Position) * (2 * draws.Share() - 1) * Math.Pow(10, -16 * draws.Share() * draws.Share())
            : draws.Signed();
    }

    /// <summary>Steps are short near both ends of a plan, so that short ramps around a long cruise are seen.</summary>
    private static double Cycle(Draws draws, double seconds, double duration) =>
        draws.Share() * Math.Min(duration / 20, Math.Min(seconds, Math.Abs(duration - seconds)) + 1e-6 * duration) + double.Epsilon;

    private static double RampSeconds(double speed, double limit, double jerk) =>
        jerk == 0 ? speed / limit
        : speed * jerk >= limit * limit ? speed / limit + limit / jerk
        : 2 * Math.Sqrt(speed / jerk);

    /// <summary>By bisection on the top speed. Each ramp is symmetric, so its mean speed is half of that.</summary>
    internal static double OptimalSeconds(double distance, Dynamics limits)
    {
        double Ramps(double speed) =>
            RampSeconds(speed, limits.Acceleration, limits.Jerk) + RampSeconds(speed, limits.Deceleration, limits.Jerk);
        var (low, high) = (0.0, limits.Velocity);
        for (int step = 0; step < 150; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = middle * Ramps(middle) / 2 <= distance ? (middle, high) : (low, middle);
        }

        return distance / low + Ramps(low) / 2;
    }
}
