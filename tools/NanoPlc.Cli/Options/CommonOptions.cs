using System.CommandLine;
using System.CommandLine.Completions;

namespace NanoPlc.Cli;

/// <summary>What the options of many commands have in common.</summary>
internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object a line" };

    /// <summary>Makes an option refuse numbers outside a range.</summary>
    public static Option<int?> Within(this Option<int?> option, int min, int max)
    {
        option.CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[0].Value, out int number) && number >= min && number <= max)
            {
                return number;
            }

            result.AddError($"{option.Name} takes a whole number from {min} to {max}, not '{result.Tokens[0].Value}'");
            return null;
        };
        return option;
    }

    /// <summary>Gives a shell values to complete. They are not the only ones allowed, and are found only when asked for.</summary>
    public static Option<T> Offers<T>(this Option<T> option, Func<IEnumerable<string>> values)
    {
        option.CompletionSources.Add(_ => values().Select(value => new CompletionItem(value)));
        return option;
    }

    /// <summary>The same for an argument.</summary>
    public static Argument<T> Offers<T>(this Argument<T> argument, Func<IEnumerable<string>> values)
    {
        // Help would otherwise list them in place of its name.
        argument.HelpName = argument.Name;
        argument.CompletionSources.Add(_ => values().Select(value => new CompletionItem(value)));
        return argument;
    }
}
