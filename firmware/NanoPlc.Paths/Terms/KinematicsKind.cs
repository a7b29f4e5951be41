namespace NanoPlc.Paths;

public enum KinematicsKind
{
    /// <summary>The joints are the coordinates, less the tool's offset.</summary>
    Cartesian,

    /// <summary>The joint after the linear ones is C, which turns the tool's offset about Z.</summary>
    Xyzc,

    /// <summary>Joint 0 is a slide and joint 1 a turntable, which together give X and Y.</summary>
    Polar,
}
