using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The options by which an online command finds its PLC.</summary>
internal sealed class TargetOptions
{
    private const string Variable = "NANOPLC_TARGET";

    private static readonly string LocalSimulator = $"tcp://127.0.0.1:{Target.DefaultPort}";

    private readonly Option<string> _target = new Option<string>("--target", "-t")
    {
        HelpName = "TARGET",
        Description = $"tcp://HOST:PORT or serial:PATH; else ${Variable}, else {LocalSimulator}",
    }.Offers(() => Offered.SerialPorts("serial:").Append(LocalSimulator));
    private readonly Option<int?> _baud = Baud();

    /// <summary>They hold for the command's subcommands too, on either side of those.</summary>
    public TargetOptions(Command command)
    {
        _target.Recursive = _baud.Recursive = true;
        command.Options.Add(_target);
        command.Options.Add(_baud);
    }

    /// <summary>Gives a command these options, and an action that takes the PLC which they name.</summary>
    public static Command Online(Command command, Action<ParseResult, Target> action)
    {
        var targets = new TargetOptions(command);
        command.SetAction(parsed => action(parsed, targets.Read(parsed)));
        return command;
    }

    public static Option<int?> Baud() =>
        new Option<int?>("--baud") { HelpName = "N", Description = $"The serial line's speed; else {Target.DefaultBaud}" }
            .Within(300, 12_000_000)
            .Offers(() => ["9600", "19200", "38400", "57600", "115200", "230400", "460800", "921600"]);

    public Target Read(ParseResult parsed) =>
        new(
            parsed.GetValue(_target) ?? (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } set ? set : LocalSimulator),
            parsed.GetValue(_baud) ?? Target.DefaultBaud
        )
        {
            Password = PasswordOf(PasswordInput.Given(PasswordInput.Variable)),
            AskPassword = () => PasswordOf(PasswordInput.Ask(parsed.InvocationConfiguration.Error, "Password:")),
        };

    private static Password? PasswordOf(string? text) => text == null ? null : new Password(text);
}
