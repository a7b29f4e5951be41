using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The commands that hold values against the program.</summary>
internal static class ForceCommands
{
    public static Command Force(Streams streams)
    {
        var values = new Argument<string[]>("NAME=VALUE")
        {
            Arity = ArgumentArity.ZeroOrMore,
            Description = "With none, the forces are listed",
        };
        var command = new Command("force", "Hold values, inputs and outputs too, until they are released or the PLC stops") { values };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            if (parsed.GetValue(values) is { Length: > 0 } texts)
            {
                new PlcForces(client).Set([.. texts.Select(text => Assignment.Parse(text, client.Program().Names))]);
            }

            Report(client, streams);
        });
        return command;
    }

    public static Command Release(Streams streams)
    {
        var names = new Argument<string[]>("NAME") { Arity = ArgumentArity.ZeroOrMore };
        var all = new Option<bool>("--all") { Description = "Release every force" };
        var command = new Command("release", "End forces") { names, all };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            string[] chosen = parsed.GetValue(names) ?? [];
            if (parsed.GetValue(all) == chosen.Length > 0)
            {
                throw new FormatException("give either the names to release, or --all");
            }

            using var client = targets.Read(parsed).Connect();
            if (chosen.Length == 0)
            {
                new PlcForces(client).ReleaseAll();
            }
            else
            {
                new PlcForces(client).Release([.. chosen.Select(client.Program().Names.ResolveValue)]);
            }

            Report(client, streams);
        });
        return command;
    }

    private static void Report(PlcClient client, Streams streams)
    {
        var forces = ForcedValues.Read(client);
        forces.ForEach(force => streams.Out.WriteLine($"{force.Name} = {force.Value}"));
        streams.Error.WriteLine(
            forces.Count switch
            {
                0 => "Nothing is forced.",
                1 => "1 value is forced.",
                var count => $"{count} values are forced.",
            }
        );
    }
}
