using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace NanoPlc.Tests;

public class NoticeTests
{
    [Theory]
    [InlineData("tools/NanoPlc.Cli")]
    [InlineData("tools/NanoPlc.Studio")]
    [InlineData("boards/RaspberryPi")]
    public void Every_package_that_is_shipped_is_listed_with_the_licence_that_it_states(string project)
    {
        string[] rows = File.ReadAllLines(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        var assets = JsonNode.Parse(File.ReadAllText(Repository.PathOf($"{project}/obj/project.assets.json")))!;

        // The runtime.* packages are the native parts of System.IO.Ports.
        var packages = assets["libraries"]!
            .AsObject()
            .Where(library => (string?)library.Value!["type"] == "package" && !library.Key.StartsWith("runtime.", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(packages);
        foreach (var (key, library) in packages)
        {
            string name = key.Split('/')[0];
            string folder = assets["packageFolders"]!
                .AsObject()
                .Select(root => Path.Combine(root.Key, (string)library!["path"]!))
                .First(Directory.Exists);
            var licence = XDocument
                .Load(Directory.GetFiles(folder, "*.nuspec").Single())
                .Descendants()
                .Single(node => node.Name.LocalName == "license");
            string stated =
                (string?)licence.Attribute("type") == "file" ? File.ReadAllText(Path.Combine(folder, licence.Value)) : licence.Value;

            string? row = Array.Find(rows, line => line.Contains($"`{name}`", StringComparison.Ordinal));
            Assert.True(row != null, $"THIRD-PARTY-NOTICES.md lacks {name}");
            Assert.Contains(row.Split(" | ")[1], stated, StringComparison.Ordinal);
        }
    }
}
