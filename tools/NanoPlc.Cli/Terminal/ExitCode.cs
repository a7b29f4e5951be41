namespace NanoPlc.Cli;

internal enum ExitCode
{
    Done = 0,
    BadFiles = 1,
    WrongUsage = 2,
    PlcFailed = 3,
}

/// <summary>Ends a command. An empty message means that the cause has been shown already.</summary>
internal sealed class CommandException(ExitCode code, string message = "") : Exception(message)
{
    public ExitCode Code => code;
}
