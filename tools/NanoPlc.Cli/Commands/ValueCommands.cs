using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The commands that read and write a PLC's values once.</summary>
internal static class ValueCommands
{
    public static Argument<string[]> Names() =>
        new("NAME")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Such as X17, D100, D100:D, D100:R, D100.8, T0:V, speed or Main.t.ET",
        };

    public static Command Read(Streams streams)
    {
        var (names, json) = (Names(), CommonOptions.Json());
        var command = new Command("read", "Read values, all from one scan") { names, json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            new ValuePrinter(client.Program(), parsed.GetRequiredValue(names), parsed.GetValue(json)).WriteAll(streams.Out);
        });
        return command;
    }

    public static Command Write()
    {
        var assignments = new Argument<string[]>("NAME=VALUE")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Such as M0=1, D100=16#FF, speed=1.5 or delay=T#2s",
        };
        var command = new Command("write", "Write values, all between the same two scans") { assignments };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var program = client.Program();
            program.Write(parsed.GetRequiredValue(assignments).Select(text => Assignment.Parse(text, program.Names)));
        });
        return command;
    }
}
