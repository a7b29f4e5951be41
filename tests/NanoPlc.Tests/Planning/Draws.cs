using NanoPlc.Planning;

namespace NanoPlc.Tests;

/// <summary>Seeded numbers for plans, spread evenly over decades. Some are round, so that phases end exactly on a cycle.</summary>
internal sealed class Draws(int seed, double decades)
{
    private readonly Random _random = new(seed);

    public static int Moves { get; } = int.TryParse(Environment.GetEnvironmentVariable("NANOPLC_MOVES"), out int moves) ? moves : 2000;

    public double Share() => _random.NextDouble();

    public bool OneIn(int count) => _random.Next(count) == 0;

    public double Size() => seed % 4 == 0 ? _random.Next(1, 6) : Math.Pow(10, 3 + decades * (Share() - 0.5));

    public double Signed() => OneIn(2) ? Size() : -Size();

    public Dynamics Limits()
    {
        double acceleration = Size();
        return new Dynamics
        {
            Velocity = Size(),
            Acceleration = acceleration,
            Deceleration = OneIn(3) ? acceleration : Size(),
            Jerk = OneIn(4) ? 0 : Size(),
        };
    }

    public double EndVelocity(Dynamics limits) =>
        _random.Next(8) switch
        {
            0 => limits.Velocity,
            1 => -limits.Velocity,
            2 or 3 => limits.Velocity * (4 * Share() - 2),
            _ => 0,
        };

    /// <summary>An axis somewhere on the way of a move or a ramp, or after its end.</summary>
    public Trajectory Moving(Dynamics limits)
    {
        var axis = new Trajectory();
        axis.Set(Signed(), 0, 0);
        Assert.True(OneIn(4) ? axis.RampTo(limits.Velocity * (2 * Share() - 1), limits) : axis.MoveTo(Signed(), 0, limits));
        axis.Advance(axis.Duration * Share());
        return axis;
    }
}
