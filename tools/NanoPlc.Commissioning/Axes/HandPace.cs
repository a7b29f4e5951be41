namespace NanoPlc.Commissioning;

/// <summary>The speed and the ramp that the user has given, if any.</summary>
internal sealed record HandPace(double? Velocity = null, double? Acceleration = null)
{
    public static double UsualAcceleration(AxisSetup setup) => setup.HomeAcceleration > 0 ? setup.HomeAcceleration : setup.MaxAcceleration;

    /// <summary>The defaults are those of homing, which somebody has chosen for moving with no trust in the position. Full speed would not be.</summary>
    public (double Velocity, double Acceleration) For(string axis, AxisSetup setup, HandWords words, Action<string> note)
    {
        double velocity = Velocity ?? setup.HomeVelocity;
        double acceleration = Acceleration ?? UsualAcceleration(setup);
        string? lack = (velocity > 0, acceleration > 0) switch
        {
            (false, false) =>
                $"neither home.velocity nor max-acceleration, so give {words.Velocity} and {words.Acceleration}, in its units and seconds",
            (false, true) => $"no home.velocity to go by, so give {words.Velocity}, in its units a second",
            (true, false) => $"no max-acceleration to go by, so give {words.Acceleration}, in its units a second squared",
            _ => null,
        };

        double Held(double value, double most, string key)
        {
            if (most == 0 || value <= most)
            {
                return value;
            }

            note($"{axis} keeps to its {key} of {AxisText.Number(most)}.");
            return most;
        }

        return lack == null
            ? (Held(velocity, setup.MaxVelocity, "max-velocity"), Held(acceleration, setup.MaxAcceleration, "max-acceleration"))
            : throw new FormatException($"{axis} has {lack}");
    }
}
