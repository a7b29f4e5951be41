using System.Text.RegularExpressions;

namespace NanoPlc.Tests.Docs;

/// <summary>Compares what a page shows with what a command has printed.</summary>
internal static partial class ShownOutput
{
    /// <summary>A … stands for any part of its line, or alone for any lines. What differs from run to run or build to build is not compared.</summary>
    public static bool Fits(string shown, string printed)
    {
        var lines = Lines(shown)
            .Select(line => line == "…" ? "(?:.*\n)*?" : Regex.Escape(line).Replace("…", ".*", StringComparison.Ordinal) + "\n");
        return Regex.IsMatch(string.Concat(Lines(printed).Select(line => line + "\n")), $@"\A{string.Concat(lines)}\z");
    }

    private static IEnumerable<string> Lines(string text) =>
        Varying().Replace(text, "#").Replace('\\', '/').TrimEnd().Split('\n').Select(line => line.TrimEnd());

    [GeneratedRegex(@"(?<=image )[0-9a-f]{8}|\d+(?= bytes)|\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ|(?<=\(scan )\d+")]
    private static partial Regex Varying();
}
