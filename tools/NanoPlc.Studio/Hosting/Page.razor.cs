namespace NanoPlc.Studio;

/// <summary>The one HTML page.</summary>
public partial class Page
{
    private static IEnumerable<string> StyleSheets =>
        new DirectoryInfo(Path.Combine(StudioServer.PageFolder, "css"))
            .EnumerateFiles("*.css")
            .Select(file => file.Name)
            .OrderBy(name => name is not ("theme.css" or "base.css"))
            .ThenBy(name => name, StringComparer.Ordinal);
}
