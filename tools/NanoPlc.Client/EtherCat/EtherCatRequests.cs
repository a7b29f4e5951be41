using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

/// <summary>What a PLC can be asked as an EtherCAT master.</summary>
public static class EtherCatRequests
{
    private const string Feature = "EtherCAT master";

    public static BusReport EtherCatSlaves(this PlcClient client) => PlcClient.Optional(Feature, () => ReadBus(client.Channel));

    /// <summary>Holds a slave of the program in a state until the next start. The PLC must not be running.</summary>
    public static SdoOutcome OrderSlave(this PlcClient client, int number, int state)
    {
        void Fields(MessageWriter request)
        {
            request.Write8(number);
            request.Write8(state);
        }

        return PlcClient.Optional(Feature, () => Transfers.ReadOutcome(client.Channel.Ask(Command.OrderSlave, Fields)));
    }

    /// <summary>Starts all slaves afresh, by their present positions. The PLC must not be running.</summary>
    public static void RestartEtherCat(this PlcClient client) => client.OrderSlave(0, 0);

    /// <summary>Returns a ticket, or 0 if the PLC has no place for the transfer now.</summary>
    internal static int BeginTransfer(this PlcClient client, SlaveRequest wanted, int timeoutMs)
    {
        void Fields(MessageWriter request)
        {
            request.Write16(wanted.Position);
            request.Write32(((int)wanted.Space << BusFormat.SpaceShift) | wanted.Address);
            Transfers.WriteEnd(request, timeoutMs, wanted.Data, wanted.Bytes);
        }

        var command = wanted.Data == null ? Command.ReadSlave : Command.WriteSlave;
        return PlcClient.Optional(Feature, () => client.Channel.Ask(command, Fields).Read32());
    }

    /// <summary>Null while it is under way.</summary>
    internal static ObjectAnswer? FetchSlaveTransfer(this PlcClient client, int ticket) =>
        PlcClient.Optional(Feature, () => Transfers.Fetch(client.Channel, Command.FetchSlave, ticket));

    private static BusReport ReadBus(Channel channel)
    {
        List<SlaveState> slaves = [];
        while (true)
        {
            var answer = channel.Ask(Command.ReadBus, request => request.Write8(slaves.Count));
            var (report, count, known) = (BusReport.Read(answer, slaves), answer.Read8(), slaves.Count);
            while (answer.Remaining > 0)
            {
                slaves.Add(SlaveState.Read(answer, slaves.Count));
            }

            if (slaves.Count >= count || slaves.Count == known)
            {
                return report;
            }
        }
    }
}
