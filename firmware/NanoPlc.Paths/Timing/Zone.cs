using System;

namespace NanoPlc.Paths;

/// <summary>Bounds on the first two derivatives of each joint by the distance along the path, over a part of a curve.</summary>
internal sealed class Zone(int axes)
{
    public readonly double[] Slope = new double[axes];
    public readonly double[] Bend = new double[axes];

    /// <summary>Of the tool's path.</summary>
    public double Curvature;

    /// <summary>From the start of the curve.</summary>
    public double End;

    public void Clear()
    {
        Array.Clear(Slope, 0, Slope.Length);
        Array.Clear(Bend, 0, Bend.Length);
        Curvature = 0;
    }

    public void Copy(Zone other)
    {
        Array.Copy(other.Slope, Slope, Slope.Length);
        Array.Copy(other.Bend, Bend, Bend.Length);
        Curvature = other.Curvature;
    }
}
