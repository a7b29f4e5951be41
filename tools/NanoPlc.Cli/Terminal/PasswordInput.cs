using Spectre.Console;

namespace NanoPlc.Cli;

/// <summary>Passwords come from the environment or a prompt, and never from an argument, which other users could see.</summary>
internal static class PasswordInput
{
    public const string Variable = "NANOPLC_PASSWORD";
    public const string NewVariable = "NANOPLC_NEW_PASSWORD";

    public static string? Given(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text ? text : null;

    /// <summary>Null at once if the command's messages go to no terminal, or it has no keyboard.</summary>
    public static string? Ask(TextWriter error, string question) =>
        error == Console.Error && !Console.IsErrorRedirected && !Console.IsInputRedirected
            ? Streams.Screen(error).Prompt(new TextPrompt<string>(question).Secret(mask: null))
            : null;

    public static string AskNew(TextWriter error, string what)
    {
        string text = Ask(error, $"New {what}:")
            ?? throw new FormatException($"put the new {what} in {NewVariable}, or run this on a terminal");
        return Ask(error, "Once more:") == text ? text : throw new FormatException("the two differ, so nothing was changed");
    }
}
