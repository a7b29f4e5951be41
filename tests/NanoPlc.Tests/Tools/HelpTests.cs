using System.CommandLine;
using System.CommandLine.Parsing;
using NanoPlc.Cli;

namespace NanoPlc.Tests;

public class HelpTests
{
    private readonly RootCommand _root = CommandLine.Root(new Streams(TextWriter.Null, TextWriter.Null));

    [Fact]
    public void The_help_of_every_command_has_examples_of_it_that_parse()
    {
        foreach (var command in All(_root))
        {
            string name = Examples.NameOf(command);
            string help = Nanoplc.Run([.. name.Split(' ').Skip(1), "--help"]).Succeeded().Out;
            string[] lines = help.Split("\nExamples:\n")[1]
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            var shown = lines.Select(CommandOf).ToList();

            Assert.True(shown.Count > 0, $"{name} has no example");
            Assert.All(shown, found => Assert.Contains(found, All(command)));
            Assert.True(command.Action == null || shown.Contains(command), $"no example runs {name} itself");
        }
    }

    [Fact]
    public void Help_is_a_word_too() => Assert.Equal(Nanoplc.Run("axis", "jog", "--help"), Nanoplc.Run("help", "axis", "jog").Succeeded());

    [Fact]
    public void A_wrong_word_is_told_what_would_do()
    {
        Nanoplc.Run("completion", "csh").Failed(2, "one of: 'bash' 'zsh' 'fish' 'powershell'");
        Nanoplc.Run("staus").Failed(2, "'staus' is not a command; did you mean 'status'?");
    }

    [Fact]
    public void A_target_before_a_subcommand_is_the_one_that_it_acts_on()
    {
        foreach (var command in All(_root).Where(command => command.Options.Any(option => option.Name == "--target")))
        {
            Assert.DoesNotContain(All(command).Skip(1).SelectMany(inner => inner.Options), option => option.Name == "--target");
        }

        Nanoplc.Run("debug", "--target", "nowhere", "step").Failed(2, "'nowhere' is not a target");
        Nanoplc.Run("debug", "step", "--target", "nowhere").Failed(2, "'nowhere' is not a target");
    }

    private static IEnumerable<Command> All(Command command) =>
        command.Subcommands.Where(inner => !inner.Hidden).SelectMany(All).Prepend(command);

    private Command CommandOf(string example)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(example).TakeWhile(word => word != ">")];
        Assert.Equal("nanoplc", words[0]);
        var parsed = _root.Parse(words is [_, "help", .. var topic] ? [.. topic, "--help"] : words[1..]);
        Assert.Empty(CommandLine.ErrorsIn(parsed).Select(error => $"{example}: {error}"));
        return parsed.CommandResult.Command;
    }
}
