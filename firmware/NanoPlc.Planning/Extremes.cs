namespace NanoPlc.Planning;

/// <summary>How far a plan goes in one direction.</summary>
internal static class Extremes
{
    /// <summary>The highest of sign times position, from a position that lies some seconds into a piece.</summary>
    public static double Furthest(Plan plan, int first, double skipped, double position, double sign)
    {
        var knots = plan.Knots;
        double furthest = sign * position;
        for (int at = first; at < plan.Last; at += Plan.Stride)
        {
            double start = sign * plan.PositionAt(at);
            double v = sign * knots[at + Plan.Velocity];
            double a = sign * knots[at + Plan.Acceleration];
            double jerk = sign * knots[at + Plan.Jerk];
            double lastVelocity = sign * knots[at + Plan.Stride + Plan.Velocity];
            double t = TimeOfReversal(v, a, jerk, knots[at], lastVelocity);
            if (skipped < t)
            {
                furthest = Reals.Max(furthest, start + t * (v + t * (0.5 * a + jerk * t / 6)));
            }

            if (lastVelocity == 0)
            {
                furthest = Reals.Max(furthest, sign * plan.PositionAt(at + Plan.Stride));
            }

            skipped = 0;
        }

        return Reals.Max(furthest, sign * plan.End);
    }

    /// <summary>When the velocity falls through zero within a piece, or zero. One that only comes to rest does not reverse.</summary>
    private static double TimeOfReversal(double v, double a, double jerk, double seconds, double lastVelocity)
    {
        if (a * jerk < 0 && -a / jerk < seconds * (1 - 1e-9))
        {
            // The velocity has a peak or a valley within the piece, and falls only on one side of it.
            double toTurn = -a / jerk;
            double turning = v + 0.5 * a * toTurn;
            if (jerk < 0)
            {
                return 0 < turning && lastVelocity < 0 ? toTurn + Reals.Sqrt(-2 * turning / jerk) : 0;
            }

            lastVelocity = turning;
        }

        if (0 < v && lastVelocity < 0)
        {
            double twiceMean = Reals.Sqrt(a * a - 2 * jerk * v) - a;
            return 0 < twiceMean ? 2 * v / twiceMean : 0;
        }

        return 0;
    }
}
