using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys that turn counts into the user's units, on an axis or a counter.</summary>
internal static class Gearing
{
    public static readonly string[] Keys = ["counts-per-turn", "travel-per-turn", "gear", "invert"];

    /// <summary>Negative if the direction is inverted.</summary>
    public static double CountsPerUnit(SettingTable table)
    {
        double counts = table.Read(Keys[0], 1.0, Positive);
        double travel = table.Read(Keys[1], 1.0, Positive);
        var (motor, load) = table.Read(Keys[2], (1.0, 1.0), value =>
            value.Items is [var first, var second]
                ? (Positive(first), Positive(second))
                : throw new FormatException("this is the turns of the motor and those of the load, as in [3, 1]")
        );
        double scale = counts * motor / (travel * load);
        if (scale is < 1e-9 or > 1e12)
        {
            table.Error(Keys[0], "a unit must have from 1e-9 to 1e12 counts");
        }

        return table.Read(Keys[3], false, SettingValues.Flag) ? -scale : scale;
    }
}
