using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

public partial class DrawnFileTests
{
    [Fact]
    public void The_charts_of_the_examples_and_the_conformance_programs_are_shown_truly()
    {
        var texts = "examples tests/conformance"
            .Split(' ')
            .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*.st", SearchOption.AllDirectories))
            .Select(File.ReadAllText)
            .Where(text => text.Contains("INITIAL_STEP", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(texts);
        foreach (string text in texts)
        {
            string[] Names(Group list) => list.Value.ToUpperInvariant().Split(['(', ')', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
            var scenes = FileDrawings.In("chart.st", text).Select(drawing => drawing.Draw(Drawn.WithValues)).ToList();
            scenes.ForEach(Drawn.HasNoOverlap);
            Assert.Equal(
                Link().Matches(text).Select(link => ChartEye.Line(Names(link.Groups[1]), Names(link.Groups[2]), string.Empty)).Order(),
                scenes
                    .SelectMany(scene => new ChartEye(scene).Transitions())
                    .Select(line => line[..(line.IndexOf(':', StringComparison.Ordinal) + 2)].ToUpperInvariant())
                    .Order()
            );
        }
    }

    [DrawingSampleFact]
    public void The_files_of_other_tools_are_drawn_whole_and_nothing_overlaps_once_they_are_laid_out()
    {
        Assert.All(Samples(), path =>
        {
            foreach (var drawing in FileDrawings.In("plc.xml", new SourceFile(path, path, File.ReadAllBytes(path)).Text))
            {
                var arranged = drawing.Draw(Drawn.WithValues with { Arranges = true });
                Assert.Null(arranged.Failure);
                arranged.HasNoOverlap();
                if (drawing.Language == FileDrawing.Chart)
                {
                    new ChartEye(arranged).SeesNoCrossing();
                }
                else
                {
                    Assert.Equal(Regex.Count(drawing.Extent.Text, @"<(\w+:)?block\s"), drawing.Draw(new()).All("block").Count());
                }
            }
        });
    }

    private static string[] Samples() =>
        SampleFactAttribute.Missing == null
        && Path.Combine(Environment.GetEnvironmentVariable("NANOPLC_SAMPLES")!, "plcopen") is var folder
        && Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*.xml", SearchOption.AllDirectories)
            : [];

    [GeneratedRegex(@"\bFROM\s+([\w(), ]+?)\s+TO\s+([\w(), ]+?)\s*:")]
    private static partial Regex Link();

    private sealed class DrawingSampleFactAttribute : FactAttribute
    {
        public DrawingSampleFactAttribute() =>
            Skip = Samples().Length > 0 ? null : "needs PLCopen files in the plcopen folder of NANOPLC_SAMPLES";
    }
}
