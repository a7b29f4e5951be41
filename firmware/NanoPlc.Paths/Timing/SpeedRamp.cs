using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The quickest way from a speed and an acceleration to another speed and no acceleration. It can be read at any time without moving on.</summary>
internal sealed class SpeedRamp
{
    /// <summary>Stands for no limit. As a jerk it is so large that a trapezoid needs no code of its own.</summary>
    public const double Unlimited = 1e60;

    public double Goal;
    public double Seconds;
    public double Distance;

    // What Read gave.
    public double Covered;
    public double Speed;
    public double Acceleration;

    private double _startSpeed;
    private double _startAcceleration;
    private double _peak;
    private double _rise;
    private double _fall;
    private double _risen;

    /// <summary>The speed that is left once the acceleration has been taken to zero.</summary>
    public static double Settled(double v, double a, double jerk) => v + (a < 0 ? -0.5 : 0.5) * a * a / jerk;

    /// <summary>The highest steady speed from which a ramp comes down to another within a distance.</summary>
    public static double Entry(double exit, double distance, double deceleration, double jerk)
    {
        if (distance <= 0)
        {
            return exit;
        }

        double rise = deceleration / jerk;
        double half = 0.5 * deceleration * rise;
        double speed;
        if (2 * (exit + half) * rise <= distance)
        {
            speed = Reals.Sqrt((half - exit) * (half - exit) + 2 * deceleration * distance) - half;
        }
        else
        {
            // Newton's steps on jerk t^3 + 2 exit t = distance come from above, and the last line goes below the root.
            double t = Reals.CubeRoot(distance / jerk) + Reals.Smallest;
            t = distance < 2 * exit * t ? distance / (2 * exit) : t;
            for (int step = 0; step < 3; step++)
            {
                t = (2 * jerk * t * t * t + distance) / (3 * jerk * t * t + 2 * exit);
            }

            t = distance / (jerk * t * t + 2 * exit);
            speed = exit + jerk * t * t;
        }

        return Reals.Max(exit, speed * (1 - 1e-7));
    }

    /// <summary>Gives the distance.</summary>
    public double Plan(double v, double a, double goal, double acceleration, double deceleration, double jerk)
    {
        double gap = goal - v - (a < 0 ? -0.5 : 0.5) * a * a / jerk;
        double rounding = 1e-13 * (v + goal);
        double sign = gap < -rounding || (gap <= rounding && a < 0) ? -1 : 1;
        double limit = sign < 0 ? deceleration : acceleration;
        double had = sign * a < 0 ? 0 : sign * a;
        gap = sign * gap <= rounding ? 0 : sign * gap;
        double held = (limit <= had ? gap : gap - (limit - had) * (limit + had) / jerk) / limit;
        if (held <= 0)
        {
            held = 0;
            limit = gap == 0 ? had : Reals.Sqrt(jerk * gap + had * had);
        }

        double peak = sign * limit;
        double rise = (peak < a ? a - peak : peak - a) / jerk;
        double fall = limit / jerk;
        Goal = goal;
        _startSpeed = v;
        _startAcceleration = a;
        _peak = peak;
        _rise = rise;
        _fall = fall;
        _risen = rise * (v + rise * (a + a + peak) / 6);
        Seconds = rise + held + fall;
        return Distance = _risen + held * (v + 0.5 * ((a + peak) * rise + peak * held)) + fall * (goal - fall * peak / 6);
    }

    /// <summary>After its end, the ramp goes on at the goal.</summary>
    public void Read(double t)
    {
        double left = Seconds - t;
        if (left <= 0)
        {
            Acceleration = 0;
            Speed = Goal;
            Covered = Distance - Goal * left;
        }
        else if (t < _rise)
        {
            double a = _startAcceleration;
            double change = (_peak - a) * t / _rise;
            Acceleration = a + change;
            Speed = _startSpeed + t * (a + 0.5 * change);
            Covered = t * (_startSpeed + t * (0.5 * a + change / 6));
        }
        else if (left < _fall)
        {
            Acceleration = _peak * left / _fall;
            Speed = Goal - 0.5 * Acceleration * left;
            Covered = Distance - left * (Goal - Acceleration * left / 6);
        }
        else
        {
            double v = _startSpeed + 0.5 * (_startAcceleration + _peak) * _rise;
            t -= _rise;
            Acceleration = _peak;
            Speed = v + _peak * t;
            Covered = _risen + 0.5 * (v + Speed) * t;
        }
    }
}
