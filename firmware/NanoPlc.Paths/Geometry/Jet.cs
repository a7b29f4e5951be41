namespace NanoPlc.Paths;

/// <summary>Coordinates or joint positions, with their first two derivatives by the distance along the path.</summary>
internal sealed class Jet(int axes)
{
    public readonly double[] Value = new double[axes];
    public readonly double[] Slope = new double[axes];
    public readonly double[] Bend = new double[axes];
}
