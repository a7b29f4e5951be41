using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using NanoPlc.Cli;

namespace NanoPlc.Tests.Docs;

/// <summary>Asks the real command line about a command, without running it.</summary>
internal static partial class Usage
{
    private static readonly RootCommand Root = CommandLine.Root(new Streams(TextWriter.Null, TextWriter.Null));
    private static readonly string[] OutwardCommands = ["flash", "discover", "lsp"];
    private static readonly string[] OutwardOptions = ["--target", "--interface", "--listen", "--serial", "--can", "--ethercat"];

    public static ParseResult Parse(string[] arguments) => Root.Parse(arguments);

    public static IEnumerable<string> Errors(this ParseResult parsed) => CommandLine.ErrorsIn(parsed);

    /// <summary>Whether it would touch a host, a device, or a file outside the page's folder.</summary>
    public static bool ReachesOut(this ParseResult parsed) =>
        OutwardCommands.Contains(parsed.CommandResult.Command.Name)
        || OutwardOptions.Any(option => parsed.GetResult(option) is OptionResult { Implicit: false })
        || parsed.Tokens.Any(token => OutsidePath().IsMatch(token.Value));

    public static bool IsOnline(this ParseResult parsed) => OptionsOf(parsed.CommandResult.Command).Contains("--target");

    /// <summary>The commands and options that do not exist, in a synopsis such as "axis [NAME] --json" or "ethercat read|write".</summary>
    public static IEnumerable<string> UnknownIn(string synopsis)
    {
        List<Command> commands = [Root];
        foreach (string word in synopsis.Split(' ').TakeWhile(word => CommandWord().IsMatch(word)))
        {
            var known = commands.SelectMany(command => command.Subcommands).ToList();
            string[] names = word.Split('|');
            if (known.Count == 0)
            {
                break;
            }

            commands = known.FindAll(command => names.Contains(command.Name));
            if (commands.Count < names.Length)
            {
                return names.Except(commands.Select(command => command.Name));
            }
        }

        var options = commands.SelectMany(WithAllBelow).SelectMany(OptionsOf).Append("--help");
        return OptionWord().Matches(synopsis).Select(option => option.Value).Except(options);
    }

    private static IEnumerable<Command> WithAllBelow(Command command) => command.Subcommands.SelectMany(WithAllBelow).Prepend(command);

    private static IEnumerable<string> OptionsOf(Command command) =>
        command
            .Options.Concat(command.Parents.OfType<Command>().SelectMany(parent => parent.Options).Where(option => option.Recursive))
            .SelectMany(option => option.Aliases.Prepend(option.Name));

    [GeneratedRegex(@"^[a-z][a-z|-]*$")]
    private static partial Regex CommandWord();

    [GeneratedRegex(@"(?<=^|[ \[|])--?[a-z][a-z-]*")]
    private static partial Regex OptionWord();

    [GeneratedRegex(@"^[/~$]|\.\.[/\\]|^\.\.$|^[A-Za-z]:[/\\]")]
    private static partial Regex OutsidePath();
}
