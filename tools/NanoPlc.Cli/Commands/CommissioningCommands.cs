using System.CommandLine;

namespace NanoPlc.Cli;

/// <summary>The commands that take data and programs from a PLC.</summary>
internal static class CommissioningCommands
{
    public static IEnumerable<Command> All(Streams streams) =>
        [
            UploadCommand.Create(streams),
            CompareCommand.Create(streams),
            TraceCommand.Create(streams),
            RecipeCommand.Create(streams),
            MqttCommand.Create(streams),
            CanOpenCommand.Create(streams),
            EtherCatCommand.Create(streams),
        ];
}
