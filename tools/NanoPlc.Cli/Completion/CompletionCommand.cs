using System.CommandLine;

namespace NanoPlc.Cli;

internal static class CompletionCommand
{
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = "nanoplc.bash",
        ["zsh"] = "nanoplc.zsh",
        ["fish"] = "nanoplc.fish",
        ["powershell"] = "nanoplc.ps1",
    };

    public static Command Create(Streams streams)
    {
        var shell = new Argument<string>("SHELL") { HelpName = "SHELL", Description = string.Join(", ", Scripts.Keys) };
        shell.AcceptOnlyFromAmong([.. Scripts.Keys]);
        var command = new Command("completion", "Print the script with which a shell completes commands, options and values") { shell };
        command.SetAction(parsed =>
        {
            using var script = new StreamReader(
                typeof(CompletionCommand).Assembly.GetManifestResourceStream(Scripts[parsed.GetRequiredValue(shell)])!
            );
            streams.Out.Write(script.ReadToEnd());
        });
        return command;
    }
}
