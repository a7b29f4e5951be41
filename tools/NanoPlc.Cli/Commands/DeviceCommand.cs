using System.CommandLine;
using NanoPlc.Compiler;

namespace NanoPlc.Cli;

internal static class DeviceCommand
{
    public static Command Create(Streams streams)
    {
        var path = new Argument<string>("FILE") { Description = "An EDS or a DCF" };
        var json = ValueCommands.Json();
        var command = new Command("device", "Describe a CANopen device: its identity, PDOs and objects") { path, json };
        command.SetAction(parsed =>
        {
            var file = Load(parsed.GetRequiredValue(path) is { Length: > 0 } given ? given : throw new FormatException("FILE is empty"));
            foreach (var warning in file.Warnings)
            {
                streams.Error.WriteLine(warning);
            }

            if (parsed.GetValue(json))
            {
                streams.Out.WriteLine(DeviceJson.Of(file).ToJsonString(ValuePrinter.Json));
            }
            else
            {
                DevicePrinter.Write(streams.Out, file);
            }
        });
        return command;
    }

    private static DeviceFile Load(string path)
    {
        try
        {
            return DeviceFile.Load(path);
        }
        catch (FormatException failure)
        {
            throw new CommandException(ExitCode.BadFiles, failure.Message);
        }
    }
}
