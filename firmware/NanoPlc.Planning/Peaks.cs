namespace NanoPlc.Planning;

/// <summary>The highest speeds that fit in a distance, where a closed form gives them.</summary>
internal static class Peaks
{
    /// <summary>A peak errs by this share towards a shorter way, and an instant of cruise makes up for it exactly.</summary>
    private const double Margin = 1e-15;

    /// <summary>For a trapezoid whose distance is more than that of the ramp from one velocity to the other.</summary>
    public static double OfTrapezoid(double distance, double v, double goal, double limit, Ramp ramp)
    {
        double up = ramp.Acceleration;
        double down = ramp.Deceleration;
        double both = up * down / (up + down);
        if (limit < v && limit < goal)
        {
            double valley = Reals.Sqrt(both * (v * v / down + goal * goal / up - 2 * distance)) * (1 + Margin);
            return Reals.Max(limit, Reals.Min(valley, Reals.Min(v, goal)));
        }

        double square = both * (2 * distance + v * v / (v < 0 ? down : up) + goal * goal / (goal < 0 ? up : down));
        return limit * limit <= square ? limit : Reals.Min(limit, Reals.Max(Reals.Sqrt(square) * (1 - Margin), Reals.Max(v, goal)));
    }

    public static double FromRestToRest(double distance, Ramp ramp)
    {
        double jerk = ramp.Jerk;
        double low = Reals.Min(ramp.Acceleration, ramp.Deceleration);
        double high = Reals.Max(ramp.Acceleration, ramp.Deceleration);
        double scaled = distance * jerk * jerk;
        if (scaled <= 2 * low * low * low)
        {
            // Neither limit is reached.
            double peak = Reals.CubeRoot(0.5 * scaled);
            return peak * peak / jerk;
        }

        double edge = high * (high + low);
        if (2 * low * scaled < edge * edge)
        {
            // Only the lower is. The other ramp's peak acceleration p has p (p + low) = sqrt(2 low scaled).
            double peak = PositiveRoot(low, Reals.Sqrt(2 * low * scaled));
            return peak * peak / jerk;
        }

        return PositiveRoot(low * high / jerk, 2 * distance * low * high / (low + high));
    }

    public static double Stoppable(double distance, double deceleration, double jerk)
    {
        if (jerk == 0)
        {
            return Reals.Sqrt(2 * deceleration * distance);
        }

        double scaled = distance * jerk * jerk;
        if (scaled <= deceleration * deceleration * deceleration)
        {
            double peak = Reals.CubeRoot(scaled);
            return peak * peak / jerk;
        }

        return PositiveRoot(deceleration * deceleration / jerk, 2 * deceleration * distance);
    }

    /// <summary>Of x (x + b) = c, for b above zero.</summary>
    private static double PositiveRoot(double b, double c) => 2 * c / (b + Reals.Sqrt(b * b + 4 * c));
}
