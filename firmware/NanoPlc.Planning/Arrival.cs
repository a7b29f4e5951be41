namespace NanoPlc.Planning;

/// <summary>Decides whether a single ramp ends at a target, so that rounding never costs a reversal or a new run-up.</summary>
internal static class Arrival
{
    private const double OfPosition = 5e-16;
    private const double OfTravel = 5e-14;

    /// <summary>How far the ramp that has just been run may miss the target, in either direction.</summary>
    public static double Slack(Ramp ramp, double position, double target, double v, double a, double goal) =>
        OfPosition * (Reals.Abs(position) + Reals.Abs(target))
        + OfTravel * ramp.Seconds * (Reals.Abs(v) + Reals.Abs(goal) + Reals.Abs(ramp.Carried(a)));

    /// <summary>How much further it may pass the target, as the rounding of velocities blurs the moment at which it ends.</summary>
    public static double Overrun(Ramp ramp, double goal)
    {
        double speed = Reals.Abs(goal);
        double blur = 3 * Ramp.Rounding * speed;
        double peak = ramp.Peak * ramp.Peak < blur * ramp.Jerk ? Reals.Sqrt(blur * ramp.Jerk) : ramp.Peak;
        return 0 < peak ? speed * blur / peak : 0;
    }
}
