namespace NanoPlc.Tests;

/// <summary>Projects in temporary folders.</summary>
internal static class TestProject
{
    /// <summary>With an empty plc.toml, unless one is given.</summary>
    public static TempFolder Of(params (string Name, string Text)[] files)
    {
        var folder = new TempFolder();
        folder.Write("plc.toml", string.Empty);
        Array.ForEach(files, file => folder.Write(file.Name, file.Text));
        return folder;
    }

    public static TempFolder CopyOf(string example)
    {
        var folder = new TempFolder();
        Copy(example, folder);
        return folder;
    }

    public static void Copy(string example, TempFolder folder)
    {
        string source = Repository.PathOf($"examples/{example}");
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, folder.Write(Path.GetRelativePath(source, file), string.Empty), overwrite: true);
        }
    }

    /// <summary>Waits long enough for a busy computer.</summary>
    public static async Task Until(
        Func<bool> condition,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string? text = null
    )
    {
        for (long end = Environment.TickCount64 + 60_000; !condition(); await Task.Delay(10))
        {
            Assert.True(Environment.TickCount64 < end, $"never: {text}");
        }
    }
}
