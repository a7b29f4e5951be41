using NanoPlc.Planning;

namespace NanoPlc.Tests;

/// <summary>Follows one plan from its start, and holds each step to the limits by the differences between its samples.</summary>
internal sealed class Follower
{
    private const double Loose = 1 + 1e-9;

    private readonly Trajectory _axis;
    private readonly Dynamics _limits;
    private readonly double _firstAcceleration;
    private readonly double _endSpeed;
    private readonly double _positionNoise;
    private readonly double _velocityNoise;
    private readonly double _accelerationNoise;
    private readonly double _lowest;
    private readonly double _highest;
    private double _topSpeed;

    public Follower(Trajectory axis, Dynamics limits, double endVelocity)
    {
        (_axis, _limits, _endSpeed) = (axis, limits, Math.Abs(endVelocity));
        (_lowest, _highest, Low, High) = (axis.Lowest, axis.Highest, axis.Position, axis.Position);
        _firstAcceleration = limits.Jerk == 0 ? 0 : Math.Abs(axis.Acceleration);
        _topSpeed = Math.Max(Math.Max(limits.Velocity, _endSpeed), UnavoidableSpeed());
        double steepest = Math.Max(_firstAcceleration, Math.Max(limits.Acceleration, limits.Deceleration));
        _velocityNoise = 1e-12 * _topSpeed;
        _accelerationNoise = 1e-12 * steepest;

        // The rounding of an end velocity blurs the time at which it is reached.
        double blur = 1e-14 * _endSpeed / Math.Min(limits.Acceleration, limits.Deceleration);
        blur += limits.Jerk == 0 ? 0 : Math.Sqrt(1e-14 * _endSpeed / limits.Jerk);
        _positionNoise = 1e-14 * (Math.Abs(_lowest) + Math.Abs(_highest)) + 1e-10 * (_highest - _lowest) + _endSpeed * blur;
    }

    public double Seconds { get; private set; }

    public double Low { get; private set; }

    public double High { get; private set; }

    public void Step(double cycle)
    {
        var (p, v, a) = (_axis.Position, _axis.Velocity, _axis.Acceleration);
        double unused = _axis.Advance(cycle);
        Assert.InRange(unused, 0, _axis.HasEnded ? cycle : 0);
        Seconds += cycle - unused;
        (Low, High) = (Math.Min(Low, _axis.Position), Math.Max(High, _axis.Position));
        Within(_axis.Position - _highest, _positionNoise, "highest");
        Within(_lowest - _axis.Position, _positionNoise, "lowest");

        // The last step's length is known only to the rounding of the whole duration.
        double dt = cycle - unused;
        double late = 1e-14 * Seconds + 1e-15 * cycle;
        double jerk = _limits.Jerk;
        double meanVelocity = 0.5 * (v + _axis.Velocity);
        double steepest = Math.Max(_firstAcceleration, Math.Max(_limits.Acceleration, _limits.Deceleration));
        double curve = jerk == 0 ? steepest * dt * dt / 4 : jerk * dt * dt * dt / 12;
        Within(Math.Abs(_axis.Position - p - meanVelocity * dt), curve + _positionNoise + _topSpeed * late, "position's continuity");
        Within(Math.Abs(_axis.Velocity), _topSpeed + _velocityNoise, "speed");
        Within(Math.Abs(_axis.Velocity - v), steepest * (dt + late) + _velocityNoise, "change of velocity");

        double speeding = _axis.Velocity * _axis.Acceleration;
        double limit =
            Math.Abs(_axis.Velocity) <= _velocityNoise ? Math.Max(_limits.Acceleration, _limits.Deceleration)
            : speeding > 0 ? _limits.Acceleration
            : _limits.Deceleration;
        Within(
            Math.Abs(_axis.Acceleration),
            Math.Max(limit, _firstAcceleration - jerk * (Seconds - late)) + _accelerationNoise,
            "acceleration"
        );
        if (jerk == 0)
        {
            double gain = Math.Abs(_axis.Velocity) - Math.Abs(v);
            Within(
                Math.Abs(gain),
                (gain > 0 ? _limits.Acceleration : _limits.Deceleration) * (dt + late) + _velocityNoise,
                "change of speed"
            );
        }
        else
        {
            Within(Math.Abs(_axis.Acceleration - a), jerk * (dt + late) + _accelerationNoise, "jerk");
            double unexplained = _axis.Velocity - v - 0.5 * (a + _axis.Acceleration) * dt;
            Within(Math.Abs(unexplained), jerk * dt * dt / 4 + _velocityNoise + steepest * late, "velocity's continuity");
        }

        // An axis that is too fast never gets faster again.
        _topSpeed = Math.Min(_topSpeed, Math.Max(Math.Max(_limits.Velocity, _endSpeed), UnavoidableSpeed()));
    }

    private static void Within(double value, double bound, string what)
    {
        if (!(value <= bound * Loose))
        {
            Assert.Fail($"{what}: {value:R} is above {bound:R}");
        }
    }

    private double UnavoidableSpeed()
    {
        var (v, a) = (_axis.Velocity, _axis.Acceleration);
        return Math.Max(Math.Abs(v), _limits.Jerk == 0 ? 0 : Math.Abs(v + a * Math.Abs(a) / (2 * _limits.Jerk)));
    }
}
