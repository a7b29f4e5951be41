using System.CommandLine;
using System.CommandLine.Completions;
using System.Text.RegularExpressions;

namespace NanoPlc.Cli;

/// <summary>
/// Answers the shells' scripts, which run <c>nanoplc __complete WORD… =PART</c>. Users keep copies of those, so this must stay as it is.
/// The answer is a line for each candidate, with any description after a tab; or the one line <c>:files</c>.
/// </summary>
internal static partial class Completions
{
    public const string Request = "__complete";

    // Windows PowerShell drops an empty argument.
    public const char WordMark = '=';

    private const string Files = ":files";

    /// <param name="root">The commands.</param>
    /// <param name="before">The whole words after "nanoplc".</param>
    /// <param name="word">What is typed of the next.</param>
    public static List<string> Of(RootCommand root, string[] before, string word)
    {
        if (word.Split('=', 2) is [['-', '-', ..] name, var value])
        {
            return [.. Of(root, [.. before, name], value).Select(line => line == Files ? line : $"{name}={line}")];
        }

        var parsed = root.Parse(
            before is ["help", .. var topic] ? topic : before,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        var command = parsed.CommandResult.Command;
        if (OptionsOf(command).FirstOrDefault(option => WantsValue(option, before.LastOrDefault())) is { } open)
        {
            return IsPath(open.HelpName) && open.CompletionSources.Count == 0
                ? [Files]
                : Lines(open.GetCompletions(CompletionContext.Empty), word);
        }

        var argument = command.Arguments.FirstOrDefault(next =>
            !next.Hidden && (parsed.GetResult(next)?.Tokens.Count ?? 0) < next.Arity.MaximumNumberOfValues
        );
        var keywords = command.GetCompletions(CompletionContext.Empty).Where(item => item.Kind == "Keyword").ToList();
        if (word.StartsWith('-') || (argument == null && command.Subcommands.Count == 0))
        {
            var spent = OptionsOf(command)
                .Where(option => option.Arity.MaximumNumberOfValues <= 1 && parsed.GetResult(option) is { Implicit: false });
            return Lines(
                keywords.Where(item => item.Label is ['-', '-', ..]).ExceptBy(spent.Select(option => option.Name), item => item.Label),
                word
            );
        }

        return IsPath(argument?.Name)
            ? [Files]
            : Lines(
                [.. keywords.Where(item => char.IsLetter(item.Label[0])), .. argument?.GetCompletions(CompletionContext.Empty) ?? []],
                word
            );
    }

    private static IEnumerable<Option> OptionsOf(Command command) =>
        command.Options.Concat(command.Parents.OfType<Command>().SelectMany(OptionsOf).Where(option => option.Recursive));

    private static bool WantsValue(Option option, string? last) =>
        option.Arity.MaximumNumberOfValues > 0 && option.ValueType != typeof(bool) && option.Aliases.Append(option.Name).Contains(last);

    private static bool IsPath(string? placeholder) => placeholder != null && PathPlaceholder().IsMatch(placeholder);

    private static List<string> Lines(IEnumerable<CompletionItem> items, string word) =>
        [
            .. items
                .Where(item => item.Label.StartsWith(word, StringComparison.OrdinalIgnoreCase))
                .Select(item => item.Detail == null ? item.Label : $"{item.Label}\t{item.Detail}"),
        ];

    [GeneratedRegex("^(FILE|DIR|FOLDER|PATH|PROJECT)")]
    private static partial Regex PathPlaceholder();
}
