using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Tests;

/// <summary>nanoplc plot of a group, with the first example of the manual.</summary>
public sealed partial class PathPlotTests
{
    [Fact]
    public void The_plot_shows_the_line_and_the_half_circle_to_scale()
    {
        using var folder = new TempFolder();
        var examples = Examples().Matches(File.ReadAllText(Repository.PathOf("docs/groups.md")));
        folder.Write("plc.toml", examples[0].Groups[1].Value);
        folder.Write("main.st", examples[1].Groups[1].Value);
        Nanoplc.Run("plot", folder.Path, "--group", "table", "--scans", "250", "-o", folder["path.svg"]).Succeeded();
        var chart = XDocument.Load(folder["path.svg"]).Root!;

        // 60 and 20 pi, less what the chords cut off.
        Assert.Contains("a path of 122.83", chart.Value, StringComparison.Ordinal);
        Assert.Contains("up to 100", chart.Value, StringComparison.Ordinal);
        var curve = chart.Descendants().First(element => (string?)element.Attribute("stroke-width") == "1.5");
        var pixels = curve
            .Attribute("d")!
            .Value.Split('M', 'L')[1..]
            .Select(point => Array.ConvertAll(point.Split(' '), XmlConvert.ToDouble))
            .ToList();
        Assert.Equal(80.0 / 40, (pixels.Max(point => point[0]) - pixels[0][0]) / (pixels[0][1] - pixels[^1][1]), 0.001);

        Nanoplc.Run("plot", folder.Path, "--group", "Tabel", "--scans", "1").Failed(2, "it has Table");
        Nanoplc.Run("plot", folder.Path, "--group", "Table").Failed(2, "--scans");
        Nanoplc.Run("plot", folder.Path, "--cam", "Lift", "--scans", "1").Failed(2, "for a cam");
    }

    [GeneratedRegex("```[a-z]+(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Examples();
}
