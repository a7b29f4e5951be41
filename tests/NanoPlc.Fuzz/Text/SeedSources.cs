using System.Text.RegularExpressions;

namespace NanoPlc.Fuzz;

/// <summary>Texts and words from the repository, for the targets to start from.</summary>
internal static partial class SeedSources
{
    public const string Idle = "PROGRAM Main END_PROGRAM";

    public static IEnumerable<string> Paths(string folder, string pattern) =>
        Directory
            .EnumerateFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories)
            .Where(path => !path.Split('/', '\\').Intersect(["bin", "obj", "node_modules"]).Any())
            .Order(StringComparer.Ordinal);

    /// <summary>The conformance programs of a language, with what their comments declare.</summary>
    public static IEnumerable<byte[]> Conformance(string extension) =>
        Paths("tests/conformance", "*" + extension)
            .Select(File.ReadAllText)
            .Select(text =>
            {
                string Lines(string kind) =>
                    string.Join('\n', Regex.Matches(text, $"// {kind}: (.+)").Select(match => match.Groups[1].Value));
                return Bundle.Of(
                    ("seed" + extension, Remark().Replace(text, string.Empty)),
                    ("plc.toml", $"[plc]\n{Lines("plc")}"),
                    (
                        "more.st",
                        $"VAR_GLOBAL {Lines("globals")} END_VAR {(Lines("st") is [_, ..] calls ? $"PROGRAM Main\n{calls}\nEND_PROGRAM" : null)}"
                    )
                );
            });

    /// <summary>Each example and test project that has such a file, with that one first.</summary>
    public static IEnumerable<byte[]> Projects(string pattern, bool withTests = false) =>
        from folder in (string[])["examples", "tests/plc"]
        from path in Paths(folder, pattern)
        let others = Directory
            .GetFiles(Path.GetDirectoryName(path)!)
            .Where(file => withTests || !file.EndsWith("tests.st", StringComparison.Ordinal))
        where others.Contains(path)
        select Bundle.Join(others.Order().Prepend(path).Distinct().Select(file => (Path.GetFileName(file), File.ReadAllBytes(file))));

    /// <summary>The code that the docs show in one of these languages.</summary>
    public static IEnumerable<string> Shown(params string[] languages) =>
        Paths("docs", "*.md")
            .SelectMany(path => Fenced().Matches(File.ReadAllText(path)))
            .Where(block => languages.Contains(block.Groups[1].Value))
            .Select(block => block.Groups[2].Value);

    /// <summary>The strings of the tests that match a pattern. Most of them are just wrong enough to meet one message.</summary>
    public static IEnumerable<string> Tested(string folder, string pattern) =>
        Paths($"tests/NanoPlc.Tests/{folder}", "*.cs").SelectMany(StringsIn).Where(text => Regex.IsMatch(text, pattern)).Distinct();

    /// <summary>The short strings in folders of the compiler, and the names in capitals of its own sources.</summary>
    public static List<string> Words(params string[] folders) =>
        [
            .. folders
                .Select(folder => $"tools/NanoPlc.Compiler/{folder}")
                .SelectMany(folder =>
                    Paths(folder, "*.cs")
                        .SelectMany(StringsIn)
                        .SelectMany(text => text.Contains(' ') ? Capitals().Matches(text).Select(match => match.Value) : [text])
                        .Concat(
                            Paths(folder, "*.st")
                                .SelectMany(path => Capitals().Matches(File.ReadAllText(path)))
                                .Select(match => match.Value)
                        )
                )
                .Where(word => word.Length is > 0 and < 40 && !word.Contains('{'))
                .Distinct(),
        ];

    private static IEnumerable<string> StringsIn(string path) =>
        Quoted()
            .Matches(File.ReadAllText(path))
            .Select(match =>
                match.Groups["raw"].Success
                    ? match.Groups["raw"].Value
                    : match.Groups["plain"].Value.Replace("\\n", "\n").Replace("\\\"", "\"")
            );

    [GeneratedRegex(@"^ *//.*\n| //.*", RegexOptions.Multiline)]
    private static partial Regex Remark();

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"""""""(?<raw>[\s\S]*?)""""""|""(?<plain>(?:\\.|[^""\\\n])*)""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\b[A-Z][A-Z0-9]+(?:_\w+)?\b")]
    private static partial Regex Capitals();
}
