namespace NanoPlc.Paths;

/// <summary>
/// Half of a rounded corner: a parabola that is added to the joints near one end of a curve. The two halves together cancel
/// the jumps of slope and position at the junction, whatever the curves are, and leave the distance along the path as it was.
/// </summary>
internal sealed class Rounding(int axes)
{
    /// <summary>What is added to each joint at the junction.</summary>
    public readonly double[] Height = new double[axes];

    /// <summary>From the junction to where the rounding ends, or zero for none.</summary>
    public double Reach;

    /// <summary>The most that it adds to a joint, upwards for 1 and downwards for -1.</summary>
    public double Bulge(int joint, double sign) => 0 < Reach && 0 < sign * Height[joint] ? sign * Height[joint] : 0;

    /// <param name="jet">The joints on the programmed path.</param>
    /// <param name="away">The distance from the junction.</param>
    /// <param name="direction">1 before the junction, and -1 after it.</param>
    public void Add(Jet jet, double away, double direction)
    {
        double near = 1 - away / Reach;
        double slope = 2 * direction * near / Reach;
        double bend = 2 / (Reach * Reach);
        for (int i = 0; i < Height.Length; i++)
        {
            double height = Height[i];
            jet.Value[i] += height * near * near;
            jet.Slope[i] += height * slope;
            jet.Bend[i] += height * bend;
        }
    }
}
