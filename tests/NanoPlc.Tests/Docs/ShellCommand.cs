using System.Text.RegularExpressions;

namespace NanoPlc.Tests.Docs;

/// <summary>One command of a <c>sh</c> or <c>console</c> block.</summary>
/// <param name="Words">Up to any pipe or redirection, without their quotes.</param>
/// <param name="ExitCode">0, unless its comment says "exit code N".</param>
/// <param name="Shown">What the page says that it prints; null in a <c>sh</c> block.</param>
internal sealed partial record ShellCommand(string[] Words, int ExitCode, string? Shown)
{
    private static readonly string[] FromSource = ["dotnet", "run", "--project", "tools/NanoPlc.Cli", "--"];

    /// <summary>What <c>nanoplc</c> gets; null for another program.</summary>
    public string[]? Arguments =>
        Words.AsSpan().StartsWith(FromSource) ? Words[FromSource.Length..]
        : Words.SkipWhile(IsPrefix).ToArray() is ["nanoplc", .. var arguments] ? arguments
        : null;

    /// <summary>Whether it asks for root or sets a variable.</summary>
    public bool HasPrefix => IsPrefix(Words[0]);

    public static IEnumerable<ShellCommand> In(Block block)
    {
        string text = block.Text.Replace("\\\n", " ", StringComparison.Ordinal);
        if (block.Language == "sh")
        {
            return text.Split('\n').SelectMany(line => OnLine(line, null));
        }

        string[] parts = Prompt().Split(text);
        Assert.True(parts[0].Length == 0, $"{block.Place}: a console block starts with '$ '");
        return parts[1..].Select(part => part.Split('\n', 2)).SelectMany(part => OnLine(part[0], part[1]));
    }

    public override string ToString() => string.Join(' ', Words);

    private static bool IsPrefix(string word) => word == "sudo" || word.Contains('=', StringComparison.Ordinal);

    private static IEnumerable<ShellCommand> OnLine(string line, string? shown)
    {
        var tokens = Token().Matches(line).Select(token => token.Value).ToList();
        var code = ExitCodeRemark().Match(tokens.Find(token => token[0] == '#') ?? string.Empty);
        List<List<string>> commands =
        [
            [],
        ];
        foreach (string token in tokens.TakeWhile(token => token[0] != '#'))
        {
            if (token is "&&" or "&" or "|")
            {
                commands.Add([]);
            }
            else
            {
                commands[^1].Add(token);
            }
        }

        return from words in commands
               where words.Count > 0
               select new ShellCommand(
                   [.. words.TakeWhile(word => word[0] is not ('>' or '<')).Select(word => Quoted().Replace(word, "$2"))],
                   code.Success ? code.Groups[1].Value[0] - '0' : 0,
                   shown
               );
    }

    [GeneratedRegex(@"^\$ ", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex("""#.*|(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Token();

    [GeneratedRegex("""(["'])(.*?)\1""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"exit code (\d)")]
    private static partial Regex ExitCodeRemark();
}
