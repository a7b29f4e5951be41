using NanoPlc.Paths;

namespace NanoPlc.Tests;

public class AbsurdPathTests
{
    private static readonly double[] Numbers = [0, 0, 0, 1, 1, -1, 2, 10, -10, 360, 1e-300, 1e-12, 2e-9, 1e-6, 1e6, -1e12, 1e12];
    private static readonly double[] NoNumbers = [double.NaN, double.PositiveInfinity, double.MinValue, 1e30];

    [Fact]
    public void Any_numbers_in_any_order_of_calls_give_finite_setpoints_within_the_speed_limit()
    {
        int taken = 0;
        for (int seed = 0; seed < Draws.Moves / 4; seed++)
        {
            var random = new Random(seed);
            double Any() => random.Next(100) == 0 ? NoNumbers[random.Next(NoNumbers.Length)] : Numbers[random.Next(Numbers.Length)];
            double Rate() => random.Next(3) == 0 ? Math.Abs(Any()) : 100;
            int axes = random.Next(1, 6);
            var kinematics = new Kinematics
            {
                Kind = (KinematicsKind)random.Next(3),
                LinearAxes = random.Next(5),
                UnitsPerTurn = random.Next(2) == 0 ? 360 : Any(),
            };
            int queue = random.Next(1, 6);
            var path = new Interpolator(axes, kinematics, queue, queue);
            path.Reset([.. Enumerable.Repeat(random.Next(2) * 5.0, axes)]);
            path.SetTool(random.Next(2), 0, Any(), 0);
            path.SetKnife(random.Next(2) == 0, 10);
            foreach (var limits in path.Limits)
            {
                (limits.Velocity, limits.Acceleration, limits.Deceleration, limits.Jerk) = (1000, Rate(), Rate(), Rate());
            }

            for (int call = 0; call < 100; call++)
            {
                switch (random.Next(30))
                {
                    case 0:
                        path.Stop(Any(), Any());
                        break;
                    case 1:
                        path.Abort();
                        break;
                    case 2:
                        path.Pause(Any(), Any());
                        break;
                    case 3 or 4:
                        (path.IsPaused, path.Override) = (false, Rate());
                        break;
                    case 5:
                        var rates = new Planning.Dynamics
                        {
                            Velocity = Rate(),
                            Acceleration = Rate(),
                            Deceleration = Rate(),
                            Jerk = Rate(),
                        };
                        path.Superimpose([Any(), Any(), Any(), Any(), Any()], rates);
                        break;
                    default:
                        var move = PathRig.To((Shape)random.Next(8), Any(), Any(), Any(), Any(), Any()).At(Rate(), Rate(), Rate());
                        move.By([Any(), Any(), Any()], [Any(), Any(), Any()], [Any(), Any(), Any()])
                            .Around(0, random.Next(2) * Any(), Any());
                        (move.Radius, move.SecondRadius, move.Turns, move.Pitch, move.Degree) = (
                            Any(),
                            Any(),
                            Any(),
                            Any(),
                            random.Next(2, 5)
                        );
                        taken += path.Append(move.Blended(Rate(), (Transition)random.Next(5))) == PathRefusal.None ? 1 : 0;
                        break;
                }

                double[] before = [.. path.Position];
                double seconds = random.Next(10) == 0 ? 0 : 0.05;
                path.Advance(seconds);
                for (int i = 0; i < axes; i++)
                {
                    bool isSound =
                        double.IsFinite(path.Velocity[i] + path.Acceleration[i] + path.End[i])
                        && Math.Abs(path.Position[i] - before[i]) <= 1000 * seconds + 0.01;
                    Assert.True(
                        isSound,
                        $"Seed {seed}, call {call}, joint {i}: from {before[i]} to {path.Position[i]} at {path.Velocity[i]}"
                    );
                }
            }
        }

        Assert.InRange(taken, Draws.Moves, int.MaxValue);
    }
}
