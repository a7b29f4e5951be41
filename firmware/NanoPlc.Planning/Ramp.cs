namespace NanoPlc.Planning;

/// <summary>
/// The quickest way from a velocity and an acceleration to another velocity and no acceleration. Its gap is the change
/// of velocity that is still wanted once the acceleration has been taken to zero, and gives its direction.
/// </summary>
internal sealed class Ramp
{
    /// <summary>The share of a velocity that may be rounding.</summary>
    public const double Rounding = 2e-15;

    public double Acceleration;
    public double Deceleration;
    public double Jerk;

    /// <summary>Of the latest ramp.</summary>
    public double Seconds;

    /// <summary>The size of the acceleration from which the latest ramp came in to its end.</summary>
    public double Peak;

    private Plan? _plan;

    /// <summary>The private methods see every ramp as rising, and this turns their pieces back.</summary>
    private double _sign;

    /// <summary>False if a limit is not usable.</summary>
    public bool Take(Dynamics limits)
    {
        Acceleration = Limit(limits.Acceleration);
        Deceleration = Limit(limits.Deceleration);
        Jerk = Limit(limits.Jerk);
        return 0 < Acceleration && 0 < Deceleration && (0 < Jerk || limits.Jerk == 0);
    }

    /// <summary>Zero if it is not usable.</summary>
    public static double Limit(double limit) =>
        Reals.Smallest <= limit && limit <= Reals.Largest ? limit
        : 1 < limit && limit - limit == 0 ? Reals.Largest
        : 0;

    /// <summary>The velocity gained while an acceleration is taken to zero.</summary>
    public double Carried(double a) => Jerk == 0 ? 0 : (a < 0 ? -0.5 : 0.5) * a * a / Jerk;

    /// <summary>A gap that is only rounding counts as none: closing it would take a time of the order of its square root.</summary>
    public double Gap(double v, double a, double goal)
    {
        double gap = goal - v - Carried(a);
        return (gap < 0 ? -gap : gap) <= Rounding * ((v < 0 ? -v : v) + (goal < 0 ? -goal : goal)) ? 0 : gap;
    }

    /// <summary>Gives the distance covered, and adds the pieces to the plan if there is one.</summary>
    public double Run(double v, double a, double goal, Plan? plan) => Run(v, a, goal, Gap(v, a, goal), plan);

    public double Run(double v, double a, double goal, double gap, Plan? plan)
    {
        _plan = plan;
        Seconds = 0;
        if (gap < 0 || (gap == 0 && a < 0))
        {
            _sign = -1;
            return -(Jerk == 0 ? Straight(-v, -goal) : Curved(-v, -a, -goal, -gap));
        }

        _sign = 1;
        return Jerk == 0 ? Straight(v, goal) : Curved(v, a, goal, gap);
    }

    private double Straight(double v, double goal)
    {
        if (goal < v)
        {
            // The two differ by rounding alone.
            goal = v;
        }

        return 0 <= v ? Slope(v, goal, Acceleration)
            : goal <= 0 ? Slope(v, goal, Deceleration)
            : Slope(v, 0, Deceleration) + Slope(0, goal, Acceleration);
    }

    private double Slope(double v, double goal, double a)
    {
        double seconds = (goal - v) / a;
        double distance = 0.5 * (v + goal) * seconds;
        Seconds += seconds;
        Peak = a;
        _plan?.Add(seconds, 0, _sign * v, _sign * a, _sign * distance);
        return distance;
    }

    private double Curved(double v, double a, double goal, double gap)
    {
        // The squares of the highest acceleration that can be reached by v = 0, and of the highest that can be shed after it.
        double twoJerks = 2 * Jerk;
        double reached = a * a - twoJerks * v;
        double shed = twoJerks * goal;
        double crossing = Acceleration < Deceleration ? Acceleration : Deceleration;
        double allowed = crossing * crossing;
        if (goal <= 0)
        {
            return Leg(v, a, goal, 0, gap, Deceleration);
        }

        if (reached <= allowed || (0 <= v && 0 <= a) || Acceleration == Deceleration)
        {
            return Leg(v, a, goal, 0, gap, Acceleration);
        }

        if (shed <= allowed)
        {
            return Leg(v, a, goal, 0, gap, Deceleration);
        }

        // At v = 0 both limits hold, unless the acceleration is already too high to come down in time.
        double forced = 0 < a ? a * a + twoJerks * v : -reached;
        if (allowed < forced)
        {
            crossing = Reals.Sqrt(forced);
            return Leg(v, a, 0, crossing, 0, a) + Leg(0, crossing, goal, 0, gap, Acceleration);
        }

        return Leg(v, a, 0, crossing, (allowed - forced) / twoJerks, Deceleration)
            + Leg(0, crossing, goal, 0, (shed - allowed) / twoJerks, Acceleration);
    }

    /// <summary>Under one limit: the acceleration goes to its peak, stays there if that is the limit, and falls to <paramref name="last"/>.</summary>
    private double Leg(double v, double a, double goal, double last, double gap, double limit)
    {
        double jerk = Jerk;
        double had = a < 0 ? 0 : a;
        double peak = limit;
        double held = (limit <= a ? gap : gap - (limit - had) * (limit + had) / jerk) / limit;
        if (held < 0)
        {
            held = 0;
            peak = gap == 0 ? had : Reals.Sqrt(jerk * gap + had * had);
        }

        double rise = (peak < a ? a - peak : peak - a) / jerk;
        double fall = (peak - last) / jerk;
        double afterRise = v + 0.5 * (a + peak) * rise;
        double beforeFall = goal - 0.5 * (peak + last) * fall;
        double rising = rise * (v + rise * (a + a + peak) / 6);
        double holding = 0.5 * (afterRise + beforeFall) * held;
        double falling = fall * (goal - fall * (last + last + peak) / 6);
        Seconds += rise + held + fall;
        Peak = peak;
        if (_plan != null)
        {
            double sign = _sign;
            _plan.Add(rise, peak < a ? -sign * jerk : sign * jerk, sign * v, sign * a, sign * rising);
            _plan.Add(held, 0, sign * afterRise, sign * peak, sign * holding);
            _plan.Add(fall, -sign * jerk, sign * beforeFall, sign * peak, sign * falling);
        }

        return rising + holding + falling;
    }
}
