namespace NanoPlc.Link;

/// <summary>The role that each command needs.</summary>
internal static class Rights
{
    public static Role NeededFor(Command command) =>
        command switch
        {
            Command.Identify or Command.Challenge or Command.Login or Command.Recover => Role.None,
            Command.Status
            or Command.Read
            or Command.ReadImage
            or Command.ReadClock
            or Command.ReadNetwork
            or Command.ReadPrevious
            or Command.ReadFaults
            or Command.ReadForces
            or Command.ReadDebug
            or Command.ReadTrace
            or Command.ReadAccess
            or Command.ReadNodes
            or Command.ReadObject
            or Command.FetchObject
            or Command.ReadBus
            or Command.ReadSlave
            or Command.FetchSlave
            or Command.ReadMqtt
            or Command.ReadMqttLogin => Role.ReadOnly,

            // A command that nobody has thought about is a write.
            _ => Role.Full,
        };
}
