using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>Groups of axes, and the cycle of them all.</summary>
internal static class MotionForm
{
    public static FormPage[] Pages => [Groups, Timing];

    public static FormField Cycle =>
        Time("motion.cycle", "Motion cycle", "From 125us to 100ms. The scan's period must be a multiple of it.").Empty("The scan");

    private static FormPage Timing =>
        new(
            "Motion cycle",
            Note(scope => scope.Has("axis") ? null : "The project has no axes yet. Add one with the + beside \"Axes\"."),
            Group(
                "A cycle of their own for the axes and EtherCAT",
                Cycle,
                Text("motion.program", "Program", "It runs in each cycle, and leaves the main scan.")
                    .Offer(scope => scope.Project.Programs)
                    .Empty("None")
                    .When(scope => scope.Has("motion.cycle"))
            )
        );

    private static FormPage Groups =>
        new(
            "Groups",
            Group(
                "Group",
                Name("The group blocks take it by this name."),
                Text("axes", "Axes", "Up to eight, parted by commas. X, Y and Z come first.").List().Naming("axis"),
                Number("size", "Size", "More than its axes leaves places for MC_AddAxisToGroup.").Empty("Its axes"),
                Number("linear-axes", "Linear axes", "So many span the space of lengths. The others move in proportion.").Empty("Up to 3"),
                Number("look-ahead", "Look-ahead", "The moves that may be queued, from 4 to 1000, at about 1 KB each.").Default("32"),
                Number("rows-per-scan", "Rows a scan", "What a path takes in one scan.").Default("4")
            ),
            Group(
                "Kinematics",
                Choice(
                        "kinematics",
                        "Kinematics",
                        "How the axes place the tool.",
                        "cartesian|Cartesian",
                        "xyzc|XYZ with a turning tool",
                        "polar|Slide and turntable"
                    )
                    .Default("cartesian"),
                Number("units-per-turn", "Units a turn", "Of C, or of the turntable.")
                    .Empty("Its modulo, or 360")
                    .When(scope => scope.Is("kinematics", "xyzc", "polar")),
                Number("polar.centre", "Centre", "X and Y of the turntable's axis.").List().In("units").Default("0, 0").When(IsPolar),
                Number("polar.offset", "Offset", "How far the slide passes beside the centre.").In("units").Default("0").When(IsPolar),
                Number("polar.least-radius", "Least radius", "A path that takes the slide below it is refused.")
                    .In("units")
                    .Default("0.001")
                    .When(IsPolar)
            ),
            new FormGrid(
                "tools",
                "Tools",
                "The offsets of tools 1 to 9.",
                [.. "XYZC".Select((axis, at) => Number($"{at}", $"{axis}", $"The offset in {axis}.").Default("0"))]
            )
        )
        {
            List = new("group", "group", new FormTemplate("Group")) { Summary = scope => scope["kinematics"] },
        };

    private static bool IsPolar(FormScope scope) => scope.Is("kinematics", "polar");
}
