using System.Globalization;

namespace NanoPlc.Tests;

/// <summary>Each kind of file, in each way of saving it, gives the values that its text states.</summary>
public sealed class FileVariantTests
{
    public static TheoryData<string> Kinds => [.. FileKind.All.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_variant_gives_the_stated_result(string name)
    {
        var kind = FileKind.All.Single(each => each.Name == name);
        using var folder = new TempFolder();
        var failures =
            from variant in FileVariant.All.Where(kind.Has).Index()
            let failure = Record.Exception(() => Check(kind, variant.Item, folder[$"{variant.Index}"]))
            where failure != null
            select $"{variant.Item.Name}: {failure.Message}";
        string report = string.Join('\n', failures);
        Assert.True(report.Length == 0, report);
    }

    private static void Check(FileKind kind, FileVariant variant, string project)
    {
        string path = Write(kind, variant, project);
        var own = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = variant.Culture;
        try
        {
            var build = Compilation.OfPath(project);
            Assert.True(build.Diagnostics.Count == 0, string.Join('\n', build.Diagnostics));
            CheckResult(kind, variant, project, path, build.Image!);
            if (variant.Setting != null)
            {
                // The image alone must say how its sources are read.
                var sources = UploadedProject.SourcesOf(new ImageFile(build.Image!).Sources);
                Assert.Contains(sources, file => file.Text.Contains(variant.Word, StringComparison.Ordinal));
                Assert.All(sources, file => Assert.Null(file.Doubt()));
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    private static void CheckResult(FileKind kind, FileVariant variant, string project, string path, byte[] image)
    {
        string values = variant.Worded(kind.Values);
        if (kind.Carried != null)
        {
            string carried = new ImageFile(image).Sources.Open(kind.Carried)!.Text;
            Assert.All(values.Split('|'), part => Assert.Contains(part, carried, StringComparison.OrdinalIgnoreCase));
            return;
        }

        if (kind.Name == FileKind.Tests)
        {
            Assert.Contains(values, Nanoplc.Run("test", project).Succeeded().Out, StringComparison.Ordinal);
            return;
        }

        using var plc = TestPlc.Running(image);
        if (kind.Name == FileKind.Recipes)
        {
            var codePage = variant.Setting == null ? null : CodePages.Named(variant.Setting);
            var file = RecipeFile.Parse(new SourceFile(path, path, File.ReadAllBytes(path), codePage));
            new Recipes(plc.Client, file, file.Find(variant.Word, mayAdd: false).Column).Load();
        }

        plc.Scan();
        foreach (string[] pair in values.Split(' ').Select(each => each.Split('=')))
        {
            var location = plc.Program.Names.ResolveValue(pair[0]);
            Assert.Equal(pair[1], plc.Program.Read([location])[location].ToString());
        }
    }

    /// <summary>Writes the project, and gives the path of the file. The others are plain UTF-8.</summary>
    private static string Write(FileKind kind, FileVariant variant, string project)
    {
        string Put(string name, byte[] bytes)
        {
            string path = Path.Combine(project, variant.Rename(name));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, bytes);
            return path;
        }

        byte[] Plain(string text) => FileVariant.Saved(variant.Worded(text), 65001, hasMark: true);
        string head = variant.Setting == null ? "[plc]\n" : $"[plc] # ¤\nencoding = \"{variant.Setting}\"\n";
        Put("plc.toml", Plain(head + kind.Settings));
        Put("program.st", Plain(kind.Program));
        if (kind.Other is var (name, text))
        {
            Put(name, Plain(text));
        }

        return Put(kind.Name, variant.Saved(kind.Name == "plc.toml" ? head + kind.Text : kind.Text));
    }
}
