namespace NanoPlc.Studio;

/// <summary>How each kind of file is shown.</summary>
internal static class FileViews
{
    /// <summary>The ways to show a file, of which it opens in the first. It is asked at each redraw.</summary>
    public static IReadOnlyList<View> Of(Document file, Compilation build) =>
        Path.GetExtension(file.Name).ToUpperInvariant() switch
        {
            ".IL" => [Views.Ladder, Views.Text],
            ".ST" => [Views.Text, .. Drawn(file, build)],
            ".XML" => [.. Drawn(file, build), Views.Text],
            _ => [Views.Text],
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

    private static IEnumerable<View> Drawn(Document file, Compilation build) =>
        FileDrawings.Of(file, build) is { Count: > 0 } drawings
            ? [drawings.All(drawing => drawing.Language == FileDrawing.Chart) ? Views.Chart : Views.Diagram]
            : [];
}
