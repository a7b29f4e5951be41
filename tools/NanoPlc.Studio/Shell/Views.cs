namespace NanoPlc.Studio;

/// <summary>Something that a tab or the dock can show.</summary>
/// <param name="Title">Which is also its key.</param>
/// <param name="Icon">One of <see cref="Icons"/>.</param>
/// <param name="Component">A <see cref="StudioView"/>.</param>
/// <param name="Form">For a <see cref="SettingsView"/>, which one.</param>
public sealed record View(string Title, string Icon, Type Component, string? Form = null);

/// <summary>All the views.</summary>
internal static class Views
{
    public static readonly View Text = new("Text", "code", typeof(TextEditor));
    public static readonly View Ladder = new("Ladder", "ladder", typeof(LadderEditor));
    public static readonly View Chart = new("Chart", "chart", typeof(ChartView));
    public static readonly View Diagram = new("Diagram", "diagram", typeof(DiagramView));

    public static readonly View CrossReference = new("Cross-reference", "link", typeof(CrossReferenceView));
    public static readonly View Problems = new("Problems", "warning", typeof(ProblemPanel));
    public static readonly View Io = new("I/O", "io", typeof(IoPanel));
    public static readonly View Watch = new("Watch", "watch", typeof(WatchPanel));
    public static readonly View Faults = new("Faults", "error", typeof(FaultPanel));

    public static readonly View[] Dock = [Problems, Io, Watch, Faults];

    public static readonly View[] Settings =
    [
        new("PLC", "settings", typeof(SettingsView), "plc"),
        new("I/O map", "chip", typeof(SettingsView), "io"),
        new("Modbus", "bus", typeof(SettingsView), "modbus"),
        new("CANopen", "bus", typeof(SettingsView), "canopen"),
        new("EtherCAT", "chain", typeof(SettingsView), "ethercat"),
        new("Axes", "axis", typeof(SettingsView), "axes"),
        new("Cams", "cam", typeof(CamEditor)),
    ];

    public static readonly View[] Tools =
    [
        new("Variables", "table", typeof(VariableView)),
        CrossReference,
        new("Oscilloscope", "scope", typeof(ScopeView)),
        new("Axis panel", "axis", typeof(AxisPanel)),
        new("Recipes", "recipe", typeof(RecipeView)),
    ];

    /// <summary>The ways to show a file, of which it opens in the first. It is asked at each redraw.</summary>
    public static IReadOnlyList<View> Of(Document file, Compilation build) =>
        Path.GetExtension(file.Name).ToUpperInvariant() switch
        {
            ".IL" => [Ladder, Text],
            ".ST" => [Text, .. FileDrawings.ViewsOf(file, build)],
            ".XML" => [.. FileDrawings.ViewsOf(file, build), Text],
            _ => [Text],
        };

    public static string IconOf(string file) =>
        Path.GetExtension(file).ToUpperInvariant() switch
        {
            ".IL" => "ladder",
            ".ST" or ".C" => "code",
            ".XML" => "diagram",
            ".TOML" => "settings",
            ".CSV" or ".TSV" => "table",
            ".WATCH" => "watch",
            _ => "file",
        };
}
