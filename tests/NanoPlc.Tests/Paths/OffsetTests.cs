using NanoPlc.Paths;
using NanoPlc.Planning;
using static NanoPlc.Tests.PathRig;

namespace NanoPlc.Tests;

/// <summary>Moves that are superimposed on a path. The rig fails on any cycle in which a joint passes a limit.</summary>
public class OffsetTests
{
    /// <summary>G_MOVSUP in the Xinje XDH manual.</summary>
    [Fact]
    public void An_offset_shifts_the_move_in_hand_but_not_the_later_ones()
    {
        var rig = new PathRig().Add(Line(50_000).At(20_000, 25_000, 50_000));
        rig.Run(1);
        Assert.Equal(PathRefusal.None, rig.Path.Superimpose([20_000, 0, 0], Rates(10_000, 25_000)));
        Assert.Equal([70_000, 0, 0], rig.Trace()[^1]);
        Assert.Equal([60_000, 0, 0], rig.Add(Line(60_000).At(20_000, 25_000)).Trace()[^1]);
    }

    [Fact]
    public void Alone_it_is_straight_and_takes_the_time_of_its_trapezoid()
    {
        var rig = new PathRig(2).Limit(80, 800);
        rig.Path.Superimpose([30, -40], Rates(500, 5000));
        Assert.All(rig.Trace(), point => Assert.Equal(-4 * point[0], 3 * point[1], 1e-9));
        Assert.Equal((40.0 / 80) + (80.0 / 800), rig.Seconds, 0.0011);
    }

    [Fact]
    public void A_second_offset_brakes_the_first()
    {
        var rig = new PathRig(2).Limit(100, 1000);
        rig.Path.Limits[1].Highest = 20;
        rig.Path.Superimpose([100, 0], Rates(500, 5000));
        rig.Run(0.3);
        Assert.Equal(PathRefusal.SoftLimit, rig.Path.Superimpose([0, 21], Rates(500, 5000)));
        Assert.Equal(PathRefusal.None, rig.Path.Superimpose([0, 20], Rates(500, 5000)));
        Assert.Equal(0, rig.Trace()[^1].From(30, 20), 1e-9);
        Assert.Equal(0, rig.Path.End.From(30, 20), 1e-9);
    }

    [Fact]
    public void It_gets_the_speed_that_the_path_leaves()
    {
        var rig = new PathRig(2).Limit(120, 2000).Add(Line(300));
        rig.Run(0.5);
        rig.Path.Superimpose([20, 0], Rates(100, 1000));
        rig.RunUntil(() => !rig.Path.IsSuperimposing);

        // 20 at the 20 a second that are left, and ramps of 0.02 s.
        Assert.Equal(0.5 + 1.02, rig.Seconds, 0.01);
        Assert.Equal([320, 0], rig.Trace()[^1]);
    }

    [Fact]
    public void The_soft_limits_hold_for_all_that_is_queued_and_for_what_is_appended_meanwhile()
    {
        var rig = new PathRig(2);
        (rig.Path.Limits[0].Lowest, rig.Path.Limits[0].Highest) = (-5, 30);
        rig.Add(Line(25), Line(0));
        Assert.Equal(PathRefusal.SoftLimit, rig.Path.Superimpose([5.1, 0], Rates(1, 1000)));
        Assert.Equal(PathRefusal.None, rig.Path.Superimpose([5, 0], Rates(1, 1000)));

        // The path would be at -6 long before the offset has got to 1.
        Assert.Equal(PathRefusal.SoftLimit, rig.Path.Append(Line(-1)));
        Assert.Equal([0, 0], rig.Add(Line(0)).Trace()[^1]);
    }

    [Fact]
    public void Random_offsets_on_random_paths_keep_to_the_speeds_and_the_soft_limits()
    {
        int taken = 0;
        int paths = Draws.Moves / 50;
        for (int seed = 0; seed < paths; seed++)
        {
            var random = new Random(seed);
            double[] Near(double reach) => [.. Enumerable.Range(0, 2).Select(_ => (random.NextDouble() - 0.5) * 2 * reach)];

            // The path asks a joint for 1000 along and 1000 across at most, and the offset for 1000 more.
            var rig = new PathRig(2, queue: 3) { Period = 0.002 }.Limit(60, 3000);
            Array.ForEach(rig.Path.Limits, limits => (limits.Lowest, limits.Highest) = (-20, 20));
            for (int call = 0; call < 60; call++)
            {
                double jerk = random.Next(2) * 30_000;
                int choice = random.Next(12);
                if (choice == 0)
                {
                    rig.Path.Stop(0, 0);
                }
                else if (choice < 6)
                {
                    taken += rig.Path.Superimpose(Near(8), Rates(random.Next(5, 100), 1000, jerk)) == PathRefusal.None ? 1 : 0;
                }
                else
                {
                    var move = To(choice < 9 ? Shape.Line : Shape.ArcThrough, Near(20)).By(Near(15));
                    rig.Path.Append(move.At(random.Next(20, 100), 1000, jerk).Blended(1));
                }

                rig.Run(random.Next(1, 60) * rig.Period);
            }

            Assert.Equal(0, rig.Trace()[^1].From(rig.Path.End), 1e-9);
        }

        Assert.InRange(taken, 8 * paths, 24 * paths);
    }

    private static Dynamics Rates(double velocity, double ramp, double jerk = 0) =>
        new()
        {
            Velocity = velocity,
            Acceleration = ramp,
            Deceleration = ramp,
            Jerk = jerk,
        };
}
