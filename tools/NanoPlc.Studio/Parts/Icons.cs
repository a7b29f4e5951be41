namespace NanoPlc.Studio;

/// <summary>The icons that several views use.</summary>
internal static class Icons
{
    private const string Ring = "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 1 0 0-12.5";
    private const string Lens = "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 1 0 0-9M10.3 10.3L14 14";
    private const string Sheet = "M3.5 1.75h5.5l3.5 3.5v9h-9zM9 1.75v3.5h3.5";

    public static string PathOf(string name) =>
        name switch
        {
            "add" => "M8 3v10M3 8h10",
            "axis" => "M1.5 11.5h13M1.5 9.5v4M14.5 9.5v4M5.5 6.5h5v5h-5zM5 3h6M9.5 1.5L11 3L9.5 4.5",
            "bus" => "M1.5 8h13M4 8V5M12 8V5M8 8v3M2.5 2h3v3h-3zM10.5 2h3v3h-3zM6.5 11h3v3h-3z",
            "cam" => "M1.5 12.5C5.5 12.5 5 3.5 8 3.5S10.5 12.5 14.5 12.5",
            "chain" => "M1 6h3.5v4H1zM6.25 6h3.5v4h-3.5zM11.5 6H15v4h-3.5zM4.5 8h1.75M9.75 8h1.75",
            "chart" => "M5 1.5h6v3.5H5zM5 11h6v3.5H5zM8 5v6M5.5 8h5",
            "check" => "M3 8.5l3.2 3.2L13 4.5",
            "chip" => "M4 4h8v8H4zM6.5 1.5V4M9.5 1.5V4M6.5 12v2.5M9.5 12v2.5M1.5 6.5H4M1.5 9.5H4M12 6.5h2.5M12 9.5h2.5",
            "close" => "M4 4l8 8M12 4l-8 8",
            "code" => "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
            "copy" => "M5.5 5.5h8v8.5h-8zM10.5 5.5V2h-8v8.5h3",
            "delete" => "M2.5 4h11M6 4V2h4v2M4 4l.6 10h6.8L12 4M6.7 7v4.5M9.3 7v4.5",
            "diagram" => "M5 3h6v10H5zM1.5 5.5H5M1.5 10.5H5M11 8h3.5",
            "down" => "M4 6l4 4l4-4",
            "download" => "M8 2v8M4.5 6.5L8 10l3.5-3.5M2.5 11v2.5h11V11",
            "edit" => "M2.5 13.5l.7-3.2l8-8l2.5 2.5l-8 8zM9.7 3.8l2.5 2.5",
            "error" => Ring + "M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
            "export" => "M8 10V2M4.5 5.5L8 2l3.5 3.5M2.5 11v2.5h11V11",
            "file" => Sheet,
            "fit" => "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
            "force" => "M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7",
            "home" => "M2 8l6-5.5L14 8M3.8 6.8v6.7h8.4V6.8",
            "info" => Ring + "M8 7.5V11M8 5v.1",
            "io" => "M5 4.5h6a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7M11 6.7a1.3 1.3 0 1 0 0 2.6a1.3 1.3 0 1 0 0-2.6",
            "ladder" => "M1.5 2v12M14.5 2v12M1.5 8H6M10 8h4.5M6 5v6M10 5v6",
            "left" => "M10 4L6 8l4 4",
            "link" => "M2 4.5h10M9.5 2L12 4.5L9.5 7M14 11.5H4M6.5 9L4 11.5L6.5 14",
            "moon" => "M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7",
            "online" => "M9 1.5L3.5 9h4L7 14.5L12.5 7h-4z",
            "pause" => "M5.5 3v10M10.5 3v10",
            "plug" => "M6 1.5V5M10 1.5V5M4 5h8v2.5a4 4 0 0 1-8 0zM8 11.5v3",
            "power" => "M8 1.5V8M4.6 4a5.25 5.25 0 1 0 6.8 0",
            "recipe" => Sheet + "M5.75 8.5h4.5M5.75 11h4.5",
            "record" => "M8 3.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 1 0 0-9",
            "redo" => "M10.5 3l3 3l-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
            "right" => "M6 4l4 4l-4 4",
            "run" => "M4.5 2.5v11L13 8z",
            "save" => "M2.5 2.5h9l2 2v9h-11zM5 2.5V6h5V2.5M5 13.5v-4h6v4",
            "scope" => "M1.5 2.5h13v11h-13zM3.5 9.5h2V5.5h3v5h2V8h2",
            "search" => Lens,
            "settings" =>
                "M2 4.5h7M12 4.5h2M2 11.5h2M7 11.5h7M10.5 3a1.5 1.5 0 1 0 0 3a1.5 1.5 0 1 0 0-3M5.5 10a1.5 1.5 0 1 0 0 3a1.5 1.5 0 1 0 0-3",
            "stop" => "M3.5 3.5h9v9h-9z",
            "table" => "M2 3h12v10H2zM2 6.3h12M2 9.7h12M6.3 3v10",
            "undo" => "M5.5 3l-3 3l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
            "up" => "M4 10l4-4l4 4",
            "warning" => "M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.1",
            "watch" => "M1.5 8S4 3.5 8 3.5S14.5 8 14.5 8S12 12.5 8 12.5S1.5 8 1.5 8M8 6.2a1.8 1.8 0 1 0 0 3.6a1.8 1.8 0 1 0 0-3.6",
            "zoom-in" => Lens + "M5 7h4M7 5v4",
            "zoom-out" => Lens + "M5 7h4",
            _ => throw new ArgumentException($"there is no icon '{name}'", nameof(name)),
        };
}
