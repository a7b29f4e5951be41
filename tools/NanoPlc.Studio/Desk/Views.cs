namespace NanoPlc.Studio;

/// <summary>Something that a tab or the dock can show.</summary>
/// <param name="Title">Which is also its key.</param>
/// <param name="Icon">One of <see cref="Icons"/>.</param>
/// <param name="Form">For a form over plc.toml, which one.</param>
public sealed record View(string Title, string Icon, string? Form = null);

/// <summary>All the views, as one leads to another. The shell knows what draws each.</summary>
internal static class Views
{
    public static readonly View Text = new("Text", "code");
    public static readonly View Ladder = new("Ladder", "ladder");
    public static readonly View Chart = new("Chart", "chart");
    public static readonly View Diagram = new("Diagram", "diagram");

    public static readonly View Problems = new("Problems", "warning");
    public static readonly View Io = new("I/O", "io");
    public static readonly View Watch = new("Watch", "watch");
    public static readonly View Faults = new("Faults", "error");

    public static readonly View Cams = new("Cams", "cam");
    public static readonly View Variables = new("Variables", "table");
    public static readonly View CrossReference = new("Cross-reference", "link");
    public static readonly View Scope = new("Oscilloscope", "scope");
    public static readonly View AxisPanel = new("Axis panel", "axis");
    public static readonly View Recipes = new("Recipes", "recipe");

    public static readonly View[] Dock = [Problems, Io, Watch, Faults];

    public static readonly View[] Settings =
    [
        new("PLC", "settings", "plc"),
        new("I/O map", "chip", "io"),
        new("Modbus", "bus", "modbus"),
        new("CANopen", "bus", "canopen"),
        new("EtherCAT", "chain", "ethercat"),
        new("Axes", "axis", "axes"),
        Cams,
    ];

    public static readonly View[] Tools = [Variables, CrossReference, Scope, AxisPanel, Recipes];
}
