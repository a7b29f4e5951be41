namespace NanoPlc.Compiler;

internal static class EmbeddedSources
{
    /// <summary>The compiler's own source files whose names start with a folder, in the order of their names.</summary>
    public static IEnumerable<SourceFile> In(string folder, Func<string, string>? expand = null)
    {
        var assembly = typeof(EmbeddedSources).Assembly;
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(folder, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            string text = reader.ReadToEnd().ReplaceLineEndings("\n");
            yield return SourceFile.OfText(name, expand?.Invoke(text) ?? text);
        }
    }
}
