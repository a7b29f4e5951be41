using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>Asks before something is lost.</summary>
internal sealed class Confirmation
{
    private readonly Option<bool> _yes;

    public Confirmation(Command command, string description) =>
        command.Options.Add(_yes = new("--yes", "-y") { Description = description });

    /// <summary>Ends the command unless the user agrees, on a terminal or by the option.</summary>
    public void Require(ParseResult parsed, Streams streams, string question)
    {
        if (parsed.GetValue(_yes))
        {
            return;
        }

        if (streams is not { HasKeyboard: true, ErrorIsTerminal: true })
        {
            throw new CommandException(ExitCode.PlcFailed, $"nothing was changed; --yes agrees to {question}");
        }

        streams.Error.Write($"Agree to {question}? [y/N] ");
        if (Console.ReadLine()?.Trim().ToUpperInvariant() is not ("Y" or "YES"))
        {
            throw new CommandException(ExitCode.PlcFailed, "nothing was changed");
        }
    }
}
