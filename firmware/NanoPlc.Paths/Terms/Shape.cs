namespace NanoPlc.Paths;

public enum Shape
{
    /// <summary>Point to point: straight in joint space, to the joint positions that put the tool on the target.</summary>
    Direct,

    /// <summary>As <see cref="Direct"/>, but the target holds joint positions.</summary>
    Joints,

    Line,

    /// <summary>An arc through <see cref="Move.First"/>.</summary>
    ArcThrough,

    /// <summary>
    /// An arc about <see cref="Move.First"/>. With a normal, that gives the direction, a target over the start gives a full circle,
    /// and one outside the start's plane a helix. With a normal of zero, <see cref="Move.IsLongWay"/> chooses.
    /// </summary>
    ArcAbout,

    /// <summary>An arc of <see cref="Move.Radius"/> about the normal, by <see cref="Move.IsLongWay"/>. A target outside the plane gives a helix.</summary>
    ArcOfRadius,

    /// <summary>
    /// About <see cref="Move.First"/> and the normal. The semi-axis <see cref="Move.Radius"/> lies in the direction <see cref="Move.Second"/>,
    /// and <see cref="Move.SecondRadius"/> across it. A target at the start gives the whole ellipse.
    /// </summary>
    Ellipse,

    /// <summary>Of <see cref="Move.Degree"/> 2 to 4, with the first one, two or three points as its inner control points.</summary>
    Bezier,
}
