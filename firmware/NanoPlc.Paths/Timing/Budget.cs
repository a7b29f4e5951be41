using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>Turns the joints' limits into limits along the path.</summary>
internal static class Budget
{
    /// <summary>Zero, and whatever else is no usable limit, counts as none.</summary>
    public static double OrNone(double limit) => 1e-12 <= limit && limit < SpeedRamp.Unlimited ? limit : SpeedRamp.Unlimited;

    /// <summary>On a curve a joint speeds up and slows down by turns, so the lower of its two limits holds.</summary>
    public static double EitherWay(JointLimits limits) => Reals.Min(OrNone(limits.Acceleration), OrNone(limits.Deceleration));

    /// <summary>
    /// A joint's acceleration is its slope times the path's acceleration, plus its bend times the square of the speed. The first gets what
    /// it asks for up to a half, the second what it needs of the rest at twice the feed, and the first whatever that leaves.
    /// </summary>
    public static void Share(Zone zone, JointLimits[] joints, Dynamics wish, double entryFeed, Stretch into)
    {
        const double None = SpeedRamp.Unlimited;
        double top = None;
        double square = 0 < zone.Curvature ? Reals.Max(wish.Acceleration, wish.Deceleration) / zone.Curvature : None;
        double acceleration = None;
        double deceleration = None;
        double jerk = None;
        bool isCurved = 0 < zone.Curvature;
        for (int i = 0; i < joints.Length; i++)
        {
            var limits = joints[i];
            double slope = zone.Slope[i];
            if (Reals.Smallest < slope)
            {
                top = Lowered(top, limits.Velocity, slope);
                jerk = Lowered(jerk, limits.Jerk, slope);
                acceleration = Lowered(acceleration, limits.Acceleration, slope);
                deceleration = Lowered(deceleration, limits.Deceleration, slope);
            }

            if (Reals.Smallest < zone.Bend[i])
            {
                double limit = EitherWay(limits);
                double along = Reals.Min(0.5 * limit, slope * Reals.Max(wish.Acceleration, wish.Deceleration));
                square = Reals.Min(square, (limit - along) / zone.Bend[i]);
                isCurved = true;
            }
        }

        if (isCurved)
        {
            top = Reals.Min(Reals.Min(top, Reals.Sqrt(square)), 2 * Reals.Max(entryFeed, wish.Velocity));
            for (int i = 0; i < joints.Length; i++)
            {
                double limit = EitherWay(joints[i]);
                if (Reals.Smallest < zone.Bend[i] && Reals.Smallest < zone.Slope[i] && limit < None)
                {
                    double left = Reals.Max(limit - zone.Bend[i] * top * top, 1e-15 * limit) / zone.Slope[i];
                    acceleration = Reals.Min(acceleration, left);
                    deceleration = Reals.Min(deceleration, left);
                }
            }
        }

        into.Top = top;
        into.Feed = wish.Velocity;
        into.EntryFeed = Reals.Max(entryFeed, wish.Velocity);
        into.Acceleration = Reals.Min(wish.Acceleration, acceleration);
        into.Deceleration = Reals.Min(wish.Deceleration, deceleration);
        into.Jerk = Reals.Min(wish.Jerk, jerk);
        into.HardestDeceleration = deceleration;
        into.HardestJerk = jerk;
    }

    private static double Lowered(double rate, double limit, double slope) => 1e-12 <= limit && limit < rate * slope ? limit / slope : rate;
}
